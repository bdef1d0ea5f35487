//! The laws, oracles and tools that the test programs share.

#[macro_use]
pub mod laws;
pub mod allocator;
pub mod cases;
#[macro_use]
pub mod checks;
pub mod erased;
pub mod oracle;
pub mod score_laws;

use proptest::test_runner::{Config, RngSeed};

/// Property tests draw the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
