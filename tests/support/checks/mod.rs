//! For each subject, the oracles and checks that both its small and its large tests use.

pub mod allocations;
pub mod big_ranks;
pub mod combinations;
pub mod counting;
pub mod deals;
pub mod definitions;
pub mod flood_fill;
pub mod groups;
pub mod multiset_partitions;
pub mod necklaces;
pub mod orbits;
pub mod over;
pub mod own_types;
pub mod partitions;
pub mod permutations;
pub mod rules;
pub mod scores;
pub mod sharing;
pub mod shuffle;
pub mod symmetries;
#[macro_use]
pub mod thresholds;
