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
//! Up to four digits come from square and cube roots, for any n. More come from tables. The digits
//! of a number do not depend on n, so one set of tables serves every n, and the process keeps it.
//! These functions, [`Combination`](crate::Combination) and [`Combinations`](crate::Combinations)
//! all share it. It covers every C(n, k) that fits `u64`, and those that fit `u128` up to n = 1024.
//!
//! Each part is built when it is first needed, by any thread, and with or without `std`:
//!
//! | n | The first call builds |
//! | --- | --- |
//! | up to 256 | about 4 KiB for each element, and up to 129 KiB more where n − k ≤ 56 |
//! | up to 1024 | about 25 KiB for each element, or 45 KiB past `u64` |
//! | up to 18,580 | at most 600 KiB, in about a millisecond |
//!
//! A first `rank` past n = 67 builds up to 450 KiB of its own. All the parts together stay under 3 MiB.

pub(crate) mod alternating;
mod big;
mod check;
mod complement;
mod direct;
mod length;
mod search;
pub(crate) mod successor;
mod tail;
mod word;

use alloc::{format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::binomial::{self, exceeds};
use crate::error::{Error, Flaw, Number, check_item_len};
use crate::num::float::log2_choose;
use crate::num::{Count, Estimate, Slot, Word, cast, check_rank, dual, least, narrow};
use length::{ANY, copies, copy_for, known};
use search::Search;
use word::LANES;

pub(crate) use check::{check, validate};
pub(crate) use search::Codec;

/// The two orders, as the argument `IS_LEX`. In colexicographic order a rank is itself the number,
/// and its digits are the elements, so there is no dual and no reflection.
pub(crate) const LEX: bool = true;
pub(crate) const COLEX: bool = false;

/// The three steps, for a rank `m` below the count and an `item` of length k.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_item<const IS_LEX: bool, C: Count>(search: &impl Search<C>, m: C, item: &mut [impl Slot]) {
    let n = search.n();
    let x = dual_if::<IS_LEX, C>(search.count(), m);
    search.digits(x, move |i, c| put_digit::<IS_LEX>(n, item, i, c));
}

/// The same steps backwards. `None` unless the k elements of `item` are a combination.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read_item<const IS_LEX: bool, C: Count>(
    codec: &Codec<C>,
    k: usize,
    item: impl ElementIter,
) -> Option<C> {
    let n = codec.n();
    let x = if IS_LEX {
        codec.value(k, item.map(move |element| reflect(n, element)))?
    } else {
        codec.value(k, item.rev())?
    };
    Some(dual_if::<IS_LEX, C>(codec.count(), x))
}

/// Turns a rank into the number whose digits give its item, or back.
#[inline(always)]
fn dual_if<const IS_LEX: bool, C: Count>(count: &C, m: C) -> C {
    if IS_LEX { dual(count, &m) } else { m }
}

/// Turns a digit into its element, or back. An element of n or more wraps round to such a digit.
#[inline]
fn reflect(n: usize, c: usize) -> usize {
    n.wrapping_sub(1).wrapping_sub(c)
}

/// Writes the element for `c`, which is the digit at index `i` from the largest.
#[inline(always)]
fn put_digit<const IS_LEX: bool>(n: usize, item: &mut [impl Slot], i: usize, c: usize) {
    if IS_LEX {
        item[i] = Slot::holding(reflect(n, c));
    } else {
        item[item.len() - 1 - i] = Slot::holding(c);
    }
}

/// The elements of a would-be combination. In lexicographic order they are read once, from the front.
pub(crate) trait ElementIter: DoubleEndedIterator<Item = usize> + ExactSizeIterator {}

impl<I: DoubleEndedIterator<Item = usize> + ExactSizeIterator> ElementIter for I {}

impl<C: Count> Codec<C> {
    /// Fills `item`, of length k, for a rank below the count.
    #[inline(always)]
    pub fn unrank<const IS_LEX: bool>(&self, m: &C, item: &mut [impl Slot]) {
        write_item::<IS_LEX, C>(self, m.clone(), item);
    }

    /// The rank of `item`, unless it is not a `k`-combination of `n`.
    #[inline(always)]
    pub fn rank<const IS_LEX: bool>(&self, item: impl ElementIter) -> Option<C> {
        if item.len() != self.k() {
            return None;
        }
        match item.len() {
            k if const { C::MOST_BITS > 64 } => read_item::<IS_LEX, C>(self, k, item),
            // Pairs and triples are a few instructions, fewer than a call would take.
            2 => read_item::<IS_LEX, C>(self, 2, item),
            3 => read_item::<IS_LEX, C>(self, 3, item),
            k => {
                let copies: &[fn(&Self, _) -> _] = &copies!(
                    K in [ANY, ANY, ANY, ANY, 4, 5, 6, 7, 8, 9, 10] => Self::rank_of_length::<IS_LEX, K>
                );
                copy_for(copies, k)(self, item)
            }
        }
    }

    fn rank_of_length<const IS_LEX: bool, const K: usize>(
        &self,
        item: impl ElementIter,
    ) -> Option<C> {
        let k = known::<K>(item.len());
        if item.len() == k { read_item::<IS_LEX, C>(self, k, item) } else { None }
    }

    /// Fills one row of k ≥ 1 elements for each of some ranks below the count.
    pub fn unrank_many<const IS_LEX: bool, R: Count>(
        &self,
        mut ranks: &[R],
        mut flat: &mut [usize],
    ) {
        let n = self.n();
        let k = self.k();
        if let Some(lanes) = self.lanes() {
            let count = u64::of(self.count());
            while let Some((batch, later_ranks)) = ranks.split_first_chunk::<LANES>() {
                let (rows, later_rows) = flat.split_at_mut(LANES * k);
                let numbers = core::array::from_fn(|lane| u64::of(&batch[lane]));
                let numbers = numbers.map(|m| dual_if::<IS_LEX, u64>(&count, m));
                lanes.digits(numbers, rows, move |row, i, c| put_digit::<IS_LEX>(n, row, i, c));
                ranks = later_ranks;
                flat = later_rows;
            }
        }
        for (m, item) in ranks.iter().zip(flat.chunks_exact_mut(k)) {
            write_item::<IS_LEX, C>(self, cast(m.clone()), item);
        }
    }
}

/// Fills `others` with the elements below `n` that the combination `item` lacks.
pub(crate) fn complement(n: usize, item: &[usize], others: &mut [usize]) {
    let digits = item.iter().map(|&element| reflect(n, element));
    complement::missing(n, item.len(), digits, |i, c| put_digit::<LEX>(n, others, i, c));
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
        let rest = Codec::unlimited(top, k - 1).value(k - 1, rest.iter().copied());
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
/// O(k) while C(n, k) fits `u64`, or fits `u128` with n ≤ 1024: see the
/// [shared tables](self#shared-tables). For a larger n it is O(k²) word operations while `m` fits
/// 128 bits.
///
/// A big rank costs at most O(k) big binomials, whatever n is. That worst case takes about 10 s at
/// 16,000 of 2²⁴. Elements that lie close together are found together, in time that is sub-quadratic
/// in the distance that they span.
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
    if k <= word::MAX_DIGITS { (0..k).collect() } else { vec![0; k] }
}

/// [`unrank`], into an `item` of length k.
#[inline(always)]
pub(crate) fn unrank_into<C: Count>(n: usize, m: C, item: &mut [usize]) -> Result<(), Error> {
    if direct::unrank(n, &m, item) { Ok(()) } else { tail::unrank(n, m, item) }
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
    match direct::rank(n, item) {
        Some(m) => Ok(m),
        None => tail::rank(n, item),
    }
}
