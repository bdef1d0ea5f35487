//! A lexicographic family as the tree of its items' prefixes.
//!
//! A family says which elements can follow a prefix ([`Tree`]); checking, stepping, listing and the
//! pruned walk come from that. It also says how many leaves lie under a node ([`Rule`]), which
//! gives rank and unrank. [`Lexical`] makes an order of the two.

mod grid;
mod lexical;
mod listing;
mod on_demand;
mod path;
mod rule;
mod sheet;
#[cfg(test)]
pub(crate) mod testing;
mod walk;

use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::hash::Hash;
use core::ops::{ControlFlow, RangeInclusive};
use core::panic::RefUnwindSafe;

use super::Visitor;
use crate::error::Flaw;

pub(crate) use grid::Grid;
pub(crate) use lexical::Lexical;
pub(crate) use listing::{Listing, list};
pub(crate) use on_demand::{OnDemand, Reader, Tabulate, check_ranking};
pub(crate) use path::{Path, build, follow, is_leaf};
pub(crate) use rule::{CountOf, Misfit, Rule};
pub(crate) use sheet::Sheet;
pub(crate) use walk::Branching;
pub use walk::{PrefixTree, Step};

/// The shape of a tree whose leaves are items.
///
/// A node stands for a prefix that is not a whole item, and has at least one leaf under it. `left`
/// is the length of the longest item less that of the prefix.
pub(crate) trait Tree:
    Clone + Debug + Send + Sync + Unpin + RefUnwindSafe + 'static
{
    /// All that matters about a prefix, besides its length, for what can follow it.
    type Node: Clone + Debug + Eq + Hash + Send + Sync + Unpin;
    /// What [`Self::leave`] needs, and cannot see from the prefix.
    type Undo: Copy + Default + Debug + Send + Sync + Unpin;

    /// How many of the last levels to list as nested loops: see [`Listing::nested`].
    const NESTED_LEVELS: usize = 0;
    /// Whether the last element of an item is what the others leave of a sum.
    const LAST_IS_FORCED: bool = false;

    /// As [`Order::lengths`](super::Order::lengths).
    fn lengths(&self) -> RangeInclusive<usize>;

    /// As [`Order::universe`](super::Order::universe).
    fn universe(&self) -> usize;

    /// As [`Order::expected`](super::Order::expected).
    fn expected(&self) -> String;

    fn root(&self) -> Self::Node;

    /// Makes `node` that of its prefix followed by `child`, which does not end the item.
    fn enter(&self, node: &mut Self::Node, left: usize, child: usize) -> Self::Undo;

    /// Undoes [`Self::enter`], back to the node of `prefix`.
    fn leave(&self, node: &mut Self::Node, prefix: &[usize], child: usize, undo: Self::Undo);

    /// The lowest element that can follow.
    fn first_child(&self, node: &Self::Node, left: usize) -> usize;

    /// The highest element that can follow.
    fn last_child(&self, node: &Self::Node, left: usize) -> usize;

    /// Whether `child` ends an item. A tree whose items vary in length overrides this.
    #[inline]
    fn ends(&self, _node: &Self::Node, left: usize, _child: usize) -> bool {
        left == 1
    }

    /// The child after `child`. A tree with gaps between its children overrides this and the next
    /// three.
    #[inline]
    fn next_child(&self, node: &Self::Node, left: usize, child: usize) -> Option<usize> {
        (child < self.last_child(node, left)).then(|| child + 1)
    }

    /// The child before `child`.
    #[inline]
    fn previous_child(&self, node: &Self::Node, left: usize, child: usize) -> Option<usize> {
        (child > self.first_child(node, left)).then(|| child - 1)
    }

    /// Whether `element`, which may be anything, can follow.
    #[inline]
    fn has_child(&self, node: &Self::Node, left: usize, element: usize) -> bool {
        self.first_child(node, left) <= element && element <= self.last_child(node, left)
    }

    /// The children from `from` up, which is one of them or 0. Only nested loops use it.
    #[inline(always)]
    fn children(&self, node: &Self::Node, left: usize, from: usize) -> impl Iterator<Item = usize> {
        self.first_child(node, left).max(from)..self.last_child(node, left) + 1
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

    /// Whether its steps and ranks follow the tree.
    fn is_lexicographic(&self) -> bool {
        true
    }

    /// The least by which each element is above the one before, if the elements never fall.
    fn least_rise(&self) -> Option<usize> {
        None
    }

    /// Drops from a node what does not matter to its children and their subtrees, so that more
    /// nodes are alike under a constraint. If the elements never fall, it may gain lower children.
    #[inline]
    fn forget(&self, _node: &mut Self::Node, _left: usize) {}

    /// For a node that only its first child keeps from [forgetting](Self::forget) more, a node that
    /// has all its later children.
    #[inline]
    fn without_first(&self, _node: &Self::Node) -> Option<Self::Node> {
        None
    }

    // The rest are overridden only for speed.

    /// Whether `prefix` is a whole item, or the reason that no item starts with it.
    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        follow(self, prefix, |_, _, _| {})
    }

    /// Steps to the next leaf, and returns the first position that changed.
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        path.step::<true>(self, item)
    }

    /// Steps to the previous leaf, and returns the first position that changed.
    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        path.step::<false>(self, item)
    }

    /// As [`Order::run`](super::Order::run), given the parent of the leaf.
    #[inline]
    fn run(&self, _item: &[usize], _parent: &mut Self::Node) -> usize {
        0
    }

    /// Visits the leaves from `item` to the last.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        list(self.clone(), item, visitor)
    }

    /// Visits all the leaves under the children from the child `from` up, if the node is low enough
    /// that plain loops can. Nearly all of a listing's time is spent here.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        node: &Self::Node,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        listing.nested(self, node, left, from)
    }
}
