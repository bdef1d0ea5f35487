//! The ways to split a set into blocks.

mod column;
mod ranking;

use alloc::format;
use core::fmt;
use core::ops::RangeInclusive;

use super::BoundedSetPartitions;
use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use crate::tree::{Listing, Merging, Stepping, Tree};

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
#[derive(Clone, Debug)]
pub struct SetPartitions<C: Count = u64>(Lexicographic<SetPartitionTree, C>);

space!(SetPartitions<C>, Lexicographic<SetPartitionTree, C>, PrefixTree);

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
}

/// `n` elements in from `fewest` to `most` blocks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SetPartitionTree {
    n: usize,
    fewest: usize,
    most: usize,
}

impl Tree for SetPartitionTree {
    /// The number of blocks so far.
    type Node = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    #[inline]
    fn universe(&self) -> usize {
        self.most
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn children(&self, &blocks: &usize, remaining: usize) -> RangeInclusive<usize> {
        let must_open = blocks + remaining == self.fewest;
        (if must_open { blocks } else { 0 })..=blocks.min(self.most - 1)
    }

    #[inline]
    fn descend(&self, blocks: &mut usize, _: usize, block: usize) {
        *blocks += usize::from(block == *blocks);
    }
}

impl Stepping for SetPartitionTree {
    #[inline]
    fn increments(&self, item: &[usize], blocks: &mut usize) -> usize {
        item.last().map_or(0, |last| self.last_child(blocks, 1) - last)
    }
}

impl Listing for SetPartitionTree {
    const NESTED_LEVELS: usize = 3;
}

impl Merging for SetPartitionTree {}

impl fmt::Display for SetPartitionTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let blocks = if self.fewest == self.most {
            format!("{} blocks", self.most)
        } else {
            "blocks".into()
        };
        write!(f, "{} elements in {blocks} that are numbered by first use", self.n)
    }
}
