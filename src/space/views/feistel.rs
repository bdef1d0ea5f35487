//! A keyed bijection on the numbers below a count. Users store its orders, so it must not change.
//!
//! A number of b bits is cut into a low half of ⌊b / 2⌋ and a high half. The rounds take turns to
//! add a hash of one half to the other, which the same rounds undo by subtracting in reverse. That
//! permutes the numbers below 2^b; repeating it until the result is below the count ("cycle
//! walking") permutes those. `docs/formats.md` gives the exact recipe.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::mapped::{Neighbours, RankMapping};
use crate::num::big::from_limbs;
use crate::num::{Count, cast};

/// Halves of one bit would reach only a few of the possible orders.
const FEWEST_BITS: u64 = 4;

/// Narrow halves mix slowly, so numbers of fewer bits than this get more rounds.
const NARROW_BITS: u64 = 12;
const NARROW_ROUNDS: u64 = 32;
const ROUNDS: u64 = 8;

/// 2^64 divided by the golden ratio.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// The output function of SplitMix64.
#[inline]
fn mix(x: u64) -> u64 {
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

/// The `i`-th of a stream of hashes.
#[inline]
fn stream(start: u64, i: u64) -> u64 {
    mix(start.wrapping_add(GOLDEN.wrapping_mul(i + 1)))
}

#[derive(Clone)]
pub(crate) struct Feistel {
    pub seed: u64,
    key: u64,
    rounds: u64,
    /// The bits in the low half and in the high one.
    widths: [u64; 2],
}

impl<C: Count> RankMapping<C> for Feistel {
    const NEIGHBOURS: Neighbours = Neighbours::Scattered;

    fn in_space(&self, rank: &C, count: &C) -> C {
        self.walk(rank, count, 0..self.rounds, u64::wrapping_add)
    }

    fn in_view(&self, rank: C, count: &C) -> Option<C> {
        Some(self.walk(&rank, count, (0..self.rounds).rev(), u64::wrapping_sub))
    }
}

impl Feistel {
    pub fn new<C: Count>(count: &C, seed: u64) -> Self {
        let bits = count.checked_sub(&C::one()).map_or(0, |last| last.bit_len()).max(FEWEST_BITS);
        let rounds = if bits < NARROW_BITS { NARROW_ROUNDS } else { ROUNDS };
        Self { seed, key: stream(mix(seed), bits), rounds, widths: [bits / 2, bits.div_ceil(2)] }
    }

    #[inline]
    fn walk<C: Count>(
        &self,
        x: &C,
        count: &C,
        rounds: impl Iterator<Item = u64> + Clone,
        combine: impl Fn(u64, u64) -> u64,
    ) -> C {
        let pass = |low: &mut [u64], high: &mut [u64]| {
            for round in rounds.clone() {
                match round % 2 {
                    0 => self.round(round, high, low, &combine),
                    _ => self.round(round, low, high, &combine),
                }
            }
        };
        let shift = self.widths[0];
        if let (Some(x), Some(count)) = (x.to_u128(), count.to_u128()) {
            let mut low = [(x % (1 << shift)) as u64];
            let mut high = [(x >> shift) as u64];
            loop {
                pass(&mut low, &mut high);
                let y = u128::from(high[0]) << shift | u128::from(low[0]);
                if y < count {
                    return cast(y);
                }
            }
        }
        let x = x.as_big();
        let count = count.as_big();
        let mut high = limbs(&(&*x >> shift), self.widths[1]);
        let mut low = limbs(&(&*x - (from_limbs(&high) << shift)), shift);
        loop {
            pass(&mut low, &mut high);
            let y = from_limbs(&high) << shift | from_limbs(&low);
            if y < *count {
                return cast(y);
            }
        }
    }

    /// Changes each limb of `target` by a hash of all of `source`.
    #[inline]
    fn round(
        &self,
        round: u64,
        source: &[u64],
        target: &mut [u64],
        combine: impl Fn(u64, u64) -> u64,
    ) {
        let hash = source.iter().fold(stream(self.key, round), |hash, limb| mix(hash ^ limb));
        for (limb, i) in target.iter_mut().zip(0..) {
            *limb = combine(*limb, if i == 0 { hash } else { stream(hash, i) });
        }
        let spare_bits = 64 * target.len() as u64 - self.widths[round as usize % 2];
        target[target.len() - 1] &= u64::MAX >> spare_bits;
    }
}

#[inline]
fn limbs(x: &BigUint, bits: u64) -> Vec<u64> {
    let mut limbs = x.to_u64_digits();
    limbs.resize(bits.div_ceil(64) as usize, 0);
    limbs
}
