//! Going down a tree along one item, and from one leaf to its neighbour.

use alloc::vec::Vec;

use super::Tree;
use crate::count::Slot;
use crate::error::Flaw;
use crate::space::set_len;
use crate::space::visitor::store;

/// Checks `prefix` in one pass, and shows `pass` each node, what is left there and the child taken.
/// Returns whether it is a whole item.
#[inline(always)]
pub(crate) fn follow<T: Tree>(
    tree: &T,
    prefix: &[impl Slot],
    mut pass: impl FnMut(&T::Node, usize, usize),
) -> Result<bool, Flaw> {
    let (mut node, longest) = (tree.root(), *tree.lengths().end());
    if prefix.len() > longest {
        return Err(Flaw::Length);
    }
    for (i, element) in prefix.iter().enumerate() {
        let (left, child) = (longest - i, element.index());
        if !tree.has_child(&node, left, child) {
            return Err(Flaw::At(i));
        }
        pass(&node, left, child);
        if tree.ends(&node, left, child) {
            return if i + 1 == prefix.len() { Ok(true) } else { Err(Flaw::Length) };
        }
        tree.enter(&mut node, left, child);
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

/// Replaces `item` with the leaf that `pick` leads to, given each node and what is left there.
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
        let left = longest - len;
        let child = pick(&node, left);
        store(item, len, child);
        len += 1;
        if tree.ends(&node, left, child) {
            break;
        }
        tree.enter(&mut node, left, child);
    }
    item.truncate(len);
}

/// A node, and the way back from it to the root. While stepping, it is the parent of the leaf.
#[derive(Clone, Debug)]
pub(crate) struct Path<T: Tree> {
    pub node: T::Node,
    undos: Vec<T::Undo>,
}

impl<T: Tree> Path<T> {
    /// The path to the parent of `item`, or the root if that is empty.
    #[inline(always)]
    pub fn to(tree: &T, item: &[usize]) -> Self {
        let (mut path, longest) =
            (Self { node: tree.root(), undos: Vec::new() }, *tree.lengths().end());
        for (depth, &child) in item[..item.len().saturating_sub(1)].iter().enumerate() {
            path.enter(tree, depth, longest - depth, child);
        }
        path
    }

    /// Goes down from the node at `depth`.
    #[inline(always)]
    pub fn enter(&mut self, tree: &T, depth: usize, left: usize, child: usize) {
        let undo = tree.enter(&mut self.node, left, child);
        if size_of::<T::Undo>() > 0 {
            store(&mut self.undos, depth, undo);
        }
    }

    /// Goes up to the node of `item[..depth]`.
    #[inline(always)]
    pub fn leave(&mut self, tree: &T, item: &[usize], depth: usize) {
        let undo = if size_of::<T::Undo>() > 0 { self.undos[depth] } else { T::Undo::default() };
        tree.leave(&mut self.node, &item[..depth], item[depth], undo);
    }

    /// Steps to the next leaf or the previous one, and returns the first position that changed.
    #[inline(always)]
    pub fn step<const FORWARDS: bool>(&mut self, tree: &T, item: &mut Vec<usize>) -> usize {
        let (mut depth, longest) = (item.len() - 1, *tree.lengths().end());
        let mut child = loop {
            let sibling = if FORWARDS { T::next_child } else { T::previous_child };
            if let Some(sibling) = sibling(tree, &self.node, longest - depth, item[depth]) {
                break sibling;
            }
            depth -= 1;
            self.leave(tree, item, depth);
        };
        let changed = depth;
        loop {
            store(item, depth, child);
            if tree.ends(&self.node, longest - depth, child) {
                item.truncate(depth + 1);
                return changed;
            }
            self.enter(tree, depth, longest - depth, child);
            depth += 1;
            let outermost = if FORWARDS { T::first_child } else { T::last_child };
            child = outermost(tree, &self.node, longest - depth);
        }
    }
}
