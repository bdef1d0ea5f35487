//! From a colexicographic rank to its mask.
//!
//! The table is built at compile time, and only a program that uses it holds it.

use core::hint::select_unpredictable as select;

use num_traits::{WrappingSub, Zero};

use super::Mask;
use super::terms::{BIT_TERMS, MAX_SPARSE};
use crate::binomial::{Pascal, choose_u64};
use crate::num::Arithmetic;

/// The low bits of a mask that are unranked in one look-up.
pub(crate) const LOOKED_UP: usize = 16;

/// Where the masks with each number of ones start in [`by_ones`].
static STARTS: [usize; LOOKED_UP + 1] = {
    let mut starts = [0; LOOKED_UP + 1];
    let mut ones = 0;
    while ones < LOOKED_UP {
        starts[ones + 1] = starts[ones] + choose_u64(LOOKED_UP, ones).unwrap() as usize;
        ones += 1;
    }
    starts
};

/// Every mask of those bits, by its number of ones and then by its rank: 128 KiB.
///
/// The compiler takes half a second over it. Being generic, it is evaluated only for a program that
/// calls it, and being out of line, it is stored once.
#[inline(never)]
fn by_ones<const LEN: usize>() -> &'static [u16; LEN] {
    &const {
        let mut masks = [0; LEN];
        let mut next = STARTS;
        let mut mask = 0usize;
        while mask < LEN {
            let ones = mask.count_ones() as usize;
            masks[next[ones]] = mask as u16;
            next[ones] += 1;
            mask += 1;
        }
        masks
    }
}

/// The mask with `k` of its lowest `n` bits set that has this rank.
#[inline]
pub(crate) fn unrank<M: Mask>(n: usize, mut k: usize, mut rank: M::Binomial) -> M {
    // Where most bits are set, find the zeros instead. Taking complements reverses the order.
    let mut flipped = M::zero();
    if k > n - k {
        k = n - k;
        rank = M::Binomial::row(n)[k] - M::Binomial::from(1) - rank;
        flipped = M::max_value() >> (M::WIDTH - n);
    }
    let is_sparse = k <= MAX_SPARSE && (LOOKED_UP + 3 * k..=64).contains(&n);
    let mask = if is_sparse {
        M::truncate(bisect(k, rank.low_bits() as u64).into())
    } else {
        bit_by_bit(n, k, rank)
    };
    mask ^ flipped
}

/// Finds each of a few ones among 64 bits in six steps, which cost about as much as testing three.
#[inline]
fn bisect(k: usize, mut rank: u64) -> u64 {
    BIT_TERMS[..k].iter().rfold(0, |mask, terms| {
        let halve = |bit: usize, step| select(terms[bit + step] <= rank, bit + step, bit);
        let bit = [32, 16, 8, 4, 2, 1].into_iter().fold(0, halve);
        rank -= terms[bit];
        mask | 1 << bit
    })
}

/// Tests each bit from the top, with no branch to mispredict, and looks up the lowest bits.
#[inline]
fn bit_by_bit<M: Mask>(n: usize, mut k: usize, mut rank: M::Binomial) -> M {
    let columns = M::Binomial::COLUMNS;
    let mut high = M::Binomial::zero();
    if n > LOOKED_UP {
        // Bit c is set if C(c, k) masks have all their ones below it, and the rank is past those.
        let mut binomial = M::Binomial::row(n - 1)[k];
        let rows = &M::Binomial::triangle()[(LOOKED_UP - 1) * columns..(n - 1) * columns];
        for next_row in rows.rchunks_exact(columns) {
            // Both candidates for the next step are loaded before this step's comparison is known.
            let if_set = next_row[k.saturating_sub(1)];
            let if_clear = next_row[k];
            let is_set = binomial <= rank;
            rank = select(is_set, rank.wrapping_sub(&binomial), rank);
            binomial = select(is_set, if_set, if_clear);
            high = high + high + M::Binomial::from(is_set.into());
            k -= usize::from(is_set);
        }
    }
    let masks = by_ones::<{ 1 << LOOKED_UP }>();
    let low = masks[(STARTS[k] + rank.low_bits() as usize) % masks.len()];
    M::truncate(high.low_bits() << LOOKED_UP | u128::from(low))
}
