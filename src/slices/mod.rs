//! Everyday loops: the combinations and permutations of a slice or an iterator, with no count type,
//! no `Result` and no space.
//!
//! The items and their orders are those of itertools, so moving from it means deleting `.iter()`.
//! [`Combinatorics`] has the calls on slices, and [`Pooled`] brings them to any iterator.
//!
//! ```
//! use combirank::{Combinatorics, Pooled};
//!
//! let cards = [5, 10, 5, 7];
//! let fifteens = cards.array_combinations().filter(|&[a, b]| a + b == 15);
//! assert_eq!(fifteens.count(), 2);
//!
//! let words = "aab".chars().pooled().distinct_permutations().map(String::from_iter);
//! assert!(words.eq(["aab", "aba", "baa"]));
//! ```
//!
//! To work in place, there are [`next_permutation`] and
//! [`visit_combinations_mut`](Combinatorics::visit_combinations_mut).
//!
//! # What all these iterators share
//!
//! - They need no count to start, so the orders of 5000 things are as lazy as those of 4. With k
//!   above the length they are empty, and with k = 0 they have one item, the empty one.
//! - The array forms over a slice never allocate. The others give a new `Vec` for each item, or
//!   lend one buffer to `visit`.
//! - `fold`, and so `sum` and `for_each`, runs as nested loops.
//! - `nth` jumps, at any size, and so do `skip`, `step_by`, `last` and `count`. With more than
//!   `usize::MAX` items left, `size_hint` is `(usize::MAX, None)` and `count` panics.
//! - They are `Clone`, `Debug` and fused.
//!
//! Move on to a [`Space`](crate::Space) for ranks, exact counts, shards, samples or constraints.
//!
//! # Panics
//!
//! `count` panics as above. So does an item whose size in bytes would pass `isize::MAX`, as with
//! `usize::MAX` choices with replacement. If the allocator refuses a smaller one, the process aborts, as
//! it does for any `Vec`.

mod anagrams;
mod arrangements;
mod arrays;
mod choices;
mod engine;
mod in_place;
mod iterators;
pub(crate) mod methods;
pub(crate) mod pool;
mod source;
mod tuples;
mod vectors;

pub use in_place::{next_permutation, previous_permutation};
pub use iterators::{
    ArrayCombinations, ArrayCombinationsWithReplacement, ArrayPermutations, Combinations,
    CombinationsWithReplacement, DistinctPermutations, MultiProduct, Permutations, Powerset,
};
pub use pool::Pool;
pub use source::Source;
#[cfg(doc)]
use {methods::Combinatorics, pool::Pooled};
