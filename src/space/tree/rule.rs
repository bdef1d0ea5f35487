//! How a tree counts its leaves, and through that ranks them.

use alloc::vec::Vec;
use core::fmt;

use super::Tree;
use crate::count::{Count, Slot, cast};
use crate::error::Error;
use crate::space::fill_rows;

/// How a family counts. `W` is the narrowest type that holds the count.
///
/// Rank and unrank are asked only where there are two items or more. [`is_leaf`](super::is_leaf)
/// and [`build`](super::build) do their walking and checking, so that a rule gives only the
/// arithmetic.
pub(crate) trait Rule: Tree {
    /// Clones share what is large.
    type Table<W: Count>: Clone + Send + Sync + Unpin;

    /// A lower bound on log₂ of the count. It saves building a table in vain.
    fn log2_least(&self) -> f64 {
        0.0
    }

    /// The count, and the table behind it, in at most `room` bytes. The family is not empty.
    ///
    /// No number on the way may pass the count, so that overflow means that the count does not
    /// fit. A table of only the states that some item reaches has this property.
    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit>;

    /// The number of leaves under `node`.
    fn leaves<W: Count>(
        &self,
        table: &Self::Table<W>,
        count: &W,
        node: &Self::Node,
        left: usize,
    ) -> W;

    /// The rank of `item`, if it is a leaf.
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W>;

    /// Replaces `item` with the leaf at `rank`.
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>);

    /// As [`Order::fill`](crate::space::Order::fill).
    #[inline]
    fn fill<W: Count>(&self, _table: &Self::Table<W>, _rank: &W, _item: &mut [impl Slot]) -> bool {
        false
    }

    /// As [`Order::unrank_many`](crate::space::Order::unrank_many), for ranks that fit in `W`.
    fn unrank_many<W: Count, C: Count>(
        &self,
        table: &Self::Table<W>,
        count: &W,
        ranks: &[C],
        flat: &mut [usize],
    ) {
        fill_rows(ranks, flat, |rank, item| self.unrank(table, count, &cast(rank.clone()), item));
    }

    /// An exactly uniform item, if there is a way to draw one without a rank.
    #[cfg(feature = "rand")]
    fn sample(&self, _rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        None
    }
}

/// Names a family's count in a message. It is worded only if there is an error to print.
pub(crate) struct CountOf<'a, T>(pub &'a T);

impl<T: Tree> fmt::Display for CountOf<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the number of ways to have {}", self.0.expected())
    }
}

/// Why there is no table in some type.
#[derive(Clone, Debug)]
pub(crate) enum Misfit {
    /// A cell does not fit.
    Overflow,
    /// It needs at least this many bytes, which is more than there is room for.
    Needs(usize),
    /// The formula for the count refused.
    Refused(Error),
}

impl From<Error> for Misfit {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}
