//! Ranks compositions into a few large parts that have an upper bound, by inclusion and exclusion.
//!
//! Amounts here are what parts have beyond their minimum.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::tree::Sequences;
use crate::count::{Slot, least};
use crate::space::tree::{Tree, build, follow};

/// A rank takes k³ operations, and an unrank that many for each bit of the sum.
const MAX_PARTS: usize = 32;

/// A table of up to this many cells is quick to fill.
const MAX_QUICK_CELLS: usize = 1 << 16;

impl Sequences {
    /// Whether the count is better found here than by a table.
    pub(super) fn has_few_large_parts(&self) -> bool {
        let ((k, excess), width) = (self.0.number_and_excess(), self.0.max - self.0.min);
        let columns =
            excess.min((k as u128 * width as u128 - excess as u128).try_into().unwrap_or(excess));
        k <= MAX_PARTS && columns.saturating_mul(k) > MAX_QUICK_CELLS
    }

    /// The ways for this many `parts` to hold at most `total`: those with no upper bound, less those in
    /// which one part passes it, plus those in which two do, and so on.
    fn at_most(&self, parts: usize, total: usize) -> BigUint {
        let (mut sums, mut choices) = ([BigUint::ZERO; 2], 1u64);
        let rests = core::iter::successors(Some(total), |rest| {
            rest.checked_sub(self.0.max - self.0.min + 1)
        });
        for (passing, rest) in rests.take(parts + 1).enumerate() {
            let free = (1..=parts as u64)
                .fold(BigUint::ONE, |ways, i| ways * (rest as u128 + u128::from(i)) / i);
            sums[passing % 2] += free * choices;
            choices = choices * (parts - passing) as u64 / (passing as u64 + 1);
        }
        let [added, subtracted] = sums;
        added - subtracted
    }

    /// The ways for `left` ≥ 1 parts to make `rest` with the first below `part`, as a function of that.
    fn below(&self, rest: usize, left: usize) -> impl Fn(usize) -> BigUint {
        let total = rest - left * self.0.min;
        let all = self.at_most(left - 1, total);
        move |part| &all - self.at_most(left - 1, total - (part - self.0.min))
    }

    pub(super) fn leaves_of_few(&self, rest: usize, left: usize) -> BigUint {
        let total = rest - left * self.0.min;
        self.at_most(left, total)
            - total.checked_sub(1).map_or(BigUint::ZERO, |less| self.at_most(left, less))
    }

    pub(super) fn rank_few(&self, item: &[impl Slot]) -> Option<BigUint> {
        let mut rank = BigUint::ZERO;
        let whole = follow(self, item, |&rest, left, part| rank += self.below(rest, left)(part));
        (whole == Ok(true)).then_some(rank)
    }

    pub(super) fn unrank_few(&self, mut rank: BigUint, item: &mut Vec<usize>) {
        build(self, item, |rest, left| {
            let (first, last) = (self.first_child(rest, left), self.last_child(rest, left));
            let below = self.below(*rest, left);
            let part = least(first, last, |part| below(part + 1) > rank);
            rank -= below(part);
            part
        });
    }
}
