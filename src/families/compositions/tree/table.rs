//! Counts compositions whose parts have an upper bound, by a table of running totals.
//!
//! Amounts here are what parts have beyond their minimum.

use core::ops::RangeInclusive;

use super::CompositionTree;
use crate::collections::Grid;
use crate::num::Count;
use crate::tree::Recurrence;

/// Row r holds, for each amount, the ways for the last r parts to hold at most that, counting only
/// the amounts that the other parts can top up to the sum. Each is thus at most the count.
impl Recurrence for CompositionTree {
    #[inline]
    fn rows(&self) -> usize {
        self.0.number_and_excess().0 + 1
    }

    #[inline]
    fn band(&self, r: usize) -> RangeInclusive<usize> {
        let (k, excess) = self.0.number_and_excess();
        let most = |r: usize| r.saturating_mul(self.0.width()).min(excess);
        excess - most(k - r)..=most(r)
    }

    fn cell<W: Count>(&self, totals: &Grid<W>, r: usize, amount: usize) -> Option<W> {
        let Some(later) = r.checked_sub(1).map(|r| totals.row(r)) else {
            return Some(W::one());
        };
        let ways = later.get_up_to(amount).clone() - later.get(below(amount, self.0.width()));
        ways.checked_add(totals.get(r, below(amount, 0)))
    }
}

impl CompositionTree {
    pub fn leaves_by_table<W: Count>(&self, totals: &Grid<W>, rest: usize, remaining: usize) -> W {
        let row = totals.row(remaining);
        let amount = rest - remaining * self.0.min;
        row.get(amount).clone() - row.get(below(amount, 0))
    }
}

/// The column before `amount − part`, or one that no row has.
#[inline]
pub(crate) fn below(amount: usize, part: usize) -> usize {
    amount.saturating_sub(part).wrapping_sub(1)
}
