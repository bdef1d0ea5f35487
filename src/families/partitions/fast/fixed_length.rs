//! Ranks partitions into k parts, by the counts of the boxes that the later parts fit in.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::super::tree::PartitionTree;
use super::super::tree::boxed::Boxed;
use crate::collections::set_len;
use crate::num::{Count, Slot, dual, least, subtract_if};
use crate::tree::{Children, LazyTable, Reader, build, rank_from_end};

impl PartitionTree {
    pub fn rank_fixed<W: Count>(
        &self,
        table: &LazyTable<Boxed, W>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let boxed = self.boxed();
        let reader = table.read(&boxed);
        if let (Reader::Table(grid), Some((_, columns))) = (&reader, boxed.rectangle()) {
            if Some(item.len()) != self.parts.k {
                return None;
            }
            return self.rank_small(grid.cells(), columns, item);
        }
        let mut ways_from = self.ways_from(reader);
        rank_from_end(self, count, item, |rest, remaining, part| {
            let next = self.next_child(rest, remaining, part);
            next.map_or(W::zero(), |next| ways_from(rest, remaining, next))
        })
    }

    pub fn unrank_fixed<W: Count>(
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
        let mut after = dual(count, rank);
        let mut ways_from = self.ways_from(reader);
        build(self, item, |rest, remaining| {
            let first = self.first_child(rest, remaining);
            let last = self.last_child(rest, remaining);
            if remaining <= 2 {
                // Each child has one leaf.
                return last - core::mem::take(&mut after).low_bits() as usize;
            }
            let mut enough = |part| ways_from(rest, remaining, part + 1) <= after;
            let part = if in_turn {
                (first..last).find(|&part| enough(part)).unwrap_or(last)
            } else {
                least(first, last, enough)
            };
            if part < last {
                after -= ways_from(rest, remaining, part + 1);
            }
            part
        });
    }

    /// Each part passes the items in which it is lower.
    fn rank_small<W: Count>(&self, cells: &[W], columns: usize, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let mut excess = columns - 1;
        let mut least = self.parts.min;
        let last_row = cells.len() - columns;
        for (part, remaining) in item.iter().zip((1..item.len() + 1).rev()) {
            // Whatever this part has above the least, all the later ones have too.
            let raised = part.index().checked_sub(least)?;
            let rest = excess.checked_sub(raised.checked_mul(remaining)?)?;
            let row = remaining.saturating_mul(columns).min(last_row);
            rank += cells[row + excess].clone() - &cells[row + rest];
            excess = rest;
            least = part.index() + self.gap;
        }
        (excess == 0).then_some(rank)
    }

    /// Either the next part is as low as it can be, or 1 can come off all that are left.
    fn unrank_small<W: Count>(
        &self,
        cells: &[W],
        (rows, columns): (usize, usize),
        mut rank: W,
        item: &mut Vec<usize>,
    ) {
        let k = self.parts.k.unwrap_or(0);
        set_len(item, k);
        let mut remaining = rows - 1;
        let excess = columns - 1;
        let mut raised = 0;
        // Where there is less to share than there are parts, the first get none.
        item[..k - remaining].fill(0);

        let mut cell = (remaining - 1) * columns + excess;
        let mut lowest = cells[cell].clone();
        while remaining > 2 {
            // Both candidates for the next round are loaded before this comparison is known.
            let if_passed = cells[cell - remaining].clone();
            let if_taken = cells[cell - columns].clone();
            let passed = lowest <= rank;
            item[k - remaining] = raised;
            subtract_if(passed, &mut rank, &lowest);
            cell -= select(passed, remaining, columns);
            lowest = select(passed, if_passed, if_taken);
            raised += usize::from(passed);
            remaining -= usize::from(!passed);
        }
        let excess = cell - (remaining - 1) * columns;
        let second = rank.low_bits() as usize;
        item[k - 2] = raised + second;
        item[k - 1] = raised + excess - second;
        for (i, part) in item.iter_mut().enumerate() {
            *part += self.parts.min + self.gap * i;
        }
    }
}
