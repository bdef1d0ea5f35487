//! How a tree counts its leaves, and through that ranks them.

use alloc::vec::Vec;
use core::fmt;

use super::{Tree, build, follow};
use crate::count::{Count, Slot, cast};
use crate::error::Error;
use crate::space::fill_rows;

/// How a family counts. `W` is the narrowest type that holds the count.
///
/// Rank and unrank are asked only where there are two items or more. As they stand, they add up the
/// leaves of a child's earlier siblings one by one; a family overrides them for speed.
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
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let whole = follow(self, item, |node, left, child| {
            let earlier = siblings(self, node, left).take_while(|&other| other < child);
            earlier.for_each(|other| rank += leaves_under(self, table, count, node, left, other));
        });
        (whole == Ok(true)).then_some(rank)
    }

    /// Replaces `item` with the leaf at `rank`.
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        build(self, item, |node, left| {
            let holds_it = |&child: &usize| {
                let later = rank.checked_sub(&leaves_under(self, table, count, node, left, child));
                later.map(|later| rank = later).is_none()
            };
            siblings(self, node, left).find(holds_it).expect("the rank is below the node's leaves")
        });
    }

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

fn siblings<T: Tree>(tree: &T, node: &T::Node, left: usize) -> impl Iterator<Item = usize> {
    let next = move |&child: &usize| tree.next_child(node, left, child);
    core::iter::successors(Some(tree.first_child(node, left)), next)
}

fn leaves_under<R: Rule, W: Count>(
    rule: &R,
    table: &R::Table<W>,
    count: &W,
    node: &R::Node,
    left: usize,
    child: usize,
) -> W {
    if rule.ends(node, left, child) {
        return W::one();
    }
    let mut below = node.clone();
    rule.enter(&mut below, left, child);
    rule.leaves(table, count, &below, left - 1)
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
