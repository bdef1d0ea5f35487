//! The items that meet a constraint, by a pruned search that keeps only the present prefix.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{Constraint, Shown, prepare};
use crate::collections::store;
use crate::error::Error;
use crate::space::{HasTree, PrefixTree, TreeOf, search};
use crate::tree::DepthFirst;

/// The items of a space that meet a constraint, each in a new `Vec`. Made by
/// [`Space::iter_such_that`](crate::Space::iter_such_that).
///
/// It is for constraints with too many states for the table of
/// [`such_that`](crate::Space::such_that). Its memory follows only the length of an item. It has no
/// count and cannot jump, and its time follows the number of prefixes that the constraint does not
/// refuse, with no limit.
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
    tree: TreeOf<S>,
    constraint: K,
    /// At the prefix to try next. It is `None` at the end, and where there is no element to try.
    search: Option<DepthFirst<TreeOf<S>>>,
    /// For each position of that prefix, the state before it and its highest element to try.
    states: Vec<(K::State, usize)>,
    has_empty_item: bool,
}

impl<S: PrefixTree, K: Constraint> IterSuchThat<S, K> {
    pub(crate) fn new(space: &S, mut constraint: K, shown: Shown) -> Result<Self, Error> {
        prepare(&mut constraint, space, shown)?;
        let tree = space.order().tree();
        let start = constraint.start();
        let mut search = search(space.order(), &tree);
        let mut states = Vec::new();
        let has_empty_item = search.is_none() && !space.is_empty() && constraint.accepts(&start);
        if let Some(first) = &mut search {
            let bounds = constraint.next_bounds(&start, 0);
            states.push((start, *bounds.end()));
            if !first.enter(&tree, &bounds) {
                search = None;
            }
        }
        Ok(Self { space: space.clone(), tree, constraint, search, states, has_empty_item })
    }
}

/// A child that the constraint does not refuse.
enum Sibling<State> {
    /// It ends an item that meets the constraint.
    Item,
    /// Items may go on from it. It has this state, and these bounds on its own children.
    Prefix(State, core::ops::RangeInclusive<usize>),
}

impl<S: PrefixTree, K: Constraint> Iterator for IterSuchThat<S, K> {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let tree = &self.tree;
        let constraint = &self.constraint;
        let states = &mut self.states;
        let Some(search) = &mut self.search else {
            return core::mem::take(&mut self.has_empty_item).then(Vec::new);
        };
        loop {
            // Most siblings lead nowhere, so they are passed in a loop of their own.
            let position = search.last().0;
            let (state, highest) = &states[position];
            let sibling = search.find_sibling(tree, *highest, |element, is_leaf| {
                let state = constraint.step(state, position, element)?;
                if is_leaf {
                    return constraint.accepts(&state).then_some(Sibling::Item);
                }
                let (lowest, highest) = constraint.next_bounds(&state, position + 1).into_inner();
                (lowest <= highest).then_some(Sibling::Prefix(state, lowest..=highest))
            });
            let found = matches!(sibling, Some(Sibling::Item)).then(|| search.prefix().to_vec());
            if let Some(Sibling::Prefix(state, bounds)) = sibling {
                store(states, position + 1, (state, *bounds.end()));
                search.descend(tree);
                if search.enter(tree, &bounds) {
                    continue;
                }
                // No child is within the bounds, so the skip below must pass them all.
                states[position + 1].1 = 0;
            }
            if !search.skip(tree, |position| states[position].1) {
                self.search = None;
                return found;
            }
            if found.is_some() {
                return found;
            }
        }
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
