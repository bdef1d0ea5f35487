//! Very big ranks, in sub-quadratic time: decide thousands of steps at a time.
//!
//! A long run of decisions depends only on the leading bits of u, so a much shorter copy of u
//! guesses it, by this same method. A product tree then makes the run one [block](super::blocks),
//! about as large as u itself, and three big multiplications apply it.
//!
//! A guess stands only if the new u is in 0..1. It can fail only where u is just beside a border;
//! the copy is rounded down first and then up, and one of the two is on u's side.

use num_bigint::BigUint;
use num_traits::CheckedSub;

use super::blocks::{Block, Fraction, GUARD, Resolution};
use super::dense::{self, Until};
use super::{Decoder, Model};
use crate::num::big::multiply;

/// Below this resolution, a word at a time is faster.
pub(crate) const MIN_BITS: u64 = 64 * 400;

/// A guess stops with this many of its bits unused, so that its interval is wider than its error.
const UNUSED_BITS: u64 = 192;

/// A guess may use this many bits more than it is expected to, so that each gets somewhere. Where
/// decisions are unlikely they run out early, and the next guess gets twice as many.
const SPARE_BITS: u64 = 1024;

/// The steps from `remaining` down whose block has about as many bits as the resolution.
fn block_steps(remaining: usize, resolution: Resolution) -> usize {
    (resolution.bits() / u64::from(remaining.max(1).ilog2() + 1)) as usize
}

/// Records what `u` decides from `node` on, and returns the fraction left.
pub(crate) fn descend<S: Decoder>(
    mut u: Fraction,
    node: &mut S::Node,
    until: Until,
    path: &mut S,
) -> Fraction {
    let mut spare_bits = SPARE_BITS;
    while u.resolution.bits() >= MIN_BITS && !until.reached(S::remaining(*node), u.resolution) {
        let remaining = S::remaining(*node);
        let steps = block_steps(remaining, u.resolution).min(remaining - until.remaining);
        let mut leap = |round_up| leap(&u, round_up, node, steps, spare_bits, path);
        u = match leap(false).or_else(|| leap(true)) {
            Some(next) => next,
            // One word is always right, so exactness does not rest on the guesses.
            None => dense::descend(&u, node, Until { remaining: remaining - 1, ..until }, path),
        };
        // A guess that ran out of bits early is followed by a longer one.
        let doubled = (2 * spare_bits).min(u.resolution.bits());
        let fell_short = S::remaining(*node) > remaining - steps / 2;
        spare_bits = if fell_short { doubled } else { SPARE_BITS.max(spare_bits / 2) };
    }
    dense::descend(&u, node, until, path)
}

/// Guesses a block, and applies it if it is right.
fn leap<S: Decoder>(
    u: &Fraction,
    round_up: bool,
    node: &mut S::Node,
    steps: usize,
    spare_bits: u64,
    path: &mut S,
) -> Option<Fraction> {
    // The guess: the same descent, on a short copy of u that is pushed a little to one side.
    let expected_bits = path.bits_per_step(*node) * steps as f64;
    let bits = (expected_bits as u64 + spare_bits).min(u.resolution.bits() / 2);

    let mut copy = Fraction::cut(&u.numerator, &u.denominator, Resolution::new(bits + UNUSED_BITS));
    let increment = BigUint::ONE << (GUARD - 1);
    copy.numerator = if round_up {
        (copy.numerator + increment).min(copy.denominator.clone())
    } else {
        copy.numerator.max(increment.clone()) - increment
    };
    let remaining = S::remaining(*node);
    let mut end = *node;
    descend(copy, &mut end, Until { remaining: remaining - steps, bits: UNUSED_BITS }, path);

    // The check: stretch the whole of u by the block of those decisions.
    let Block { start, width, whole } = Block::climb_to(&mut { end }, remaining, path);
    let numerator =
        multiply(&u.numerator, &whole).checked_sub(&multiply(&u.denominator, &start))?;
    let denominator = multiply(&u.denominator, &width);
    if numerator > denominator {
        return None;
    }
    let mut resolution = u.resolution;
    resolution.scale_big(&width, &whole);
    *node = end;
    Some(Fraction::cut(&numerator, &denominator, resolution))
}

/// The fraction at `top` left, given that at `node` and the path between. Nothing is guessed.
pub(crate) fn climb<P: Model>(u: &Fraction, mut node: P::Node, top: usize, path: &P) -> Fraction {
    let mut u = dense::climb(u, &mut node, top, MIN_BITS, path);
    while P::remaining(node) < top {
        let remaining = P::remaining(node);
        let end = remaining + block_steps(remaining, u.resolution).min(top - remaining);
        let Block { start, width, whole } = Block::climb_to(&mut node, end, path);
        let numerator = multiply(&u.denominator, &start) + multiply(&u.numerator, &width);
        u.resolution.scale_big(&whole, &width);
        u = Fraction::cut(&numerator, &multiply(&u.denominator, &whole), u.resolution);
    }
    u
}
