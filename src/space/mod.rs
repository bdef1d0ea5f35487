//! What the calls of a [`Space`] return, and the traits that generic code names.
//!
//! A program seldom needs to name any of these.
//!
//! | Kind | Names |
//! | --- | --- |
//! | views | [`Ranged`], [`Reversed`], [`Shuffled`], [`Times`], [`Over`] |
//! | iterators | [`Iter`], [`Arrays`], [`Cursor`], [`Facets`], [`Cofacets`] |
//! | what a space can do | [`PrefixTree`], [`Indices`], [`MinimalChange`], [`AdjacentSwaps`], [`UnitChanges`] |
//! | what a call takes | [`Element`], [`Buffer`], [`AsRank`], [`Flow`] |

mod arrays;
mod batches;
mod buffers;
mod cursor;
mod iter;
mod lexicographic;
pub(crate) mod methods;
mod neighbours;
mod order;
mod over;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod prefix_tree;
pub(crate) mod rank_map;
#[cfg(feature = "rand")]
mod sample;
mod swap;
mod sweep;
pub(crate) mod views;
mod window;

pub use crate::num::Element;
pub use arrays::Arrays;
pub use buffers::{AsRank, Buffer};
pub use cursor::Cursor;
pub use iter::Iter;
pub use neighbours::{Cofacets, Facets};
#[cfg(feature = "rayon")]
pub use over::OverParIter;
pub use over::{Indices, Over, OverArrays, OverIter};
#[cfg(feature = "rayon")]
pub use parallel::ParIter;
pub use prefix_tree::PrefixTree;
pub use swap::{AdjacentSwaps, Change, MinimalChange, Swap, UnitChanges};
pub use sweep::Flow;
pub use views::{Ranged, Reversed, Shuffled, Times};

pub(crate) use iter::cursor_iterator;
pub(crate) use lexicographic::Lexicographic;
pub(crate) use methods::Space;
pub(crate) use order::{
    Increments, Order, Sealed, Shape, rank_each, refusal, space, sweep_by_steps, unrank_each,
};
pub(crate) use over::{pick, seen_as};
pub(crate) use prefix_tree::{HasTree, Step, TreeOf, search};
pub(crate) use swap::Reporting;
