//! Ranks set partitions. Every block that an element can join leaves as many ways to finish, so
//! its block is a digit, whose weight is that number. For 0 1 0 2 among the partitions of 4:
//!
//! ```text
//! block 0 · ways(3 remain, 0 blocks)   = 0
//! block 1 · ways(2 remain, 1 block)    = 1 · 5
//! block 0 · ways(1 remains, 2 blocks)  = 0 · 3
//! block 2 · ways(0 remain, 2 blocks)   = 2 · 1     so the rank is 7
//! ```

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::SetPartitionTree;
use super::column::Column;
use crate::collections::Grid;
use crate::counting::{bell, log2_bell_least, log2_stirling2_bounds, stirling2};
use crate::num::float::log2_falling;
use crate::num::{Cost, Count, Slot, cast, from_usize};
use crate::tree::{
    LazyTable, LeafCounts, Misfit, Ranking, Reader, Recurrence, Rolling, admit_ranks, build,
    is_leaf, moves_by_row,
};

/// A table of up to this many cells has every column in every row, so that it is read with no
/// look at its bands.
const MAX_RECTANGLE: usize = 1 << 15;

/// ways(r, b), on one way down.
#[inline(always)]
fn ways<'a, W: Count>(
    reader: &'a mut Reader<'_, SetPartitionTree, W>,
    r: usize,
    b: usize,
) -> &'a W {
    match reader {
        Reader::Table(ways) => ways.get(r, b),
        Reader::Row(column) => column.get(r, b),
    }
}

impl SetPartitionTree {
    #[inline]
    fn is_rectangle(&self) -> bool {
        self.n < MAX_RECTANGLE && self.n * self.most < MAX_RECTANGLE
    }

    /// The numbers of blocks that some item has opened before its last `r` elements.
    #[inline]
    fn reached(&self, r: usize) -> RangeInclusive<usize> {
        self.fewest.saturating_sub(r).max(usize::from(r < self.n))..=self.most.min(self.n - r)
    }
}

/// At (r, b), the ways to place the last r elements when the others have opened b blocks.
impl Recurrence for SetPartitionTree {
    #[inline]
    fn rows(&self) -> usize {
        self.n + 1
    }

    #[inline]
    fn band(&self, r: usize) -> RangeInclusive<usize> {
        if self.is_rectangle() { 0..=self.most } else { self.reached(r) }
    }

    fn cell<W: Count>(&self, ways: &Grid<W>, r: usize, b: usize) -> Option<W> {
        let is_reached = self.reached(r).contains(&b);
        let Some(after) = r.checked_sub(1).filter(|_| is_reached).map(|r| ways.row(r)) else {
            return Some(W::from(is_reached.into()));
        };
        after.get(b).checked_mul(&from_usize(b))?.checked_add(after.get(b + 1))
    }

    /// The elements that need not open a block can each join any of the b.
    #[inline]
    fn least_bits(&self, r: usize) -> f64 {
        let (low, high) = self.reached(r).into_inner();
        let free = r - self.fewest.saturating_sub(low);
        if free == 0 || low == 0 { 0.0 } else { free as f64 * log2_falling(high, high + 1 - low) }
    }
}

impl Rolling for SetPartitionTree {
    type Row<W: Count> = Column<W>;

    fn first_row<W: Count>(&self) -> Column<W> {
        Column::first(self)
    }
}

impl LeafCounts for SetPartitionTree {
    type Table<W: Count> = LazyTable<Self, W>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, fewest, most } = *self;
        let (log2, rows) = match fewest {
            0 => (log2_bell_least(n), n as f64),
            _ => (log2_stirling2_bounds(n, most).0, (n - most) as f64),
        };
        // A column's numbers grow evenly up to the count. The only item needs none.
        let limbs = if log2 > 0.0 { rows * (log2 / 128.0 + 3.0) } else { 0.0 };
        // Ranking keeps the first column and a copy.
        admit_ranks::<W>(self, Cost { log2, work: most as f64 * limbs, bytes: 2.0 * 8.0 * limbs })?;
        Ok((if fewest == 0 { bell(n) } else { stirling2(n, most) }?, LazyTable::new()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, &blocks: &usize, remaining: usize) -> W {
        ways(&mut table.read(self), remaining, blocks).clone()
    }
}

impl Ranking for SetPartitionTree {
    /// With no table, each block that is opened takes a pass over a column.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let cells = (self.n - self.fewest) as f64 * self.most as f64 / 2.0;
        moves_by_row(cells, limbs, cells * limbs / 32.0)
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.n {
            return None;
        }
        let mut reader = table.read(self);
        if let Reader::Table(grid) = reader
            && W::MOST_BITS <= 128
            && self.is_rectangle()
        {
            // Too many blocks or too few show only at the end, and what was read until then may
            // wrap.
            let (mut rank, mut blocks) = (0u128, 0);
            let (cells, columns) = (grid.cells(), self.most + 1);
            let mut row = self.n * columns;
            for block in item {
                row -= columns;
                let (block, each) = (block.index(), cells.get(row + blocks)?);
                if block > blocks {
                    return None;
                }
                rank = rank.wrapping_add(each.low_bits().wrapping_mul(block as u128));
                blocks += usize::from(block >= blocks);
            }
            let rank = if W::MOST_BITS == 64 { W::from(rank as u64) } else { cast(rank) };
            return (self.fewest..=self.most).contains(&blocks).then_some(rank);
        }
        let mut rank = W::zero();
        let whole = is_leaf(self, item, |&blocks, remaining, block| {
            rank += from_usize::<W>(block) * ways(&mut reader, remaining - 1, blocks);
        });
        whole.then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut rank, mut reader) = (rank.clone(), table.read(self));
        build(self, item, |&blocks, remaining| {
            let each = ways(&mut reader, remaining - 1, blocks);
            let quotient = rank.checked_div(each).and_then(|quotient| quotient.to_usize());
            let block = quotient.map_or(blocks, |quotient| quotient.min(blocks));
            rank -= from_usize::<W>(block) * each;
            block
        });
    }
}

#[test]
fn a_column_gives_what_the_table_does() {
    let any = [2, 3, 7, 30].map(|n| (n, 0, n));
    let fixed = [(3, 2), (7, 2), (7, 4), (7, 6), (30, 9), (30, 28)].map(|(n, k)| (n, k, k));
    for (n, fewest, most) in any.into_iter().chain(fixed) {
        let tree = SetPartitionTree { n, fewest, most };
        crate::tests::check_rows(&tree, &LazyTable::holding(Err(tree.first_row())));
    }
}
