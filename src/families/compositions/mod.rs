//! Ordered sums.

mod fast;
mod tree;

use core::ops::RangeInclusive;

use super::shared::parts::Parts;
use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::CompositionTree;

/// The ways to write `sum` as a sequence of parts, in lexicographic order.
///
/// An item is its parts. With no parts, a `sum` of 0 has one item and any other has none.
///
/// # Complexity
///
/// A step is O(k) at worst. Rank and unrank cost those of [`Combinations`](crate::Combinations),
/// except as [`bounded`](Self::bounded) and [`any_length`](Self::any_length) say.
///
/// # Examples
///
/// ```
/// use combirank::{Compositions, Space};
///
/// let all: Vec<_> = Compositions::<u64>::new(5, 3)?.arrays()?.collect();
/// assert_eq!(all, [[1, 1, 3], [1, 2, 2], [1, 3, 1], [2, 1, 2], [2, 2, 1], [3, 1, 1]]);
///
/// // How many cards of each of the 13 ranks a seven-card hand can have.
/// assert_eq!(Compositions::<u64>::bounded(7, 13, 0..=4)?.count(), 49_205);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "stars_and_bars")]
#[derive(Clone)]
pub struct Compositions<C: Count = u64>(Lexicographic<CompositionTree, C>);

space!(Compositions<C> { sum, k, parts }, Lexicographic<CompositionTree, C>, PrefixTree);

impl<C: Count> Compositions<C> {
    /// `k` parts of at least 1. There are C(sum − 1, k − 1).
    ///
    /// Their order matters, so 1 + 2 and 2 + 1 are two items. In
    /// [`Partitions::new`](crate::Partitions::new) it does not, and the number of parts is free:
    /// the twin of that is [`any_length`](Self::any_length).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(sum: usize, k: usize) -> Result<Self, Error> {
        Self::bounded(sum, k, 1..=usize::MAX)
    }

    /// `k` parts of at least 0. There are C(sum + k − 1, k − 1).
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and [`Error::TooLarge`] if sum + k − 1 does not fit in `usize`.
    pub fn weak(sum: usize, k: usize) -> Result<Self, Error> {
        Self::bounded(sum, k, 0..=usize::MAX)
    }

    /// `k` parts, each in the range `parts`.
    ///
    /// If the upper bound rules anything out, rank and unrank take O(k log sum) look-ups and
    /// additions in a table of up to k · sum counts. Where that would pass 64 MiB,
    /// up to 32 parts take O(k³ log sum) operations, and more parts with a big
    /// count take k · sum additions in one row.
    ///
    /// # Errors
    ///
    /// As [`weak`](Self::weak), and [`Error::InvalidParameters`] if `parts` is empty.
    pub fn bounded(sum: usize, k: usize, parts: RangeInclusive<usize>) -> Result<Self, Error> {
        CompositionTree(Parts::exactly(sum, k, parts)?).ranked().map(Self)
    }

    /// Any number of parts of at least 1. There are 2^(sum − 1), and rank and unrank are O(sum).
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn any_length(sum: usize) -> Result<Self, Error> {
        CompositionTree(Parts::any(sum)).ranked().map(Self)
    }

    /// What the parts add up to.
    #[must_use]
    pub fn sum(&self) -> usize {
        self.0.tree.0.sum
    }

    /// The number of parts, if that is fixed.
    #[must_use]
    pub fn k(&self) -> Option<usize> {
        self.0.tree.0.k
    }

    /// The values that a part may have. With no upper bound, they end at `usize::MAX`.
    #[must_use]
    pub fn parts(&self) -> RangeInclusive<usize> {
        self.0.tree.0.min..=self.0.tree.0.max
    }
}
