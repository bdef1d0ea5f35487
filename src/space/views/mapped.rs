//! The one order under [`Ranged`](super::Ranged), [`Reversed`](super::Reversed) and
//! [`Shuffled`](super::Shuffled): the items of a space, at other ranks.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use num_traits::{One, Zero};

use crate::num::{Slot, dual};
use crate::space::swap::Reports;
use crate::space::sweep::sweep_range;
use crate::space::{Increments, Order, Shape, Space, sweep_by_steps};
use crate::tree::Visitor;

/// Where neighbouring ranks of a view lie in its space.
pub(crate) enum Neighbours {
    /// In the same order, though the view may leave out ranks at both ends.
    Part,
    Reversed,
    /// Anywhere, so that every step is an unrank.
    Scattered,
}

/// From the ranks of a view with this `count` to those of its space, and back.
pub(crate) trait RankMapping<C>: Clone + Send + Sync + Unpin + 'static {
    const NEIGHBOURS: Neighbours;

    fn in_space(&self, rank: &C, count: &C) -> C;

    fn in_view(&self, rank: C, count: &C) -> Option<C>;
}

#[derive(Clone)]
pub(crate) struct Mapped<S: Space, M> {
    pub space: S,
    pub map: M,
    pub count: S::Count,
}

#[derive(Clone)]
pub(crate) enum MappedState<O: Order> {
    Stepping(O::State),
    /// The rank in the view, and a buffer for the item before.
    Jumping(O::Count, Vec<usize>),
}

impl<R, O: Order<State: Reports<R>>> Reports<R> for MappedState<O> {
    #[inline]
    fn last_step(&self) -> Option<R> {
        if let Self::Stepping(state) = self { state.last_step() } else { None }
    }
}

impl<S: Space, M: RankMapping<S::Count>> Mapped<S, M> {
    const IS_PART: bool = matches!(M::NEIGHBOURS, Neighbours::Part);
    const IS_SCATTERED: bool = matches!(M::NEIGHBOURS, Neighbours::Scattered);

    #[inline]
    fn in_space(&self, rank: &S::Count) -> S::Count {
        self.map.in_space(rank, &self.count)
    }
}

impl<S: Space, M: RankMapping<S::Count>> Order for Mapped<S, M> {
    type Count = S::Count;
    type State = MappedState<S::Order>;

    #[inline]
    fn shape(&self) -> &impl Shape {
        self.space.order().shape()
    }

    fn count(&self) -> &S::Count {
        &self.count
    }

    fn rank(&self, item: &[impl Slot]) -> Option<S::Count> {
        if !Self::MAY_REPEAT {
            return self.map.in_view(self.space.order().rank(item)?, &self.count);
        }
        // The item's first place in the space may lie outside the view, where a later one does not.
        let mut first = None;
        self.each_rank(item, &mut |rank| _ = first.get_or_insert(rank));
        first
    }

    const MAY_REPEAT: bool = S::Order::MAY_REPEAT;

    fn each_rank(&self, item: &[impl Slot], visit: &mut dyn FnMut(S::Count)) {
        let mut in_view =
            |rank| self.map.in_view(rank, &self.count).into_iter().for_each(&mut *visit);
        self.space.order().each_rank(item, &mut in_view);
    }

    #[inline]
    fn unrank(&self, rank: &S::Count, item: &mut Vec<usize>) {
        self.space.order().unrank(&self.in_space(rank), item);
    }

    fn seek(&self, rank: &S::Count, item: &mut Vec<usize>) -> Self::State {
        if Self::IS_SCATTERED {
            self.unrank(rank, item);
            return MappedState::Jumping(rank.clone(), Vec::new());
        }
        MappedState::Stepping(self.space.order().seek(&self.in_space(rank), item))
    }

    #[inline]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        match state {
            MappedState::Jumping(rank, before) if Self::IS_SCATTERED => {
                let one = S::Count::one();
                *rank = if FORWARDS { one + &*rank } else { rank.clone() - one };
                core::mem::swap(item, before);
                self.unrank(rank, item);
                // One item may start with the whole of the other.
                let last = item.len().min(before.len()).saturating_sub(1);
                (0..last).find(|&i| item[i] != before[i]).unwrap_or(last)
            }
            MappedState::Stepping(state) if const { FORWARDS == Self::IS_PART } => {
                self.space.order().step::<true>(item, state)
            }
            MappedState::Stepping(state) => self.space.order().step::<false>(item, state),
            MappedState::Jumping(..) => unreachable!("only a scattered view jumps"),
        }
    }

    fn contains(&self, item: &[usize]) -> bool {
        if Self::IS_PART { self.rank(item).is_some() } else { self.space.contains(item) }
    }

    #[inline]
    fn fill(&self, rank: &S::Count, item: &mut [impl Slot]) -> bool {
        self.space.order().fill(&self.in_space(rank), item)
    }

    fn unrank_many(&self, ranks: &[S::Count], flat: &mut [usize]) {
        const BATCH: usize = 64;
        let mut batch: [S::Count; BATCH] = core::array::from_fn(|_| Zero::zero());
        let rows = flat.chunks_mut(flat.len() / ranks.len() * BATCH);
        for (ranks, rows) in ranks.chunks(BATCH).zip(rows) {
            for (slot, rank) in batch.iter_mut().zip(ranks) {
                *slot = self.in_space(rank);
            }
            self.space.order().unrank_many(&batch[..ranks.len()], rows);
        }
    }

    /// Where a step is an unrank too, a jump never costs more.
    fn unrank_moves(&self) -> u64 {
        if Self::IS_SCATTERED { 0 } else { self.space.order().unrank_moves() }
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        if Self::IS_PART {
            crate::space::order::sample_by_rank(self, rng, moves)
        } else {
            self.space.order().sample(rng, moves)
        }
    }

    const KEEPS_SUM: bool = S::Order::KEEPS_SUM;

    fn increments(&self, item: &[usize], state: &mut Self::State) -> Increments {
        match state {
            MappedState::Stepping(state) if Self::IS_PART => {
                self.space.order().increments(item, state)
            }
            _ => Increments::default(),
        }
    }

    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &S::Count,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        let order = self.space.order();
        let zero = S::Count::zero();
        if Self::IS_SCATTERED {
            sweep_by_steps::<FORWARDS, _, _>(self, from, visitor)
        } else if Self::IS_PART {
            let (first, last) =
                if FORWARDS { (from, &dual(&self.count, &zero)) } else { (&zero, from) };
            let ranks = self.in_space(first)..self.in_space(last) + S::Count::one();
            sweep_range::<FORWARDS, _, _>(order, ranks, visitor)
        } else if FORWARDS {
            order.sweep::<false, V>(&self.in_space(from), visitor)
        } else {
            order.sweep::<true, V>(&self.in_space(from), visitor)
        }
    }
}
