//! Count, list, rank and unrank combinatorial objects, exactly and at any size.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

#[cfg(feature = "serde")]
mod serde;

mod combination;
mod multiset;
mod permutation;
mod value;

mod families;
mod space;

pub mod combinadic;
pub mod factoradic;

pub mod bitmask;

pub mod binomial;
pub mod counting;

mod count;
mod error;
pub mod limits;

pub use combination::Combination;
pub use count::{Count, IntoRank};
pub use error::Error;
pub use families::{
    Combinations, CombinationsWithReplacement, Compositions, Derangements, DyckWords,
    MultisetCombinations, MultisetPermutations, Partitions, Permutations, Product, RevolvingDoor,
    SetPartitions, Subsets,
};
pub use multiset::Multiset;
pub use num_bigint::BigUint;
pub use permutation::Permutation;
#[cfg(feature = "rayon")]
pub use space::ParIter;
pub use space::{
    Arrays, Cursor, Flow, Indices, Iter, MinimalChange, Over, OverIter, PrefixTree, Reversed,
    Shuffled, Slice, Space, Step, Swap,
};
