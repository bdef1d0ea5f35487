//! The tree of a multiset's arrangements.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::error::List;
use crate::families::shared::pool::{self, Pool};
use crate::families::shared::rearranging;
use crate::space::Visitor;
use crate::space::tree::{Listing, Path, Tree, list};

/// Words of `k` letters, with letter i at most `counts[i]` times.
#[derive(Clone, Debug)]
pub(crate) struct Letters {
    pub counts: Arc<[usize]>,
    pub k: usize,
    /// Whether every word uses all the letters.
    pub whole: bool,
}

/// What a prefix has left.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Stock {
    pub copies: Vec<usize>,
    /// The letters that have a copy.
    on_offer: Pool,
}

impl Tree for Letters {
    /// Whole words step without it.
    type Node = Stock;
    type Undo = ();

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn universe(&self) -> usize {
        self.counts.len()
    }

    fn expected(&self) -> String {
        format!("{} elements within the counts {}", self.k, List(&self.counts))
    }

    fn root(&self) -> Stock {
        Stock { copies: self.counts.to_vec(), on_offer: Pool::in_stock(&self.counts) }
    }

    #[inline]
    fn enter(&self, stock: &mut Stock, _: usize, letter: usize) {
        stock.copies[letter] -= 1;
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
    }

    #[inline]
    fn leave(&self, stock: &mut Stock, _: &[usize], letter: usize, (): ()) {
        if stock.copies[letter] == 0 {
            stock.on_offer.toggle(letter);
        }
        stock.copies[letter] += 1;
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

    #[inline]
    fn has_child(&self, stock: &Stock, _: usize, letter: usize) -> bool {
        stock.on_offer.contains(letter)
    }

    fn forget(&self, stock: &mut Stock, left: usize) {
        stock.copies.iter_mut().for_each(|copies| *copies = left.min(*copies));
    }

    #[inline]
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

    #[inline]
    fn run(&self, item: &[usize], stock: &mut Stock) -> usize {
        let last = item.last().filter(|_| !self.whole);
        last.and_then(|&last| stock.on_offer.run_from(last)).map_or(0, |run| run.len() - 1)
    }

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
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if left == 1 {
            return Some(pool::list_runs(|from| stock.on_offer.run_from(from), from, listing));
        }
        pool::list_low(&stock.on_offer, |letter| stock.copies[letter], left, from, listing)
    }
}
