//! Things that repeat, split into unlabelled blocks.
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
use crate::num::Count;
use crate::space::{Lexicographic, space};
use crate::tree::{Listing, Merging, Ranking, Stepping, Tree};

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
/// twice for each block at each position. `docs/limits.md` gives the sizes that it reaches.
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
#[derive(Clone, Debug)]
pub struct MultisetPartitions<C: Count = u64>(Lexicographic<BagTree, C>);

space!(MultisetPartitions<C>, Lexicographic<BagTree, C>, PrefixTree);

impl<C: Count> MultisetPartitions<C> {
    /// The partitions of a multiset that has `counts[i]` elements of kind i.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        Lexicographic::new(BagTree::new(counts, None)?, true).map(Self)
    }

    /// Those into exactly `k` blocks, none of them empty.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_blocks(counts: &[usize], k: usize) -> Result<Self, Error> {
        let tree = BagTree::new(counts, Some(k))?;
        let has_items = (tree.len.min(1)..=tree.len).contains(&k);
        Lexicographic::new(tree, has_items).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BagTree {
    /// The counts of those kinds that have an element.
    counts: Arc<[usize]>,
    len: usize,
    blocks: Option<usize>,
}

/// How far the serving of the blocks has come.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Serving {
    /// The first block of each class. Up to the current block, that counts this kind too.
    starts: BitSet,
    /// The blocks that are not empty.
    opened: usize,
    kind: usize,
    /// The elements of this kind that are still to come.
    left: usize,
    /// The block that took the last of them, how many it has, and how many it may have. Before the
    /// first of a kind, block 0 has none.
    current: usize,
    has: usize,
    cap: usize,
}

/// The cap of the first block of a class.
const ANY: usize = usize::MAX;

impl BagTree {
    #[inline]
    fn new(counts: &[usize], blocks: Option<usize>) -> Result<Self, Error> {
        let len = counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?;
        Ok(Self {
            counts: counts.iter().copied().filter(|&count| count > 0).collect(),
            len,
            blocks,
        })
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
    #[inline(always)]
    fn share_of(&self, block: usize) -> (usize, usize) {
        match block == self.current {
            true => (self.has, self.cap),
            false => (0, if self.starts.contains(block) { ANY } else { self.has }),
        }
    }

    /// Records that the current block has had its share, and whether the next takes nothing.
    #[inline(always)]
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

impl Tree for BagTree {
    type Node = Serving;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    #[inline]
    fn universe(&self) -> usize {
        self.blocks.unwrap_or(self.len)
    }

    #[inline]
    fn root(&self) -> Serving {
        let (mut starts, left) = (BitSet::empty(self.universe() + 1), self.counts.first());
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

    #[inline(always)]
    fn children(&self, node: &Serving, _: usize) -> RangeInclusive<usize> {
        node.current + usize::from(node.has == node.cap)..=node.opened.min(self.universe() - 1)
    }

    #[inline(always)]
    fn allows(&self, node: &Serving, remaining: usize, block: usize) -> bool {
        (block <= node.current + node.has.min(1) || node.starts.contains(block))
            && self.blocks.is_none_or(|k| self.can_make(k, node, remaining, block))
    }

    #[inline(always)]
    fn descend(&self, node: &mut Serving, _: usize, block: usize) {
        let (has, cap) = node.share_of(block);
        if block > node.current && node.has > 0 {
            node.leave_block(block > node.current + 1);
        }
        (node.current, node.has, node.cap) = (block, has + 1, cap);
        (node.opened, node.left) = (node.opened.max(block + 1), node.left - 1);
        if node.left == 0 {
            node.leave_block(true);
            (node.kind, node.current, node.has, node.cap) = (node.kind + 1, 0, 0, ANY);
            node.left = self.counts[node.kind];
        }
    }
}

impl Ranking for BagTree {
    /// Each element makes and looks up a few tasks for each block that it passes.
    #[inline]
    fn unrank_moves(&self, _limbs: f64) -> f64 {
        100.0 * self.len as f64 * self.universe().min(64) as f64
    }
}
impl Stepping for BagTree {}
impl Listing for BagTree {}
impl Merging for BagTree {}

impl fmt::Display for BagTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the first labelling of a partition of {} equal elements", List(&self.counts))?;
        self.blocks.map_or(Ok(()), |k| write!(f, " into {k} blocks"))
    }
}
