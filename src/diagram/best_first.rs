//! Lists a diagram's items by falling total, lazily.
//!
//! One pass from the bottom gives each edge its *value*: its score, and the most that can follow
//! it. The best item takes the best edge at each node. The others fall into sets that each share a
//! prefix of it and then take an earlier sibling, or a later one (Lawler's partition). Those sets
//! wait in a heap, by the total of their best item, and are split in the same way when it is taken.
//! Among the 2-combinations of 4 that score their elements:
//!
//! ```text
//! take 2 3    leaves {0 _, 1 _}, whose best is 4
//! take 1 3    leaves {0 _}, 3 and {1 2}, 3
//! take 0 3    since its set comes first in the space's order; leaves {0 1, 0 2}, 2
//! ```
//!
//! Each set is a run of consecutive ranks, so ordering equal totals by the start of their sets is
//! ordering them by rank. However many items tie, the heap holds two sets for each element taken.

use alloc::{collections::BinaryHeap, sync::Arc, vec::Vec};
use core::cmp::Ordering;
use core::ops::Range;

use super::edges::{Edges, LEAF};
use super::values::Values;

#[derive(Clone)]
pub(crate) struct BestFirst {
    edges: Arc<Edges>,
    values: Arc<Values>,
    waiting: BinaryHeap<Set>,
}

/// The items that start with a prefix of an earlier item, and go on by some sibling edges.
#[derive(Clone)]
struct Set {
    /// That of its best item.
    total: i128,
    earlier: Arc<[usize]>,
    prefix_len: u32,
    /// The edge of its lowest element, and that element.
    first: u32,
    element: usize,
    /// Its other edges are the later siblings of the first, down to this index.
    last: u32,
    best: u32,
}

impl BestFirst {
    #[inline]
    pub fn new(edges: Arc<Edges>, values: Values) -> Self {
        let mut this = Self { edges, values: values.into(), waiting: BinaryHeap::new() };
        if let Some(root) = this.edges.len().checked_sub(1) {
            this.wait(&Arc::default(), 0, 0, root, 0);
        }
        this
    }

    /// Adds the set of the edges from `first` down to `last`, after a prefix whose total is `sum`.
    #[inline]
    fn wait(
        &mut self,
        earlier: &Arc<[usize]>,
        prefix_len: usize,
        sum: i128,
        first: usize,
        last: usize,
    ) {
        let best = self.values.best(first, self.later(first, last), &self.edges);
        self.waiting.push(Set {
            total: sum + self.values.of(best),
            earlier: earlier.clone(),
            prefix_len: prefix_len as u32,
            first: first as u32,
            element: self.edges[first].element,
            last: last as u32,
            best: best as u32,
        });
    }

    /// The later siblings of `first`, down to the index `last`.
    #[inline]
    fn later(&self, first: usize, last: usize) -> Range<usize> {
        let later = self.edges.later(first);
        last.clamp(later.start, later.end)..later.end
    }

    #[inline]
    pub fn next(&mut self) -> Option<(Vec<usize>, i128)> {
        let set = self.waiting.pop()?;
        let below = |&edge: &usize| match self.edges[edge].child {
            LEAF => None,
            node => Some(self.values.best_of_node(node as usize)),
        };
        let mut item = set.earlier[..set.prefix_len as usize].to_vec();
        item.extend(
            core::iter::successors(Some(set.best as usize), below).map(|e| self.edges[e].element),
        );

        let (taken, mut position) = (Arc::from(&item[..]), set.prefix_len as usize);
        let (mut first, mut last, mut best) =
            (set.first as usize, set.last as usize, set.best as usize);
        loop {
            let sum = set.total - self.values.of(best);
            if best != first {
                self.wait(&taken, position, sum, first, best + 1);
            }
            if let Some(next) = self.later(best, last).next_back() {
                self.wait(&taken, position, sum, next, last);
            }
            if self.edges[best].child == LEAF {
                return Some((item, set.total));
            }
            (first, last, position) = (self.edges[best].child as usize, 0, position + 1);
            best = self.values.best_of_node(first);
        }
    }
}

impl Set {
    /// What its first item starts with.
    #[inline]
    fn start(&self) -> impl Iterator<Item = &usize> {
        self.earlier[..self.prefix_len as usize].iter().chain([&self.element])
    }
}

/// The greatest is the one to take next.
impl Ord for Set {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.total.cmp(&other.total).then_with(|| other.start().cmp(self.start()))
    }
}

impl PartialOrd for Set {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Set {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Set {}
