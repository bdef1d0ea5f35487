//! Chances in proportion to a product of weights.
//!
//! A pass up the diagram gives each node its *mass*: the sum, over its items, of the product of
//! their weights from there on. A draw then takes each edge with its share of the mass. A pass down
//! hands those shares on, which gives the chance of every edge. Nothing is ever subtracted, so small
//! chances are as precise as large ones.

use alloc::{sync::Arc, vec, vec::Vec};

use super::edges::Edges;
use crate::collections::{Budget, NoRoom};
use crate::num::Scaled;

pub(crate) struct Weights {
    edges: Arc<Edges>,
    positions: Vec<u32>,
    weights: Vec<f64>,
    /// The mass of each edge and its later siblings, which is that of the node that it starts.
    masses: Vec<Scaled>,
    /// What the table leaves of the limit on memory.
    unspent: usize,
}

impl Weights {
    /// `weight` gets a position and an element, and is finite and not negative.
    pub fn new(
        edges: Arc<Edges>,
        weight: &mut dyn FnMut(usize, usize) -> f64,
        budget: &mut Budget,
    ) -> Result<Self, NoRoom> {
        let positions = edges.positions(budget)?;
        let weights = budget.vec(edges.len())?;
        let masses = budget.vec(edges.len())?;
        let mut table =
            Self { edges: edges.clone(), positions, weights, masses, unspent: budget.unspent() };
        for (i, edge) in edges.iter().enumerate() {
            table.weights.push(weight(table.positions[i] as usize, edge.element));
            let later = edge.next_sibling(i).map_or(Scaled::ZERO, |next| table.masses[next]);
            table.masses.push(table.own_mass(i, edge.child) + later);
        }
        Ok(table)
    }

    /// The mass of the items that take one edge.
    #[inline]
    fn own_mass(&self, edge: usize, child: u32) -> Scaled {
        // A leaf has no entry, and one way to end.
        let below = self.masses.get(child as usize).copied().unwrap_or(Scaled::ONE);
        Scaled::new(self.weights[edge]) * below
    }

    /// The mass of the root, if there is an edge.
    #[inline]
    pub fn total(&self) -> Option<Scaled> {
        self.masses.last().copied()
    }

    /// The weight of an item of the diagram.
    pub fn of_item(&self, item: &[usize]) -> Scaled {
        let mut node = self.edges.len().wrapping_sub(1);
        let mut product = Scaled::ONE;
        for &element in item {
            let (index, edge) = self.edges.floor(node, element);
            node = edge.child as usize;
            product = product * Scaled::new(self.weights[index]);
        }
        product
    }

    /// The chance of each of so many `elements`, in a row for each position. The last of the `rows`
    /// also adds up those of all later positions. The total is not 0.
    pub fn chances(&self, rows: usize, elements: usize) -> Result<Vec<Vec<f64>>, NoRoom> {
        let mut budget = Budget::new(self.unspent);
        let row_bytes =
            elements.saturating_mul(size_of::<f64>()).saturating_add(size_of::<Vec<f64>>());
        budget.take(row_bytes.saturating_mul(rows))?;
        let mut sums = Vec::from_iter((0..rows).map(|_| vec![0.0; elements]));
        // The chance of coming to each edge, and so of taking it or a later sibling.
        let mut reached = budget.vec(self.edges.len())?;
        reached.resize(self.edges.len(), 0.0);
        if let Some(root) = reached.last_mut() {
            *root = 1.0;
        }
        for (i, edge) in (0..self.edges.len()).rev().zip(self.edges.iter().rev()) {
            let here = reached[i];
            let mass = self.masses[i];
            if here == 0.0 {
                continue;
            }
            if let Some(next) = edge.next_sibling(i) {
                reached[next] += here * self.masses[next].share_of(mass);
            }
            let chance = here * self.own_mass(i, edge.child).share_of(mass);
            if let Some(below) = reached.get_mut(edge.child as usize) {
                *below += chance;
            }
            sums[(self.positions[i] as usize).min(rows - 1)][edge.element] += chance;
        }
        Ok(sums)
    }

    /// An item in proportion to its weight. The total is not 0.
    #[cfg(feature = "rand")]
    pub fn draw(&self, rng: &mut (impl rand::Rng + ?Sized), len: usize) -> Vec<usize> {
        /// So many siblings are read in turn before a bisection. Most draws end among them.
        const NEARBY: usize = 64;
        const STEPS: u64 = 1 << f64::MANTISSA_DIGITS;
        let mut item = Vec::with_capacity(len);
        let mut node = (self.edges.len() as u32).wrapping_sub(1);
        while node != super::LEAF {
            // Masses fall along the siblings, and the last that reaches the target is taken. An edge
            // of weight 0 has exactly the mass of the next, or 0, so it is never that one.
            let share = (rng.next_u64() % STEPS + 1) as f64 / STEPS as f64;
            let target = self.masses[node as usize] * Scaled::new(share);
            let later = self.edges.later(node as usize);
            let masses = &self.masses[later.clone()];
            let target = target.key();
            let is_short = |mass: &Scaled| mass.key() < target;
            let nearby = masses.iter().rev().take(NEARBY).position(is_short);
            let taken = nearby.map_or_else(
                || later.start + masses.partition_point(is_short),
                |passed| later.end - passed,
            );
            let edge = self.edges[if taken == later.end { node as usize } else { taken }];
            item.push(edge.element);
            node = edge.child;
        }
        item
    }
}
