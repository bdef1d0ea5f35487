//! Set partitions whose blocks have bounded sizes.
//!
//! A prefix can be finished exactly if the elements that are left can fill its short blocks, and as
//! many more blocks of the least size as it takes to hold all n.

mod ranking;

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use crate::error::Error;
use crate::families::shared::parts::Parts;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor};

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
#[derive(Clone, Debug)]
pub struct BoundedSetPartitions<C: Count = u64>(Lexicographic<BoundedTree, C>);

space!(BoundedSetPartitions<C>, Lexicographic<BoundedTree, C>, PrefixTree);

impl<C: Count> BoundedSetPartitions<C> {
    pub(super) fn new(n: usize, sizes: RangeInclusive<usize>) -> Result<Self, Error> {
        let Parts { min, max, .. } = Parts::exactly(n, 0, sizes)?;
        let (min, fewest) = (min.max(1), n.div_ceil(max.max(1)));
        let has_items = n == 0 || max > 0 && fewest <= n / min;
        Lexicographic::new(BoundedTree { n, min, max, fewest }, has_items).map(Self)
    }
}

/// `n` elements in blocks of `min` ≥ 1 to `max`, of which it takes `fewest`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BoundedTree {
    n: usize,
    min: usize,
    max: usize,
    fewest: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Filled {
    /// The size of each block so far.
    sizes: Vec<usize>,
    /// The elements that are left beyond those that it takes to finish.
    spare: usize,
}

impl Filled {
    /// The size of a block, which is 0 until it is opened.
    #[inline]
    fn size_of(&self, block: usize) -> usize {
        self.sizes.get(block).map_or(0, |&size| size)
    }
}

/// Up to this many blocks, the lowest levels are nested loops.
const MAX_NESTED_BLOCKS: usize = 32;

impl BoundedTree {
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

impl Tree for BoundedTree {
    type Node = Filled;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n / self.min
    }

    #[inline]
    fn root(&self) -> Filled {
        Filled { sizes: Vec::new(), spare: self.n - self.fewest * self.min }
    }

    /// In blocks of one, every earlier block is full.
    #[inline]
    fn children(&self, Filled { sizes, .. }: &Filled, _: usize) -> RangeInclusive<usize> {
        (if self.max == 1 { sizes.len() } else { 0 })..=sizes.len()
    }

    #[inline]
    fn descend(&self, Filled { sizes, spare }: &mut Filled, _: usize, block: usize) {
        if block == sizes.len() {
            sizes.push(0);
        }
        *spare -= self.cost(block, sizes[block]);
        sizes[block] += 1;
    }

    #[inline]
    fn allows(&self, filled: &Filled, _: usize, block: usize) -> bool {
        self.join(filled.spare, block, filled.size_of(block)).is_some()
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, Filled { sizes, spare }: &mut Filled, _: &[usize], block: usize) {
        sizes[block] -= 1;
        *spare += self.cost(block, sizes[block]);
        sizes.pop_if(|size| *size == 0);
    }
}

impl Stepping for BoundedTree {}

impl Listing for BoundedTree {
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
        let masks = (0..sizes.len()).fold([0; 2], |masks, i| self.mark(masks, i, sizes[i]));
        Some(self.nested::<5, V>(&mut copy, masks, [sizes.len(), *spare, from], None, lister))
    }
}

impl Merging for BoundedTree {
    /// A block that is large enough, and cannot become too large, may as well be the least such.
    #[inline]
    fn canonicalize(&self, filled: &mut Filled, remaining: usize) {
        for size in filled.sizes.iter_mut().filter(|size| **size + remaining <= self.max) {
            *size = self.min.min(*size);
        }
    }
}

impl fmt::Display for BoundedTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { n, min, max, .. } = self;
        write!(f, "{n} elements in blocks of {min} to {max} that are numbered by first use")
    }
}
