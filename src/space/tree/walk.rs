//! The pruned walk, and the count under a prefix.

use alloc::vec::Vec;

use num_traits::Zero;

use super::{Tree, descend, next_branch};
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

/// A [`Space`] that has [`walk`](Space::walk) and [`count_with_prefix`](Space::count_with_prefix):
/// every lexicographic family.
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

/// An order whose items are the leaves of a tree.
pub(crate) trait Branching: Order {
    type Tree: Tree;

    fn tree(&self) -> &Self::Tree;

    /// The number of leaves under a node that is in the tree, and is not itself a leaf.
    fn leaves(&self, prefix: &[usize]) -> Self::Count;
}

#[inline]
pub(in crate::space) fn walk(order: &impl Branching, mut visit: impl FnMut(&[usize]) -> Step) {
    if order.count().is_zero() {
        return;
    }
    let tree = order.tree();
    let (mut prefix, mut node) = (Vec::new(), tree.root());
    let mut next = tree.first_child(&node, &prefix);
    while let Some(child) = next {
        descend(tree, &mut prefix, &mut node, child);
        let below = match visit(&prefix) {
            Step::Descend => tree.first_child(&node, &prefix),
            Step::Skip => None,
            Step::Stop => return,
        };
        next = below.or_else(|| next_branch(tree, &mut prefix, &mut node));
    }
}

pub(in crate::space) fn count_with_prefix<O: Branching>(order: &O, prefix: &[usize]) -> O::Count {
    if prefix.is_empty() || order.count().is_zero() {
        return order.count().clone();
    }
    match order.tree().check_prefix(prefix) {
        Ok(false) => order.leaves(prefix),
        Ok(true) => 1.into(),
        Err(_) => 0.into(),
    }
}
