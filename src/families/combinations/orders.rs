//! The colexicographic order, and the choice between it and the lexicographic one.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use super::tree::CombinationTree;
use crate::collections::set_len;
use crate::combinadic::Colex;
use crate::error::{Error, Flaw};
use crate::num::{Count, Slot, Word, by_width, cast, dual};
use crate::space::{HasTree, Lexicographic, Order, Run, sweep_by_steps};
use crate::tree::{Path, Visitor};

type Lex<const GAP: usize, C> = Lexicographic<CombinationTree<GAP>, C>;

/// The items of a lexicographic order, sorted by their last elements first. The two orders share
/// their tables, their first item and their last.
#[derive(Clone, Debug)]
pub(crate) struct Colexicographic<const GAP: usize, C>(pub Lex<GAP, C>);

impl<const GAP: usize, C: Count> Colexicographic<GAP, C> {
    #[inline(always)]
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let Some(counts) = &self.0.counts else { return self.0.rank(item) };
        by_width!(C, counts, (_, codec) => CombinationTree::<GAP>::rank_in::<Colex, _>(codec, item).map(cast))
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.0.tree.k);
        self.fill(rank, item);
    }

    #[inline(always)]
    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        let Some(counts) = &self.0.counts else { return self.0.fill(rank, item) };
        by_width!(C, counts,
            (_, codec) => CombinationTree::<GAP>::fill_in::<Colex, _>(codec, &Word::of(rank), item),
            (_, codec) => CombinationTree::<GAP>::fill_in::<Colex, _>(codec, &*rank.as_big(), item),
        )
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        let Some(counts) = &self.0.counts else { return self.0.unrank_many(ranks, flat) };
        by_width!(C, counts, (_, codec) => CombinationTree::<GAP>::unrank_many_in::<Colex, _, C>(codec, ranks, flat));
    }

    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Path<CombinationTree<GAP>> {
        match rank {
            first if first.is_zero() => self.0.end::<true>(item),
            last if dual(self.0.count(), last).is_zero() => self.0.end::<false>(item),
            _ => self.unrank(rank, item),
        }
        Path::to(&self.0.tree, &[])
    }

    #[inline(always)]
    fn advance(&self, item: &mut [usize], path: &mut Path<CombinationTree<GAP>>) -> usize {
        self.0.tree.next_colex(item, &mut path.node).unwrap_or(0)
    }

    #[inline]
    fn retreat(&self, item: &mut [usize], _: &mut Path<CombinationTree<GAP>>) -> usize {
        CombinationTree::<GAP>::previous_colex(item)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        let mut item = Vec::new();
        self.seek(from, &mut item);
        self.0.tree.sweep_colex(&mut item, visitor)
    }
}

/// One public type has both orders, so it chooses at run time.
#[derive(Clone, Debug)]
pub(crate) enum LexOrColex<const GAP: usize, C> {
    Lex(Lex<GAP, C>),
    Colex(Colexicographic<GAP, C>),
}

/// Calls a method of whichever order it is.
macro_rules! either {
    ($self:ident.$($call:tt)*) => {
        match $self {
            Self::Lex(order) => order.$($call)*,
            Self::Colex(order) => order.$($call)*,
        }
    };
}

impl<const GAP: usize, C: Count> LexOrColex<GAP, C> {
    #[inline]
    pub fn lex(n: usize, k: usize) -> Result<Self, Error> {
        CombinationTree { n, k }.ranked().map(Self::Lex)
    }

    #[inline]
    pub fn colex(n: usize, k: usize) -> Result<Self, Error> {
        CombinationTree { n, k }.ranked().map(Colexicographic).map(Self::Colex)
    }

    #[inline]
    pub fn tree(&self) -> CombinationTree<GAP> {
        self.lexicographic().tree
    }
}

impl<const GAP: usize, C: Count> HasTree for LexOrColex<GAP, C> {
    type Tree = CombinationTree<GAP>;

    #[inline(always)]
    fn lexicographic(&self) -> &Lex<GAP, C> {
        let (Self::Lex(order) | Self::Colex(Colexicographic(order))) = self;
        order
    }

    #[inline(always)]
    fn is_lexicographic(&self) -> bool {
        matches!(self, Self::Lex(_))
    }
}

impl<const GAP: usize, C: Count> Order for LexOrColex<GAP, C> {
    type Count = C;
    type State = Path<CombinationTree<GAP>>;

    #[inline]
    fn count(&self) -> &C {
        self.lexicographic().count()
    }

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.lexicographic().lengths()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.tree().n
    }

    fn expected(&self) -> String {
        self.lexicographic().expected()
    }

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.lexicographic().check(item)
    }

    #[inline(always)]
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        either!(self.rank(item))
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        either!(self.unrank(rank, item));
    }

    #[inline(always)]
    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        either!(self.fill(rank, item))
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        either!(self.unrank_many(ranks, flat));
    }

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.lexicographic().sample(rng)
    }

    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        either!(self.seek(rank, item))
    }

    #[inline(always)]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Self::State) -> usize {
        either!(self.advance(item, path))
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Self::State) -> usize {
        either!(self.retreat(item, path))
    }

    #[inline(always)]
    fn increments(&self, item: &[usize], path: &mut Self::State) -> Run {
        match self {
            Self::Lex(order) => order.increments(item, path),
            Self::Colex(order) => {
                Run { position: 0, steps: order.0.tree.ceiling(item, 0) - item[0] }
            }
        }
    }

    #[inline(always)]
    fn first_array<const K: usize>(&self) -> Option<([usize; K], usize)> {
        let CombinationTree { n, k } = self.tree();
        let later = n.checked_sub(GAP * K.checked_sub(1)? + 1)?;
        (k == K && self.is_lexicographic()).then(|| (core::array::from_fn(|i| GAP * i), later))
    }

    #[inline(always)]
    fn advance_array<const K: usize>(&self, item: &mut [usize; K]) -> usize {
        let n = self.tree().n;
        CombinationTree::<GAP>::next_lex::<true>(n, item);
        item.last().map_or(0, |last| n - 1 - last)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        either!(self.sweep(from, visitor))
    }

    #[inline(always)]
    fn sweep_back<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        match self {
            Self::Lex(order) => order.sweep_back(from, visitor),
            Self::Colex(_) => sweep_by_steps::<false, _, _>(self, from, visitor),
        }
    }
}
