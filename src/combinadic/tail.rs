//! Ranks in a space whose count may be far larger than they are, or too large to work out.
//!
//! The first C(n − k + j, j) combinations all start 0, 1, …, k − j − 1, and differ only in their
//! *tail* of j elements. Less k − j each, those are a combination of n − k + j with the same rank.
//! So the work is done in the smallest such space that has the rank. Rank 5 among 500 of 1000 needs
//! only 1 of 501.

use num_bigint::BigUint;

use super::check::validate;
use super::codec::Codec;
use super::order::LEX;
use super::word::wide;
use crate::binomial::{self, choose_u128, exceeds};
use crate::error::{Error, check_item_len};
use crate::num::float::log2_choose;
use crate::num::{Count, Estimate, Word, check_rank, check_rank_roughly, least, narrow};

/// [`unrank_into`](super::unrank_into), for any arguments.
#[inline(never)]
pub(super) fn unrank<C: Count>(n: usize, m: C, item: &mut [usize]) -> Result<(), Error> {
    if item.len() > n {
        return check_rank(&m, &C::zero());
    }
    check_item_len(item.len())?;
    match m.to_u64() {
        Some(m) => unrank_narrow(n, m, item),
        // The guard is constant. It keeps big numbers out of a program whose ranks are `u64`.
        None if const { C::MOST_BITS > 64 } => unrank_wide(n, m.into(), item),
        None => unreachable!("the rank is a u64"),
    }
}

fn unrank_narrow(n: usize, m: u64, item: &mut [usize]) -> Result<(), Error> {
    let k = item.len();
    if let Some(count) = binomial::word::<u64>(n, k) {
        return unrank_in_word(n, count, m, item);
    }
    // Each of these counts is at most n times the one before, so the first that passes m fits.
    let count = |j| choose_u128(n - k + j, j).unwrap_or(u128::MAX);
    let j = least(0, k, |j| count(j) > m.into());
    let count = count(j);
    let n = n - k + j;
    with_tail(item, j, |tail| match u64::try_from(count) {
        Ok(count) => unrank_in_word(n, count, m, tail),
        Err(_) => {
            wide::unrank_once::<LEX>(n, count, m.into(), tail);
            Ok(())
        }
    })
}

fn unrank_wide(n: usize, m: BigUint, item: &mut [usize]) -> Result<(), Error> {
    let k = item.len();
    if let (Some(count), Ok(m)) = (binomial::word::<u128>(n, k), u128::try_from(&m)) {
        return unrank_in_word(n, count, m, item);
    }
    check_rank_roughly(&m, log2_choose(n, k))?;
    let j = least(0, k, |j| exceeds(n - k + j, j, &m));
    Estimate::bits(log2_choose(n, k).min(m.bits() as f64 - 1.0)).admit::<BigUint>("the rank")?;
    let codec = Codec::unlimited(n - k + j, j);
    check_rank(&m, codec.count())?;
    with_tail(item, j, |tail| {
        codec.unrank::<LEX>(&m, tail);
        Ok(())
    })
}

#[inline(never)]
fn unrank_in_word<W: Word>(n: usize, count: W, m: W, item: &mut [usize]) -> Result<(), Error> {
    check_rank(&m, &count)?;
    Codec::with_count(n, item.len(), count).unrank::<LEX>(&m, item);
    Ok(())
}

/// Fills `item`, given a way to `unrank` its tail of `j` elements as if they were all.
fn with_tail(
    item: &mut [usize],
    j: usize,
    unrank: impl FnOnce(&mut [usize]) -> Result<(), Error>,
) -> Result<(), Error> {
    let (fixed, tail) = item.split_at_mut(item.len() - j);
    unrank(tail)?;
    super::successor::fill_from::<1>(fixed, 0);
    for element in tail {
        *element += fixed.len();
    }
    Ok(())
}

/// [`rank`](super::rank), for any arguments.
#[inline(never)]
pub(super) fn rank<C: Count>(n: usize, item: &[usize]) -> Result<C, Error> {
    validate(n, item)?;
    let fixed = item.iter().zip(0..).take_while(|&(&element, i)| element == i).count();
    let n = n - fixed;
    let tail = &item[fixed..];
    let k = tail.len();
    if let Some(m) = rank_in_word(n, tail, fixed) {
        return narrow(m, "the rank");
    }
    // Every tail that starts with the lowest element comes earlier.
    Estimate::bits(log2_choose(n - 1, k - 1)).compute("the rank", || rank_big(n, tail, fixed))
}

fn rank_in_word(n: usize, tail: &[usize], fixed: usize) -> Option<u128> {
    let count = binomial::word::<u128>(n, tail.len())?;
    Some(rank_valid(&Codec::with_count(n, tail.len(), count), tail, fixed))
}

fn rank_big(n: usize, tail: &[usize], fixed: usize) -> BigUint {
    rank_valid(&Codec::unlimited(n, tail.len()), tail, fixed)
}

/// The rank of a valid `tail` that comes after so many `fixed` elements.
fn rank_valid<C: Count>(codec: &Codec<C>, tail: &[usize], fixed: usize) -> C {
    codec.rank::<LEX>(tail.iter().map(|element| element - fixed)).expect("the item was validated")
}
