//! Binomials of any size.

use num_bigint::BigUint;

use crate::count::big::product;

/// C(n, k), whose size the caller has checked.
pub(crate) fn big(n: usize, k: usize) -> BigUint {
    if k > n {
        return BigUint::ZERO;
    }
    let k = k.min(n - k);
    product((0..k).map(|i| (n - i) as u64)) / product(1..=k as u64)
}

/// A binomial that moves about Pascal's triangle, by ratios when its target is near.
#[derive(Debug)]
pub(crate) struct Binomial {
    pub n: usize,
    pub k: usize,
    pub value: BigUint,
}

impl Binomial {
    /// Moves to C(n − 1, k − 1). Needs 1 ≤ k ≤ n.
    pub fn step_diagonally(&mut self) {
        self.value *= self.k as u64;
        self.value /= self.n as u64;
        self.n -= 1;
        self.k -= 1;
    }

    /// C(n, k − 1), which is C(n + 1, k) − C(n, k). Needs k ≤ n.
    pub fn slope(&self) -> BigUint {
        &self.value * self.k as u64 / (self.n - self.k + 1) as u64
    }

    /// Moves to C(n, k) for another n. Both it and the present n must be at least k.
    pub fn move_to(&mut self, n: usize) {
        let (k, distance) = (self.k, self.n.abs_diff(n));
        if distance > k / 2 {
            self.value = big(n, k);
        } else {
            let (low, downwards) = (self.n.min(n), n < self.n);
            for i in 0..distance {
                let c = if downwards { self.n - i } else { low + i + 1 } as u64;
                let (factor, divisor) =
                    if downwards { (c - k as u64, c) } else { (c, c - k as u64) };
                self.value *= factor;
                self.value /= divisor;
            }
        }
        self.n = n;
    }
}
