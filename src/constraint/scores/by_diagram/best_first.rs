//! Lists a diagram's items by falling total, lazily.
//!
//! One pass from the bottom gives each edge its *value*: its score, and the most that can follow
//! it. The best item takes the best edge at each node. The other items fall into sets that each
//! share a prefix of it and then take an earlier sibling, or a later one (Lawler's partition).
//! Sets wait in a heap, by the total of their best item, and are split in the same way when that is
//! taken. Among the 2-combinations of 4 that score their elements:
//!
//! ```text
//! take 2 3    leaves {0 _, 1 _}, whose best is 4
//! take 1 3    leaves {0 _}, 3 and {1 2}, 3
//! take 0 3    since its set comes first in the space's order; leaves {0 1, 0 2}, 2
//! ```
//!
//! An item of k elements leaves up to 2k sets, but only the best of them waits. When that is taken,
//! the next best is found by going down the item again. And a set holds no prefix, only the set
//! that it was split from. So each item taken costs a few words.
//!
//! Each set is a run of consecutive ranks, so equal totals come in the space's order if sets that
//! tie do. The splits form a tree, and two sets are ordered as their ancestors are where they part.

use alloc::{sync::Arc, vec::Vec};
use core::cmp::Reverse;
use core::ops::Range;

use super::values::Values;
use crate::collections::heap;
use crate::diagram::{Edges, LEAF};

#[derive(Clone)]
pub(crate) struct BestPaths {
    edges: Arc<Edges>,
    values: Arc<Values>,
    /// The sets whose best item has been given, from the set of all items.
    taken: Vec<Set>,
    /// A binary heap, with the set to take next at the front.
    waiting: Vec<Set>,
}

/// The items that share a prefix with the best of another set, and go on by some sibling edges.
#[derive(Clone, Copy, Default)]
struct Set {
    /// That of its best item.
    total: i128,
    /// The set that it was split from, as an index into those taken.
    parent: usize,
    /// A higher ancestor, by which any other is reached in O(log depth) (Myers's skew-binary jumps).
    jump: usize,
    /// The nearest ancestor with a shorter prefix. Its best item has this one's prefix.
    base: usize,
    depth: u32,
    prefix_len: u32,
    /// Its place, by rank, among the sets that its parent was split into.
    slot: u32,
    /// The edge of its lowest element. Its others are the later siblings, down to the index `last`.
    first: u32,
    last: u32,
    best: u32,
}

impl Set {
    /// Among the sets of one parent, the one to take next is the greatest by this.
    #[inline]
    fn turn(&self) -> (i128, Reverse<u32>) {
        (self.total, Reverse(self.slot))
    }

    /// Whether it is to be taken before the `other`. Their ancestors are among those `taken`.
    fn precedes(&self, other: &Self, taken: &[Self]) -> bool {
        if self.total != other.total {
            return self.total > other.total;
        }
        // Both climb to one depth, and then together until they are siblings.
        let depth = self.depth.min(other.depth);
        let mut a = self.ancestor(depth, taken);
        let mut b = other.ancestor(depth, taken);
        while a.parent != b.parent {
            let (x, y) = if a.jump == b.jump { (a.parent, b.parent) } else { (a.jump, b.jump) };
            a = &taken[x];
            b = &taken[y];
        }
        a.slot < b.slot
    }

    /// Its ancestor at this `depth`, or itself if it is no deeper.
    fn ancestor<'a>(&'a self, depth: u32, taken: &'a [Self]) -> &'a Self {
        let mut set = self;
        while set.depth > depth {
            let jump = &taken[set.jump];
            set = if jump.depth >= depth { jump } else { &taken[set.parent] };
        }
        set
    }
}

impl BestPaths {
    pub fn new(edges: Arc<Edges>, values: Values) -> Self {
        let all = edges.len().checked_sub(1).map(|root| {
            let best = values.best_of_node(root);
            Set { total: values.of(best), first: root as u32, best: best as u32, ..Set::default() }
        });
        Self { edges, values: values.into(), taken: Vec::new(), waiting: Vec::from_iter(all) }
    }

    pub fn next(&mut self) -> Option<(Vec<usize>, i128)> {
        let set = heap::pop(&mut self.waiting, |a, b| a.precedes(b, &self.taken))?;
        self.taken.push(set);
        self.wait_for_next(self.taken.len() - 1, None);
        if set.depth > 0 {
            self.wait_for_next(set.parent, Some(&set));
        }
        Some((self.best_item(&set), set.total))
    }

    /// The elements of the best way down from an edge, which is the first of them.
    fn best_from(&self, edge: u32) -> impl Iterator<Item = usize> {
        let below = |&edge: &usize| match self.edges[edge].child {
            LEAF => None,
            node => Some(self.values.best_of_node(node as usize)),
        };
        core::iter::successors(Some(edge as usize), below).map(|edge| self.edges[edge].element)
    }

    /// Each base fills in the part of the prefix that is past its own.
    fn best_item<'a>(&'a self, mut set: &'a Set) -> Vec<usize> {
        let mut item = alloc::vec![0; set.prefix_len as usize];
        item.extend(self.best_from(set.best));
        while set.prefix_len > 0 {
            let end = set.prefix_len as usize;
            set = &self.taken[set.base];
            let part = item[set.prefix_len as usize..end].iter_mut();
            for (slot, element) in part.zip(self.best_from(set.best)) {
                *slot = element;
            }
        }
        item
    }

    /// Goes down the best item of the set taken at `parent`, and makes the best of the sets that it
    /// leaves wait, or the one whose turn comes `after` another's.
    fn wait_for_next(&mut self, parent: usize, after: Option<&Set>) {
        let whole = self.taken[parent];
        let values = &*self.values;
        let mut first = whole.first as usize;
        let mut last = whole.last as usize;
        let mut best = whole.best as usize;
        let mut next = None::<Set>;
        for prefix_len in whole.prefix_len.. {
            // By rank, earlier siblings come before all that goes on from here, and later ones after
            // it. So the slots of the first count up with the prefix, and the others count down.
            let earlier = (best != first).then_some((prefix_len, first, best + 1));
            let next_sibling = self.later(best, last).next_back();
            let later = next_sibling.map(|sibling| (u32::MAX - prefix_len, sibling, last));
            for (slot, first, last) in earlier.into_iter().chain(later) {
                let own_best = values.best(first, self.later(first, last), &self.edges);
                let total = whole.total - values.of(best) + values.of(own_best);
                let [first, last, best] = [first, last, own_best].map(|edge| edge as u32);
                let set = Set { total, prefix_len, slot, first, last, best, ..whole };
                let is_untaken = after.is_none_or(|after| set.turn() < after.turn());
                if is_untaken && next.is_none_or(|next| set.turn() > next.turn()) {
                    next = Some(set);
                }
            }
            if self.edges[best].child == LEAF {
                break;
            }
            first = self.edges[best].child as usize;
            last = 0;
            best = values.best_of_node(first);
        }
        let Some(set) = next else { return };
        let jump = self.jump_from_child_of(parent);
        let base = if set.prefix_len > whole.prefix_len { parent } else { whole.base };
        let set = Set { parent, jump, base, depth: whole.depth + 1, ..set };
        heap::push(&mut self.waiting, set, |a, b| a.precedes(b, &self.taken));
    }

    /// Where a set that is split from `parent` jumps to.
    ///
    /// These are Myers's skew-binary pointers. A set jumps one level, to its parent, unless the
    /// parent's jump and the jump after that have one length. It then takes both and the step to its
    /// parent as one. So every length is 2ⁱ − 1, and any ancestor is O(log depth) jumps away:
    ///
    /// ```text
    /// depth      1  2  3  4  5  6  7
    /// jumps to   0  1  0  3  4  3  0
    /// ```
    fn jump_from_child_of(&self, parent: usize) -> usize {
        let start = &self.taken[parent];
        let middle = &self.taken[start.jump];
        let end = &self.taken[middle.jump];
        let first_length = start.depth - middle.depth;
        let second_length = middle.depth - end.depth;
        if first_length == second_length { middle.jump } else { parent }
    }

    /// The later siblings of `first`, down to the index `last`.
    #[inline]
    fn later(&self, first: usize, last: usize) -> Range<usize> {
        let later = self.edges.later(first);
        last.clamp(later.start, later.end)..later.end
    }
}
