//! Exact binomial coefficients.

mod big;
mod pascal;
mod word;

use crate::count::{Count, exact, float::log2_choose, narrow};
use crate::error::Error;

pub(crate) use big::{Binomial, big, big_falling, exceeds};
pub(crate) use pascal::Pascal;
pub(crate) use word::{word, word_and_slope};

/// C(n, k): the number of ways to choose `k` of `n` things, and 0 where `k > n`.
///
/// # Errors
///
/// [`Error::Overflow`] if the answer does not fit in `C`, and [`Error::TooLarge`] if it passes
/// [`MAX_COUNT_BITS`](crate::limits::MAX_COUNT_BITS).
///
/// # Complexity
///
/// One look-up for `n ≤ 131`, and O(min(k, n − k)) for any other answer that fits 128 bits.
/// A larger one costs O(log k) multiplications of up to k log n bits.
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

fn past_the_table<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    if let Some(small) = word::<u64>(n, k) {
        return Ok(C::from(small));
    }
    if let Some(wide) = word::<u128>(n, k) {
        return narrow(wide, format_args!("C({n}, {k})"));
    }
    exact(log2_choose(n, k), format_args!("C({n}, {k})"), || Ok(big(n, k)))
}
