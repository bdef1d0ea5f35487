//! Counts the ways to finish a derangement.
//!
//! D(r, m) is the number of orders of r elements in which m given ones each avoid a position of
//! their own. With r < n it is at most (n − 1)!, and so at most the count.
//!
//! Among the derangements of 5, after the prefix 2, position 1 can take 0, 3 or 4:
//!
//! ```text
//! take 0         1, 3 and 4 are left, of which 3 and 4 must avoid their positions: D(3, 2) = 3
//! take 3 or 4    only the other of the two must: D(3, 1) = 4
//! ```

use core::hint::select_unpredictable as select;
use core::ops::RangeInclusive;

use super::DerangementTree;
use crate::collections::{BitSet, Grid};
use crate::counting::subfactorial;
use crate::num::float::log2_factorial;
use crate::num::{Count, Estimate, from_usize, subtract_if};
use crate::tree::{LazyTable, LeafCounts, Misfit, Reader, Recurrence, Rolling, admit_ranks};

/// The children of a node, by their index among the unused elements.
///
/// Only an unused element above the position still has a position to avoid. So the first `low`
/// children each have one number of leaves, and the rest, from index `high`, each have another.
pub(crate) struct Offers<'a, W> {
    pub low: usize,
    pub high: usize,
    pub each_low: &'a W,
    pub each_high: &'a W,
}

impl<'a, W: Count> Offers<'a, W> {
    #[inline]
    pub fn new(orders: &'a Grid<W>, remaining: usize, low: usize, high: usize) -> Self {
        // The rows are a triangle. Where there are no children of a sort, any cell will do for
        // them.
        let cells = orders.cells();
        let cell = remaining * (remaining + 1) / 2 - high;
        let each_low = &cells[cell.min(cells.len() - 1)];
        let each_high = &cells[cell.saturating_sub(1)];
        Self { low, high, each_low, each_high }
    }

    /// Takes the index of a child out of `rank`.
    #[inline(always)]
    pub fn take(&self, rank: &mut W) -> usize {
        let all_low = from_usize::<W>(self.low) * self.each_low;
        let is_high = *rank >= all_low;
        subtract_if(is_high, rank, &all_low);
        let (index, rest) = rank.div_rem(select(is_high, self.each_high, self.each_low));
        *rank = rest;
        index.low_bits() as usize + select(is_high, self.high, 0)
    }
}

/// D(r, m) and two of its neighbours, from which the next ones follow.
#[derive(Clone)]
pub(crate) struct Neighbours<W> {
    r: usize,
    m: usize,
    here: W,
    /// D(r − 1, m − 1), or 0.
    diagonal: W,
    /// D(r, m − 1), which is the sum of the other two.
    beside: W,
}

impl<W: Count> Neighbours<W> {
    /// Starts at r = m ≥ 1.
    pub fn new(r: usize) -> Self {
        let [here, diagonal] = [r, r - 1].map(|r| subfactorial::<W>(r).expect("at most the count"));
        Self { r, m: r, beside: here.clone() + &diagonal, here, diagonal }
    }

    /// Moves down to m ≤ r, by D(r, m) = m · D(r − 1, m − 1) + (r − m) · D(r − 1, m).
    fn move_to(&mut self, r: usize, m: usize) {
        let number = from_usize::<W>;
        while (self.r, self.m) != (r, m) {
            if self.m > m {
                self.m -= 1;
                core::mem::swap(&mut self.here, &mut self.beside);
                let rest = self.here.clone() - number(self.r - self.m) * &self.diagonal;
                self.diagonal = rest / number(self.m.max(1));
            } else {
                self.here -= number(m) * &self.diagonal;
                self.here /= number(self.r - m);
                self.r -= 1;
                if m > 0 {
                    self.diagonal -= &self.here;
                }
            }
            self.beside = self.here.clone() + &self.diagonal;
        }
    }
}

/// D(r, m) at row r and column m. Of the orders in which m − 1 avoid their positions, those in
/// which one more does not are the orders of the other r − 1.
impl Recurrence for DerangementTree {
    #[inline]
    fn rows(&self) -> usize {
        self.n
    }

    #[inline]
    fn band(&self, r: usize) -> RangeInclusive<usize> {
        0..=r
    }

    fn cell<W: Count>(&self, orders: &Grid<W>, r: usize, m: usize) -> Option<W> {
        match (r, m) {
            (0, _) => Some(W::one()),
            (_, 0) => orders.get(r - 1, 0).checked_mul(&from_usize(r)),
            _ => Some(orders.get(r, m - 1).clone() - orders.get(r - 1, m - 1)),
        }
    }

    #[inline]
    fn least_bits(&self, r: usize) -> f64 {
        r as f64 * (log2_factorial(r) - 2.0)
    }
}

impl Rolling for DerangementTree {
    type Row<W: Count> = Neighbours<W>;

    fn first_row<W: Count>(&self) -> Neighbours<W> {
        Neighbours::new(self.n - 1)
    }
}

impl DerangementTree {
    #[inline(always)]
    pub fn weigh<'a, W: Count>(
        &self,
        orders: &'a mut Reader<'_, Self, W>,
        unused: &BitSet,
        remaining: usize,
    ) -> Offers<'a, W> {
        let low = unused.count_below(self.n - remaining);
        let high = low + usize::from(unused.contains(self.n - remaining));
        match orders {
            Reader::Table(grid) => Offers::new(grid, remaining, low, high),
            Reader::Row(near) => {
                near.move_to(remaining - 1, remaining - high);
                Offers { low, high, each_low: &near.here, each_high: &near.beside }
            }
        }
    }
}

impl LeafCounts for DerangementTree {
    type Table<W: Count> = LazyTable<Self, W>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        const WORK_PER_LIMB: f64 = 16.0;
        let log2 = log2_factorial(self.n) - 2.0;
        admit_ranks::<W>(
            self,
            Estimate { work: self.n as f64 * log2 / 64.0 * WORK_PER_LIMB, ..Estimate::bits(log2) },
        )?;
        Ok((subfactorial(self.n)?, LazyTable::new()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, unused: &BitSet, remaining: usize) -> W {
        let mut orders = table.read(self);
        let Offers { low, high, each_low, each_high } = self.weigh(&mut orders, unused, remaining);
        from_usize::<W>(low) * each_low + from_usize::<W>(remaining - high) * each_high
    }
}
