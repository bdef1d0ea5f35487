//! The spaces that are trees of prefixes, and the pruned walk through one.

use num_traits::Zero;

use super::Space;
use super::order::{Order, Sealed};
use crate::tree::{DepthFirst, Merging, Stepping};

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

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no constraints, scores or walks, since it is not a whole family in lexicographic order",
    label = "not a tree of prefixes",
    note = "use the lexicographic family: `Combinations`, `Permutations` or `Product`",
    note = "for a view, put the rule first: `space.such_that(rule)?.shuffled(seed)`, and likewise `shard`, `range` and `reversed`",
    note = "to keep this order, filter its items: `space.iter().filter(..)`"
)]
/// A [`Space`] that has [`walk`](Space::walk), [`count_with_prefix`](Space::count_with_prefix) and
/// [`such_that`](Space::such_that): every lexicographic family, constrained or not, and the
/// [`times`](Space::times) of two.
///
/// Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::PrefixTree;
/// use combirank::Partitions;
///
/// fn starting_with_one<S: PrefixTree>(space: &S) -> S::Count {
///     space.count_with_prefix(&[1])
/// }
///
/// assert_eq!(starting_with_one(&Partitions::<u64>::new(4)?), 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait PrefixTree: Space + Sealed<Order: HasTree> {}

/// An order whose items are the leaves of a tree.
pub(crate) trait HasTree: Order {
    type Tree: Stepping + Merging;

    /// Its leaves from left to right are the same items.
    fn tree(&self) -> Self::Tree;

    /// Whether they are in this order.
    fn is_lexicographic(&self) -> bool {
        true
    }

    /// The number of items that start with `prefix`, which may be anything.
    fn count_with_prefix(&self, prefix: &[usize]) -> Self::Count;
}

pub(crate) type TreeOf<S> = <<S as Sealed>::Order as HasTree>::Tree;

/// A search of the order's `tree` from the first prefix that is not empty, if there is one.
#[inline]
pub(crate) fn search<T: Stepping>(order: &impl Order, tree: &T) -> Option<DepthFirst<T>> {
    (!order.count().is_zero() && tree.bounds().longest > 0).then(|| DepthFirst::new(tree))
}

pub(super) fn walk(order: &impl HasTree, mut visit: impl FnMut(&[usize]) -> Step) {
    let tree = order.tree();
    let Some(mut search) = search(order, &tree) else { return };
    loop {
        match visit(search.prefix()) {
            Step::Stop => return,
            Step::Descend if !search.is_at_leaf(&tree) => search.descend(&tree),
            _ if search.skip(&tree, |_| usize::MAX) => {}
            _ => return,
        }
    }
}
