//! Unordered sums.

mod fast;
mod tree;

use core::ops::RangeInclusive;

use super::shared::parts::Parts;
use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::PartitionTree;

/// The ways to write `sum` as parts whose order does not matter.
///
/// An item is its parts, non-decreasing, and the items are in lexicographic order. With no parts, a
/// `sum` of 0 has one item and any other has none.
///
/// # Complexity
///
/// Each constructor gives the size of its table. Rank takes a look-up for each part. Unrank takes
/// O(log sum) for each, or O(sum) in all with any number of parts. A step is at worst O(1) for each
/// part.
///
/// With k parts, a big count and a table that would pass 64 MiB, only `sum` counts are kept. Rank
/// and unrank pass over those for each part, and for each value that an upper bound allows.
///
/// # Examples
///
/// ```
/// use combirank::{Partitions, Space};
///
/// let all: Vec<_> = Partitions::<u64>::new(4)?.iter().collect();
/// assert_eq!(all, [vec![1, 1, 1, 1], vec![1, 1, 2], vec![1, 3], vec![2, 2], vec![4]]);
/// assert_eq!(Partitions::<u64>::distinct(10, 3)?.unrank(3)?, [2, 3, 5]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Partitions<C: Count = u64>(Lexicographic<PartitionTree, C>);

space!(Partitions<C> { sum, k, parts, is_distinct }, Lexicographic<PartitionTree, C>, PrefixTree);

impl<C: Count> Partitions<C> {
    /// Any number of parts of at least 1.
    ///
    /// Their order does not matter, so 1 + 2 stands for 2 + 1 too. In
    /// [`Compositions::new`](crate::Compositions::new) it does, and the number of parts is fixed:
    /// the twin of that is [`with_parts`](Self::with_parts).
    ///
    /// The first rank or unrank builds a table of sum² / 4 counts if that fits in 64 MiB. If not,
    /// they keep `sum` counts and take about sum^1.5 subtractions, or up to sum² / 16 for an item
    /// of large parts.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(sum: usize) -> Result<Self, Error> {
        Self::ascending(Parts::any(sum), 0)
    }

    /// `k` parts of at least 1. The table has up to (k − 3) · sum counts.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_parts(sum: usize, k: usize) -> Result<Self, Error> {
        Self::bounded(sum, k, 1..=usize::MAX)
    }

    /// `k` different parts of at least 1, increasing. The table has up to (k − 3) · sum counts.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn distinct(sum: usize, k: usize) -> Result<Self, Error> {
        Self::ascending(Parts::exactly(sum, k, 1..=usize::MAX)?, 1)
    }

    /// `k` parts, each in the range `parts`, which may start at 0.
    ///
    /// If the upper bound rules anything out, the table has up to (k − 2) · sum counts for each
    /// value that a part can have.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and [`Error::InvalidParameters`] if `parts` is empty.
    pub fn bounded(sum: usize, k: usize, parts: RangeInclusive<usize>) -> Result<Self, Error> {
        Self::ascending(Parts::exactly(sum, k, parts)?, 0)
    }

    fn ascending(parts: Parts, gap: usize) -> Result<Self, Error> {
        let tree = PartitionTree { parts, gap };
        Lexicographic::new(tree, tree.has_items()).map(Self)
    }

    /// What the parts add up to.
    #[must_use]
    pub fn sum(&self) -> usize {
        self.0.tree.parts.sum
    }

    /// The number of parts, if that is fixed.
    #[must_use]
    pub fn k(&self) -> Option<usize> {
        self.0.tree.parts.k
    }

    /// The values that a part may have. With no upper bound, they end at `usize::MAX`.
    #[must_use]
    pub fn parts(&self) -> RangeInclusive<usize> {
        self.0.tree.parts.min..=self.0.tree.parts.max
    }

    /// Whether the parts must all differ.
    #[must_use]
    pub fn is_distinct(&self) -> bool {
        self.0.tree.gap > 0
    }
}
