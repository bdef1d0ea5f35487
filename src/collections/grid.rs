//! A table whose rows each hold one band of columns.

use crate::limits::{Account, Refusal};
use alloc::vec::Vec;

/// Values by row and column, filled row by row. Outside a row's band they are the default, 0.
pub(crate) struct Grid<T> {
    bands: Vec<Band>,
    cells: Vec<T>,
    zero: T,
}

#[derive(Clone, Copy)]
struct Band {
    first_column: usize,
    first_cell: u32,
    len: u32,
}

/// One row of a [`Grid`].
pub(crate) struct Row<'a, T> {
    first_column: usize,
    cells: &'a [T],
    zero: &'a T,
}

impl<T: Default> Grid<T> {
    pub const BYTES_PER_ROW: usize = size_of::<Band>();
    pub const MAX_CELLS: usize = u32::MAX as usize;

    pub fn with_capacity(
        rows: usize,
        cells: usize,
        account: &mut Account,
    ) -> Result<Self, Refusal> {
        if cells > Self::MAX_CELLS {
            return Err(Refusal::Index);
        }
        Ok(Self { bands: account.vec(rows)?, cells: account.vec(cells)?, zero: T::default() })
    }

    pub fn start_row(&mut self, first_column: usize) {
        self.bands.push(Band { first_column, first_cell: self.cells.len() as u32, len: 0 });
    }

    /// Adds a cell to the last row.
    #[inline]
    pub fn push(&mut self, value: T) {
        self.cells.push(value);
        self.bands.last_mut().expect("a row was started").len += 1;
    }

    #[inline]
    pub fn row(&self, row: usize) -> Row<'_, T> {
        let Band { first_column, first_cell, len } = self.bands[row];
        let cells = &self.cells[first_cell as usize..first_cell as usize + len as usize];
        Row { first_column, cells, zero: &self.zero }
    }

    /// All the rows' bands, end to end, for loops that work out their own index.
    #[inline]
    pub fn cells(&self) -> &[T] {
        &self.cells
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> &T {
        self.row(row).get(column)
    }
}

impl<'a, T> Row<'a, T> {
    #[inline]
    pub fn get(&self, column: usize) -> &'a T {
        self.cells.get(column.wrapping_sub(self.first_column)).unwrap_or(self.zero)
    }

    /// The last cell that is not past `column`, for rows of running totals.
    #[inline]
    pub fn get_up_to(&self, column: usize) -> &'a T {
        self.get(column.min(self.first_column + (self.cells.len() - 1)))
    }
}
