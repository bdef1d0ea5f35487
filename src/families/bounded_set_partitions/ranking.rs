//! Counts and ranks set partitions whose blocks have bounded sizes.
//!
//! The elements that remain each join an open block or go into new ones. A *series* has the ways to
//! place each number m of them. With no open block that is the table. A block that can still take
//! from a to d elements multiplies the series by x^a / a! + … + x^d / d!, as exponential generating
//! functions do:
//!
//! ```text
//! with(m) = C(m, a) · without(m − a) + … + C(m, d) · without(m − d)
//! ```
//!
//! A rank keeps the series of all the open blocks from one element to the next. When an element
//! joins a block, the factor loses its highest term and may gain a lower one. The series without
//! that block gives both, and comes from reading the same rule backwards.

use alloc::{collections::BTreeMap, sync::Arc, vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{BoundedTree, Filled};
use crate::collections::Budget;
use crate::num::float::{log2, log2_factorial};
use crate::num::{Cost, Count, Slot, cast, heap_bytes, narrow, subtract_if};
use crate::tree::{CountOf, LeafCounts, Misfit, Ranking, Tree, build, is_leaf};

/// C(m, j) for the j in a range, up to m, as m goes up from the start of the range.
struct Binomials {
    range: RangeInclusive<usize>,
    m: usize,
    row: Vec<BigUint>,
}

impl Binomials {
    #[inline]
    fn new(range: RangeInclusive<usize>) -> Self {
        Self { m: *range.start(), range, row: vec![BigUint::ONE] }
    }

    /// The sum of C(m, j) · `series`(m − j), less its first terms if they are `skipped`. From call
    /// to call, m must not fall.
    #[inline]
    fn convolve(&mut self, m: usize, series: &[BigUint], skipped: usize) -> BigUint {
        let Some(most) = m.checked_sub(*self.range.start()) else { return BigUint::ZERO };
        while self.m < m {
            self.m += 1;
            self.row.extend(self.range.contains(&self.m).then_some(BigUint::ZERO));
            for j in (1..self.row.len()).rev() {
                let (lower, rest) = self.row.split_at_mut(j);
                rest[0] += &lower[j - 1];
            }
            self.row[0] *= self.m;
            self.row[0] /= self.m - self.range.start();
        }
        self.row.iter().enumerate().skip(skipped).map(|(i, ways)| ways * &series[most - i]).sum()
    }
}

/// The first `len` terms of `series`, with one more block that `takes` so many elements.
#[inline]
fn with_block(series: &[BigUint], takes: RangeInclusive<usize>, len: usize) -> Vec<BigUint> {
    let mut binomials = Binomials::new(takes);
    (0..len).map(|m| binomials.convolve(m, series, 0)).collect()
}

/// Undoes [`with_block`]. Each term is the only unknown in one of its sums.
#[inline]
fn without_block(series: &[BigUint], takes: RangeInclusive<usize>, len: usize) -> Vec<BigUint> {
    let (fewest, mut binomials, mut without) = (*takes.start(), Binomials::new(takes), Vec::new());
    for (m, with) in series.iter().enumerate().skip(fewest).take(len) {
        let known = binomials.convolve(m, &without, 1);
        without.push((with - known) / &binomials.row[0]);
    }
    without
}

impl BoundedTree {
    /// How many more elements a block of this size can take.
    #[inline]
    fn takes(&self, size: usize) -> RangeInclusive<usize> {
        self.min.saturating_sub(size)..=self.max - size
    }

    /// The series for one element fewer, which has joined a block of this `size`, or 0 for a new
    /// one.
    #[inline]
    fn joined(&self, series: &[BigUint], size: usize) -> Vec<BigUint> {
        let (len, (fewest, most)) = (series.len() - 1, self.takes(size).into_inner());
        if size == 0 {
            return with_block(series, self.takes(1), len);
        }
        let needed = if fewest > 0 { len } else { len.saturating_sub(most) };
        let (others, mut joined) =
            (without_block(series, fewest..=most, needed), series[..len].to_vec());
        if let Some(fewer) = fewest.checked_sub(1) {
            joined
                .iter_mut()
                .zip(with_block(&others, fewer..=fewer, len))
                .for_each(|(a, b)| *a += b);
        }
        joined.iter_mut().zip(with_block(&others, most..=most, len)).for_each(|(a, b)| *a -= b);
        joined
    }

    /// Shows `stops_at` each child in turn with its number of leaves, and moves `series` down to
    /// the one that it stops at. Blocks of one size have equally many leaves.
    fn choose(
        &self,
        series: &mut Vec<BigUint>,
        filled: &Filled,
        mut stops_at: impl FnMut(usize, &BigUint) -> bool,
    ) -> usize {
        let (remaining, mut by_size, mut latest) = (series.len() - 1, BTreeMap::new(), None);
        for block in self.children(filled, remaining).filter(|&b| self.allows(filled, remaining, b))
        {
            let size = filled.size_of(block);
            // All the blocks that are large enough, and cannot become too large, are alike.
            let size = if size + remaining <= self.max { size.min(self.min) } else { size };
            let leaves = by_size.entry(size).or_insert_with(|| {
                latest.insert((size, self.joined(series, size))).1[remaining - 1].clone()
            });
            if stops_at(block, leaves) {
                let known = latest.filter(|(latest, _)| *latest == size);
                *series = known.map_or_else(|| self.joined(series, size), |(_, joined)| joined);
                return block;
            }
        }
        unreachable!("the item is under this node")
    }

    /// A lower bound on log₂ of the count: the partitions into this many blocks, as even as can be.
    #[inline]
    fn log2_even(&self, blocks: usize) -> f64 {
        let (size, larger) = (self.n / blocks, self.n % blocks);
        let orders = blocks as f64 * log2_factorial(size) + larger as f64 * log2(size as f64 + 1.0);
        log2_factorial(self.n) - orders - log2_factorial(larger) - log2_factorial(blocks - larger)
    }
}

impl LeafCounts for BoundedTree {
    /// The partitions of each number of elements. Some are more than the count, so they are big
    /// numbers whatever that is. A family of one item has none.
    type Table<W: Count> = Arc<Vec<BigUint>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, min, max, fewest } = *self;
        if max == 1 || n / min <= 1 {
            return Ok((W::one(), Arc::default()));
        }
        let likely = (n / n.ilog2() as usize).clamp(fewest.max(2), n / min);
        let (limbs, terms) = (log2_factorial(n) / 64.0, n as f64 * (max.min(n) - min + 1) as f64);
        let binomial_limbs = (max as f64 * log2(n as f64)).min(n as f64) / 64.0 + 1.0;
        let work = terms * limbs * binomial_limbs / 4.0;
        Cost { work, ..Cost::bits(self.log2_even(likely)) }.admit::<W>(CountOf(self))?;

        // The first element's block takes some of the others.
        let (mut budget, mut binomials) = (Budget::default(), Binomials::new(self.takes(1)));
        let mut table = budget.vec(n + 1)?;
        table.push(BigUint::ONE);
        for others in 0..n {
            table.push(binomials.convolve(others, &table, 0).clone());
            budget.take(heap_bytes(&table[others + 1]))?;
        }
        Ok((narrow(table[n].clone(), CountOf(self))?, table.into()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, filled: &Filled, remaining: usize) -> W {
        // Any element can join a block that is large enough, and cannot become too large.
        let is_free = |size: &&usize| **size >= self.min && **size + remaining <= self.max;
        let free = filled.sizes.iter().filter(is_free).count();
        let mut series = vec![BigUint::ONE];
        (0..remaining).for_each(|m| series.push(&series[m] * free));
        for &size in filled.sizes.iter().filter(|size| **size < self.max && !is_free(size)) {
            series = with_block(&series, self.takes(size), remaining + 1);
        }
        // The other elements make new blocks.
        let (mut sum, mut choices) = (BigUint::ZERO, BigUint::ONE);
        for (joining, ways) in series.iter().enumerate() {
            sum += ways * &choices * &table[remaining - joining];
            choices = choices * (remaining - joining) / (joining + 1);
        }
        cast(sum)
    }
}

impl Ranking for BoundedTree {
    /// For each element, a series of n big terms is multiplied by that of a block.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        self.n as f64 * self.n as f64 * (self.max.min(self.n) as f64 + 4.0) * (4.0 + limbs / 2.0)
    }

    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        // Checking is far cheaper than counting, so it comes first.
        let mut series = is_leaf(self, item, |_, _, _| {}).then(|| table.to_vec())?;
        // A first child adds nothing to the rank, so the series waits for an element that does. It
        // then catches up by those elements or by the open blocks, whichever are fewer.
        let (mut rank, mut waiting) = (BigUint::ZERO, Vec::new());
        is_leaf(self, item, |filled, remaining, child| {
            if child == self.first_child(filled, remaining) {
                return waiting.push(filled.size_of(child));
            }
            let open = filled.sizes.iter().filter(|&&size| size < self.max);
            if open.clone().count() < waiting.len() {
                series = table[..=remaining].to_vec();
                open.for_each(|&size| {
                    series = with_block(&series, self.takes(size), remaining + 1)
                });
            } else {
                waiting.iter().for_each(|&size| series = self.joined(&series, size));
            }
            waiting.clear();
            self.choose(&mut series, filled, |block, leaves| {
                if block < child {
                    rank += leaves;
                }
                block == child
            });
        });
        Some(cast(rank))
    }

    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut series, mut rank): (_, BigUint) = (table.to_vec(), rank.clone().into());
        build(self, item, |filled, _| {
            self.choose(&mut series, filled, |_, leaves| {
                let passed = *leaves <= rank;
                subtract_if(passed, &mut rank, leaves);
                !passed
            })
        });
    }
}
