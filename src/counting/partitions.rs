//! The number of partitions of an integer.

use alloc::{vec, vec::Vec};
use core::f64::consts::{LOG2_E, PI};

use num_bigint::BigUint;

use super::rademacher;
use crate::num::float::{log2, sqrt};

/// From here on, the series beats the recurrence.
const MIN_BY_SERIES: usize = 1000;

/// An upper bound on log₂ p(n): the exponent in Hardy and Ramanujan's formula.
fn log2_partitions_bound(n: usize) -> f64 {
    PI * sqrt(2.0 * n as f64 / 3.0) * LOG2_E
}

/// A lower bound on log₂ p(n). The formula's divisor is 4√3 · n, and it errs by less than 2×.
pub(crate) fn log2_partitions_least(n: usize) -> f64 {
    log2_partitions_bound(n) - log2(14.0 * n.max(1) as f64)
}

pub(super) fn work(n: usize) -> f64 {
    2.0 * n as f64
}

pub(super) fn partitions(n: usize) -> BigUint {
    if n < MIN_BY_SERIES {
        partitions_up_to(n).swap_remove(n)
    } else {
        rademacher::partitions(n as u64)
    }
}

/// p(0) to p(n), by Euler's recurrence: p(n) = p(n − 1) + p(n − 2) − p(n − 5) − p(n − 7) + …, over
/// the pentagonal numbers.
pub(crate) fn partitions_up_to(n: usize) -> Vec<BigUint> {
    let mut counts: Vec<BigUint> = vec![BigUint::ONE];
    for sum in 1..=n {
        let pentagonal = (1..).flat_map(|i: usize| [i * (3 * i - 1) / 2, i * (3 * i + 1) / 2]);
        // The signs go + + − −, and the two kinds are summed apart so that nothing is negative.
        let mut totals = [BigUint::ZERO; 2];
        for (i, step) in pentagonal.take_while(|&step| step <= sum).enumerate() {
            totals[i / 2 % 2] += &counts[sum - step];
        }
        let [added, subtracted] = totals;
        counts.push(added - subtracted);
    }
    counts
}
