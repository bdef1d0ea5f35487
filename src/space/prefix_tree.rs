//! The spaces that are trees of prefixes, and the pruned walk through one.

use super::Space;
use super::lexicographic::Lexicographic;
use super::order::{Order, Sealed};
use crate::num::Count;
use crate::tree::{DepthFirst, Family};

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
pub trait PrefixTree: Space + Sealed<Order: HasTree> {}

/// An order whose items are the leaves of a tree.
pub(crate) trait HasTree: Order {
    type Tree: Family;

    /// The same items from left to right.
    fn lexicographic(&self) -> &Lexicographic<Self::Tree, Self::Count>;

    /// Whether that is this order.
    fn is_lexicographic(&self) -> bool {
        true
    }
}

impl<T: Family, C: Count> HasTree for Lexicographic<T, C> {
    type Tree = T;

    fn lexicographic(&self) -> &Self {
        self
    }
}

impl<T: Family, C: Count> Lexicographic<T, C> {
    /// A search from the first prefix that is not empty, if there is one.
    #[inline]
    pub fn search(&self) -> Option<DepthFirst<T>> {
        (!self.count().is_zero() && *self.lengths().end() > 0).then(|| DepthFirst::new(&self.tree))
    }

    #[inline]
    pub(super) fn walk(&self, mut visit: impl FnMut(&[usize]) -> Step) {
        let Some(mut search) = self.search() else { return };
        loop {
            match visit(search.prefix()) {
                Step::Stop => return,
                Step::Descend if !search.is_at_leaf(&self.tree) => search.descend(&self.tree),
                _ if search.skip(&self.tree, |_| usize::MAX) => {}
                _ => return,
            }
        }
    }
}
