//! The test suite: one program, so that each space is compiled once for each count type.

#[macro_use]
mod support;

mod constraint;
mod examples;
mod families;
mod limits;
mod numbers;
mod slices;
mod space;
mod symmetry;
mod values;

use proptest::test_runner::{Config, RngSeed};
use support::{allocator, cases, erased, laws, oracle, score_laws};

/// Property tests draw the same cases on every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
