//! The table behind `such_that`: the family's tree, with the prefixes that are alike merged.
//!
//! Two prefixes are alike if they have one length, one node of the family and one state of the
//! constraint. `expand` finds them a layer at a time, `prune` goes back and drops those that lead
//! to no item, and what is left is a `Graph`, which is a tree like any family's.
//!
//! The children of a node are a *row* of edges. Where elements never fall, nodes that differ only
//! in their last element share one row and enter it at different places, which saves a factor of n.

mod expand;
mod graph;
mod prune;
mod totals;

use alloc::{format, sync::Arc};
use core::marker::PhantomData;

use super::{Constraint, prepare};
use crate::error::Error;
use crate::space::tree::{Branching, Lexical, Tree};
use crate::space::{Indices, PrefixTree, Space, space};
use graph::Graph;

/// The items of a space that meet a constraint, in the same order. Made by [`Space::such_that`].
///
/// It is a full [`Space`] and a [`PrefixTree`], and has [`over`](Space::over) where its base has.
/// It keeps nothing of the constraint, which may therefore borrow.
///
/// The error for an item that does not meet the constraint names the first position from which
/// nothing could.
///
/// # Complexity
///
/// Building takes a step of the constraint for each child of each different pair of the family's
/// node and the constraint's state, and keeps 16 bytes and a count for each that leads to an item.
/// For each element, rank, unrank and a step take a search among at most its siblings.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let tickets = Combinations::<u64>::new(49, 6)?.such_that(constraint::sum(144..=144))?;
/// assert_eq!(tickets.count(), 165_772);
/// assert_eq!(tickets.rank(&[6, 11, 24, 26, 34, 43])?, 102_452);
/// assert!(tickets.rank(&[0, 1, 2, 3, 4, 5]).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Constrained<S: Space>(Lexical<Graph, S::Count>, PhantomData<S>);

space!(Constrained<S>, Lexical<Graph, S::Count>);
impl<S: Space> PrefixTree for Constrained<S> {}
impl<S: Indices> Indices for Constrained<S> {}

impl<S: PrefixTree> Constrained<S> {
    pub(crate) fn new(space: &S, mut constraint: impl Constraint) -> Result<Self, Error> {
        let tree = space.order().as_lexical().rule.clone();
        prepare(&mut constraint, &tree)?;
        let (layers, has_items) = if space.is_empty() || *tree.lengths().end() == 0 {
            (Arc::default(), !space.is_empty() && constraint.accepts(&constraint.start()))
        } else {
            let layers = prune::prune(expand::expand(&tree, &constraint)?);
            let has_items = !layers[0].edges.is_empty();
            (layers, has_items)
        };
        Ok(Self(Lexical::by_formula(Graph::new(tree, layers), has_items)?, PhantomData))
    }
}

/// The error for a table that would pass `limit`, which is this `amount`.
#[cold]
fn too_many_states(amount: impl core::fmt::Display, limit: &str) -> Error {
    Error::too_large(format!(
        "the table for this constraint needs more than {amount} (limits::{limit}); give the \
         constraint fewer states, or list the items with iter_such_that"
    ))
}

#[cold]
fn too_many_bytes() -> Error {
    too_many_states(format_args!("{} bytes", crate::limits::MAX_TABLE_BYTES), "MAX_TABLE_BYTES")
}
