//! Ranks compositions whose parts have an upper bound, with no table.
//!
//! Amounts here are what parts have beyond their minimum.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::tree::Sequences;
use crate::count::float::log2_multichoose;
use crate::count::{Slot, least};
use crate::families::shared::series::{Effort, Series};
use crate::space::tree::{Tree, build, is_leaf};

/// By formula, a rank takes k³ operations, and an unrank that many for each bit of the sum.
const MAX_PARTS: usize = 32;

/// A table of up to this many cells is quick to fill.
const MAX_QUICK_CELLS: usize = 1 << 16;

impl Sequences {
    /// Whether the count is better found by formula than by a table.
    pub(super) fn has_few_large_parts(&self) -> bool {
        self.0.number_and_excess().0 <= MAX_PARTS && self.cells() > MAX_QUICK_CELLS
    }

    /// About the size of the table. It is small near either end of the sums that the parts can
    /// make.
    pub(super) fn cells(&self) -> usize {
        let (k, excess) = self.0.number_and_excess();
        let spare = k as u128 * self.0.width() as u128 - excess as u128;
        excess.min(spare.try_into().unwrap_or(excess)).saturating_mul(k)
    }

    pub(super) fn effort(&self) -> Effort {
        let (k, excess) = self.0.number_and_excess();
        Effort { factors: k, degree: excess, log2: log2_multichoose(k + 1, excess) }
    }

    /// The ways for all the parts to hold at most each total.
    pub(super) fn series(&self) -> Series {
        let (k, excess) = self.0.number_and_excess();
        Series::product(
            excess,
            core::iter::repeat_n((self.0.width() + 1, 1), k).chain([(usize::MAX, 1)]),
        )
    }

    /// The ways for this many `parts` to hold at most `total`: those with no upper bound, less
    /// those in which one part passes it, plus those in which two do, and so on.
    fn by_formula(&self, parts: usize, total: usize) -> BigUint {
        let (mut sums, mut choices) = ([BigUint::ZERO; 2], 1u64);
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

/// The ways for the last parts to hold at most some total, on one way down the tree.
pub(super) struct Totals<'a> {
    tree: &'a Sequences,
    /// With none, the formula is used.
    series: Option<Series>,
    parts: usize,
}

impl<'a> Totals<'a> {
    pub fn new(tree: &'a Sequences, series: Option<Series>) -> Self {
        Self { tree, series, parts: tree.0.number_and_excess().0 }
    }

    fn at_most(&mut self, parts: usize, total: usize) -> BigUint {
        let Some(series) = &mut self.series else { return self.tree.by_formula(parts, total) };
        for _ in parts..core::mem::replace(&mut self.parts, parts) {
            series.scale(1, self.tree.0.width() + 1);
        }
        series.0[total].clone()
    }

    /// The ways for `left` ≥ 1 parts to make `rest` with the first at least `part`, however large.
    fn at_least(&mut self, rest: usize, left: usize, part: usize) -> BigUint {
        self.at_most(left - 1, rest - (left - 1) * self.tree.0.min - part)
    }

    pub fn leaves(mut self, rest: usize, left: usize) -> BigUint {
        let total = rest - left * self.tree.0.min;
        let fewer = total.checked_sub(1).map_or(BigUint::ZERO, |less| self.at_most(left, less));
        self.at_most(left, total) - fewer
    }

    pub fn rank(mut self, item: &[impl Slot]) -> Option<BigUint> {
        let (tree, mut rank) = (self.tree, BigUint::ZERO);
        let whole = is_leaf(tree, item, |&rest, left, part| {
            rank += self.at_least(rest, left, tree.0.min) - self.at_least(rest, left, part);
        });
        whole.then_some(rank)
    }

    pub fn unrank(mut self, mut rank: BigUint, item: &mut Vec<usize>) {
        let tree = self.tree;
        build(tree, item, |&rest, left| {
            let (first, last) = (tree.first_child(&rest, left), tree.last_child(&rest, left));
            let onwards = self.at_least(rest, left, first) - &rank;
            let part = least(first, last, |part| self.at_least(rest, left, part + 1) < onwards);
            rank = self.at_least(rest, left, part) - onwards;
            part
        });
    }
}
