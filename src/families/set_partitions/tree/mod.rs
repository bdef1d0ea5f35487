//! The tree of set partitions: an element joins a block that is open, or opens the next.

mod column;

use alloc::format;
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::Grid;
use crate::counting::{bell, log2_bell_least, log2_stirling2_bounds, stirling2};
use crate::num::float::log2_falling;
use crate::num::{Count, Estimate, from_usize};
use crate::tree::{
    Bounds, LazyTable, LeafCounts, Misfit, Reader, Recurrence, Rolling, Tree, admit_ranks,
};
use column::Column;

/// `n` elements in from `fewest` to `most` blocks.
#[derive(Clone, Copy)]
pub(crate) struct SetPartitionTree {
    pub n: usize,
    pub fewest: usize,
    pub most: usize,
}

impl Tree for SetPartitionTree {
    /// The number of blocks so far.
    type Node = usize;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.n, self.most)
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn children(&self, &blocks: &usize, remaining: usize) -> RangeInclusive<usize> {
        let must_open = blocks + remaining == self.fewest;
        (if must_open { blocks } else { 0 })..=blocks.min(self.most - 1)
    }

    #[inline]
    fn descend(&self, blocks: &mut usize, _: usize, block: usize) {
        *blocks += usize::from(block == *blocks);
    }
}

/// A table of up to this many cells has every column in every row, so that it is read with no
/// look at its bands.
const MAX_RECTANGLE: usize = 1 << 15;

/// ways(r, b), on one way down.
#[inline]
pub(crate) fn ways<'a, W: Count>(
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
    pub fn is_rectangle(&self) -> bool {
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
        admit_ranks::<W>(
            self,
            Estimate { log2, work: most as f64 * limbs, bytes: 2.0 * 8.0 * limbs },
        )?;
        Ok((if fewest == 0 { bell(n) } else { stirling2(n, most) }?, LazyTable::new()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, &blocks: &usize, remaining: usize) -> W {
        ways(&mut table.read(self), remaining, blocks).clone()
    }
}

impl fmt::Display for SetPartitionTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let blocks = if self.fewest == self.most {
            format!("{} blocks", self.most)
        } else {
            "blocks".into()
        };
        write!(f, "{} elements in {blocks} that are numbered by first use", self.n)
    }
}
