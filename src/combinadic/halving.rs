//! Very big ranks with many digits, in sub-quadratic time: decide thousands of steps at a time.
//!
//! A long run of decisions depends only on the leading bits of u, so a much shorter copy of u
//! guesses it, by this same method. A product tree then makes the run one [block](super::blocks),
//! about as large as u itself, and three big multiplications apply it.
//!
//! A guess stands only if the new u is in 0..1. It can fail only where u is just beside a border;
//! the copy is rounded down first and then up, and one of the two is on u's side.

use num_bigint::BigUint;
use num_traits::CheckedSub;

use super::blocks::{Block, Fraction, GUARD, Place, Resolution};
use super::dense::{self, Stop};
use crate::count::big::multiply;
use crate::count::float::log2_choose;

/// Below this resolution, a word at a time is faster.
pub(super) const MIN_BITS: u64 = 64 * 400;

/// A guess stops with this many of its bits unused, so that its interval is wider than its error.
const UNUSED_BITS: u64 = 192;

/// A guess may use this many bits more than it is expected to, so that each gets somewhere. In a
/// cluster of digits they run out early, and the next guess gets twice as many.
const SPARE_BITS: u64 = 1024;

/// The steps from `c` down whose block has about as many bits as the resolution.
fn block_steps(c: usize, resolution: Resolution) -> usize {
    (resolution.bits() / u64::from(c.ilog2() + 1)) as usize
}

/// Writes the digits that `u` decides from `place` on, and returns the fraction left.
pub(super) fn descend(
    mut u: Fraction,
    place: &mut Place,
    stop: Stop,
    digits: &mut [usize],
) -> Fraction {
    let mut spare_bits = SPARE_BITS;
    while u.resolution.bits() >= MIN_BITS && !stop.reached(*place, u.resolution) {
        let steps = block_steps(place.c, u.resolution).min(place.c - stop.c);
        let halfway = place.c - steps / 2;
        let mut leap = |round_up| leap(&u, round_up, place, steps, spare_bits, digits);
        u = match leap(false).or_else(|| leap(true)) {
            Some(next) => next,
            // One word is always right, so exactness does not rest on the guesses.
            None => dense::descend(&u, place, Stop { c: place.c - 1, ..stop }, digits),
        };
        let doubled = (2 * spare_bits).min(u.resolution.bits());
        spare_bits = if place.c > halfway { doubled } else { SPARE_BITS.max(spare_bits / 2) };
    }
    dense::descend(&u, place, stop, digits)
}

/// Guesses a block, and applies it if it is right.
fn leap(
    u: &Fraction,
    round_up: bool,
    place: &mut Place,
    steps: usize,
    spare_bits: u64,
    digits: &mut [usize],
) -> Option<Fraction> {
    let expected_bits = log2_choose(place.c, place.j) * steps as f64 / place.c as f64;
    let bits = (expected_bits as u64 + spare_bits).min(u.resolution.bits() / 2);

    let mut copy = Fraction::cut(&u.numerator, &u.denominator, Resolution::new(bits + UNUSED_BITS));
    let nudge = BigUint::ONE << (GUARD - 1);
    copy.numerator = match round_up {
        true => (copy.numerator + nudge).min(copy.denominator.clone()),
        false => copy.numerator.max(nudge.clone()) - nudge,
    };
    let mut end = *place;
    descend(copy, &mut end, Stop { c: place.c - steps, bits: UNUSED_BITS }, digits);

    let Block { start, width, whole } = Block::climb_to(&mut end.clone(), place.c, digits);
    let numerator =
        multiply(&u.numerator, &whole).checked_sub(&multiply(&u.denominator, &start))?;
    let denominator = multiply(&u.denominator, &width);
    if numerator > denominator {
        return None;
    }
    let mut resolution = u.resolution;
    resolution.scale_big(&width, &whole);
    *place = end;
    Some(Fraction::cut(&numerator, &denominator, resolution))
}

/// The fraction at `top`, given that at `place` and the digits between. Nothing is guessed.
pub(super) fn climb(u: &Fraction, mut place: Place, top: usize, digits: &[usize]) -> Fraction {
    let mut u = dense::climb(u, &mut place, top, MIN_BITS, digits);
    while place.c < top {
        let end = place.c + block_steps(place.c, u.resolution).min(top - place.c);
        let Block { start, width, whole } = Block::climb_to(&mut place, end, digits);
        let numerator = multiply(&u.denominator, &start) + multiply(&u.numerator, &width);
        u.resolution.scale_big(&whole, &width);
        u = Fraction::cut(&numerator, &multiply(&u.denominator, &whole), u.resolution);
    }
    u
}
