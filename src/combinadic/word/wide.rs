//! Chooses how to find the digits of a number whose count needs a `u128`.
//!
//! Only the leading digits need the wide word. They come from a [`shared`] guide up to n = 1024, and
//! from [`root`]s past that. What is left for the last digits fits `u64`, and goes to [`narrow`].
//! Where the digits lie close, a [`scan`] finds them all.

use super::terms::Terms;
use super::{LARGEST_NARROW_N, formula, narrow, root, scan, shared};
use crate::binomial::{Pascal, word_and_slope};

/// C(n, k), if it fits and takes only a look-up.
pub(crate) fn count(n: usize, k: usize) -> Option<u128> {
    let rest = n.checked_sub(k)?;
    if n <= u128::LAST_ROW {
        return Some(u128::row(n)[k.min(rest)]);
    }
    shared::wide(n, k)?.count(n)
}

/// The `k` ≤ n / 2 digits of `x` < C(n, k).
#[inline(never)]
pub(crate) fn digits(n: usize, k: usize, mut x: u128, mut put: impl FnMut(usize, usize)) {
    if scan::is_better::<u128>(n, k) {
        return scan::digits(n, k, x, put);
    }
    let Some(guide) = shared::wide(n, k) else {
        return by_roots(n, k, most_narrow_digits(n), x, put);
    };
    let leading = guide.levels().len();
    guide.take(leading, &mut x, &mut put);
    last_digits(n, leading, k, x, put);
}

/// As [`digits`], by roots and formulas alone. The count may fit `u64`.
pub(crate) fn without_tables(n: usize, k: usize, x: u128, put: impl FnMut(usize, usize)) {
    // Below a small n, three or four digits would come from a table.
    let by_formula = if n > shared::SMALL_N { formula::MAX_K } else { 2 };
    by_roots(n, k, most_narrow_digits(n).min(by_formula).min(k), x, put);
}

/// Takes all but the `last` digits by roots.
fn by_roots(n: usize, k: usize, last: usize, mut x: u128, mut put: impl FnMut(usize, usize)) {
    let leading = k - last;
    let mut above = n;
    for i in 0..leading {
        above = root::take(&mut x, k - i, above);
        put(i, above);
    }
    last_digits(n, leading, k, x, put);
}

/// Those of the `k` digits that come after the `leading` ones, given what those have left.
#[inline]
fn last_digits(n: usize, leading: usize, k: usize, x: u128, mut put: impl FnMut(usize, usize)) {
    let digits = &mut [0; LARGEST_NARROW_N.len()][..k - leading];
    narrow_digits(n, x as u64, digits);
    for (i, &c) in (leading..).zip(&*digits) {
        put(i, c);
    }
}

/// It is not generic, so that it is compiled only once.
fn narrow_digits(n: usize, x: u64, digits: &mut [usize]) {
    narrow::digits(n, digits.len(), x, |i, c| digits[i] = c);
}

/// The number with these `k` digits, unless they do not strictly decrease from below `n`.
#[inline(never)]
pub(crate) fn value(n: usize, k: usize, digits: impl Iterator<Item = usize>) -> Option<u128> {
    let terms = &mut Terms::new(n, digits);
    if n <= u128::LAST_ROW {
        return terms.add((1..k + 1).rev(), |j, c| Some(u128::row(c)[j]));
    }
    let last;
    let leading = if let Some(guide) = shared::wide(n, k) {
        last = k - guide.levels().len();
        guide.value(terms)?
    } else {
        last = most_narrow_digits(n);
        let term = |j, c| (c >= j - 1).then(|| word_and_slope::<u128>(c, j).0);
        terms.add((last + 1..k + 1).rev(), term)?
    };
    Some(leading + u128::from(narrow::last_terms(n, last, terms)?))
}

/// How many last digits below `n` surely make a number that fits `u64`.
fn most_narrow_digits(n: usize) -> usize {
    LARGEST_NARROW_N.partition_point(|&largest| n as u64 <= largest) - 1
}
