//! Runs of decisions, as maps on a fraction. The dense methods are built on these.
//!
//! With j digits left to choose below c, the C(c, j) numbers split in two: the lower (c − j) / c of
//! them skip c − 1, and the rest take it. So if a number's place among them is the fraction u, its
//! next decision depends only on u. A run of decisions confines u to `start / whole` and the
//! `width / whole` above it, where `whole` is c · (c − 1) · … and the other two are whole numbers.
//! Stretching that interval back to 0..1 gives the u for the rest.
//!
//! The methods follow u = (x + ½) / C(c, j), as a numerator and a denominator that they cut short
//! as C(c, j) shrinks. Nothing is divided, and yet the result is exact: the borders between
//! decisions lie at whole values of x, u starts half a unit from each, and a cut that leaves
//! `GUARD` more bits than C(c, j) has moves it by under 2^−62 of a unit.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable as select;

use num_bigint::BigUint;

use crate::count::big::{from_limbs, mul_add, multiply, product, scaled_quotient};
use crate::count::fixed::{self, LOG_ERROR, POINT};

/// The bits that a denominator keeps beyond those of C(c, j).
pub(super) const GUARD: u64 = 64;

/// `j` digits are left to choose, all below `c`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub c: usize,
    pub j: usize,
}

/// The interval to which a run of decisions confines u.
#[derive(Clone, Copy, Debug)]
pub(super) struct Block<N> {
    pub start: N,
    pub width: N,
    pub whole: N,
}

/// An upper bound on log₂ of the number of values that a fraction must tell apart, in fixed point.
#[derive(Clone, Copy, Debug)]
pub(super) struct Resolution(u64);

impl Resolution {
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
        self.0 = (self.0 + fixed::log2(factor) + LOG_ERROR).saturating_sub(fixed::log2(divisor));
    }

    pub fn scale_big(&mut self, factor: &BigUint, divisor: &BigUint) {
        self.0 =
            (self.0 + fixed::log2_big(factor) + LOG_ERROR).saturating_sub(fixed::log2_big(divisor));
    }
}

/// u, and how finely it must be known.
#[derive(Clone, Debug)]
pub(super) struct Fraction {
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
    pub fn cut(numerator: &BigUint, denominator: &BigUint, resolution: Resolution) -> Self {
        let spare = denominator.bits().saturating_sub(resolution.bits() + GUARD);
        Self { numerator: numerator >> spare, denominator: denominator >> spare, resolution }
    }

    /// Which of `count` intervals this is the middle of.
    pub fn index(&self, count: &BigUint) -> BigUint {
        const SHIFT: u64 = 8;
        scaled_quotient(&multiply(&self.numerator, count), &self.denominator, SHIFT) >> SHIFT
    }
}

impl Block<u64> {
    /// Climbs from `place` through as many of the decisions that `digits` records as fit in a word,
    /// but not above `top`.
    #[inline]
    pub fn climb(place: &mut Place, top: usize, digits: &[usize]) -> Self {
        let (mut block, Place { mut c, mut j }) = (Self { start: 0, width: 1, whole: 1 }, *place);
        while let Some(whole) = block.whole.checked_mul(c as u64 + 1).filter(|_| c < top) {
            let taken = digits.get(digits.len().wrapping_sub(j + 1)) == Some(&c);
            (c, j) = (c + 1, j + usize::from(taken));
            let skips = (c - j) as u64;
            let (factor, passed) = select(taken, (j as u64, skips * block.whole), (skips, 0));
            block =
                Self { start: passed + factor * block.start, width: factor * block.width, whole };
        }
        *place = Place { c, j };
        block
    }
}

impl Block<BigUint> {
    /// Climbs from `place` up to `top`, by a product tree.
    pub fn climb_to(place: &mut Place, top: usize, digits: &[usize]) -> Self {
        /// Runs up to this long are multiplied in a word at a time.
        const MAX_LEAF_STEPS: usize = 160;
        if top - place.c <= MAX_LEAF_STEPS {
            return leaf(place, top, digits);
        }
        let lower = Self::climb_to(place, place.c.midpoint(top), digits);
        let upper = Self::climb_to(place, top, digits);
        Self {
            start: multiply(&upper.start, &lower.whole) + multiply(&upper.width, &lower.start),
            width: multiply(&upper.width, &lower.width),
            whole: multiply(&upper.whole, &lower.whole),
        }
    }
}

fn leaf(place: &mut Place, top: usize, digits: &[usize]) -> Block<BigUint> {
    let (mut pairs, mut widths) = (vec![(0, 1)], Vec::new());
    while place.c < top {
        let block = Block::climb(place, top, digits);
        let carried = squeeze(&mut pairs, block);
        pairs.extend(carried);
        widths.push(block.width);
    }
    let (start, whole) = from_pairs(&pairs);
    Block { start, width: product(widths), whole }
}

/// A numerator's and a denominator's limbs side by side, least significant first.
pub(super) type Pair = (u64, u64);

pub(super) fn to_pairs(fraction: &Fraction) -> Vec<Pair> {
    let numerator = fraction.numerator.iter_u64_digits().chain(core::iter::repeat(0));
    numerator.zip(fraction.denominator.iter_u64_digits()).collect()
}

pub(super) fn from_pairs(pairs: &[Pair]) -> (BigUint, BigUint) {
    (from_limbs(pairs.iter().map(|pair| pair.0)), from_limbs(pairs.iter().map(|pair| pair.1)))
}

/// Maps a fraction into the block's interval: u becomes (start + width · u) / whole. Returns its
/// new top limbs, if it has grown.
#[inline]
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
        (*numerator, carries.0) = (low, (sum >> 64) as u64 + u64::from(overflow));
        (*denominator, carries.1) = mul_add(*denominator, whole, carries.1);
    }
    (carries.1 > 0).then_some(carries)
}
