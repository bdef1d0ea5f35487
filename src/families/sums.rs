//! The ways to share a total among places that each hold at most so much.
//!
//! It counts bounded compositions, whose places are the parts, and combinations of a multiset,
//! whose places are the kinds of element.

use crate::count::Count;
use crate::count::float::{log2, log2_choose, log2_multichoose};
use crate::space::tree::{Grid, Misfit};

/// Row r holds, for each amount, the ways for the last r places to hold at most that, counting only
/// the amounts that the other places can top up to the total. Each is thus at most the count.
pub(crate) struct Sums<W>(Grid<W>);

impl<W: Count> Sums<W> {
    /// The count and the table. `capacity(r)` is what the last r of the `places` hold together,
    /// which for all of them is at least `total`.
    pub fn new(
        places: usize,
        total: usize,
        log2_bound: f64,
        capacity: impl Fn(usize) -> u128,
    ) -> Result<(W, Self), Misfit> {
        let at_most_total = |amount: u128| amount.min(total as u128) as usize;
        let band =
            |r| total - at_most_total(capacity(places) - capacity(r))..=at_most_total(capacity(r));
        let grid = Grid::new(places + 1, log2_bound, band, |grid: &Grid<W>, r, amount| {
            if r == 0 {
                return Some(W::one());
            }
            let most = at_most_total(capacity(r) - capacity(r - 1));
            let ways = between(grid, r - 1, amount.saturating_sub(most), amount);
            if amount == 0 { Some(ways) } else { ways.checked_add(grid.get(r, amount - 1)) }
        })?;
        Ok((grid.get(places, total).clone(), Self(grid)))
    }

    /// The ways for the last `r` places to hold from `low` to `high`.
    #[inline]
    pub fn between(&self, r: usize, low: usize, high: usize) -> W {
        between(&self.0, r, low, high)
    }
}

#[inline]
fn between<W: Count>(grid: &Grid<W>, r: usize, low: usize, high: usize) -> W {
    let up_to_high = grid.get_up_to(r, high).clone();
    if low == 0 { up_to_high } else { up_to_high - grid.get_up_to(r, low - 1) }
}

/// Bounds on log₂ of the ways to share `total` among `places`, which hold `capacity` together and
/// at least `smallest` each.
pub(crate) fn log2_bounds(
    places: usize,
    smallest: usize,
    capacity: u128,
    total: usize,
) -> (f64, f64) {
    // The count is symmetric in the total, and rises towards the middle.
    let total = (total as u128).min(capacity - total as u128) as usize;
    let one_each = log2_choose(places, total.min(places / 2));
    let mean_choices = capacity as f64 / places.max(1) as f64 + 1.0;
    (
        one_each.max(log2_multichoose(places, total.min(smallest))),
        log2_multichoose(places, total).min(places as f64 * log2(mean_choices)),
    )
}
