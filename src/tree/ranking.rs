//! The number of leaves under a node, and the ranks that follow from it.

use alloc::vec::Vec;
use core::iter::successors;

use super::shape::{Children, Tree, build, is_leaf};
use super::table::Misfit;
use crate::num::{Count, Slot, dual, least};

/// How a family counts. `W` is the narrowest type that holds its count.
pub(crate) trait LeafCounts: Tree {
    /// Whatever is worked out once for all the counts, or `()`. Clones share what is large.
    type Table<W: Count>: Clone + Send + Sync + Unpin;

    /// Whether the table is the quickest way to rank even where there is only one item.
    const SERVES_ONE_ITEM: bool = false;

    /// The count, which is not 0, and the table. Each width is tried in turn, from `u64`.
    ///
    /// No number on the way may pass the count, so that overflow means that the count does not
    /// fit. A table of only the states that some item reaches has this property.
    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit>;

    /// The number of leaves under `node`, which is not the root.
    fn leaves<W: Count>(&self, table: &Self::Table<W>, node: &Self::Node, remaining: usize) -> W;
}

/// Rank and unrank. They are asked only where there are two items or more.
///
/// The items before one are, at each of its nodes, the leaves under the earlier children. So a rank
/// is their sum, and unranking subtracts them. Rank 4 among the 3-combinations of 5:
///
/// ```text
/// rank 4   child 0 has 6 leaves: take it                       0
/// rank 4   child 1 has 3: pass it, leaving 1; child 2 has 2    0 2
/// rank 1   child 3 has 1: pass it, leaving 0; child 4 has 1    0 2 4
/// ```
pub(crate) trait Ranking: LeafCounts {
    /// The rank of `item`, which may be anything, if it is a leaf.
    fn rank<W: Count>(&self, table: &Self::Table<W>, _count: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let whole = is_leaf(self, item, |node, remaining, child| {
            for earlier in each_child(self, node, remaining).take_while(|&other| other < child) {
                rank += leaves_under(self, table, node, remaining, earlier);
            }
        });
        whole.then_some(rank)
    }

    /// Replaces `item` with the leaf at `rank`, which is below the count.
    fn unrank<W: Count>(
        &self,
        table: &Self::Table<W>,
        _count: &W,
        rank: &W,
        item: &mut Vec<usize>,
    ) {
        let mut rank = rank.clone();
        build(self, item, |node, remaining| {
            let mut child = self.first_child(node, remaining);
            // The last child needs no count.
            while let Some(next) = self.next_child(node, remaining, child) {
                let Some(rest) =
                    rank.checked_sub(&leaves_under(self, table, node, remaining, child))
                else {
                    break;
                };
                rank = rest;
                child = next;
            }
            child
        });
    }

    /// Writes the leaf at `rank` straight into `item`, whose type holds any element. Returns false,
    /// and writes nothing, if the length is wrong or the family has no such method.
    #[inline]
    fn fill<W: Count>(&self, _table: &Self::Table<W>, _rank: &W, _item: &mut [impl Slot]) -> bool {
        false
    }

    /// About what an unrank costs, in moves of one element, where that is far more than the
    /// count's `limbs` suggest. A jump that is cheaper by steps then takes those. It should err low.
    #[inline]
    fn unrank_moves(&self, _limbs: f64) -> f64 {
        0.0
    }

    /// An exactly uniform item, if there is a way to draw one without a rank.
    #[cfg(feature = "rand")]
    fn sample(&self, _rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        None
    }
}

fn each_child<T: Tree>(tree: &T, node: &T::Node, remaining: usize) -> impl Iterator<Item = usize> {
    let next = move |&child: &usize| tree.next_child(node, remaining, child);
    successors(Some(tree.first_child(node, remaining)), next)
}

fn leaves_under<T: LeafCounts, W: Count>(
    tree: &T,
    table: &T::Table<W>,
    node: &T::Node,
    remaining: usize,
    child: usize,
) -> W {
    if tree.ends(node, remaining, child) {
        return W::one();
    }
    let mut below = node.clone();
    tree.descend(&mut below, remaining, child);
    tree.leaves(table, &below, remaining - 1)
}

/// [`Ranking::rank`], for a family that knows at once the leaves under all the `later` siblings of
/// a child. Their sum over the item is the number of items after it.
#[inline(always)]
pub(crate) fn rank_from_end<T: Tree, W: Count>(
    tree: &T,
    count: &W,
    item: &[impl Slot],
    mut later: impl FnMut(&T::Node, usize, usize) -> W,
) -> Option<W> {
    let mut after = W::zero();
    let whole =
        is_leaf(tree, item, |node, remaining, child| after += later(node, remaining, child));
    whole.then(|| dual(count, &after))
}

/// [`Ranking::unrank`] for such a family, if its children have no gaps. It searches for the first
/// child whose `later` siblings have no more leaves than there are items `after` the one wanted.
#[inline(always)]
pub(crate) fn unrank_from_end<T: Tree, W: Count>(
    tree: &T,
    mut after: W,
    item: &mut Vec<usize>,
    mut later: impl FnMut(&T::Node, usize, usize) -> W,
) {
    build(tree, item, |node, remaining| {
        let (first, last) = tree.children(node, remaining).into_inner();
        let child = least(first, last, |child| later(node, remaining, child) <= after);
        if child < last {
            after -= later(node, remaining, child);
        }
        child
    });
}
