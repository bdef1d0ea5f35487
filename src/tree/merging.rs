//! What lets a decision diagram merge more of a tree's nodes.

use alloc::sync::Arc;

use super::shape::Tree;

/// A diagram merges the prefixes of one length whose nodes are equal. That is always right, and a
/// family overrides these to make it smaller or quicker to build.
pub(crate) trait Merging: Tree {
    /// Whether no two prefixes have equal nodes. The diagram is then built depth first, with no
    /// node copied or hashed.
    const NEVER_MERGES: bool = false;

    /// The n and k, if the items are all the combinations of k among n. Scores and weights may then
    /// need no diagram at all.
    fn as_plain(&self) -> Option<(usize, usize)> {
        None
    }

    /// A lower bound on the entries in the diagram of all the items, of which there is one at least. A
    /// score on a space that is surely too large is then refused at once.
    fn least_entries(&self) -> f64 {
        0.0
    }

    /// What the element at each position is below, where that differs from one to the next.
    fn radices(&self) -> Option<Arc<[usize]>> {
        None
    }

    /// Drops from a node what does not matter to its subtree, so that more nodes are equal.
    ///
    /// Where elements never fall, a node may forget its last element too, and then returns true.
    /// Among the 3-combinations of 6, the prefix 0 goes on with 1 to 4 and the prefix 2 with 3 and
    /// 4. Both forget, so they share one row of children, which the second enters at 3.
    #[inline]
    fn canonicalize(&self, _node: &mut Self::Node, _remaining: usize) -> bool {
        false
    }

    /// Lets a node that must remember its last element still share most of its children.
    ///
    /// In a choice from a multiset, the prefix 1 1 must remember that it has used two copies of 1.
    /// But that matters only if it takes another 1, which is its first child. Its later children
    /// are those of a node that remembers nothing, and this returns that node.
    #[inline]
    fn without_first(&self, _node: &Self::Node) -> Option<Self::Node> {
        None
    }

    /// A tree of the same items whose nodes are cheaper to copy, if there is one.
    fn compact(&self) -> Option<impl Merging> {
        None::<Self>
    }
}
