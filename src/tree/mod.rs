//! A lexicographic family as the tree of its items' prefixes.
//!
//! Each edge is an element, and the way from the root to a leaf spells an item. These are the
//! 2-combinations of 4, with the number of leaves under each node:
//!
//! ```text
//!              root (6)
//!       0 (3)     1 (2)    2 (1)
//!      1  2  3     2  3      3
//! ```
//!
//! A family writes its shape, a [`Tree`], and those numbers, its [`LeafCounts`]. All else follows
//! from the two. Four more traits hold what follows, as provided methods that a family overrides
//! where it knows a faster way: [`Ranking`], [`Stepping`], [`Listing`] and [`Merging`].
//!
//! Throughout, `remaining` is the number of elements still to come after a node's prefix, and so at
//! least 1. Where items vary in length, it counts up to the longest.

mod listing;
mod merging;
mod ranking;
mod search;
mod shape;
mod stepping;
mod table;
mod visitor;

pub(crate) use listing::{Lister, Listing, list};
pub(crate) use merging::Merging;
pub(crate) use ranking::{LeafCounts, Ranking, rank_from_end, unrank_from_end};
pub(crate) use search::DepthFirst;
pub(crate) use shape::{Bounds, Children, CountOf, Tree, build, is_leaf, wrong_counts};
pub(crate) use stepping::{Stepper, Stepping};
pub(crate) use table::{LazyTable, Misfit, Reader, Recurrence, Rolling, admit_ranks, moves_by_row};
pub(crate) use visitor::{Each, Scan, Take, Visitor, every};

/// All that a space needs of a lexicographic family.
pub(crate) trait RankedTree: Ranking + Listing + Merging {}

impl<T: Ranking + Listing + Merging> RankedTree for T {}
