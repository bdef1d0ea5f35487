//! Big ranks in any tree where each child holds a ratio of words of its parent's leaves.
//!
//! This is arithmetic coding, made exact. If a leaf's place among its node's leaves is the fraction
//! u, the next decision depends only on u, and stretching that child's share back to 0..1 gives the
//! u for the rest. A family gives only its ratios. [`dense`] applies a word's worth of them in one
//! pass, and [`halving`] thousands in a few big multiplications.

mod blocks;
mod dense;
mod halving;

use num_bigint::BigUint;

pub(crate) use blocks::{Block, Fraction};
pub(crate) use dense::Stop;
pub(crate) use halving::{MIN_BITS as MIN_HALVING_BITS, climb, descend};

/// A record of the decisions on the way from the root to a leaf.
pub(crate) trait Path {
    /// A node on the way.
    type Place: Copy;

    /// The decisions that are still to come at `place`.
    fn left(place: Self::Place) -> usize;

    /// Moves `place` up to its parent, and returns the share that it has there.
    fn back(&self, place: &mut Self::Place) -> Block<u64>;
}

/// A path that is being found.
pub(crate) trait Search: Path {
    /// What the next decisions are expected to tell, which decides only the speed.
    fn bits_per_step(&self, place: Self::Place) -> f64;

    /// Takes one or more decisions from `place`, records them in place of any others from there on,
    /// and returns their block. `scaled(w)` is ⌊u · w⌋: if that is `exact` the decisions must be
    /// right, and if it is only near they are a guess. See [`one_by_one`].
    fn decide(
        &mut self,
        place: &mut Self::Place,
        scaled: impl Fn(u64) -> u64,
        exact: bool,
    ) -> Block<u64>;
}

/// Finds the whole path to the leaf at `rank`, of the `count` under `root`.
pub(crate) fn unrank<S: Search>(path: &mut S, mut root: S::Place, count: &BigUint, rank: &BigUint) {
    descend(Fraction::middle(rank, count), &mut root, Stop { left: 0, bits: 0 }, path);
}

/// The rank of `leaf`, of the `count` under the node that is `steps` above it.
pub(crate) fn rank<P: Path>(path: &P, leaf: P::Place, steps: usize, count: &BigUint) -> BigUint {
    climb(&Fraction::middle(&BigUint::ZERO, &BigUint::ONE), leaf, steps, path).index(count)
}

/// [`Search::decide`], from single decisions. A node's children share `whole(place)` units, or 0 at
/// a leaf, and `take` goes to the child that has a given one of them.
#[inline]
pub(crate) fn one_by_one<Place: Copy>(
    place: &mut Place,
    scaled: impl Fn(u64) -> u64,
    exact: bool,
    whole: impl Fn(Place) -> u64,
    mut take: impl FnMut(&mut Place, u64) -> Block<u64>,
) -> Block<u64> {
    if exact {
        let units = whole(*place);
        return take(place, scaled(units).min(units - 1));
    }
    let (mut u, mut block) = (scaled(u64::MAX), Block::ALL);
    while block.whole.checked_mul(whole(*place)).is_some_and(|whole| whole > 0) {
        let units = u128::from(u) * u128::from(whole(*place));
        let share = take(place, (units >> 64) as u64);
        u = ((units - (u128::from(share.start) << 64)) / u128::from(share.width)) as u64;
        block = block.then(share);
    }
    block
}
