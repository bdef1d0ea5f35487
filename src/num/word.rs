//! Counts that fit a machine word.

use alloc::borrow::Cow;
use core::ops::{BitAnd, BitOr, Not, Shl, Shr};

use num_bigint::BigUint;
use num_traits::{ToPrimitive, WrappingAdd, WrappingMul, WrappingSub};

use super::{Arithmetic, Count};

/// `u64` or `u128`.
pub(crate) trait Word:
    Count
    + Copy
    + WrappingAdd
    + WrappingSub
    + WrappingMul
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;

    /// The lowest bits of `x`.
    fn truncate(x: u128) -> Self;
    /// The position of the highest set bit of a non-zero value.
    fn top_bit(self) -> u32;
    fn approximate(self) -> f64;

    /// A count of any type that is known to fit.
    #[inline]
    fn of<C: Count>(x: &C) -> Self {
        Self::truncate(x.low_bits())
    }
}

macro_rules! word {
    ($word:ident, $to_word:ident) => {
        impl Word for $word {
            const BITS: u32 = $word::BITS;

            #[inline]
            fn truncate(x: u128) -> Self {
                x as Self
            }

            #[inline]
            fn top_bit(self) -> u32 {
                self.leading_zeros() ^ (Self::BITS - 1)
            }

            #[inline]
            fn approximate(self) -> f64 {
                self as f64
            }
        }

        impl Arithmetic for $word {
            const TYPE_NAME: &'static str = stringify!($word);
            const MOST_BITS: u64 = $word::BITS as u64;

            #[inline]
            fn from_wide(x: u128) -> Option<Self> {
                x.$to_word()
            }

            fn from_big(x: BigUint) -> Option<Self> {
                x.$to_word()
            }

            fn as_big(&self) -> Cow<'_, BigUint> {
                Cow::Owned(BigUint::from(*self))
            }

            #[inline]
            fn low_bits(&self) -> u128 {
                u128::from(*self)
            }

            #[inline]
            fn bit_len(&self) -> u64 {
                u64::from(Self::BITS - self.leading_zeros())
            }

            #[inline]
            fn mul_div(&self, factor: u64, divisor: u64) -> Option<Self> {
                let factor = Self::from(factor);
                let divisor = Self::from(divisor);
                if let Some(product) = (*self).checked_mul(factor) {
                    return Some(product / divisor);
                }
                // The remainder and the factor are below 2^64, so only the result can overflow.
                let rest = (self % divisor).low_bits() * factor.low_bits() / divisor.low_bits();
                (self / divisor).checked_mul(factor)?.checked_add(rest as Self)
            }
        }
    };
}

word!(u64, to_u64);
word!(u128, to_u128);

/// The inverse of an odd number modulo 2^128.
pub(crate) const fn odd_inverse(odd: u128) -> u128 {
    // Newton's iteration doubles the correct low bits, from the three that `odd` has.
    let mut inverse = odd;
    while inverse.wrapping_mul(odd) != 1 {
        inverse = inverse.wrapping_mul(2u128.wrapping_sub(inverse.wrapping_mul(odd)));
    }
    inverse
}
