//! Listing the leaves of a tree as fast as a recursion written for it.
//!
//! The upper levels are walked with one node and no recursion, so an item may be of any length. The
//! lowest levels hold nearly all the nodes, and are plain loops that keep their state in registers.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Continue};

use super::shape::Children;
use super::stepping::{Path, Stepping, nearest, sibling};
use super::visitor::Visitor;

/// How `for_each` and `scan` list a family.
pub(crate) trait Listing: Stepping {
    /// How many of the last levels, up to 5, to list as nested loops. Set it where the nodes are
    /// cheap to clone, and the items have one length or [`Self::list_low`] tells them apart.
    const NESTED_LEVELS: usize = 0;

    /// Whether the last element of an item is what the others leave of a sum.
    const LAST_IS_FORCED: bool = false;

    /// Visits the leaves from `item` to the last.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        list::<true, _, V>(self.clone(), item, visitor)
    }

    /// Visits all the leaves under the children from the child `from` up, if the node is low enough
    /// that plain loops can. Nearly all of a listing's time is spent here.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        node: &Self::Node,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        lister.nested::<true, Self>(self, node, remaining, from)
    }
}

/// Visits the leaves from `item` to the last, or back to the first if they have one length.
///
/// The tree is taken by value, so that the compiler knows that the visitor cannot change it. A
/// debug build shares one copy of this among count types.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn list<const FORWARDS: bool, T: Listing, V: Visitor>(
    tree: T,
    item: &mut Vec<usize>,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    visitor.visit(item, 0)?;
    let Some(mut depth) = item.len().checked_sub(1) else {
        return Continue(());
    };
    let mut path = Path::to(&tree, item);
    let longest = tree.bounds().longest;
    item.resize(longest, 0);
    let mut lister = Lister { item: &mut item[..longest], visitor };
    let mut next = sibling::<FORWARDS, T>(&tree, &path.node, longest - depth, lister.item[depth]);
    loop {
        while let Some(child) = next {
            let remaining = longest - depth;
            let flow = if FORWARDS {
                tree.list_low(&path.node, remaining, child, &mut lister)
            } else {
                lister.nested::<false, T>(&tree, &path.node, remaining, child)
            };
            if let Some(flow) = flow {
                flow?;
                break;
            }
            if tree.ends(&path.node, remaining, child) {
                lister.end(None, depth, child)?;
                next = sibling::<FORWARDS, T>(&tree, &path.node, remaining, child);
            } else {
                lister.put(depth, child);
                path.descend(&tree, depth, remaining, child);
                depth += 1;
                next = Some(nearest::<FORWARDS, T>(&tree, &path.node, remaining - 1));
            }
        }
        if depth == 0 {
            return Continue(());
        }
        depth -= 1;
        path.ascend(&tree, lister.item, depth);
        // All that starts with `item[..=depth]` has been visited.
        next = sibling::<FORWARDS, T>(&tree, &path.node, longest - depth, lister.item[depth]);
    }
}

/// A buffer for the longest item, and the visitor that follows it.
pub(crate) struct Lister<'a, V> {
    pub item: &'a mut [usize],
    pub visitor: &'a mut V,
}

impl<V: Visitor> Lister<'_, V> {
    /// The position at which so many elements remain.
    #[inline]
    pub fn depth(&self, remaining: usize) -> usize {
        self.item.len() - remaining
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

    /// [`Listing::list_low`] as one loop for each of the tree's
    /// [`NESTED_LEVELS`](Listing::NESTED_LEVELS), or for its last level that branches.
    #[inline(always)]
    pub fn nested<const FORWARDS: bool, T: Listing>(
        &mut self,
        tree: &T,
        node: &T::Node,
        remaining: usize,
        from: usize,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining > T::NESTED_LEVELS {
            return None;
        }
        // The guards are constant, so only two of these are compiled.
        Some(match remaining {
            1 if const { T::NESTED_LEVELS > 0 && !T::LAST_IS_FORCED } => {
                self.level::<1, FORWARDS, T>(tree, node, from, None)
            }
            2 if const { T::NESTED_LEVELS == 2 || T::LAST_IS_FORCED } => {
                self.level::<2, FORWARDS, T>(tree, node, from, None)
            }
            3 if const { T::NESTED_LEVELS == 3 } => {
                self.level::<3, FORWARDS, T>(tree, node, from, None)
            }
            4 if const { T::NESTED_LEVELS == 4 } => {
                self.level::<4, FORWARDS, T>(tree, node, from, None)
            }
            5 if const { T::NESTED_LEVELS == 5 } => {
                self.level::<5, FORWARDS, T>(tree, node, from, None)
            }
            _ => return None,
        })
    }

    /// The loop over the children of a node that has `LEVELS` levels under it. Each instance calls
    /// the next lower one, so the recursion is unrolled as it is compiled.
    #[inline(always)]
    fn level<const LEVELS: usize, const FORWARDS: bool, T: Listing>(
        &mut self,
        tree: &T,
        node: &T::Node,
        from: usize,
        before: Option<&V::Value>,
    ) -> ControlFlow<V::Break> {
        let depth = self.depth(LEVELS);
        if LEVELS == 1 && T::LAST_IS_FORCED {
            return self.end(before, depth, tree.last_child(node, 1));
        }
        let (low, high) = tree.children(node, LEVELS).into_inner();
        let mut untried = if FORWARDS { low.max(from)..high + 1 } else { low..from + 1 };
        while untried.start < untried.end {
            let Some(child) = (if FORWARDS {
                tree.child_from(node, LEVELS, untried.start)
            } else {
                tree.child_up_to(node, LEVELS, untried.end - 1)
            }) else {
                break;
            };
            untried = if FORWARDS { child + 1..untried.end } else { untried.start..child };
            if LEVELS == 1 {
                self.end(before, depth, child)?;
                continue;
            }
            let value = self.step(before, depth, child);
            let mut below = node.clone();
            tree.descend(&mut below, LEVELS, child);
            let from = if FORWARDS { 0 } else { tree.last_child(&below, LEVELS - 1) };
            match LEVELS {
                2 => self.level::<1, FORWARDS, T>(tree, &below, from, Some(&value))?,
                3 => self.level::<2, FORWARDS, T>(tree, &below, from, Some(&value))?,
                4 => self.level::<3, FORWARDS, T>(tree, &below, from, Some(&value))?,
                5 => self.level::<4, FORWARDS, T>(tree, &below, from, Some(&value))?,
                _ => {}
            }
        }
        Continue(())
    }
}
