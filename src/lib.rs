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
//! This page is a tour. The [`manual`] has recipes, costs, orders and figures.
//!
//! # A loop
//!
//! To only go through them, call a method on a slice. The [`slices`] give the items of itertools,
//! with no count type and no `Result`.
//!
//! ```
//! use combirank::Combinatorics;
//!
//! let cards = [5, 10, 5, 7];
//! assert_eq!(cards.array_combinations().filter(|&[a, b]| a + b == 15).count(), 2);
//! ```
//!
//! # A family is an array that is never stored
//!
//! It has a count, an item at every rank and a rank for every item. That is the [`Space`] trait,
//! and all else is written once on top of it. Ranks and elements start at 0.
//!
//! ```
//! use combirank::{Combinations, Space};
//!
//! let hands = Combinations::<u64>::new(52, 5)?;
//! assert_eq!(hands.count(), 2_598_960);
//! assert_eq!(hands.unrank(4)?, [0, 1, 2, 3, 8]);
//! assert_eq!(hands.rank(&[0, 1, 2, 3, 8])?, 4);
//!
//! // List it, with no allocation per item.
//! let mut flushes = 0;
//! hands.for_each(|hand| flushes += u32::from(hand[0] / 13 == hand[4] / 13));
//! assert_eq!(flushes, 5148);
//!
//! // A view is a space too: this is the fourth of eight workers' share, in a random order.
//! let share = hands.shuffled(42).shard(3, 8)?;
//! assert_eq!(share.count(), 324_870);
//!
//! // See the items as your own values. `<Combinations>` counts in `u64`. Mind the `?`: without it,
//! // `.iter()` would go over the `Result`.
//! let pairs = <Combinations>::of(&["ant", "bee", "cow"], 2)?;
//! assert_eq!(pairs.unrank(1)?, [&"ant", &"cow"]);
//! # Ok::<(), combirank::Error>(())
//! ```
//!
//! | To get | Use |
//! | --- | --- |
//! | k of n | [`Combinations`], [`CombinationsWithReplacement`], [`MultisetCombinations`] |
//! | things in a row | [`Permutations`], [`MultisetPermutations`], [`Derangements`] |
//! | the least change at each step | [`RevolvingDoor`], [`PlainChanges`], [`GrayCode`] |
//! | things in a ring | [`Necklaces`], [`MultisetNecklaces`] |
//! | parts of a sum | [`Compositions`], [`Partitions`] |
//! | blocks of a set, teams | [`SetPartitions`], [`MultisetPartitions`], [`Groups`] |
//! | hands from one deck, also up to suits | [`Deals`], [`DealClasses`] |
//! | all tuples, all subsets, balanced brackets | [`Product`], [`Subsets`], [`DyckWords`] |
//! | one space after another, or an item of each of two | [`Chain`], [`Times`] |
//! | items up to turns, flips or any other symmetry | [`Symmetry`], [`Orbits`] |
//! | a family of your own | [`Family`], [`Custom`] |
//! | anagrams of your own values | [`Multiset`] |
//! | a table with a value for each item | [`RankMap`] |
//! | one value, with no space | [`Combination`], [`Permutation`], [`bitmask`] |
//! | only a count | [`binomial`], [`counting`] |
//! | the number systems behind the ranks | [`combinadic`], [`factoradic`] |
//!
//! # Any condition is a space too
//!
//! [`such_that`](Space::such_that) keeps the items that meet a [`constraint`], with their count,
//! their ranks and all the rest. [`highest_first`](Space::highest_first) lists any such space by a
//! score, and [`weighted`](Space::weighted) gives its items unequal chances.
//!
//! ```
//! use combirank::{Combinations, Space, constraint};
//!
//! let tickets = Combinations::<u64>::new(49, 6)?.such_that(constraint::sum(144..=144))?;
//! assert_eq!(tickets.count(), 165_772);
//! assert_eq!(tickets.unrank(102_452)?, [6, 11, 24, 26, 34, 43]);
//! let mut evenest = tickets.lowest_first(|_position, ball| (ball * ball) as i64)?;
//! assert_eq!(evenest.next(), Some((vec![21, 22, 23, 25, 26, 27], 3484)));
//! # Ok::<(), combirank::Error>(())
//! ```
//!
//! # In your own terms
//!
//! [`scan`](Space::scan) carries a value down the items, as nested loops carry their partial sums.
//! [`unrank_to`](Space::unrank_to) and [`rank_of`](Space::rank_of) work on your own bytes, and
//! [`unrank_mask`](Combinations::unrank_mask) and [`rank_mask`](Combinations::rank_mask) on bit
//! masks.
//!
//! # Counts and errors
//!
//! The type parameter is the [`Count`]: `u64`, `u128` or [`BigUint`]. All three give the same
//! answers, and orders never change, so ranks can be stored. Bad input gets an [`Error`] that names
//! the remedy, never a panic or a wrapped number, and a size past the [`limits`] is refused, before
//! the work wherever that can be known.
//!
//! ```
//! use combirank::{BigUint, Permutations, Space};
//!
//! let error = Permutations::<u64>::new(52).unwrap_err();
//! assert_eq!(error.to_string(), "52! does not fit in u64; use BigUint");
//!
//! let decks = Permutations::<BigUint>::new(52)?;
//! assert_eq!(decks.unrank(decks.count() / 2u8)?[..3], [26, 0, 1]);
//! # Ok::<(), combirank::Error>(())
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `std` (default) | `limits::Limits`, and `std` in the crates that this one is built on |
//! | `rand` | `sample`, `sample_distinct` and `sample_such_that` |
//! | `rayon` | `par_iter`, `par_for_each`, `par_fold`, `par_find_first` and `par_from_fn` |
//! | `serde` | Validated forms of [`Combination`] and [`Permutation`] |
//!
//! No feature changes a result. Without `std` the crate is `no_std`, and needs `alloc` and a target
//! with atomic compare-and-swap.

#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, from the top. Imports point down.
mod symmetry;

mod multiset;
mod permutation;
#[cfg(feature = "serde")]
mod serde_forms;

pub mod slices;

mod families;

pub mod constraint;

mod diagram;
mod plain;

mod space;

mod tree;

mod combination;

mod sequence;

pub mod bitmask;
pub mod combinadic;
pub mod factoradic;

mod coder;

pub mod binomial;
pub mod counting;

mod num;

mod collections;
mod error;

pub mod limits;

pub mod manual;

pub use combination::Combination;
pub use constraint::{
    BestFirst, Constrained, Constraint, IterSuchThat, OverBestFirst, OverIterSuchThat,
    OverWeighted, Weighted,
};
pub use error::Error;
pub use families::{
    BoundedSetPartitions, Cofacets, Combinations, CombinationsWithReplacement, Compositions,
    Custom, DealClasses, Deals, Derangements, DyckWords, Facets, Family, GrayCode, Groups,
    MultisetCombinations, MultisetNecklaces, MultisetPartitions, MultisetPermutations, Necklaces,
    Partitions, Permutations, PlainChanges, Product, RevolvingDoor, SetPartitions, Subsets,
};
pub use multiset::{Multiset, OverBlocks, OverBlocksIter};
pub use num::{Count, Element, IntoRank};
pub use num_bigint::BigUint;
pub use permutation::Permutation;
pub use slices::{Combinatorics, Pooled};
pub use space::{
    AdjacentSwaps, Arrays, Chain, Change, Cursor, Flow, Indices, Iter, MinimalChange, Over,
    OverArrays, OverIter, PrefixTree, RankMap, Reversed, Shuffled, Slice, Space, Step, Swap, Times,
    UnitChanges,
};
#[cfg(feature = "rayon")]
pub use space::{OverParIter, ParIter};
pub use symmetry::{Orbits, OrbitsIter, OrbitsShard, Representatives, Symmetry, SymmetryIter};

#[cfg(test)]
extern crate self as combirank;
#[cfg(test)]
#[path = "../tests/internal/mod.rs"]
mod tests;
