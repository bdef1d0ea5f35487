//! The ways to split a set into blocks.

mod fast;
mod tree;

use super::BoundedSetPartitions;

use core::ops::RangeInclusive;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::SetPartitionTree;

/// The ways to split `0..n` into non-empty blocks, in lexicographic order.
///
/// `item[i]` is the block of element i, and blocks are numbered by first use, so each element is at
/// most 1 above all those before it: an item is a restricted growth string.
///
/// # Complexity
///
/// A step is O(n) at worst. The first rank or unrank works out up to n² / 2 counts. If they fit in
/// 64 MiB they are kept, and then rank takes n multiplications by a word, and unrank as many short
/// divisions. If not, n are kept, and each block takes n more multiplications.
///
/// # Examples
///
/// ```
/// use combirank::{SetPartitions, Space};
///
/// let rhyme_schemes: Vec<_> = SetPartitions::<u64>::new(3)?.arrays()?.collect();
/// assert_eq!(rhyme_schemes, [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [0, 1, 2]]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct SetPartitions<C: Count = u64>(Lexicographic<SetPartitionTree, C>);

space!(SetPartitions<C> { n, k }, Lexicographic<SetPartitionTree, C>, PrefixTree);

impl<C: Count> SetPartitions<C> {
    /// Any number of blocks. The count is a [Bell number](crate::counting::bell).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Lexicographic::new(SetPartitionTree { n, fewest: 0, most: n }, true).map(Self)
    }

    /// Exactly `k` blocks. The count is a [Stirling number](crate::counting::stirling2).
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_blocks(n: usize, k: usize) -> Result<Self, Error> {
        Lexicographic::new(SetPartitionTree { n, fewest: k, most: k }, (n.min(1)..=n).contains(&k))
            .map(Self)
    }

    /// Any number of blocks, each with a size in the range `sizes`: see [`BoundedSetPartitions`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and [`Error::InvalidParameters`] if `sizes` is empty.
    pub fn bounded(
        n: usize,
        sizes: RangeInclusive<usize>,
    ) -> Result<BoundedSetPartitions<C>, Error> {
        BoundedSetPartitions::new(n, sizes)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The number of blocks, if that is fixed.
    #[must_use]
    pub fn k(&self) -> Option<usize> {
        (self.0.tree.fewest == self.0.tree.most).then_some(self.0.tree.most)
    }
}
