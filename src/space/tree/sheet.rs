//! A small table of words, whole and in one block, for the loops in which every instruction counts.

use alloc::{sync::Arc, vec::Vec};

use crate::count::Count;

/// The most cells. A sheet stays within a core's cache, and is quick to fill.
const MAX_CELLS: usize = 1 << 15;

/// The number in a row and column is at `row * columns + column`.
#[derive(Clone)]
pub(crate) struct Sheet<W> {
    pub columns: usize,
    pub cells: Arc<[W]>,
}

impl<W: Count> Sheet<W> {
    /// Fills the sheet row by row, unless it would not be small. `cell` gets the cells so far.
    pub fn new(
        rows: usize,
        columns: usize,
        cell: impl Fn(&[W], usize, usize) -> W,
    ) -> Option<Self> {
        let len =
            rows.checked_mul(columns).filter(|&len| len <= MAX_CELLS && W::MOST_BITS <= 128)?;
        let mut cells = Vec::with_capacity(len);
        for row in 0..rows {
            (0..columns).for_each(|column| cells.push(cell(&cells, row, column)));
        }
        Some(Self { columns, cells: cells.into() })
    }
}
