//! Each family, held to the laws and to naive oracles.

mod batches;
pub mod combination_orders;
mod combinations;
mod compositions;
pub mod custom;
mod deals;
mod definitions;
mod gray_code;
mod groups;
mod known_answers;
mod multiset_partitions;
mod necklaces;
mod neighbours;
mod partitions;
mod permutations;
mod plain_changes;
mod set_partitions;
mod thresholds;
