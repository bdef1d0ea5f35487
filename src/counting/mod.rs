//! Exact counts, without building a space.
//!
//! Each returns [`Error::Overflow`] only if its answer does not fit in `C`.

mod partitions;
mod power_sums;
mod rademacher;
mod ratio;
mod stirling;

use alloc::vec::Vec;
use core::f64::consts::LOG2_E;
use core::fmt::Display;

use num_bigint::BigUint;

use crate::binomial;
use crate::error::{Error, List, checked_sum};
use crate::num::big::{join_words, multiply};
use crate::num::float::{self, log2, log2_choose, log2_factorial, log2_falling};
use crate::num::{Count, Estimate, narrow};

pub use ratio::ratio;

pub(crate) use partitions::{log2_partitions_least, partitions_up_to};
pub(crate) use stirling::{log2_bell_least, log2_stirling2_bounds};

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
    match n.checked_sub(k) {
        None => Ok(C::zero()),
        Some(0) => factorial(n),
        Some(rest) => falling(n, k, format_args!("{n}! / {rest}!")),
    }
}

fn falling<C: Count>(n: usize, k: usize, what: impl Display) -> Result<C, Error> {
    let mut factors = (0..k).map(|i| (n - i) as u64);
    if let Some(word) = factors.try_fold(1u128, |product, i| product.checked_mul(i.into())) {
        return narrow(word, what);
    }
    Estimate::bits(log2_falling(n, k)).compute(what, || binomial::big_falling(n, k))
}

/// (Σ counts)! / Π count!: the different orders of `counts[i]` copies of each `i`.
///
/// # Errors
///
/// As [`factorial`], and [`Error::TooLarge`] if the sum does not fit in `usize`.
///
/// # Complexity
///
/// One binomial for each count, multiplied in a balanced tree.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::multinomial::<u64>(&[1, 4, 4, 2])?, 34_650); // MISSISSIPPI
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn multinomial<C: Count>(counts: &[usize]) -> Result<C, Error> {
    let sum = counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?;
    deals(sum, counts, format_args!("the multinomial of {}", List(counts)))
}

/// The ways to deal hands of these `sizes` from `n` cards, of which there must be enough. An error
/// calls the answer `what`.
pub(crate) fn deals<C: Count>(n: usize, sizes: &[usize], what: impl Display) -> Result<C, Error> {
    /// Each hand is a combination of the cards that the earlier ones have left.
    fn choices(n: usize, sizes: &[usize]) -> impl Iterator<Item = (usize, usize)> {
        sizes.iter().scan(n, |left, &size| Some((core::mem::replace(left, *left - size), size)))
    }

    /// The product of those binomials, in a balanced tree.
    fn big(n: usize, sizes: &[usize]) -> BigUint {
        let (first, last) = sizes.split_at(sizes.len() / 2);
        if first.is_empty() {
            return binomial::big(n, last.iter().sum());
        }
        let left = n - first.iter().sum::<usize>();
        multiply(&big(n, first), &big(left, last))
    }

    let in_a_word = choices(n, sizes)
        .try_fold(1u128, |ways, (left, size)| ways.checked_mul(binomial::word(left, size)?));
    if let Some(ways) = in_a_word {
        return narrow(ways, what);
    }
    let log2 = float::sum(choices(n, sizes).map(|(left, size)| log2_choose(left, size)));
    Estimate::bits(log2).compute(what, || big(n, sizes))
}

/// !n: the permutations of `n` that move every element.
///
/// # Errors
///
/// As [`factorial`].
///
/// # Complexity
///
/// O(log n) multiplications of the answer's size.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::subfactorial::<u64>(5)?, 44);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn subfactorial<C: Count>(n: usize) -> Result<C, Error> {
    Estimate::bits(log2_factorial(n) - LOG2_E).compute(
        format_args!("the subfactorial of {n}"),
        || {
            // The terms of n! · Σ (−1)^i / i! pair off into (i − 1) · n! / i! for each odd i.
            let radices: Vec<_> = (1..=n as u64).rev().collect();
            let digits: Vec<_> = radices.iter().map(|i| i % 2 * (i - 1)).collect();
            join_words(&digits, &radices) + u8::from(n.is_multiple_of(2))
        },
    )
}

/// C(2n, n) / (n + 1): the balanced strings of `n` pairs of brackets.
///
/// # Errors
///
/// As [`factorial`].
///
/// # Complexity
///
/// One binomial.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::catalan::<u64>(10)?, 16_796);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn catalan<C: Count>(n: usize) -> Result<C, Error> {
    Estimate::bits(log2_catalan(n))
        .compute(format_args!("Catalan number {n}"), || binomial::big(2 * n, n) / (n + 1))
}

fn log2_catalan(n: usize) -> f64 {
    let n = n.min(usize::MAX / 2);
    log2_choose(2 * n, n) - log2(n as f64 + 1.0)
}

/// The ways to split `n` things into non-empty blocks.
///
/// # Errors
///
/// As [`factorial`]. [`MAX_WORK`](crate::limits::MAX_WORK) allows n up to about 45,000.
///
/// # Complexity
///
/// O(n) word operations for each word of the answer.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::bell::<u64>(10)?, 115_975);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn bell<C: Count>(n: usize) -> Result<C, Error> {
    let log2 = log2_bell_least(n);
    let work = stirling::bell_work(n);
    Estimate { log2, work, bytes: power_sums::bytes(n) }
        .compute(format_args!("Bell number {n}"), || stirling::bell(n))
}

/// The permutations of `n` things that have exactly `k` cycles: the unsigned Stirling number of the
/// first kind.
///
/// # Errors
///
/// As [`factorial`].
///
/// # Complexity
///
/// (n − k) · min(k, n − k) multiplications by a word.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::stirling1::<u64>(5, 2)?, 50);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn stirling1<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    if k == 0 || k >= n {
        return Ok(C::from((k == n).into()));
    }
    let (log2, _) = stirling::log2_stirling1_bounds(n, k);
    let work = stirling::stirling1_work(n, k);
    Estimate { log2, work, bytes: stirling::stirling1_bytes(n, k) }
        .compute(format_args!("the Stirling number c({n}, {k})"), || stirling::stirling1(n, k))
}

/// S(n, k): the ways to split `n` things into exactly `k` non-empty blocks.
///
/// # Errors
///
/// As [`factorial`].
///
/// # Complexity
///
/// The least of O(k) word operations for each word of the answer, k big powers, and O((n − k)²)
/// multiplications by a word.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::stirling2::<u64>(10, 3)?, 9330);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn stirling2<C: Count>(n: usize, k: usize) -> Result<C, Error> {
    // One block can be made in one way, and so can no blocks of nothing.
    if k < 2 || k > n {
        return Ok(C::from((k == n.min(1)).into()));
    }
    let (log2, _) = log2_stirling2_bounds(n, k);
    let (work, bytes, method) = stirling::cheapest_stirling2(n, k);
    Estimate { log2, work, bytes }
        .compute(format_args!("the Stirling number S({n}, {k})"), || method(n, k))
}

/// p(n): the ways to write `n` as a sum of positive parts whose order does not matter.
///
/// # Errors
///
/// As [`factorial`]. [`MAX_WORK`](crate::limits::MAX_WORK) allows n up to 2³³.
///
/// # Complexity
///
/// About O(n) word operations, by Rademacher's series.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::counting::partitions::<u64>(100)?, 190_569_292);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn partitions<C: Count>(n: usize) -> Result<C, Error> {
    let log2 = log2_partitions_least(n);
    let work = partitions::work(n);
    Estimate { log2, work, bytes: 0.0 }
        .compute(format_args!("the number of partitions of {n}"), || partitions::partitions(n))
}
