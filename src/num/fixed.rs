//! Fixed-point log₂ and 2ˣ, good to a few parts in 10⁶, for guesses on a hot path.
//!
//! Each interpolates in a table built at compile time, in a third of the time of a float function.

use core::f64::consts::LN_2;

use num_bigint::BigUint;

use super::Word;
use super::big::leading_bits;

/// The bits after the point in a logarithm.
pub(crate) const POINT: u32 = 24;
/// More than the error in a difference of two logarithms.
pub(crate) const LOG_ERROR: u64 = 1 << (POINT - 16);
/// The bits after the point in a power.
pub(crate) const POWER_POINT: u32 = 16;
/// The leading bits of a fraction that index a table.
const INDEX_BITS: u32 = 8;
const SAMPLES: usize = (1 << INDEX_BITS) + 1;

/// log₂ x, taking 0 as 1.
#[inline]
pub(crate) fn scaled_log2<W: Word>(x: W) -> u64 {
    let top = (x | W::one()).top_bit();
    let leading = (x << (W::BITS - 1 - top)) >> (W::BITS - 1 - POINT);
    (u64::from(top) << POINT) + interpolate(&LOGS, leading.low_bits() as u64)
}

/// log₂ x, for x ≥ 1.
#[inline]
pub(crate) fn scaled_log2_big(x: &BigUint) -> u64 {
    scaled_log2(leading_bits(x)) + (x.bits() << POINT) - (64 << POINT)
}

/// 2ˣ, for x < 48.
#[inline]
pub(crate) fn exp2(x: u64) -> u64 {
    let mantissa = interpolate(&POWERS, x) << (63 - POINT);
    mantissa >> (63 - POWER_POINT - (x >> POINT) as u32)
}

/// log₂ j − log₂ (j − 1) for j ≥ 2, with the point moved as in a logarithm. It is for tables.
pub(crate) const fn log2_rise(j: usize) -> f64 {
    // ln (j / (j − 1)) = 2 (t + t³/3 + t⁵/5 + …), where t = 1 / (2j − 1).
    let t = 1.0 / (2 * j - 1) as f64;
    let mut sum = 0.0;
    let mut power = t;
    let mut exponent = 1.0;
    while power > 1e-12 {
        sum = sum + power / exponent;
        power = power * t * t;
        exponent += 2.0;
    }
    2.0 * sum / LN_2 * (1 << POINT) as f64
}

/// Reads `table` at the fractional part of `x`.
#[inline]
fn interpolate(table: &[u32; SAMPLES], x: u64) -> u64 {
    const REST: u32 = POINT - INDEX_BITS;
    let i = (x >> REST) as usize % (SAMPLES - 1);
    let low = u64::from(table[i]);
    let high = u64::from(table[i + 1]);
    low + (((high - low) * (x % (1 << REST))) >> REST)
}

/// log₂ (1 + x) for x from 0 to 1.
static LOGS: [u32; SAMPLES] = {
    let mut table = [0; SAMPLES];
    let mut log = 0.0;
    let mut i = 1;
    while i < SAMPLES {
        log += log2_rise(SAMPLES - 1 + i);
        table[i] = log as u32;
        i += 1;
    }
    table
};

/// 2ˣ for x from 0 to 1, rounded down.
static POWERS: [u32; SAMPLES] = {
    let step = LN_2 / (SAMPLES - 1) as f64;
    let growth = 1.0 + step * (1.0 + step / 2.0 * (1.0 + step / 3.0));
    let mut table = [0; SAMPLES];
    let mut power = (1 << POINT) as f64;
    let mut i = 0;
    while i < SAMPLES {
        table[i] = power as u32;
        power *= growth;
        i += 1;
    }
    table
};
