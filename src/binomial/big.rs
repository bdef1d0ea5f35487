//! Binomials of any size.

use alloc::vec::Vec;
use core::iter::successors;

use num_bigint::BigUint;

use super::word;
use crate::num::Word;
use crate::num::big::{
    Factors, divide_exactly, factorial_exponent, for_each_odd_prime, multiply, prime_product,
    product,
};
use crate::num::float::{log2_big, log2_choose};

/// Going through the primes up to n is quicker while n is at most this many times k.
const MAX_SIEVED_PER_FACTOR: usize = 16;

/// One step by a ratio costs about as much as this many factors of a new binomial.
const FACTORS_PER_RATIO: usize = 4;

/// More ratios than this are multiplied together first, and applied in one division.
const MAX_SINGLE_RATIOS: usize = 64;

/// C(n, k), whose size the caller has checked.
pub(crate) fn big(n: usize, k: usize) -> BigUint {
    if k > n {
        return BigUint::ZERO;
    }
    let k = k.min(n - k);
    if k <= 2 {
        word::<u128>(n, k).expect("n² fits").into()
    } else if n / MAX_SIEVED_PER_FACTOR <= k {
        by_primes(n, k)
    } else {
        by_cancelling(n, k)
    }
}

/// The power of 2 in C(n, k), whose exponent is the number of carries when k and n − k are added.
fn twos(n: usize, k: usize) -> u64 {
    1 << (k.count_ones() + (n - k).count_ones() - n.count_ones())
}

/// C(n, k) as a product of prime powers, for k ≤ n / 2.
///
/// By Kummer's theorem, the exponent of p is the number of borrows when k is subtracted from n in
/// base p. There is one for each power q of p with n mod q < k mod q.
fn by_primes(n: usize, k: usize) -> BigUint {
    // C(n, k) ≥ 2ᵏ is within the limit on counts, so n fits 32 bits, in which division is quicker.
    let borrows = |q: usize| (n as u32) % (q as u32) < (k as u32) % (q as u32);
    // The answer has under n bits, and packing fills about 56 of each word.
    let mut factors = Factors::new(n / 56);
    let root = n.isqrt();
    factors.include(twos(n, k));
    for_each_odd_prime(n, |p| {
        if p <= root {
            let powers = successors(Some(p), |q| q.checked_mul(p).filter(|&q| q <= n));
            powers.filter(|&q| borrows(q)).for_each(|_| factors.include(p as u64));
            // Above the root only p itself can borrow. It always does above n − k, and never
            // between n / 2 and there.
        } else if p > n - k || (p <= n / 2 && borrows(p)) {
            factors.include(p as u64);
        }
    });
    factors.product()
}

/// C(n, k) as the product of the k numbers up to n, once k! has been cancelled against them.
///
/// k! has a factor p for each of the ⌊k / q⌋ multiples of each power q of p. Any k consecutive
/// numbers hold as many multiples of q, so each of those gives up a p. For C(10, 4):
///
/// ```text
/// 10 9 8 7    the numbers
///  5 9 1 7    their odd parts; the twos are counted apart
///  5 3 1 7    4! has one 3, so one multiple of 3 gives it up: C(10, 4) = 2 · 5 · 3 · 7
/// ```
fn by_cancelling(n: usize, k: usize) -> BigUint {
    let mut odd_parts = Vec::from_iter((0..k).map(|i| (n - i) >> (n - i).trailing_zeros()));
    for_each_odd_prime(k, |p| {
        for q in successors(Some(p), |q| q.checked_mul(p).filter(|&q| q <= k)) {
            // The last of the multiples is left out if it is one too many.
            let mut i = n % q;
            let mut covered = q;
            while covered <= k {
                odd_parts[i] /= p;
                i += q;
                covered += q;
            }
        }
    });
    let mut factors = Factors::new(k);
    factors.include(twos(n, k));
    odd_parts.into_iter().for_each(|odd| factors.include(odd as u64));
    factors.product()
}

/// n! / (n − k)! for k ≤ n, whose size the caller has checked.
pub(crate) fn big_falling(n: usize, k: usize) -> BigUint {
    /// Without a division to save, the primes win only once squaring is much the cheaper way.
    const MIN_SIEVED: usize = 2000;
    if k >= MIN_SIEVED && k >= n / 2 {
        prime_product(n, |p| factorial_exponent(n, p) - factorial_exponent(n - k, p))
    } else {
        product((0..k).map(|i| (n - i) as u64))
    }
}

/// True only if C(n, k) > x. For a big x it may wait until C(n, k) is a few times larger.
pub(crate) fn exceeds(n: usize, k: usize, x: &BigUint) -> bool {
    match x.bits() {
        ..=128 => word::<u128>(n, k).is_none_or(|count| count > u128::of(x)),
        _ => log2_choose(n, k) > log2_big(x) + 1.0,
    }
}

/// A binomial that moves about Pascal's triangle, by ratios when its target is near.
#[derive(Clone)]
pub(crate) struct Binomial {
    pub n: usize,
    pub k: usize,
    pub value: BigUint,
}

impl Binomial {
    /// C(n, k), whose size the caller has checked.
    pub fn new(n: usize, k: usize) -> Self {
        Self { n, k, value: word::<u128>(n, k).map_or_else(|| big(n, k), Into::into) }
    }

    /// Moves to C(n − steps, k − steps). Needs steps ≤ k ≤ n.
    pub fn move_diagonally(&mut self, steps: usize) {
        let n = self.n;
        let k = self.k;
        self.n = n - steps;
        self.k = k - steps;
        if steps > 1 + self.k.min(n - k) / FACTORS_PER_RATIO {
            self.value = big(self.n, self.k);
        } else {
            self.scale((0..steps).map(|i| (k - i, n - i)));
        }
    }

    /// C(n, k − 1), which is C(n + 1, k) − C(n, k). Needs k ≤ n.
    pub fn slope(&self) -> BigUint {
        &self.value * self.k as u64 / (self.n - self.k + 1) as u64
    }

    /// Moves to C(n, k) for another n. Both it and the present n must be at least k.
    pub fn move_to(&mut self, n: usize) {
        let k = self.k;
        if self.n.abs_diff(n) > 1 + k.min(n - k) / FACTORS_PER_RATIO {
            self.value = big(n, k);
        } else if n < self.n {
            self.scale((n..self.n).rev().map(|c| (c + 1 - k, c + 1)));
        } else {
            self.scale((self.n..n).map(|c| (c + 1, c + 1 - k)));
        }
        self.n = n;
    }

    /// Moves to C(n, k), for any k ≤ n.
    pub fn move_anywhere(&mut self, n: usize, k: usize) {
        if self.k.abs_diff(k) > 1 + k.min(n - k) / FACTORS_PER_RATIO {
            *self = Self::new(n, k);
            return;
        }
        // It changes rows in the lower column, which both rows have.
        let row = self.n;
        self.scale((k..self.k).rev().map(|j| (j + 1, row - j)));
        self.k = self.k.min(k);
        self.move_to(n);
        self.scale((self.k..k).map(|j| (n - j, j + 1)));
        self.k = k;
    }

    /// Applies ratios that each leave a whole number, as many at a time as fit in a word.
    fn scale(&mut self, ratios: impl ExactSizeIterator<Item = (usize, usize)> + Clone) {
        if ratios.len() > MAX_SINGLE_RATIOS {
            let scaled = multiply(&self.value, &product(ratios.clone().map(|(a, _)| a as u64)));
            self.value = divide_exactly(&scaled, &product(ratios.map(|(_, b)| b as u64)));
            return;
        }
        let mut factor = 1u64;
        let mut divisor = 1u64;
        for (a, b) in ratios.map(|(a, b)| (a as u64, b as u64)) {
            match (factor.checked_mul(a), divisor.checked_mul(b)) {
                (Some(more_factors), Some(more_divisors)) => {
                    factor = more_factors;
                    divisor = more_divisors;
                }
                _ => {
                    self.apply(factor, divisor);
                    factor = a;
                    divisor = b;
                }
            }
        }
        self.apply(factor, divisor);
    }

    fn apply(&mut self, factor: u64, divisor: u64) {
        if factor != divisor {
            self.value *= factor;
            self.value /= divisor;
        }
    }
}
