//! The tree of a multiset's arrangements: any letter that has a copy left can come next.

pub(super) mod words;

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::BitSet;
use crate::counting::multinomial;
use crate::error::{Error, List, check_item_len};
use crate::num::float::{log2_factorial, log2_multichoose};
use crate::num::{Count, Estimate, float};
use crate::tree::{Bounds, CountOf, LeafCounts, Misfit, Tree};

/// Words of `k` letters, with letter i at most `counts[i]` times.
#[derive(Clone)]
pub(crate) struct MultisetPermutationTree {
    pub counts: Arc<[usize]>,
    pub k: usize,
    /// Whether every word uses all the letters.
    pub whole: bool,
}

/// What a prefix has left.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Stock {
    pub copies: Vec<usize>,
    /// The letters that have a copy.
    pub on_offer: BitSet,
}

impl Tree for MultisetPermutationTree {
    /// Whole words step without it.
    type Node = Stock;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.k, self.counts.len())
    }

    #[inline]
    fn root(&self) -> Stock {
        Stock { copies: self.counts.to_vec(), on_offer: BitSet::nonzero(&self.counts) }
    }

    #[inline]
    fn children(&self, _: &Stock, _: usize) -> RangeInclusive<usize> {
        0..=self.counts.len() - 1
    }

    #[inline]
    fn child_from(&self, stock: &Stock, _: usize, element: usize) -> Option<usize> {
        stock.on_offer.lowest_from(element)
    }

    #[inline]
    fn child_up_to(&self, stock: &Stock, _: usize, element: usize) -> Option<usize> {
        stock.on_offer.highest_below(element + 1)
    }

    #[inline]
    fn descend(&self, stock: &mut Stock, _: usize, letter: usize) {
        stock.copies[letter] -= 1;
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
    }
}

impl LeafCounts for MultisetPermutationTree {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        if self.whole {
            return Ok((multinomial(&self.counts)?, ()));
        }
        Ok((words::count(&self.counts, self.k).ok_or(Misfit::OVERFLOW_WITHIN_LIMITS)?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), stock: &Stock, remaining: usize) -> W {
        if self.whole {
            multinomial(&stock.copies).ok()
        } else {
            words::count(&stock.copies, remaining)
        }
        .expect("no more than the count")
    }
}

impl MultisetPermutationTree {
    /// Refuses partial words that plainly overflow, or would take too long to count.
    pub fn check_work<C: Count>(&self) -> Result<(), Error> {
        check_item_len(self.k)?;
        // The most even choice of letters has the most arrangements, and no choice has more.
        let mut counts = Vec::from_iter(self.counts.iter().copied().filter(|&copies| copies > 0));
        let terms = words::terms(&counts, self.k);
        counts.sort_unstable();
        let taken = counts.iter().enumerate().scan(self.k, |remaining, (i, &copies)| {
            let taken = copies.min(remaining.div_ceil(counts.len() - i));
            *remaining -= taken;
            Some(log2_factorial(taken))
        });
        let low = log2_factorial(self.k) - float::sum(taken);
        let limbs = (low + log2_multichoose(counts.len(), self.k)) / 64.0 + 8.0;
        Estimate { work: terms * limbs * limbs, ..Estimate::bits(low) }.admit::<C>(CountOf(self))
    }
}

impl fmt::Display for MultisetPermutationTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} elements within the counts {}", self.k, List(&self.counts))
    }
}
