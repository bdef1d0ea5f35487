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
//! Throughout, `remaining` is the length of the longest item less that of a node's prefix. So it is
//! at least 1, and where all the items have one length it is the number of elements still to come.

mod listing;
mod merging;
mod ranking;
mod search;
mod shape;
mod stepping;
mod table;
mod visitor;

pub(crate) use listing::{Lister, Listing, list, list_backwards};
pub(crate) use merging::Merging;
pub(crate) use ranking::{LeafCounts, Ranking, fill_rows, rank_from_end, unrank_from_end};
pub(crate) use search::DepthFirst;
pub(crate) use shape::{CountOf, Tree, build, check_item, child_within, is_leaf};
pub(crate) use stepping::{Path, Stepping};
pub(crate) use table::{LazyTable, Misfit, Reader, Recurrence, Rolling, admit_ranks, moves_by_row};
pub(crate) use visitor::{Each, Scan, Take, Visitor, every};

/// All that a space needs of a lexicographic family.
pub(crate) trait Family: Ranking + Stepping + Listing + Merging {}

impl<T: Ranking + Stepping + Listing + Merging> Family for T {}
