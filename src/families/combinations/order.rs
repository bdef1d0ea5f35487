//! The lexicographic order of combinations or the colexicographic one. One public type has both,
//! so it chooses at run time. The two share their tables, their first item and their last.

use alloc::vec::Vec;
use core::fmt;
use core::ops::ControlFlow;

use super::tree::CombinationTree;
use crate::collections::set_len;
use crate::combinadic::successor;
use crate::combinadic::{COLEX, Codec, LEX};
use crate::error::Error;
use crate::num::{Count, Slot, Width, Word, by_width, cast, dual};
use crate::space::{
    HasTree, Increments, Lexicographic, Order, Shape, rank_each, sweep_by_steps, unrank_each,
};
use crate::tree::{Stepper, Visitor};

#[derive(Clone)]
pub(crate) struct CombinationOrder<const GAP: usize, C> {
    lex: Lexicographic<CombinationTree<GAP>, C>,
    is_colex: bool,
}

impl<const GAP: usize, C: Count> CombinationOrder<GAP, C> {
    pub fn new(n: usize, k: usize, is_colex: bool) -> Result<Self, Error> {
        Ok(Self { lex: CombinationTree { n, k }.ranked()?, is_colex })
    }

    fn rank_rows<const IS_LEX: bool, const K: usize>(
        &self,
        codec: &Codec<u64>,
        flat: &[usize],
        ranks: &mut Vec<C>,
    ) -> bool {
        let tree = self.lex.tree;
        rank_each(flat.as_chunks::<K>().0.iter(), ranks, |item| {
            tree.rank_in::<IS_LEX, u64>(codec, item).map(C::from)
        })
    }

    /// Prints the space with this `name`, and its order unless that is the usual one.
    pub fn debug(&self, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(name);
        fields.field("n", &self.lex.tree.n).field("k", &self.lex.tree.k);
        if self.is_colex {
            fields.field("order", &format_args!("colex"));
        }
        fields.finish()
    }
}

impl<const GAP: usize, C: Count> HasTree for CombinationOrder<GAP, C> {
    type Tree = CombinationTree<GAP>;

    #[inline]
    fn tree(&self) -> Self::Tree {
        self.lex.tree
    }

    #[inline]
    fn is_lexicographic(&self) -> bool {
        !self.is_colex
    }

    fn count_with_prefix(&self, prefix: &[usize]) -> C {
        self.lex.count_with_prefix(prefix)
    }
}

impl<const GAP: usize, C: Count> Order for CombinationOrder<GAP, C> {
    type Count = C;
    type State = Stepper<CombinationTree<GAP>>;

    #[inline]
    fn shape(&self) -> &impl Shape {
        &self.lex
    }

    #[inline]
    fn count(&self) -> &C {
        self.lex.count()
    }

    #[inline(always)]
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let (true, Some(counts)) = (self.is_colex, &self.lex.counts) else {
            return self.lex.rank(item);
        };
        by_width!(C, counts, (_, codec) => self.tree().rank_in::<COLEX, _>(codec, item).map(cast))
    }

    #[inline(always)]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        // Near either end, steps may reach a big rank sooner.
        if C::MOST_BITS > 128 && !self.is_colex && self.count().bit_len() > 128 {
            return self.lex.unrank(rank, item);
        }
        set_len(item, self.tree().k);
        self.fill(rank, item);
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        if !self.is_colex || rank.is_zero() || dual(self.count(), rank).is_zero() {
            return self.lex.seek(rank, item);
        }
        self.unrank(rank, item);
        Stepper::at(&self.tree(), item)
    }

    #[inline(always)]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Self::State,
    ) -> usize {
        match self.is_colex {
            false => self.lex.step::<FORWARDS>(item, stepper),
            true if FORWARDS => self.tree().next_colex(item, &mut stepper.pivot).unwrap_or(0),
            true => CombinationTree::<GAP>::previous_colex(item),
        }
    }

    #[inline(always)]
    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        let (true, Some(counts)) = (self.is_colex, &self.lex.counts) else {
            return self.lex.fill(rank, item);
        };
        by_width!(C, counts,
            (_, codec) => self.tree().fill_in::<COLEX, _>(codec, &Word::of(rank), item),
            (_, codec) => self.tree().fill_in::<COLEX, _>(codec, &*rank.as_big(), item),
        )
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        let Some(counts) = &self.lex.counts else { return unrank_each(self, ranks, flat) };
        by_width!(C, counts, (_, codec) => match self.is_colex {
            true => codec.unrank_many::<COLEX, C>(ranks, flat),
            false => codec.unrank_many::<LEX, C>(ranks, flat),
        });
        flat.chunks_exact_mut(self.tree().k).for_each(CombinationTree::<GAP>::close_up);
    }

    /// Pairs and triples get a loop each, in which the length and the order are known. The benchmark
    /// rows "`rank_many`" pay for them.
    fn rank_many(&self, flat: &[usize], k: usize, ranks: &mut Vec<C>) -> bool {
        match (&self.lex.counts, k, self.is_colex) {
            (Some(Width::Narrow((_, codec))), 2, false) => {
                self.rank_rows::<LEX, 2>(codec, flat, ranks)
            }
            (Some(Width::Narrow((_, codec))), 2, true) => {
                self.rank_rows::<COLEX, 2>(codec, flat, ranks)
            }
            (Some(Width::Narrow((_, codec))), 3, false) => {
                self.rank_rows::<LEX, 3>(codec, flat, ranks)
            }
            (Some(Width::Narrow((_, codec))), 3, true) => {
                self.rank_rows::<COLEX, 3>(codec, flat, ranks)
            }
            _ => rank_each(flat.chunks_exact(k), ranks, |item| self.rank(item)),
        }
    }

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        self.lex.sample(rng, moves)
    }

    #[inline(always)]
    fn increments(&self, item: &[usize], stepper: &mut Self::State) -> Increments {
        if self.is_colex {
            Increments { position: 0, steps: self.tree().ceiling(item, 0) - item[0] }
        } else {
            self.lex.increments(item, stepper)
        }
    }

    #[inline(always)]
    fn step_array<const FIRST: bool, const K: usize>(
        &self,
        item: &mut [usize; K],
    ) -> Option<usize> {
        let CombinationTree { n, k } = self.tree();
        if !FIRST {
            successor::next::<GAP, true>(n, item);
        } else if k != K || self.is_colex || self.count().is_zero() {
            return None;
        } else {
            successor::fill_from::<GAP>(item, 0);
        }
        item.last().map(|last| n - 1 - last)
    }

    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &C,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        if !self.is_colex {
            return self.lex.sweep::<FORWARDS, V>(from, visitor);
        }
        if !FORWARDS {
            return sweep_by_steps::<false, _, _>(self, from, visitor);
        }
        let mut item = Vec::new();
        self.seek(from, &mut item);
        self.tree().sweep_colex(&mut item, visitor)
    }
}
