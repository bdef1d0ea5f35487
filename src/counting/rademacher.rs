//! p(n) by Rademacher's series, with Selberg's form of its coefficients:
//!
//! ```text
//! p(n) = 4 / (24n − 1) · Σ S(k) · (cosh x − sinh x / x),    x = π · √(24n − 1) / 6k,
//! S(k) = Σ (−1)^l · cos((6l + 1) · π / 6k),    over each l < 2k with k | n + (3l² + l) / 2.
//! ```
//!
//! The terms left out add less than 0.4, by Rademacher's bound. Each of the others is found to
//! within 2, and there are fewer than n / 4, so they are off by less than 0.09 in all. Rounding is
//! thus exact.

use alloc::vec::Vec;
use core::f64::consts::{LOG2_E, PI};

use num_bigint::{BigInt, BigUint};

use crate::num::big::real::{cos, exp, pi, times};
use crate::num::float::{exp2, sqrt};

/// The bits that a term keeps beyond those of eˣ. They cover the error in x, which is under 8√n units,
/// times an |S(k)| under 8√n, with 24 bits to spare.
fn guard_bits(n: u64) -> u64 {
    u64::from(n.ilog2() + 1).max(34) + 30
}

/// For n from 1000 up, while p(n) is within the limit on bits.
pub(super) fn partitions(n: u64) -> BigUint {
    let largest_x = PI * sqrt(24.0 * n as f64) / 6.0;
    let precision = |k: u64| (largest_x / k as f64 * LOG2_E) as u64 + guard_bits(n);
    let most = precision(1);
    let pi = pi(precision(1));
    let numerator = times(&pi, &(BigInt::from(24 * n - 1) << (2 * most)).sqrt(), most);

    let mut sum = BigInt::ZERO;
    for k in 1..=terms(n as f64) {
        let bits = precision(k);
        let solutions = solutions(n, k);
        if solutions.is_empty() {
            continue;
        }
        let pi = &pi >> (most - bits);
        let x = (&numerator >> (most - bits)) / (6 * k);
        let signed_cosine = |l: u64| {
            let cosine = cos(&(&pi * (6 * l + 1) / (6 * k)), bits);
            if l.is_multiple_of(2) { cosine } else { -cosine }
        };
        let coefficient: BigInt = solutions.into_iter().map(signed_cosine).sum();
        // Twice cosh x − sinh x / x, from eˣ and e⁻ˣ.
        let growing = exp(&x, bits);
        let fading = (BigInt::from(1) << (2 * bits)) / &growing;
        let doubled = &growing + &fading - ((growing - fading) << bits) / x;
        sum += times(&coefficient, &doubled, 2 * bits + 1);
    }
    // The whole number nearest to 4 · sum / (24n − 1).
    let divisor = 24 * n - 1;
    let (_sign, rounded) = ((sum * 8u8 + divisor) / (2 * divisor)).into_parts();
    rounded
}

/// How many terms bring Rademacher's bound on the rest below 0.4.
fn terms(n: f64) -> u64 {
    let bound = |terms: f64| {
        let sinh = exp2(PI * sqrt(2.0 * n / 3.0) / terms * LOG2_E) / 2.0;
        1.115 / sqrt(terms) + 0.0593 * sqrt(terms / (n - 1.0)) * sinh
    };
    (1..).find(|&terms| bound(terms as f64) < 0.4).unwrap_or_default()
}

/// The l of S(k).
fn solutions(n: u64, k: u64) -> Vec<u64> {
    // n + (3l² + l) / 2 is followed modulo k by its differences, which are 2, 5, 8, ….
    let plus = |a: u64, b: u64| if a + b >= k { a + b - k } else { a + b };
    let mut value = n % k;
    let mut step = 2 % k;
    let three = 3 % k;
    let solves = |_: &u64| {
        let solved = value == 0;
        value = plus(value, step);
        step = plus(step, three);
        solved
    };
    (0..2 * k).filter(solves).collect()
}
