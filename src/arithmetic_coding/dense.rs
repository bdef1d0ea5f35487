//! Decide a word's worth of steps at a time.
//!
//! As many decisions as have wholes that multiply to one word make a [block](super::blocks), and
//! the leading bits of u all but fix them. Applying the block takes one pass of three
//! multiplications a limb. If the new u is not in 0..1, the leading bits misled, and a full
//! division decides.

use alloc::vec::Vec;

use super::blocks::{Block, Fraction, GUARD, Pair, Resolution, from_pairs, squeeze, to_pairs};
use super::{Decoder, Model};
use crate::num::Word;
use crate::num::big::mul_add;

/// Where a descent ends: as soon as either is reached.
#[derive(Clone, Copy)]
pub(crate) struct Until {
    pub remaining: usize,
    pub bits: u64,
}

impl Until {
    #[inline]
    pub(super) fn reached(self, remaining: usize, resolution: Resolution) -> bool {
        remaining <= self.remaining || resolution.bits() <= self.bits
    }
}

/// Records what `fraction` decides from `node` on, and returns the fraction left.
pub(super) fn descend<S: Decoder>(
    fraction: &Fraction,
    node: &mut S::Node,
    until: Until,
    path: &mut S,
) -> Fraction {
    let mut pairs = to_pairs(fraction);
    let mut resolution = fraction.resolution;
    let mut next = Vec::with_capacity(pairs.len() + 4);
    let mut cut = 0;
    while !until.reached(S::remaining(*node), resolution) {
        let u = &pairs[cut..];
        let mut end = *node;
        let mut block = path.decide(&mut end, |whole| leading_guess(u, whole), false);
        if !stretch(u, block, &mut next) {
            // The guess was wrong, so decide again from all the bits.
            end = *node;
            block = path.decide(&mut end, |whole| exact_word(u, whole), true);
            stretch(u, block, &mut next);
        }
        *node = end;
        resolution.scale(block.width, block.whole);
        core::mem::swap(&mut pairs, &mut next);
        cut = spare_limbs(&pairs, resolution);
    }
    let (numerator, denominator) = from_pairs(&pairs[cut..]);
    Fraction { numerator, denominator, resolution }
}

/// The fraction at `top`, or at the first place whose resolution reaches `most_bits`, given the
/// `fraction` at `node` and the path between.
pub(super) fn climb<P: Model>(
    fraction: &Fraction,
    node: &mut P::Node,
    top: usize,
    most_bits: u64,
    path: &P,
) -> Fraction {
    let mut pairs = to_pairs(fraction);
    let mut resolution = fraction.resolution;
    let mut cut = 0;
    while P::remaining(*node) < top && resolution.bits() < most_bits {
        let block = Block::climb(node, top, path);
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

/// ⌊u · whole⌋, give or take a few.
fn leading_guess(u: &[Pair], whole: u64) -> u64 {
    let (numerator_high, denominator_high) = u[u.len() - 1];
    let (numerator_low, denominator_low) = u[u.len().saturating_sub(2)];
    // Both are cut to the 64 places from the denominator's top bit.
    let shift = denominator_high.leading_zeros() % 64;
    let leading = |high: u64, low: u64| ((u128::from(high) << 64 | u128::from(low)) << shift) >> 64;
    let numerator = leading(numerator_high, numerator_low);
    let denominator = leading(denominator_high, denominator_low);
    (numerator * u128::from(whole) / denominator) as u64
}

#[cold]
fn exact_word(u: &[Pair], whole: u64) -> u64 {
    let (numerator, denominator) = from_pairs(u);
    u64::of(&(numerator * whole / denominator))
}

/// Writes (u · whole − start) / width to `out`, and says whether that is in 0..=1.
fn stretch(u: &[Pair], Block { start, width, whole }: Block<u64>, out: &mut Vec<Pair>) -> bool {
    let mut scaled_carry = 0;
    let mut start_carry = 0;
    let mut width_carry = 0;
    out.resize(u.len(), (0, 0));
    for (out, &(numerator, denominator)) in out.iter_mut().zip(u) {
        let (scaled, passed, borrow);
        (scaled, scaled_carry) = mul_add(numerator, whole, scaled_carry);
        (passed, start_carry) = mul_add(denominator, start, start_carry);
        (out.0, borrow) = scaled.overflowing_sub(passed);
        start_carry += u64::from(borrow);
        (out.1, width_carry) = mul_add(denominator, width, width_carry);
    }
    // A borrow out of the top means that the result is negative.
    let Some(top) = scaled_carry.checked_sub(start_carry) else {
        return false;
    };
    if (top, width_carry) != (0, 0) {
        out.push((top, width_carry));
    }
    // It is at most 1 unless the numerator is the larger where the two first differ.
    out.iter().rfind(|pair| pair.0 != pair.1).is_none_or(|pair| pair.0 < pair.1)
}
