//! The items that meet a constraint, by a pruned search that keeps only the present prefix.

use alloc::{vec, vec::Vec};
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{Constraint, prepare};
use crate::error::Error;
use crate::space::tree::{Branching, Path, Tree};
use crate::space::{PrefixTree, Sealed};

type TreeOf<S> = <<S as Sealed>::Order as Branching>::Rule;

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
    prefix: Vec<usize>,
    /// `None` for an empty space, whose root may be too large to make.
    path: Option<Path<TreeOf<S>>>,
    /// The state of each prefix of the prefix, or none at the end.
    states: Vec<K::State>,
    /// The child to try next.
    next: Option<usize>,
}

impl<S: PrefixTree, K: Constraint> IterSuchThat<S, K> {
    pub(crate) fn new(space: &S, mut constraint: K) -> Result<Self, Error> {
        let tree = &space.order().as_lexical().rule;
        prepare(&mut constraint, tree)?;
        let (path, longest) =
            ((!space.is_empty()).then(|| Path::to(tree, &[])), *tree.lengths().end());
        let next =
            path.as_ref().filter(|_| longest > 0).map(|path| tree.first_child(&path.node, longest));
        let states = vec![constraint.start()];
        Ok(Self { space: space.clone(), constraint, prefix: Vec::new(), path, states, next })
    }
}

impl<S: PrefixTree, K: Constraint> Iterator for IterSuchThat<S, K> {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let Self { space, constraint, prefix, path, states, next } = self;
        let tree = &space.order().as_lexical().rule;
        let (path, longest) = (path.as_mut()?, *tree.lengths().end());
        if longest == 0 {
            return constraint.accepts(&states.pop()?).then(Vec::new);
        }
        loop {
            let (depth, state) = (prefix.len(), states.last()?);
            let left = longest - depth;
            let Some(child) = *next else {
                states.pop();
                let child = *prefix.last()?;
                path.leave(tree, prefix, depth - 1);
                prefix.pop();
                *next = tree.next_child(&path.node, left + 1, child);
                continue;
            };
            match constraint.step(state, depth, child) {
                Some(state) if !tree.ends(&path.node, left, child) => {
                    path.enter(tree, depth, left, child);
                    prefix.push(child);
                    states.push(state);
                    *next = Some(tree.first_child(&path.node, left - 1));
                }
                last => {
                    *next = tree.next_child(&path.node, left, child);
                    if last.is_some_and(|state| constraint.accepts(&state)) {
                        return Some([prefix, &[child][..]].concat());
                    }
                }
            }
        }
    }
}

impl<S: PrefixTree, K: Constraint> FusedIterator for IterSuchThat<S, K> {}

impl<S: PrefixTree, K: Constraint> Debug for IterSuchThat<S, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("IterSuchThat");
        fields.field("space", &self.space).field("prefix", &self.prefix).finish_non_exhaustive()
    }
}
