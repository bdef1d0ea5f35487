//! A number from the exponents of its primes. A ratio of factorials then needs no division.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::{multiply, product};

/// How often the prime `p` divides n!, by Legendre's formula.
pub(crate) fn factorial_exponent(mut n: usize, p: usize) -> usize {
    let mut exponent = 0;
    while n >= p {
        n /= p;
        exponent += n;
    }
    exponent
}

/// The product of p^`exponent(p)` over the primes up to `n`.
pub(crate) fn prime_product(n: usize, exponent: impl Fn(usize) -> usize) -> BigUint {
    // Primes are sorted by the bits of their exponents, and the bits taken in by repeated squaring.
    let mut by_bit: Vec<Vec<u64>> = Vec::new();
    for_each_odd_prime(n, |p| {
        let exponent = exponent(p);
        let bits = (usize::BITS - exponent.leading_zeros()) as usize;
        if by_bit.len() < bits {
            by_bit.resize(bits, Vec::new());
        }
        for (bit, primes) in by_bit[..bits].iter_mut().enumerate() {
            if exponent >> bit & 1 == 1 {
                primes.push(p as u64);
            }
        }
    });
    let odd = by_bit.into_iter().rfold(BigUint::ONE, |higher, primes| {
        multiply(&multiply(&higher, &higher), &product(primes))
    });
    odd << exponent(2)
}

/// The sieve of Eratosthenes. Bit i stands for 2i + 1.
pub(crate) fn for_each_odd_prime(n: usize, mut visit: impl FnMut(usize)) {
    let len = n.div_ceil(2);
    let mut candidates = vec![u64::MAX; len.div_ceil(64)];
    for word in 0..candidates.len() {
        // 1 is no prime.
        let mut unseen = candidates[word] & !u64::from(word == 0);
        while unseen != 0 {
            let i = 64 * word + unseen.trailing_zeros() as usize;
            if i >= len {
                return;
            }
            let p = 2 * i + 1;
            visit(p);
            unseen &= unseen - 1;
            if p.saturating_mul(p) <= n {
                cross_out(&mut candidates, p);
                unseen &= candidates[word];
            }
        }
    }
}

/// Clears the bits of the odd multiples of `p`, at least from p² up.
fn cross_out(candidates: &mut [u64], p: usize) {
    if p >= 64 {
        for i in (p * p / 2..64 * candidates.len()).step_by(p) {
            candidates[i / 64] &= !(1 << (i % 64));
        }
        return;
    }
    // Every word has some of them, so each takes one mask, moved to where its first one is.
    let every_pth = (0..64).step_by(p).fold(0u64, |mask, bit| mask | 1 << bit);
    let mut first = p / 2;
    let drift = 64 % p;
    for word in candidates {
        *word &= !(every_pth << first);
        first = if first < drift { first + p - drift } else { first - drift };
    }
}
