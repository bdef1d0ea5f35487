//! The iterator of items as arrays.

use alloc::{boxed::Box, format};

use num_traits::ToPrimitive;

use super::iter::cursor_iterator;
use super::order::{Order, increment, last_free};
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

/// A cursor that keeps its item in an array, and counts through its
/// [increments](Order::increments) in registers.
#[derive(Clone, Debug)]
pub(super) struct ArrayCursor<S: Space, const K: usize> {
    /// The item given last, or one increment before the first.
    item: [usize; K],
    increments: usize,
    space: S,
    /// The items after the increments, while the order [steps arrays](Order::step_array) itself.
    later: u64,
    /// What gives them otherwise. It is at the last of the increments, and is boxed so that calls
    /// on it do not force the fields above into memory.
    inner: Option<Box<Cursor<S>>>,
}

impl<S: Space, const K: usize> ArrayCursor<S, K> {
    #[inline(always)]
    pub fn new(space: &S) -> Result<Self, Error> {
        let mut item = [0; K];
        let order = space.order();
        let first = order.count().to_u64().zip(order.step_array::<true, K>(&mut item));
        let (increments, later, inner) = match first {
            Some((count, later_in_run)) => {
                (later_in_run + 1, count - 1 - later_in_run as u64, None)
            }
            None => (0, 0, Some(checked_cursor(space, K)?)),
        };
        Self::take_back(&mut item, 1);
        Ok(Self { item, increments, space: space.clone(), later, inner })
    }

    /// Only runs at the last free position are taken over, so that the index is a constant.
    #[inline]
    fn increment(item: &mut [usize], amount: usize) {
        increment::<S::Order>(item, last_free::<S::Order>(K), amount);
    }

    /// Undoes so many increments. The element may wrap below 0 until the next one.
    #[inline]
    fn take_back(item: &mut [usize], amount: usize) {
        Self::increment(item, amount.wrapping_neg());
    }

    /// Every item leaves by the same way, so the compiler can make two nested loops of a `for`.
    #[inline(always)]
    pub fn next(&mut self) -> Option<&[usize]> {
        while self.increments == 0 {
            self.start_run()?;
        }
        self.increments -= 1;
        Self::increment(&mut self.item, 1);
        Some(&self.item)
    }

    /// Moves to one increment before the next item, if there is one.
    #[inline(always)]
    fn start_run(&mut self) -> Option<()> {
        if self.later > 0 {
            self.increments = self.space.order().step_array::<false, K>(&mut self.item)? + 1;
            self.later -= self.increments as u64;
        } else {
            let inner = self.inner.as_deref_mut()?;
            self.item = to_array(inner.next()?);
            let is_last = inner.run.position == last_free::<S::Order>(K);
            let later_in_run = if is_last { core::mem::take(&mut inner.run.steps) } else { 0 };
            Self::increment(&mut inner.front.item, later_in_run);
            self.increments = later_in_run + 1;
        }
        Self::take_back(&mut self.item, 1);
        Some(())
    }

    /// The inner cursor, with all the items that are left handed to it.
    fn settled(&mut self) -> &mut Cursor<S> {
        let unused = core::mem::take(&mut self.increments);
        let later = core::mem::take(&mut self.later);
        if let Some(inner) = &mut self.inner {
            inner.run.steps += unused;
            Self::take_back(&mut inner.front.item, unused);
        }
        self.inner.get_or_insert_with(|| {
            let end = self.space.count();
            Box::new(Cursor::new(
                &self.space,
                end.clone() - S::Count::from(later + unused as u64)..end,
            ))
        })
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

    #[inline]
    pub fn size_hint(&self) -> (usize, Option<usize>) {
        let later =
            self.inner.as_ref().map_or(self.later.try_into().ok(), |inner| inner.size_hint().1);
        let len = later.and_then(|later| later.checked_add(self.increments));
        (len.unwrap_or(usize::MAX), len)
    }

    #[inline(always)]
    pub fn fold<A>(mut self, mut sum: A, mut combine: impl FnMut(A, &[usize]) -> A) -> A {
        loop {
            for _ in 0..core::mem::take(&mut self.increments) {
                Self::increment(&mut self.item, 1);
                sum = combine(sum, &self.item);
            }
            if self.later == 0 {
                return self
                    .inner
                    .into_iter()
                    .fold(sum, |sum, inner| inner.fold(sum, &mut combine));
            }
            self.start_run();
        }
    }
}

fn checked_cursor<S: Space>(space: &S, k: usize) -> Result<Box<Cursor<S>>, Error> {
    match super::batches::common_len(space.order())? {
        len if len == k => Ok(Box::new(space.cursor())),
        len => Err(Error::parameters(format!(
            "items of {len} elements do not fit arrays of {k}; use arrays::<{len}>()"
        ))),
    }
}
