//! Chooses how to find the digits of a number whose count fits `u64`, and how to add them up.
//!
//! | Where | The digits come from |
//! | --- | --- |
//! | k = 2, or k ≤ 4 and n > 256 | a [`formula`] |
//! | n ≤ 67, and they lie close | a [`scan`] |
//! | anywhere else | a [`shared`] guide, and then an [`Ending`] |
//!
//! | Where | Their terms come from |
//! | --- | --- |
//! | k ≤ 4 | a [`formula`] |
//! | n ≤ 67 | the built-in triangle |
//! | k ≤ 11 | the shared [`columns`] |
//! | anywhere else | a shared guide |

use super::guide::{Guide, Level};
use super::terms::Terms;
use super::triples::Triples;
use super::{columns, formula, scan, shared};
use crate::binomial::Pascal;

/// How many numbers a batch advances together, so that their loads overlap.
pub(crate) const LANES: usize = 32;

/// C(n, k), if it fits and takes only a formula or a look-up.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn count(n: usize, k: usize) -> Option<u64> {
    match k {
        2 => formula::count::<2>(n),
        3 => formula::count::<3>(n),
        4 => formula::count::<4>(n),
        _ if k > n => None,
        _ if n <= u64::LAST_ROW => Some(u64::row(n)[k.min(n - k)]),
        0 => Some(1),
        1 => Some(n as u64),
        _ => shared::narrow(n, k)?.count(n),
    }
}

/// As [`count`], from the tables that [`value`] reads.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn count_for_value(n: usize, k: usize) -> Option<u64> {
    let is_in_columns = n > u64::LAST_ROW && k > formula::MAX_K && k <= columns::MAX_K;
    if is_in_columns { columns::count(n, k) } else { count(n, k) }
}

/// The `k` digits of `x` < C(n, k).
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn digits(n: usize, k: usize, x: u64, mut put: impl FnMut(usize, usize)) {
    match k {
        0 => {}
        1 => put(0, x as usize),
        2 => formula::digits::<2>(x, put),
        3 if n > shared::SMALL_N => formula::digits::<3>(x, put),
        4 if n > shared::SMALL_N => formula::digits::<4>(x, put),
        _ if scan::is_better::<u64>(n, k) => scan::digits(n, k, x, put),
        _ => by_guide(n, k, x, put),
    }
}

#[inline(always)]
fn by_guide(n: usize, k: usize, mut x: u64, mut put: impl FnMut(usize, usize)) {
    let guide = guide(n, k);
    let ending = Ending::new(n, k);
    let leading = k - ending.len();
    guide.take(leading, &mut x, &mut put);
    ending.digits(x, |i, c| put(leading + i, c));
}

/// The number with these `k` digits, unless they do not strictly decrease from below `n`.
#[inline(always)]
pub(crate) fn value(n: usize, k: usize, digits: impl Iterator<Item = usize>) -> Option<u64> {
    last_terms(n, k, &mut Terms::new(n, digits))
}

/// Reads the last `k` digits, which are below `n`, and adds up their terms.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn last_terms(
    n: usize,
    k: usize,
    terms: &mut Terms<impl Iterator<Item = usize>>,
) -> Option<u64> {
    match k {
        0 => Some(0),
        1 => formula::value::<1>(terms),
        2 => formula::value::<2>(terms),
        3 => formula::value::<3>(terms),
        4 => formula::value::<4>(terms),
        _ if n <= u64::LAST_ROW => {
            let (rows, _) = u64::triangle().as_chunks::<{ u64::COLUMNS }>();
            let leading: u64 = terms.add((2..k + 1).rev(), |j, c| rows.get(c)?.get(j).copied())?;
            Some(leading + formula::value::<1>(terms)?)
        }
        _ if k <= columns::MAX_K => columns::value(n, k, terms),
        _ => Some(guide(n, k).value(terms)? + formula::value::<1>(terms)?),
    }
}

#[inline(always)]
fn guide(n: usize, k: usize) -> &'static Guide<u64> {
    shared::narrow(n, k).expect("the tiers cover every count that fits")
}

/// How the last digits are found, once a guide has taken the others.
#[derive(Clone, Copy)]
enum Ending {
    /// The last digit is what is left of the number.
    Rest,
    Triples(Triples),
    Formula,
}

impl Ending {
    #[inline(always)]
    fn new(n: usize, k: usize) -> Self {
        match Triples::covering(n, k) {
            Some(triples) => Self::Triples(triples),
            None if n <= shared::MEDIUM_N => Self::Rest,
            None => Self::Formula,
        }
    }

    #[inline(always)]
    fn len(self) -> usize {
        match self {
            Self::Rest => 1,
            Self::Triples(_) => 3,
            Self::Formula => formula::MAX_K,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(self, x: u64, mut put: impl FnMut(usize, usize)) {
        match self {
            Self::Rest => put(0, x as usize),
            Self::Triples(triples) => triples.digits(x, put),
            Self::Formula => formula::digits::<{ formula::MAX_K }>(x, put),
        }
    }
}

/// Finds the digits of [`LANES`] numbers together, one digit at a time. Each waits for two loads or
/// for a root, and those of different numbers can be under way at once.
pub(crate) struct Lanes {
    k: usize,
    levels: &'static [Level<u64>],
    ending: Ending,
}

impl Lanes {
    /// `None` where the digits are found too soon to gain.
    pub fn new(n: usize, k: usize) -> Option<Self> {
        if k <= 2 {
            return None;
        }
        if k <= formula::MAX_K && n > shared::SMALL_N {
            return Some(Self { k, levels: &[], ending: Ending::Formula });
        }
        let ending = Ending::new(n, k);
        Some(Self { k, levels: &guide(n, k).levels()[..k - ending.len()], ending })
    }

    /// There is a row of k for each number, and `put` gets it first.
    #[inline(never)]
    pub fn digits(
        &self,
        numbers: [u64; LANES],
        rows: &mut [usize],
        put: impl Fn(&mut [usize], usize, usize),
    ) {
        let k = self.k;
        let mut batch = Batch { numbers, rows, k };
        for (i, level) in self.levels.iter().enumerate() {
            batch.each(|x, row| put(row, i, level.take(x)));
        }
        let leading = self.levels.len();
        if let Ending::Formula = self.ending {
            if k - leading == 4 {
                batch.each(|x, row| put(row, k - 4, formula::take(x, 4)));
            }
            batch.each(|x, row| put(row, k - 3, formula::take(x, 3)));
            batch.each(|x, row| formula::digits::<2>(*x, |i, c| put(row, k - 2 + i, c)));
        } else {
            batch.each(|x, row| self.ending.digits(*x, |i, c| put(row, leading + i, c)));
        }
    }
}

/// The numbers of a batch, and a row of `k` for each.
struct Batch<'a> {
    numbers: [u64; LANES],
    rows: &'a mut [usize],
    k: usize,
}

impl Batch<'_> {
    #[inline(always)]
    fn each(&mut self, mut visit: impl FnMut(&mut u64, &mut [usize])) {
        for (x, row) in self.numbers.iter_mut().zip(self.rows.chunks_exact_mut(self.k)) {
            visit(x, row);
        }
    }
}
