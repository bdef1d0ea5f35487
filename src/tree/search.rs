//! The pruned depth-first search, under `walk`, `iter_such_that` and a diagram that merges nothing.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::shape::{Children, Tree};
use super::stepping::{Path, Stepping};
use crate::collections::store;

/// Stands on one prefix of a tree at a time, in depth-first order. It does not recurse, and keeps
/// only the way back to the root.
#[derive(Clone)]
pub(crate) struct DepthFirst<T: Tree> {
    /// Up to `depth`, the prefix. The rest is left from longer ones.
    elements: Vec<usize>,
    /// The last position of the prefix.
    depth: usize,
    /// To the parent of the prefix.
    path: Path<T>,
    longest: usize,
}

impl<T: Stepping> DepthFirst<T> {
    /// At the root's first child. The tree must have an item that is not empty.
    #[inline]
    pub fn new(tree: &T) -> Self {
        let path = Path::to(tree, &[]);
        let longest = tree.bounds().longest;
        let elements = alloc::vec![tree.first_child(&path.node, longest)];
        Self { elements, depth: 0, path, longest }
    }

    #[inline]
    pub fn prefix(&self) -> &[usize] {
        &self.elements[..=self.depth]
    }

    /// The last position of the prefix, and its element.
    #[inline]
    pub fn last(&self) -> (usize, usize) {
        (self.depth, self.elements[self.depth])
    }

    #[inline]
    pub fn is_at_leaf(&self, tree: &T) -> bool {
        let (depth, child) = self.last();
        tree.ends(&self.path.node, self.longest - depth, child)
    }

    /// Moves to the first child of a prefix that is no leaf.
    #[inline(always)]
    pub fn descend(&mut self, tree: &T) {
        let (depth, child) = self.last();
        self.path.descend(tree, depth, self.longest - depth, child);
        self.depth += 1;
        let first = tree.first_child(&self.path.node, self.longest - self.depth);
        store(&mut self.elements, self.depth, first);
    }

    /// Moves on to the first of the prefix and its later siblings that ends within `bounds`, if
    /// there is one.
    #[inline(always)]
    pub fn enter(&mut self, tree: &T, bounds: &RangeInclusive<usize>) -> bool {
        let (depth, child) = self.last();
        let found = tree.child_within(&self.path.node, self.longest - depth, child, bounds);
        if let Some(child) = found {
            self.elements[depth] = child;
        }
        found.is_some()
    }

    /// Moves along the prefix and its later siblings, up to `highest`, until `test` gives a value.
    /// It gets the element, and whether that ends an item.
    #[inline(always)]
    pub fn find_sibling<R>(
        &mut self,
        tree: &T,
        highest: usize,
        mut test: impl FnMut(usize, bool) -> Option<R>,
    ) -> Option<R> {
        let (depth, mut child) = self.last();
        let node = &self.path.node;
        let remaining = self.longest - depth;
        loop {
            let found = test(child, tree.ends(node, remaining, child));
            if found.is_none()
                && let Some(next) = tree.next_child(node, remaining, child)
                && next <= highest
            {
                child = next;
            } else {
                self.elements[depth] = child;
                return found;
            }
        }
    }

    /// Moves past all that starts with the prefix, and past any element above the `highest` for its
    /// position. Returns false, and is then spent, at the end.
    #[inline(always)]
    pub fn skip(&mut self, tree: &T, highest: impl Fn(usize) -> usize) -> bool {
        let mut depth = self.depth;
        loop {
            let next = tree.next_child(&self.path.node, self.longest - depth, self.elements[depth]);
            if let Some(next) = next.filter(|&next| next <= highest(depth)) {
                self.elements[depth] = next;
                self.depth = depth;
                return true;
            }
            if depth == 0 {
                return false;
            }
            depth -= 1;
            self.path.ascend(tree, &self.elements, depth);
        }
    }
}
