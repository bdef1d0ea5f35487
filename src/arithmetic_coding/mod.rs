//! An exact arithmetic coder: big ranks in any tree where each child holds a ratio of words of its
//! parent's leaves.
//!
//! If a leaf's place among its node's leaves is the fraction u, the next decision depends only on
//! u, and stretching that child's share back to 0..1 gives the u for the rest. For rank 4 among the
//! 10 words of three 0s and two 1s, u starts in the middle of that leaf's tenth:
//!
//! ```text
//! u = 0.45   0 has the first 3/5: take 0, and u = 0.45 / (3/5)
//! u = 0.75   0 has the first 2/4: take 1, and u = (0.75 − 2/4) / (2/4)
//! u = 0.5    0 has the first 2/3: take 0, and u = 0.5 / (2/3)
//! u = 0.75   0 has the first 1/2: take 1, which leaves a 0, so the word is 01010
//! ```
//!
//! A family gives only its ratios, as a [`Model`]. [`dense`] applies a word's worth of them in one
//! pass, and [`halving`] thousands in a few big multiplications.

mod blocks;
mod dense;
mod halving;

use num_bigint::BigUint;

pub(crate) use blocks::{Block, Fraction};
pub(crate) use dense::Until;
pub(crate) use halving::{MIN_BITS as MIN_HALVING_BITS, climb, descend};

/// A record of the decisions on the way from the root to a leaf.
pub(crate) trait Model {
    /// A node on the way.
    type Node: Copy;

    /// The decisions that are still to come at `node`.
    fn remaining(node: Self::Node) -> usize;

    /// Moves `node` up to its parent, and returns the share that it has there.
    fn back(&self, node: &mut Self::Node) -> Block<u64>;
}

/// A path that is being found.
pub(crate) trait Decoder: Model {
    /// What the next decisions are expected to tell, which decides only the speed.
    fn bits_per_step(&self, node: Self::Node) -> f64;

    /// Takes one or more decisions from `node`, records them in place of any others from there on,
    /// and returns their block. `scaled(w)` is ⌊u · w⌋: if that is `exact` the decisions must be
    /// right, and if it is only near they are a guess. See [`one_by_one`].
    fn decide(
        &mut self,
        node: &mut Self::Node,
        scaled: impl Fn(u64) -> u64,
        exact: bool,
    ) -> Block<u64>;
}

/// Finds the whole path to the leaf at `rank`, of the `count` under `root`.
pub(crate) fn unrank<S: Decoder>(path: &mut S, mut root: S::Node, count: &BigUint, rank: &BigUint) {
    descend(Fraction::middle(rank, count), &mut root, Until { remaining: 0, bits: 0 }, path);
}

/// The rank of `leaf`, of the `count` under the node that is `steps` above it.
pub(crate) fn rank<P: Model>(path: &P, leaf: P::Node, steps: usize, count: &BigUint) -> BigUint {
    climb(&Fraction::middle(&BigUint::ZERO, &BigUint::ONE), leaf, steps, path).index(count)
}

/// [`Decoder::decide`], from single decisions. A node's children share `whole(node)` units, or 0 at
/// a leaf, and `take` goes to the child that has a given one of them.
#[inline]
pub(crate) fn one_by_one<Node: Copy>(
    node: &mut Node,
    scaled: impl Fn(u64) -> u64,
    exact: bool,
    whole: impl Fn(Node) -> u64,
    mut take: impl FnMut(&mut Node, u64) -> Block<u64>,
) -> Block<u64> {
    if exact {
        let units = whole(*node);
        return take(node, scaled(units).min(units - 1));
    }
    // Follow u in one word, for as long as the product of the wholes fits another.
    let mut u = scaled(u64::MAX);
    let mut block = Block::ALL;
    while block.whole.checked_mul(whole(*node)).is_some_and(|whole| whole > 0) {
        let units = u128::from(u) * u128::from(whole(*node));
        let share = take(node, (units >> 64) as u64);
        let within_share = units - (u128::from(share.start) << 64);
        u = (within_share / u128::from(share.width)) as u64;
        block = block.then(share);
    }
    block
}
