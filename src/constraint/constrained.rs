//! The space that `such_that` makes.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::marker::PhantomData;

use super::{Constraint, Shown, build, prepare};
use crate::diagram::{Diagram, Edges};
use crate::error::Error;
use crate::space::{HasTree, Indices, Lexicographic, PrefixTree, Space, space};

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
#[doc(alias = "decision_diagram", alias = "ZDD")]
#[derive(Clone)]
pub struct Constrained<S: Space>(Lexicographic<Diagram, S::Count>, PhantomData<S>);

space!(Constrained<S>, Lexicographic<Diagram, S::Count>);
impl<S: Space> PrefixTree for Constrained<S> {}
impl<S: Indices> Indices for Constrained<S> {}

impl<S: PrefixTree> Constrained<S> {
    pub(crate) fn new(
        space: &S,
        mut constraint: impl Constraint,
        shown: Shown,
    ) -> Result<Self, Error> {
        prepare(&mut constraint, space, shown)?;
        let edges = build::edges(space, &constraint).map_err(|refusal| {
            refusal.error("the table for this constraint", &remedy(space, &constraint))
        })?;
        let has_items = edges.is_some();
        let tree = space.order().tree();
        let diagram = Diagram::new(tree, edges.unwrap_or(Edges::new()));
        Ok(Self(Lexicographic::new(diagram, has_items)?, PhantomData))
    }
}

/// What may help where there is no room for the table of this `constraint`.
#[cold]
fn remedy<K: Constraint>(space: &impl PrefixTree, constraint: &K) -> String {
    // If the family alone has too many nodes, neither a simpler constraint nor a score can help.
    let has_cheaper_rule = size_of::<K::State>() > 0 && build::foresee_without_rule(space).is_ok();
    let (first, last) = match (has_cheaper_rule, constraint.has_weights()) {
        (false, _) => ("a smaller space", ""),
        (true, has_weights) => (
            if has_weights { "coarser weights" } else { "fewer states" },
            ". If the best items mostly do, drop the costly constraints, and use .filter on \
             highest_first or lowest_first",
        ),
    };
    format!(
        "{first} may make it fit. With no table, iter_such_that lists the items, but may search \
         without end between two of them. If a fair share of all items meet it, \
         sample_such_that draws one{last}"
    )
}

impl<S: Space> fmt::Debug for Constrained<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items = self.0.to_string();
        f.debug_struct("Constrained").field("items", &items).field("count", &self.count()).finish()
    }
}
