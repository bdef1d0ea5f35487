//! A space from its last item to its first.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::{same_items, unrank_many_in};
use crate::num::{Slot, dual};
use crate::space::{AdjacentSwaps, Indices, MinimalChange, Order, Space, UnitChanges, space};
use crate::tree::Visitor;

/// The items of a space, last first: rank m here is rank count − 1 − m there.
///
/// Made by [`Space::reversed`].
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// assert_eq!(Combinations::<u64>::new(5, 3)?.reversed().unrank(0)?, [2, 3, 4]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reversed<S: Space>(Backwards<S>);

space!(Reversed<S>, Backwards<S>);
impl<S: MinimalChange> MinimalChange for Reversed<S> {}
impl<S: AdjacentSwaps> AdjacentSwaps for Reversed<S> {}
impl<S: UnitChanges> UnitChanges for Reversed<S> {}
impl<S: Indices> Indices for Reversed<S> {}

impl<S: Space> Reversed<S> {
    pub(in crate::space) fn new(space: &S) -> Self {
        Self(Backwards { space: space.clone() })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Backwards<S> {
    space: S,
}

impl<S: Space> Order for Backwards<S> {
    type Count = S::Count;
    type State = <S::Order as Order>::State;

    same_items!();

    fn count(&self) -> &S::Count {
        self.space.order().count()
    }

    fn contains(&self, item: &[usize]) -> bool {
        self.space.contains(item)
    }

    fn rank(&self, item: &[impl Slot]) -> Option<S::Count> {
        Some(dual(self.count(), &self.space.order().rank(item)?))
    }

    #[inline]
    fn unrank(&self, rank: &S::Count, item: &mut Vec<usize>) {
        self.space.order().unrank(&dual(self.count(), rank), item);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.space.order().sample(rng)
    }

    #[inline]
    fn fill(&self, rank: &S::Count, item: &mut [impl Slot]) -> bool {
        self.space.order().fill(&dual(self.count(), rank), item)
    }

    fn unrank_many(&self, ranks: &[S::Count], flat: &mut [usize]) {
        unrank_many_in(self.space.order(), ranks, flat, |rank| dual(self.count(), rank));
    }

    fn unrank_moves(&self) -> u64 {
        self.space.order().unrank_moves()
    }

    fn seek(&self, rank: &S::Count, item: &mut Vec<usize>) -> Self::State {
        self.space.order().seek(&dual(self.count(), rank), item)
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.space.order().retreat(item, state)
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.space.order().advance(item, state)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &S::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        self.space.order().sweep_back(&dual(self.count(), from), visitor)
    }

    #[inline(always)]
    fn sweep_back<V: Visitor>(&self, from: &S::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        self.space.order().sweep(&dual(self.count(), from), visitor)
    }
}
