//! π, eˣ and cos x to any precision. A real x is the integer x · 2^`bits`.

use num_bigint::BigInt;
use num_traits::Zero;

use super::multiply;

/// Bits kept beyond those asked for. Each term of a series is off by a few units of the last, and
/// there are far fewer terms than these bits can hide.
const GUARD: u64 = 40;

pub(crate) fn times(a: &BigInt, b: &BigInt, bits: u64) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), multiply(a.magnitude(), b.magnitude()) >> bits)
}

fn one(bits: u64) -> BigInt {
    BigInt::from(1) << bits
}

/// π to within 2 units, by Machin's formula.
pub(crate) fn pi(bits: u64) -> BigInt {
    let arctan_of_inverse = |q: i64| {
        let mut sum = BigInt::ZERO;
        let mut power = one(bits + GUARD) / q;
        let mut odd = 1u64;
        while !power.is_zero() {
            sum += &power / odd;
            power /= -(q * q);
            odd += 2;
        }
        sum
    };
    (arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4) >> GUARD
}

/// eˣ for x ≥ 0, to within 2 units for each unit of its size.
pub(crate) fn exp(x: &BigInt, bits: u64) -> BigInt {
    let (small, halvings, finer) = halve(x, bits);
    // Each squaring undoes a halving.
    let sum = series(&small, finer, |i| i);
    (0..halvings).fold(sum, |e, _| times(&e, &e, finer)) >> (finer - bits)
}

/// cos x to within 2 units.
pub(crate) fn cos(x: &BigInt, bits: u64) -> BigInt {
    let (small, halvings, finer) = halve(x, bits);
    let minus_square = -times(&small, &small, finer);
    let mut cosine = series(&minus_square, finer, |i| (2 * i - 1) * 2 * i);
    let one = one(finer);
    for _ in 0..halvings {
        // cos 2x = 2 cos² x − 1
        cosine = times(&cosine, &cosine, finer - 1) - &one;
    }
    cosine >> (finer - bits)
}

/// x, halved until its series is short; how often; and a precision that allows for the error
/// growing four times with each doubling back.
fn halve(x: &BigInt, bits: u64) -> (BigInt, u64, u64) {
    let halvings = x.bits().saturating_sub(bits) + bits.isqrt() / 2 + 1;
    (x << (halvings + GUARD), halvings, bits + 2 * halvings + GUARD)
}

/// 1 + x / d(1) + x² / (d(1) · d(2)) + …, for |x| < ½.
fn series(x: &BigInt, bits: u64, d: impl Fn(u64) -> u64) -> BigInt {
    let mut sum = BigInt::ZERO;
    let mut term = one(bits);
    let mut i = 0;
    while !term.is_zero() {
        // The bits of x that are too low to reach the product's last are left out.
        let idle = bits.saturating_sub(term.bits());
        sum += &term;
        i += 1;
        term = times(&term, &(x >> idle), bits - idle) / d(i);
    }
    sum
}
