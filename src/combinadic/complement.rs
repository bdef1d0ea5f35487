//! Where most of the values below n are digits, it is quicker to work on those that are not.
//!
//! Taking complements reverses the order of the numbers. So the values that the k digits of x leave
//! out are the n − k digits of C(n, k) − 1 − x. Below 5, the digits 4 2 0 of 5 leave out 3 1, which
//! are the digits of 4.

use smallvec::SmallVec;

use super::word::MAX_DIGITS;

/// Up to this many digits are found directly, however few values they leave out.
const MAX_ALWAYS_DIRECT: usize = 10;

/// The digits that are missing. Where the count fits a word, they need no allocation.
pub(super) type Missing = SmallVec<[usize; MAX_DIGITS]>;

/// Whether `k` digits below `n` are better found through their complement.
#[inline]
pub(super) fn is_better(n: usize, k: usize) -> bool {
    k > MAX_ALWAYS_DIRECT && k > n / 2
}

/// Shows `put` the values below `n` that are not among the `k` ≤ n `digits`, from the largest, each
/// after its index. Returns `None`, part of the way, unless the digits strictly decrease from below n.
pub(super) fn missing(
    n: usize,
    k: usize,
    digits: impl Iterator<Item = usize>,
    mut put: impl FnMut(usize, usize),
) -> Option<()> {
    let mut found = 0;
    let mut above = n;
    for (c, j) in digits.zip((1..k + 1).rev()) {
        // The j − 1 later digits must have room below it.
        if !(j - 1..above).contains(&c) {
            return None;
        }
        for value in (c + 1..above).rev() {
            put(found, value);
            found += 1;
        }
        above = c;
    }
    for (i, value) in (found..).zip((0..above).rev()) {
        put(i, value);
    }
    Some(())
}
