//! Items and ranks by stepping from an end: near the ends of any space, and all through one that
//! has so few items that it keeps no counts.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::Lexicographic;
use crate::num::{Count, Slot, dual, widened};
use crate::space::order::{Order, step_moves, sweep_by_steps};
use crate::tree::{Children, Each, RankedTree, Stepper, build, is_leaf};

impl<T: RankedTree, C: Count> Lexicographic<T, C> {
    /// Replaces `item` with the first leaf or the last. These need no table and no counting.
    #[inline]
    pub fn end<const FIRST: bool>(&self, item: &mut Vec<usize>) {
        build(&self.tree, item, |node, remaining| {
            if FIRST {
                self.tree.first_child(node, remaining)
            } else {
                self.tree.last_child(node, remaining)
            }
        });
    }

    /// Reaches the item at `rank` by steps from the nearer end, unless an unrank is cheaper. So
    /// iteration starts at once however long an item is, and so does a short way in.
    fn step_to(&self, rank: &C, item: &mut Vec<usize>) -> bool {
        if rank.is_zero() {
            self.end::<true>(item);
            return true;
        }
        let moves = if self.counts.is_some() { self.unrank_moves() } else { u64::MAX };
        let near = |steps: &C| steps.to_u64().filter(|&steps| steps <= moves / 2);
        match (near(rank), near(&dual(&self.count, rank))) {
            (ahead, Some(behind)) if ahead.is_none_or(|ahead| behind < ahead) => {
                self.step_from_end::<false>(behind, moves, item)
            }
            (Some(ahead), _) => self.step_from_end::<true>(ahead, moves, item),
            _ => false,
        }
    }

    /// Takes so many `steps` from an end, unless they pass this many `moves`.
    #[inline(never)]
    fn step_from_end<const FIRST: bool>(
        &self,
        steps: u64,
        mut moves: u64,
        item: &mut Vec<usize>,
    ) -> bool {
        self.end::<FIRST>(item);
        if steps == 0 {
            return true;
        }
        let mut stepper = Stepper::at(&self.tree, item);
        for _ in 0..steps {
            let changed = self.step::<FIRST>(item, &mut stepper);
            let Some(left) = moves.checked_sub(step_moves(item, changed)) else { return false };
            moves = left;
        }
        true
    }

    /// Like [`Order::unrank`], with no table to build near either end.
    #[inline]
    pub(super) fn start_at(&self, rank: &C, item: &mut Vec<usize>) {
        if !self.step_to(rank, item) {
            self.unrank_by_counts(rank, item);
        }
    }

    /// The number of items that are `wanted`, up to the first for which that is `None`. It is for a
    /// space with no counts, which has an item.
    #[cold]
    pub(super) fn count_by_steps(&self, mut wanted: impl FnMut(&[usize]) -> Option<bool>) -> C {
        let mut found = 0;
        let mut count = Each(|item: &[usize]| {
            let Some(is_wanted) = wanted(item) else { return ControlFlow::Break(()) };
            found += u64::from(is_wanted);
            ControlFlow::Continue(())
        });
        _ = sweep_by_steps::<true, _, _>(self, &C::zero(), &mut count);
        C::from(found)
    }

    #[cold]
    pub(super) fn rank_by_steps(&self, item: &[impl Slot]) -> Option<C> {
        if self.count.is_zero() || !is_leaf(&self.tree, item, |_, _, _| {}) {
            return None;
        }
        if self.count.is_one() {
            return Some(C::zero());
        }
        let item = widened(item);
        Some(self.count_by_steps(|other| (other != item).then_some(true)))
    }

    #[cold]
    pub(super) fn fill_only_item(&self, item: &mut [impl Slot]) -> bool {
        let mut node = self.tree.root();
        let len = item.len();
        if !self.count.is_one() || self.tree.bounds().fixed_len() != Some(len) {
            return false;
        }
        for (slot, remaining) in item.iter_mut().zip((1..=len).rev()) {
            *slot = Slot::holding(self.tree.first_child(&node, remaining));
            if remaining > 1 {
                self.tree.descend(&mut node, remaining, slot.index());
            }
        }
        true
    }
}
