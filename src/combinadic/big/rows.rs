//! Counts of a few words: Pascal's triangle in one flat table of limbs.
//!
//! With j digits left, the next is one of the n − k + 1 values from j − 1 up, so row j holds just
//! their binomials: its *cell* i is C(j − 1 + i, j). A rank is a sum of one cell from each row.
//!
//! To unrank, each cell is also kept as a float, and the search for a digit reads only those. The
//! cell that it finds is then subtracted exactly, which the next search need not wait for. Digits
//! that decrease and whose cells add up to the number are the right ones, so one exact test at the
//! end decides. It fails only for a number very near a border, which is left to the other methods.

use alloc::vec::Vec;
use core::iter::repeat_n;

use num_bigint::BigUint;

use crate::num::big::from_limbs;
use crate::num::float::log2_choose;

/// The most limbs in a count. A float holds any such number.
const MAX_LIMBS: usize = 15;

/// The guess at what is left is made afresh once it has shrunk by this factor, and so lost as many
/// of its leading bits.
const MAX_SHRINK: f64 = (1u64 << 38) as f64;

pub(super) struct Rows {
    /// From j = 1 up.
    rows: Vec<Row>,
    /// How many cells a search passes at a time: a power of 4 that is mostly past the next digit.
    window: usize,
}

struct Row {
    /// The limbs in each cell. They hold any number that has this many digits.
    width: usize,
    cells: Vec<u64>,
    /// The cells roughly, after a window of zeros. They are kept as their bits, which compare as
    /// positive floats do, and sooner.
    floats: Vec<u64>,
}

impl Row {
    #[inline]
    fn cell(&self, i: usize) -> &[u64] {
        &self.cells[i * self.width..][..self.width]
    }

    /// Row `j` of `len` cells, from the row `before` it. By Pascal's rule, a cell is the one before
    /// it plus the one in that row.
    fn new(j: usize, len: usize, window: usize, before: Option<&Self>) -> Self {
        let width = width(len - 1, j);
        let sum = &mut [0; MAX_LIMBS][..width];
        let mut cells = Vec::with_capacity(len * width);
        cells.extend_from_slice(sum);
        for i in 1..len {
            add(sum, before.map_or(&[1], |before| before.cell(i)));
            cells.extend_from_slice(sum);
        }
        let floats = cells.chunks_exact(width).map(|cell| approximate(cell).to_bits());
        Self { width, floats: repeat_n(0, window).chain(floats).collect(), cells }
    }

    /// The last cell up to `i` whose float is at most `guess`. Within its window, three
    /// comparisons at a time find the right quarter, with no branch to mispredict.
    #[inline(always)]
    fn last_within(&self, mut i: usize, window: usize, guess: f64) -> usize {
        let above = |place: usize| self.floats[place] > guess.to_bits();
        while above(i + 1) {
            i -= window;
        }
        let mut place = i + 1;
        let mut quarter = window / 4;
        while quarter > 0 {
            place += quarter * (1..4).filter(|q| !above(place + q * quarter)).count();
            quarter /= 4;
        }
        place - window
    }
}

/// Enough limbs for C(`spare` + j, j). An estimate serves, since it errs only on the high side.
#[inline]
fn width(spare: usize, j: usize) -> usize {
    (log2_choose(spare + j, j) + 1.0) as usize / 64 + 1
}

impl Rows {
    /// Whether the rows for k ≤ n / 2 would stay within `bytes`.
    #[inline]
    pub fn fit(n: usize, k: usize, bytes: usize) -> bool {
        // A row's window of zeros is no longer than its cells.
        let column = || (1..=k).map(|j| (width(n - k, j) + 2) * size_of::<u64>()).sum::<usize>();
        width(n - k, k) <= MAX_LIMBS && column().saturating_mul(n - k + 1) <= bytes
    }

    #[inline]
    pub fn new(n: usize, k: usize) -> Self {
        // Digits are about n / k apart. This is the first power of 4 above that.
        let window = 4usize.pow((n / k).ilog(4) + 1);
        let mut rows = Vec::with_capacity(k);
        for j in 1..=k {
            rows.push(Row::new(j, n - k + 1, window, rows.last()));
        }
        Self { rows, window }
    }

    /// Writes the digits of `x` < C(n, k), largest first. Returns false if they are wrong.
    pub fn digits(&self, x: &BigUint, digits: &mut [usize]) -> bool {
        let mut rest = [0; MAX_LIMBS];
        for (limb, value) in rest.iter_mut().zip(x.iter_u64_digits()) {
            *limb = value;
        }
        let mut i = self.rows[0].floats.len() - self.window - 1;
        let mut borrowed = false;
        let mut guess = 0.0;
        let mut least_trusted = 1.0;
        for (digit, (below, row)) in digits.iter_mut().zip(self.rows.iter().enumerate().rev()) {
            let rest = &mut rest[..row.width];
            if guess < least_trusted {
                guess = approximate(rest);
                least_trusted = guess / MAX_SHRINK;
            }
            i = row.last_within(i, self.window, guess);
            guess -= f64::from_bits(row.floats[self.window + i]);
            borrowed |= subtract(rest, row.cell(i));
            *digit = below + i;
        }
        !borrowed && rest == [0; MAX_LIMBS]
    }

    /// The number with these k digits, which strictly decrease from below n.
    pub fn value(&self, digits: &[usize]) -> BigUint {
        // The carries are passed on once, at the end.
        let mut columns = [0u128; MAX_LIMBS];
        for (digit, (below, row)) in digits.iter().zip(self.rows.iter().enumerate().rev()) {
            let limbs = columns.iter_mut().zip(row.cell(digit - below));
            limbs.for_each(|(column, &limb)| *column += u128::from(limb));
        }
        let mut carried = 0;
        let limbs = columns.map(|column| {
            carried = (carried >> 64) + column;
            carried as u64
        });
        from_limbs(&limbs[..self.rows[digits.len() - 1].width])
    }
}

#[inline]
fn approximate(limbs: &[u64]) -> f64 {
    limbs.iter().rfold(0.0, |higher, &limb| higher * (1u128 << 64) as f64 + limb as f64)
}

/// Adds `term`, which may be shorter, modulo the size of `sum`.
fn add(sum: &mut [u64], term: &[u64]) {
    let mut carried = 0;
    for (i, limb) in sum.iter_mut().enumerate() {
        carried = (carried >> 64) + u128::from(*limb) + u128::from(*term.get(i).unwrap_or(&0));
        *limb = carried as u64;
    }
}

/// Subtracts `term`, of the same length, and returns whether that borrowed.
#[inline(always)]
fn subtract(rest: &mut [u64], term: &[u64]) -> bool {
    let mut borrow = false;
    for (limb, &term) in rest.iter_mut().zip(term) {
        let (less_term, under_by_term) = limb.overflowing_sub(term);
        let (less_both, under_by_borrow) = less_term.overflowing_sub(borrow.into());
        *limb = less_both;
        borrow = under_by_term | under_by_borrow;
    }
    borrow
}
