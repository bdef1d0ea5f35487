//! Ranks set partitions whose blocks have bounded sizes.
//!
//! A rank keeps the series of all the open blocks from one element to the next. When an element
//! joins a block, the factor loses its highest term and may gain a lower one. The series without
//! that block gives both, and comes from reading the same rule backwards.

use alloc::{collections::BTreeMap, vec::Vec};
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use super::super::tree::counts::{Binomials, with_block};
use super::super::tree::{BoundedSetPartitionTree, Filled};
use crate::num::{Count, Slot, cast, subtract_if};
use crate::tree::{Children, Ranking, Tree, build, is_leaf};

/// Undoes [`with_block`]. Each term is the only unknown in one of its sums.
fn without_block(series: &[BigUint], takes: RangeInclusive<usize>, len: usize) -> Vec<BigUint> {
    let fewest = *takes.start();
    let mut binomials = Binomials::new(takes);
    let mut without = Vec::new();
    for (m, with) in series.iter().enumerate().skip(fewest).take(len) {
        let known = binomials.convolve(m, &without, 1);
        without.push((with - known) / &binomials.row[0]);
    }
    without
}

impl Ranking for BoundedSetPartitionTree {
    /// For each element, a series of n big terms is multiplied by that of a block.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        self.n as f64 * self.n as f64 * (self.max.min(self.n) as f64 + 4.0) * (4.0 + limbs / 2.0)
    }

    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        // Checking is far cheaper than counting, so it comes first.
        if !is_leaf(self, item, |_, _, _| {}) {
            return None;
        }
        let mut series = table.to_vec();
        // A first child adds nothing to the rank, so the series waits for an element that does. It
        // then catches up by those elements or by the open blocks, whichever are fewer.
        let mut rank = BigUint::ZERO;
        let mut waiting = Vec::new();
        is_leaf(self, item, |filled, remaining, child| {
            if child == self.first_child(filled, remaining) {
                return waiting.push(filled.size_of(child));
            }
            let open = filled.sizes.iter().filter(|&&size| size < self.max);
            if open.clone().count() < waiting.len() {
                series = table[..=remaining].to_vec();
                for &size in open {
                    series = with_block(&series, self.takes(size), remaining + 1);
                }
            } else {
                for &size in waiting.iter() {
                    series = self.joined(&series, size);
                }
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
        let mut series = table.to_vec();
        let mut rank: BigUint = rank.clone().into();
        build(self, item, |filled, _| {
            self.choose(&mut series, filled, |_, leaves| {
                let passed = *leaves <= rank;
                subtract_if(passed, &mut rank, leaves);
                !passed
            })
        });
    }
}

impl BoundedSetPartitionTree {
    /// The series for one element fewer, which has joined a block of this `size`, or 0 for a new
    /// one.
    fn joined(&self, series: &[BigUint], size: usize) -> Vec<BigUint> {
        let len = series.len() - 1;
        let (fewest, most) = self.takes(size).into_inner();
        if size == 0 {
            return with_block(series, self.takes(1), len);
        }
        let needed = if fewest > 0 { len } else { len.saturating_sub(most) };
        let others = without_block(series, fewest..=most, needed);
        let mut joined = series[..len].to_vec();
        if let Some(fewer) = fewest.checked_sub(1) {
            for (a, b) in joined.iter_mut().zip(with_block(&others, fewer..=fewer, len)) {
                *a += b;
            }
        }
        for (a, b) in joined.iter_mut().zip(with_block(&others, most..=most, len)) {
            *a -= b;
        }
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
        let remaining = series.len() - 1;
        let mut by_size = BTreeMap::new();
        // The series that was worked out last, with the size that it is for.
        let mut latest = None;
        for block in self.children(filled, remaining).filter(|&b| self.can_join(filled, b)) {
            let size = filled.size_of(block);
            // All the blocks that are large enough, and cannot become too large, are alike.
            let size = if size + remaining <= self.max { size.min(self.min) } else { size };
            let leaves = by_size.entry(size).or_insert_with(|| {
                let joined = self.joined(series, size);
                let leaves = joined[remaining - 1].clone();
                latest = Some((size, joined));
                leaves
            });
            if stops_at(block, leaves) {
                let known = latest.filter(|(latest, _)| *latest == size);
                *series = known.map_or_else(|| self.joined(series, size), |(_, joined)| joined);
                return block;
            }
        }
        unreachable!("the item is under this node")
    }
}
