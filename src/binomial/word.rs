//! Binomials that fit a word, with no table that grows with n.

use super::Pascal;
use crate::num::{Word, odd_inverse};

/// C(n, k), if it fits.
pub(crate) fn word<W: Pascal>(n: usize, k: usize) -> Option<W> {
    let Some(rest) = n.checked_sub(k) else {
        return Some(W::zero());
    };
    let k = k.min(rest);
    if n <= W::LAST_ROW {
        return Some(W::row(n)[k]);
    }
    if k >= W::COLUMNS {
        // It is at least C(2k, k), which is past the last row.
        return None;
    }
    // Each step is C(n − k + i, i): at least twice the one before, and at most the answer.
    (1..=k).try_fold(W::one(), |before, i| before.mul_div((n - k + i) as u64, i as u64))
}

/// C(n, k) and C(n, k − 1), the slope from it to C(n + 1, k), without a division.
///
/// Both must fit, with 1 ≤ k ≤ 65 and k − 1 ≤ n. Dividing by the odd part of k! is multiplying by
/// its inverse modulo the word, so the products may wrap as long as the twos are counted apart.
pub(crate) fn word_and_slope<W: Word>(n: usize, k: usize) -> (W, W) {
    let mut odd = W::one();
    let mut twos = 0;
    let mut include = |factor: usize| {
        let shift = factor.trailing_zeros();
        odd = odd.wrapping_mul(&W::from((factor >> shift) as u64));
        twos += shift;
        (odd, twos)
    };
    let over_factorial = |(odd, twos): (W, u32), k: usize| {
        let (inverse, twos_in_factorial) = FACTORIALS[k];
        odd.wrapping_mul(&W::truncate(inverse)) << (twos - twos_in_factorial)
    };
    let falling = (0..k - 1).fold((W::one(), 0), |_, i| include(n - i));
    let slope = over_factorial(falling, k - 1);
    if n < k {
        return (W::zero(), slope);
    }
    (over_factorial(include(n - (k - 1)), k), slope)
}

/// For each k, the inverse modulo 2^128 of the odd part of k!, and the number of twos in k!.
static FACTORIALS: [(u128, u32); u128::COLUMNS] = {
    let mut table = [(1u128, 0); u128::COLUMNS];
    let mut k = 1;
    while k < table.len() {
        let inverse = odd_inverse((k >> k.trailing_zeros()) as u128);
        let (before, twos) = table[k - 1];
        table[k] = (before.wrapping_mul(inverse), twos + k.trailing_zeros());
        k += 1;
    }
    table
};
