//! Counts of any size.

pub(crate) mod divide;
mod field;
mod ntt;
mod primes;
mod product;
mod radix;
pub(crate) mod real;

use alloc::{borrow::Cow, vec::Vec};

use num_bigint::BigUint;

use super::Arithmetic;
use crate::limits::MAX_COUNT_BITS;

pub(crate) use divide::{divide_exactly, scaled_quotient};
pub(crate) use field::{Field, from_residues};
pub(crate) use primes::{factorial_exponent, for_each_odd_prime, prime_product};
pub(crate) use product::{Factors, power, product, product_of};
pub(crate) use radix::{join_words, split_words};

/// The transform beats `num-bigint`'s methods once both factors have this many bits.
pub(crate) const MIN_TRANSFORM_BITS: u64 = 64 * 416;

pub(crate) fn multiply(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < MIN_TRANSFORM_BITS { a * b } else { ntt::multiply(a, b) }
}

/// The low and high limbs of `a · b + carry`.
pub(crate) fn mul_add(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(carry);
    (wide as u64, (wide >> 64) as u64)
}

/// The highest 64 bits of `x`, moved up if it has fewer.
pub(crate) fn leading_bits(x: &BigUint) -> u64 {
    let mut limbs = x.iter_u64_digits().rev().map(u128::from);
    let high = limbs.next().unwrap_or(0);
    let low = limbs.next().unwrap_or(0);
    let top = high << 64 | low;
    let aligned = top << (top.leading_zeros() % 64);
    (aligned >> 64) as u64
}

/// The number with these 64-bit limbs, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    // `BigUint` can be made only from 32-bit halves. A short number is split on the stack.
    const MAX_ON_STACK: usize = 16;
    let split = |&limb: &u64| [limb as u32, (limb >> 32) as u32];
    match [[0; 2]; MAX_ON_STACK].get_mut(..limbs.len()) {
        Some(halves) => {
            for (halves, limb) in halves.iter_mut().zip(limbs) {
                *halves = split(limb);
            }
            BigUint::from_slice(halves.as_flattened())
        }
        None => BigUint::from_slice(Vec::from_iter(limbs.iter().map(split)).as_flattened()),
    }
}

impl Arithmetic for BigUint {
    const TYPE_NAME: &'static str = "BigUint";
    const MOST_BITS: u64 = MAX_COUNT_BITS;

    fn from_wide(x: u128) -> Option<Self> {
        Some(u64::try_from(x).map_or_else(|_| x.into(), Self::from))
    }

    fn from_big(x: BigUint) -> Option<Self> {
        Some(x)
    }

    fn as_big(&self) -> Cow<'_, BigUint> {
        Cow::Borrowed(self)
    }

    fn low_bits(&self) -> u128 {
        let mut limbs = self.iter_u64_digits().map(u128::from);
        limbs.next().unwrap_or(0) | limbs.next().unwrap_or(0) << 64
    }

    fn bit_len(&self) -> u64 {
        self.bits()
    }

    fn mul_div(&self, factor: u64, divisor: u64) -> Option<Self> {
        Some(self * factor / divisor)
    }
}
