//! The table behind a counting rule: rows that each hold one band of columns.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::Misfit;
use crate::count::{Count, bytes_per_number};
use crate::limits::MAX_TABLE_BYTES;

/// Numbers by row and column. Outside a row's band they are 0.
pub(crate) struct Grid<W> {
    bands: Vec<Band>,
    cells: Vec<W>,
    zero: W,
}

#[derive(Clone, Copy)]
struct Band {
    first_column: usize,
    first_cell: u32,
    len: u32,
}

/// One row of a [`Grid`].
pub(crate) struct Row<'a, W> {
    first_column: usize,
    cells: &'a [W],
    zero: &'a W,
}

impl<W: Count> Grid<W> {
    /// Fills the grid row by row, left to right, in at most `room` bytes. `cell` may read the cells
    /// before it, and returns `None` on overflow.
    ///
    /// Big numbers are counted against the room as they are made. `least_bits`, a lower bound on
    /// the bits in a row's numbers, refuses sooner what surely cannot fit.
    pub fn new(
        room: usize,
        rows: usize,
        band: impl Fn(usize) -> RangeInclusive<usize>,
        least_bits: impl Fn(usize) -> f64,
        cell: impl Fn(&Self, usize, usize) -> Option<W>,
    ) -> Result<Self, Misfit> {
        let width = |row| band(row).size_hint().0;
        let (mut cells, mut bytes, mut on_heap) =
            (0usize, rows.saturating_mul(size_of::<Band>()), 0usize);
        for row in 0..rows {
            if bytes.saturating_add(on_heap) > MAX_TABLE_BYTES {
                break;
            }
            cells = cells.saturating_add(width(row));
            bytes = bytes.saturating_add(width(row).saturating_mul(size_of::<W>()));
            if W::MOST_BITS > 128 {
                // A number of one limb needs no heap.
                let heap_bits = least_bits(row) - 64.0 * width(row) as f64;
                on_heap = on_heap.saturating_add((heap_bits / 8.0) as usize);
            }
        }
        if bytes.saturating_add(on_heap) > room {
            return Err(Misfit::Needs(bytes.saturating_add(on_heap)));
        }

        let mut grid = Self { bands: Vec::new(), cells: Vec::new(), zero: W::zero() };
        let reserved = grid.bands.try_reserve_exact(rows).and(grid.cells.try_reserve_exact(cells));
        reserved.map_err(|_| Misfit::Needs(bytes))?;
        for row in 0..rows {
            let (first_cell, first_column) = (grid.cells.len() as u32, *band(row).start());
            grid.bands.push(Band { first_column, first_cell, len: 0 });
            for column in band(row) {
                let mut value = cell(&grid, row, column).ok_or(Misfit::Overflow)?;
                if W::MOST_BITS > 128 {
                    // A clone has no spare capacity.
                    value = value.clone();
                    bytes += bytes_per_number::<W>(value.bit_len()) - size_of::<W>();
                    if bytes > room {
                        return Err(Misfit::Needs(bytes));
                    }
                }
                grid.cells.push(value);
                grid.bands[row].len += 1;
            }
        }
        Ok(grid)
    }

    #[inline]
    pub fn row(&self, row: usize) -> Row<'_, W> {
        let Band { first_column, first_cell, len } = self.bands[row];
        let cells = &self.cells[first_cell as usize..first_cell as usize + len as usize];
        Row { first_column, cells, zero: &self.zero }
    }

    /// All the rows' bands, end to end.
    #[inline]
    pub fn cells(&self) -> &[W] {
        &self.cells
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> &W {
        self.row(row).get(column)
    }
}

impl<'a, W> Row<'a, W> {
    #[inline]
    pub fn get(&self, column: usize) -> &'a W {
        self.cells.get(column.wrapping_sub(self.first_column)).unwrap_or(self.zero)
    }

    /// The last cell that is not past `column`, for rows of running totals.
    #[inline]
    pub fn get_up_to(&self, column: usize) -> &'a W {
        self.get(column.min(self.first_column + (self.cells.len() - 1)))
    }
}
