//! Big ranks with few digits: guess each digit from a root, then correct it exactly.
//!
//! This is the method of [`root`](super::root) on big numbers. Each digit costs one binomial, moved
//! from the last one if that is near and computed afresh if not, so the cost does not follow n.
//! A guess c stands only once 0 ≤ x − C(c, j) < C(c, j − 1) holds exactly.

use num_bigint::BigUint;

use super::layout::fill_highest;
use super::root::{correct, digit_from_root};
use crate::binomial::Binomial;
use crate::count::float::{exp2, log2_big, log2_factorial};

/// Writes the leading digits of `x` < `ways`, and takes them out of both, until the rest fits a
/// word.
pub(super) fn descend(x: &mut BigUint, ways: &mut Binomial, digits: &mut [usize]) {
    while ways.value.bits() > 128 {
        let rest = digits.len() - ways.k;
        // While the numbers from x up fit among those with the highest digit, x has that digit.
        // Each such digit divides the ways by less than n.
        let from_x_up = &ways.value - &*x;
        let spare_bits = ways.value.bits().saturating_sub(from_x_up.bits() + 1);
        let run = match from_x_up.bits() {
            1 => ways.k,
            _ => (spare_bits / u64::from(ways.n.ilog2() + 1)) as usize,
        };
        if run == 0 {
            digits[rest] = take(x, ways);
        } else {
            fill_highest(&mut digits[rest..rest + run], ways.n);
            ways.move_diagonally(run);
            *x = &ways.value - from_x_up;
        }
    }
}

/// Takes the leading digit c out of `x` < `ways` = C(n, j), and moves `ways` to C(c, j − 1).
pub(super) fn take(x: &mut BigUint, ways: &mut Binomial) -> usize {
    let j = ways.k;
    if x.bits() == 0 {
        *ways = Binomial { n: j - 1, k: j - 1, value: BigUint::ONE };
        return j - 1;
    }
    // The ways split into those with the highest digit, n − 1, and all the lower ones.
    let mut lower = Binomial { n: ways.n - 1, k: j, value: ways.value.clone() };
    ways.move_diagonally(1);
    lower.value -= &ways.value;
    if lower.value > *x {
        ways.value = search(x, &mut lower);
        ways.n = lower.n;
    }
    *x -= lower.value;
    ways.n
}

/// Moves `binomial` down to the largest in its column that is at most `x` ≥ 1. Returns its slope.
fn search(x: &BigUint, binomial: &mut Binomial) -> BigUint {
    let (j, highest) = (binomial.k, binomial.n - 1);
    let mut c = digit_from_root(exp2((log2_big(x) + log2_factorial(j)) / j as f64), j);
    loop {
        binomial.move_to(c.clamp(j, highest));
        let slope = binomial.slope();
        if binomial.value <= *x && x - &binomial.value < slope {
            return slope;
        }
        c = correct(x, j, binomial.n, binomial.value.clone(), slope);
    }
}

/// The number with these digits, given `count` = C(n, k).
pub(super) fn value(n: usize, count: &BigUint, digits: &[usize]) -> BigUint {
    let mut x = BigUint::ZERO;
    let mut term = Binomial { n, k: digits.len(), value: count.clone() };
    for run in digits.chunk_by(|a, b| *a == b + 1) {
        if run[0] < term.k {
            break;
        } else if let [c] = *run {
            term.move_to(c);
            x += &term.value;
            term.move_diagonally(1);
        } else {
            // The terms of consecutive digits telescope.
            term.move_to(run[0] + 1);
            x += &term.value;
            term.move_diagonally(run.len());
            x -= &term.value;
        }
    }
    x
}
