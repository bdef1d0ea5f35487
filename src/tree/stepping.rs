//! From one leaf to its neighbour.

use alloc::vec::Vec;

use super::shape::{Children, Tree, wrong_counts};
use crate::collections::store;

/// The ways back up a tree, and from leaf to leaf.
pub(crate) trait Stepping: Tree {
    /// Whether the tree has [`Self::ascend`]. If not, a copy is kept of each node on the way down.
    const ASCENDS: bool = false;

    /// Undoes [`Tree::descend`] to `child`, back to the node of `prefix`.
    #[inline]
    fn ascend(&self, _node: &mut Self::Node, _prefix: &[usize], _child: usize) {}

    /// Whether a tree that ascends still needs a copy of its node at this `depth`.
    #[inline]
    fn needs_copy(&self, _depth: usize) -> bool {
        false
    }

    /// Steps to the next leaf or the previous one, and returns the first position that changed.
    /// There is one: the caller counts its steps.
    #[inline(always)]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        stepper.path.step::<FORWARDS>(self, item)
    }

    /// How many of the next leaves each follow by adding 1 to the last element or, where that is
    /// [forced](super::Listing::LAST_IS_FORCED), by moving 1 from it to the element before. A
    /// cursor takes those steps itself, so `parent` must become that of the last of them.
    ///
    /// Too low an answer only costs speed.
    #[inline]
    fn increments(&self, _item: &[usize], _parent: &mut Self::Node) -> usize {
        0
    }
}

/// What one end of a cursor knows besides its item.
///
/// **It serves one direction only**, since a family's own step may leave parts of it stale.
#[derive(Clone)]
pub(crate) struct Stepper<T: Tree> {
    pub path: Path<T>,
    /// A position that a family's own step keeps for the next, which then need not search for it.
    /// It starts at 0.
    pub pivot: usize,
}

impl<T: Stepping> Stepper<T> {
    #[inline]
    pub fn at(tree: &T, item: &[usize]) -> Self {
        Self { path: Path::to(tree, item), pivot: 0 }
    }
}

/// A node, and the way back from it to the root. While stepping, it is the parent of the leaf.
#[derive(Clone)]
pub(crate) struct Path<T: Tree> {
    pub node: T::Node,
    /// The nodes above, by depth. If the tree can [`ascend`](Stepping::ascend), it has only those that
    /// [need a copy](Stepping::needs_copy).
    above: Vec<T::Node>,
}

impl<T: Stepping> Path<T> {
    /// The path to the parent of `item`, or the root if that is empty.
    #[inline]
    pub fn to(tree: &T, item: &[usize]) -> Self {
        let mut path = Self { node: tree.root(), above: Vec::new() };
        let longest = tree.bounds().longest;
        for (depth, &child) in item[..item.len().saturating_sub(1)].iter().enumerate() {
            path.descend(tree, depth, longest - depth, child);
        }
        path
    }

    /// Goes down from the node at `depth`.
    #[inline(always)]
    pub fn descend(&mut self, tree: &T, depth: usize, remaining: usize, child: usize) {
        if const { !T::ASCENDS && size_of::<T::Node>() > 0 } {
            store(&mut self.above, depth, self.node.clone());
        } else if tree.needs_copy(depth) {
            self.above.push(self.node.clone());
        }
        tree.descend(&mut self.node, remaining, child);
    }

    /// Goes up one level, to the node of `item[..depth]`.
    #[inline(always)]
    pub fn ascend(&mut self, tree: &T, item: &[usize], depth: usize) {
        if tree.needs_copy(depth) {
            self.node = self.above.pop().expect("it was kept on the way down");
        } else if T::ASCENDS {
            tree.ascend(&mut self.node, &item[..depth], item[depth]);
        } else if size_of::<T::Node>() > 0 {
            self.node.clone_from(&self.above[depth]);
        }
    }

    /// Steps to the next leaf or the previous one, and returns the first position that changed.
    ///
    /// It climbs until an element has a sibling on that side, takes it, and goes down again by the
    /// nearest children. Forwards from 0 3 4, among the 3-combinations of 5:
    ///
    /// ```text
    /// 0 3 4    4 has no later sibling: up
    /// 0 3      nor has 3: up
    /// 1        0 has, so position 0 is the first to change
    /// 1 2 3    down by first children
    /// ```
    #[inline(always)]
    pub fn step<const FORWARDS: bool>(&mut self, tree: &T, item: &mut Vec<usize>) -> usize {
        let mut depth = item.len().checked_sub(1).unwrap_or_else(|| wrong_counts());
        let longest = tree.bounds().longest;
        let mut child = loop {
            if let Some(child) =
                sibling::<FORWARDS, T>(tree, &self.node, longest - depth, item[depth])
            {
                break child;
            }
            depth = depth.checked_sub(1).unwrap_or_else(|| wrong_counts());
            self.ascend(tree, item, depth);
        };
        let changed = depth;
        loop {
            store(item, depth, child);
            if tree.ends(&self.node, longest - depth, child) {
                item.truncate(depth + 1);
                return changed;
            }
            self.descend(tree, depth, longest - depth, child);
            depth += 1;
            child = nearest::<FORWARDS, T>(tree, &self.node, longest - depth);
        }
    }
}

/// The child that a pass in this direction meets after `child`.
#[inline(always)]
pub(super) fn sibling<const FORWARDS: bool, T: Tree>(
    tree: &T,
    node: &T::Node,
    remaining: usize,
    child: usize,
) -> Option<usize> {
    debug_assert!(tree.has_child(node, remaining, child));
    if FORWARDS {
        tree.next_child(node, remaining, child)
    } else {
        tree.previous_child(node, remaining, child)
    }
}

/// The child that a pass in this direction meets first.
#[inline]
pub(super) fn nearest<const FORWARDS: bool, T: Tree>(
    tree: &T,
    node: &T::Node,
    remaining: usize,
) -> usize {
    if FORWARDS { tree.first_child(node, remaining) } else { tree.last_child(node, remaining) }
}
