//! A big number as one word-sized digit for each of a list of radices, least significant first.
//!
//! Joining is a product tree. Splitting goes down the same tree with one division in all: x is held
//! as the fraction (x + ½) / N, where N is the product of the radices. Multiplying by the product
//! of the high radices and dropping the whole part gives that fraction for the low digits; the high
//! digits' own is the first one, moved back to the middle of its interval.
//!
//! A fraction keeps `GUARD` bits more than N has, and each level moves it by a few of their units.
//! It thus stays far from the borders at x and x + 1, and the digits are exact.

use alloc::{boxed::Box, vec, vec::Vec};

use num_bigint::BigUint;

use super::product::{LEAF_WORDS, leaf_product, multiply_add};
use super::{from_limbs, leading_bits, multiply, scaled_quotient};
use crate::num::Arithmetic;

const GUARD: u64 = 32;

/// The number with these digits.
pub(crate) fn join_words(digits: &[u64], radices: &[u64]) -> BigUint {
    join(digits, radices, false).0
}

/// The number, and the product of the radices if that is `wanted`.
fn join(digits: &[u64], radices: &[u64], wanted: bool) -> (BigUint, BigUint) {
    if digits.len() <= LEAF_WORDS {
        let mut limbs = Vec::with_capacity(digits.len());
        for (&digit, &radix) in digits.iter().zip(radices).rev() {
            let carry = multiply_add(&mut limbs, radix, digit);
            limbs.push(carry);
        }
        return (from_limbs(&limbs), leaf_product(if wanted { radices } else { &[] }));
    }
    let half = digits.len() / 2;
    let (low, low_product) = join(&digits[..half], &radices[..half], true);
    let (high, high_product) = join(&digits[half..], &radices[half..], wanted);
    (multiply(&high, &low_product) + low, multiply(&low_product, &high_product))
}

/// The digits of `x`, which is below the product of the radices.
pub(crate) fn split_words(x: &BigUint, radices: &[u64]) -> Vec<u64> {
    let tree = Products::new(radices);
    let fraction = scaled_quotient(&(x * 2u8 + 1u8), &tree.all, tree.precision() - 1);
    let mut digits = vec![0; radices.len()];
    tree.split(fraction, radices, &mut digits);
    digits
}

/// The product of some radices, and those of their low and high halves.
struct Products {
    all: BigUint,
    halves: Option<Box<[Self; 2]>>,
}

impl Products {
    fn new(radices: &[u64]) -> Self {
        if radices.len() <= LEAF_WORDS {
            return Self { all: leaf_product(radices), halves: None };
        }
        let (low, high) = radices.split_at(radices.len() / 2);
        let low = Self::new(low);
        let high = Self::new(high);
        Self { all: multiply(&low.all, &high.all), halves: Some(Box::new([low, high])) }
    }

    /// The bits after the point in this node's fraction.
    fn precision(&self) -> u64 {
        self.all.bits() + GUARD
    }

    fn split(&self, fraction: BigUint, radices: &[u64], digits: &mut [u64]) {
        let precision = self.precision();
        let Some([low, high]) = self.halves.as_deref() else {
            let mut limbs =
                (fraction << (precision.next_multiple_of(64) - precision)).to_u64_digits();
            limbs.resize(precision.div_ceil(64) as usize, 0);
            for (digit, &radix) in digits.iter_mut().zip(radices).rev() {
                *digit = multiply_add(&mut limbs, radix, 0);
            }
            return;
        };
        let scaled = multiply(&fraction, &high.all) >> (precision - low.precision());
        let low_fraction = scaled & ((BigUint::ONE << low.precision()) - 1u8);

        // The high fraction is off centre by (low fraction − ½) / (high product).
        let in_units = |sixty_four_bits: u128| {
            (sixty_four_bits << GUARD) / u128::from(leading_bits(&high.all))
        };
        let low_leading = (&low_fraction >> (low.precision() - 64)).low_bits();
        let high_fraction = (fraction >> (precision - high.precision())) + in_units(1 << 63)
            - in_units(low_leading);

        let half = radices.len() / 2;
        low.split(low_fraction, &radices[..half], &mut digits[..half]);
        high.split(high_fraction, &radices[half..], &mut digits[half..]);
    }
}
