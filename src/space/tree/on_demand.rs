//! Tables that wait until they pay.
//!
//! An item moves one way through its family's table, and each row follows from the one before. So a
//! rank can do with only the row that it is on, in far less memory and more time.

use alloc::{boxed::Box, format, sync::Arc};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use once_cell::race::OnceBox;

use super::{CountOf, Misfit, Tree};
use crate::count::{Count, check_size, hopeless};
use crate::error::{Error, check_work};
use crate::limits::{MAX_TABLE_BYTES, MAX_WORK};

/// Past this size a table does not pay for a few ranks.
const MAX_PAYING_BYTES: usize = 64 << 20;

/// A family's table of counts in `W`, and the row that can stand in for it.
pub(crate) trait Tabulate<W> {
    type Table: Send + Sync;
    type Row: Clone + Send + Sync;

    /// The table, in at most `room` bytes.
    fn tabulate(&self, room: usize) -> Result<Self::Table, Misfit>;

    /// The row for the root.
    fn first_row(&self) -> Self::Row;

    /// About how many ranks by row take as long as filling the table. After those, any table pays.
    fn reads_that_pay(&self) -> usize {
        128
    }
}

/// What one way down the tree reads its counts from.
pub(crate) enum Reader<'a, F: Tabulate<W>, W> {
    Table(&'a F::Table),
    /// Its own copy, to move.
    Row(F::Row),
}

/// The table or the first row, made when first read and shared by clones.
pub(crate) struct OnDemand<F: Tabulate<W>, W>(Arc<Slots<F::Table, F::Row>>);

struct Slots<T, R> {
    table: OnceBox<T>,
    row: OnceBox<R>,
    row_reads: AtomicUsize,
    room: usize,
}

impl<F: Tabulate<W>, W> OnDemand<F, W> {
    /// The table will never take more than `room` bytes.
    pub fn new(room: usize) -> Self {
        let (table, row) = (OnceBox::new(), OnceBox::new());
        Self(Arc::new(Slots { table, row, row_reads: 0.into(), room }))
    }

    /// With the table at once, for a family that cannot do without it.
    pub fn filled(family: &F, room: usize) -> Result<Self, Misfit> {
        let (this, table) = (Self::new(room), family.tabulate(room)?);
        this.0.table.get_or_init(|| Box::new(table));
        Ok(this)
    }

    #[inline(always)]
    pub fn read(&self, family: &F) -> Reader<'_, F, W> {
        match self.0.table.get().or_else(|| self.table_if_it_pays(family)) {
            Some(table) => Reader::Table(table),
            None => Reader::Row(self.row(family)),
        }
    }

    #[cold]
    fn table_if_it_pays(&self, family: &F) -> Option<&F::Table> {
        let Slots { table, row, row_reads, room } = &*self.0;
        let room = match row.get() {
            None => MAX_PAYING_BYTES.min(*room),
            // Only one thread makes a large table, and the others go on without it meanwhile.
            Some(_) if row_reads.fetch_add(1, Relaxed) == family.reads_that_pay() => *room,
            Some(_) => return None,
        };
        table.get_or_try_init(|| family.tabulate(room).map(Box::new)).ok()
    }

    #[cold]
    fn row(&self, family: &F) -> F::Row {
        self.0.row.get_or_init(|| Box::new(family.first_row())).clone()
    }

    #[cfg(test)]
    pub fn has_table(&self) -> bool {
        self.0.table.get().is_some()
    }
}

impl<F: Tabulate<W>, W> Clone for OnDemand<F, W> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Refuses a count of at least 2^`log2` that cannot fit in `W`, or whose ranks would each take too
/// much `work` or too many `bytes` with no table.
pub(crate) fn check_ranking<W: Count>(
    tree: &impl Tree,
    log2: f64,
    work: f64,
    bytes: f64,
) -> Result<(), Error> {
    let size = check_size::<W>(log2, CountOf(tree));
    let (limit, error) = if bytes > MAX_TABLE_BYTES as f64 {
        let what = format!("ranking the ways to have {}", tree.expected());
        ("MAX_TABLE_BYTES", Err(Error::tables_too_large(what)))
    } else if work > MAX_WORK as f64 {
        let what = format!("a rank among the ways to have {}", tree.expected());
        ("MAX_WORK", check_work(work, what))
    } else {
        return size;
    };
    match size {
        Err(Error::Overflow { .. }) => Err(hopeless::<W>(limit, CountOf(tree))),
        size => size.and(error),
    }
}
