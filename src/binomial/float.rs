//! Binomials as floats, for chances.
//!
//! These call `libm` with or without `std`, so that no feature or platform changes their last bit.

use core::f64::consts::TAU;

use libm::{log, log1p};
use num_traits::ToPrimitive;

use super::{Pascal, big, word};

/// The natural logarithm of C(n, k), within a relative 10⁻¹⁴. It is −∞ where `k > n`.
///
/// # Complexity
///
/// O(1), for any `n` and `k`.
///
/// # Examples
///
/// ```
/// use combirank::binomial::ln_choose;
///
/// assert!((ln_choose(52, 5) - 2_598_960f64.ln()).abs() < 1e-13);
/// assert_eq!(ln_choose((1 << 31) - 1, 1 << 30).round(), 1_488_522_224.0);
/// ```
#[doc(alias = "lchoose", alias = "ln_binomial", alias = "log_binomial")]
#[must_use]
pub fn ln_choose(n: usize, k: usize) -> f64 {
    let Some(rest) = n.checked_sub(k) else { return f64::NEG_INFINITY };
    let (fewer, more) = (k.min(rest), k.max(rest));
    if n <= u64::LAST_ROW {
        return log(u64::row(n)[fewer] as f64);
    }
    if fewer == 0 {
        return 0.0;
    }
    // A difference of three logarithms of factorials would cancel where k is far below n. This is
    // Loader's saddle-point form. Stirling's formula stands in for each factorial, and their large
    // parts are gathered into two terms that are both positive.
    let errors = stirling_error(n) - stirling_error(fewer) - stirling_error(more);
    let [n, fewer, more] = [n, fewer, more].map(|x| x as f64);
    let entropy = fewer * log(n / fewer) - more * log1p(-fewer / n);
    let spread = TAU * fewer * (more / n);
    entropy - 0.5 * log(spread) + errors
}

/// What ln n! has beyond Stirling's n ln n − n + ½ ln 2πn, for n ≥ 1.
fn stirling_error(n: usize) -> f64 {
    /// From here on, the series is right to 10⁻¹⁶.
    const MIN_BY_SERIES: usize = 16;
    /// The coefficients of 1 / n, 1 / n³ and so on.
    const SERIES: [f64; 5] = [1.0 / 12.0, -1.0 / 360.0, 1.0 / 1260.0, -1.0 / 1680.0, 1.0 / 1188.0];
    let x = n as f64;
    if n < MIN_BY_SERIES {
        let factorial: u64 = (1..=n as u64).product();
        return log(factorial as f64) - (x * log(x) - x + 0.5 * log(TAU * x));
    }
    SERIES.iter().rfold(0.0, |later, coefficient| later / (x * x) + coefficient) / x
}

/// The `f64` that is nearest to C(n, k). It is ∞ past the largest, and 0 where `k > n`.
///
/// # Complexity
///
/// At most one binomial of about 1024 bits, however large `n` and `k` are.
///
/// # Examples
///
/// ```
/// use combirank::binomial::choose_f64;
///
/// assert_eq!(choose_f64(200, 100), 9.054851465610328e58);
/// assert_eq!(choose_f64(1030, 515), f64::INFINITY);
/// ```
#[must_use]
pub fn choose_f64(n: usize, k: usize) -> f64 {
    /// A little more than the logarithm of the largest `f64`.
    const LN_PAST_LARGEST: f64 = 710.0;
    if let Some(count) = word::<u128>(n, k) {
        return count as f64;
    }
    if ln_choose(n, k) > LN_PAST_LARGEST {
        return f64::INFINITY;
    }
    big(n, k).to_f64().unwrap_or(f64::INFINITY)
}
