//! Floating-point estimates. They guess digits and sizes, and never decide a result.

use core::f64::consts::{LOG2_E, TAU};

use num_bigint::BigUint;
// Without `std`, `f64` has these functions only through the trait.
use num_traits::Float;

use super::big::leading_bits;

pub(crate) fn log2(x: f64) -> f64 {
    Float::log2(x)
}

pub(crate) fn exp2(x: f64) -> f64 {
    Float::exp2(x)
}

#[inline]
pub(crate) fn sqrt(x: f64) -> f64 {
    Float::sqrt(x)
}

/// log₂ x, which is −∞ for 0.
pub(crate) fn log2_big(x: &BigUint) -> f64 {
    log2(leading_bits(x) as f64) + (x.bits() as f64 - 64.0)
}

/// The sum of many logarithms. Kahan's method keeps its error from growing with their number.
pub(crate) fn sum(terms: impl IntoIterator<Item = f64>) -> f64 {
    let mut sum = 0.0;
    // What rounding has added so far.
    let mut excess = 0.0;
    for term in terms {
        let corrected = term - excess;
        let next = sum + corrected;
        excess = (next - sum) - corrected;
        sum = next;
    }
    sum
}

/// A lower bound on C(n, k) that is close to it. It is infinite past the largest float.
pub(crate) fn least_choose(n: usize, k: usize) -> f64 {
    exp2(log2_choose(n, k) - super::ESTIMATE_ERROR)
}

/// log₂ n!
pub(crate) fn log2_factorial(n: usize) -> f64 {
    if n <= 16 {
        return log2((1..=n as u64).product::<u64>() as f64);
    }
    let n = n as f64;
    n * (log2(n) - LOG2_E) + 0.5 * log2(TAU * n) + stirling_tail(n)
}

/// log₂ of n! / (n − k)!, for k ≤ n.
pub(crate) fn log2_falling(n: usize, k: usize) -> f64 {
    if n - k <= 16 {
        return log2_factorial(n) - log2_factorial(n - k);
    }
    // The difference of two Stirling series, arranged so that nothing cancels when k ≪ n.
    let rest = (n - k) as f64;
    let n = n as f64;
    let k = k as f64;
    let shrink = Float::ln_1p(k / rest) * LOG2_E;
    k * (log2(n) - LOG2_E) + (rest + 0.5) * shrink + stirling_tail(n) - stirling_tail(rest)
}

/// log₂ C(n, k), for k ≤ n.
pub(crate) fn log2_choose(n: usize, k: usize) -> f64 {
    let k = k.min(n - k);
    log2_falling(n, k) - log2_factorial(k)
}

/// log₂ of the ways to choose `k` of `n` with replacement, taking none as one.
pub(crate) fn log2_multichoose(n: usize, k: usize) -> f64 {
    let bars = n.saturating_sub(1);
    match bars.checked_add(k) {
        Some(places) => log2_choose(places, k),
        // The smaller of the two is an item's length, so it is lost beside the larger.
        None => 64.0 * bars.min(k) as f64 - log2_factorial(bars.min(k)),
    }
}

/// The terms of Stirling's series for log₂ n! that vanish as n grows.
fn stirling_tail(n: f64) -> f64 {
    LOG2_E / (12.0 * n) * (1.0 - 1.0 / (30.0 * n * n))
}

#[cfg(test)]
mod tests {
    /// A plain sum is off by 10⁻⁵ here, and by more than any margin near the largest count.
    #[test]
    fn a_sum_of_logarithms_does_not_drift() {
        let term = super::log2(3.0);
        let terms = 2_000_000;
        let sum = super::sum(core::iter::repeat_n(term, terms));
        assert!((sum - term * terms as f64).abs() < 1e-8);
    }
}
