//! Exact counts, without building a space.
//!
//! Each returns [`Error::Overflow`] only if its answer does not fit in `C`.

use core::fmt::Display;

use crate::binomial::big_falling;
use crate::count::float::log2_falling;
use crate::count::{Count, check_size, narrow};
use crate::error::Error;

/// n!: the number of permutations of `n`.
///
/// # Errors
///
/// [`Error::Overflow`] if the answer does not fit in `C`, and [`Error::TooLarge`] past the
/// [`limits`](crate::limits).
///
/// # Complexity
///
/// O(n) in a word. A big answer costs a few multiplications of its size.
///
/// # Examples
///
/// ```
/// use combirank::counting::factorial;
///
/// assert_eq!(factorial::<u64>(20)?, 2_432_902_008_176_640_000);
/// assert!(factorial::<u64>(21).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn factorial<C: Count>(n: usize) -> Result<C, Error> {
    falling(n, n, format_args!("{n}!"))
}

/// n · (n − 1) · … · (n − k + 1): the ways to put `k` of `n` things in a row, and 0 where `k > n`.
///
/// # Errors
///
/// As [`factorial`].
///
/// # Complexity
///
/// O(k) in a word. A big answer costs O(log k) multiplications of its size.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::falling_factorial::<u64>(52, 2)?, 52 * 51);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn falling_factorial<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    if k > n {
        return Ok(C::zero());
    }
    falling(n, k, format_args!("{n}! / {}!", n - k))
}

fn falling<C: Count>(n: usize, k: usize, what: impl Display) -> Result<C, Error> {
    let mut factors = (0..k).map(|i| (n - i) as u64);
    if let Some(word) = factors.try_fold(1u128, |product, i| product.checked_mul(i.into())) {
        return narrow(word, what);
    }
    check_size::<C>(log2_falling(n, k), &what)?;
    narrow(big_falling(n, k), what)
}
