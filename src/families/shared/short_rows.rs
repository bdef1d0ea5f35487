//! Shares a small total among places that each hold only a few, with no branch to mispredict.
//!
//! It unranks the parts of a bounded composition, and how many of each kind a choice from a multiset
//! has. Both count *down*: the shares with the most in the first place come first.

use alloc::{sync::Arc, vec::Vec};

use crate::num::{Count, Word};

/// The most that a place may hold. Every amount up to there is compared.
const MAX_CAPACITY: usize = 12;

/// The table stays within a core's cache, and is quick to fill.
const MAX_CELLS: usize = 1 << 15;

/// Zeros before each row, which stand for negative amounts.
const MARGIN: usize = MAX_CAPACITY + 1;

/// Row r has, for each amount, the ways for the last r places to hold at most that.
#[derive(Clone)]
pub(crate) struct ShortRows {
    cells: Arc<[u128]>,
    columns: usize,
    /// How many of the last places it serves: all but those whose rows do not fit a word.
    pub places: usize,
}

impl ShortRows {
    /// `capacity(r)` is what the place holds that has r after it. The word is `u64` if `W` is, and
    /// otherwise `u128`.
    pub fn new<W: Count>(
        places: usize,
        total: usize,
        capacity: impl Fn(usize) -> usize,
    ) -> Option<Self> {
        let columns = total.checked_add(1 + MARGIN)?;
        let len = places.checked_mul(columns).filter(|&len| len <= MAX_CELLS)?;
        if (0..places).any(|r| capacity(r) > MAX_CAPACITY) {
            return None;
        }
        // No places hold any amount in one way.
        let mut cells: Vec<u128> = Vec::with_capacity(len);
        for r in 0..places {
            cells.extend([0; MARGIN]);
            for here in r * columns + MARGIN..(r + 1) * columns {
                let Some(above) = here.checked_sub(columns) else {
                    cells.push(1);
                    continue;
                };
                // The new place takes from 0 to its capacity, and the others hold the rest.
                let exactly = cells[above] - cells[above - capacity(r - 1) - 1];
                cells.push(cells[here - 1].saturating_add(exactly));
            }
        }
        // A few bits are kept spare, so that a rank can be added to any cell.
        let fits = |row: &&[u128]| row[columns - 1] < 1 << (W::MOST_BITS.min(128) - 8);
        let places = cells.chunks(columns).take_while(fits).count();
        Some(Self { cells: cells.into(), columns, places })
    }

    /// The totals that border the amounts for a place with `later` after it, down to 0.
    #[inline]
    fn borders(&self, later: usize, total: usize) -> &[u128; MARGIN] {
        let row = &self.cells[later * self.columns + total..];
        row.first_chunk().expect("a row has its margin")
    }

    /// Shows `take` the number of places after each that it serves, and its amount at `rank`.
    #[inline(always)]
    pub fn unrank<W: Count>(
        &self,
        rank: &W,
        total: usize,
        capacity: impl Fn(usize) -> usize,
        take: impl FnMut(usize, usize),
    ) {
        if W::MOST_BITS == 64 {
            self.unrank_in(u64::of(rank), total, capacity, take);
        } else {
            self.unrank_in(u128::of(rank), total, capacity, take);
        }
    }

    #[inline(always)]
    fn unrank_in<V: Word>(
        &self,
        mut rank: V,
        mut total: usize,
        capacity: impl Fn(usize) -> usize,
        mut take: impl FnMut(usize, usize),
    ) {
        for later in (0..self.places).rev() {
            let borders = self.borders(later, total);
            let capacity = capacity(later);
            let border = |amount: usize| V::truncate(borders[MAX_CAPACITY - amount]);
            // Borders fall as the amount rises, so the amount is the number that pass the target.
            // None does from the capacity on, so the loop may have a fixed length.
            let target = rank + border(capacity);
            let passing = |amounts| (0..amounts).filter(|&amount| border(amount) > target).count();
            let amount = if capacity <= 4 { passing(4) } else { passing(MAX_CAPACITY) };
            rank = target - border(amount);
            total -= amount;
            take(later, amount);
        }
    }
}
