//! The partitions of a multiset have no override for speed, only an estimate of their unrank.

use super::tree::MultisetPartitionTree;
use crate::tree::{Listing, Merging, Ranking, Stepping};

impl Ranking for MultisetPartitionTree {
    /// Each element makes and looks up a few tasks for each block that it passes.
    #[inline]
    fn unrank_moves(&self, _limbs: f64) -> f64 {
        100.0 * self.len as f64 * self.most_blocks().min(64) as f64
    }
}

impl Stepping for MultisetPartitionTree {}

impl Listing for MultisetPartitionTree {}

impl Merging for MultisetPartitionTree {}
