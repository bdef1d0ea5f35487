//! A space from its last item to its first.

use core::fmt;

use super::mapped::{Mapped, Neighbours, RankMapping};
use crate::num::{Count, dual};
use crate::space::{AdjacentSwaps, Indices, MinimalChange, Space, UnitChanges, space};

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
#[derive(Clone)]
pub struct Reversed<S: Space>(Mapped<S, ReversedRanks>);

space!(Reversed<S>, Mapped<S, ReversedRanks>);
impl<S: MinimalChange> MinimalChange for Reversed<S> {}
impl<S: AdjacentSwaps> AdjacentSwaps for Reversed<S> {}
impl<S: UnitChanges> UnitChanges for Reversed<S> {}
impl<S: Indices> Indices for Reversed<S> {}

impl<S: Space> Reversed<S> {
    pub(in crate::space) fn new(space: &S) -> Self {
        Self(Mapped { space: space.clone(), map: ReversedRanks, count: space.count() })
    }
}

impl<S: Space> fmt::Debug for Reversed<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reversed").field("space", &self.0.space).finish()
    }
}

#[derive(Clone)]
pub(crate) struct ReversedRanks;

impl<C: Count> RankMapping<C> for ReversedRanks {
    const NEIGHBOURS: Neighbours = Neighbours::Reversed;

    #[inline]
    fn in_space(&self, rank: &C, count: &C) -> C {
        dual(count, rank)
    }

    fn in_view(&self, rank: C, count: &C) -> Option<C> {
        Some(dual(count, &rank))
    }
}
