//! The guides that the whole process shares, for n up to 256 and counts that fit `u64`.
//!
//! The digits of a number do not depend on n, so one guide for each k serves every n that it
//! reaches. Each is built when it is first used, from the guide for k − 1 and one new level of
//! about 4 KiB. So a single rank or unrank needs no space, and a small space no table of its own.

use super::guide::Guide;
use crate::binomial::Pascal;
use crate::collections::Once;

pub(super) const MAX_N: usize = 256;

/// No count that fits `u64` has more digits, if they are at most half of n.
pub(super) const MAX_K: usize = u64::COLUMNS - 1;

/// A word, and its shared guides.
pub(crate) trait Shared: Pascal {
    /// The guide for k digits is at k − 1.
    fn guides() -> &'static [Once<Guide<Self>>] {
        &[]
    }
}

impl Shared for u64 {
    #[inline]
    fn guides() -> &'static [Once<Guide<Self>>] {
        static GUIDES: [Once<Guide<u64>>; MAX_K] = [const { Once::new() }; MAX_K];
        &GUIDES
    }
}

/// These would keep several times the memory, for sizes that few programs use.
impl Shared for u128 {}

/// Whether there is a shared guide for `k` digits below `n`.
#[inline]
pub(super) fn covers<W: Shared>(n: usize, k: usize) -> bool {
    n <= MAX_N && k.wrapping_sub(1) < W::guides().len()
}

/// The shared guide for `k` digits. There must be one.
#[inline]
pub(super) fn guide<W: Shared>(k: usize) -> &'static Guide<W> {
    W::guides()[k - 1].get_or_init(|| match k {
        1 => Guide::of_one_digit(MAX_N),
        _ => guide(k - 1).extended(MAX_N),
    })
}
