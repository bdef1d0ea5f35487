//! What lets a decision diagram merge more of a tree's nodes.

use alloc::sync::Arc;

use super::shape::Tree;

/// A diagram merges the prefixes of one length whose nodes are equal. That is always right, and a
/// family overrides these to make it smaller or quicker to build.
pub(crate) trait Merging: Tree {
    /// Whether no two prefixes have equal nodes. The diagram is then built depth first, with no
    /// node copied or hashed.
    const NEVER_MERGES: bool = false;

    /// The least by which each element is above the one before, if the elements never fall.
    fn least_rise(&self) -> Option<usize> {
        None
    }

    /// What the element at each position is below, where that differs from one to the next.
    fn radices(&self) -> Option<Arc<[usize]>> {
        None
    }

    /// Drops from a node what does not matter to its subtree, so that more nodes are equal.
    ///
    /// With a [`least_rise`](Self::least_rise) it may drop the last element too, and so gain lower
    /// children. Such nodes then share one list of children, and each enters it at its own first.
    #[inline]
    fn canonicalize(&self, _node: &mut Self::Node, _remaining: usize) {}

    /// For a node that only its first child keeps from dropping its last element, a node that has
    /// all its later children. It is asked only where items have one length.
    #[inline]
    fn without_first(&self, _node: &Self::Node) -> Option<Self::Node> {
        None
    }

    /// A tree of the same items whose nodes are cheaper to copy, if there is one.
    fn compact(&self) -> Option<impl Merging> {
        None::<Self>
    }
}
