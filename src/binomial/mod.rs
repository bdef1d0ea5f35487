//! Exact binomial coefficients.

mod big;
mod float;
mod pascal;
mod word;

use core::fmt::Display;

use crate::error::Error;
use crate::limits::MAX_COUNT_BITS;
use crate::num::{Count, Estimate, cast, float::log2_choose, narrow};

pub(crate) use big::{Binomial, big, big_falling, exceeds};
pub use float::{choose_f64, ln_choose};
pub(crate) use pascal::{NARROW_TRIANGLE, Pascal};
pub(crate) use word::{word, word_and_slope};

/// C(n, k): the number of ways to choose `k` of `n` things, and 0 where `k > n`.
///
/// # Errors
///
/// [`Error::Overflow`] if the answer does not fit in `C`, and [`Error::TooLarge`] if it passes
/// [`MAX_COUNT_BITS`].
///
/// # Complexity
///
/// One look-up for `n ≤ 131`, and O(min(k, n − k)) for any other answer that fits 128 bits.
/// A larger one costs O(log k) multiplications of up to its own size, and no big division.
///
/// # Examples
///
/// ```
/// use combirank::binomial::choose;
///
/// assert_eq!(choose::<u64>(200, 10)?, 22_451_004_309_013_280);
/// assert_eq!(choose::<u64>(3, 5)?, 0);
/// assert!(choose::<u64>(68, 34).is_err());
/// assert_eq!(choose::<u128>(68, 34)?, 28_453_041_475_240_576_740);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "nCr", alias = "binomial", alias = "comb")]
#[inline]
pub fn choose<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    if k > n {
        Ok(C::zero())
    } else if n <= u64::LAST_ROW {
        Ok(C::from(u64::row(n)[k.min(n - k)]))
    } else {
        past_the_table(n, k)
    }
}

/// C(n, k) as a `const fn`, or `None` if it does not fit in `u64`. It is 0 where `k > n`.
///
/// # Complexity
///
/// One look-up for `n ≤ 67`, and otherwise at most 128 multiplications and divisions.
///
/// # Examples
///
/// ```
/// use combirank::binomial::choose_u64;
///
/// const HANDS: u64 = choose_u64(52, 5).unwrap();
/// assert_eq!((HANDS, choose_u64(68, 34)), (2_598_960, None));
/// ```
#[must_use]
#[inline]
pub const fn choose_u64(n: usize, k: usize) -> Option<u64> {
    if k <= n && n <= u64::LAST_ROW {
        let column = if k < n - k { k } else { n - k };
        return Some(NARROW_TRIANGLE[n * u64::COLUMNS + column]);
    }
    match choose_u128(n, k) {
        Some(wide) if wide <= u64::MAX as u128 => Some(wide as u64),
        _ => None,
    }
}

/// As [`choose_u64`], for answers that fit in `u128`.
///
/// # Examples
///
/// ```
/// use combirank::binomial::choose_u128;
///
/// const WIDEST: Option<u128> = choose_u128(131, 65);
/// assert!(WIDEST.is_some() && choose_u128(132, 66).is_none());
/// ```
#[must_use]
#[inline]
pub const fn choose_u128(n: usize, k: usize) -> Option<u128> {
    match n.checked_sub(k) {
        Some(rest) => lattice_paths(rest, k),
        None => Some(0),
    }
}

/// C(a + b, a), if it fits. The sum need not fit in `usize`.
#[inline]
pub(crate) const fn lattice_paths(a: usize, b: usize) -> Option<u128> {
    let (steps, base) = if a < b { (a as u64, b as u64) } else { (b as u64, a as u64) };
    // Each step is C(base + i, i): at least twice the one before, and at most the answer.
    let mut binomial = 1u64;
    let mut i = 1;
    while i <= steps {
        let (factor, carried) = base.overflowing_add(i);
        let (product, overflowed) = binomial.overflowing_mul(factor);
        if carried | overflowed {
            return in_128_bits(binomial as u128, i as u128, steps as u128, base as u128);
        }
        binomial = product / i;
        i += 1;
    }
    Some(binomial as u128)
}

/// The rest of the steps of [`lattice_paths`], from step `i`.
#[inline(never)]
const fn in_128_bits(mut binomial: u128, mut i: u128, steps: u128, base: u128) -> Option<u128> {
    while i <= steps {
        // The quotient and the remainder are scaled apart, so only the result can overflow.
        let factor = base + i;
        let quotient = binomial / i;
        let Some(whole) = quotient.checked_mul(factor) else { return None };
        let Some(next) = whole.checked_add((binomial - quotient * i) * factor / i) else {
            return None;
        };
        binomial = next;
        i += 1;
    }
    Some(binomial)
}

fn past_the_table<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    if const { C::MOST_BITS > 64 } && n <= u128::LAST_ROW {
        return Ok(cast(u128::row(n)[k.min(n - k)]));
    }
    match word::<u64>(n, k) {
        Some(small) => Ok(C::from(small)),
        None => wider(n, k, format_args!("C({n}, {k})")),
    }
}

/// C(n, k), where that does not fit `u64`.
///
/// The tests of `MOST_BITS` are constant. They keep the wider triangle out of a program that counts
/// in `u64`, and all big numbers out of one that counts in words.
fn wider<C: Count>(n: usize, k: usize, what: impl Display) -> Result<C, Error> {
    let wide = if const { C::MOST_BITS == 64 } { choose_u128(n, k) } else { word(n, k) };
    if let Some(wide) = wide {
        return narrow(wide, what);
    }
    if const { C::MOST_BITS <= 128 } {
        Err(Estimate::bits(log2_choose(n, k)).past_u128::<C>(&what))
    } else if n as u64 <= MAX_COUNT_BITS {
        // C(n, k) is below 2ⁿ, so it needs no estimate to be within the limit.
        Ok(cast(big(n, k)))
    } else {
        Estimate::bits(log2_choose(n, k)).compute(what, || big(n, k))
    }
}
