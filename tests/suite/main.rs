//! The test suite: one program, so that each space is compiled once for each count type.

#[macro_use]
mod laws;
mod allocator;
mod cases;
mod erased;
mod oracle;
mod score_laws;

mod allocations;
mod big_ranks;
mod binomial;
mod bitmask;
mod chain_and_times;
mod combinadic;
mod combination;
mod combinations;
mod compositions;
mod constraints;
mod counting;
mod examples;
mod extremes;
mod factoradic;
mod families;
#[cfg(feature = "std")]
mod generic_code;
mod gray_code;
mod groups;
mod known_answers;
mod limits;
mod long_items;
mod messages;
mod multiset_partitions;
mod necklaces;
mod orders;
mod over;
mod own_types;
#[cfg(feature = "rayon")]
mod parallel;
mod partitions;
mod permutation;
mod permutations;
mod plain_changes;
mod rules;
#[cfg(feature = "rand")]
mod sampling;
mod scores;
#[cfg(feature = "serde")]
mod serde_forms;
mod set_partitions;
mod shuffle;
mod slices;
mod text;
mod views;
mod worst_inputs;

use proptest::test_runner::{Config, RngSeed};

/// Property tests draw the same cases on every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
