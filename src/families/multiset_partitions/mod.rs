//! Things that repeat, split into unlabelled blocks.

mod fast;
mod tree;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::MultisetPartitionTree;

/// The ways to split a multiset into blocks that have no order and no names, in lexicographic
/// order.
///
/// An item gives the block of each element of the sorted multiset. Of the items of
/// [`SetPartitions`](crate::SetPartitions) that make the same blocks, it is the first. To see the
/// blocks as your own values, use [`Multiset::partitions`](crate::Multiset::partitions).
///
/// # Complexity
///
/// A step is O(1) on average. The constructor fills a table that is keyed by the numbers of equal
/// blocks, and so grows quickly with the counts of all kinds but the last. Rank and unrank read it
/// twice for each block at each position. The manual gives
/// [the sizes that it reaches](crate::manual::limits#how-far-each-family-reaches). At those sizes
/// it takes up to five seconds to build. A cursor keeps a bit for each block at each position, so
/// the blocks times the length may be about 65,000².
///
/// # Examples
///
/// ```
/// use combirank::{MultisetPartitions, Space};
///
/// // Two apples and a pear: all together, the pear apart, an apple apart, all apart.
/// let bags = MultisetPartitions::<u64>::new(&[2, 1])?;
/// assert!(bags.iter().eq([[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 2]]));
/// assert_eq!(MultisetPartitions::<u64>::with_blocks(&[4, 1, 2, 4], 3)?.count(), 609);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct MultisetPartitions<C: Count = u64>(Lexicographic<MultisetPartitionTree, C>);

space!(MultisetPartitions<C> { counts, k }, Lexicographic<MultisetPartitionTree, C>, PrefixTree);

impl<C: Count> MultisetPartitions<C> {
    /// The partitions of a multiset that has `counts[i]` elements of kind i.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        Lexicographic::new(MultisetPartitionTree::new(counts, None)?, true).map(Self)
    }

    /// Those into exactly `k` blocks, none of them empty.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_blocks(counts: &[usize], k: usize) -> Result<Self, Error> {
        let tree = MultisetPartitionTree::new(counts, Some(k))?;
        let has_items = (tree.len.min(1)..=tree.len).contains(&k);
        Lexicographic::new(tree, has_items).map(Self)
    }

    /// How many there are of each kind, less the kinds that have none.
    #[must_use]
    pub fn counts(&self) -> &[usize] {
        &self.0.tree.counts
    }

    /// The number of blocks, if that is fixed.
    #[must_use]
    pub fn k(&self) -> Option<usize> {
        self.0.tree.blocks
    }
}
