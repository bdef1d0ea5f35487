//! The ranks of combinations, with or without replacement.
//!
//! Adding i to the i-th element of a non-decreasing sequence makes it strictly increasing and keeps
//! both orders, so both families rank through the combinadic: 0 0 2 among 3 of 3 has the rank of
//! 0 1 4 among 3 of 5.

use alloc::vec::Vec;

use super::super::tree::CombinationTree;
use crate::collections::set_len;
use crate::combinadic::{Codec, LEX};
use crate::num::{Count, Slot};
use crate::tree::Ranking;

impl<const GAP: usize> CombinationTree<GAP> {
    #[inline(always)]
    pub fn rank_in<const IS_LEX: bool, W: Count>(
        self,
        codec: &Codec<W>,
        item: &[impl Slot],
    ) -> Option<W> {
        if GAP == 1 {
            // With no positions to count, the iterator is two words, and is passed in registers.
            return codec.rank::<IS_LEX>(item.iter().map(|element| element.index()));
        }
        // An element that wraps ends up below its position, and the codec refuses that.
        codec.rank::<IS_LEX>(item.iter().enumerate().map(|(i, e)| e.index().wrapping_add(i)))
    }

    #[inline(always)]
    pub fn fill_in<const IS_LEX: bool, W: Count>(
        self,
        codec: &Codec<W>,
        rank: &W,
        item: &mut [impl Slot],
    ) -> bool {
        if item.len() != self.k {
            return false;
        }
        codec.unrank::<IS_LEX>(rank, item);
        Self::close_up(item);
        true
    }

    /// Maps a strictly increasing item to this family's. Its elements may have wrapped on the way.
    #[inline]
    pub fn close_up(item: &mut [impl Slot]) {
        if GAP == 0 {
            for (i, element) in item.iter_mut().enumerate() {
                *element = Slot::holding(element.index().wrapping_sub(i));
            }
        }
    }
}

impl<const GAP: usize> Ranking for CombinationTree<GAP> {
    #[inline(always)]
    fn rank<W: Count>(&self, codec: &Codec<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        self.rank_in::<LEX, W>(codec, item)
    }

    #[inline]
    fn unrank<W: Count>(&self, codec: &Codec<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        self.fill(codec, rank, item);
    }

    #[inline(always)]
    fn fill<W: Count>(&self, codec: &Codec<W>, rank: &W, item: &mut [impl Slot]) -> bool {
        self.fill_in::<LEX, W>(codec, rank, item)
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        let mut item =
            crate::families::shared::draws::combination(rng, Self::spread(self.n, self.k), self.k);
        Self::close_up(&mut item);
        Some(item)
    }
}
