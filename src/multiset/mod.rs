//! What [`Multiset::partitions`] returns: partitions whose blocks hold your own values.

mod blocks;
pub(crate) mod tally;

pub use blocks::{OverBlocks, OverBlocksIter};
use tally::Multiset;
