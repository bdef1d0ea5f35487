//! The everyday tests: every law for every family, at sizes that need no optimising. They are one
//! program, so that each space is compiled once for each count type.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod constraint;
mod examples;
mod families;
mod limits;
mod manual;
mod numbers;
mod slices;
mod space;
mod symmetry;
mod trials;
mod values;

use support::{allocator, cases, checks, erased, laws, oracle, score_laws, seeded};
