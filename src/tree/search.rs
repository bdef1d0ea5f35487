//! The pruned depth-first search, under `walk`, `iter_such_that` and a diagram that merges nothing.

use alloc::vec::Vec;

use super::shape::Tree;
use super::stepping::Path;

/// Stands on one prefix of a tree at a time, in depth-first order. It does not recurse, and keeps
/// only the way back to the root.
#[derive(Clone)]
pub(crate) struct DepthFirst<T: Tree> {
    /// Never empty.
    prefix: Vec<usize>,
    /// To the parent of the prefix.
    path: Path<T>,
    longest: usize,
}

impl<T: Tree> DepthFirst<T> {
    /// At the root's first child. The tree must have an item that is not empty.
    #[inline]
    pub fn new(tree: &T) -> Self {
        let (path, longest) = (Path::to(tree, &[]), *tree.lengths().end());
        Self { prefix: alloc::vec![tree.first_child(&path.node, longest)], path, longest }
    }

    #[inline(always)]
    pub fn prefix(&self) -> &[usize] {
        &self.prefix
    }

    /// The last position of the prefix, and its element.
    #[inline(always)]
    pub fn last(&self) -> (usize, usize) {
        (self.prefix.len() - 1, self.prefix[self.prefix.len() - 1])
    }

    #[inline(always)]
    pub fn is_at_leaf(&self, tree: &T) -> bool {
        let (depth, child) = self.last();
        tree.ends(&self.path.node, self.longest - depth, child)
    }

    /// Moves to the first child of a prefix that is no leaf.
    #[inline(always)]
    pub fn descend(&mut self, tree: &T) {
        let (depth, child) = self.last();
        self.path.descend(tree, depth, self.longest - depth, child);
        self.prefix.push(tree.first_child(&self.path.node, self.longest - depth - 1));
    }

    /// Moves past all that starts with the prefix. Returns false, and is then spent, at the end.
    #[inline(always)]
    pub fn skip(&mut self, tree: &T) -> bool {
        let mut depth = self.prefix.len() - 1;
        loop {
            if let Some(next) =
                tree.next_child(&self.path.node, self.longest - depth, self.prefix[depth])
            {
                self.prefix[depth] = next;
                self.prefix.truncate(depth + 1);
                return true;
            } else if depth == 0 {
                return false;
            }
            depth -= 1;
            self.path.ascend(tree, &self.prefix, depth);
        }
    }
}
