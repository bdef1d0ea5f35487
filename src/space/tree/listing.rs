//! Listing the leaves of a tree as fast as a recursion written for it.
//!
//! The upper levels are walked with one node and no recursion, so an item may be of any length. The
//! lowest levels hold nearly all the nodes, and are plain loops that keep their state in registers.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Continue};

use super::{Path, Tree};
use crate::space::Visitor;

/// Visits the leaves from `item` to the last. The tree is taken by value, so that the compiler
/// knows that the visitor cannot change it. A debug build shares one copy among count types.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn list<T: Tree, V: Visitor>(
    tree: T,
    item: &mut Vec<usize>,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    visitor.visit(item, 0)?;
    let Some(mut depth) = item.len().checked_sub(1) else {
        return Continue(());
    };
    let (mut path, longest) = (Path::to(&tree, item), *tree.lengths().end());
    item.resize(longest, 0);
    let mut listing = Listing { item: &mut item[..longest], visitor };
    let mut next = tree.next_child(&path.node, longest - depth, listing.item[depth]);
    loop {
        while let Some(child) = next {
            let left = longest - depth;
            if let Some(flow) = tree.list_low(&path.node, left, child, &mut listing) {
                flow?;
                break;
            } else if tree.ends(&path.node, left, child) {
                listing.end(None, depth, child)?;
                next = tree.next_child(&path.node, left, child);
            } else {
                listing.put(depth, child);
                path.enter(&tree, depth, left, child);
                (depth, next) = (depth + 1, Some(tree.first_child(&path.node, left - 1)));
            }
        }
        if depth == 0 {
            return Continue(());
        }
        depth -= 1;
        path.leave(&tree, listing.item, depth);
        next = tree.next_child(&path.node, longest - depth, listing.item[depth]);
    }
}

/// A buffer for the longest item, and the visitor that follows it.
pub(crate) struct Listing<'a, V> {
    pub item: &'a mut [usize],
    pub visitor: &'a mut V,
}

impl<V: Visitor> Listing<'_, V> {
    /// The position at which `left` are left.
    #[inline(always)]
    pub fn depth(&self, left: usize) -> usize {
        self.item.len() - left
    }

    /// Writes an element that does not end the item, and has the visitor keep its value.
    #[inline(always)]
    pub fn put(&mut self, position: usize, element: usize) {
        self.item[position] = element;
        self.visitor.put(position, element);
    }

    /// Writes an element, and returns its value, given the one `before` as in [`Visitor`].
    #[inline(always)]
    pub fn step(&mut self, before: Option<&V::Value>, position: usize, element: usize) -> V::Value {
        self.item[position] = element;
        self.visitor.step(before, position, element)
    }

    /// Writes an element that ends the item, and visits that.
    #[inline(always)]
    pub fn end(
        &mut self,
        before: Option<&V::Value>,
        position: usize,
        element: usize,
    ) -> ControlFlow<V::Break> {
        let value = self.step(before, position, element);
        self.visitor.finish(&self.item[..position + 1], Some(&value))
    }

    /// Visits the whole buffer, which was written directly from the position `from`.
    #[inline(always)]
    pub fn show(&mut self, from: usize) -> ControlFlow<V::Break> {
        self.visitor.visit(self.item, from)
    }

    /// [`Tree::list_low`] as one loop for each of the tree's
    /// [`NESTED_LEVELS`](Tree::NESTED_LEVELS), up to 5, or for its last level that branches. The
    /// items must have one length, and the nodes be cheap to clone.
    #[inline(always)]
    pub fn nested<T: Tree>(
        &mut self,
        tree: &T,
        node: &T::Node,
        left: usize,
        from: usize,
    ) -> Option<ControlFlow<V::Break>> {
        if left > T::NESTED_LEVELS {
            return None;
        }
        // The guards are constant, so only two of these are compiled.
        Some(match left {
            1 if const { T::NESTED_LEVELS > 0 && !T::LAST_IS_FORCED } => {
                self.level::<1, T>(tree, node, from, None)
            }
            2 if const { T::NESTED_LEVELS == 2 || T::LAST_IS_FORCED } => {
                self.level::<2, T>(tree, node, from, None)
            }
            3 if const { T::NESTED_LEVELS == 3 } => self.level::<3, T>(tree, node, from, None),
            4 if const { T::NESTED_LEVELS == 4 } => self.level::<4, T>(tree, node, from, None),
            5 if const { T::NESTED_LEVELS == 5 } => self.level::<5, T>(tree, node, from, None),
            _ => return None,
        })
    }

    #[inline(always)]
    fn level<const LEFT: usize, T: Tree>(
        &mut self,
        tree: &T,
        node: &T::Node,
        from: usize,
        before: Option<&V::Value>,
    ) -> ControlFlow<V::Break> {
        let depth = self.depth(LEFT);
        if LEFT == 1 && T::LAST_IS_FORCED {
            return self.end(before, depth, tree.last_child(node, 1));
        }
        for child in tree.children(node, LEFT, from) {
            if LEFT == 1 {
                self.end(before, depth, child)?;
                continue;
            }
            let value = self.step(before, depth, child);
            let mut below = node.clone();
            tree.enter(&mut below, LEFT, child);
            match LEFT {
                2 => self.level::<1, T>(tree, &below, 0, Some(&value))?,
                3 => self.level::<2, T>(tree, &below, 0, Some(&value))?,
                4 => self.level::<3, T>(tree, &below, 0, Some(&value))?,
                5 => self.level::<4, T>(tree, &below, 0, Some(&value))?,
                _ => {}
            }
        }
        Continue(())
    }
}
