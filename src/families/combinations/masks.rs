//! Combinations as bit masks, in the space's own order.
//!
//! Mirroring the n bits turns the lexicographic order into the colexicographic one, reversed.

use super::Combinations;
use crate::bitmask::unranking::{self, LOOKED_UP};
use crate::bitmask::{self, Mask, ranking};
use crate::error::Error;
use crate::families::combinations::CombinationTree;
use crate::num::{Count, Word, check_rank};
use crate::space::{AsRank, HasTree, Order, Space};

/// Testing each bit beats finding each element while there are at most this many for an element,
/// besides those that are looked up.
const MAX_TESTED_PER_ELEMENT: usize = 3;

impl<C: Count> Combinations<C> {
    /// The item at `rank`, as a mask with a bit set for each element.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless `rank` is below the count, and [`Error::Overflow`] if an
    /// element is past the top bit of `M`.
    ///
    /// # Complexity
    ///
    /// No more than an [`unrank`](Space::unrank), with no allocation while the count fits 128 bits.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::Combinations;
    /// let triples = Combinations::<u64>::new(5, 3)?;
    /// assert_eq!(triples.unrank_mask::<u8>(4)?, 0b10101);
    /// assert_eq!(triples.rank_mask(0b10101u8)?, 4);
    /// assert!(triples.rank_mask(0b100101u8).is_err());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn unrank_mask<M: Mask>(&self, rank: impl AsRank<C>) -> Result<M, Error> {
        let CombinationTree { n, k } = self.0.tree();
        let rank = rank.borrow();
        let colex = !self.0.is_lexicographic();
        check_rank(rank, self.0.count())?;
        if n > M::WIDTH.min(64) || n == 0 {
            return self.unrank_wide_mask(rank);
        }
        let mask = if n <= LOOKED_UP + MAX_TESTED_PER_ELEMENT * k.min(n - k) {
            let x = if colex { u64::of(rank) } else { u64::of(self.0.count()) - 1 - u64::of(rank) };
            let mask: u64 = unranking::unrank(n, k, x);
            if colex { mask } else { mask.reverse_bits() >> (64 - n) }
        } else {
            let elements = &mut [0u8; 64][..k];
            self.0.fill(rank, elements);
            elements.iter().fold(0, |mask, &element| mask | 1u64.wrapping_shl(element.into()))
        };
        Ok(M::truncate(mask.into()))
    }

    fn unrank_wide_mask<M: Mask>(&self, rank: &C) -> Result<M, Error> {
        if let Some(elements) = [0usize; 128].get_mut(..self.k())
            && self.0.fill(rank, elements)
        {
            return bitmask::from_elements(elements);
        }
        bitmask::from_elements(&self.unrank(rank)?)
    }

    /// The rank of the item whose elements are the set bits of `mask`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] unless exactly `k` bits are set, all below `n`.
    ///
    /// # Complexity
    ///
    /// For n up to 64, at most a look-up for each element. Past that, a [`rank`](Space::rank).
    ///
    /// # Examples
    ///
    /// ```
    /// let basis = combirank::Combinations::<u64>::colex(12, 6)?;
    /// assert_eq!(basis.rank_mask(0b101_1111u16)?, 1);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn rank_mask(&self, mask: impl Mask) -> Result<C, Error> {
        let CombinationTree { n, k } = self.0.tree();
        let colex = !self.0.is_lexicographic();
        if let (1..=64, Ok(narrow)) = (n, u64::try_from(mask.into()))
            && let Some(x) = ranking::method(k, !colex)(narrow, n, k)
        {
            return Ok(C::from(if colex { x } else { u64::of(self.0.count()) - 1 - x }));
        }
        self.rank_by_elements(mask.into())
    }

    /// For a wide n, and to word the errors.
    #[cold]
    fn rank_by_elements(&self, mask: u128) -> Result<C, Error> {
        let mut elements = [0u8; 128];
        let len = elements
            .iter_mut()
            .zip(bitmask::elements(mask))
            .map(|(slot, bit)| *slot = bit as u8)
            .count();
        self.rank(&elements[..len])
    }
}
