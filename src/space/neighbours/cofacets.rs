//! The iterator of an item's cofacets.
//!
//! Within one gap between the item's elements, only the term of the new element changes, and it runs
//! along one column of Pascal's triangle. On the way to the next gap, each element that is passed
//! moves by one position.

use core::fmt;
use core::iter::FusedIterator;

use crate::combinadic::{Polynomial, Terms};
use crate::num::{Count, Element};

/// The iterator that [`Combinations::cofacets`](crate::Combinations::cofacets) makes.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Cofacets<'a, T, C> {
    item: &'a [T],
    terms: Terms<C>,
    len: usize,
    front: End<C>,
    back: End<C>,
}

/// How far one end has come.
#[derive(Clone)]
struct End<C> {
    /// The next value to try. It wraps round below 0.
    value: usize,
    /// The first value past the present gap. Before the first gap, it is `value`.
    stop: usize,
    /// How many of the item's elements are below the gap: the position of the new one.
    position: usize,
    has_started: bool,
    /// The sum of the terms of the item's elements.
    others: C,
    /// The terms of the new element are in this column of the table, or come from this polynomial.
    column: usize,
    polynomial: Polynomial,
}

impl<'a, T: Element, C: Count> Cofacets<'a, T, C> {
    #[inline(always)]
    pub(crate) fn new(item: &'a [T], terms: Terms<C>) -> Self {
        let front = End::new(0, 0);
        let back = End::new(terms.n.wrapping_sub(1), item.len());
        Self { item, len: terms.n - item.len(), terms, front, back }
    }

    #[inline(always)]
    fn next_from<const FORWARDS: bool>(&mut self) -> Option<(usize, C)> {
        if self.terms.has_table() {
            self.next_by::<FORWARDS, true, false>()
        } else if self.terms.has_polynomials() {
            self.next_by::<FORWARDS, false, true>()
        } else {
            self.next_by::<FORWARDS, false, false>()
        }
    }

    #[inline(always)]
    fn next_by<const FORWARDS: bool, const IN_TABLE: bool, const BY_POLYNOMIAL: bool>(
        &mut self,
    ) -> Option<(usize, C)> {
        self.len = self.len.checked_sub(1)?;
        let end = if FORWARDS { &mut self.front } else { &mut self.back };
        if end.value == end.stop {
            seldom();
            end.enter_next_gap::<FORWARDS, IN_TABLE>(self.item, &mut self.terms);
            end.column = self.terms.column(end.position);
            if BY_POLYNOMIAL {
                end.polynomial = self.terms.polynomial(end.position, end.value, FORWARDS);
            }
        }
        let element = end.value;
        end.value = step::<FORWARDS>(element);
        let term = if IN_TABLE {
            self.terms.in_column(end.column, element)
        } else if BY_POLYNOMIAL {
            end.polynomial.next().into()
        } else {
            self.terms.get::<false>(end.position, element)
        };
        Some((element, self.terms.rank(term + &end.others)))
    }
}

/// Tells the compiler to give its registers to the other branch.
#[cold]
fn seldom() {}

#[inline(always)]
fn step<const FORWARDS: bool>(value: usize) -> usize {
    if FORWARDS { value + 1 } else { value.wrapping_sub(1) }
}

impl<C: Count> End<C> {
    #[inline(always)]
    fn new(value: usize, position: usize) -> Self {
        let polynomial = Polynomial::default();
        Self {
            value,
            stop: value,
            position,
            has_started: false,
            others: C::zero(),
            column: 0,
            polynomial,
        }
    }

    /// The index in the item of the element that ends the present gap. It wraps round below 0.
    #[inline(always)]
    fn ahead<const FORWARDS: bool>(&self) -> usize {
        if FORWARDS { self.position } else { self.position.wrapping_sub(1) }
    }

    #[inline(always)]
    fn find_stop<const FORWARDS: bool>(&mut self, item: &[impl Element]) {
        // No value that is tried is `usize::MAX`.
        self.stop =
            item.get(self.ahead::<FORWARDS>()).map_or(usize::MAX, |element| element.index());
    }

    #[inline(always)]
    fn pass<const FORWARDS: bool>(&mut self, item: &[impl Element]) {
        self.value = step::<FORWARDS>(self.value);
        self.position = step::<FORWARDS>(self.position);
        self.find_stop::<FORWARDS>(item);
    }

    /// Passes the elements up to the next value that the item lacks. There is one.
    #[inline(always)]
    fn enter_next_gap<const FORWARDS: bool, const IN_TABLE: bool>(
        &mut self,
        item: &[impl Element],
        terms: &mut Terms<C>,
    ) {
        if self.has_started {
            // Each sum here is part of some cofacet's, so none passes the count.
            let mut gained = C::zero();
            while self.value == self.stop {
                // An element above the new one stands one position later than one below it.
                let index = self.ahead::<FORWARDS>();
                self.others -= terms.get::<IN_TABLE>(index + usize::from(FORWARDS), self.value);
                gained += terms.get::<IN_TABLE>(index + usize::from(!FORWARDS), self.value);
                self.pass::<FORWARDS>(item);
            }
            self.others += gained;
        } else {
            self.has_started = true;
            self.find_stop::<FORWARDS>(item);
            while self.value == self.stop {
                self.pass::<FORWARDS>(item);
            }
            self.others = terms.sum::<IN_TABLE>(item, self.position);
        }
    }
}

impl<T: Element, C: Count> Iterator for Cofacets<'_, T, C> {
    type Item = (usize, C);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, C)> {
        self.next_from::<true>()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }

    fn count(self) -> usize {
        self.len
    }

    fn last(mut self) -> Option<(usize, C)> {
        self.next_back()
    }
}

impl<T: Element, C: Count> DoubleEndedIterator for Cofacets<'_, T, C> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<(usize, C)> {
        self.next_from::<false>()
    }
}

impl<T: Element, C: Count> ExactSizeIterator for Cofacets<'_, T, C> {}

impl<T: Element, C: Count> FusedIterator for Cofacets<'_, T, C> {}

impl<T: Element, C: Count> fmt::Debug for Cofacets<'_, T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cofacets").field("item", &self.item).field("len", &self.len).finish()
    }
}
