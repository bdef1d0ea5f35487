//! The items that meet a constraint, by a pruned search that keeps only the present prefix.

use alloc::{vec, vec::Vec};
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{Constraint, prepare};
use crate::collections::store;
use crate::error::Error;
use crate::space::{HasTree, PrefixTree, Sealed};
use crate::tree::DepthFirst;

type TreeOf<S> = <<S as Sealed>::Order as HasTree>::Tree;

/// The items of a space that meet a constraint, each in a new `Vec`. Made by
/// [`Space::iter_such_that`](crate::Space::iter_such_that).
///
/// It is for constraints with too many states for a table. Its memory follows only the length of an
/// item. It has no count and cannot jump, and its time follows the number of prefixes that the
/// constraint does not refuse, with no limit.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let salaries = [7_250_001, 1_999_999, 3_400_017, 12_000_000, 950_432];
/// let cap = constraint::weighted_sum(&salaries, ..=11_000_000);
/// assert!(Combinations::<u64>::new(5, 3)?.iter_such_that(cap)?.eq([[0, 1, 4], [1, 2, 4]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterSuchThat<S: PrefixTree, K: Constraint> {
    space: S,
    constraint: K,
    /// At the prefix to try next. It is `None` at the end, and where there is no element to try.
    search: Option<DepthFirst<TreeOf<S>>>,
    /// The state before each position of that prefix.
    states: Vec<K::State>,
    has_empty_item: bool,
}

impl<S: PrefixTree, K: Constraint> IterSuchThat<S, K> {
    pub(crate) fn new(space: &S, mut constraint: K) -> Result<Self, Error> {
        prepare(&mut constraint, space)?;
        let (search, start) = (space.order().lexicographic().search(), constraint.start());
        let has_empty_item = search.is_none() && !space.is_empty() && constraint.accepts(&start);
        Ok(Self { space: space.clone(), constraint, search, states: vec![start], has_empty_item })
    }
}

impl<S: PrefixTree, K: Constraint> Iterator for IterSuchThat<S, K> {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let tree = &self.space.order().lexicographic().tree;
        let mut found = core::mem::take(&mut self.has_empty_item).then(Vec::new);
        while let (None, Some(search)) = (&found, &mut self.search) {
            let (position, element) = search.last();
            match self.constraint.step(&self.states[position], position, element) {
                Some(state) if !search.is_at_leaf(tree) => {
                    store(&mut self.states, position + 1, state);
                    search.descend(tree);
                    continue;
                }
                Some(last) if self.constraint.accepts(&last) => {
                    found = Some(search.prefix().to_vec())
                }
                _ => {}
            }
            if !search.skip(tree) {
                self.search = None;
            }
        }
        found
    }
}

impl<S: PrefixTree, K: Constraint> FusedIterator for IterSuchThat<S, K> {}

impl<S: PrefixTree, K: Constraint> Debug for IterSuchThat<S, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("IterSuchThat");
        let prefix = self.search.as_ref().map(DepthFirst::prefix);
        fields.field("space", &self.space).field("prefix", &prefix).finish_non_exhaustive()
    }
}
