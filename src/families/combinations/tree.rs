//! The tree of combinations: each element is below n, and at least `GAP` above the one before.
//!
//! With a gap of 1 they are combinations, and with a gap of 0 combinations with replacement.

use core::fmt;
use core::ops::RangeInclusive;

use crate::binomial::choose;
use crate::combinadic::Codec;
use crate::error::{Error, checked_sum};
use crate::num::Count;
use crate::space::Lexicographic;
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

/// The choices of `k` elements below `n`.
#[derive(Clone, Copy)]
pub(crate) struct CombinationTree<const GAP: usize> {
    pub n: usize,
    pub k: usize,
}

impl<const GAP: usize> CombinationTree<GAP> {
    /// The lexicographic order of these items.
    #[inline]
    pub fn ranked<C: Count>(self) -> Result<Lexicographic<Self, C>, Error> {
        checked_sum(self.n, (1 - GAP) * self.k.saturating_sub(1))?;
        Lexicographic::new(self, self.k <= Self::spread(self.n, self.k))
    }

    /// The n of the strictly increasing sequences that `k` of `n` map to.
    #[inline]
    pub fn spread(n: usize, k: usize) -> usize {
        n + (1 - GAP) * k.saturating_sub(1)
    }

    /// The highest value of an element that starts the last `remaining`.
    #[inline]
    pub fn highest(self, remaining: usize) -> usize {
        self.n - 1 - GAP * (remaining - 1)
    }
}

impl<const GAP: usize> Tree for CombinationTree<GAP> {
    /// The lowest element that can follow.
    type Node = usize;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.k, self.n).rising_by(GAP)
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn children(&self, &lowest: &usize, remaining: usize) -> RangeInclusive<usize> {
        lowest..=self.highest(remaining)
    }

    #[inline]
    fn descend(&self, lowest: &mut usize, _: usize, child: usize) {
        *lowest = child + GAP;
    }
}

impl<const GAP: usize> LeafCounts for CombinationTree<GAP> {
    type Table<W: Count> = Codec<W>;

    const SERVES_ONE_ITEM: bool = true;

    #[inline]
    fn table<W: Count>(&self) -> Result<(W, Codec<W>), Misfit> {
        let codec = Codec::<W>::new(Self::spread(self.n, self.k), self.k)?;
        Ok((codec.count().clone(), codec))
    }

    fn leaves<W: Count>(&self, _: &Codec<W>, lowest: &usize, remaining: usize) -> W {
        choose(Self::spread(self.n - lowest, remaining), remaining).expect("no more than the count")
    }
}

impl<const GAP: usize> fmt::Display for CombinationTree<GAP> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rising = if GAP == 0 { "non-decreasing" } else { "strictly increasing" };
        write!(f, "{} {rising} elements below {}", self.k, self.n)
    }
}
