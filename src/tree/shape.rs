//! The shape of a tree, and the ways down it along one item.

use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};
use core::hash::Hash;
use core::ops::RangeInclusive;
use core::panic::RefUnwindSafe;

use crate::collections::{set_len, store};
use crate::error::Flaw;
use crate::num::Slot;

/// The shape of a tree whose leaves are items. Its `Display` completes "expected …" in an error.
///
/// # Invariants
///
/// - A node stands for a prefix that is not a whole item. No item starts with another.
/// - There are no dead ends: every child is a leaf or has one under it.
/// - Only `lengths`, `universe` and `Display` are asked of a family that has no items, and nothing
///   about children is asked of one whose only item is empty.
pub(crate) trait Tree:
    Clone + Debug + Display + Send + Sync + Unpin + RefUnwindSafe + 'static
{
    /// All that matters about a prefix, besides its length, for what can follow it.
    type Node: Clone + Eq + Hash + Send + Sync + Unpin;

    /// Bounds on the number of elements in an item.
    fn lengths(&self) -> RangeInclusive<usize>;

    /// Every element is below this, or is `usize::MAX`. Where elements are indices, it is the
    /// number of things that they index.
    fn universe(&self) -> usize;

    /// The node of the empty prefix.
    fn root(&self) -> Self::Node;

    /// The elements that can follow, less any that [`Self::allows`] leaves out.
    fn children(&self, node: &Self::Node, remaining: usize) -> RangeInclusive<usize>;

    /// Makes `node` that of its prefix followed by `child`, which does not end the item.
    fn descend(&self, node: &mut Self::Node, remaining: usize, child: usize);

    // Two more for trees of a less regular shape.

    /// Whether an element within [`Self::children`] is a child. A tree with gaps overrides this.
    #[inline]
    fn allows(&self, _node: &Self::Node, _remaining: usize, _element: usize) -> bool {
        true
    }

    /// Whether `child` ends an item. A tree whose items vary in length overrides this.
    #[inline]
    fn ends(&self, _node: &Self::Node, remaining: usize, _child: usize) -> bool {
        remaining == 1
    }

    // The rest are overridden only for speed: by a tree whose gaps are wide, or whose nodes are
    // dear to copy.

    /// Whether `element`, which may be anything, can follow.
    #[inline(always)]
    fn has_child(&self, node: &Self::Node, remaining: usize, element: usize) -> bool {
        let (low, high) = self.children(node, remaining).into_inner();
        low <= element && element <= high && self.allows(node, remaining, element)
    }

    #[inline(always)]
    fn first_child(&self, node: &Self::Node, remaining: usize) -> usize {
        let mut child = *self.children(node, remaining).start();
        while !self.allows(node, remaining, child) {
            child += 1;
        }
        child
    }

    #[inline(always)]
    fn last_child(&self, node: &Self::Node, remaining: usize) -> usize {
        let mut child = *self.children(node, remaining).end();
        while !self.allows(node, remaining, child) {
            child -= 1;
        }
        child
    }

    /// The lowest child above `element`, which is within [`Self::children`] but may be no child.
    #[inline(always)]
    fn next_child(&self, node: &Self::Node, remaining: usize, element: usize) -> Option<usize> {
        let mut later = (element..*self.children(node, remaining).end()).map(|before| before + 1);
        later.find(|&child| self.allows(node, remaining, child))
    }

    /// The child before `child`.
    #[inline(always)]
    fn previous_child(&self, node: &Self::Node, remaining: usize, child: usize) -> Option<usize> {
        (*self.children(node, remaining).start()..child).rfind(|&e| self.allows(node, remaining, e))
    }

    /// Whether the tree has [`Self::ascend`]. If not, a copy is kept of each node on the way down.
    const ASCENDS: bool = false;

    /// Undoes [`Self::descend`] to `child`, back to the node of `prefix`.
    #[inline]
    fn ascend(&self, _node: &mut Self::Node, _prefix: &[usize], _child: usize) {}

    /// Whether `prefix` is a whole item, or the reason that no item starts with it.
    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        follow(self, prefix, |_, _, _| {})
    }
}

/// The lowest child within `bounds` that is no lower than the child `from`.
#[inline(always)]
pub(crate) fn child_within<T: Tree>(
    tree: &T,
    node: &T::Node,
    remaining: usize,
    from: usize,
    bounds: &RangeInclusive<usize>,
) -> Option<usize> {
    let child = match *bounds.start() {
        lowest if lowest <= from => from,
        lowest if lowest > *tree.children(node, remaining).end() => return None,
        lowest => tree.next_child(node, remaining, lowest - 1)?,
    };
    (child <= *bounds.end()).then_some(child)
}

/// Whether `item` is in the family, or the reason that it is not.
#[inline]
pub(crate) fn check_item(tree: &impl Tree, is_empty: bool, item: &[usize]) -> Result<(), Flaw> {
    if is_empty {
        return Err(Flaw::NoItems);
    }
    let whole = tree.lengths().contains(&item.len()) && tree.check_prefix(item)?;
    if whole { Ok(()) } else { Err(Flaw::Length) }
}

/// Checks `prefix` in one pass, and shows `pass` each node, what remains there and the child taken.
/// Returns whether it is a whole item.
#[inline(always)]
fn follow<T: Tree>(
    tree: &T,
    prefix: &[impl Slot],
    mut pass: impl FnMut(&T::Node, usize, usize),
) -> Result<bool, Flaw> {
    let (mut node, longest) = (tree.root(), *tree.lengths().end());
    if prefix.len() > longest {
        return Err(Flaw::Length);
    }
    for (i, element) in prefix.iter().enumerate() {
        let (remaining, child) = (longest - i, element.index());
        if !tree.has_child(&node, remaining, child) {
            return Err(Flaw::At(i));
        }
        pass(&node, remaining, child);
        if tree.ends(&node, remaining, child) {
            return if i + 1 == prefix.len() { Ok(true) } else { Err(Flaw::Length) };
        }
        tree.descend(&mut node, remaining, child);
    }
    Ok(longest == 0)
}

/// Whether `item` is a whole item. `pass` is shown the way, as by [`follow`].
#[inline(always)]
pub(crate) fn is_leaf<T: Tree>(
    tree: &T,
    item: &[impl Slot],
    pass: impl FnMut(&T::Node, usize, usize),
) -> bool {
    follow(tree, item, pass) == Ok(true)
}

/// Replaces `item` with the leaf that `pick` leads to. It gets each node and what remains there,
/// and must return a child.
#[inline(always)]
pub(crate) fn build<T: Tree>(
    tree: &T,
    item: &mut Vec<usize>,
    mut pick: impl FnMut(&T::Node, usize) -> usize,
) {
    let (mut node, (shortest, longest)) = (tree.root(), tree.lengths().into_inner());
    if shortest == longest {
        set_len(item, longest);
    }
    let mut len = 0;
    while len < longest {
        let remaining = longest - len;
        let child = pick(&node, remaining);
        debug_assert!(tree.has_child(&node, remaining, child));
        store(item, len, child);
        len += 1;
        if tree.ends(&node, remaining, child) {
            break;
        }
        tree.descend(&mut node, remaining, child);
    }
    item.truncate(len);
}

/// Names a family's count in a message. It is worded only if there is an error to print.
pub(crate) struct CountOf<'a, T>(pub &'a T);

impl<T: Tree> Display for CountOf<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the number of ways to have {}", self.0)
    }
}
