//! Counts partitions into any number of parts.

use core::ops::RangeInclusive;

use super::Rest;
use super::column::Column;
use crate::collections::Grid;
use crate::num::Count;
use crate::tree::{LazyTable, Reader, Recurrence, Rolling};

/// The partitions of this sum.
#[derive(Clone, Copy)]
pub(crate) struct AnyLength(pub usize);

/// The partitions of each sum into parts of at least some value. Columns count that value down from
/// just above half of the sum, from where only the sum itself is a part.
impl Recurrence for AnyLength {
    #[inline]
    fn rows(&self) -> usize {
        self.0 + 1
    }

    #[inline]
    fn band(&self, sum: usize) -> RangeInclusive<usize> {
        0..=sum / 2
    }

    /// Either the smallest part is that value, or all are above it.
    fn cell<W: Count>(&self, grid: &Grid<W>, sum: usize, column: usize) -> Option<W> {
        if column == 0 {
            return Some(W::one());
        }
        let least = sum / 2 + 1 - column;
        read(grid, sum - least, least).checked_add(grid.get(sum, column - 1))
    }
}

impl Rolling for AnyLength {
    type Row<W: Count> = Column<W>;

    fn first_row<W: Count>(&self) -> Column<W> {
        Column::first(self.0)
    }
}

/// Needs `least` ≤ `sum`, or a `sum` of 0.
pub(crate) fn read<W: Count>(grid: &Grid<W>, sum: usize, least: usize) -> &W {
    grid.get(sum, (sum / 2 + 1).saturating_sub(least))
}

impl AnyLength {
    pub fn leaves<W: Count>(self, table: &LazyTable<Self, W>, Rest { sum, least }: Rest) -> W {
        match table.read(&self) {
            Reader::Table(grid) => read(grid, sum, least).clone(),
            Reader::Row(mut column) => column.get(sum, least),
        }
    }
}
