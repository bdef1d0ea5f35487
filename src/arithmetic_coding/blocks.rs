//! Runs of decisions, as maps on a fraction.
//!
//! A run confines u to `start / whole` and the `width / whole` above it, all three whole numbers.
//!
//! The methods follow u = (x + ½) / N, for leaf x of a node's N, as a numerator and a denominator
//! that they cut short as N shrinks. Nothing is divided, and yet the result is exact: the borders
//! between decisions lie at whole values of x, u starts half a unit from each, and a cut that
//! leaves `GUARD` more bits than N has moves it by under 2^−62 of a unit.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::Model;
use crate::num::big::{from_limbs, mul_add, multiply, product, scaled_quotient};
use crate::num::fixed::{self, LOG_ERROR, POINT};

/// The bits that a denominator keeps beyond those of N.
pub(super) const GUARD: u64 = 64;

/// The interval to which a run of decisions confines u.
#[derive(Clone, Copy)]
pub(crate) struct Block<N> {
    pub start: N,
    pub width: N,
    pub whole: N,
}

/// An upper bound on log₂ of the number of values that a fraction must tell apart, in fixed point.
#[derive(Clone, Copy)]
pub(crate) struct Resolution(u64);

impl Resolution {
    #[inline]
    pub fn new(bits: u64) -> Self {
        Self(bits << POINT)
    }

    #[inline]
    pub fn bits(self) -> u64 {
        self.0.div_ceil(1 << POINT)
    }

    /// Multiplies the number of values by `factor / divisor`.
    #[inline]
    pub fn scale(&mut self, factor: u64, divisor: u64) {
        self.0 = (self.0 + fixed::scaled_log2(factor) + LOG_ERROR)
            .saturating_sub(fixed::scaled_log2(divisor));
    }

    #[inline]
    pub fn scale_big(&mut self, factor: &BigUint, divisor: &BigUint) {
        self.0 = (self.0 + fixed::scaled_log2_big(factor) + LOG_ERROR)
            .saturating_sub(fixed::scaled_log2_big(divisor));
    }
}

/// u, and how finely it must be known.
#[derive(Clone)]
pub(crate) struct Fraction {
    pub numerator: BigUint,
    pub denominator: BigUint,
    pub resolution: Resolution,
}

impl Fraction {
    /// The middle of the `x`-th of `count` intervals.
    pub fn middle(x: &BigUint, count: &BigUint) -> Self {
        Self {
            numerator: (x << 1u8) + 1u8,
            denominator: count << 1u8,
            resolution: Resolution::new(count.bits()),
        }
    }

    /// The same fraction, with only the bits that `resolution` needs.
    #[inline]
    pub fn cut(numerator: &BigUint, denominator: &BigUint, resolution: Resolution) -> Self {
        let spare = denominator.bits().saturating_sub(resolution.bits() + GUARD);
        Self { numerator: numerator >> spare, denominator: denominator >> spare, resolution }
    }

    /// Which of `count` intervals this is the middle of.
    #[inline]
    pub fn index(&self, count: &BigUint) -> BigUint {
        const SHIFT: u64 = 8;
        scaled_quotient(&multiply(&self.numerator, count), &self.denominator, SHIFT) >> SHIFT
    }
}

impl Block<u64> {
    /// No decision yet.
    pub const ALL: Self = Self { start: 0, width: 1, whole: 1 };

    /// This run and then the `next`. The product of their wholes must fit.
    pub fn then(self, next: Self) -> Self {
        Self {
            start: self.start * next.whole + self.width * next.start,
            width: self.width * next.width,
            whole: self.whole * next.whole,
        }
    }

    /// Climbs from `node` through as many decisions as fit in a word, but not above `top` left.
    pub(super) fn climb<P: Model>(node: &mut P::Node, top: usize, path: &P) -> Self {
        let mut block = Self::ALL;
        let mut reached = *node;
        while P::remaining(reached) < top {
            let mut parent = reached;
            let share = path.back(&mut parent);
            if share.whole.checked_mul(block.whole).is_none() {
                break;
            }
            block = share.then(block);
            reached = parent;
        }
        *node = reached;
        block
    }
}

impl Block<BigUint> {
    /// Climbs from `node` up to `top` left, by a product tree.
    pub(super) fn climb_to<P: Model>(node: &mut P::Node, top: usize, path: &P) -> Self {
        /// Runs up to this long are multiplied in a word at a time.
        const MAX_LEAF_STEPS: usize = 160;
        if top - P::remaining(*node) <= MAX_LEAF_STEPS {
            return leaf(node, top, path);
        }
        let lower = Self::climb_to(node, P::remaining(*node).midpoint(top), path);
        let upper = Self::climb_to(node, top, path);
        Self {
            start: multiply(&upper.start, &lower.whole) + multiply(&upper.width, &lower.start),
            width: multiply(&upper.width, &lower.width),
            whole: multiply(&upper.whole, &lower.whole),
        }
    }
}

fn leaf<P: Model>(node: &mut P::Node, top: usize, path: &P) -> Block<BigUint> {
    let mut pairs = vec![(0, 1)];
    let mut widths = Vec::new();
    while P::remaining(*node) < top {
        let block = Block::climb(node, top, path);
        let carried = squeeze(&mut pairs, block);
        pairs.extend(carried);
        widths.push(block.width);
    }
    let (start, whole) = from_pairs(&pairs);
    Block { start, width: product(widths), whole }
}

/// A numerator's and a denominator's limbs side by side, least significant first.
pub(super) type Pair = (u64, u64);

#[inline]
pub(super) fn to_pairs(fraction: &Fraction) -> Vec<Pair> {
    let numerator = fraction.numerator.iter_u64_digits().chain(core::iter::repeat(0));
    numerator.zip(fraction.denominator.iter_u64_digits()).collect()
}

#[inline]
pub(super) fn from_pairs(pairs: &[Pair]) -> (BigUint, BigUint) {
    let (first, second): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();
    (from_limbs(&first), from_limbs(&second))
}

/// Maps a fraction into the block's interval: u becomes (start + width · u) / whole. Returns its
/// new top limbs, if it has grown.
pub(super) fn squeeze(
    pairs: &mut [Pair],
    Block { start, width, whole }: Block<u64>,
) -> Option<Pair> {
    let mut carries = (0, 0);
    for (numerator, denominator) in pairs.iter_mut() {
        // start + width ≤ whole, so the sum fits. The carry goes in last, to keep its chain short.
        let sum = u128::from(*numerator) * u128::from(width)
            + u128::from(*denominator) * u128::from(start);
        let (low, overflow) = (sum as u64).overflowing_add(carries.0);
        *numerator = low;
        carries.0 = (sum >> 64) as u64 + u64::from(overflow);
        (*denominator, carries.1) = mul_add(*denominator, whole, carries.1);
    }
    (carries.1 > 0).then_some(carries)
}
