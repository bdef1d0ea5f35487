//! Each family, held to the laws and to naive oracles.

mod combinations;
mod deals;
mod definitions;
mod groups;
mod long_items;
mod multiset_partitions;
mod necklaces;
mod permutations;
mod plane;
mod thresholds;
mod worst_inputs;
