//! Tables of leaf counts, and the single row that can stand in for a large one.
//!
//! An item moves one way through its family's table, and each row follows from the one before. So a
//! rank can do with only the row that it is on, in far less memory and more time. A table is then
//! only a speed-up, and is built only while it is small.

use alloc::sync::Arc;
use core::ops::RangeInclusive;

use super::shape::{CountOf, Tree};
use crate::collections::{Grid, Once};
use crate::error::Error;
use crate::limits::{Account, Refusal};
use crate::num::{Count, Estimate, paid_copy};

/// The most bytes in a table that is only a speed-up. It fills in a few tenths of a second.
const MAX_OPTIONAL_BYTES: usize = 64 << 20;

/// Why there is no table in some type.
#[derive(Clone, Debug)]
pub(crate) enum Misfit {
    /// The count does not fit. This is what it would cost as a big number, if that is known.
    Overflow(Option<Estimate>),
    /// There is no memory for the table.
    NoRoom(Refusal),
    /// A formula refused, in its own words.
    Refused(Error),
}

impl Misfit {
    pub const OVERFLOW: Self = Self::Overflow(None);

    /// An overflow, where big numbers are known to be within the limits.
    pub const OVERFLOW_WITHIN_LIMITS: Self = Self::Overflow(Some(Estimate::NOTHING));
}

impl From<Error> for Misfit {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<Refusal> for Misfit {
    fn from(cause: Refusal) -> Self {
        Self::NoRoom(cause)
    }
}

/// Refuses a family whose count cannot fit in `W`, or whose ranks would each `cost` too much with
/// no table.
pub(crate) fn admit_ranks<W: Count>(tree: &impl Tree, cost: Estimate) -> Result<(), Error> {
    cost.admit_task::<W>(&CountOf(tree), &format_args!("a rank among the ways to have {tree}"))
}

/// The `moves` of an unrank by rows, if a table of these `cells` is surely too large to be built for
/// a count of these `limbs`. Otherwise 0.
pub(crate) fn moves_by_row(cells: f64, limbs: f64, moves: f64) -> f64 {
    if limbs > 2.0 && cells * (24.0 + 2.0 * limbs) > MAX_OPTIONAL_BYTES as f64 {
        moves
    } else {
        0.0
    }
}

/// A table of counts in which each cell follows from earlier ones.
pub(crate) trait Recurrence {
    fn rows(&self) -> usize;

    /// The columns that a row has.
    fn band(&self, row: usize) -> RangeInclusive<usize>;

    /// A cell, from the rows above it and the cells to its left, or `None` on overflow.
    fn cell<W: Count>(&self, grid: &Grid<W>, row: usize, column: usize) -> Option<W>;

    /// A lower bound on the bits in all of a row's numbers. It saves filling a table in vain.
    fn least_bits(&self, _row: usize) -> f64 {
        0.0
    }

    /// The number of cells, and a lower bound on the table's bytes. It stops past `most` bytes.
    fn size<W: Count>(&self, most: usize) -> (usize, usize) {
        let mut cells = 0usize;
        let mut bytes = self.rows().saturating_mul(Grid::<W>::BYTES_PER_ROW);
        for row in 0..self.rows() {
            if bytes > most || cells > Grid::<W>::MAX_CELLS {
                break;
            }
            let width = self.band(row).size_hint().0;
            cells = cells.saturating_add(width);
            bytes = bytes.saturating_add(width.saturating_mul(size_of::<W>()));
            if W::MOST_BITS > 128 {
                // A number of one limb needs no heap.
                let on_heap = (self.least_bits(row) - 64.0 * width as f64) / 8.0;
                bytes = bytes.saturating_add(on_heap as usize);
            }
        }
        (cells, bytes)
    }

    /// Fills the table, from this `account`. Big numbers are paid for as they are made.
    fn fill_grid<W: Count>(&self, mut account: Account) -> Result<Grid<W>, Misfit> {
        let (cells, bytes) = self.size::<W>(account.unspent());
        account.foresee(0.0, bytes as f64)?;
        let mut grid = Grid::<W>::with_capacity(self.rows(), cells, &mut account)?;
        for row in 0..self.rows() {
            grid.start_row(*self.band(row).start());
            for column in self.band(row) {
                let value = self.cell(&grid, row, column).ok_or(Misfit::OVERFLOW)?;
                grid.push(paid_copy(&value, &mut account)?);
            }
        }
        Ok(grid)
    }
}

/// A recurrence that can also be read with only one row in memory.
pub(crate) trait Rolling: Recurrence {
    type Row<W: Count>: Clone + Send + Sync;

    /// The row for the root.
    fn first_row<W: Count>(&self) -> Self::Row<W>;
}

/// What one way down the tree reads its counts from.
pub(crate) enum Reader<'a, R: Rolling, W: Count> {
    Table(&'a Grid<W>),
    /// Its own copy, to move.
    Row(R::Row<W>),
}

/// The table if it is small and there is memory for it, and otherwise the first row. It is made
/// when first read, and shared by clones.
pub(crate) struct LazyTable<R: Rolling, W: Count>(Arc<Once<GridOrRow<R, W>>>);

type GridOrRow<R, W> = Result<Grid<W>, <R as Rolling>::Row<W>>;

impl<R: Rolling, W: Count> LazyTable<R, W> {
    pub fn new() -> Self {
        Self(Arc::new(Once::new()))
    }

    /// With its table, or the row that stands in for it, already made.
    pub fn holding(table: GridOrRow<R, W>) -> Self {
        let this = Self::new();
        this.0.get_or_init(|| table);
        this
    }

    /// For a family whose count is read from its table. A rank costs `by_row` with no table, which
    /// includes a lower bound on the size of the count.
    ///
    /// Rows are of big numbers, and so no smaller than a table of words. Where they are no help or
    /// would pass a limit, the table is needed, and may take all of the limit on memory.
    pub fn for_count(recurrence: &R, by_row: Estimate) -> Result<Self, Misfit> {
        let as_big = || Self::cost_as_big(recurrence, by_row);
        if by_row.surely_overflows::<W>() {
            return Err(Misfit::Overflow(as_big()));
        }
        if W::MOST_BITS > 128 && by_row.is_affordable() {
            Account::new().take(by_row.bytes as usize)?;
            return Ok(Self::new());
        }
        match recurrence.fill_grid(Account::new()) {
            Err(Misfit::Overflow(_)) => Err(Misfit::Overflow(as_big())),
            table => Ok(Self::holding(Ok(table?))),
        }
    }

    /// What a count that overflows would cost as a big number, so that its error can say whether
    /// `BigUint` would work. It is `None` where only filling the table would tell.
    fn cost_as_big(recurrence: &R, by_row: Estimate) -> Option<Estimate> {
        let surely_works = by_row.is_affordable();
        if surely_works {
            return Some(by_row);
        }
        // The table is needed. Its size is a lower bound, which can only show that it would fail.
        let (_, least_bytes) = recurrence.size::<num_bigint::BigUint>(Account::new().unspent());
        let by_table = Estimate { bytes: least_bytes as f64, ..Estimate::bits(by_row.log2) };
        let surely_fails = !by_table.is_affordable();
        surely_fails.then_some(by_table)
    }

    #[inline]
    pub fn read(&self, recurrence: &R) -> Reader<'_, R, W> {
        let make = || {
            recurrence
                .fill_grid(Account::of_bytes(MAX_OPTIONAL_BYTES))
                .map_err(|_| recurrence.first_row())
        };
        match self.0.get_or_init(make) {
            Ok(grid) => Reader::Table(grid),
            Err(row) => Reader::Row(copy_row(row)),
        }
    }
}

/// Out of line, so that a read of a table stays a few instructions.
#[cold]
fn copy_row<T: Clone>(row: &T) -> T {
    row.clone()
}

impl<R: Rolling, W: Count> Clone for LazyTable<R, W> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
