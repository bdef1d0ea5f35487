//! The order behind combinations, with or without replacement.
//!
//! Adding i to the i-th element of a non-decreasing sequence makes it strictly increasing and keeps
//! the order, so both families rank through the combinadic.

use alloc::{format, string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use super::rising::Rising;
use crate::combinadic::{Codec, Lex};
use crate::count::{Count, dual};
use crate::error::{Error, Flaw};
use crate::space::Order;

/// The [`Rising`] sequences of k elements.
#[derive(Clone, Debug)]
pub(crate) struct Selections<C, const GAP: usize> {
    rising: Rising<GAP>,
    codec: Codec<C>,
}

impl<C: Count, const GAP: usize> Selections<C, GAP> {
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        Ok(Self { rising: Rising { n }, codec: Codec::new(n, k)? })
    }

    pub fn n(&self) -> usize {
        self.rising.n
    }

    pub fn k(&self) -> usize {
        self.codec.k()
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
        self.k()..=self.k()
    }

    fn expected(&self) -> String {
        let rising = if GAP == 0 { "non-decreasing" } else { "strictly increasing" };
        format!("{} {rising} elements below {}", self.k(), self.n())
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        if item.len() != self.k() {
            return Err(Flaw::Length);
        }
        crate::combinadic::check(self.n(), item)
    }

    #[inline(always)]
    fn rank(&self, item: &[usize]) -> Option<C> {
        self.codec.rank::<Lex>(item.iter().copied())
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        if item.len() != self.k() {
            item.resize(self.k(), 0);
        }
        self.codec.unrank::<Lex>(rank, item);
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        self.codec.unrank_many::<Lex>(ranks, flat);
    }

    /// The two ends need no tables, so plain iteration builds none.
    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) {
        item.resize(self.k(), 0);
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
        self.rising.next_lex(item);
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, (): &mut ()) {
        self.rising.previous_lex(item);
    }

    #[inline]
    fn run(&self, item: &[usize]) -> usize {
        item.last().map_or(0, |last| self.n() - 1 - last)
    }

    #[inline]
    fn sweep<B>(
        &self,
        item: &mut Vec<usize>,
        (): &mut (),
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.rising.sweep_lex(item, len, visit).map_continue(drop)
    }
}
