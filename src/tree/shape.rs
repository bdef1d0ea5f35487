//! The shape of a tree, and the ways down it along one item.

use alloc::vec::Vec;
use core::fmt::{self, Display};
use core::hash::Hash;
use core::ops::RangeInclusive;
use core::panic::RefUnwindSafe;

use crate::collections::{set_len, store};
use crate::error::Flaw;
use crate::num::Slot;

/// What is known of all the items of a space at once.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    /// No item has fewer elements than this, or more than `longest`.
    pub shortest: usize,
    pub longest: usize,
    /// Every element is below this, or is `usize::MAX`. Where elements are indices, it is the
    /// number of things that they index.
    pub universe: usize,
    /// The least by which each element is above the one before, if the elements never fall.
    pub least_rise: Option<usize>,
}

impl Bounds {
    /// For items that all have `len` elements, in any order.
    #[inline]
    pub fn fixed(len: usize, universe: usize) -> Self {
        Self { shortest: len, longest: len, universe, least_rise: None }
    }

    #[inline]
    pub fn rising_by(self, least_rise: usize) -> Self {
        Self { least_rise: Some(least_rise), ..self }
    }

    /// The length of the items, if they all have the same.
    #[inline]
    pub fn fixed_len(self) -> Option<usize> {
        (self.shortest == self.longest).then_some(self.longest)
    }
}

/// The shape of a tree whose leaves are items. Its `Display` completes "expected …" in an error.
///
/// # Invariants
///
/// - A node stands for a prefix that is not a whole item. No item starts with another.
/// - There are no dead ends: every child is a leaf or has one under it.
/// - Only `bounds` and `Display` are asked of a family that has no items, and nothing about
///   children is asked of one whose only item is empty.
pub(crate) trait Tree:
    Clone + Display + Send + Sync + Unpin + RefUnwindSafe + 'static
{
    /// All that matters about a prefix, besides its length, for what can follow it.
    type Node: Clone + Eq + Hash + Send + Sync + Unpin;

    fn bounds(&self) -> Bounds;

    /// The node of the empty prefix.
    fn root(&self) -> Self::Node;

    /// A range that holds every element that can follow. If it holds others too, the tree has
    /// *gaps*, and says where its children are with the next two methods.
    fn children(&self, node: &Self::Node, remaining: usize) -> RangeInclusive<usize>;

    /// The lowest child from `element` up. That element is within [`Self::children`].
    #[inline]
    fn child_from(&self, _node: &Self::Node, _remaining: usize, element: usize) -> Option<usize> {
        Some(element)
    }

    /// The highest child up to `element`. That element is within [`Self::children`].
    #[inline]
    fn child_up_to(&self, _node: &Self::Node, _remaining: usize, element: usize) -> Option<usize> {
        Some(element)
    }

    /// Makes `node` that of its prefix followed by `child`, which does not end the item.
    fn descend(&self, node: &mut Self::Node, remaining: usize, child: usize);

    /// Whether `child` ends an item. A tree whose items vary in length overrides this.
    #[inline]
    fn ends(&self, _node: &Self::Node, remaining: usize, _child: usize) -> bool {
        remaining == 1
    }

    /// Whether `prefix` is a whole item, or the reason that no item starts with it.
    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        follow(self, prefix, |_, _, _| {})
    }
}

/// The ways to move among the children of a node. They follow from a tree's two searches.
pub(crate) trait Children: Tree {
    #[inline]
    fn first_child(&self, node: &Self::Node, remaining: usize) -> usize {
        let first = self.child_from(node, remaining, *self.children(node, remaining).start());
        first.unwrap_or_else(|| wrong_counts())
    }

    #[inline]
    fn last_child(&self, node: &Self::Node, remaining: usize) -> usize {
        let last = self.child_up_to(node, remaining, *self.children(node, remaining).end());
        last.unwrap_or_else(|| wrong_counts())
    }

    /// The lowest child above `element`, which is within [`Tree::children`].
    #[inline(always)]
    fn next_child(&self, node: &Self::Node, remaining: usize, element: usize) -> Option<usize> {
        if element >= *self.children(node, remaining).end() {
            return None;
        }
        self.child_from(node, remaining, element + 1)
    }

    /// The highest child below `element`, which is within [`Tree::children`].
    #[inline]
    fn previous_child(&self, node: &Self::Node, remaining: usize, element: usize) -> Option<usize> {
        if element <= *self.children(node, remaining).start() {
            return None;
        }
        self.child_up_to(node, remaining, element - 1)
    }

    /// Whether `element`, which may be anything, can follow.
    #[inline(always)]
    fn has_child(&self, node: &Self::Node, remaining: usize, element: usize) -> bool {
        let (low, high) = self.children(node, remaining).into_inner();
        low <= element
            && element <= high
            && self.child_from(node, remaining, element) == Some(element)
    }

    /// The node of `prefix`, which starts some item and is not the whole of it.
    fn node_of(&self, prefix: &[usize]) -> Self::Node {
        let mut node = self.root();
        let longest = self.bounds().longest;
        for (&child, remaining) in prefix.iter().zip((1..=longest).rev()) {
            self.descend(&mut node, remaining, child);
        }
        node
    }

    /// The lowest child within `wanted` that is no lower than the child `from`.
    #[inline(always)]
    fn child_within(
        &self,
        node: &Self::Node,
        remaining: usize,
        from: usize,
        wanted: &RangeInclusive<usize>,
    ) -> Option<usize> {
        let child = match *wanted.start() {
            lowest if lowest <= from => from,
            lowest => self.next_child(node, remaining, lowest - 1)?,
        };
        (child <= *wanted.end()).then_some(child)
    }
}

impl<T: Tree> Children for T {}

/// Only a user's family can break a tree's invariants, and only by its counts.
#[cold]
#[inline(never)]
pub(crate) fn wrong_counts() -> ! {
    panic!("the completions of a Family do not add up; Custom::verify says where")
}

/// Checks `prefix` in one pass, and shows `pass` each node, what remains there and the child taken.
/// Returns whether it is a whole item.
#[inline(always)]
fn follow<T: Tree>(
    tree: &T,
    prefix: &[impl Slot],
    mut pass: impl FnMut(&T::Node, usize, usize),
) -> Result<bool, Flaw> {
    let mut node = tree.root();
    let longest = tree.bounds().longest;
    if prefix.len() > longest {
        return Err(Flaw::Length);
    }
    for (i, element) in prefix.iter().enumerate() {
        let remaining = longest - i;
        let child = element.index();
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
    let mut node = tree.root();
    let Bounds { shortest, longest, .. } = tree.bounds();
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
