//! Counts set partitions whose blocks have bounded sizes.
//!
//! The elements that remain each join an open block or go into new ones. A *series* has the ways to
//! place each number m of them. With no open block that is the table. A block that can still take
//! from a to d elements multiplies the series by x^a / a! + … + x^d / d!, as exponential generating
//! functions do:
//!
//! ```text
//! with(m) = C(m, a) · without(m − a) + … + C(m, d) · without(m − d)
//! ```

use alloc::{sync::Arc, vec, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{BoundedSetPartitionTree, Filled};
use crate::error::SMALLER;
use crate::limits::{Account, Refusal};
use crate::num::float::{log2, log2_factorial};
use crate::num::{Count, Estimate, cast, narrow};
use crate::tree::{CountOf, LeafCounts, Misfit};

/// C(m, j) for the j in a range, up to m, as m goes up from the start of the range.
pub(crate) struct Binomials {
    range: RangeInclusive<usize>,
    pub m: usize,
    pub row: Vec<BigUint>,
}

impl Binomials {
    #[inline]
    pub fn new(range: RangeInclusive<usize>) -> Self {
        Self { m: *range.start(), range, row: vec![BigUint::ONE] }
    }

    /// The sum of C(m, j) · `series`(m − j), less its first terms if they are `skipped`. From call
    /// to call, m must not fall.
    pub fn convolve(&mut self, m: usize, series: &[BigUint], skipped: usize) -> BigUint {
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
pub(crate) fn with_block(
    series: &[BigUint],
    takes: RangeInclusive<usize>,
    len: usize,
) -> Vec<BigUint> {
    let mut binomials = Binomials::new(takes);
    (0..len).map(|m| binomials.convolve(m, series, 0)).collect()
}

impl BoundedSetPartitionTree {
    /// How many more elements a block of this size can take.
    #[inline]
    pub fn takes(&self, size: usize) -> RangeInclusive<usize> {
        self.min.saturating_sub(size)..=self.max - size
    }

    /// A lower bound on log₂ of the count: the partitions into this many blocks, as even as can be.
    #[inline]
    fn log2_even(&self, blocks: usize) -> f64 {
        let size = self.n / blocks;
        let larger = self.n % blocks;
        let orders = blocks as f64 * log2_factorial(size) + larger as f64 * log2(size as f64 + 1.0);
        log2_factorial(self.n) - orders - log2_factorial(larger) - log2_factorial(blocks - larger)
    }
}

impl LeafCounts for BoundedSetPartitionTree {
    /// The partitions of each number of elements. Some are more than the count, so they are big
    /// numbers whatever that is. A family of one item has none.
    type Table<W: Count> = Arc<Vec<BigUint>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, min, max, fewest } = *self;
        if max == 1 || n / min <= 1 {
            return Ok((W::one(), Arc::default()));
        }
        let likely = (n / n.ilog2() as usize).clamp(fewest.max(2), n / min);
        let limbs = log2_factorial(n) / 64.0;
        let terms = n as f64 * (max.min(n) - min + 1) as f64;
        let binomial_limbs = (max as f64 * log2(n as f64)).min(n as f64) / 64.0 + 1.0;
        let work = terms * limbs * binomial_limbs / 4.0;
        Estimate { work, ..Estimate::bits(self.log2_even(likely)) }.admit::<W>(CountOf(self))?;

        // A table that has no room means far too many items to count by a search.
        let no_room = |cause: Refusal| cause.error(CountOf(self), SMALLER);
        // The first element's block takes some of the others.
        let mut account = Account::new();
        let mut binomials = Binomials::new(self.takes(1));
        let mut table = account.vec(n + 1).map_err(no_room)?;
        table.push(BigUint::ONE);
        for others in 0..n {
            let partitions = binomials.convolve(others, &table, 0);
            table.push(crate::num::paid_copy(&partitions, &mut account).map_err(no_room)?);
        }
        Ok((narrow(table[n].clone(), CountOf(self))?, table.into()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, filled: &Filled, remaining: usize) -> W {
        // Any element can join a block that is large enough, and cannot become too large.
        let is_free = |size: &&usize| **size >= self.min && **size + remaining <= self.max;
        let free = filled.sizes.iter().filter(is_free).count();
        let mut series = vec![BigUint::ONE];
        for m in 0..remaining {
            series.push(&series[m] * free);
        }
        for &size in filled.sizes.iter().filter(|size| **size < self.max && !is_free(size)) {
            series = with_block(&series, self.takes(size), remaining + 1);
        }
        // The other elements make new blocks.
        let mut sum = BigUint::ZERO;
        let mut choices = BigUint::ONE;
        for (joining, ways) in series.iter().enumerate() {
            sum += ways * &choices * &table[remaining - joining];
            choices = choices * (remaining - joining) / (joining + 1);
        }
        cast(sum)
    }
}
