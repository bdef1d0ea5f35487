//! Columns of Pascal's triangle that the whole process shares.
//!
//! A rank is one look-up for each digit, and so is quickest from the plainest table: one block of
//! memory, with C(c, j) for rising c in each column j. There are two shapes.
//!
//! - A *square* has every column up to a small n. It serves any k, on either side of n / 2.
//! - A *strip* has a few columns up to a larger n: those for every k ≤ n / 2 whose count fits.
//!
//! A cell is 0 where its binomial does not fit. No item of a space whose count fits reads such a cell.

use alloc::{boxed::Box, vec};

use super::shared::{LARGE_N, LARGEST_N, MEDIUM_N, SMALL_N};
use crate::binomial::Pascal;
use crate::collections::Once;
use crate::num::Word;

/// The most digits that a narrow strip serves.
pub(super) const MAX_NARROW_K: usize = 11;

/// Up to here, both the digits of a `u128` and their gaps may be many, so its columns should be short.
const WIDE_SMALL_N: usize = 160;

/// The ends of the two longest wide strips. The second has fewer columns than would fit, since a
/// table of much over 5 MiB takes too long to build, and stays in no cache.
const LONGER_N: usize = 2 << 14;
const LONGEST_N: usize = 3 << 14;

/// C(c, j) for each c up to `N`, and each j from 1 to `LAST`.
struct Table<W, const N: usize, const LAST: usize>(Once<Box<[W]>>);

type Square<W, const N: usize> = Table<W, N, N>;

static TINY: Square<u64, 32> = Table(Once::new());
static SMALLER: Square<u64, { u64::LAST_ROW }> = Table(Once::new());
static SMALL: Square<u64, SMALL_N> = Table(Once::new());
static MEDIUM: Table<u64, MEDIUM_N, MAX_NARROW_K> = Table(Once::new());
static LARGE: Table<u64, LARGE_N, 7> = Table(Once::new());
static LARGEST: Table<u64, LARGEST_N, 5> = Table(Once::new());

static WIDE_SMALLER: Square<u128, { u128::LAST_ROW }> = Table(Once::new());
static WIDE_SMALL: Square<u128, WIDE_SMALL_N> = Table(Once::new());
// Columns of 257 would lie almost exactly a page apart, and so compete for a few sets of the cache.
static WIDE_PADDED: Table<u128, { SMALL_N + 24 }, SMALL_N> = Table(Once::new());
static WIDE_MEDIUM: Table<u128, MEDIUM_N, 29> = Table(Once::new());
static WIDE_LARGE: Table<u128, LARGE_N, 18> = Table(Once::new());
static WIDE_LARGEST: Table<u128, LARGEST_N, 13> = Table(Once::new());
static WIDE_LONGER: Table<u128, LONGER_N, 10> = Table(Once::new());
static WIDE_LONGEST: Table<u128, LONGEST_N, 6> = Table(Once::new());

/// The square that reaches `n`, which is at most [`SMALL_N`].
#[inline(always)]
pub(super) fn narrow_square(n: usize) -> Columns<u64> {
    match n {
        ..=32 => TINY.columns(),
        _ if n <= u64::LAST_ROW => SMALLER.columns(),
        _ => SMALL.columns(),
    }
}

/// As [`narrow_square`].
#[inline(always)]
pub(super) fn wide_square(n: usize) -> Columns<u128> {
    match n {
        _ if n <= u128::LAST_ROW => WIDE_SMALLER.columns(),
        ..=WIDE_SMALL_N => WIDE_SMALL.columns(),
        _ => WIDE_PADDED.columns(),
    }
}

/// Gives `read` the strip that has `k` digits below `n`, if there is one.
///
/// Each strip gets a copy of `read`, in which a column's place and length are constants. A look-up
/// is then one instruction, and needs no bounds check.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn with_narrow_strip<T>(
    n: usize,
    k: usize,
    read: impl FnOnce(Columns<u64>) -> Option<T>,
) -> Option<T> {
    match n {
        ..=MEDIUM_N => read(MEDIUM.having(k)?),
        _ if n <= LARGE_N => read(LARGE.having(k)?),
        _ if n <= LARGEST_N => read(LARGEST.having(k)?),
        _ => None,
    }
}

/// The smallest narrow table that has `k` digits below `n`, if there is one.
#[inline(always)]
pub(crate) fn narrow(n: usize, k: usize) -> Option<Columns<u64>> {
    if n <= u64::LAST_ROW || (n <= SMALL_N && k > MAX_NARROW_K) {
        return Some(narrow_square(n));
    }
    with_narrow_strip(n, k, Some)
}

/// The wide table that has `k` digits below `n`, if there is one.
#[inline(always)]
pub(crate) fn wide(n: usize, k: usize) -> Option<Columns<u128>> {
    match n {
        ..=SMALL_N => (k <= n).then(|| wide_square(n)),
        _ if n <= MEDIUM_N => WIDE_MEDIUM.having(k),
        _ if n <= LARGE_N => WIDE_LARGE.having(k),
        _ if n <= LARGEST_N => WIDE_LARGEST.having(k),
        _ if n <= LONGER_N => WIDE_LONGER.having(k),
        _ if n <= LONGEST_N => WIDE_LONGEST.having(k),
        _ => None,
    }
}

impl<W: Word, const N: usize, const LAST: usize> Table<W, N, LAST> {
    #[inline(always)]
    fn columns(&'static self) -> Columns<W> {
        let cells = self.0.get_or_init(|| build(N + 1, LAST));
        Columns { cells: &cells[..(N + 1) * LAST], len: N + 1 }
    }

    #[inline(always)]
    fn having(&'static self, k: usize) -> Option<Columns<W>> {
        if (1..=LAST).contains(&k) { Some(self.columns()) } else { None }
    }
}

/// The columns from 1 to `last`, one after another, each of `len` cells.
#[cold]
fn build<W: Word>(len: usize, last: usize) -> Box<[W]> {
    let mut cells = vec![W::zero(); len * last];
    let ones = vec![W::one(); len];
    // The column before, as far as its binomials fit.
    let mut before = &ones[..];
    for column in cells.chunks_exact_mut(len) {
        // By Pascal's rule, a cell is the one above it plus the one that is above in the column before.
        let mut filled = 1;
        while filled < len
            && let Some(sum) =
                before.get(filled - 1).and_then(|b| b.checked_add(&column[filled - 1]))
        {
            column[filled] = sum;
            filled += 1;
        }
        before = &column[..filled];
    }
    cells.into()
}

/// A table that has been built.
#[derive(Clone, Copy)]
pub(crate) struct Columns<W: 'static> {
    pub cells: &'static [W],
    /// The cells in a column.
    pub len: usize,
}

impl<W: Word> Columns<W> {
    /// It has no column.
    pub const NONE: Self = Self { cells: &[], len: 0 };

    /// Where C(c, j) is, for a c below the length of a column. It is past the cells unless there is
    /// a column `j`.
    #[inline(always)]
    pub fn index(self, c: usize, j: usize) -> usize {
        j.wrapping_sub(1).wrapping_mul(self.len).wrapping_add(c)
    }

    /// Column `j`, which the table has.
    #[inline(always)]
    pub fn column(self, j: usize) -> &'static [W] {
        &self.cells[self.index(0, j)..][..self.len]
    }

    /// C(n, k), if the table has it and it is not 0.
    #[inline(always)]
    pub fn count(self, n: usize, k: usize) -> Option<W> {
        self.cells.get(self.index(n, k)).copied().filter(|count| !count.is_zero())
    }

    /// The number with these `k` digits, unless they do not strictly decrease from below `n`. The
    /// table has a column for each.
    #[inline(always)]
    pub(super) fn value(
        self,
        n: usize,
        k: usize,
        digits: impl Iterator<Item = usize>,
    ) -> Option<W> {
        let mut sum = W::zero();
        let mut above = n;
        let mut column = self.index(0, k);
        for c in digits {
            if c >= above {
                return None;
            }
            sum = sum.wrapping_add(self.cells.get(column + c)?);
            above = c;
            column = column.wrapping_sub(self.len);
        }
        Some(sum)
    }
}

#[test]
fn each_strip_has_every_k_whose_count_fits_with_its_least_n() {
    use crate::binomial::word;

    for n in [SMALL_N + 1, MEDIUM_N + 1, LARGE_N + 1, LARGEST_N + 1] {
        for k in (5..).take_while(|&k| word::<u128>(n, k).is_some()) {
            assert_eq!(wide(n, k).and_then(|strip| strip.count(n, k)), word(n, k), "C({n}, {k})");
            assert_eq!(
                with_narrow_strip(n, k, |strip| strip.count(n, k)),
                word(n, k),
                "C({n}, {k})"
            );
        }
    }
}
