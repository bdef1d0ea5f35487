//! Ranks compositions whose parts have an upper bound, by a table of running totals.
//!
//! Amounts here are what parts have beyond their minimum.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::tree::CompositionTree;
use crate::collections::{Grid, set_len};
use crate::families::shared::short_rows::ShortRows;
use crate::num::{Count, Slot, cast, dual, least_nearby};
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
    pub(super) fn leaves_by_table<W: Count>(
        &self,
        totals: &Grid<W>,
        rest: usize,
        remaining: usize,
    ) -> W {
        let (row, amount) = (totals.row(remaining), rest - remaining * self.0.min);
        row.get(amount).clone() - row.get(below(amount, 0))
    }

    #[inline]
    pub(super) fn rank_by_table<W: Count>(
        &self,
        totals: &Grid<W>,
        short: Option<&ShortRows>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let ((k, mut total), width) = (self.0.number_and_excess(), self.0.width());
        if item.len() != k {
            return None;
        }
        let (mut after, mut after_short) = (W::zero(), 0);
        for (part, later) in item.iter().zip((0..k).rev()) {
            let amount = part.index().checked_sub(self.0.min)?;
            if amount > width || amount > total {
                return None;
            }
            match short {
                Some(short) if later < short.places => {
                    after_short += short.before(later, total, width, amount)
                }
                // A total that the later parts cannot hold is not in the table.
                _ if total - amount > later.saturating_mul(width) => return None,
                _ => {
                    let row = totals.row(later);
                    // In place a big number allocates nothing, but a word could pass the count.
                    match W::MOST_BITS > 128 {
                        true => {
                            after += row.get(below(total, amount));
                            after -= row.get(below(total, width));
                        }
                        false => {
                            after +=
                                row.get(below(total, amount)).clone() - row.get(below(total, width))
                        }
                    }
                }
            }
            total -= amount;
        }
        (total == 0).then(|| dual(count, &(after + cast::<u128, W>(after_short))))
    }

    #[inline]
    pub(super) fn unrank_by_table<W: Count>(
        &self,
        totals: &Grid<W>,
        short: Option<&ShortRows>,
        mut after: W,
        item: &mut Vec<usize>,
    ) {
        let ((k, mut total), width) = (self.0.number_and_excess(), self.0.width());

        set_len(item, k);
        let leading = &mut item[..k - short.map_or(0, |short| short.places)];
        for (part, later) in leading.iter_mut().zip((0..k).rev()) {
            let (row, least) =
                (totals.row(later), total.saturating_sub(later.saturating_mul(width)));
            // The totals also count the amounts that are too small to follow any part.
            let beyond = |amount| row.get(below(total, amount));
            after += beyond(width);
            let amount = least_nearby(least, width.min(total), |amount| *beyond(amount) <= after);
            after -= beyond(amount);
            (*part, total) = (self.0.min + amount, total - amount);
        }
        if let Some(short) = short {
            short.unrank(
                &after,
                total,
                |_| width,
                |later, amount| item[k - 1 - later] = self.0.min + amount,
            );
        }
    }
}

/// The column before `amount − part`, or one that no row has.
#[inline]
fn below(amount: usize, part: usize) -> usize {
    amount.saturating_sub(part).wrapping_sub(1)
}
