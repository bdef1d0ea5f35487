//! Each family, held to the laws and to naive oracles.

pub mod combination_orders;
pub mod combinations;
mod compositions;
pub mod custom;
mod deals;
mod definitions;
mod gray_code;
mod groups;
mod known_answers;
mod long_items;
mod multiset_partitions;
mod necklaces;
mod partitions;
pub mod permutations;
mod plain_changes;
mod set_partitions;
mod thresholds;
mod worst_inputs;
