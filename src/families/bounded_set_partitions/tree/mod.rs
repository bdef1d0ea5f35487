//! The tree of set partitions whose blocks have bounded sizes.
//!
//! A prefix can be finished exactly if the elements that are left can fill its short blocks, and as
//! many more blocks of the least size as it takes to hold all n.

pub(super) mod counts;

use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use crate::tree::{Bounds, Tree};

/// `n` elements in blocks of `min` ≥ 1 to `max`, of which it takes `fewest`.
#[derive(Clone, Copy)]
pub(crate) struct BoundedSetPartitionTree {
    pub n: usize,
    pub min: usize,
    pub max: usize,
    pub fewest: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Filled {
    /// The size of each block so far.
    pub sizes: Vec<usize>,
    /// The elements that are left beyond those that it takes to finish.
    pub spare: usize,
}

impl Filled {
    /// The size of a block, which is 0 until it is opened.
    #[inline]
    pub fn size_of(&self, block: usize) -> usize {
        self.sizes.get(block).map_or(0, |&size| size)
    }
}

impl BoundedSetPartitionTree {
    /// The spare elements that it takes for one to join this `block` of this `size`.
    #[inline]
    pub fn cost(&self, block: usize, size: usize) -> usize {
        if size == 0 && block >= self.fewest { self.min } else { usize::from(size >= self.min) }
    }

    #[inline]
    pub fn can_join(&self, filled: &Filled, block: usize) -> bool {
        self.join(filled.spare, block, filled.size_of(block)).is_some()
    }

    /// What is spare once an element joins this `block` of this `size`, if it can.
    #[inline]
    pub fn join(&self, spare: usize, block: usize, size: usize) -> Option<usize> {
        spare.checked_sub(self.cost(block, size)).filter(|_| size < self.max)
    }
}

impl Tree for BoundedSetPartitionTree {
    type Node = Filled;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.n, self.n / self.min)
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
    fn child_from(&self, filled: &Filled, _: usize, element: usize) -> Option<usize> {
        (element..=filled.sizes.len()).find(|&block| self.can_join(filled, block))
    }

    #[inline]
    fn child_up_to(&self, filled: &Filled, remaining: usize, element: usize) -> Option<usize> {
        let first = *self.children(filled, remaining).start();
        (first..=element).rfind(|&block| self.can_join(filled, block))
    }

    #[inline]
    fn descend(&self, Filled { sizes, spare }: &mut Filled, _: usize, block: usize) {
        if block == sizes.len() {
            sizes.push(0);
        }
        *spare -= self.cost(block, sizes[block]);
        sizes[block] += 1;
    }
}

impl fmt::Display for BoundedSetPartitionTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { n, min, max, .. } = self;
        write!(f, "{n} elements in blocks of {min} to {max} that are numbered by first use")
    }
}
