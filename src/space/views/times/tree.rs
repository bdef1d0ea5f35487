//! One tree under each leaf of another.

use core::fmt;
use core::ops::RangeInclusive;

use num_traits::{One, Zero};

use super::{TimesOrder, joined};
use crate::space::{HasTree, PrefixTree, TreeOf};
use crate::tree::{Bounds, Merging, Stepping, Tree};

impl<A: PrefixTree, B: PrefixTree<Count = A::Count>> HasTree for TimesOrder<A, B> {
    type Tree = TimesTree<TreeOf<A>, TreeOf<B>>;

    fn tree(&self) -> Self::Tree {
        let first = self.slow.order().tree();
        let second = self.fast.order().tree();
        TimesTree { split: self.split, later: second.bounds().longest, first, second }
    }

    fn is_lexicographic(&self) -> bool {
        self.slow.order().is_lexicographic() && self.fast.order().is_lexicographic()
    }

    fn count_with_prefix(&self, prefix: &[usize]) -> A::Count {
        let (first, second) = prefix.split_at(self.split.min(prefix.len()));
        match self.slow.count_with_prefix(first) {
            none if none.is_zero() => none,
            one if one.is_one() => self.fast.count_with_prefix(second),
            many => many * self.fast.count(),
        }
    }
}

#[derive(Clone)]
pub(crate) struct TimesTree<A, B> {
    first: A,
    second: B,
    /// The length of the first tree's items, and the longest of the second's.
    split: usize,
    later: usize,
}

/// The second tree's nodes keep nothing of the first item, so a diagram has them only once.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum TimesNode<A, B> {
    First(A),
    Second(B),
}

/// Asks the tree that `node` is in, with what remains there.
macro_rules! in_side {
    ($self:ident.$method:ident($node:expr, $remaining:expr $(, $rest:expr)*)) => {
        match $node {
            TimesNode::First(node) => $self.first.$method(node, $remaining - $self.later $(, $rest)*),
            TimesNode::Second(node) => $self.second.$method(node, $remaining $(, $rest)*),
        }
    };
}

impl<A: Tree, B: Tree> Tree for TimesTree<A, B> {
    type Node = TimesNode<A::Node, B::Node>;

    fn bounds(&self) -> Bounds {
        joined(self.first.bounds(), self.second.bounds())
    }

    fn root(&self) -> Self::Node {
        if self.split > 0 {
            TimesNode::First(self.first.root())
        } else {
            TimesNode::Second(self.second.root())
        }
    }

    fn children(&self, node: &Self::Node, remaining: usize) -> RangeInclusive<usize> {
        in_side!(self.children(node, remaining))
    }

    fn child_from(&self, node: &Self::Node, remaining: usize, element: usize) -> Option<usize> {
        in_side!(self.child_from(node, remaining, element))
    }

    fn child_up_to(&self, node: &Self::Node, remaining: usize, element: usize) -> Option<usize> {
        in_side!(self.child_up_to(node, remaining, element))
    }

    fn descend(&self, node: &mut Self::Node, remaining: usize, child: usize) {
        if remaining == self.later + 1 {
            *node = TimesNode::Second(self.second.root());
        } else {
            in_side!(self.descend(node, remaining, child));
        }
    }

    fn ends(&self, node: &Self::Node, remaining: usize, child: usize) -> bool {
        match node {
            TimesNode::First(_) => remaining == 1,
            TimesNode::Second(node) => self.second.ends(node, remaining, child),
        }
    }
}

impl<A: Stepping, B: Stepping> Stepping for TimesTree<A, B> {
    /// Each side goes back up as it does alone: by its own `ascend`, or from copies of its nodes.
    const ASCENDS: bool = true;

    /// The second side cannot find its way back into the first, so that node is kept too.
    fn needs_copy(&self, depth: usize) -> bool {
        match depth.checked_sub(self.split) {
            None => !A::ASCENDS || depth + 1 == self.split || self.first.needs_copy(depth),
            Some(own) => !B::ASCENDS || self.second.needs_copy(own),
        }
    }

    fn ascend(&self, node: &mut Self::Node, prefix: &[usize], child: usize) {
        match node {
            TimesNode::First(node) => self.first.ascend(node, prefix, child),
            TimesNode::Second(node) => self.second.ascend(node, &prefix[self.split..], child),
        }
    }
}

impl<A: Merging, B: Merging> Merging for TimesTree<A, B> {
    fn least_entries(&self) -> f64 {
        self.first.least_entries() + self.second.least_entries()
    }

    /// The second tree's root has no last element of its own to forget.
    fn canonicalize(&self, node: &mut Self::Node, remaining: usize) -> bool {
        remaining != self.later && in_side!(self.canonicalize(node, remaining))
    }

    fn without_first(&self, node: &Self::Node) -> Option<Self::Node> {
        match node {
            TimesNode::First(node) => self.first.without_first(node).map(TimesNode::First),
            TimesNode::Second(node) => self.second.without_first(node).map(TimesNode::Second),
        }
    }
}

impl<A: Tree, B: Tree> fmt::Display for TimesTree<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, and then {}", self.first, self.second)
    }
}
