//! Faster loops for set partitions whose blocks have bounded sizes.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `list_low` | `for_each` 14 in blocks of 2 to 4 |
//! | `canonicalize` | none: it keeps a constraint's table small |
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
    #[inline(always)]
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
        let mut masks = Masks::default();
        for (block, &size) in sizes.iter().enumerate() {
            masks = self.mark(masks, block, size);
        }
        let node = LowNode { blocks: sizes.len(), spare: *spare, masks };
        Some(self.nested::<5, V>(&mut copy, node, from, None, lister))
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

/// A bit for each open block.
#[derive(Clone, Copy, Default)]
struct Masks {
    too_small: u64,
    with_room: u64,
}

/// A node in the nested loops, but for the sizes of its blocks.
#[derive(Clone, Copy)]
struct LowNode {
    blocks: usize,
    spare: usize,
    masks: Masks,
}

impl BoundedSetPartitionTree {
    /// The `masks`, once `block` has this `size`.
    #[inline]
    fn mark(&self, masks: Masks, block: usize, size: usize) -> Masks {
        let set = |mask: u64, on: bool| (mask & !(1 << block)) | (u64::from(on) << block);
        Masks {
            too_small: set(masks.too_small, size < self.min),
            with_room: set(masks.with_room, size < self.max),
        }
    }

    /// The blocks that an element can join come from the masks, so no loop tries and skips any.
    #[inline(always)]
    fn nested<const LEFT: usize, V: Visitor>(
        &self,
        sizes: &mut [usize; MAX_NESTED_BLOCKS],
        LowNode { blocks, spare, masks }: LowNode,
        from: usize,
        before: Option<&V::Value>,
        lister: &mut Lister<'_, V>,
    ) -> ControlFlow<V::Break> {
        // With no element to spare, the next must go to a block that needs it.
        let open = if spare > 0 { masks.with_room } else { masks.too_small };
        let fresh = u64::from(self.join(spare, blocks, 0).is_some()) << blocks;
        let mut joinable = (open | fresh) & (u64::MAX << from);
        while joinable != 0 {
            let block = joinable.trailing_zeros() as usize % MAX_NESTED_BLOCKS;
            joinable &= joinable - 1;
            if LEFT == 1 {
                lister.end(before, lister.depth(1), block)?;
                continue;
            }
            let value = lister.step(before, lister.depth(LEFT), block);
            let below = LowNode {
                blocks: blocks.max(block + 1),
                spare: spare - self.cost(block, sizes[block]),
                masks: self.mark(masks, block, sizes[block] + 1),
            };
            sizes[block] += 1;
            match LEFT {
                2 => self.nested::<1, V>(sizes, below, 0, Some(&value), lister)?,
                3 => self.nested::<2, V>(sizes, below, 0, Some(&value), lister)?,
                4 => self.nested::<3, V>(sizes, below, 0, Some(&value), lister)?,
                _ => self.nested::<4, V>(sizes, below, 0, Some(&value), lister)?,
            }
            sizes[block] -= 1;
        }
        ControlFlow::Continue(())
    }
}
