//! The ways to finish a set partition, for one number of open blocks at a time.
//!
//! With r elements left and b blocks open, ways(r, b) = b · ways(r − 1, b) + ways(r − 1, b + 1).
//! Along an item b only rises, and that rule, read backwards, gives each column from the one
//! before.

use alloc::{vec, vec::Vec};

use super::SetPartitionTree;
use crate::num::{Count, from_usize};

#[derive(Clone)]
pub(crate) struct Column<W> {
    blocks: usize,
    /// The blocks that an item must have, or 0 if it may have any number.
    goal: usize,
    /// By r, from the least that reaches the goal.
    ways: Vec<W>,
    zero: W,
}

impl<W: Count> Column<W> {
    /// The column for no blocks.
    pub fn first(&SetPartitionTree { n, fewest: goal, most }: &SetPartitionTree) -> Self {
        let mut ways = Vec::new();
        if goal > 0 {
            ways = vec![W::zero(); n - goal + 1];
            ways[0] = W::one();
        }
        for blocks in (0..=most).rev() {
            if goal == 0 {
                ways.insert(0, W::one());
            }
            for i in 1..ways.len() {
                let joining = from_usize::<W>(blocks) * &ways[i - 1];
                ways[i] += joining;
            }
        }
        Self { blocks: 0, goal, ways, zero: W::zero() }
    }

    /// ways(r, b). From call to call, b must not fall, nor r + b rise.
    pub fn get(&mut self, r: usize, b: usize) -> &W {
        while self.blocks < b {
            self.ways.truncate((r + b + 1).saturating_sub(self.goal.max(self.blocks)));
            for i in (1..self.ways.len()).rev() {
                let joining = from_usize::<W>(self.blocks) * &self.ways[i - 1];
                self.ways[i] -= joining;
            }
            if self.goal == 0 {
                self.ways.remove(0);
            }
            self.blocks += 1;
        }
        r.checked_sub(self.goal.saturating_sub(b)).map_or(&self.zero, |i| &self.ways[i])
    }
}
