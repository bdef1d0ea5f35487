//! Big ranks with many digits: decide a word's worth of steps at a time.
//!
//! As many of c, c − 1, … as multiply to one word make a [block](super::blocks). Every border in it
//! is a multiple of 1 / whole, so its decisions follow from the one word ⌊u · whole⌋, which the
//! leading bits of u all but fix. Applying the block takes one pass of three multiplications a
//! limb. If the new u is not in 0..1, the leading bits misled, and that word is found by a full
//! division.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::blocks::{
    Block, Fraction, GUARD, Pair, Place, Resolution, from_pairs, squeeze, to_pairs,
};
use crate::count::Word;
use crate::count::big::mul_add;

/// The most steps in a block. More would fit only below c = 30.
const MAX_STEPS: usize = 12;

/// Where a descent ends: as soon as either is reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stop {
    pub c: usize,
    pub bits: u64,
}

impl Stop {
    #[inline]
    pub fn reached(self, place: Place, resolution: Resolution) -> bool {
        place.c <= self.c || resolution.bits() <= self.bits
    }
}

/// Writes the digits that `fraction` decides from `place` on, and returns the fraction left.
pub(super) fn descend(
    fraction: &Fraction,
    place: &mut Place,
    stop: Stop,
    digits: &mut [usize],
) -> Fraction {
    let (mut pairs, mut resolution) = (to_pairs(fraction), fraction.resolution);
    let (mut next, mut cut) = (Vec::with_capacity(pairs.len() + 4), 0);
    while !stop.reached(*place, resolution) {
        let (u, steps) = (&pairs[cut..], Steps::new(place.c));
        let (mut block, mut end) = steps.decide(leading_guess(u, steps.whole), *place, digits);
        if !stretch(u, block, &mut next) {
            (block, end) = steps.decide(exact_word(u, steps.whole), *place, digits);
            stretch(u, block, &mut next);
        }
        *place = end;
        resolution.scale(block.width, block.whole);
        core::mem::swap(&mut pairs, &mut next);
        cut = spare_limbs(&pairs, resolution);
    }
    let (numerator, denominator) = from_pairs(&pairs[cut..]);
    Fraction { numerator, denominator, resolution }
}

/// The fraction at `top`, or at the first place whose resolution reaches `most_bits`, given the
/// `fraction` at `place` and the digits between.
pub(super) fn climb(
    fraction: &Fraction,
    place: &mut Place,
    top: usize,
    most_bits: u64,
    digits: &[usize],
) -> Fraction {
    let (mut pairs, mut resolution) = (to_pairs(fraction), fraction.resolution);
    let mut cut = 0;
    while place.c < top && resolution.bits() < most_bits {
        let block = Block::climb(place, top, digits);
        let carried = squeeze(&mut pairs[cut..], block);
        pairs.extend(carried);
        resolution.scale(block.whole, block.width);
        cut = spare_limbs(&pairs, resolution).max(cut);
    }
    let (numerator, denominator) = from_pairs(&pairs[cut..]);
    Fraction { numerator, denominator, resolution }
}

/// How many low limbs the resolution does not need.
#[inline]
fn spare_limbs(pairs: &[Pair], resolution: Resolution) -> usize {
    let bits = 64 * pairs.len() as u64 - u64::from(pairs[pairs.len() - 1].1.leading_zeros());
    (bits.saturating_sub(resolution.bits() + GUARD) / 64) as usize
}

/// The steps of one block, before they are decided.
struct Steps {
    len: usize,
    whole: u64,
    /// For each step, the product of the values of c at the steps after it.
    later: [u64; MAX_STEPS],
}

impl Steps {
    #[inline]
    fn new(c: usize) -> Self {
        let (mut len, mut whole) = (0, 1u64);
        while let Some(more) =
            whole.checked_mul((c - len) as u64).filter(|_| len < MAX_STEPS.min(c))
        {
            (len, whole) = (len + 1, more);
        }
        let (mut later, mut product) = ([0; MAX_STEPS], 1);
        for i in (0..len).rev() {
            later[i] = product;
            product *= (c - i) as u64;
        }
        Self { len, whole, later }
    }

    /// Takes the decisions for a u in `word / whole` and the `1 / whole` above it.
    #[inline]
    fn decide(
        &self,
        word: u64,
        Place { mut c, mut j }: Place,
        digits: &mut [usize],
    ) -> (Block<u64>, Place) {
        let word = word.min(self.whole - 1);
        let (mut rest, mut width) = (word, 1);
        for &later in &self.later[..self.len] {
            let (if_skipped, if_taken) = (width * (c - j) as u64, width * j as u64);
            let border = if_skipped * later;
            let taken = rest >= border;
            c -= 1;
            // Overwritten until c is a digit.
            if let Some(digit) = digits.get_mut(digits.len() - j) {
                *digit = c;
            }
            (rest, width) =
                select(taken, (rest.wrapping_sub(border), if_taken), (rest, if_skipped));
            j -= usize::from(taken);
        }
        (Block { start: word - rest, width, whole: self.whole }, Place { c, j })
    }
}

/// ⌊u · whole⌋, give or take a few.
#[inline]
fn leading_guess(u: &[Pair], whole: u64) -> u64 {
    let (high, low) = (u[u.len() - 1], u[u.len().saturating_sub(2)]);
    let leading = |high_limb: u64, low_limb: u64| {
        (u128::from(high_limb) << 64 | u128::from(low_limb)) << (high.1.leading_zeros() % 64) >> 64
    };
    (leading(high.0, low.0) * u128::from(whole) / leading(high.1, low.1)) as u64
}

#[cold]
fn exact_word(u: &[Pair], whole: u64) -> u64 {
    let (numerator, denominator) = from_pairs(u);
    u64::of(&(numerator * whole / denominator))
}

/// Writes (u · whole − start) / width to `out`, and says whether that is in 0..=1.
#[inline]
fn stretch(u: &[Pair], Block { start, width, whole }: Block<u64>, out: &mut Vec<Pair>) -> bool {
    let (mut scaled_carry, mut start_carry, mut width_carry) = (0, 0, 0);
    out.resize(u.len(), (0, 0));
    for (out, &(numerator, denominator)) in out.iter_mut().zip(u) {
        let (scaled, passed, borrow);
        (scaled, scaled_carry) = mul_add(numerator, whole, scaled_carry);
        (passed, start_carry) = mul_add(denominator, start, start_carry);
        (out.0, borrow) = scaled.overflowing_sub(passed);
        start_carry += u64::from(borrow);
        (out.1, width_carry) = mul_add(denominator, width, width_carry);
    }
    let Some(top) = scaled_carry.checked_sub(start_carry) else {
        return false;
    };
    if (top, width_carry) != (0, 0) {
        out.push((top, width_carry));
    }
    out.iter().rfind(|pair| pair.0 != pair.1).is_none_or(|pair| pair.0 < pair.1)
}
