//! A big number as one word-sized digit for each of a list of radices, least significant first.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;
use num_integer::Integer;

use crate::count::Word;

/// The number with these digits.
pub(crate) fn join_words(digits: &[u64], radices: &[u64]) -> BigUint {
    digits.iter().zip(radices).rfold(BigUint::ZERO, |x, (&digit, &radix)| x * radix + digit)
}

/// The digits of `x`, which is below the product of the radices.
pub(crate) fn split_words(x: &BigUint, radices: &[u64]) -> Vec<u64> {
    let (mut x, mut digits) = (x.clone(), vec![]);
    for &radix in radices {
        let (quotient, digit) = x.div_rem(&radix.into());
        digits.push(u64::of(&digit));
        x = quotient;
    }
    digits
}
