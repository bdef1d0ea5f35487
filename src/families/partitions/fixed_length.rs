//! Ranks partitions into k parts. Less their minimum and their staircase, those fit in a box, and
//! so do the parts that follow any prefix. With 3 different parts of 12, the item 2 4 6 less the
//! minimum 1 and the staircase 0 1 2 is 1 2 3, a partition of 6 into at most 3 parts.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::boxed::Boxed;
use super::tree::{PartitionTree, Rest};
use crate::collections::set_len;
use crate::num::{Count, Slot, dual, least, subtract_if};
use crate::tree::{LazyTable, Reader, Tree, build, rank_from_end};

impl PartitionTree {
    #[inline]
    pub(super) fn boxed(&self) -> Boxed {
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(len, self.parts.width(), excess - self.staircase(len))
    }

    /// Gives the ways for `remaining` parts from a child up to finish a node, on one way down.
    #[inline]
    pub(super) fn ways_from<W: Count>(
        &self,
        reader: Reader<'_, Boxed, W>,
    ) -> impl FnMut(&Rest, usize, usize) -> W {
        let mut count = self.boxed().counter(reader);
        move |rest, remaining, part| {
            count(
                remaining,
                self.parts.max - part,
                rest.sum - self.staircase(remaining) - remaining * part,
            )
        }
    }

    #[inline]
    pub(super) fn rank_fixed<W: Count>(
        &self,
        table: &LazyTable<Boxed, W>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let boxed = self.boxed();
        let reader = table.read(&boxed);
        if let (Reader::Table(grid), Some((_, columns))) = (&reader, boxed.rectangle()) {
            return (Some(item.len()) == self.parts.k)
                .then(|| self.rank_small(grid.cells(), columns, item))?;
        }
        let mut ways_from = self.ways_from(reader);
        rank_from_end(self, count, item, |rest, remaining, part| {
            let next = self.next_child(rest, remaining, part);
            next.map_or(W::zero(), |next| ways_from(rest, remaining, next))
        })
    }

    #[inline]
    pub(super) fn unrank_fixed<W: Count>(
        &self,
        table: &LazyTable<Boxed, W>,
        count: &W,
        rank: &W,
        item: &mut Vec<usize>,
    ) {
        let boxed = self.boxed();
        let reader = table.read(&boxed);
        if let (Reader::Table(grid), Some(shape)) = (&reader, boxed.rectangle()) {
            return self.unrank_small(grid.cells(), shape, rank.clone(), item);
        }
        // A series cannot go back to a wider box, so it tries the parts in turn.
        let in_turn = matches!(reader, Reader::Row(_)) && boxed.width_matters();
        let (mut after, mut ways_from) = (dual(count, rank), self.ways_from(reader));
        build(self, item, |rest, remaining| {
            let (first, last) =
                (self.first_child(rest, remaining), self.last_child(rest, remaining));
            if remaining <= 2 {
                // Each child has one leaf.
                return last - core::mem::take(&mut after).low_bits() as usize;
            }
            let mut enough = |part| ways_from(rest, remaining, part + 1) <= after;
            let part = match in_turn {
                true => (first..last).find(|&part| enough(part)).unwrap_or(last),
                false => least(first, last, enough),
            };
            if part < last {
                after -= ways_from(rest, remaining, part + 1);
            }
            part
        });
    }

    /// Each part passes the items in which it is lower.
    #[inline]
    fn rank_small<W: Count>(&self, cells: &[W], columns: usize, item: &[impl Slot]) -> Option<W> {
        let (mut rank, mut excess, mut least) = (W::zero(), columns - 1, self.parts.min);
        let last_row = cells.len() - columns;
        for (part, remaining) in item.iter().zip((1..item.len() + 1).rev()) {
            let rest =
                excess.checked_sub(part.index().checked_sub(least)?.checked_mul(remaining)?)?;
            let row = remaining.saturating_mul(columns).min(last_row);
            rank += cells[row + excess].clone() - &cells[row + rest];
            (excess, least) = (rest, part.index() + self.gap);
        }
        (excess == 0).then_some(rank)
    }

    /// Either the next part is as low as it can be, or 1 can come off all that are left.
    #[inline]
    fn unrank_small<W: Count>(
        &self,
        cells: &[W],
        (rows, columns): (usize, usize),
        mut rank: W,
        item: &mut Vec<usize>,
    ) {
        let k = self.parts.k.unwrap_or(0);
        set_len(item, k);
        let (mut remaining, excess, mut raised) = (rows - 1, columns - 1, 0);
        // Where there is less to share than there are parts, the first get none.
        item[..k - remaining].fill(0);

        let mut cell = (remaining - 1) * columns + excess;
        let mut lowest = cells[cell].clone();
        while remaining > 2 {
            // Both candidates for the next round are loaded before this comparison is known.
            let (if_passed, if_taken) =
                (cells[cell - remaining].clone(), cells[cell - columns].clone());
            let passed = lowest <= rank;
            item[k - remaining] = raised;
            subtract_if(passed, &mut rank, &lowest);
            (cell, lowest) =
                (cell - select(passed, remaining, columns), select(passed, if_passed, if_taken));
            (raised, remaining) = (raised + usize::from(passed), remaining - usize::from(!passed));
        }
        let excess = cell - (remaining - 1) * columns;
        let second = rank.low_bits() as usize;
        (item[k - 2], item[k - 1]) = (raised + second, raised + excess - second);
        item.iter_mut().enumerate().for_each(|(i, part)| *part += self.parts.min + self.gap * i);
    }
}
