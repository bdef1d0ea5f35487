//! Set partitions whose blocks have bounded sizes.
//!
//! A prefix can be finished exactly if the elements that are left can fill its short blocks, and as
//! many more blocks of the least size as it takes to hold all n.

mod rule;

use alloc::{format, string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::count::Count;
use crate::error::Error;
use crate::families::shared::parts::Parts;
use crate::space::tree::{Lexical, Listing, Tree};
use crate::space::{Visitor, space};

/// The items of [`SetPartitions`](crate::SetPartitions) in which every block has a size in a range,
/// in the same order. Made by [`SetPartitions::bounded`](crate::SetPartitions::bounded).
///
/// # Complexity
///
/// The table has n counts, and takes n · (max − min) multiplications. A step looks at each block
/// for each element that it changes. For each element, rank and unrank take up to n · max
/// multiplications for each block and each different size of block.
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
#[derive(Clone, Debug)]
pub struct BoundedSetPartitions<C: Count = u64>(Lexical<Sizes, C>);

space!(BoundedSetPartitions<C>, Lexical<Sizes, C>, PrefixTree);

impl<C: Count> BoundedSetPartitions<C> {
    pub(super) fn new(n: usize, sizes: RangeInclusive<usize>) -> Result<Self, Error> {
        let Parts { min, max, .. } = Parts::exactly(n, 0, sizes)?;
        let (min, fewest) = (min.max(1), n.div_ceil(max.max(1)));
        let has_items = n == 0 || max > 0 && fewest <= n / min;
        Lexical::by_formula(Sizes { n, min, max, fewest }, has_items).map(Self)
    }
}

/// `n` elements in blocks of `min` ≥ 1 to `max`, of which it takes `fewest`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sizes {
    n: usize,
    min: usize,
    max: usize,
    fewest: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Filled {
    /// The size of each block so far.
    sizes: Vec<usize>,
    /// The elements that are left beyond those that it takes to finish.
    spare: usize,
}

/// Up to this many blocks, the lowest levels are nested loops.
const MAX_NESTED_BLOCKS: usize = 32;

impl Sizes {
    /// The spare elements that it takes for one to join this `block` of this `size`.
    #[inline(always)]
    fn cost(&self, block: usize, size: usize) -> usize {
        if size == 0 && block >= self.fewest { self.min } else { usize::from(size >= self.min) }
    }

    /// What is spare once an element joins this `block` of this `size`, if it can.
    #[inline(always)]
    fn join(&self, spare: usize, block: usize, size: usize) -> Option<usize> {
        spare.checked_sub(self.cost(block, size)).filter(|_| size < self.max)
    }

    /// The `masks` of the blocks that are short and of those that have room, once `block` has this
    /// `size`.
    #[inline(always)]
    fn mark(&self, masks: [u64; 2], block: usize, size: usize) -> [u64; 2] {
        let set = |mask: u64, on: bool| mask & !(1 << block) | u64::from(on) << block;
        [set(masks[0], size < self.min), set(masks[1], size < self.max)]
    }

    /// The blocks that an element can join come from the masks, so no loop tries and skips any.
    #[inline(always)]
    fn nested<const LEFT: usize, V: Visitor>(
        &self,
        sizes: &mut [usize; MAX_NESTED_BLOCKS],
        masks: [u64; 2],
        [blocks, spare, from]: [usize; 3],
        before: Option<&V::Value>,
        listing: &mut Listing<'_, V>,
    ) -> ControlFlow<V::Break> {
        let fresh = u64::from(self.join(spare, blocks, 0).is_some()) << blocks;
        let mut joinable = (masks[usize::from(spare > 0)] | fresh) >> from << from;
        while joinable != 0 {
            let block = joinable.trailing_zeros() as usize % MAX_NESTED_BLOCKS;
            joinable &= joinable - 1;
            if LEFT == 1 {
                listing.end(before, listing.depth(1), block)?;
                continue;
            }
            let value = listing.step(before, listing.depth(LEFT), block);
            let below = [blocks.max(block + 1), spare - self.cost(block, sizes[block]), 0];
            sizes[block] += 1;
            let masks = self.mark(masks, block, sizes[block]);
            match LEFT {
                2 => self.nested::<1, V>(sizes, masks, below, Some(&value), listing)?,
                3 => self.nested::<2, V>(sizes, masks, below, Some(&value), listing)?,
                4 => self.nested::<3, V>(sizes, masks, below, Some(&value), listing)?,
                _ => self.nested::<4, V>(sizes, masks, below, Some(&value), listing)?,
            }
            sizes[block] -= 1;
        }
        ControlFlow::Continue(())
    }
}

impl Tree for Sizes {
    type Node = Filled;
    type Undo = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn universe(&self) -> usize {
        self.n / self.min
    }

    fn expected(&self) -> String {
        let Self { n, min, max, .. } = self;
        format!("{n} elements in blocks of {min} to {max} that are numbered by first use")
    }

    fn root(&self) -> Filled {
        Filled { sizes: Vec::new(), spare: self.n - self.fewest * self.min }
    }

    #[inline]
    fn enter(&self, Filled { sizes, spare }: &mut Filled, _: usize, block: usize) -> usize {
        if block == sizes.len() {
            sizes.push(0);
        }
        sizes[block] += 1;
        core::mem::replace(spare, self.join(*spare, block, sizes[block] - 1).unwrap_or_default())
    }

    #[inline]
    fn leave(&self, filled: &mut Filled, _: &[usize], block: usize, spare: usize) {
        filled.sizes[block] -= 1;
        filled.sizes.pop_if(|size| *size == 0);
        filled.spare = spare;
    }

    /// In blocks of one, every earlier block is full.
    #[inline]
    fn first_child(&self, filled: &Filled, left: usize) -> usize {
        let start = if self.max == 1 { filled.sizes.len() } else { 0 };
        (start..).find(|&block| self.has_child(filled, left, block)).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, filled: &Filled, left: usize) -> usize {
        (0..=filled.sizes.len())
            .rfind(|&block| self.has_child(filled, left, block))
            .unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, filled: &Filled, left: usize, child: usize) -> Option<usize> {
        (child + 1..filled.sizes.len() + 1).find(|&block| self.has_child(filled, left, block))
    }

    #[inline]
    fn previous_child(&self, filled: &Filled, left: usize, child: usize) -> Option<usize> {
        (0..child).rfind(|&block| self.has_child(filled, left, block))
    }

    #[inline]
    fn has_child(&self, Filled { sizes, spare }: &Filled, _: usize, block: usize) -> bool {
        block <= sizes.len()
            && self.join(*spare, block, sizes.get(block).map_or(0, |&size| size)).is_some()
    }

    /// A block that is large enough, and cannot become too large, may as well be the least such.
    fn forget(&self, filled: &mut Filled, left: usize) {
        for size in filled.sizes.iter_mut().filter(|size| **size + left <= self.max) {
            *size = self.min.min(*size);
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        Filled { sizes, spare }: &Filled,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if left != 5 || sizes.len() + left > MAX_NESTED_BLOCKS {
            return None;
        }
        let mut copy = [0; MAX_NESTED_BLOCKS];
        copy[..sizes.len()].copy_from_slice(sizes);
        let masks = (0..sizes.len()).fold([0; 2], |masks, i| self.mark(masks, i, sizes[i]));
        Some(self.nested::<5, V>(&mut copy, masks, [sizes.len(), *spare, from], None, listing))
    }
}
