//! Chooses how to unrank and rank where the count fits `u64`.
//!
//! | Where | The digits come from |
//! | --- | --- |
//! | k = 2, or k ≤ 4 and n > 256 | a [`formula`] |
//! | n ≤ 16, or both they and their gaps are many | a [`scan`] |
//! | most values are digits | the [`complement`] |
//! | anywhere else | a [`shared`] guide, and then an [`Ending`] |
//!
//! | Where | Their terms come from |
//! | --- | --- |
//! | k ≤ 4 | a [`formula`] |
//! | k ≤ 11 | the built-in triangle up to n = 67, and then a strip of [`columns`] |
//! | n ≤ 256 | a square of columns |
//! | anywhere else | the complement |

use super::digits::Digits;
use super::guide::Guide;
use super::triples::Triples;
use super::{columns, formula, scan, shared};
use crate::binomial::Pascal;
use crate::combinadic::complement;
use crate::combinadic::order::{ElementIter, dual_if, reader, writer};
use crate::num::{Slot, dual};

/// C(n, k), if it fits and is not 0.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn count(n: usize, k: usize) -> Option<u64> {
    let fewer = k.min(n.checked_sub(k)?);
    if n <= u64::LAST_ROW {
        return Some(u64::row(n)[fewer]);
    }
    match fewer {
        ..=formula::MAX_K => formula::count(n, fewer),
        _ => shared::narrow(n, fewer)?.count(n),
    }
}

/// Fills `item` for a rank `m` below the `count`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn unrank<const IS_LEX: bool>(n: usize, count: u64, m: u64, item: &mut [impl Slot]) {
    let x = dual_if::<IS_LEX, _>(&count, m);
    match item.len() {
        // These are a few instructions, fewer than a call would take.
        0 => {}
        1 => item[0] = Slot::holding(m as usize),
        2 => formula::digits::<2>(x, writer::<IS_LEX>(n, item)),
        // These are longer, but behind a call they are up to a quarter slower. The benchmark row
        // "`unrank_into` 4 of 10000" pays for them.
        3 if n > shared::SMALL_N => formula::digits::<3>(x, writer::<IS_LEX>(n, item)),
        4 if n > shared::SMALL_N => formula::digits::<4>(x, writer::<IS_LEX>(n, item)),
        _ if n <= scan::LOOKED_UP => {
            scan::low_digits(n, 0..item.len(), x as usize, writer::<IS_LEX>(n, item))
        }
        _ => unrank_longer::<IS_LEX>(n, count, x, item),
    }
}

/// Fills `item`, given the number `x` whose digits are its own.
#[inline(never)]
fn unrank_longer<const IS_LEX: bool>(n: usize, count: u64, x: u64, item: &mut [impl Slot]) {
    let k = item.len();
    if scan::is_better::<u64>(n, k) {
        scan::digits(columns::narrow_square, n, k, x, writer::<IS_LEX>(n, item));
    } else if complement::is_better(n, k) {
        unrank_by_complement::<IS_LEX>(n, dual(&count, &x), item);
    } else {
        digits(n, k, x, writer::<IS_LEX>(n, item));
    }
}

/// Fills `item`, given the number `x` whose digits are its complement.
#[inline(never)]
fn unrank_by_complement<const IS_LEX: bool>(n: usize, x: u64, item: &mut [impl Slot]) {
    let others = n - item.len();
    complement::fill(n, item, |steps| digits(n, others, x, steps.writer::<IS_LEX>()));
}

/// The `k` digits of `x` < C(n, k), where the complement is no better.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn digits(n: usize, k: usize, mut x: u64, mut put: impl FnMut(usize, usize)) {
    match k {
        0 => {}
        1 => put(0, x as usize),
        2 => formula::digits::<2>(x, put),
        3 if n > shared::SMALL_N => formula::digits::<3>(x, put),
        4 if n > shared::SMALL_N => formula::digits::<4>(x, put),
        _ => {
            let ending = Ending::new(n, k);
            let leading = k - ending.len();
            guide(n, k).take(leading, &mut x, &mut put);
            ending.digits(x, |i, c| put(leading + i, c));
        }
    }
}

#[inline(always)]
pub(super) fn guide(n: usize, k: usize) -> &'static Guide<u64> {
    shared::narrow(n, k).expect("the tiers cover every count that fits")
}

/// How the last digits are found, once a guide has taken the others.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    /// The last digit is what is left of the number.
    Rest,
    Triples(Triples),
    Formula,
}

impl Ending {
    #[inline(always)]
    pub fn new(n: usize, k: usize) -> Self {
        match Triples::covering(n, k) {
            Some(triples) => Self::Triples(triples),
            None if n <= shared::MEDIUM_N => Self::Rest,
            None => Self::Formula,
        }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        match self {
            Self::Rest => 1,
            Self::Triples(_) => 3,
            Self::Formula => formula::MAX_K,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn digits(self, x: u64, mut put: impl FnMut(usize, usize)) {
        match self {
            Self::Rest => put(0, x as usize),
            Self::Triples(triples) => triples.digits(x, put),
            Self::Formula => formula::digits::<{ formula::MAX_K }>(x, put),
        }
    }
}

/// The rank of `item`, unless it is not a combination of `n` or the count does not fit. A caller
/// that has the `count` gives it.
///
/// Ranking a few elements is so little work that a loop, bounds checks and the choice of a table
/// would be most of it. So each short length has a copy of the code, from which the compiler removes
/// all of those. The benchmark rows "`rank` 5 of 52" and its like pay for them.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rank<const IS_LEX: bool>(
    n: usize,
    count: Option<u64>,
    item: impl ElementIter,
) -> Option<u64> {
    // Up to 4 are a few instructions, fewer than a call would take. Pairs and triples are so few that
    // even a jump through a table would show, so they are tested for first.
    let k = item.len();
    if k / 2 == 1 {
        return match k % 2 {
            0 => rank_by_formula::<IS_LEX, 2>(n, count, item),
            _ => rank_by_formula::<IS_LEX, 3>(n, count, item),
        };
    }
    let copies: &[fn(usize, _) -> _] = &[
        rank_short::<IS_LEX, 5>,
        rank_short::<IS_LEX, 6>,
        rank_short::<IS_LEX, 7>,
        rank_short::<IS_LEX, 8>,
        rank_short::<IS_LEX, 9>,
        rank_short::<IS_LEX, 10>,
        rank_short::<IS_LEX, { columns::MAX_NARROW_K }>,
    ];
    if let Some(copy) = copies.get(k.wrapping_sub(5)) {
        return copy(n, item);
    }
    match k {
        0 => Some(0),
        1 => rank_by_formula::<IS_LEX, 1>(n, count, item),
        4 => rank_by_formula::<IS_LEX, 4>(n, count, item),
        _ => rank_long::<IS_LEX>(n, item),
    }
}

#[inline(always)]
fn rank_by_formula<const IS_LEX: bool, const K: usize>(
    n: usize,
    count: Option<u64>,
    item: impl ElementIter,
) -> Option<u64> {
    let count = if let Some(count) = count { count } else { formula::count(n, K)? };
    let x = formula::value::<K>(&mut Digits::new(n, reader::<IS_LEX>(n, item)))?;
    Some(dual_if::<IS_LEX, _>(&count, x))
}

#[inline(never)]
fn rank_short<const IS_LEX: bool, const K: usize>(n: usize, item: impl ElementIter) -> Option<u64> {
    if item.len() != K {
        return None;
    }
    let digits = &mut Digits::new(n, reader::<IS_LEX>(n, item));
    if n <= u64::LAST_ROW {
        let (rows, _) = u64::triangle().as_chunks::<{ u64::COLUMNS }>();
        let leading: u64 = digits.add_terms((2..K + 1).rev(), |j, c| Some(rows.get(c)?[j]))?;
        let x = leading + formula::value::<1>(digits)?;
        return Some(dual_if::<IS_LEX, _>(&rows[n][K], x));
    }
    columns::with_narrow_strip(
        n,
        K,
        #[inline(always)]
        |strip| {
            let count = strip.count(n, K)?;
            let look_up = |j, c| strip.cells.get(strip.index(c, j)).copied();
            let leading: u64 = digits.add_terms((2..K + 1).rev(), look_up)?;
            let x = leading + formula::value::<1>(digits)?;
            Some(dual_if::<IS_LEX, _>(&count, x))
        },
    )
}

#[inline(never)]
fn rank_long<const IS_LEX: bool>(n: usize, item: impl ElementIter) -> Option<u64> {
    let k = item.len();
    if n > shared::SMALL_N || k > n {
        return rank_by_complement::<IS_LEX>(n, item);
    }
    let square = columns::narrow_square(n);
    let count = square.count(n, k)?;
    let x = square.value(n, k, reader::<IS_LEX>(n, item))?;
    Some(dual_if::<IS_LEX, _>(&count, x))
}

#[inline(never)]
fn rank_by_complement<const IS_LEX: bool>(n: usize, item: impl ElementIter) -> Option<u64> {
    if n.checked_sub(item.len())? > columns::MAX_NARROW_K {
        return None;
    }
    rank_of_others::<IS_LEX>(n, &complement::others(n, item)?)
}

/// It stands apart so that it is compiled once, and not for each kind of iterator.
fn rank_of_others<const IS_LEX: bool>(n: usize, others: &[usize]) -> Option<u64> {
    let rank = rank::<IS_LEX>(n, None, others.iter().copied())?;
    Some(dual(&count(n, others.len())?, &rank))
}
