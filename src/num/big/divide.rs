//! Division at the cost of a few multiplications, by Newton's method.

use num_bigint::BigUint;

use super::multiply;

/// Newton's method beats `num-bigint` once the divisor and the quotient both have this many bits.
pub(crate) const MIN_NEWTON_BITS: u64 = 64 * 1024;

/// A reciprocal starts from one of at most this many bits, which `num-bigint` works out.
const MAX_FIRST_RECIPROCAL_BITS: u64 = 64 * 256;

/// Bits kept beyond those that matter, so that what is cut off stays far below one unit.
const GUARD: u64 = 16;

/// a · 2^shift / b, to within 2.
pub(crate) fn scaled_quotient(a: &BigUint, b: &BigUint, shift: u64) -> BigUint {
    let bits = (a.bits() + shift).saturating_sub(b.bits());
    if bits.min(b.bits()) < MIN_NEWTON_BITS {
        return (a << shift) / b;
    }
    // With a and b read as fractions in ½..1, the quotient is a / b · 2^bits.
    let precision = bits + GUARD;
    multiply(&to_bits(a, precision), &reciprocal(b, precision)) >> (2 * precision - bits)
}

/// a / b, where b divides a.
pub(crate) fn divide_exactly(a: &BigUint, b: &BigUint) -> BigUint {
    if b.bits() < MIN_NEWTON_BITS {
        return a / b;
    }
    (scaled_quotient(a, b, 8) + 128u8) >> 8
}

/// `x`, shifted to have exactly `bits` bits.
fn to_bits(x: &BigUint, bits: u64) -> BigUint {
    if x.bits() > bits { x >> (x.bits() - bits) } else { x << (bits - x.bits()) }
}

/// 2^precision / b to within 4, with b read as a fraction in ½..1.
fn reciprocal(b: &BigUint, precision: u64) -> BigUint {
    let b_bits = precision + GUARD;
    let b = to_bits(b, b_bits);
    if precision <= MAX_FIRST_RECIPROCAL_BITS {
        return (BigUint::ONE << (precision + b_bits)) / b;
    }
    // If r · b = 1 − e, then r + r · e is wrong only by e². Starting low keeps e positive.
    let half = precision / 2 + GUARD;
    let rough = reciprocal(&b, half) - 8u8;
    let error = ((BigUint::ONE << (half + b_bits)) - multiply(&rough, &b)) >> half;
    (&rough << (precision - half)) + (multiply(&rough, &error) >> (half + GUARD))
}

#[test]
fn quotients_are_right_on_both_sides_of_the_threshold() {
    let with_bits =
        |base: u8, bits| to_bits(&BigUint::from(base).pow(3 * MIN_NEWTON_BITS as u32), bits);
    for bits in [MIN_NEWTON_BITS - 1, MIN_NEWTON_BITS, 2 * MIN_NEWTON_BITS + 1] {
        let divisor = with_bits(3, bits);
        let quotient = with_bits(5, bits + 1);
        assert!(divide_exactly(&(&divisor * &quotient), &divisor) == quotient, "{bits} bits");
        let exact = (&quotient << bits) / &divisor;
        let near = scaled_quotient(&quotient, &divisor, bits);
        assert!(near <= &exact + 2u8 && exact <= near + 2u8, "{bits} bits");
    }
}
