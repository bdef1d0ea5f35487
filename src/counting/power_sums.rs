//! Stirling and Bell numbers modulo many primes, where the powers in their sum are words:
//!
//! ```text
//! S(n, k) = Σ j^n / j! · (−1)^(k − j) / (k − j)!,    over j ≤ k.
//! ```
//!
//! Adding that over every k ≤ n gives Dobinski's sum in a finite form. Nothing is rounded.

use alloc::vec;

use num_bigint::BigUint;

use crate::num::big::{Field, from_residues};

/// The word operations for an answer of 2^`log2`.
pub(super) fn work(k: usize, log2: f64) -> f64 {
    const PER_TERM: f64 = 40.0;
    const TO_FIND_A_PRIME: f64 = 20_000.0;
    let primes = log2 / 61.0 + 1.0;
    primes * (TO_FIND_A_PRIME + k as f64 * PER_TERM + 8.0 * primes)
}

/// The memory for k blocks: two factors, a power and an inverse for each number up to that.
pub(super) fn bytes(k: usize) -> f64 {
    40.0 * k as f64
}

/// The ways to split n ≥ 1 things into k blocks, `or_fewer`. They must be at most 2^`log2`.
pub(super) fn blocks(n: usize, k: usize, or_fewer: bool, log2: f64) -> BigUint {
    // Only a prime's power needs working out: any other is a product of two earlier ones.
    let mut factors = vec![None; k + 1];
    for a in 2..=k.isqrt() {
        for b in a..=k / a {
            factors[a * b] = Some((a, b));
        }
    }
    let mut powers = vec![0; k + 1];
    let mut inverse_factorials = vec![0; k + 1];
    from_residues(log2 as u64 + 2, |field: Field| {
        let one = field.encode(1);
        // Each j^n, and k!.
        let mut number = 0;
        let mut factorial = one;
        for j in 1..=k {
            number = field.plus(number, one);
            factorial = field.times(factorial, number);
            powers[j] = match factors[j] {
                Some((a, b)) => field.times(powers[a], powers[b]),
                None => field.power(number, n as u64),
            };
        }
        // Each 1 / j!, down from 1 / k!, which takes only one reciprocal.
        let mut inverse = field.reciprocal(factorial);
        for slot in inverse_factorials.iter_mut().rev() {
            *slot = inverse;
            inverse = field.times(inverse, number);
            number = field.minus(number, one);
        }
        // The weight of j is (−1)^(k − j) / (k − j)!, or the sum of those for k blocks and fewer.
        let mut sum = 0;
        let mut weight = 0;
        for (unused, j) in (1..=k).rev().enumerate() {
            let before = if or_fewer { weight } else { 0 };
            let term = inverse_factorials[unused];
            weight =
                if unused % 2 == 0 { field.plus(before, term) } else { field.minus(before, term) };
            let power_over_factorial = field.times(powers[j], inverse_factorials[j]);
            sum = field.plus(sum, field.times(power_over_factorial, weight));
        }
        sum
    })
}
