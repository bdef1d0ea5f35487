//! The test suite: one program, so that each space is compiled once for each count type.

#[macro_use]
mod laws;
mod allocator;
mod erased;
mod oracle;

mod allocations;
mod big_ranks;
mod binomial;
mod bitmask;
mod combinadic;
mod combination;
mod combinations;
mod compositions;
mod constraints;
mod costs;
mod counting;
mod examples;
mod extremes;
mod factoradic;
mod families;
#[cfg(feature = "std")]
mod generic_code;
mod known_answers;
mod long_items;
mod messages;
mod more_spaces;
mod orders;
mod over;
mod own_types;
#[cfg(feature = "rayon")]
mod parallel;
mod permutation;
mod permutations;
#[cfg(feature = "rand")]
mod sampling;
#[cfg(feature = "serde")]
mod serde_forms;
mod shuffle;
mod views;

use proptest::test_runner::{Config, RngSeed};

/// Property tests draw the same cases on every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
