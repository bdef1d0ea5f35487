//! The terms of a few digits, from columns of Pascal's triangle that the whole process shares.
//!
//! A rank is one look-up for each digit, and so is quickest from the plainest table. A guide has the
//! same numbers, but behind a pointer and a length for each digit. Here a column's place and length
//! are constants, so a look-up is one instruction, and needs no bounds check.

use alloc::boxed::Box;

use super::formula;
use super::shared::{LARGE_N, LARGEST_N, MEDIUM_N};
use super::terms::Terms;
use crate::collections::Once;

/// The terms of the last two digits are as quick to work out as to look up.
const FIRST_COLUMN: usize = 3;

/// The most digits that any of the tables serves.
pub(super) const MAX_K: usize = 11;

/// C(c, j) for each c below `LEN`, in `COLUMNS` columns from the first. It is 0 where it does not fit.
struct Table<const LEN: usize, const COLUMNS: usize>(Once<Box<[u64]>>);

// Each has a column for every k ≤ 11 whose count fits with some n that no earlier table reaches.
static MEDIUM: Table<{ MEDIUM_N + 1 }, 9> = Table(Once::new());
static LARGE: Table<{ LARGE_N + 1 }, 5> = Table(Once::new());
static LARGEST: Table<{ LARGEST_N + 1 }, 3> = Table(Once::new());

/// C(n, k) for 3 ≤ k ≤ n, if a table has it.
#[inline(always)]
pub(super) fn count(n: usize, k: usize) -> Option<u64> {
    if n <= MEDIUM_N {
        MEDIUM.count(n, k)
    } else if n <= LARGE_N {
        LARGE.count(n, k)
    } else if n <= LARGEST_N {
        LARGEST.count(n, k)
    } else {
        None
    }
}

/// Reads the last `k` digits, which are below `n`, and adds up their terms. A table has C(n, k).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn value(
    n: usize,
    k: usize,
    terms: &mut Terms<impl Iterator<Item = usize>>,
) -> Option<u64> {
    let leading = if n <= MEDIUM_N {
        MEDIUM.value(k, terms)
    } else if n <= LARGE_N {
        LARGE.value(k, terms)
    } else if n <= LARGEST_N {
        LARGEST.value(k, terms)
    } else {
        None
    };
    Some(leading? + formula::value::<{ FIRST_COLUMN - 1 }>(terms)?)
}

impl<const LEN: usize, const COLUMNS: usize> Table<LEN, COLUMNS> {
    /// The columns for `k` digits, from the first.
    #[inline(always)]
    fn columns(&self, k: usize) -> Option<&[[u64; LEN]]> {
        let len = Some(k + 1 - FIRST_COLUMN).filter(|&len| len <= COLUMNS)?;
        let cells = self.0.get_or_init(|| build(LEN, COLUMNS));
        Some(cells.get(..len * LEN)?.as_chunks().0)
    }

    #[inline(always)]
    fn count(&self, n: usize, k: usize) -> Option<u64> {
        Some(self.columns(k)?.last()?[n]).filter(|&count| count > 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&self, k: usize, terms: &mut Terms<impl Iterator<Item = usize>>) -> Option<u64> {
        terms.add(self.columns(k)?.iter().rev(), |column, c| column.get(c).copied())
    }
}

/// So many `columns` of `len` cells, one after another.
#[cold]
fn build(len: usize, columns: usize) -> Box<[u64]> {
    let mut cells = alloc::vec![0; len * columns];
    // Row c of the triangle. It is `None` where a number does not fit.
    let mut row = [Some(0u64); MAX_K + 1];
    row[0] = Some(1);
    for c in 0..len {
        for (column, binomial) in row[FIRST_COLUMN..][..columns].iter().enumerate() {
            cells[column * len + c] = binomial.unwrap_or(0);
        }
        for j in (1..row.len()).rev() {
            row[j] = row[j].zip(row[j - 1]).and_then(|(above, before)| above.checked_add(before));
        }
    }
    cells.into()
}
