//! The iterator of items as arrays.

use alloc::{boxed::Box, format};

use super::iter::cursor_iterator;
use super::order::increment;
use super::{Cursor, Space};
use crate::error::Error;

/// The items of a space as `[usize; K]`, with no allocation per item. Made by [`Space::arrays`].
///
/// It jumps and counts as [`Iter`](super::Iter) does.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let pairs = Combinations::<u64>::new(4, 2)?.arrays()?;
/// assert_eq!(pairs.map(|[a, b]| b - a).sum::<usize>(), 10);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Arrays<S: Space, const K: usize> {
    cursor: ArrayCursor<S, K>,
}

impl<S: Space, const K: usize> Arrays<S, K> {
    #[inline]
    pub(super) fn new(space: &S) -> Result<Self, Error> {
        ArrayCursor::new(space).map(|cursor| Self { cursor })
    }

    #[inline]
    fn copier(&self) -> impl Fn(&[usize]) -> [usize; K] + use<S, K> {
        to_array
    }
}

cursor_iterator!([S: Space, const K: usize] Arrays<S, K>, [usize; K]);

#[inline]
fn to_array<const K: usize>(item: &[usize]) -> [usize; K] {
    core::array::from_fn(|i| item[i])
}

/// A cursor that takes all its [increments](super::Order::increments) at once, and counts through them in
/// registers.
#[derive(Clone, Debug)]
pub(super) struct ArrayCursor<S: Space, const K: usize> {
    /// The item given last. The inner cursor's own is already at the last of the increments.
    item: [usize; K],
    increments: usize,
    /// Boxed, so that calls on it do not force the fields above into memory.
    inner: Box<Cursor<S>>,
}

impl<S: Space, const K: usize> ArrayCursor<S, K> {
    #[inline]
    pub fn new(space: &S) -> Result<Self, Error> {
        let len = super::buffers::common_len(space.order())?;
        if len != K {
            return Err(Error::parameters(format!(
                "items of {len} elements do not fit arrays of {K}; use arrays::<{len}>()"
            )));
        }
        Ok(Self { item: [0; K], increments: 0, inner: Box::new(space.cursor()) })
    }

    #[inline]
    pub fn next(&mut self) -> Option<&[usize]> {
        if self.increments > 0 {
            self.increments -= 1;
            increment::<S::Order>(&mut self.item, 1);
            return Some(&self.item);
        }
        let inner = &mut *self.inner;
        self.item = to_array(inner.next()?);
        self.increments = inner.window.take_many(inner.increments);
        inner.increments -= self.increments;
        increment::<S::Order>(&mut inner.front.item, self.increments);
        Some(&self.item)
    }

    /// The inner cursor, with the unused increments handed back to it.
    #[inline]
    fn settled(&mut self) -> &mut Cursor<S> {
        let unused = core::mem::take(&mut self.increments);
        self.inner.window.give_back(unused);
        self.inner.increments += unused;
        increment::<S::Order>(&mut self.inner.front.item, unused.wrapping_neg());
        &mut self.inner
    }

    pub fn nth(&mut self, n: usize) -> Option<&[usize]> {
        self.settled().nth(n)
    }

    #[inline]
    pub fn next_back(&mut self) -> Option<&[usize]> {
        self.settled().next_back()
    }

    pub fn nth_back(&mut self, n: usize) -> Option<&[usize]> {
        self.settled().nth_back(n)
    }

    pub fn size_hint(&self) -> (usize, Option<usize>) {
        let (low, high) = self.inner.size_hint();
        (
            low.saturating_add(self.increments),
            high.and_then(|high| high.checked_add(self.increments)),
        )
    }

    #[inline]
    pub fn fold<A>(mut self, init: A, combine: impl FnMut(A, &[usize]) -> A) -> A {
        _ = self.settled();
        self.inner.fold(init, combine)
    }
}
