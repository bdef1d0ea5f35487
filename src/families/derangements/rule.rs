//! Ranks derangements.
//!
//! D(r, m) is the number of orders of r elements in which m given ones each avoid a position of
//! their own. With r < n it is at most (n − 1)!, and so at most the count.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::Displaced;
use crate::count::float::log2_factorial;
use crate::count::{Count, Slot, from_usize, subtract_if};
use crate::counting::subfactorial;
use crate::factoradic::Shortlist;
use crate::families::shared::pool::Pool;
use crate::space::set_len;
use crate::space::tree::{
    Grid, Misfit, OnDemand, Reader, Rule, Tabulate, build, check_ranking, is_leaf,
};

/// The children of a node, by their index among the unused elements.
///
/// Only an unused element above the position still has a position to avoid. So the first `low`
/// children each have one number of leaves, and the rest, from index `high`, each have another.
struct Children<'a, W> {
    low: usize,
    high: usize,
    each_low: &'a W,
    each_high: &'a W,
}

impl<'a, W: Count> Children<'a, W> {
    #[inline(always)]
    fn new(orders: &'a Grid<W>, left: usize, low: usize, high: usize) -> Self {
        // The rows are a triangle. Where there are no children of a sort, any cell will do for
        // them.
        let (cells, cell) = (orders.cells(), left * (left + 1) / 2 - high);
        let (each_low, each_high) =
            (&cells[cell.min(cells.len() - 1)], &cells[cell.saturating_sub(1)]);
        Self { low, high, each_low, each_high }
    }

    /// Takes the index of a child out of `rank`.
    #[inline(always)]
    fn take(&self, rank: &mut W) -> usize {
        let all_low = from_usize::<W>(self.low) * self.each_low;
        let is_high = *rank >= all_low;
        subtract_if(is_high, rank, &all_low);
        let index;
        (index, *rank) = rank.div_rem(select(is_high, self.each_high, self.each_low));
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
    fn new(r: usize) -> Self {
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

impl<W: Count> Tabulate<W> for Displaced {
    type Table = Grid<W>;
    type Row = Neighbours<W>;

    fn tabulate(&self, room: usize) -> Result<Grid<W>, Misfit> {
        let cell = |orders: &Grid<W>, r, m| match (r, m) {
            (0, _) => Some(W::one()),
            (_, 0) => orders.get(r - 1, 0).checked_mul(&from_usize(r)),
            _ => Some(orders.get(r, m - 1).clone() - orders.get(r - 1, m - 1)),
        };
        let least_bits = |r| r as f64 * (log2_factorial(r) - 2.0);
        Grid::new(room, self.n, |r| 0..=r, least_bits, cell)
    }

    fn first_row(&self) -> Neighbours<W> {
        Neighbours::new(self.n - 1)
    }
}

impl Displaced {
    #[inline(always)]
    fn weigh<'a, W: Count>(
        &self,
        orders: &'a mut Reader<'_, Self, W>,
        unused: &Pool,
        left: usize,
    ) -> Children<'a, W> {
        let low = unused.count_below(self.n - left);
        let high = low + usize::from(unused.contains(self.n - left));
        match orders {
            Reader::Table(grid) => Children::new(grid, left, low, high),
            Reader::Row(near) => {
                near.move_to(left - 1, left - high);
                Children { low, high, each_low: &near.here, each_high: &near.beside }
            }
        }
    }
}

impl Rule for Displaced {
    type Table<W: Count> = OnDemand<Self, W>;

    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        const WORK_PER_LIMB: f64 = 16.0;
        let log2 = log2_factorial(self.n) - 2.0;
        check_ranking::<W>(self, log2, self.n as f64 * log2 / 64.0 * WORK_PER_LIMB, 0.0)?;
        Ok((subfactorial(self.n)?, OnDemand::new(room)))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, _: &W, unused: &Pool, left: usize) -> W {
        let mut orders = table.read(self);
        let Children { low, high, each_low, each_high } = self.weigh(&mut orders, unused, left);
        from_usize::<W>(low) * each_low + from_usize::<W>(left - high) * each_high
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        let (mut rank, mut orders) = (W::zero(), table.read(self));
        let whole = is_leaf(self, item, |unused, left, child| {
            let Children { low, high, each_low, each_high } = self.weigh(&mut orders, unused, left);
            let index = unused.count_below(child);
            rank += from_usize::<W>(index.min(low)) * each_low;
            rank += from_usize::<W>(index.saturating_sub(high)) * each_high;
        });
        whole.then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut rank, mut orders) = (rank.clone(), table.read(self));
        let (Reader::Table(grid), ..=Shortlist::MAX_LEN) = (&orders, self.n) else {
            return build(self, item, |unused, left| {
                unused.nth(self.weigh(&mut orders, unused, left).take(&mut rank))
            });
        };
        set_len(item, self.n);
        let (mut list, mut used, mut low) = (Shortlist::ALL, 0u32, 0);
        for (position, element) in item.iter_mut().enumerate() {
            let high = low + (!used >> position & 1) as usize;
            let index = Children::new(grid, self.n - position, low, high).take(&mut rank);
            *element = list.take(index);
            (used, low) = (used | 1 << *element, high - usize::from(index < low));
        }
    }

    /// More than a third of all permutations are derangements.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        core::iter::repeat_with(|| crate::families::shared::draws::permutation(rng, self.n))
            .find(|item| item.iter().enumerate().all(|(i, &element)| i != element))
    }
}

#[test]
fn neighbours_give_what_the_table_does() {
    for n in [3, 4, 5, 6, 7, 20, 40] {
        crate::space::tree::testing::check_without_table(Displaced { n }, OnDemand::has_table);
    }
}
