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

use alloc::{borrow::Cow, format, vec, vec::Vec};

use num_bigint::BigUint;

use crate::binomial::big_falling;
use crate::error::{Error, Flaw, check_item_len};
use crate::limits::MAX_COUNT_BITS;
use crate::num::float::{log2_big, log2_factorial};
use crate::num::{Count, ESTIMATE_ERROR, Estimate, check_rank, check_rank_roughly, least, narrow};

pub(crate) use packed::Shortlist;
use radix::Divisor;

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
    // Only the last j digits can be other than 0.
    let j = match x.to_u128() {
        Some(x) if n <= MAX_WIDE => {
            check_rank(&x, &(1..=n as u128).product())?;
            n
        }
        Some(_) => MAX_WIDE + 1,
        None => significant_digits(&x.as_big(), n)?,
    };
    let mut digits = vec![0; n];
    radix::split(&x, |i| j - i, &mut digits[n - j..]);
    Ok(digits)
}

/// A j ≤ n such that all but the last j of the `n` digits of `x` are 0, unless x ≥ n!.
fn significant_digits(x: &BigUint, n: usize) -> Result<usize, Error> {
    check_rank_roughly(x, log2_factorial(n))?;
    if x.bits() > MAX_COUNT_BITS {
        return Err(crate::error::too_many_bits(&"the number"));
    }
    let clearly_above = |j| log2_factorial(j) > log2_big(x) + ESTIMATE_ERROR;
    let j = least(0, n, clearly_above);
    if !clearly_above(j) {
        check_rank(x, &big_falling(n, n))?;
    }
    Ok(j)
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
    Estimate::bits(log2_factorial(j.saturating_sub(1)))
        .compute("the value of these digits", || radix::join(&digits[n - j..], |i| j - i))
}

/// The largest n whose factorial fits `u64`, and the same for `u128`.
const MAX_NARROW: usize = 20;
const MAX_WIDE: usize = 34;

/// n!, ready to divide by, for n from 2 up.
static FACTORIALS: [(u64, Divisor); MAX_NARROW - 1] = {
    let mut table = [(2, Divisor::of_word(2)); MAX_NARROW - 1];
    let mut i = 1;
    while i < table.len() {
        let factorial = table[i - 1].0 * (i as u64 + 2);
        table[i] = (factorial, Divisor::of_word(factorial));
        i += 1;
    }
    table
};

/// The `m`-th permutation of `n`. n! need not fit anything.
///
/// The first j! permutations differ only in their last j elements, so only those are worked out.
#[inline]
pub(crate) fn unrank<C: Count>(n: usize, m: C) -> Result<Vec<usize>, Error> {
    let j = n.min(MAX_NARROW);
    let factorial = FACTORIALS.get(j.wrapping_sub(2));
    let (divisor, m) = match (factorial, m.to_u64()) {
        (Some(&(count, divisor)), Some(m)) if m < count => (divisor, m),
        _ => return unrank_any(n, m),
    };
    let mut item = Vec::from_iter(0..n);
    lehmer::unrank(j, Some(divisor), &m, &mut item[n - j..]);
    if j < n {
        for element in item[n - j..].iter_mut() {
            *element += n - j;
        }
    }
    Ok(item)
}

#[inline(never)]
fn unrank_any<C: Count>(n: usize, m: C) -> Result<Vec<usize>, Error> {
    let mut item = digits(m, n)?;
    // Leading zeros are elements that stay in place. The others are decoded as if from 0.
    let fixed = item.iter().take_while(|&&digit| digit == 0).count();
    lehmer::decode(n - fixed, &mut item[fixed..]);
    for (i, element) in item.iter_mut().enumerate() {
        *element += i.min(fixed);
    }
    Ok(item)
}

/// The rank of `item`, if it is a permutation whose count fits `u64`.
#[inline(always)]
pub(crate) fn rank_narrow(item: &[usize]) -> Option<u64> {
    (item.len() <= MAX_NARROW).then(|| lehmer::rank(item.len(), item))?
}

/// The rank of a valid permutation. Only the rank has to fit.
pub(crate) fn rank<C: Count>(item: &[usize]) -> Result<C, Error> {
    fn valid<C: Count>(item: &[usize]) -> C {
        lehmer::rank(item.len(), item).expect("the item was validated")
    }
    let fixed = item.iter().zip(0..).take_while(|&(&element, i)| element == i).count();
    let tail: Cow<[_]> = match fixed {
        0 => item.into(),
        _ => item[fixed..].iter().map(|element| element - fixed).collect(),
    };
    if tail.len() <= MAX_WIDE {
        return narrow(valid::<u128>(&tail), "the rank");
    }
    Estimate::bits(log2_factorial(tail.len() - 1)).compute("the rank", || valid(&tail))
}
