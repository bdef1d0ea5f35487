//! The subsets of a mask.
//!
//! Both iterators count as if the mask's bits stood side by side. To let a carry cross the gaps
//! between them, they fill those with ones first. Within 1101, the mask after 0001 is
//! (0011 + 1) & 1101 = 0100.

use core::iter::FusedIterator;

use super::{Mask, choose, elements, lowest_bit, rank, without_lowest};
use crate::collections::exact_count;

/// Every subset of the set bits of `mask`, rising from 0. Each takes O(1).
///
/// # Examples
///
/// ```
/// assert!(combirank::bitmask::submasks(0b11100u8).eq([0, 4, 8, 12, 16, 20, 24, 28]));
/// ```
#[doc(alias = "subsets", alias = "powerset", alias = "carry_rippler")]
#[inline]
pub fn submasks<M: Mask>(mask: M) -> Submasks<M> {
    Submasks { mask, front: M::zero(), back: mask, is_finished: false }
}

/// The iterator that [`submasks`] makes. It is double-ended, and knows how many are left.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Submasks<M> {
    mask: M,
    front: M,
    back: M,
    is_finished: bool,
}

impl<M: Mask> Iterator for Submasks<M> {
    type Item = M;

    #[inline]
    fn next(&mut self) -> Option<M> {
        if self.is_finished {
            return None;
        }
        let submask = self.front;
        self.is_finished = submask == self.back;
        // Subtracting the mask fills its gaps and adds 1, both at once.
        self.front = submask.wrapping_sub(&self.mask) & self.mask;
        Some(submask)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.is_finished {
            return (0, Some(0));
        }
        hint_for_one_more_than(pack(self.back, self.mask) - pack(self.front, self.mask))
    }

    /// The number of masks left. It panics if there are more than `usize::MAX`.
    #[track_caller]
    fn count(self) -> usize {
        exact_count(self.size_hint())
    }

    fn last(mut self) -> Option<M> {
        self.next_back()
    }
}

impl<M: Mask> DoubleEndedIterator for Submasks<M> {
    #[inline]
    fn next_back(&mut self) -> Option<M> {
        if self.is_finished {
            return None;
        }
        let submask = self.back;
        self.is_finished = submask == self.front;
        self.back = submask.wrapping_sub(&M::one()) & self.mask;
        Some(submask)
    }
}

impl<M: Mask> FusedIterator for Submasks<M> {}

/// The subsets of `mask` that have `k` bits set, rising. There are none if `k` is too large.
///
/// Each takes O(1) on average while `k` is at most half of the mask's bits, and O(k) at worst.
///
/// # Examples
///
/// ```
/// use combirank::bitmask::masks_within;
///
/// assert!(masks_within(0b11100u8, 2).eq([12, 20, 24]));
///
/// // The turn and the river, from the 47 cards that have not been seen.
/// let unseen = (1u64 << 52) - 1 - 0b1_0010_0100_1001;
/// assert_eq!(masks_within(unseen, 2).count(), 1081);
/// ```
#[doc(alias = "combinations")]
#[inline]
pub fn masks_within<M: Mask>(mask: M, k: usize) -> MasksWithin<M> {
    let mut masks = MasksWithin { mask, upper: M::zero(), lowest: M::zero(), has_empty: k == 0 };
    if (1..=mask.count_ones() as usize).contains(&k) {
        masks.lowest = lowest_bit(mask);
        masks.upper = lowest_bits(mask ^ masks.lowest, k - 1);
        if k == 1 {
            masks.lowest = mask;
        }
    }
    masks
}

/// The iterator that [`masks_within`] makes. It knows how many are left.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct MasksWithin<M> {
    mask: M,
    /// All but the lowest bit of the next subsets. These change seldom.
    upper: M,
    /// The bits below those that have yet to be the lowest.
    lowest: M,
    /// Whether k is 0, and the empty subset is still to come.
    has_empty: bool,
}

impl<M: Mask> MasksWithin<M> {
    /// The `upper` bits after the present ones, if there are any, and the bits below them.
    ///
    /// This is Gosper's step, as in [`next`](super::next): carry the lowest run of ones up a place, and
    /// drop the rest of it to the bottom. They leave one bit free below them.
    #[inline]
    fn next_upper(&self) -> Option<(M, M)> {
        let Self { mask, upper, .. } = *self;
        if upper.is_zero() {
            return None;
        }
        let carried = (upper | !mask).checked_add(&lowest_bit(upper))? & mask;
        let mut next = carried;
        let mut dropped = without_lowest(upper & !carried);
        let mut free = without_lowest(mask);
        while !dropped.is_zero() {
            next = next | lowest_bit(free);
            free = without_lowest(free);
            dropped = without_lowest(dropped);
        }
        Some((next, mask & (lowest_bit(next) - M::one())))
    }
}

impl<M: Mask> Iterator for MasksWithin<M> {
    type Item = M;

    #[inline]
    fn next(&mut self) -> Option<M> {
        if self.lowest.is_zero() {
            let Some(next) = self.next_upper() else {
                return core::mem::take(&mut self.has_empty).then(M::zero);
            };
            (self.upper, self.lowest) = next;
        }
        let subset = self.upper | lowest_bit(self.lowest);
        self.lowest = without_lowest(self.lowest);
        Some(subset)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let Some(next) = self.clone().next() else { return (0, Some(0)) };
        let count: M = choose(self.mask.count_ones() as usize, next.count_ones() as usize);
        hint_for_one_more_than(count - M::one() - rank(pack(next, self.mask)))
    }

    /// The number of masks left. It panics if there are more than `usize::MAX`.
    #[track_caller]
    fn count(self) -> usize {
        exact_count(self.size_hint())
    }
}

impl<M: Mask> FusedIterator for MasksWithin<M> {}

/// The lowest `len` of the set `bits`.
#[inline]
fn lowest_bits<M: Mask>(bits: M, len: usize) -> M {
    bits ^ (0..len).fold(bits, |higher, _| without_lowest(higher))
}

/// A subset of `mask`, as if the mask's bits stood side by side.
fn pack<M: Mask>(subset: M, mask: M) -> M {
    let bits = elements(mask).map(|position| (subset >> position) & M::one());
    bits.enumerate().fold(M::zero(), |packed, (place, bit)| packed | bit << place)
}

fn hint_for_one_more_than(others: impl Mask) -> (usize, Option<usize>) {
    let len = others.to_usize().and_then(|others| others.checked_add(1));
    (len.unwrap_or(usize::MAX), len)
}
