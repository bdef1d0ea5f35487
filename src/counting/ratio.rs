//! The ratio of two counts, as a float.

use crate::num::Count;
use crate::num::big::leading_bits;

/// `a / b`, within an ulp however large both are. As floats do, it gives ∞ for `b` = 0, or NaN if `a`
/// is 0 too.
///
/// Use it for a chance: two big counts that are first made floats may both be ∞.
///
/// # Complexity
///
/// O(1).
///
/// # Examples
///
/// ```
/// use combirank::{BigUint, binomial::choose, counting::ratio};
///
/// // The chance that a given one of 2000 people is among 1000 who are drawn.
/// let with_them: BigUint = choose(1999, 999)?;
/// assert_eq!(ratio(&with_them, &choose(2000, 1000)?), 0.5);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "probability", alias = "divide")]
#[must_use]
pub fn ratio<C: Count>(a: &C, b: &C) -> f64 {
    if b.is_zero() {
        return if a.is_zero() { f64::NAN } else { f64::INFINITY };
    }
    // The leading 64 bits of each give 11 more bits of the quotient than a float keeps.
    let quotient = (leading(a) << 64) / leading(b);
    let exponent = a.bit_len() as i64 - b.bit_len() as i64 - 64;
    libm::scalbn(quotient as f64, exponent.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
}

/// The highest 64 bits of `x`, moved up if it has fewer.
fn leading<C: Count>(x: &C) -> u128 {
    match x.to_u128() {
        Some(word) => word.unbounded_shl(word.leading_zeros()) >> 64,
        None => leading_bits(&x.as_big()).into(),
    }
}
