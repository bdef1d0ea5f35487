//! Counts of any size.

mod product;
mod radix;

use alloc::borrow::Cow;

use num_bigint::BigUint;

use super::Arithmetic;
use crate::limits::MAX_COUNT_BITS;

pub(crate) use product::product;
pub(crate) use radix::{join_words, split_words};

/// The number with these 64-bit limbs, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

impl Arithmetic for BigUint {
    const TYPE_NAME: &'static str = "BigUint";
    const MOST_BITS: u64 = MAX_COUNT_BITS;

    #[inline]
    fn from_wide(x: u128) -> Option<Self> {
        Some(u64::try_from(x).map_or_else(|_| x.into(), Self::from))
    }

    fn from_big(x: BigUint) -> Option<Self> {
        Some(x)
    }

    fn as_big(&self) -> Cow<'_, BigUint> {
        Cow::Borrowed(self)
    }

    #[inline]
    fn low_bits(&self) -> u128 {
        let mut limbs = self.iter_u64_digits().map(u128::from);
        limbs.next().unwrap_or(0) | limbs.next().unwrap_or(0) << 64
    }

    #[inline]
    fn bit_len(&self) -> u64 {
        self.bits()
    }

    fn mul_div(&self, factor: u64, divisor: u64) -> Option<Self> {
        Some(self * factor / divisor)
    }
}
