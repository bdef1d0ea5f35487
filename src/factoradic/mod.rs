//! The factorial number system, and through it the rank of a permutation.
//!
//! Every number below n! is, in exactly one way,
//!
//! ```text
//! x = d_0 · (n − 1)! + d_1 · (n − 2)! + … + d_(n−1) · 0!    with d_i < n − i.
//! ```
//!
//! These digits are the *Lehmer code* of the x-th permutation in lexicographic order: `d_i` says
//! which of the elements not yet used, counted from 0, stands at position i.
//!
//! ```
//! use combirank::{Permutation, factoradic};
//!
//! // 53 = 2 · 4! + 0 · 3! + 2 · 2! + 1 · 1!
//! assert_eq!(factoradic::digits(53u64, 5)?, [2, 0, 2, 1, 0]);
//! assert_eq!(Permutation::new(5)?.element(53)?.as_slice(), [2, 0, 4, 3, 1]);
//! # Ok::<(), combirank::Error>(())
//! ```

pub(crate) mod lehmer;
mod merge;
mod packed;
pub(crate) mod radix;

use alloc::{format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::binomial::big_falling;
use crate::error::{Error, Flaw, check_item_len};
use crate::num::float::{log2_big, log2_factorial};
use crate::num::{Cost, Count, ESTIMATE_ERROR, check_rank, check_rank_roughly, least, narrow};

pub(crate) use packed::Shortlist;

/// The `n` factoradic digits of `x`, most significant first. The last is always 0.
///
/// # Errors
///
/// [`Error::RankOutOfRange`] unless `x` < n!, and [`Error::TooLarge`] past the
/// [`limits`](crate::limits). n! itself need not fit in `C`.
///
/// # Complexity
///
/// O(n), plus O(log n) multiplications of the size of `x`.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::factoradic::digits(5u64, 4)?, [0, 2, 1, 0]);
/// assert!(combirank::factoradic::digits(24u64, 4).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn digits<C: Count>(x: C, n: usize) -> Result<Vec<usize>, Error> {
    check_item_len(n)?;
    let x: BigUint = x.into();
    check_rank_roughly(&x, log2_factorial(n))?;
    // All but the last j digits are 0, where j! is clearly above x. If even n! is not, look
    // closely.
    let log2_x = if x.bits() == 0 { 0.0 } else { log2_big(&x) };
    let clearly_above = |j| log2_factorial(j) > log2_x + ESTIMATE_ERROR;
    let j = least(0, n, clearly_above);
    let x: BigUint = narrow(x, "the number")?;
    if !clearly_above(j) {
        check_rank(&x, &big_falling(n, n))?;
    }
    let mut digits = vec![0; n];
    radix::split(&x, |i| j - i, &mut digits[n - j..]);
    Ok(digits)
}

/// The number whose factoradic digits, most significant first, are `digits`.
///
/// # Errors
///
/// [`Error::InvalidItem`] if a digit is not below its radix, [`Error::Overflow`] if the number does
/// not fit in `C`, and [`Error::TooLarge`] past the [`limits`](crate::limits).
///
/// # Complexity
///
/// That of [`digits`].
///
/// # Examples
///
/// ```
/// use combirank::factoradic::value;
///
/// assert_eq!(value::<u64>(&[2, 0, 2, 1, 0])?, 53);
/// assert!(value::<u64>(&[2, 0, 1, 3, 0]).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn value<C: Count>(digits: &[usize]) -> Result<C, Error> {
    let n = digits.len();
    check_item_len(n)?;
    if let Some(i) = (0..n).find(|&i| digits[i] >= n - i) {
        let expected = format!("a digit below {} there", n - i);
        return Err(Error::flawed(digits, Flaw::At(i), expected));
    }
    let j = n - digits.iter().take_while(|&&digit| digit == 0).count();
    Cost::bits(log2_factorial(j.saturating_sub(1)))
        .compute("the value of these digits", || radix::join(&digits[n - j..], |i| j - i))
}

/// The `m`-th permutation of `n`. n! need not fit anything.
#[inline]
pub(crate) fn unrank(n: usize, m: BigUint) -> Result<Vec<usize>, Error> {
    let mut item = digits(m, n)?;
    let fixed = item.iter().take_while(|&&digit| digit == 0).count();
    lehmer::decode(n - fixed, &mut item[fixed..]);
    for (i, element) in item.iter_mut().enumerate() {
        *element += i.min(fixed);
    }
    Ok(item)
}

/// The rank of a valid permutation. Only the rank has to fit.
pub(crate) fn rank<C: Count>(item: &[usize]) -> Result<C, Error> {
    let fixed = item.iter().zip(0..).take_while(|&(&element, i)| element == i).count();
    let tail: Vec<_> = item[fixed..].iter().map(|element| element - fixed).collect();
    Cost::bits(log2_factorial(tail.len().saturating_sub(1)))
        .compute("the rank", || lehmer::rank(tail.len(), &tail).expect("the item was validated"))
}
