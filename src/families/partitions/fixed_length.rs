//! Ranks partitions into k parts. Less their minimum and their staircase, those fit in a box, and
//! so do the parts that follow any prefix.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::boxed::{Boxed, Boxes};
use super::tree::{Ascending, Rest};
use crate::count::{Count, Slot, dual, least, subtract_if};
use crate::space::set_len;
use crate::space::tree::{OnDemand, Reader, Sheet, Tree, build, is_leaf};

impl Ascending {
    #[inline]
    pub(super) fn boxed(&self) -> Boxed {
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(len, self.parts.width(), excess - self.staircase(len))
    }

    /// Gives the ways for `left` parts from a child up to finish a node, on one way down.
    #[inline]
    pub(super) fn ways_from<W: Count>(
        &self,
        reader: Reader<'_, Boxed, W>,
    ) -> impl FnMut(&Rest, usize, usize) -> W {
        let mut count = self.boxed().counter(reader);
        move |rest, left, part| {
            count(left, self.parts.max - part, rest.sum - self.staircase(left) - left * part)
        }
    }

    #[inline]
    pub(super) fn rank_fixed<W: Count>(
        &self,
        table: &OnDemand<Boxed, W>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let reader = table.read(&self.boxed());
        if let Reader::Table(Boxes { sheet: Some(sheet), .. }) = reader {
            return (Some(item.len()) == self.parts.k).then(|| self.rank_small(sheet, item))?;
        }
        let (mut after, mut ways_from) = (W::zero(), self.ways_from(reader));
        let whole = is_leaf(self, item, |rest, left, part| {
            if let Some(next) = self.next_child(rest, left, part) {
                after += ways_from(rest, left, next);
            }
        });
        whole.then(|| dual(count, &after))
    }

    #[inline]
    pub(super) fn unrank_fixed<W: Count>(
        &self,
        table: &OnDemand<Boxed, W>,
        count: &W,
        rank: &W,
        item: &mut Vec<usize>,
    ) {
        let reader = table.read(&self.boxed());
        if let Reader::Table(Boxes { sheet: Some(sheet), .. }) = reader {
            return self.unrank_small(sheet, rank.clone(), item);
        }
        // A series cannot go back to a wider box, so it tries the parts in turn.
        let in_turn = matches!(reader, Reader::Row(_)) && self.boxed().width_matters();
        let (mut after, mut ways_from) = (dual(count, rank), self.ways_from(reader));
        build(self, item, |rest, left| {
            let (first, last) = (self.first_child(rest, left), self.last_child(rest, left));
            if left <= 2 {
                // Each child has one leaf.
                return last - core::mem::take(&mut after).low_bits() as usize;
            }
            let mut enough = |part| ways_from(rest, left, part + 1) <= after;
            let part = match in_turn {
                true => (first..last).find(|&part| enough(part)).unwrap_or(last),
                false => least(first, last, enough),
            };
            if part < last {
                after -= ways_from(rest, left, part + 1);
            }
            part
        });
    }

    /// Each part passes the items in which it is lower.
    #[inline]
    fn rank_small<W: Count>(&self, sheet: &Sheet<W>, item: &[impl Slot]) -> Option<W> {
        let (mut rank, mut excess, mut least) = (W::zero(), sheet.columns - 1, self.parts.min);
        let last_row = sheet.cells.len() - sheet.columns;
        for (part, left) in item.iter().zip((1..item.len() + 1).rev()) {
            let rest = excess.checked_sub(part.index().checked_sub(least)?.checked_mul(left)?)?;
            let row = left.saturating_mul(sheet.columns).min(last_row);
            rank += sheet.cells[row + excess].clone() - &sheet.cells[row + rest];
            (excess, least) = (rest, part.index() + self.gap);
        }
        (excess == 0).then_some(rank)
    }

    /// Either the next part is as low as it can be, or 1 can come off all that are left.
    #[inline]
    fn unrank_small<W: Count>(&self, sheet: &Sheet<W>, mut rank: W, item: &mut Vec<usize>) {
        let (k, rows) = (self.parts.k.unwrap_or(0), sheet.cells.len() / sheet.columns);
        set_len(item, k);
        let (mut left, excess, mut raised) = (rows - 1, sheet.columns - 1, 0);
        // Where there is less to share than there are parts, the first get none.
        item[..k - left].fill(0);
        let (columns, cells) = (sheet.columns, &*sheet.cells);
        let mut cell = (left - 1) * columns + excess;
        let mut lowest = cells[cell].clone();
        while left > 2 {
            // Both candidates for the next round are loaded before this comparison is known.
            let (if_passed, if_taken) = (cells[cell - left].clone(), cells[cell - columns].clone());
            let passed = lowest <= rank;
            item[k - left] = raised;
            subtract_if(passed, &mut rank, &lowest);
            (cell, lowest) =
                (cell - select(passed, left, columns), select(passed, if_passed, if_taken));
            (raised, left) = (raised + usize::from(passed), left - usize::from(!passed));
        }
        let excess = cell - (left - 1) * columns;
        let second = rank.low_bits() as usize;
        (item[k - 2], item[k - 1]) = (raised + second, raised + excess - second);
        item.iter_mut().enumerate().for_each(|(i, part)| *part += self.parts.min + self.gap * i);
    }
}
