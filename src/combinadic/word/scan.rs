//! Small n: a scan down Pascal's triangle.
//!
//! With j digits left, c is the next one exactly when C(c, j) is at most what is left of x. Testing
//! every c from n − 1 down takes n steps, but each is a comparison and three selections with no
//! branch to mispredict, which beats any search when most of the elements or their gaps are digits.

use core::hint::select_unpredictable as select;

use crate::binomial::Pascal;

/// Up to this many digits, a guide is quicker however close together they are.
const MAX_ALWAYS_GUIDED: usize = 10;

/// A step of a guide takes about as long as this many of the scan.
const STEPS_PER_GUIDE_STEP: usize = 3;

/// Whether a scan of all n values is quicker than a guide for the `k` digits.
#[inline]
pub(super) fn is_better<W: Pascal>(n: usize, k: usize) -> bool {
    k > MAX_ALWAYS_GUIDED && n <= W::LAST_ROW.min(STEPS_PER_GUIDE_STEP * k)
}

/// Needs n ≤ `W::LAST_ROW`, and 2 ≤ k ≤ n / 2.
#[inline(never)]
pub(super) fn digits<W: Pascal>(n: usize, k: usize, mut x: W, mut put: impl FnMut(usize, usize)) {
    let lower_rows = W::triangle()[..(n - 1) * W::COLUMNS].rchunks_exact(W::COLUMNS);
    let mut j = k;
    let mut binomial = W::row(n - 1)[j];
    for (c, below) in (1..n).rev().zip(lower_rows) {
        // Both candidates for the next step are loaded before this step's comparison is known.
        let if_taken = below[j - 1];
        let if_skipped = below[j];
        // It is overwritten until c is a digit.
        put(k - j, c);
        let taken = binomial <= x;
        x = select(taken, x.wrapping_sub(&binomial), x);
        binomial = select(taken, if_taken, if_skipped);
        j -= usize::from(taken);
        if j == 1 {
            break;
        }
    }
    put(k - 1, x.low_bits() as usize);
}
