//! What an expert would write for one family: a recursive or textbook loop and a plain table, on
//! fixed-size words, with no checks.

mod arranging;
mod choosing;
mod splitting;

pub use arranging::*;
pub use choosing::*;
pub use splitting::*;

pub trait ByHand: 'static {
    /// The names of the methods behind `list`, `unrank` and `rank`.
    const METHODS: [&'static str; 3];

    fn list(&self, visit: &mut impl FnMut(&[usize]));

    /// Writes the item at the front of `item`, which is long enough, and returns its length.
    fn unrank(&self, rank: u64, item: &mut [usize]) -> usize;

    fn rank(&self, item: &[usize]) -> u64;
}

/// Numbers by row and column, in one block.
pub struct Table<W = u64> {
    columns: usize,
    cells: Vec<W>,
}

impl<W: Clone + Default> Table<W> {
    /// `cell` may read the cells before it.
    pub fn new(rows: usize, columns: usize, cell: impl Fn(&Self, usize, usize) -> W) -> Self {
        let mut table = Self { columns, cells: vec![W::default(); rows * columns] };
        for i in 0..rows * columns {
            table.cells[i] = cell(&table, i / columns, i % columns);
        }
        table
    }
}

impl<W> std::ops::Index<(usize, usize)> for Table<W> {
    type Output = W;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &W {
        &self.cells[row * self.columns + column]
    }
}

/// C(n, k) at (k, n). Entries that no rank needs may wrap.
pub fn pascal(n: usize, k: usize) -> Table {
    Table::new(k + 1, n + 1, |c: &Table, k, n| match (k, n) {
        (0, _) => 1,
        (_, 0) => 0,
        _ => c[(k, n - 1)].wrapping_add(c[(k - 1, n - 1)]),
    })
}

/// The positions of the set bits.
#[inline]
fn bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lowest)
    })
}
