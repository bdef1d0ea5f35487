//! The [`Order`] of a family that has a [`Tree`] and can rank.

use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::ops::{ControlFlow, RangeInclusive};

use num_traits::Zero;

use super::{Branching, Tree};
use crate::count::Count;
use crate::error::Flaw;
use crate::space::Order;

/// A tree with ranks: all that a lexicographic family has to supply.
pub(crate) trait Lexical: Clone + Debug + Send + Sync + Unpin + 'static {
    type Count: Count;
    type Tree: Tree;

    fn shape(&self) -> &Self::Tree;

    fn total(&self) -> &Self::Count;

    /// The rank of an item that is in the tree.
    fn rank_leaf(&self, item: &[usize]) -> Self::Count;

    /// As [`Order::unrank`].
    fn unrank_leaf(&self, rank: &Self::Count, item: &mut Vec<usize>);

    /// As [`Branching::leaves`].
    fn leaves_under(&self, prefix: &[usize]) -> Self::Count;
}

impl<L: Lexical> Branching for L {
    type Tree = L::Tree;

    fn tree(&self) -> &L::Tree {
        self.shape()
    }

    fn leaves(&self, prefix: &[usize]) -> L::Count {
        self.leaves_under(prefix)
    }
}

impl<L: Lexical> Order for L {
    type Count = L::Count;
    type State = <L::Tree as Tree>::Node;

    #[inline]
    fn count(&self) -> &L::Count {
        self.total()
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        self.shape().lengths()
    }

    fn expected(&self) -> String {
        self.shape().expected()
    }

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.shape().check_item(item, self.total().is_zero())
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> Option<L::Count> {
        self.contains(item).then(|| self.rank_leaf(item))
    }

    #[inline]
    fn unrank(&self, rank: &L::Count, item: &mut Vec<usize>) {
        self.unrank_leaf(rank, item);
    }

    fn seek(&self, rank: &L::Count, item: &mut Vec<usize>) -> Self::State {
        self.unrank_leaf(rank, item);
        self.shape().resume(item)
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, node: &mut Self::State) {
        self.shape().advance(item, node);
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, node: &mut Self::State) {
        self.shape().retreat(item, node);
    }

    #[inline]
    fn run(&self, item: &[usize]) -> usize {
        self.shape().run(item)
    }

    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        node: &mut Self::State,
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.shape().sweep(item, node, len, visit)
    }
}
