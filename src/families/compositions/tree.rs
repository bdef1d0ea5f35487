//! The tree of compositions.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::families::shared::parts::Parts;
use crate::space::Visitor;
use crate::space::tree::{Listing, Tree, list};

/// The parts in any order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sequences(pub Parts);

impl Tree for Sequences {
    /// What the remaining parts add up to.
    type Node = usize;
    type Undo = ();

    const NESTED_LEVELS: usize = 5;
    const LAST_IS_FORCED: bool = true;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.0.lengths()
    }

    fn universe(&self) -> usize {
        self.0.universe(0)
    }

    fn expected(&self) -> String {
        self.0.describe("")
    }

    #[inline]
    fn root(&self) -> usize {
        self.0.sum
    }

    #[inline]
    fn enter(&self, rest: &mut usize, _: usize, part: usize) {
        *rest -= part;
    }

    #[inline]
    fn leave(&self, rest: &mut usize, _: &[usize], part: usize, (): ()) {
        *rest += part;
    }

    #[inline]
    fn first_child(&self, &rest: &usize, left: usize) -> usize {
        self.0.least_next(rest, left).max(self.0.min)
    }

    #[inline]
    fn last_child(&self, &rest: &usize, left: usize) -> usize {
        match self.0.later(left) {
            0 => rest,
            later => (rest - later * self.0.min).min(self.0.max),
        }
    }

    #[inline]
    fn ends(&self, &rest: &usize, left: usize, part: usize) -> bool {
        self.0.ends(rest, left, part)
    }

    #[inline]
    fn run(&self, item: &[usize], rest: &mut usize) -> usize {
        let (Some(_), &[.., before, last]) = (self.0.k, item) else { return 0 };
        let run = (last - self.0.min).min(self.0.max - before);
        *rest -= run;
        run
    }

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
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        match self.0.k {
            Some(_) => listing.nested(self, rest, left, from),
            None if *rest != 4 || from > 1 => None,
            None => Some(list_four(listing.depth(left), listing)),
        }
    }
}

/// Lists the eight compositions of 4.
#[inline(always)]
fn list_four<V: Visitor>(depth: usize, listing: &mut Listing<'_, V>) -> ControlFlow<V::Break> {
    let sum = 4;
    for first in 1..sum {
        let one = listing.step(None, depth, first);
        for second in 1..sum - first {
            let two = listing.step(Some(&one), depth + 1, second);
            let rest = sum - first - second;
            if rest == 2 {
                let three = listing.step(Some(&two), depth + 2, 1);
                listing.end(Some(&three), depth + 3, 1)?;
            }
            listing.end(Some(&two), depth + 2, rest)?;
        }
        listing.end(Some(&one), depth + 1, sum - first)?;
    }
    listing.end(None, depth, sum)
}
