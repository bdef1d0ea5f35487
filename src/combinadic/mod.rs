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
//! ```
//! use combirank::combinadic;
//!
//! assert_eq!(combinadic::digits(9u64 - 4, 3)?, [4, 2, 0]);
//! assert_eq!(combinadic::unrank(5, 3, 4u64)?, [0, 2, 4]);
//! # Ok::<(), combirank::Error>(())
//! ```
//!
//! These functions need only their own argument and answer to fit, not C(n, k).
//!
//! # Shared tables
//!
//! The digits of a number do not depend on n, so the tables that find them serve every n at once.
//! Where n ≤ 256 and C(n, k) fits `u64`, these functions, [`Combination`](crate::Combination) and
//! [`Combinations`](crate::Combinations) all use one set of tables, which the process keeps. Each
//! part is built when it is first needed, by any thread: about 4 KiB for each element of the longest
//! item so far, and up to 129 KiB where n − k ≤ 56. The whole set stays under 300 KiB.
//!
//! Past those sizes these functions build nothing. For many ranks of one such n and k,
//! `Combinations` is faster.

pub(crate) mod alternating;
mod big;
mod codec;
mod layout;
mod word;

use alloc::{format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::binomial::{self, Binomial, choose_u128, exceeds};
use crate::error::{Error, Flaw, Number, check_item_len};
use crate::num::float::log2_choose;
use crate::num::{Cost, Count, Slot, Word, check_rank, check_rank_roughly, least, narrow};

pub(crate) use codec::Codec;
pub(crate) use layout::{Colex, Layout, Lex, complement};
pub(crate) use word::Small;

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
    let codec = unlimited(n, k);
    let mut digits = vec![0; k];
    if x < *codec.count() {
        codec.unrank::<Colex>(&x, &mut digits);
    } else {
        // No n in `usize` is large enough, but the largest digit may still be `usize::MAX` itself.
        let rest = unlimited(n, k - 1);
        if x >= codec.count() + rest.count() {
            let x = Number(&x);
            return Err(Error::overflow(format!(
                "the largest of the {k} digits of {x} does not fit in usize; use more digits"
            )));
        }
        x -= codec.count();
        rest.unrank::<Colex>(&x, &mut digits[..k - 1]);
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
    Cost::bits(log2_choose(top, k)).compute("the value of these digits", || {
        // The top digit is taken apart because `top + 1` may not fit.
        let rest = rank_valid::<Colex, _>(unlimited(top, k - 1), rest.iter().rev().copied());
        binomial::big(top, k) + rest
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
/// O(k) look-ups in the [shared tables](self#shared-tables), and past them O(k²) word operations
/// while `m` fits a word. A big rank costs at most O(k) big binomials, whatever n is. ElementIter that lie close together are found together, in time that is
/// sub-quadratic in the distance that they span.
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
    let Some((small, m)) = small_rank(n, k, &m) else { return unrank_any(n, k, m) };
    let mut item = Vec::from_iter(0..k);
    small.unrank(m, &mut item);
    Ok(item)
}

/// `m` as a word, if it is a rank that a shared guide answers at once.
#[inline]
pub(crate) fn small_rank(n: usize, k: usize, m: &impl Count) -> Option<(Small, u64)> {
    Small::for_unrank(n, k).zip(m.to_u64()).filter(|(small, m)| *m < small.count)
}

#[inline(never)]
pub(crate) fn unrank_any<C: Count>(n: usize, k: usize, m: C) -> Result<Vec<usize>, Error> {
    if k > n {
        return check_rank(&m, &C::zero()).map(|()| Vec::new());
    }
    check_item_len(k)?;
    match m.to_u64() {
        Some(m) => unrank_narrow(n, k, m),
        None if const { C::MOST_BITS > 64 } => {
            match binomial::word::<u128>(n, k).zip(m.to_u128()) {
                Some((count, m)) => unrank_in_word(n, k, count, m),
                None => unrank_big(n, k, m.into()),
            }
        }
        None => unreachable!("the rank is a u64"),
    }
}

#[inline]
fn unrank_in_word<W: Word>(n: usize, k: usize, count: W, m: W) -> Result<Vec<usize>, Error> {
    check_rank(&m, &count)?;
    Ok(with_tail(k, k, |tail| Codec::with_count(n, k, count).unrank::<Lex>(&m, tail)))
}

/// Needs no big number, so that a program with such ranks holds no code for them.
fn unrank_narrow(n: usize, k: usize, m: u64) -> Result<Vec<usize>, Error> {
    if let Some(count) = binomial::word::<u64>(n, k) {
        return unrank_in_word(n, k, count, m);
    }
    // Each of these counts is at most n times the one before, so the first that passes m fits.
    let count = |j| choose_u128(n - k + j, j).unwrap_or(u128::MAX);
    let j = least(0, k, |j| count(j) > m.into());
    Ok(with_tail(k, j, |tail| word::unrank_by_roots(n - k + j, count(j), m.into(), tail)))
}

fn unrank_big(n: usize, k: usize, m: BigUint) -> Result<Vec<usize>, Error> {
    check_rank_roughly(&m, log2_choose(n, k))?;
    let j = least(0, k, |j| exceeds(n - k + j, j, &m));
    Cost::bits(log2_choose(n, k).min(m.bits() as f64 - 1.0)).admit::<BigUint>("the rank")?;
    let codec = unlimited(n - k + j, j);
    check_rank(&m, codec.count())?;
    Ok(with_tail(k, j, |tail| codec.unrank::<Lex>(&m, tail)))
}

/// A codec for one call. Its count is a step on the way, at most a few words longer than a rank
/// that has been checked, so it may pass the limit.
#[inline]
fn unlimited(n: usize, k: usize) -> Codec<BigUint> {
    Codec::with_count(n, k, Binomial::new(n, k).value)
}

/// The first C(n − k + j, j) combinations differ only in their last j elements. This is the one
/// whose last `j`, counted from where they can start, `unrank` writes.
fn with_tail(k: usize, j: usize, unrank: impl FnOnce(&mut [usize])) -> Vec<usize> {
    let mut item: Vec<usize> = (0..k).collect();
    unrank(&mut item[k - j..]);
    for element in item[k - j..].iter_mut() {
        *element += k - j;
    }
    item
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
#[inline]
pub fn rank<C: Count>(n: usize, item: &[usize]) -> Result<C, Error> {
    match Small::for_rank(n, item.len()).and_then(|small| small.rank(item)) {
        Some(rank) => Ok(C::from(rank)),
        None => rank_any(n, item),
    }
}

#[inline(never)]
fn rank_any<C: Count>(n: usize, item: &[usize]) -> Result<C, Error> {
    validate(n, item)?;
    let fixed = item.iter().zip(0..).take_while(|&(&element, i)| element == i).count();
    let n = n - fixed;
    let tail = &item[fixed..];
    let k = tail.len();
    let tail = tail.iter().map(|element| element - fixed);
    if let Some(count) = binomial::word::<u64>(n, k) {
        Ok(C::from(rank_valid::<Lex, _>(Codec::with_count(n, k, count), tail)))
    } else if let Some(count) = binomial::word::<u128>(n, k) {
        narrow(rank_valid::<Lex, _>(Codec::with_count(n, k, count), tail), "the rank")
    } else {
        // Every tail that starts with the lowest element comes earlier.
        Cost::bits(log2_choose(n - 1, k - 1))
            .compute("the rank", || rank_valid::<Lex, _>(unlimited(n, k), tail))
    }
}

fn rank_valid<L: Layout, C: Count>(codec: Codec<C>, item: impl layout::ElementIter) -> C {
    codec.rank::<L>(item).expect("the item was validated")
}

/// Refuses anything but a combination of `n`.
pub(crate) fn validate(n: usize, item: &[usize]) -> Result<(), Error> {
    check_item_len(item.len())?;
    let k = item.len();
    check(n, item).map_err(|flaw| {
        Error::flawed(item, flaw, format_args!("{k} strictly increasing elements below {n}"))
    })
}

/// Whether the elements strictly increase and are below `n`.
pub(crate) fn check(n: usize, item: &[impl Slot]) -> Result<(), Flaw> {
    let mut least = 0;
    for (i, element) in item.iter().map(|element| element.index()).enumerate() {
        if !(least..n).contains(&element) {
            return Err(Flaw::At(i));
        }
        least = element + 1;
    }
    Ok(())
}
