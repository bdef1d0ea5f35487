//! Stirling numbers of both kinds, and the Bell numbers that the second add up to.

use alloc::{vec, vec::Vec};
use core::f64::consts::LN_2;

use num_bigint::BigUint;

use super::power_sums;
use crate::binomial;
use crate::num::big::{divide_exactly, multiply, power};
use crate::num::float::{log2, log2_choose, log2_factorial, log2_falling};

/// The word operations for each limb in a product of big numbers.
const WORK_PER_LIMB_MULTIPLIED: f64 = 400.0;

/// Bounds on log₂ S(n, k), which must not be 0. Once k elements are put in different blocks, each
/// of the others can go in any.
pub(crate) fn log2_stirling2_bounds(n: usize, k: usize) -> (f64, f64) {
    let others = (n - k) as f64 * log2(k.max(1) as f64);
    (others, (others + log2_choose(n, k)).min(log2_factorial(n)))
}

/// A lower bound on log₂ of a Bell number: its term for a likely number of blocks.
pub(crate) fn log2_bell_least(n: usize) -> f64 {
    log2_stirling2_bounds(n, n / n.max(2).ilog2() as usize).0
}

/// Berend and Tassa's upper bound on log₂ of a Bell number, for n ≥ 1.
fn log2_bell_most(n: usize) -> f64 {
    let n = n.max(1) as f64;
    n * log2(0.792 * n / (log2(n + 1.0) * LN_2))
}

pub(super) fn bell_work(n: usize) -> f64 {
    power_sums::work(n, log2_bell_most(n))
}

pub(super) fn bell(n: usize) -> BigUint {
    if n == 0 { BigUint::ONE } else { power_sums::blocks(n, n, true, log2_bell_most(n)) }
}

/// The work and the memory of the method that is cheapest for S(n, k), with 2 ≤ k ≤ n, and that method.
pub(super) fn cheapest_stirling2(n: usize, k: usize) -> (f64, f64, Method) {
    fn by_surplus(n: usize, k: usize) -> BigUint {
        by_large_blocks(n, n - k, |blocks, _| blocks)
    }
    fn by_residues(n: usize, k: usize) -> BigUint {
        let (_, log2) = log2_stirling2_bounds(n, k);
        power_sums::blocks(n, k, false, log2)
    }
    let (_, log2) = log2_stirling2_bounds(n, k);
    let limbs = log2 / 64.0;
    let surplus = (n - k) as f64;
    let methods: [(f64, f64, Method); 3] = [
        (
            limbs * surplus * (surplus + WORK_PER_LIMB_MULTIPLIED),
            8.0 * limbs * surplus / 2.0,
            by_surplus,
        ),
        (limbs * k as f64 * WORK_PER_LIMB_MULTIPLIED, 0.0, by_surjections),
        (power_sums::work(k, log2), power_sums::bytes(k), by_residues),
    ];
    methods.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are three")
}

type Method = fn(usize, usize) -> BigUint;

/// The maps onto k blocks, by inclusion and exclusion, with the blocks' names forgotten.
fn by_surjections(n: usize, k: usize) -> BigUint {
    let mut sums = [BigUint::ZERO; 2];
    let mut choices = BigUint::ONE;
    for unused in 0..k {
        sums[unused % 2] += multiply(&choices, &power(k - unused, n));
        choices = choices * (k - unused) / (unused + 1);
    }
    let [added, subtracted] = sums;
    divide_exactly(&(added - subtracted), &binomial::big_falling(k, k))
}

/// S(n, n − surplus): choose the surplus + b elements that share the b blocks larger than one.
///
/// `places(b, m)` is the number of ways for one more element to join b blocks that hold m.
fn by_large_blocks(n: usize, surplus: usize, places: impl Fn(usize, usize) -> usize) -> BigUint {
    // After round d, `ways[b]` splits d + b elements into b blocks of at least two.
    let mut ways: Vec<BigUint> = vec![BigUint::ONE];
    for d in 1..=surplus {
        ways.push(BigUint::ZERO);
        for b in (1..=d).rev() {
            ways[b] = &ways[b] * places(b, d + b - 1) + &ways[b - 1] * (d + b - 1);
        }
        ways[0] = BigUint::ZERO;
    }
    let mut sum = BigUint::ZERO;
    let mut choices = binomial::big(n, surplus);
    for (ways, chosen) in ways.iter().zip(surplus..) {
        sum += multiply(ways, &choices);
        choices = choices * (n - chosen) / (chosen + 1);
    }
    sum
}

/// Bounds on log₂ of the permutations of n with 1 ≤ k ≤ n cycles. They are the sum of the products
/// of n − k different numbers below n, and this takes the largest.
pub(super) fn log2_stirling1_bounds(n: usize, k: usize) -> (f64, f64) {
    let largest = log2_falling(n - 1, n - k);
    (largest, (largest + log2_choose(n - 1, k - 1)).min(log2_factorial(n)))
}

pub(super) fn stirling1_work(n: usize, k: usize) -> f64 {
    if k == 1 {
        return 0.0;
    }
    let (_, log2) = log2_stirling1_bounds(n, k);
    let surplus = (n - k) as f64;
    let per_round = (k as f64).min(surplus + WORK_PER_LIMB_MULTIPLIED);
    log2 / 64.0 * (surplus * per_round)
}

/// It keeps a row of numbers that grow evenly up to the answer.
pub(super) fn stirling1_bytes(n: usize, k: usize) -> f64 {
    let (_, log2) = log2_stirling1_bounds(n, k);
    log2 / 8.0 * (k - 1).min(n - k) as f64
}

/// The permutations of n with 1 ≤ k ≤ n cycles. A new element starts a cycle, or follows any other.
pub(super) fn stirling1(n: usize, k: usize) -> BigUint {
    if k == 1 {
        return binomial::big_falling(n - 1, n - 1);
    }
    if n - k < k {
        return by_large_blocks(n, n - k, |_, elements| elements);
    }
    // After round d, `ways[j]` puts d + j elements in j cycles.
    let mut ways = vec![BigUint::ONE; k + 1];
    ways[0] = BigUint::ZERO;
    for (d, j) in (1..=n - k).flat_map(|d| (1..=k).map(move |j| (d, j))) {
        let (fewer, rest) = ways.split_at_mut(j);
        rest[0] *= d + j - 1;
        rest[0] += &fewer[j - 1];
    }
    ways.swap_remove(k)
}
