//! Faster loops for set partitions whose blocks have bounded sizes.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `list_low` | `for_each` 14 in blocks of 2 to 4 |
//! | `canonicalize` | none: it keeps a rule's table small |
//! | [`ranking`] | the lopsided shape "blocks of 1 to 20" |

mod ranking;

use core::ops::ControlFlow;

use super::tree::{BoundedSetPartitionTree, Filled};
use crate::tree::{Lister, Listing, Merging, Stepping, Visitor};

/// Up to this many blocks, the lowest levels are nested loops.
const MAX_NESTED_BLOCKS: usize = 32;

impl Stepping for BoundedSetPartitionTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, Filled { sizes, spare }: &mut Filled, _: &[usize], block: usize) {
        sizes[block] -= 1;
        *spare += self.cost(block, sizes[block]);
        sizes.pop_if(|size| *size == 0);
    }
}

impl Listing for BoundedSetPartitionTree {
    #[inline]
    fn list_low<V: Visitor>(
        &self,
        Filled { sizes, spare }: &Filled,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining != 5 || sizes.len() + remaining > MAX_NESTED_BLOCKS {
            return None;
        }
        let mut copy = [0; MAX_NESTED_BLOCKS];
        copy[..sizes.len()].copy_from_slice(sizes);
        let masks = (0..sizes.len()).fold([0; 2], |masks, i| self.mark(masks, i, sizes[i]));
        Some(self.nested::<5, V>(&mut copy, masks, [sizes.len(), *spare, from], None, lister))
    }
}

impl Merging for BoundedSetPartitionTree {
    /// A block that is large enough, and cannot become too large, may as well be the least such.
    #[inline]
    fn canonicalize(&self, filled: &mut Filled, remaining: usize) -> bool {
        for size in filled.sizes.iter_mut().filter(|size| **size + remaining <= self.max) {
            *size = self.min.min(*size);
        }
        false
    }
}

impl BoundedSetPartitionTree {
    /// The `masks` of the blocks that are short and of those that have room, once `block` has this
    /// `size`.
    #[inline]
    fn mark(&self, masks: [u64; 2], block: usize, size: usize) -> [u64; 2] {
        let set = |mask: u64, on: bool| mask & !(1 << block) | u64::from(on) << block;
        [set(masks[0], size < self.min), set(masks[1], size < self.max)]
    }

    /// The blocks that an element can join come from the masks, so no loop tries and skips any.
    #[inline]
    fn nested<const LEFT: usize, V: Visitor>(
        &self,
        sizes: &mut [usize; MAX_NESTED_BLOCKS],
        masks: [u64; 2],
        [blocks, spare, from]: [usize; 3],
        before: Option<&V::Value>,
        lister: &mut Lister<'_, V>,
    ) -> ControlFlow<V::Break> {
        let fresh = u64::from(self.join(spare, blocks, 0).is_some()) << blocks;
        let mut joinable = (masks[usize::from(spare > 0)] | fresh) >> from << from;
        while joinable != 0 {
            let block = joinable.trailing_zeros() as usize % MAX_NESTED_BLOCKS;
            joinable &= joinable - 1;
            if LEFT == 1 {
                lister.end(before, lister.depth(1), block)?;
                continue;
            }
            let value = lister.step(before, lister.depth(LEFT), block);
            let below = [blocks.max(block + 1), spare - self.cost(block, sizes[block]), 0];
            sizes[block] += 1;
            let masks = self.mark(masks, block, sizes[block]);
            match LEFT {
                2 => self.nested::<1, V>(sizes, masks, below, Some(&value), lister)?,
                3 => self.nested::<2, V>(sizes, masks, below, Some(&value), lister)?,
                4 => self.nested::<3, V>(sizes, masks, below, Some(&value), lister)?,
                _ => self.nested::<4, V>(sizes, masks, below, Some(&value), lister)?,
            }
            sizes[block] -= 1;
        }
        ControlFlow::Continue(())
    }
}
