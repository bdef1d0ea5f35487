//! The tree of a multiset's arrangements.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use crate::collections::BitSet;
use crate::error::List;
use crate::families::shared::rearranging;
use crate::families::shared::{on_offer, sparse_words::SparseWords};
use crate::tree::{Lister, Listing, Merging, Path, Stepping, Tree, Visitor, list};

/// Words of `k` letters, with letter i at most `counts[i]` times.
#[derive(Clone, Debug)]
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
    on_offer: BitSet,
}

impl Tree for MultisetPermutationTree {
    /// Whole words step without it.
    type Node = Stock;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    #[inline]
    fn universe(&self) -> usize {
        self.counts.len()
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
    fn descend(&self, stock: &mut Stock, _: usize, letter: usize) {
        stock.copies[letter] -= 1;
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
    }

    #[inline]
    fn allows(&self, stock: &Stock, _: usize, element: usize) -> bool {
        stock.on_offer.contains(element)
    }

    #[inline]
    fn first_child(&self, stock: &Stock, _: usize) -> usize {
        stock.on_offer.lowest_from(0).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, stock: &Stock, _: usize) -> usize {
        stock.on_offer.highest_below(self.counts.len()).unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, stock: &Stock, _: usize, letter: usize) -> Option<usize> {
        stock.on_offer.lowest_from(letter + 1)
    }

    #[inline]
    fn previous_child(&self, stock: &Stock, _: usize, letter: usize) -> Option<usize> {
        stock.on_offer.highest_below(letter)
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, stock: &mut Stock, _: &[usize], letter: usize) {
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
        stock.copies[letter] += 1;
    }
}

impl Stepping for MultisetPermutationTree {
    #[inline(always)]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        if self.whole {
            rearranging::next(item).unwrap_or(0)
        } else {
            path.step::<true>(self, item)
        }
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        if self.whole {
            rearranging::previous(item).unwrap_or(0)
        } else {
            path.step::<false>(self, item)
        }
    }

    #[inline(always)]
    fn increments(&self, item: &[usize], stock: &mut Stock) -> usize {
        let last = item.last().filter(|_| !self.whole);
        last.and_then(|&last| stock.on_offer.run_from(last)).map_or(0, |run| run.len() - 1)
    }
}

impl Listing for MultisetPermutationTree {
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        if self.whole {
            rearranging::sweep::<false, V>(item, visitor)
        } else {
            list(self.clone(), item, visitor)
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        stock: &Stock,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining == 1 {
            return Some(on_offer::list_runs(|from| stock.on_offer.run_from(from), from, lister));
        }
        on_offer::list_low(&stock.on_offer, |letter| stock.copies[letter], remaining, from, lister)
    }
}

impl Merging for MultisetPermutationTree {
    #[inline]
    fn canonicalize(&self, stock: &mut Stock, remaining: usize) {
        stock.copies.iter_mut().for_each(|copies| *copies = remaining.min(*copies));
    }

    /// Only a letter with fewer than k copies can run out, and a list takes two words for each.
    #[inline]
    fn compact(&self) -> Option<impl Merging> {
        let scarce = self.counts.iter().filter(|copies| (1..self.k).contains(copies)).count();
        (2 * scarce.min(self.k) < self.counts.len())
            .then(|| SparseWords::within(&self.counts, self.k))
    }
}

impl fmt::Display for MultisetPermutationTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} elements within the counts {}", self.k, List(&self.counts))
    }
}
