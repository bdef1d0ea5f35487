//! A lexicographic family as the tree of its items' prefixes.
//!
//! A family says which elements can follow a prefix ([`Tree`]); checking, stepping and the pruned
//! walk come from that. If it also says how many leaves lie under a node ([`Rule`]), rank and
//! unrank do too.

mod counted;
mod grid;
mod lexical;
mod walk;

use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::ops::{ControlFlow, RangeInclusive};

use super::order::sweep_by_steps;
use crate::error::Flaw;

pub(crate) use counted::{CountOf, Counted, Misfit, Rule};
pub(crate) use grid::Grid;
pub(crate) use lexical::Lexical;
pub(crate) use walk::Branching;
pub use walk::{PrefixTree, Step};
pub(super) use walk::{count_with_prefix, walk};

/// The shape of a tree whose leaves are items. Every node has a leaf under it, so the methods that
/// take a node are never called for an empty family.
pub(crate) trait Tree: Clone + Debug + Send + Sync + Unpin + 'static {
    /// What is worth remembering about a prefix, besides its elements.
    type Node: Clone + Debug + Send + Sync + Unpin;

    /// As [`Order::lengths`](super::Order::lengths).
    fn lengths(&self) -> RangeInclusive<usize>;

    /// As [`Order::expected`](super::Order::expected).
    fn expected(&self) -> String;

    fn root(&self) -> Self::Node;

    /// Makes `node` that of its prefix followed by `child`.
    #[inline]
    fn enter(&self, _node: &mut Self::Node, _child: usize) {}

    /// Undoes [`Self::enter`].
    #[inline]
    fn leave(&self, _node: &mut Self::Node, _child: usize) {}

    /// The lowest element that can follow `prefix`, or `None` if that is a whole item.
    fn first_child(&self, node: &Self::Node, prefix: &[usize]) -> Option<usize>;

    /// The highest element that can follow `prefix`, which is not a whole item.
    fn last_child(&self, node: &Self::Node, prefix: &[usize]) -> usize;

    /// The lowest child from `element` up, where that lies between the first child and the last.
    /// A tree with gaps between its children overrides this and [`Self::child_until`].
    #[inline]
    fn child_from(&self, _node: &Self::Node, _prefix: &[usize], element: usize) -> usize {
        element
    }

    /// The highest child from `element` down.
    #[inline]
    fn child_until(&self, _node: &Self::Node, _prefix: &[usize], element: usize) -> usize {
        element
    }

    /// Whether `prefix` is a whole item, or the reason that no item starts with it.
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        let mut node = self.root();
        for (i, &element) in prefix.iter().enumerate() {
            let before = &prefix[..i];
            let first = self.first_child(&node, before).ok_or(Flaw::Length)?;
            if !(first..=self.last_child(&node, before)).contains(&element)
                || self.child_from(&node, before, element) != element
            {
                return Err(Flaw::At(i));
            }
            self.enter(&mut node, element);
        }
        Ok(self.first_child(&node, prefix).is_none())
    }

    /// As [`Order::check`](super::Order::check).
    #[inline]
    fn check_item(&self, item: &[usize], family_is_empty: bool) -> Result<(), Flaw> {
        if family_is_empty {
            return Err(Flaw::NoItems);
        }
        let whole = self.lengths().contains(&item.len()) && self.check_prefix(item)?;
        if whole { Ok(()) } else { Err(Flaw::Length) }
    }

    /// The node from which to step.
    fn resume(&self, item: &[usize]) -> Self::Node {
        let mut node = self.root();
        item.iter().for_each(|&element| self.enter(&mut node, element));
        node
    }

    /// Steps to the next leaf. A family overrides this only for speed.
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, node: &mut Self::Node) {
        advance_by_branches(self, item, node);
    }

    /// Steps to the previous leaf. A family overrides this only for speed.
    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, node: &mut Self::Node) {
        retreat_by_branches(self, item, node);
    }

    /// As [`Order::run`](super::Order::run).
    #[inline]
    fn run(&self, _item: &[usize]) -> usize {
        0
    }

    /// As [`Order::sweep`](super::Order::sweep).
    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        node: &mut Self::Node,
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        sweep_by_steps(item, len, visit, |item| self.advance(item, node))
    }
}

#[inline]
fn descend<T: Tree>(tree: &T, prefix: &mut Vec<usize>, node: &mut T::Node, child: usize) {
    tree.enter(node, child);
    prefix.push(child);
}

/// Climbs until there is a sibling to the right, and returns it.
#[inline]
fn next_branch<T: Tree>(tree: &T, prefix: &mut Vec<usize>, node: &mut T::Node) -> Option<usize> {
    loop {
        let child = prefix.pop()?;
        tree.leave(node, child);
        if child < tree.last_child(node, prefix) {
            return Some(tree.child_from(node, prefix, child + 1));
        }
    }
}

/// Climbs until there is a sibling to the left, and returns it.
#[inline]
fn previous_branch<T: Tree>(
    tree: &T,
    prefix: &mut Vec<usize>,
    node: &mut T::Node,
) -> Option<usize> {
    loop {
        let child = prefix.pop()?;
        tree.leave(node, child);
        if Some(child) > tree.first_child(node, prefix) {
            return Some(tree.child_until(node, prefix, child - 1));
        }
    }
}

/// The first child of a node, or the `last`, unless it is a leaf.
#[inline]
fn outermost_child<T: Tree>(
    tree: &T,
    node: &T::Node,
    prefix: &[usize],
    last: bool,
) -> Option<usize> {
    tree.first_child(node, prefix)
        .map(|first| if last { tree.last_child(node, prefix) } else { first })
}

/// Descends to `next`, and from there to the first leaf, or the `last`.
#[inline]
fn descend_to_leaf<T: Tree>(
    tree: &T,
    prefix: &mut Vec<usize>,
    node: &mut T::Node,
    mut next: Option<usize>,
    last: bool,
) {
    while let Some(child) = next {
        descend(tree, prefix, node, child);
        next = outermost_child(tree, node, prefix, last);
    }
}

/// Replaces `item` with the first leaf, or the `last`.
fn outermost_leaf<T: Tree>(tree: &T, item: &mut Vec<usize>, last: bool) {
    item.clear();
    let mut node = tree.root();
    let child = outermost_child(tree, &node, item, last);
    descend_to_leaf(tree, item, &mut node, child, last);
}

/// Steps to the next leaf of any tree.
#[inline]
pub(crate) fn advance_by_branches<T: Tree>(tree: &T, item: &mut Vec<usize>, node: &mut T::Node) {
    let branch = next_branch(tree, item, node);
    descend_to_leaf(tree, item, node, branch, false);
}

/// Steps to the previous leaf of any tree.
#[inline]
pub(crate) fn retreat_by_branches<T: Tree>(tree: &T, item: &mut Vec<usize>, node: &mut T::Node) {
    let branch = previous_branch(tree, item, node);
    descend_to_leaf(tree, item, node, branch, true);
}
