//! The tree of compositions.

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use crate::families::shared::parts::Parts;
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor, list};

/// The parts in any order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CompositionTree(pub Parts);

impl Tree for CompositionTree {
    /// What the remaining parts add up to.
    type Node = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.0.lengths()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.0.universe(0)
    }

    #[inline]
    fn root(&self) -> usize {
        self.0.sum
    }

    #[inline]
    fn children(&self, &rest: &usize, remaining: usize) -> RangeInclusive<usize> {
        let highest = match self.0.later(remaining) {
            0 => rest,
            later => (rest - later * self.0.min).min(self.0.max),
        };
        self.0.least_next(rest, remaining).max(self.0.min)..=highest
    }

    #[inline]
    fn descend(&self, rest: &mut usize, _: usize, part: usize) {
        *rest -= part;
    }

    #[inline]
    fn ends(&self, &rest: &usize, remaining: usize, part: usize) -> bool {
        self.0.ends(rest, remaining, part)
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, rest: &mut usize, _: &[usize], part: usize) {
        *rest += part;
    }
}

impl Stepping for CompositionTree {
    #[inline]
    fn increments(&self, item: &[usize], rest: &mut usize) -> usize {
        let (Some(_), &[.., before, last]) = (self.0.k, item) else { return 0 };
        let run = (last - self.0.min).min(self.0.max - before);
        *rest -= run;
        run
    }
}

impl Listing for CompositionTree {
    const NESTED_LEVELS: usize = 5;

    const LAST_IS_FORCED: bool = true;

    /// Each kind gets a loop of its own.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        match self.0.k {
            Some(_) => list(*self, item, visitor),
            None => list(Self(Parts::any(self.0.sum)), item, visitor),
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        rest: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        match self.0.k {
            Some(_) => lister.nested::<true, Self>(self, rest, remaining, from),
            None if *rest != 4 || from > 1 => None,
            None => Some(list_four(lister.depth(remaining), lister)),
        }
    }
}

impl Merging for CompositionTree {}

impl fmt::Display for CompositionTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.describe(f, "")
    }
}

/// Lists the eight compositions of 4.
#[inline(always)]
fn list_four<V: Visitor>(depth: usize, lister: &mut Lister<'_, V>) -> ControlFlow<V::Break> {
    let sum = 4;
    for first in 1..sum {
        let one = lister.step(None, depth, first);
        for second in 1..sum - first {
            let two = lister.step(Some(&one), depth + 1, second);
            let rest = sum - first - second;
            if rest == 2 {
                let three = lister.step(Some(&two), depth + 2, 1);
                lister.end(Some(&three), depth + 3, 1)?;
            }
            lister.end(Some(&two), depth + 2, rest)?;
        }
        lister.end(Some(&one), depth + 1, sum - first)?;
    }
    lister.end(None, depth, sum)
}
