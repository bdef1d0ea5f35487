//! Set partitions whose blocks have bounded sizes.

mod fast;
mod tree;

use core::ops::RangeInclusive;

use crate::error::Error;
use crate::families::shared::parts::Parts;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::BoundedSetPartitionTree;

/// The items of [`SetPartitions`](crate::SetPartitions) in which every block has a size in a range,
/// in the same order. Made by [`SetPartitions::bounded`](crate::SetPartitions::bounded).
///
/// # Complexity
///
/// The table has n counts, and takes n · (max − min) multiplications. A step looks at each block
/// for each element that it changes. For each element, rank and unrank take up to n · max
/// multiplications for each different size of block.
///
/// # Examples
///
/// ```
/// use combirank::{SetPartitions, Space};
///
/// let nobody_alone = SetPartitions::<u64>::bounded(4, 2..=4)?;
/// assert!(nobody_alone.iter().eq([[0, 0, 0, 0], [0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct BoundedSetPartitions<C: Count = u64>(Lexicographic<BoundedSetPartitionTree, C>);

space!(BoundedSetPartitions<C> { n, sizes }, Lexicographic<BoundedSetPartitionTree, C>, PrefixTree);

impl<C: Count> BoundedSetPartitions<C> {
    pub(super) fn new(n: usize, sizes: RangeInclusive<usize>) -> Result<Self, Error> {
        let Parts { min, max, .. } = Parts::exactly(n, 0, sizes)?;
        let min = min.max(1);
        let fewest = n.div_ceil(max.max(1));
        let has_items = n == 0 || max > 0 && fewest <= n / min;
        Lexicographic::new(BoundedSetPartitionTree { n, min, max, fewest }, has_items).map(Self)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The sizes that a block may have, from 1 at the least.
    #[must_use]
    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.0.tree.min..=self.0.tree.max
    }
}
