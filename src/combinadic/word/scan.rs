//! Small n: a scan down Pascal's triangle.
//!
//! With j digits left, c is the next one exactly when C(c, j) is at most what is left of x. Testing
//! every c from n − 1 down takes n steps, but each is a comparison and three selections with no
//! branch to mispredict, which beats any search when most of the elements or their gaps are digits.

use core::hint::select_unpredictable as select;

use crate::binomial::Pascal;
use crate::combinadic::layout::Layout;
use crate::num::Slot;

/// Needs n ≤ `W::LAST_ROW` and at most n / 2 digits.
pub(super) fn unrank<L: Layout, W: Pascal>(n: usize, mut x: W, item: &mut [impl Slot]) {
    let k = item.len();
    if k == 0 {
        return;
    }
    let mut j = k;
    let mut binomial = W::row(n - 1)[j];
    for (c, below) in
        (1..n).rev().zip(W::triangle()[..(n - 1) * W::COLUMNS].rchunks_exact(W::COLUMNS))
    {
        // Both candidates for the next step are loaded before this step's comparison is known.
        let if_taken = below[j - 1];
        let if_skipped = below[j];
        // Overwritten until c is a digit.
        item[L::position(k, k - j)] = L::element(n, c);
        let taken = binomial <= x;
        x = select(taken, x.wrapping_sub(&binomial), x);
        binomial = select(taken, if_taken, if_skipped);
        j -= usize::from(taken);
        if j <= 1 {
            break;
        }
    }
    if j == 1 {
        item[L::position(k, k - 1)] = L::element(n, x.low_bits() as usize);
    }
}

/// The number with these `k` digits, unless they do not strictly decrease from below `n`.
#[inline(never)]
pub(super) fn value<W: Pascal>(
    n: usize,
    k: usize,
    digits: impl Iterator<Item = usize>,
) -> Option<W> {
    let mut x = W::zero();
    let mut above = n;
    for (c, j) in digits.zip((1..k + 1).rev()) {
        if c >= above {
            return None;
        }
        x += W::triangle()[c * W::COLUMNS + j];
        above = c;
    }
    Some(x)
}
