//! The orders behind combinations, with or without replacement.
//!
//! Adding i to the i-th element of a non-decreasing sequence makes it strictly increasing and keeps
//! both orders, so both families rank through the combinadic.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use super::rising::Rising;
use crate::binomial::choose;
use crate::combinadic::{Codec, Colex, Lex};
use crate::count::{Count, dual};
use crate::error::{Error, Flaw, checked_sum};
use crate::space::tree::{Branching, Tree};
use crate::space::{Order, set_len};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sorting {
    Lex,
    Colex,
}

/// The [`Rising`] sequences, in one of two orders.
#[derive(Clone, Debug)]
pub(crate) struct Selections<C, const GAP: usize> {
    rising: Rising<GAP>,
    sorting: Sorting,
    codec: Codec<C>,
}

impl<C: Count, const GAP: usize> Selections<C, GAP> {
    #[inline]
    pub fn new(n: usize, k: usize, sorting: Sorting) -> Result<Self, Error> {
        let spread = Self::spread(n, k)?;
        Ok(Self { rising: Rising { n, k }, sorting, codec: Codec::new(spread, k)? })
    }

    /// The n of the strictly increasing sequences that `k` of `n` map to.
    fn spread(n: usize, k: usize) -> Result<usize, Error> {
        checked_sum(n, (1 - GAP) * k.saturating_sub(1))
    }

    pub fn n(&self) -> usize {
        self.rising.n
    }

    pub fn k(&self) -> usize {
        self.rising.k
    }

    /// Maps the codec's strictly increasing item to this family's.
    #[inline]
    fn close_up(item: &mut [usize]) {
        if GAP == 0 {
            item.iter_mut().enumerate().for_each(|(i, element)| *element -= i);
        }
    }
}

impl<C: Count, const GAP: usize> Order for Selections<C, GAP> {
    type Count = C;
    type State = ();

    #[inline]
    fn count(&self) -> &C {
        self.codec.count()
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        self.rising.lengths()
    }

    fn expected(&self) -> String {
        self.rising.expected()
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.rising.check_item(item, self.count().is_zero())
    }

    #[inline(always)]
    fn rank(&self, item: &[usize]) -> Option<C> {
        let spread = item.iter().enumerate().map(|(i, e)| e.saturating_add((1 - GAP) * i));
        match self.sorting {
            Sorting::Lex => self.codec.rank::<Lex>(spread),
            Sorting::Colex => self.codec.rank::<Colex>(spread),
        }
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.k());
        match self.sorting {
            Sorting::Lex => self.codec.unrank::<Lex>(rank, item),
            Sorting::Colex => self.codec.unrank::<Colex>(rank, item),
        }
        Self::close_up(item);
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        match self.sorting {
            Sorting::Lex => self.codec.unrank_many::<Lex>(ranks, flat),
            Sorting::Colex => self.codec.unrank_many::<Colex>(ranks, flat),
        }
        flat.chunks_exact_mut(self.k()).for_each(Self::close_up);
    }

    /// The two ends need no tables, so plain iteration builds none.
    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.k());
        if rank.is_zero() {
            Rising::<GAP>::fill(item, 0);
        } else if dual(self.count(), rank).is_zero() {
            Rising::<GAP>::fill_below(item, self.n());
        } else {
            self.unrank(rank, item);
        }
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, (): &mut ()) {
        match self.sorting {
            Sorting::Lex => _ = self.rising.next_lex(item),
            Sorting::Colex => _ = self.rising.next_colex(item, 0),
        }
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, (): &mut ()) {
        match self.sorting {
            Sorting::Lex => _ = self.rising.previous_lex(item),
            Sorting::Colex => Rising::<GAP>::previous_colex(item),
        }
    }

    #[inline]
    fn run(&self, item: &[usize]) -> usize {
        item.last().filter(|_| self.sorting == Sorting::Lex).map_or(0, |last| self.n() - 1 - last)
    }

    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        (): &mut (),
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let flow = match self.sorting {
            Sorting::Lex => self.rising.sweep_lex(item, len, visit),
            Sorting::Colex => self.rising.sweep_colex(item, len, visit),
        };
        flow.map_continue(drop)
    }
}

impl<C: Count, const GAP: usize> Branching for Selections<C, GAP> {
    type Tree = Rising<GAP>;

    fn tree(&self) -> &Rising<GAP> {
        &self.rising
    }

    fn leaves(&self, prefix: &[usize]) -> C {
        let (taken, k) = (prefix.last().map_or(0, |last| last + GAP), self.k() - prefix.len());
        let n = Self::spread(self.n() - taken, k).expect("no more than for the whole space");
        choose(n, k).expect("no more than the count")
    }
}
