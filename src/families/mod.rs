//! A folder for each public family. `docs/design.md` says how to add one.
//!
//! | Room | Holds |
//! | --- | --- |
//! | `mod.rs` | the public type, its constructors and its docs |
//! | `tree` | the mathematics: the tree's shape and its leaf counts. With this alone the family is right |
//! | `fast` | every override, and the benchmark rows that pay for it |
//!
//! An order that is not lexicographic is one more file, beside the family whose items it has.

mod bounded_set_partitions;
pub(crate) mod combinations;
mod compositions;
mod custom;
mod deals;
mod derangements;
mod dyck_words;
mod groups;
mod multiset_combinations;
mod multiset_necklaces;
mod multiset_partitions;
mod multiset_permutations;
mod necklaces;
mod partitions;
mod permutations;
pub(crate) mod product;
mod set_partitions;
pub(crate) mod shared;
mod subsets;

pub use bounded_set_partitions::BoundedSetPartitions;
pub use combinations::{Combinations, CombinationsWithReplacement, RevolvingDoor};
pub use compositions::Compositions;
pub use custom::{Custom, Family};
pub use deals::{DealClasses, Deals};
pub use derangements::Derangements;
pub use dyck_words::DyckWords;
pub use groups::Groups;
pub use multiset_combinations::MultisetCombinations;
pub use multiset_necklaces::MultisetNecklaces;
pub use multiset_partitions::MultisetPartitions;
pub use multiset_permutations::MultisetPermutations;
pub use necklaces::Necklaces;
pub use partitions::Partitions;
pub use permutations::{Permutations, PlainChanges};
pub use product::{GrayCode, Product};
pub use set_partitions::SetPartitions;
pub use subsets::Subsets;
