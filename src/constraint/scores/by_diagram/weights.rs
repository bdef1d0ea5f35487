//! Chances in proportion to a product of weights.
//!
//! A pass up the diagram gives each node its *mass*: the sum, over its items, of the product of
//! their weights from there on. A draw then takes each edge with its share of the mass. A pass down
//! hands those shares on, which gives the chance of every edge. Nothing is ever subtracted, so small
//! chances are as precise as large ones.

use alloc::{sync::Arc, vec, vec::Vec};

use crate::diagram::Edges;
use crate::limits::{Account, Refusal};
use crate::num::{Scaled, ScaledSum, add_with_loss};

pub(crate) struct EdgeWeights {
    edges: Arc<Edges>,
    positions: Vec<u32>,
    weights: Vec<f64>,
    /// The mass of each edge and its later siblings, which is that of the node that it starts.
    masses: Vec<Scaled>,
}

impl EdgeWeights {
    /// An edge, its position, its weight and its mass.
    pub const BYTES_PER_ENTRY: f64 = 44.0;

    /// `weight` gets a position and an element, and is finite and not negative.
    pub fn new(
        edges: Arc<Edges>,
        weight: &mut dyn FnMut(usize, usize) -> f64,
        account: &mut Account,
    ) -> Result<Self, Refusal> {
        let positions = edges.positions(account)?;
        let weights = account.vec(edges.len())?;
        let masses = account.vec(edges.len())?;
        let mut table = Self { edges: edges.clone(), positions, weights, masses };
        // The mass of the edge before, which is mostly the next sibling.
        let mut row = ScaledSum::new(Scaled::ZERO);
        for (i, edge) in edges.iter().enumerate() {
            table.weights.push(weight(table.positions[i] as usize, edge.element));
            let next = edge.next_sibling(i);
            if next.is_none_or(|next| next + 1 != i) {
                row = ScaledSum::new(next.map_or(Scaled::ZERO, |next| table.masses[next]));
            }
            row.add(table.own_mass(i, edge.child));
            table.masses.push(row.get());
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
    pub fn chances(&self, rows: usize, elements: usize) -> Result<Vec<Vec<f64>>, Refusal> {
        /// With more sums than this, there is no room to keep what each has lost in rounding. But nor
        /// can they each have many terms.
        const MAX_COMPENSATED: usize = 1 << 24;

        let mut account = Account::new();
        let mut sums = zeros(rows, elements, &mut account)?;
        let cells = rows * elements;
        let mut lost = filled(if cells <= MAX_COMPENSATED { cells } else { 0 }, 0.0, &mut account)?;

        // The chance of coming to each node from above or from a head, and what its sum has lost.
        let mut entered = filled(self.edges.len(), (0.0, 0.0), &mut account)?;
        if let Some((root, _)) = entered.last_mut() {
            *root = 1.0;
        }
        // All that has entered the present row so far, each as its chance for a unit of mass. An edge
        // is taken with this times its own mass.
        let mut density = ScaledSum::new(Scaled::ZERO);
        for (i, edge) in (0..self.edges.len()).rev().zip(self.edges.iter().rev()) {
            let here = entered[i].0 + entered[i].1;
            if here > 0.0 {
                density.add(Scaled::new(here) / self.masses[i]);
            }
            let chance_of = |mass: Scaled| (density.get() * mass).share_of(Scaled::ONE);
            let mut enter = |node: usize, chance: f64| {
                if let Some((sum, lost)) = entered.get_mut(node) {
                    add_with_loss(sum, lost, chance);
                }
            };

            let chance = chance_of(self.own_mass(i, edge.child));
            enter(edge.child as usize, chance);
            let row = (self.positions[i] as usize).min(rows - 1);
            let sum = &mut sums[row][edge.element];
            add_with_loss(
                sum,
                lost.get_mut(row * elements + edge.element).unwrap_or(&mut 0.0),
                chance,
            );

            let next = edge.next_sibling(i);
            if next.is_none_or(|next| next + 1 != i) {
                if let Some(next) = next {
                    enter(next, chance_of(self.masses[next]));
                }
                density = ScaledSum::new(Scaled::ZERO);
            }
        }
        for (sum, lost) in sums.iter_mut().flatten().zip(lost) {
            *sum += lost;
        }
        Ok(sums)
    }

    /// An item in proportion to its weight. The total is not 0.
    #[cfg(feature = "rand")]
    pub fn draw(&self, rng: &mut (impl rand::Rng + ?Sized), len: usize) -> Vec<usize> {
        /// So many siblings are read in turn before a bisection. Most draws end among them.
        const NEARBY: usize = 64;
        let mut item = Vec::with_capacity(len);
        let mut node = (self.edges.len() as u32).wrapping_sub(1);
        while node != crate::diagram::LEAF {
            // Masses fall along the siblings, and the last that reaches the target is taken. An edge
            // of weight 0 has exactly the mass of the next, or 0, so it is never that one.
            let target = self.masses[node as usize] * Scaled::random_share(rng);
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

/// A table of zeros that is paid for.
fn zeros(rows: usize, columns: usize, account: &mut Account) -> Result<Vec<Vec<f64>>, Refusal> {
    let row_bytes = columns.saturating_mul(size_of::<f64>()).saturating_add(size_of::<Vec<f64>>());
    account.take(row_bytes.saturating_mul(rows))?;
    Ok(Vec::from_iter((0..rows).map(|_| vec![0.0; columns])))
}

fn filled<T: Clone>(len: usize, value: T, account: &mut Account) -> Result<Vec<T>, Refusal> {
    let mut values = account.vec(len)?;
    values.resize(len, value);
    Ok(values)
}
