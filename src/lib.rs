//! Count, list, rank and unrank combinatorial objects, exactly and at any size.
//!
//! The main job is to give the m-th k-combination of n directly, and the reverse:
//!
//! ```
//! use combirank::Combination;
//!
//! let c = Combination::new(200, 10)?.element(999_999_999_999u64)?;
//! assert_eq!(c.to_string(), "{ 0 1 2 20 50 95 111 145 161 168 }");
//! assert_eq!(c.rank::<u64>()?, 999_999_999_999);
//! # Ok::<(), combirank::Error>(())
//! ```
//!
#![cfg_attr(feature = "spaces", doc = include_str!("manual/tour.md"))]
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `spaces` (default) | all but the core, which is [`Combination`], the counts and the number systems |
//! | `std` (default) | `limits::Limits`, and `std` in the crates that this one is built on |
//! | `rand` | `sample`, `sample_distinct` and `sample_such_that`, for a generator of rand 0.10 |
//! | `rayon` | `par_iter`, `par_for_each`, `par_fold`, `par_find_first` and `par_from_fn` |
//! | `serde` | validated forms of `Combination` and `Permutation` |
//!
//! No feature changes a result. Without `std` the crate is `no_std`, and needs `alloc` and a target
//! with atomic compare-and-swap.

#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]
// The core has helpers and links for the layers above it, and is not told whether those are built.
#![cfg_attr(
    not(feature = "spaces"),
    allow(dead_code, unused_imports, unused_macros, rustdoc::broken_intra_doc_links)
)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, from the top. Imports point down.
#[cfg(feature = "spaces")]
pub mod symmetry;

#[cfg(feature = "spaces")]
pub mod multiset;
#[cfg(feature = "spaces")]
mod permutation;

#[cfg(feature = "spaces")]
pub mod slices;

#[cfg(feature = "spaces")]
mod families;

#[cfg(feature = "spaces")]
pub mod constraint;

#[cfg(feature = "spaces")]
mod diagram;

#[cfg(feature = "spaces")]
pub mod space;

#[cfg(feature = "spaces")]
mod tree;

// The core starts here.
mod combination;

mod index_list;

pub mod bitmask;
pub mod combinadic;
pub mod factoradic;

mod arithmetic_coding;

pub mod binomial;
pub mod counting;

mod num;

mod collections;
mod error;

pub mod limits;

#[cfg(feature = "spaces")]
pub mod manual;

pub use combination::Combination;
pub use error::Error;
pub use num::{Count, IntoRank};
pub use num_bigint::BigUint;
#[cfg(feature = "spaces")]
pub use {
    families::{
        BoundedSetPartitions, Combinations, CombinationsWithReplacement, Compositions, Custom,
        DealClasses, Deals, Derangements, DyckWords, Family, GrayCode, Groups,
        MultisetCombinations, MultisetNecklaces, MultisetPartitions, MultisetPermutations,
        Necklaces, Partitions, Permutations, PlainChanges, Product, RevolvingDoor, SetPartitions,
        Subsets,
    },
    multiset::tally::Multiset,
    permutation::Permutation,
    slices::{methods::Combinatorics, pool::Pooled},
    space::{methods::Space, prefix_tree::Step, rank_map::RankMap, views::Chain},
    symmetry::generators::Symmetry,
};

#[cfg(test)]
extern crate self as combirank;
#[cfg(all(test, feature = "spaces"))]
#[path = "../tests/internal/mod.rs"]
mod tests;
