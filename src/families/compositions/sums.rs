//! Ranks compositions whose parts have an upper bound, by a table of running totals.
//!
//! Amounts here are what parts have beyond their minimum.

use alloc::{sync::Arc, vec::Vec};

use super::tree::Sequences;
use crate::count::{Count, Slot, dual, least_nearby};
use crate::space::tree::{Grid, Misfit, Tree, build, follow};

/// Row r holds, for each amount, the ways for the last r parts to hold at most that, counting only
/// the amounts that the other parts can top up to the sum. Each is thus at most the count.
#[derive(Clone)]
pub(crate) struct Sums<W>(Arc<Grid<W>>);

impl<W: Count> Sums<W> {
    /// The count and the table.
    pub fn new(Sequences(parts): &Sequences, room: usize) -> Result<(W, Self), Misfit> {
        let ((k, excess), width) = (parts.number_and_excess(), parts.max - parts.min);
        let most = |r: usize| r.saturating_mul(width).min(excess);
        let cell = |grid: &Grid<W>, r: usize, amount: usize| {
            let Some(later) = r.checked_sub(1).map(|r| grid.row(r)) else {
                return Some(W::one());
            };
            let ways = later.get_up_to(amount).clone() - later.get(below(amount, width));
            ways.checked_add(grid.get(r, below(amount, 0)))
        };
        let grid = Grid::new(room, k + 1, |r| excess - most(k - r)..=most(r), |_| 0.0, cell)?;
        Ok((grid.get(k, excess).clone(), Self(grid)))
    }

    pub fn leaves(&self, Sequences(parts): &Sequences, rest: usize, left: usize) -> W {
        let (row, amount) = (self.0.row(left), rest - left * parts.min);
        row.get(amount).clone() - row.get(below(amount, 0))
    }

    #[inline]
    pub fn rank(&self, tree: &Sequences, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let whole = follow(tree, item, |rest, left, part| {
            let (row, spare) = (self.0.row(left - 1), rest - (left - 1) * tree.0.min);
            let (high, low) = (row.get_up_to(spare - tree.0.min), row.get(spare - part));
            if W::MOST_BITS <= 128 {
                rank += high.clone() - low;
            } else if part > tree.0.min {
                rank += high;
                rank -= low;
            }
        });
        (whole == Ok(true)).then_some(rank)
    }

    #[inline]
    pub fn unrank(&self, tree: &Sequences, count: &W, rank: &W, item: &mut Vec<usize>) {
        let mut after = dual(count, rank);
        build(tree, item, |rest, left| {
            let (row, spare) = (self.0.row(left - 1), rest - (left - 1) * tree.0.min);
            let (first, last) = (tree.first_child(rest, left), tree.last_child(rest, left));
            // The totals also count the amounts that are too small to follow any part.
            let later = |part| row.get(below(spare, part));
            after += later(last);
            let part = least_nearby(first, last, |part| *later(part) <= after);
            after -= later(part);
            part
        });
    }
}

/// The column before `amount − part`, or one that no row has.
#[inline]
fn below(amount: usize, part: usize) -> usize {
    amount.saturating_sub(part).wrapping_sub(1)
}
