//! The iterator of an item's facets.

use core::fmt;
use core::iter::FusedIterator;

use crate::combinadic::Terms;
use crate::num::{Count, Element};

/// The iterator that [`Combinations::facets`](crate::Combinations::facets) makes.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Facets<'a, T, C> {
    item: &'a [T],
    terms: Terms<C>,
    /// The positions still to be left out are from `front` up to `back`, which is not one of them.
    front: usize,
    back: usize,
    /// The sum of the terms of the next facet from the front.
    front_sum: C,
    /// That of the latest facet from the back, once there has been one.
    back_sum: C,
}

impl<'a, T: Element, C: Count> Facets<'a, T, C> {
    /// `front_sum` is that of all of `item` but its first element.
    #[inline(always)]
    pub(crate) fn new(item: &'a [T], terms: Terms<C>, front_sum: C) -> Self {
        Self { item, terms, front: 0, back: item.len(), front_sum, back_sum: C::zero() }
    }

    #[inline(always)]
    fn take_front<const IN_TABLE: bool>(&mut self) -> Option<(usize, C)> {
        let position = self.front;
        let item = &self.item[..self.back];
        let element = item.get(position)?.index();
        let rank = self.terms.rank(self.front_sum.clone());
        self.front += 1;
        if let Some(after) = item.get(self.front) {
            // In the next facet this element returns, to the position of the one after it.
            self.front_sum -= self.terms.get::<IN_TABLE>(position, after.index());
            self.front_sum += self.terms.get::<IN_TABLE>(position, element);
        }
        Some((element, rank))
    }

    #[inline(always)]
    fn take_back<const IN_TABLE: bool>(&mut self) -> Option<(usize, C)> {
        let element = self.item[self.front..self.back].last()?.index();
        self.back -= 1;
        let position = self.back;
        if let Some(after) = self.item.get(position + 1) {
            self.back_sum -= self.terms.get::<IN_TABLE>(position, element);
            self.back_sum += self.terms.get::<IN_TABLE>(position, after.index());
        } else {
            self.back_sum = self.terms.sum::<IN_TABLE>(&self.item[..position], position);
        }
        Some((element, self.terms.rank(self.back_sum.clone())))
    }
}

impl<T: Element, C: Count> Iterator for Facets<'_, T, C> {
    type Item = (usize, C);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, C)> {
        if self.terms.has_table() { self.take_front::<true>() } else { self.take_front::<false>() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.back - self.front;
        (len, Some(len))
    }
}

impl<T: Element, C: Count> DoubleEndedIterator for Facets<'_, T, C> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<(usize, C)> {
        if self.terms.has_table() { self.take_back::<true>() } else { self.take_back::<false>() }
    }
}

impl<T: Element, C: Count> ExactSizeIterator for Facets<'_, T, C> {}

impl<T: Element, C: Count> FusedIterator for Facets<'_, T, C> {}

impl<T: Element, C: Count> fmt::Debug for Facets<'_, T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Facets").field("item", &self.item).field("len", &self.len()).finish()
    }
}
