//! The tree of the partitions of a multiset.
//!
//! The elements come kind by kind, and each is labelled with its block. Within a kind the labels
//! never fall, so the blocks are served in turn. Blocks that are equal so far form a *class*, and
//! in a class each takes no more than the one before. The blocks that are still empty are the last
//! class.
//!
//! ```text
//! a a a a   b b b
//! 0 1 2 2             is not an item: block 2 took more than block 1
//! 0 0 1 2             the classes are {0}, {1, 2} and {3, 4, …}
//! 0 0 1 2   1 2 3     is one, and so is 1 1 2, but not 1 2 2 or 2 3 3
//! ```

mod counts;

use alloc::sync::Arc;
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::BitSet;
use crate::error::{Error, List, checked_sum};
use crate::tree::{Bounds, Tree};

#[derive(Clone)]
pub(crate) struct MultisetPartitionTree {
    /// The counts of those kinds that have an element.
    pub counts: Arc<[usize]>,
    pub len: usize,
    pub blocks: Option<usize>,
}

/// How far the serving of the blocks has come.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Serving {
    /// The first block of each class. Up to the current block, that counts this kind too.
    pub starts: BitSet,
    /// The blocks that are not empty.
    opened: usize,
    pub kind: usize,
    /// The elements of this kind that are still to come.
    pub left: usize,
    /// The block that took the last of them, how many it has, and how many it may have. Before the
    /// first of a kind, block 0 has none.
    pub current: usize,
    pub has: usize,
    pub cap: usize,
}

/// The cap of the first block of a class.
const ANY: usize = usize::MAX;

impl MultisetPartitionTree {
    pub fn new(counts: &[usize], blocks: Option<usize>) -> Result<Self, Error> {
        let len = counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?;
        Ok(Self {
            counts: counts.iter().copied().filter(|&count| count > 0).collect(),
            len,
            blocks,
        })
    }

    #[inline]
    pub fn most_blocks(&self) -> usize {
        self.blocks.unwrap_or(self.len)
    }

    /// Whether `block` can take the next element. A block that is passed over takes none of this
    /// kind, so nor can the rest of its class.
    #[inline]
    fn can_take(&self, node: &Serving, remaining: usize, block: usize) -> bool {
        (block <= node.current + node.has.min(1) || node.starts.contains(block))
            && self.blocks.is_none_or(|k| self.can_make(k, node, remaining, block))
    }

    /// Whether there can still be exactly `k` blocks if `block` takes the next element.
    #[inline]
    fn can_make(&self, k: usize, node: &Serving, remaining: usize, block: usize) -> bool {
        let (has, cap) = node.share_of(block);
        let is_last_class = node.starts.lowest_from(block + 1).is_none_or(|start| start >= k);
        let has_room = !is_last_class || node.left <= cap.saturating_mul(k - block) - has;
        has_room && k - node.opened.max(block + 1) < remaining
    }
}

impl Serving {
    /// How many of this kind a child has, and may have.
    #[inline]
    fn share_of(&self, block: usize) -> (usize, usize) {
        if block == self.current {
            (self.has, self.cap)
        } else {
            (0, if self.starts.contains(block) { ANY } else { self.has })
        }
    }

    /// Records that the current block has had its share, and whether the next takes nothing.
    #[inline]
    fn leave_block(&mut self, passes_next: bool) {
        for (block, differs) in
            [(self.current, self.has < self.cap), (self.current + 1, passes_next)]
        {
            if differs && !self.starts.contains(block) {
                self.starts.toggle(block);
            }
        }
    }
}

impl Tree for MultisetPartitionTree {
    type Node = Serving;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.len, self.most_blocks())
    }

    fn root(&self) -> Serving {
        let mut starts = BitSet::empty(self.most_blocks() + 1);
        let left = self.counts.first();
        starts.toggle(0);
        Serving {
            starts,
            opened: 0,
            kind: 0,
            left: *left.unwrap_or(&0),
            current: 0,
            has: 0,
            cap: ANY,
        }
    }

    #[inline]
    fn children(&self, node: &Serving, _: usize) -> RangeInclusive<usize> {
        node.current + usize::from(node.has == node.cap)..=node.opened.min(self.most_blocks() - 1)
    }

    #[inline]
    fn child_from(&self, node: &Serving, remaining: usize, element: usize) -> Option<usize> {
        (element..=*self.children(node, remaining).end())
            .find(|&block| self.can_take(node, remaining, block))
    }

    #[inline]
    fn child_up_to(&self, node: &Serving, remaining: usize, element: usize) -> Option<usize> {
        (*self.children(node, remaining).start()..=element)
            .rfind(|&block| self.can_take(node, remaining, block))
    }

    #[inline(always)]
    fn descend(&self, node: &mut Serving, _: usize, block: usize) {
        let (has, cap) = node.share_of(block);
        if block > node.current && node.has > 0 {
            node.leave_block(block > node.current + 1);
        }
        node.current = block;
        node.has = has + 1;
        node.cap = cap;
        node.opened = node.opened.max(block + 1);
        node.left -= 1;
        if node.left == 0 {
            node.leave_block(true);
            node.kind += 1;
            node.current = 0;
            node.has = 0;
            node.cap = ANY;
            node.left = self.counts[node.kind];
        }
    }
}

impl fmt::Display for MultisetPartitionTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the first labelling of a partition of {} equal elements", List(&self.counts))?;
        self.blocks.map_or(Ok(()), |k| write!(f, " into {k} blocks"))
    }
}
