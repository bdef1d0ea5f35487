//! The tree of compositions.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::families::shared::parts::Parts;
use crate::space::Visitor;
use crate::space::tree::{Listing, Path, Tree, list};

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

    /// Mostly one unit moves from the last part to the one before.
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        match &mut item[..] {
            [.., before, last]
                if self.0.k.is_some() && *last > self.0.min && *before < self.0.max =>
            {
                (*before, *last) = (*before + 1, *last - 1);
                path.node = *last;
                item.len() - 2
            }
            _ => path.step::<true>(self, item),
        }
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
        self.0.k.and_then(|_| listing.nested(self, rest, left, from))
    }
}
