//! The table behind a counting rule: rows that each hold one band of columns.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::Misfit;
use crate::count::{Count, bytes_per_number};
use crate::limits::MAX_TABLE_BYTES;

/// Numbers by row and column. Outside a row's band they are 0.
pub(crate) struct Grid<W> {
    rows: Vec<Row>,
    cells: Vec<W>,
    zero: W,
}

struct Row {
    first_column: usize,
    first_cell: u32,
    len: u32,
}

impl<W: Count> Grid<W> {
    /// Fills the grid row by row, left to right. `cell` may read the cells before it, and returns
    /// `None` on overflow. No number is above 2^`log2_bound`.
    pub fn new(
        rows: usize,
        log2_bound: f64,
        band: impl Fn(usize) -> RangeInclusive<usize>,
        cell: impl Fn(&Self, usize, usize) -> Option<W>,
    ) -> Result<Self, Misfit> {
        let width = |row| band(row).size_hint().0;
        let room = MAX_TABLE_BYTES.checked_sub(rows.saturating_mul(size_of::<Row>()));
        let most_cells = room.ok_or(Misfit::TooLarge)? / bytes_per_number::<W>(log2_bound);
        let cells = (0..rows)
            .try_fold(0, |cells, row| {
                width(row).checked_add(cells).filter(|&sum| sum <= most_cells)
            })
            .ok_or(Misfit::TooLarge)?;

        let mut grid = Self { rows: Vec::new(), cells: Vec::new(), zero: W::zero() };
        let reserved = grid.rows.try_reserve_exact(rows).and(grid.cells.try_reserve_exact(cells));
        reserved.map_err(|_| Misfit::TooLarge)?;
        for row in 0..rows {
            let (first_cell, len) = (grid.cells.len() as u32, width(row) as u32);
            grid.rows.push(Row { first_column: *band(row).start(), first_cell, len });
            for column in band(row) {
                let value = cell(&grid, row, column).ok_or(Misfit::Overflow)?;
                grid.cells.push(value);
            }
        }
        Ok(grid)
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> &W {
        let Row { first_column, first_cell, len } = self.rows[row];
        match column.checked_sub(first_column) {
            Some(i) if i < len as usize => &self.cells[first_cell as usize + i],
            _ => &self.zero,
        }
    }

    /// The last cell of a row that is not past `column`, for rows of running totals.
    #[inline]
    pub fn get_up_to(&self, row: usize, column: usize) -> &W {
        let Row { first_column, len, .. } = self.rows[row];
        self.get(row, column.min(first_column + (len as usize - 1)))
    }
}
