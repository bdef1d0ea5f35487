//! The partitions of a multiset, seen as blocks of the user's own values.

use alloc::{format, vec, vec::Vec};
use core::borrow::Borrow;
use core::iter::repeat_n;

use super::Multiset;
use crate::error::Error;
use crate::space::{Cursor, Space, seen_as};

/// The partitions of a [`Multiset`], each as blocks of references to its values. Made by
/// [`Multiset::partitions`].
///
/// Each block is sorted. The blocks with more of the lowest value come first, and so on.
///
/// # Examples
///
/// ```
/// use combirank::Multiset;
///
/// let primes = Multiset::from_iter([2, 3, 2]);
/// let splits = primes.partitions::<u64>()?;
/// assert_eq!(splits.count(), 4);
/// assert_eq!(splits.unrank(2)?, [vec![&2, &3], vec![&2]]);
/// assert_eq!(splits.rank(&[vec![2], vec![3, 2]])?, 2);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
pub struct OverBlocks<'a, S, T> {
    pub(super) space: S,
    pub(super) things: &'a Multiset<T>,
}

impl<T> Multiset<T> {
    /// The blocks of an item of this multiset's partitions.
    fn blocks(&self, labels: &[usize]) -> Vec<Vec<&T>> {
        let mut blocks = vec![Vec::new(); labels.iter().max().map_or(0, |last| last + 1)];
        let values =
            self.values.iter().zip(&self.counts).flat_map(|(value, &count)| repeat_n(value, count));
        for (&block, value) in labels.iter().zip(values) {
            blocks[block].push(value);
        }
        blocks
    }

    /// The reverse of [`Self::blocks`], for blocks and values in any order.
    fn labels<B: Borrow<T>>(&self, blocks: &[impl AsRef<[B]>]) -> Option<Vec<usize>>
    where
        T: Ord,
    {
        // A block becomes its sorted kinds, and then `END`. As that is above every kind, the blocks
        // sort into the order of their labels: one comes before any that it starts with.
        const END: usize = usize::MAX;
        let kinds_of = |block: &[B]| {
            let kinds = block.iter().map(|value| self.values.binary_search(value.borrow()).ok());
            let mut kinds: Vec<_> = kinds.chain([Some(END)]).collect::<Option<_>>()?;
            kinds.sort_unstable();
            (!block.is_empty()).then_some(kinds)
        };
        let mut blocks: Vec<_> =
            blocks.iter().map(|block| kinds_of(block.as_ref())).collect::<Option<_>>()?;
        blocks.sort_unstable();

        let mut labels_by_kind = vec![Vec::new(); self.counts.len()];
        for (label, kinds) in blocks.iter().enumerate() {
            for &kind in kinds.iter().filter(|&&kind| kind != END) {
                labels_by_kind[kind].push(label);
            }
        }
        let has_each_value = labels_by_kind.iter().map(Vec::len).eq(self.counts.iter().copied());
        has_each_value.then(|| labels_by_kind.concat())
    }
}

seen_as!(OverBlocks<S: Space>, OverBlocksIter, Vec<Vec<&'a T>>, |things, item| things.blocks(item));

impl<'a, S: Space, T> OverBlocks<'a, S, T> {
    /// The blocks of an item of [`space`](Self::space), such as one that a constraint or a score found.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] unless it is one.
    pub fn blocks(&self, labels: &[usize]) -> Result<Vec<Vec<&'a T>>, Error> {
        if !self.space.contains(labels) {
            // Only for the error that it words.
            self.space.rank(labels)?;
        }
        Ok(self.things.blocks(labels))
    }

    /// As [`Space::rank`]. The blocks, and the values in each, may come in any order.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if a block is empty, or they do not hold just the multiset's values.
    pub fn rank<B: Borrow<T>>(&self, blocks: &[impl AsRef<[B]>]) -> Result<S::Count, Error>
    where
        T: Ord,
    {
        let Some(labels) = self.things.labels(blocks) else {
            let len = blocks.len();
            let values: usize = self.things.counts.iter().sum();
            return Err(Error::item(format!(
                "these {len} blocks are no partition of the multiset; give each of its {values} \
                 values once, and no empty block"
            )));
        };
        let note =
            "These numbers are the index of each value's block, with the values in sorted order";
        self.space.rank(&labels).map_err(|error| error.explained(note))
    }
}

/// The items of an [`OverBlocks`], where there is an example. It jumps and counts as
/// [`Iter`](crate::space::Iter) does.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverBlocksIter<'a, S: Space, T> {
    cursor: Cursor<S>,
    things: &'a Multiset<T>,
}
