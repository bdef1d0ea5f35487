//! The tests at large sizes and at the limits. They need optimising, so `cargo test` leaves them out:
//!
//! ```text
//! cargo test --all-features --profile large --test large
//! ```

#[allow(dead_code, reason = "the suite uses every helper, and is where an unused one shows")]
#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod constraint;
mod families;
mod limits;
mod numbers;
mod space;
mod symmetry;

use support::{allocator, checks, erased, laws, oracle, score_laws, seeded};
