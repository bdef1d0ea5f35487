//! The ranks that an iterator has not yet given, counted in a word.

use core::ops::Range;

use crate::num::Count;

/// A range of ranks that shrinks from both ends with no arithmetic in `C` per item.
///
/// It grants itself up to `u64::MAX` takings at a time, and books them against `ranks` afterwards.
#[derive(Clone)]
pub(super) struct Window<C> {
    /// As they were at the last grant.
    ranks: Range<C>,
    granted: u64,
    unused: u64,
    taken_from_back: u64,
}

impl<C: Count> Window<C> {
    #[inline]
    pub fn new(ranks: Range<C>) -> Self {
        let granted = word_len(&ranks);
        Self { ranks, granted, unused: granted, taken_from_back: 0 }
    }

    /// The ranks that are left.
    #[inline]
    pub fn ranks(&self) -> Range<C> {
        let taken_from_front = self.granted - self.unused - self.taken_from_back;
        let start = C::from(taken_from_front) + &self.ranks.start;
        start..self.ranks.end.clone() - C::from(self.taken_from_back)
    }

    /// Takes the first rank, if any is left.
    #[inline]
    pub fn take_front(&mut self) -> bool {
        if self.unused == 0 && !self.renew() {
            return false;
        }
        self.unused -= 1;
        true
    }

    /// Takes the last rank, if any is left.
    #[inline]
    pub fn take_back(&mut self) -> bool {
        let taken = self.take_front();
        self.taken_from_back += u64::from(taken);
        taken
    }

    /// Takes up to `most` of the first ranks, and says how many.
    #[inline]
    pub fn take_many(&mut self, most: usize) -> usize {
        let taken = self.unused.min(most as u64);
        self.unused -= taken;
        taken as usize
    }

    #[cold]
    fn renew(&mut self) -> bool {
        *self = Self::new(self.ranks());
        self.unused > 0
    }
}

/// The number of `ranks`, or as many as a word can count.
#[inline]
pub(super) fn word_len<C: Count>(ranks: &Range<C>) -> u64 {
    (ranks.end.clone() - &ranks.start).to_u64().unwrap_or(u64::MAX)
}
