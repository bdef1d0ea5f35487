//! Where most of the values below n are elements, it is quicker to work on those that are not.
//!
//! Taking complements reverses either order. So the item at rank m lacks the n − k elements of the
//! item at the dual rank, C(n, k) − 1 − m. Below 5, the triple 0 2 4 has rank 4 of 10, and lacks
//! the pair 1 3, which has rank 5.
//!
//! An element less its position is the number of values that the item lacks below it. Both ways
//! between an item and its complement rest on that, and neither has a branch that depends on where
//! the gaps are.

use smallvec::SmallVec;

use super::order::{ElementIter, place};
use crate::binomial::Pascal;
use crate::num::Slot;

/// The elements that an item lacks. Where the count fits a word, they need no allocation.
pub(super) type Others = SmallVec<[usize; u128::COLUMNS]>;

/// Whether `k` of `n` are better found through their complement.
#[inline]
pub(super) fn is_better(n: usize, k: usize) -> bool {
    k > n / 2
}

/// The elements below `n` that `item` lacks, unless it is not a combination of `n`.
pub(super) fn others(n: usize, item: impl ElementIter) -> Option<Others> {
    let len = n.checked_sub(item.len())?;
    // At d, how many elements there are up to the last that has d gaps below it, if any has.
    let mut others = Others::from_elem(0, len + 1);
    let ends = others.as_mut_slice();
    let mut gaps_before = 0;
    for (position, element) in item.enumerate() {
        let gaps = element.wrapping_sub(position);
        if gaps < gaps_before {
            return None;
        }
        *ends.get_mut(gaps)? = position + 1;
        gaps_before = gaps;
    }
    let mut elements_below = 0;
    for (position, other) in ends.iter_mut().enumerate() {
        elements_below = elements_below.max(*other);
        *other = elements_below + position;
    }
    others.truncate(len);
    Some(others)
}

/// An item while it is told which elements it lacks. Each slot holds the step up to its element
/// from the one before. In a narrow type the steps may wrap, as their sums do.
pub(super) struct Steps<'a, S> {
    n: usize,
    item: &'a mut [S],
}

/// Fills `item` with the elements below `n`, but for the n − k that `tell` leaves out.
#[inline(always)]
pub(super) fn fill<S: Slot>(n: usize, item: &mut [S], tell: impl FnOnce(&mut Steps<'_, S>)) {
    item.fill(S::holding(1));
    tell(&mut Steps { n, item });
    let mut element = usize::MAX;
    for slot in item {
        element = element.wrapping_add(slot.index());
        *slot = S::holding(element);
    }
}

impl<S: Slot> Steps<'_, S> {
    /// Leaves out `other`, which has this `position` among those that are left out.
    #[inline(always)]
    pub fn leave_out(&mut self, position: usize, other: usize) {
        // A value above the last element lengthens no step.
        if let Some(step) = self.item.get_mut(other - position) {
            *step = S::holding(step.index().wrapping_add(1));
        }
    }

    /// The `put` for the digits of the complement. It must get each just once.
    #[inline(always)]
    pub fn writer<const IS_LEX: bool>(&mut self) -> impl FnMut(usize, usize) {
        move |i, c| {
            let (position, other) = place::<IS_LEX>(self.n, self.n - self.item.len(), i, c);
            self.leave_out(position, other);
        }
    }
}
