//! The usual call: one lexicographic rank, whose count fits a word and is at hand in a formula or a
//! table. Nothing is set up. Any other call, and any error, is left to [`tail`](super::tail).

use core::mem::ManuallyDrop;

use super::length::{ANY, copies, copy_for, known};
use super::word::{narrow, wide};
use super::{Codec, LEX, read_item, write_item};
use crate::num::{Count, cast};

/// Fills `item` and returns true, if this is such a call and `m` is below the count.
#[inline(always)]
pub(super) fn unrank<C: Count>(n: usize, m: &C, item: &mut [usize]) -> bool {
    if let Some(m) = m.to_u64()
        && copy_for(&UNRANK, item.len())(n, m, item)
    {
        return true;
    }
    // The test is constant. It keeps wider code out of a program whose ranks are `u64`.
    C::MOST_BITS > 64 && m.to_u128().is_some_and(|m| unrank_wide(n, m, item))
}

type Unrank = fn(usize, u64, &mut [usize]) -> bool;

/// A longer item spends so long on its digits that a copy would gain little.
static UNRANK: [Unrank; 7] = copies!(K in [ANY, ANY, 2, 3, 4, 5, 6] => unrank_of_length::<K>);

fn unrank_of_length<const K: usize>(n: usize, m: u64, item: &mut [usize]) -> bool {
    let k = known::<K>(item.len());
    let Some(count) = narrow::count(n, k).filter(|&count| m < count) else { return false };
    write_item::<LEX, u64>(&*codec(n, k, count), m, &mut item[..k]);
    true
}

fn unrank_wide(n: usize, m: u128, item: &mut [usize]) -> bool {
    let k = item.len();
    let Some(count) = wide::count(n, k).filter(|&count| m < count) else { return false };
    unrank_in_word(n, count, m, item);
    true
}

/// Fills `item`, of any length, for a rank below the `count`.
#[inline(never)]
pub(super) fn unrank_in_word<W: Count>(n: usize, count: W, m: W, item: &mut [usize]) {
    write_item::<LEX, W>(&*codec(n, item.len(), count), m, item);
}

/// The rank of `item`, if this is such a call and the item is valid.
#[inline(always)]
pub(super) fn rank<C: Count>(n: usize, item: &[usize]) -> Option<C> {
    // Pairs and triples are a few instructions, fewer than a call would take.
    let in_u64 = match item.len() {
        2 => rank_of_length::<2>(n, item),
        3 => rank_of_length::<3>(n, item),
        k => copy_for(&RANK, k)(n, item),
    };
    match in_u64 {
        Some(m) => Some(C::from(m)),
        None if const { C::MOST_BITS > 64 } => rank_wide(n, item).map(cast),
        None => None,
    }
}

type Rank = fn(usize, &[usize]) -> Option<u64>;

static RANK: [Rank; 11] =
    copies!(K in [ANY, ANY, 2, 3, 4, 5, 6, 7, 8, 9, 10] => rank_of_length::<K>);

#[inline(always)]
fn rank_of_length<const K: usize>(n: usize, item: &[usize]) -> Option<u64> {
    let k = known::<K>(item.len());
    let codec = codec(n, k, narrow::count_for_value(n, k)?);
    read_item::<LEX, u64>(&codec, k, item[..k].iter().copied())
}

fn rank_wide(n: usize, item: &[usize]) -> Option<u128> {
    let k = item.len();
    let codec = codec(n, k, wide::count(n, k)?);
    read_item::<LEX, u128>(&codec, k, item.iter().copied())
}

/// A codec for one call owns nothing. With no drop to run, it can stay in registers.
#[inline(always)]
fn codec<C: Count>(n: usize, k: usize, count: C) -> ManuallyDrop<Codec<C>> {
    ManuallyDrop::new(Codec::with_count(n, k, count))
}
