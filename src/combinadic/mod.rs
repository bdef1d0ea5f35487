//! The combinatorial number system, and through it the rank of a combination.
//!
//! For a fixed k, every number x is, in exactly one way,
//!
//! ```text
//! x = C(c_k, k) + … + C(c_2, 2) + C(c_1, 1)    with c_k > … > c_2 > c_1 ≥ 0.
//! ```
//!
//! The `c`s are its *combinadic* [`digits`]. They are found greedily: `c_k` is the largest c with
//! C(c, k) ≤ x, and the rest of x goes to the remaining digits. The numbers below C(n, k) are those
//! whose digits are all below n, so they number the k-combinations of n.
//!
//! That numbering sorts combinations by their *largest* element. Lexicographic order sorts by the
//! smallest, and two reflections turn one into the other. For the m-th combination, take the digits
//! of the *dual* index x = C(n, k) − 1 − m, and replace each digit c with n − 1 − c.
//! For n = 5 and k = 3:
//!
//! | m | dual | as a sum | combinadic | combination |
//! |---|---|---|---|---|
//! | 0 | 9 | 4 + 3 + 2 | 4 3 2 | { 0 1 2 } |
//! | 1 | 8 | 4 + 3 + 1 | 4 3 1 | { 0 1 3 } |
//! | 2 | 7 | 4 + 3 + 0 | 4 3 0 | { 0 1 4 } |
//! | 3 | 6 | 4 + 1 + 1 | 4 2 1 | { 0 2 3 } |
//! | 4 | 5 | 4 + 1 + 0 | 4 2 0 | { 0 2 4 } |
//! | 5 | 4 | 4 + 0 + 0 | 4 1 0 | { 0 3 4 } |
//! | 6 | 3 | 1 + 1 + 1 | 3 2 1 | { 1 2 3 } |
//! | 7 | 2 | 1 + 1 + 0 | 3 2 0 | { 1 2 4 } |
//! | 8 | 1 | 1 + 0 + 0 | 3 1 0 | { 1 3 4 } |
//! | 9 | 0 | 0 + 0 + 0 | 2 1 0 | { 2 3 4 } |
//!
//! # The method
//!
//! This program is the whole of it. The crate takes the same three steps, and only finds the digits
//! faster.
//!
//! ```
//! use combirank::{binomial, combinadic};
//!
//! fn choose(n: usize, k: usize) -> u64 {
//!     binomial::choose(n, k).unwrap()
//! }
//!
//! /// The m-th k-combination of n, in lexicographic order.
//! fn element(n: usize, k: usize, m: u64) -> Vec<usize> {
//!     // 1. Take the dual index.
//!     let mut x = choose(n, k) - 1 - m;
//!
//!     // 2. Find its digits greedily. Each is the largest whose binomial still fits.
//!     let mut digits = Vec::new();
//!     for j in (1..=k).rev() {
//!         let c = (0..n).rfind(|&c| choose(c, j) <= x).unwrap();
//!         x -= choose(c, j);
//!         digits.push(c);
//!     }
//!
//!     // 3. Reflect them.
//!     digits.iter().map(|c| n - 1 - c).collect()
//! }
//!
//! assert_eq!(element(5, 3, 4), [0, 2, 4]);
//! for m in 0..choose(12, 5) {
//!     assert_eq!(combinadic::unrank(12, 5, m)?, element(12, 5, m));
//! }
//! # Ok::<(), combirank::Error>(())
//! ```
//!
//! The functions here need only their own argument and answer to fit, not C(n, k).
//!
//! # Shared tables
//!
//! Pairs come from a square root, and triples and quadruples from roots once n is past 256. All else
//! comes from tables. The digits of a number do not depend on n, so one set of tables serves every n,
//! and the process keeps it. These functions, [`Combination`](crate::Combination) and every space of
//! combinations share it. It covers every C(n, k) that fits `u64`, and those that fit `u128` up to
//! n = 32,768.
//!
//! Each part is built when it is first needed, by any thread, and with or without `std`. A first
//! call builds at most:
//!
//! | n | Where the count fits `u64` | Where it needs `u128` |
//! | --- | --- | --- |
//! | up to 10 | 10 KiB | |
//! | up to 1024 | 1 MiB | 2 MiB |
//! | up to 49,152 | 1 MiB | 6 MiB, in a few milliseconds |
//!
//! All the parts together stay under 24 MiB.

pub(crate) mod alternating;
mod big;
mod check;
mod codec;
mod complement;
mod order;
pub(crate) mod successor;
mod tail;
mod terms;
mod word;

use alloc::{format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::binomial::{self, exceeds};
use crate::error::{Error, Flaw, Number, check_item_len};
use crate::num::float::log2_choose;
use crate::num::{Count, Estimate, cast, check_rank, least, narrow};

pub(crate) use check::{check, validate};
pub(crate) use codec::Codec;
pub(crate) use order::{COLEX, LEX};
pub(crate) use terms::{Polynomial, Terms};

/// Fills `others` with the elements below `n` that the combination `item` lacks.
pub(crate) fn complement(n: usize, item: &[usize], others: &mut [usize]) {
    complement::fill(n, others, |steps| {
        for (position, &element) in item.iter().enumerate() {
            steps.leave_out(position, element);
        }
    });
}

/// The `k` combinadic digits of `x`, largest first.
///
/// # Errors
///
/// [`Error::RankOutOfRange`] if `k` is 0 and `x` is not, [`Error::Overflow`] if the largest digit
/// does not fit in `usize`, and [`Error::TooLarge`] past the [`limits`](crate::limits).
///
/// # Complexity
///
/// That of [`unrank`], for the smallest n with C(n, k) > x.
///
/// # Examples
///
/// ```
/// // 27 = C(6, 4) + C(5, 3) + C(2, 2) + C(1, 1)
/// assert_eq!(combirank::combinadic::digits(27u64, 4)?, [6, 5, 2, 1]);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn digits<C: Count>(x: C, k: usize) -> Result<Vec<usize>, Error> {
    check_item_len(k)?;
    let mut x: BigUint = narrow(x, "the number")?;
    if k == 0 {
        return check_rank(&x, &BigUint::ONE).map(|()| Vec::new());
    }
    let n = least(k, usize::MAX, |n| exceeds(n, k, &x));
    let codec = Codec::unlimited(n, k);
    let mut digits = vec![0; k];
    if x < *codec.count() {
        codec.unrank::<COLEX>(&x, &mut digits);
    } else {
        // No n in `usize` is large enough, but the largest digit may still be `usize::MAX` itself.
        let rest = Codec::unlimited(n, k - 1);
        if x >= codec.count() + rest.count() {
            let x = Number(&x);
            return Err(Error::overflow(format!(
                "the largest of the {k} digits of {x} does not fit in usize; use more digits"
            )));
        }
        x -= codec.count();
        rest.unrank::<COLEX>(&x, &mut digits[..k - 1]);
        digits[k - 1] = n;
    }
    digits.reverse();
    Ok(digits)
}

/// The number whose combinadic digits, largest first, are `digits`.
///
/// # Errors
///
/// [`Error::InvalidItem`] unless the digits strictly decrease, [`Error::Overflow`] if the number
/// does not fit in `C`, and [`Error::TooLarge`] past the [`limits`](crate::limits).
///
/// # Complexity
///
/// That of [`rank`], with n just above the largest digit.
///
/// # Examples
///
/// ```
/// use combirank::combinadic::value;
///
/// assert_eq!(value::<u64>(&[6, 5, 2, 1])?, 27);
/// assert!(value::<u64>(&[1, 2, 5, 6]).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn value<C: Count>(digits: &[usize]) -> Result<C, Error> {
    check_item_len(digits.len())?;
    if let Some(i) = digits.windows(2).position(|pair| pair[0] <= pair[1]) {
        return Err(Error::flawed(digits, Flaw::At(i + 1), "strictly decreasing digits"));
    }
    let k = digits.len();
    let Some((&top, rest)) = digits.split_first().filter(|&(&top, _)| top >= k) else {
        return Ok(C::zero());
    };
    Estimate::bits(log2_choose(top, k)).compute("the value of these digits", || {
        // The top digit is taken apart because `top + 1` may not fit.
        let rest = Codec::unlimited(top, k - 1).rank::<COLEX>(rest.iter().rev().copied());
        binomial::big(top, k) + rest.expect("the digits were checked")
    })
}

/// The `m`-th `k`-combination of `n` in lexicographic order.
///
/// # Errors
///
/// [`Error::RankOutOfRange`] unless `m` < C(n, k), and [`Error::TooLarge`] past the
/// [`limits`](crate::limits).
///
/// # Complexity
///
/// O(k) while C(n, k) fits `u64`, or fits `u128` with n ≤ 32,768: see the
/// [shared tables](self#shared-tables). For a larger n it is O(k²) word operations while `m` fits
/// 128 bits.
///
/// A big rank costs at most O(k) big binomials, whatever n is. That is slow where many elements lie
/// far apart: 30,000 of 25 million take over 15 s, to unrank or to rank, and more as n grows.
/// Elements that lie close together are found together, in time that is sub-quadratic in the
/// distance that they span.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::combinadic::unrank(7, 4, 6u64)?, [0, 1, 3, 6]);
/// assert!(combirank::combinadic::unrank(7, 4, 35u64).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[inline]
pub fn unrank<C: Count>(n: usize, k: usize, m: C) -> Result<Vec<usize>, Error> {
    if k > n {
        return check_rank(&m, &C::zero()).map(|()| Vec::new());
    }
    check_item_len(k)?;
    let mut item = blank(k);
    unrank_into(n, m, &mut item)?;
    Ok(item)
}

/// Room for `k` elements.
#[inline]
pub(crate) fn blank(k: usize) -> Vec<usize> {
    // Zeroed memory is slower to get where it is short. Where it is long, it costs nothing until it
    // is written, and so nothing if the rank is refused.
    const MAX_SHORT: usize = 1024;
    if k <= MAX_SHORT { (0..k).collect() } else { vec![0; k] }
}

/// [`unrank`], into an `item` of length k.
#[inline(always)]
pub(crate) fn unrank_into<C: Count>(n: usize, m: C, item: &mut [usize]) -> Result<(), Error> {
    if unrank_in_word(n, &m, item) { Ok(()) } else { tail::unrank(n, m, item) }
}

/// The usual call, which sets nothing up. It fills `item` and returns true, if the count fits a word
/// and `m` is below it.
#[inline(always)]
pub(crate) fn unrank_in_word<C: Count>(n: usize, m: &C, item: &mut [usize]) -> bool {
    if let Some(count) = word::narrow::count(n, item.len()) {
        let Some(m) = m.to_u64().filter(|&m| m < count) else { return false };
        word::narrow::unrank::<LEX>(n, count, m, item);
        return true;
    }
    // The first test is constant. It keeps wider code out of a program whose ranks are `u64`.
    if C::MOST_BITS > 64
        && let Some(m) = m.to_u128()
        && let Some(count) = word::wide::count(n, item.len()).filter(|&count| m < count)
    {
        word::wide::unrank::<LEX>(n, count, m, item);
        return true;
    }
    false
}

/// The lexicographic rank of `item` among the combinations of `n` of its length.
///
/// # Errors
///
/// [`Error::InvalidItem`] unless the elements strictly increase and are below `n`,
/// [`Error::Overflow`] if the rank does not fit in `C`, and [`Error::TooLarge`] past the
/// [`limits`](crate::limits).
///
/// # Complexity
///
/// That of [`unrank`].
///
/// # Examples
///
/// ```
/// use combirank::combinadic::rank;
///
/// assert_eq!(rank::<u64>(7, &[0, 1, 3, 6])?, 6);
/// assert!(rank::<u64>(7, &[1, 0, 3, 6]).is_err()); // it is not sorted for you
/// # Ok::<(), combirank::Error>(())
/// ```
#[inline(always)]
pub fn rank<C: Count>(n: usize, item: &[usize]) -> Result<C, Error> {
    if (C::MOST_BITS == 64 || word::may_be_narrow(n, item.len()))
        && let Some(m) = word::narrow::rank::<LEX>(n, None, item.iter().copied())
    {
        return Ok(C::from(m));
    }
    if C::MOST_BITS > 64
        && let Some(m) = word::wide::rank::<LEX>(n, item.iter().copied())
    {
        return Ok(cast(m));
    }
    tail::rank(n, item)
}
