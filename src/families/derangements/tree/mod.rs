//! The tree of derangements: any unused element can come next, but for one.

pub(super) mod counts;

use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::BitSet;
use crate::tree::{Bounds, Tree};

#[derive(Clone, Copy)]
pub(crate) struct DerangementTree {
    pub n: usize,
}

impl DerangementTree {
    /// The one unused element that cannot come next, if there is one: the position's own, unless
    /// that is the only way not to leave the last element for the last position.
    #[inline]
    fn barred(&self, unused: &BitSet, remaining: usize) -> usize {
        if remaining == 2 && unused.contains(self.n - 1) {
            return unused.lowest_from(0).unwrap_or_default();
        }
        self.n - remaining
    }
}

impl Tree for DerangementTree {
    /// The unused elements.
    type Node = BitSet;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.n, self.n)
    }

    #[inline]
    fn root(&self) -> BitSet {
        BitSet::full(self.n)
    }

    #[inline]
    fn children(&self, _: &BitSet, _: usize) -> RangeInclusive<usize> {
        0..=self.n - 1
    }

    #[inline]
    fn child_from(&self, unused: &BitSet, remaining: usize, element: usize) -> Option<usize> {
        let lowest = unused.lowest_from(element)?;
        if lowest == self.barred(unused, remaining) {
            unused.lowest_from(lowest + 1)
        } else {
            Some(lowest)
        }
    }

    #[inline]
    fn child_up_to(&self, unused: &BitSet, remaining: usize, element: usize) -> Option<usize> {
        let highest = unused.highest_below(element + 1)?;
        if highest == self.barred(unused, remaining) {
            unused.highest_below(highest)
        } else {
            Some(highest)
        }
    }

    #[inline]
    fn descend(&self, unused: &mut BitSet, _: usize, child: usize) {
        unused.toggle(child);
    }
}

impl fmt::Display for DerangementTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "each number below {} once and away from its own position", self.n)
    }
}
