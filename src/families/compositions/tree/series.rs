//! Counts compositions whose parts have an upper bound, with no table.
//!
//! Amounts here are what parts have beyond their minimum.

use num_bigint::BigUint;

use super::CompositionTree;
use crate::families::shared::parts::{Parts, log2_least_shares};
use crate::families::shared::series::{self, Series};
use crate::num::float::log2_multichoose;
use crate::num::{Count, Estimate};
use crate::tree::Rolling;

/// By formula, a rank takes k³ operations, and an unrank that many for each bit of the sum.
const MAX_PARTS: usize = 32;

/// A table of up to this many cells is quick to fill.
const MAX_QUICK_CELLS: usize = 1 << 16;

impl CompositionTree {
    /// Whether the count is better found by formula than by a table.
    #[inline]
    pub fn has_few_large_parts(&self) -> bool {
        self.0.number_and_excess().0 <= MAX_PARTS && self.cells() > MAX_QUICK_CELLS
    }

    /// About the size of the table. It is small near either end of the sums that the parts can
    /// make.
    #[inline]
    pub fn cells(&self) -> usize {
        let (k, excess) = self.0.number_and_excess();
        let spare = k as u128 * self.0.width() as u128 - excess as u128;
        excess.min(spare.try_into().unwrap_or(excess)).saturating_mul(k)
    }

    pub fn cost(&self) -> Estimate {
        let (k, excess) = self.0.number_and_excess();
        let width = self.0.width();
        let log2 = log2_least_shares(k, width, k as u128 * width as u128, excess);
        series::cost(k, excess, log2, log2_multichoose(k + 1, excess))
    }

    /// The ways for this many `parts` to hold at most `total`: those with no upper bound, less
    /// those in which one part passes it, plus those in which two do, and so on.
    fn by_formula(&self, parts: usize, total: usize) -> BigUint {
        let mut sums = [BigUint::ZERO; 2];
        let mut choices = 1u64;
        let rests =
            core::iter::successors(Some(total), |rest| rest.checked_sub(self.0.width() + 1));
        for (passing, rest) in rests.take(parts + 1).enumerate() {
            let free = (1..=parts as u64)
                .fold(BigUint::ONE, |ways, i| ways * (rest as u128 + u128::from(i)) / i);
            sums[passing % 2] += free * choices;
            choices = choices * (parts - passing) as u64 / (passing as u64 + 1);
        }
        let [added, subtracted] = sums;
        added - subtracted
    }
}

impl Rolling for CompositionTree {
    /// The ways for all the parts to hold at most each total. A few large parts have a formula, and
    /// need none.
    type Row<W: Count> = Option<Series>;

    fn first_row<W: Count>(&self) -> Option<Series> {
        let (k, excess) = self.0.number_and_excess();
        let factors = || core::iter::repeat_n((self.0.width() + 1, 1), k).chain([(usize::MAX, 1)]);
        (!self.has_few_large_parts()).then(|| Series::product(excess, factors()))
    }
}

/// The ways for the last parts to hold at most some total, on one way down the tree.
pub(crate) struct Totals<'a> {
    tree: &'a CompositionTree,
    /// With none, the formula is used.
    series: Option<Series>,
    parts: usize,
}

impl<'a> Totals<'a> {
    pub fn new(tree: &'a CompositionTree, series: Option<Series>) -> Self {
        Self { tree, series, parts: tree.0.number_and_excess().0 }
    }

    fn at_most(&mut self, parts: usize, total: usize) -> BigUint {
        let Some(series) = &mut self.series else { return self.tree.by_formula(parts, total) };
        for _ in parts..core::mem::replace(&mut self.parts, parts) {
            series.scale(1, self.tree.0.width() + 1);
        }
        series.0[total].clone()
    }

    /// The ways for the `remaining` parts to make `rest`, with the first above `part`. The others
    /// then hold less than `part` leaves them, but no less than the largest part would.
    pub fn later(&mut self, rest: usize, remaining: usize, part: usize) -> BigUint {
        let Parts { min, max, .. } = self.tree.0;
        let mut leaving_less =
            |part: usize| match (rest - (remaining - 1) * min).saturating_sub(part) {
                0 => BigUint::ZERO,
                total => self.at_most(remaining - 1, total - 1),
            };
        leaving_less(part) - leaving_less(max)
    }

    pub fn leaves(mut self, rest: usize, remaining: usize) -> BigUint {
        let total = rest - remaining * self.tree.0.min;
        let fewer =
            total.checked_sub(1).map_or(BigUint::ZERO, |less| self.at_most(remaining, less));
        self.at_most(remaining, total) - fewer
    }
}
