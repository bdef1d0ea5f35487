//! The ranks of combinations, with or without replacement.
//!
//! Adding i to the i-th element of a non-decreasing sequence makes it strictly increasing and keeps
//! both orders, so both families rank through the combinadic.

use alloc::vec::Vec;

use super::rising::Rising;
use crate::binomial::choose;
use crate::combinadic::{Codec, Colex, Lex};
use crate::count::{Count, Slot};
use crate::error::{Error, checked_sum};
use crate::space::set_len;
use crate::space::tree::{Lexical, Misfit, Rule};

impl<const GAP: usize> Rising<GAP> {
    /// The order of these sequences.
    #[inline]
    pub fn ranked<C: Count>(self) -> Result<Lexical<Self, C>, Error> {
        checked_sum(self.n, (1 - GAP) * self.k.saturating_sub(1))?;
        Lexical::by_formula(self, self.k <= Self::spread(self.n, self.k))
    }

    /// The n of the strictly increasing sequences that `k` of `n` map to.
    #[inline]
    fn spread(n: usize, k: usize) -> usize {
        n + (1 - GAP) * k.saturating_sub(1)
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

impl<const GAP: usize> Rule for Rising<GAP> {
    type Table<W: Count> = Codec<W>;

    #[inline]
    fn table<W: Count>(&self, _: usize) -> Result<(W, Codec<W>), Misfit> {
        let codec = Codec::<W>::new(Self::spread(self.n, self.k), self.k)?;
        Ok((codec.count().clone(), codec))
    }

    fn leaves<W: Count>(&self, _: &Codec<W>, _: &W, lowest: &usize, left: usize) -> W {
        choose(Self::spread(self.n - lowest, left), left).expect("no more than the count")
    }

    #[inline(always)]
    fn rank<W: Count>(&self, codec: &Codec<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        let spread = item.iter().enumerate().map(|(i, e)| e.index().saturating_add((1 - GAP) * i));
        if self.colex { codec.rank::<Colex>(spread) } else { codec.rank::<Lex>(spread) }
    }

    #[inline]
    fn unrank<W: Count>(&self, codec: &Codec<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        self.fill(codec, rank, item);
    }

    #[inline]
    fn fill<W: Count>(&self, codec: &Codec<W>, rank: &W, item: &mut [impl Slot]) -> bool {
        if item.len() != self.k {
            return false;
        }
        if self.colex {
            codec.unrank::<Colex>(rank, item)
        } else {
            codec.unrank::<Lex>(rank, item)
        }
        Self::close_up(item);
        true
    }

    fn unrank_many<W: Count, C: Count>(
        &self,
        codec: &Codec<W>,
        _: &W,
        ranks: &[C],
        flat: &mut [usize],
    ) {
        if self.colex {
            codec.unrank_many::<Colex, C>(ranks, flat);
        } else {
            codec.unrank_many::<Lex, C>(ranks, flat);
        }
        flat.chunks_exact_mut(self.k).for_each(Self::close_up);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        let mut item = super::draws::combination(rng, Self::spread(self.n, self.k), self.k);
        Self::close_up(&mut item);
        Some(item)
    }
}
