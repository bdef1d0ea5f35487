//! Chooses how to unrank and rank where the count needs a `u128`.
//!
//! Only the leading digits need the wide word. They come from a [`shared`] guide up to n = 1024, and
//! from [`root`]s past that. What is left for the last digits fits `u64`, and goes to [`narrow`].
//! Where the digits lie close, a [`scan`] finds them all, and where most values are digits, the
//! [`complement`] is found instead.

use super::digits::Digits;
use super::{LARGEST_NARROW_N, columns, formula, narrow, root, scan, shared};
use crate::binomial::{self, Pascal, word_and_slope};
use crate::combinadic::complement;
use crate::combinadic::order::{ElementIter, dual_if, reader, writer};
use crate::num::{Slot, dual};

/// C(n, k), if it fits and is not 0.
#[inline]
pub(crate) fn count(n: usize, k: usize) -> Option<u128> {
    let fewer = k.min(n.checked_sub(k)?);
    if n <= u128::LAST_ROW {
        Some(u128::row(n)[fewer])
    } else if let Some(table) = columns::wide(n, fewer) {
        table.count(n, fewer)
    } else {
        binomial::word(n, fewer)
    }
}

/// Fills `item` for a rank `m` below the `count`.
#[inline(never)]
pub(crate) fn unrank<const IS_LEX: bool>(n: usize, count: u128, m: u128, item: &mut [impl Slot]) {
    unrank_by::<IS_LEX, true>(n, count, m, item);
}

/// As [`unrank`], for a few digits that are not worth building a large table for. The count may fit
/// `u64`.
pub(crate) fn unrank_once<const IS_LEX: bool>(n: usize, count: u128, m: u128, item: &mut [usize]) {
    unrank_by::<IS_LEX, false>(n, count, m, item);
}

#[inline(always)]
fn unrank_by<const IS_LEX: bool, const HAS_TABLES: bool>(
    n: usize,
    count: u128,
    m: u128,
    item: &mut [impl Slot],
) {
    let k = item.len();
    let x = dual_if::<IS_LEX, _>(&count, m);
    if scan::is_better::<u128>(n, k) {
        scan::digits(columns::wide_square, n, k, x, writer::<IS_LEX>(n, item));
    } else if complement::is_better(n, k) {
        complement::fill(n, item, |steps| {
            digits::<HAS_TABLES>(n, n - k, dual(&count, &x), steps.writer::<IS_LEX>());
        });
    } else {
        digits::<HAS_TABLES>(n, k, x, writer::<IS_LEX>(n, item));
    }
}

/// The `k` digits of `x` < C(n, k), where the complement is no better.
fn digits<const HAS_TABLES: bool>(
    n: usize,
    k: usize,
    mut x: u128,
    mut put: impl FnMut(usize, usize),
) {
    let leading;
    if HAS_TABLES && let Some(guide) = shared::wide(n, k) {
        leading = guide.levels().len();
        guide.take(leading, &mut x, &mut put);
    } else {
        // Below a small n, three or four last digits would come from a table.
        let by_formula = if n > shared::SMALL_N { formula::MAX_K } else { 2 };
        let most_last = if HAS_TABLES { k } else { by_formula.min(k) };
        leading = k - most_narrow_digits(n).min(most_last);
        let strip = if HAS_TABLES { columns::wide(n, k) } else { None };
        let mut above = n;
        for i in 0..leading {
            above = match strip {
                Some(strip) => root::take_from(strip.column(k - i), &mut x, k - i, above),
                None => root::take(&mut x, k - i, above),
            };
            put(i, above);
        }
    }
    let last = &mut [0; LARGEST_NARROW_N.len()][..k - leading];
    narrow_digits(n, x as u64, last);
    for (i, &c) in (leading..).zip(&*last) {
        put(i, c);
    }
}

/// It is not generic, so that it is compiled only once.
fn narrow_digits(n: usize, x: u64, digits: &mut [usize]) {
    narrow::digits(n, digits.len(), x, |i, c| digits[i] = c);
}

/// The rank of `item`, unless it is not a combination of `n` or the count does not fit.
#[inline(never)]
pub(crate) fn rank<const IS_LEX: bool>(n: usize, item: impl ElementIter) -> Option<u128> {
    let k = item.len();
    let Some(table) = columns::wide(n, k) else { return rank_with_no_table::<IS_LEX>(n, item) };
    let count = table.count(n, k)?;
    let x = table.value(n, k, reader::<IS_LEX>(n, item))?;
    Some(dual_if::<IS_LEX, _>(&count, x))
}

#[inline(never)]
fn rank_with_no_table<const IS_LEX: bool>(n: usize, item: impl ElementIter) -> Option<u128> {
    let k = item.len();
    let count = count(n, k)?;
    if complement::is_better(n, k) {
        return Some(dual(&count, &rank_of_others::<IS_LEX>(n, &complement::others(n, item)?)?));
    }
    let by_formula = most_narrow_digits(n).min(formula::MAX_K);
    let x =
        Digits::new(n, reader::<IS_LEX>(n, item)).add_terms((1..k + 1).rev(), |j, c| match j {
            _ if j <= by_formula => Some(formula::choose(c as u64, j).into()),
            _ => (c >= j - 1).then(|| word_and_slope::<u128>(c, j).0),
        })?;
    Some(dual_if::<IS_LEX, _>(&count, x))
}

/// It stands apart so that it is compiled once, and not for each kind of iterator.
fn rank_of_others<const IS_LEX: bool>(n: usize, others: &[usize]) -> Option<u128> {
    rank::<IS_LEX>(n, others.iter().copied())
}

/// How many last digits below `n` surely make a number that fits `u64`.
#[inline]
fn most_narrow_digits(n: usize) -> usize {
    LARGEST_NARROW_N.partition_point(|&largest| n as u64 <= largest) - 1
}
