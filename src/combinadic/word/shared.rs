//! The guides that the whole process shares.
//!
//! The digits of a number do not depend on n, so one guide for each k serves every n that it
//! reaches. But a guide that reaches far is slow to build and falls out of the cache, so there are
//! *tiers*, and an n uses the first that reaches it. A guide is built when it is first used, from
//! that for k − 1 and one new level.

use super::LARGEST_NARROW_N;
use super::guide::Guide;
use crate::collections::Once;
use crate::num::Word;

/// The guides for the digits below one `end`.
struct Tier<W, const GUIDES: usize> {
    end: usize,
    /// How many last digits its guides leave to another way.
    last_digits: usize,
    /// From that for one digit more than those.
    guides: [Once<Guide<W>>; GUIDES],
}

const fn tier<W, const GUIDES: usize>(end: usize, last_digits: usize) -> Tier<W, GUIDES> {
    Tier { end, last_digits, guides: [const { Once::new() }; GUIDES] }
}

/// Up to here the tables stay in the fastest cache, and beat the formulas.
pub(super) const SMALL_N: usize = 256;
pub(super) const MEDIUM_N: usize = 1024;
pub(super) const LARGE_N: usize = LARGEST_NARROW_N[6] as usize;
pub(super) const LARGEST_N: usize = LARGEST_NARROW_N[5] as usize;

// Each tier has a guide for every k ≤ n / 2 whose count fits with some n that no earlier tier reaches.

// The last digit is what is left of the number.
static SMALL: Tier<u64, 32> = tier(SMALL_N, 1);
static MEDIUM: Tier<u64, 10> = tier(MEDIUM_N, 1);

// Levels for the last four digits would be the largest, and those have formulas.
static LARGE: Tier<u64, 3> = tier(LARGE_N, 4);
static LARGEST: Tier<u64, 1> = tier(LARGEST_N, 4);

// What is left for the last digits fits `u64`.
static WIDE_SMALL: Tier<u128, 54> = tier(SMALL_N, 11);
static WIDE_MEDIUM: Tier<u128, 22> = tier(MEDIUM_N, 7);

impl<W: Word, const GUIDES: usize> Tier<W, GUIDES> {
    #[inline(always)]
    fn guide(&self, k: usize) -> Option<&Guide<W>> {
        let slot = self.guides.get(k.wrapping_sub(self.last_digits + 1))?;
        Some(slot.get().unwrap_or_else(|| build(&self.guides[..k - self.last_digits], k, self.end)))
    }
}

/// The last of some `guides`, which is for `k` digits. It builds those that are missing.
#[cold]
fn build<W: Word>(guides: &[Once<Guide<W>>], k: usize, end: usize) -> &Guide<W> {
    let (slot, earlier) = guides.split_last().expect("there is a slot for k");
    let later = (!earlier.is_empty()).then(|| build(earlier, k - 1, end));
    slot.get_or_init(|| Guide::new(k, end, later))
}

/// The guide for `k` digits below `n`. There is one wherever 5 ≤ k ≤ n / 2 and C(n, k) fits `u64`,
/// and for a small n wherever 2 ≤ k ≤ 33.
#[inline(always)]
pub(super) fn narrow(n: usize, k: usize) -> Option<&'static Guide<u64>> {
    if n <= SMALL_N {
        SMALL.guide(k)
    } else if n <= MEDIUM_N {
        MEDIUM.guide(k)
    } else if n <= LARGE_N {
        LARGE.guide(k)
    } else if n <= LARGEST_N {
        LARGEST.guide(k)
    } else {
        None
    }
}

/// As [`narrow`], for a count that needs a `u128`. There is one up to a medium n.
#[inline]
pub(super) fn wide(n: usize, k: usize) -> Option<&'static Guide<u128>> {
    if n <= SMALL_N {
        WIDE_SMALL.guide(k)
    } else if n <= MEDIUM_N {
        WIDE_MEDIUM.guide(k)
    } else {
        None
    }
}
