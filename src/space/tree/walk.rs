//! The pruned walk, and the count under a prefix.

use alloc::vec::Vec;

use super::{Lexical, Path, Rule};
use crate::count::Count;
use crate::space::{Order, Sealed, Space};

/// What [`Space::walk`] does after it has shown a prefix.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space, Step};
///
/// let mut first_level = Vec::new();
/// Permutations::<u64>::new(3)?.walk(|prefix| {
///     first_level.push(prefix[0]);
///     Step::Skip
/// });
/// assert_eq!(first_level, [0, 1, 2]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// Go on, to the longer prefixes that start with this one if there are any.
    Descend,
    /// Go on, past everything that starts with this prefix.
    Skip,
    /// End the walk.
    Stop,
}

/// A [`Space`] that has [`walk`](Space::walk), [`count_with_prefix`](Space::count_with_prefix) and
/// [`such_that`](Space::such_that): every lexicographic family, constrained or not.
///
/// Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::{Partitions, PrefixTree};
///
/// fn starting_with_one<S: PrefixTree>(space: &S) -> S::Count {
///     space.count_with_prefix(&[1])
/// }
///
/// assert_eq!(starting_with_one(&Partitions::<u64>::new(4)?), 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait PrefixTree: Space + Sealed<Order: Branching> {}

/// Lets a bound on a public trait say that an order is a [`Lexical`], which is its only instance.
pub(crate) trait Branching: Order {
    type Rule: Rule;

    fn as_lexical(&self) -> &Lexical<Self::Rule, Self::Count>;
}

impl<R: Rule, C: Count> Branching for Lexical<R, C> {
    type Rule = R;

    fn as_lexical(&self) -> &Self {
        self
    }
}

impl<R: Rule, C: Count> Lexical<R, C> {
    #[inline]
    pub(in crate::space) fn walk(&self, mut visit: impl FnMut(&[usize]) -> Step) {
        let (tree, longest) = (&self.rule, *self.lengths().end());
        if self.count().is_zero() || longest == 0 {
            return;
        }
        let (mut prefix, mut path) = (Vec::new(), Path::to(tree, &[]));
        prefix.push(tree.first_child(&path.node, longest));
        loop {
            let mut depth = prefix.len() - 1;
            let (left, child) = (longest - depth, prefix[depth]);
            match visit(&prefix) {
                Step::Stop => return,
                Step::Descend if !tree.ends(&path.node, left, child) => {
                    path.enter(tree, depth, left, child);
                    prefix.push(tree.first_child(&path.node, left - 1));
                    continue;
                }
                _ => {}
            }
            let sibling = loop {
                match tree.next_child(&path.node, longest - depth, prefix[depth]) {
                    Some(sibling) => break sibling,
                    None if depth == 0 => return,
                    None => depth -= 1,
                }
                path.leave(tree, &prefix, depth);
            };
            prefix[depth] = sibling;
            prefix.truncate(depth + 1);
        }
    }

    pub(in crate::space) fn count_with_prefix(&self, prefix: &[usize]) -> C {
        if prefix.is_empty() || self.count().is_zero() {
            return self.count().clone();
        }
        match self.rule.check_prefix(prefix) {
            Ok(true) => C::one(),
            Ok(false) => {
                let (mut node, mut left) = (self.rule.root(), *self.lengths().end());
                for &child in prefix {
                    self.rule.enter(&mut node, left, child);
                    left -= 1;
                }
                self.leaves(&node, left)
            }
            Err(_) => C::zero(),
        }
    }
}
