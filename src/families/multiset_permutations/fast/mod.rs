//! Faster steps and loops for a multiset's arrangements.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step`, `increments` | `cursor` multiset (4,4,3,2), and 8 letters of a rack of 20 |
//! | `sweep`, `list_low` | `for_each` multiset (4,4,4,3), and 8 letters of a rack of 20 |
//! | `canonicalize`, `compact` | none: they keep a constraint's table and its nodes small |
//! | [`ranking`] | `unrank_into` multiset (6,6,6,6); a round trip in 100000 letters |

mod endings;
mod ranking;
mod spelling;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::{MultisetPermutationTree, Stock};
use crate::families::shared::sparse_words::SparseWords;
use crate::families::shared::{on_offer, rearranging};
use crate::tree::{Lister, Listing, Merging, Stepper, Stepping, Visitor, list};

impl Stepping for MultisetPermutationTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, stock: &mut Stock, _: &[usize], letter: usize) {
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
        stock.copies[letter] += 1;
    }

    #[inline(always)]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        match self.whole {
            true if FORWARDS => rearranging::next(item).unwrap_or(0),
            true => rearranging::previous(item).unwrap_or(0),
            false => stepper.path.step::<FORWARDS>(self, item),
        }
    }

    #[inline]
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
            list::<true, _, V>(self.clone(), item, visitor)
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
    /// A node for each stock of letters that can be left, or else for each set of single letters.
    fn least_entries(&self) -> f64 {
        if self.whole {
            return self.counts.iter().map(|&count| count as f64 + 1.0).product::<f64>() - 1.0;
        }
        let singles = self.counts.iter().filter(|&&count| count == 1).count();
        crate::families::shared::used_sets::entries(singles, 0..self.k, 0)
    }

    #[inline]
    fn canonicalize(&self, stock: &mut Stock, remaining: usize) -> bool {
        for copies in stock.copies.iter_mut() {
            *copies = remaining.min(*copies);
        }
        false
    }

    /// Only a letter with fewer than k copies can run out, and a list takes two words for each.
    #[inline]
    fn compact(&self) -> Option<impl Merging> {
        let scarce = self.counts.iter().filter(|copies| (1..self.k).contains(copies)).count();
        (2 * scarce.min(self.k) < self.counts.len())
            .then(|| SparseWords::within(&self.counts, self.k))
    }
}
