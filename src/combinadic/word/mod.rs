//! The digits of numbers that fit a word. [`narrow`] and [`wide`] choose among the other files.

pub(super) mod batch;
pub(super) mod columns;
mod digits;
mod floats;
pub(super) mod formula;
mod guide;
pub(super) mod narrow;
pub(super) mod root;
mod scan;
mod shared;
mod triples;
pub(super) mod wide;

/// For each k from 0, the largest n for which C(n, k) fits `u64`, while that n is past 256.
const LARGEST_NARROW_N: [u64; 12] =
    [u64::MAX, u64::MAX, 6_074_001_000, 4_801_280, 145_056, 18_580, 4868, 1913, 967, 577, 386, 282];

/// False only if C(n, k) does not fit `u64`.
#[inline(always)]
pub(super) fn may_be_narrow(n: usize, k: usize) -> bool {
    LARGEST_NARROW_N.get(k).is_none_or(|&largest| n as u64 <= largest)
}

#[test]
fn each_largest_n_is_the_last_that_fits() {
    use crate::binomial::choose_u64;

    for (k, &n) in LARGEST_NARROW_N.iter().enumerate().skip(2) {
        let Ok(n) = usize::try_from(n) else { continue };
        assert!(choose_u64(n, k).is_some() && choose_u64(n + 1, k).is_none(), "C({n}, {k})");
    }
}
