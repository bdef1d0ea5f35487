//! Counts and ranks set partitions whose blocks have bounded sizes.
//!
//! The elements that are left each join an open block or go into new ones. The table has the ways
//! for each number of elements to make new blocks, and the open blocks take theirs one after
//! another. Blocks of one size have equally many leaves, so only one of each size is counted.

use alloc::{collections::BTreeMap, sync::Arc, vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Filled, Sizes};
use crate::binomial;
use crate::count::float::{log2, log2_factorial};
use crate::count::{Count, Slot, cast, check_effort, narrow, subtract_if};
use crate::error::Error;
use crate::space::tree::{CountOf, Grid, Misfit, Rule, Tree, build, is_leaf};

/// The sum of C(n, j) · `ways(n − j)` for each j of `taken` up to n.
fn after_taking<'a>(
    n: usize,
    taken: RangeInclusive<usize>,
    ways: impl Fn(usize) -> &'a BigUint,
) -> BigUint {
    let (mut sum, mut choices) = (BigUint::ZERO, None);
    for j in *taken.start()..=n.min(*taken.end()) {
        let binomial =
            choices.map_or_else(|| binomial::big(n, j), |before: BigUint| before * (n + 1 - j) / j);
        sum += &binomial * ways(n - j);
        choices = Some(binomial);
    }
    sum
}

impl Sizes {
    /// The ways for `left` more elements to finish blocks of these `sizes`.
    fn endings(&self, fresh: &Grid<BigUint>, sizes: &[usize], left: usize) -> BigUint {
        // Any element can join a block that is large enough, and cannot become too large.
        let is_free = |size: &&usize| **size >= self.min && **size + left <= self.max;
        let free = sizes.iter().filter(is_free).count();
        let mut ways = vec![BigUint::ONE];
        (0..left).for_each(|i| ways.push(&ways[i] * free));
        for size in sizes.iter().filter(|size| **size < self.max && !is_free(size)) {
            let taken = self.min.saturating_sub(*size)..=self.max - size;
            ways = Vec::from_iter(
                (0..=left).map(|n| after_taking(n, taken.clone(), |rest| &ways[rest])),
            );
        }
        let (mut sum, mut choices) = (BigUint::ZERO, BigUint::ONE);
        for (joining, ways) in ways.iter().enumerate() {
            sum += ways * &choices * fresh.get(0, left - joining);
            choices = choices * (left - joining) / (joining + 1);
        }
        sum
    }

    /// Each child of a node, with its number of leaves.
    fn weigh(
        &self,
        fresh: &Grid<BigUint>,
        filled: &Filled,
        left: usize,
    ) -> impl Iterator<Item = (usize, BigUint)> {
        let mut by_size = BTreeMap::new();
        let children =
            (0..=filled.sizes.len()).filter(move |&block| self.has_child(filled, left, block));
        children.map(move |block| {
            let endings = by_size.entry(filled.sizes.get(block)).or_insert_with(|| {
                let mut below = filled.clone();
                self.enter(&mut below, left, block);
                self.endings(fresh, &below.sizes, left - 1)
            });
            (block, endings.clone())
        })
    }

    /// A lower bound on log₂ of the count: the partitions into this many blocks, as even as can be.
    fn log2_even(&self, blocks: usize) -> f64 {
        let (size, larger) = (self.n / blocks, self.n % blocks);
        let orders = blocks as f64 * log2_factorial(size) + larger as f64 * log2(size as f64 + 1.0);
        log2_factorial(self.n) - orders - log2_factorial(larger) - log2_factorial(blocks - larger)
    }
}

impl Rule for Sizes {
    /// One row: the partitions of each number of elements. Some are more than the count, so they
    /// are big numbers whatever that is. A family of one item has none.
    type Table<W: Count> = Option<Arc<Grid<BigUint>>>;

    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, min, max, fewest } = *self;
        if max == 1 || n / min <= 1 {
            return Ok((W::one(), None));
        }
        let likely = (n / n.ilog2() as usize).clamp(fewest.max(2), n / min);
        let (limbs, terms) = (log2_factorial(n) / 64.0, n as f64 * (max.min(n) - min + 1) as f64);
        let binomial_limbs = (max as f64 * log2(n as f64)).min(n as f64) / 64.0 + 1.0;
        check_effort::<W>(
            self.log2_even(likely),
            terms * limbs * binomial_limbs / 4.0,
            CountOf(self),
        )?;
        // The first element's block takes some of the others.
        let cell = |grid: &Grid<BigUint>, _, n: usize| {
            Some(n.checked_sub(1).map_or(BigUint::ONE, |n| {
                after_taking(n, min - 1..=max - 1, |rest| grid.get(0, rest))
            }))
        };
        let fresh = Grid::new(room, 1, |_| 0..=n, |_| 0.0, cell)
            .map_err(|_| Error::tables_too_large(CountOf(self)))?;
        Ok((narrow(fresh.get(0, n).clone(), CountOf(self))?, Some(fresh.into())))
    }

    fn leaves<W: Count>(&self, fresh: &Self::Table<W>, _: &W, filled: &Filled, left: usize) -> W {
        fresh.as_ref().map_or(W::one(), |fresh| cast(self.endings(fresh, &filled.sizes, left)))
    }

    fn rank<W: Count>(&self, fresh: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        let (fresh, mut rank) = (fresh.as_ref()?, BigUint::ZERO);
        // Checking is far cheaper than weighing, so it comes first.
        if !is_leaf(self, item, |_, _, _| {}) {
            return None;
        }
        is_leaf(self, item, |filled, left, child| {
            let earlier = (0..child).filter(|&block| self.has_child(filled, left, block)).count();
            self.weigh(fresh, filled, left).take(earlier).for_each(|(_, leaves)| rank += leaves);
        });
        Some(cast(rank))
    }

    fn unrank<W: Count>(&self, fresh: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (fresh, mut rank): (_, BigUint) =
            (fresh.as_ref().expect("there are two items"), rank.clone().into());
        build(self, item, |filled, left| {
            let holds_it = |(_, leaves): &(usize, BigUint)| {
                let passed = *leaves <= rank;
                subtract_if(passed, &mut rank, leaves);
                !passed
            };
            self.weigh(fresh, filled, left)
                .find(holds_it)
                .expect("the rank is below the node's leaves")
                .0
        });
    }
}
