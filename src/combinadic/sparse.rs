//! Big ranks with few digits: guess each digit from a root, then correct it exactly.
//!
//! This is the method of [`root`](super::root) on big numbers. Each digit costs one binomial, moved
//! from the last one if that is near and computed afresh if not, so the cost does not follow n.
//! A guess c stands only once 0 ≤ x − C(c, j) < C(c, j − 1) holds exactly.

use num_bigint::BigUint;

use super::root::{correct, digit_from_root};
use crate::binomial::Binomial;
use crate::count::float::{exp2, log2_big, log2_factorial};

/// Takes the leading digit c out of `x` < `ways` = C(n, j), and moves `ways` to C(c, j − 1).
pub(super) fn take(x: &mut BigUint, ways: &mut Binomial) -> usize {
    let j = ways.k;
    if x.bits() == 0 {
        *ways = Binomial { n: j - 1, k: j - 1, value: BigUint::ONE };
        return j - 1;
    }
    // The ways split into those with the highest digit, n − 1, and all the lower ones.
    let mut lower = Binomial { n: ways.n - 1, k: j, value: ways.value.clone() };
    ways.step_diagonally();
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
    for &c in digits {
        if c < term.k {
            break;
        }
        term.move_to(c);
        x += &term.value;
        term.step_diagonally();
    }
    x
}
