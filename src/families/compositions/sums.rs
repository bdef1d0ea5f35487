//! Ranks compositions whose parts have an upper bound, by a table of running totals.
//!
//! Amounts here are what parts have beyond their minimum.

use alloc::vec::Vec;

use super::tree::Sequences;
use crate::count::{Count, Slot, cast, dual, least_nearby};
use crate::families::shared::short_rows::ShortRows;
use crate::space::set_len;
use crate::space::tree::{Grid, Misfit};

/// Row r holds, for each amount, the ways for the last r parts to hold at most that, counting only
/// the amounts that the other parts can top up to the sum. Each is thus at most the count.
pub(crate) struct Sums<W> {
    totals: Grid<W>,
    /// The same for the last parts, in words, where they are narrow.
    short: Option<ShortRows>,
}

impl<W: Count> Sums<W> {
    pub fn new(Sequences(parts): &Sequences, room: usize) -> Result<Self, Misfit> {
        let ((k, excess), width) = (parts.number_and_excess(), parts.width());
        let most = |r: usize| r.saturating_mul(width).min(excess);
        let cell = |grid: &Grid<W>, r: usize, amount: usize| {
            let Some(later) = r.checked_sub(1).map(|r| grid.row(r)) else {
                return Some(W::one());
            };
            let ways = later.get_up_to(amount).clone() - later.get(below(amount, width));
            ways.checked_add(grid.get(r, below(amount, 0)))
        };
        let totals = Grid::new(room, k + 1, |r| excess - most(k - r)..=most(r), |_| 0.0, cell)?;
        Ok(Self { totals, short: ShortRows::new::<W>(k, excess, |_| width) })
    }

    pub fn leaves(&self, Sequences(parts): &Sequences, rest: usize, left: usize) -> W {
        let (row, amount) = (self.totals.row(left), rest - left * parts.min);
        row.get(amount).clone() - row.get(below(amount, 0))
    }

    #[inline]
    pub fn rank(&self, Sequences(parts): &Sequences, count: &W, item: &[impl Slot]) -> Option<W> {
        let ((k, mut total), width) = (parts.number_and_excess(), parts.width());
        if item.len() != k {
            return None;
        }
        let (mut after, mut after_short) = (W::zero(), 0);
        for (part, later) in item.iter().zip((0..k).rev()) {
            let amount = part.index().checked_sub(parts.min)?;
            if amount > width || amount > total {
                return None;
            }
            match &self.short {
                Some(short) if later < short.places => {
                    after_short += short.before(later, total, width, amount)
                }
                // A total that the later parts cannot hold is not in the table.
                _ if total - amount > later.saturating_mul(width) => return None,
                _ => {
                    let row = self.totals.row(later);
                    after += row.get(below(total, amount)).clone() - row.get(below(total, width));
                }
            }
            total -= amount;
        }
        (total == 0).then(|| dual(count, &(after + cast::<u128, W>(after_short))))
    }

    #[inline]
    pub fn unrank(&self, Sequences(parts): &Sequences, count: &W, rank: &W, item: &mut Vec<usize>) {
        let ((k, mut total), width) = (parts.number_and_excess(), parts.width());
        let mut after = dual(count, rank);
        set_len(item, k);
        let leading = &mut item[..k - self.short.as_ref().map_or(0, |short| short.places)];
        for (part, later) in leading.iter_mut().zip((0..k).rev()) {
            let (row, least) =
                (self.totals.row(later), total.saturating_sub(later.saturating_mul(width)));
            // The totals also count the amounts that are too small to follow any part.
            let beyond = |amount| row.get(below(total, amount));
            after += beyond(width);
            let amount = least_nearby(least, width.min(total), |amount| *beyond(amount) <= after);
            after -= beyond(amount);
            (*part, total) = (parts.min + amount, total - amount);
        }
        if let Some(short) = &self.short {
            short.unrank(
                &after,
                total,
                |_| width,
                |later, amount| item[k - 1 - later] = parts.min + amount,
            );
        }
    }
}

/// The column before `amount − part`, or one that no row has.
#[inline]
fn below(amount: usize, part: usize) -> usize {
    amount.saturating_sub(part).wrapping_sub(1)
}
