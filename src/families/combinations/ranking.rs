//! The ranks of combinations, with or without replacement.
//!
//! Adding i to the i-th element of a non-decreasing sequence makes it strictly increasing and keeps
//! both orders, so both families rank through the combinadic: 0 0 2 among 3 of 3 has the rank of
//! 0 1 4 among 3 of 5.

use alloc::vec::Vec;

use super::tree::CombinationTree;
use crate::binomial::choose;
use crate::collections::set_len;
use crate::combinadic::{Codec, Layout, Lex};
use crate::error::{Error, checked_sum};
use crate::num::{Count, Slot};
use crate::space::Lexicographic;
use crate::tree::{LeafCounts, Misfit, Ranking};

impl<const GAP: usize> CombinationTree<GAP> {
    /// The lexicographic order of these items.
    #[inline]
    pub fn ranked<C: Count>(self) -> Result<Lexicographic<Self, C>, Error> {
        checked_sum(self.n, (1 - GAP) * self.k.saturating_sub(1))?;
        Lexicographic::new(self, self.k <= Self::spread(self.n, self.k))
    }

    /// The n of the strictly increasing sequences that `k` of `n` map to.
    #[inline]
    fn spread(n: usize, k: usize) -> usize {
        n + (1 - GAP) * k.saturating_sub(1)
    }

    #[inline(always)]
    pub(super) fn rank_in<L: Layout, W: Count>(codec: &Codec<W>, item: &[impl Slot]) -> Option<W> {
        // An element that wraps ends up below its position, and the codec refuses that.
        codec.rank::<L>(item.iter().enumerate().map(|(i, e)| e.index().wrapping_add((1 - GAP) * i)))
    }

    #[inline]
    pub(super) fn fill_in<L: Layout, W: Count>(
        codec: &Codec<W>,
        rank: &W,
        item: &mut [impl Slot],
    ) -> bool {
        if item.len() != codec.k() {
            return false;
        }
        codec.unrank::<L>(rank, item);
        Self::close_up(item);
        true
    }

    pub(super) fn unrank_many_in<L: Layout, W: Count, C: Count>(
        codec: &Codec<W>,
        ranks: &[C],
        flat: &mut [usize],
    ) {
        codec.unrank_many::<L, C>(ranks, flat);
        flat.chunks_exact_mut(codec.k()).for_each(Self::close_up);
    }

    /// Maps a strictly increasing item to this family's. Its elements may have wrapped on the way.
    #[inline]
    fn close_up(item: &mut [impl Slot]) {
        if GAP == 0 {
            item.iter_mut()
                .enumerate()
                .for_each(|(i, element)| *element = Slot::holding(element.index().wrapping_sub(i)));
        }
    }
}

impl<const GAP: usize> LeafCounts for CombinationTree<GAP> {
    type Table<W: Count> = Codec<W>;

    #[inline]
    fn table<W: Count>(&self) -> Result<(W, Codec<W>), Misfit> {
        let codec = Codec::<W>::new(Self::spread(self.n, self.k), self.k)?;
        Ok((codec.count().clone(), codec))
    }

    fn leaves<W: Count>(&self, _: &Codec<W>, lowest: &usize, remaining: usize) -> W {
        choose(Self::spread(self.n - lowest, remaining), remaining).expect("no more than the count")
    }
}

impl<const GAP: usize> Ranking for CombinationTree<GAP> {
    #[inline(always)]
    fn rank<W: Count>(&self, codec: &Codec<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        Self::rank_in::<Lex, W>(codec, item)
    }

    #[inline]
    fn unrank<W: Count>(&self, codec: &Codec<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        self.fill(codec, rank, item);
    }

    #[inline]
    fn fill<W: Count>(&self, codec: &Codec<W>, rank: &W, item: &mut [impl Slot]) -> bool {
        Self::fill_in::<Lex, W>(codec, rank, item)
    }

    fn unrank_many<W: Count, C: Count>(
        &self,
        codec: &Codec<W>,
        _: &W,
        ranks: &[C],
        flat: &mut [usize],
    ) {
        Self::unrank_many_in::<Lex, W, C>(codec, ranks, flat);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        let mut item =
            crate::families::shared::draws::combination(rng, Self::spread(self.n, self.k), self.k);
        Self::close_up(&mut item);
        Some(item)
    }
}
