//! The iterator of items as arrays.

use alloc::{boxed::Box, format};

use super::iter::cursor_iterator;
use super::order::Order;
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
    /// The item given last. The cursor's own is already at the end of the run.
    item: [usize; K],
    /// Items already taken from the cursor, each 1 more than the one before in its last element.
    run: usize,
    /// Boxed, so that the fields above can live in registers.
    cursor: Box<Cursor<S>>,
}

impl<S: Space, const K: usize> Arrays<S, K> {
    pub(super) fn new(space: &S) -> Result<Self, Error> {
        let len = super::batch::common_len(space.order())?;
        if len != K {
            return Err(Error::parameters(format!(
                "items of {len} elements do not fit arrays of {K}; use arrays::<{len}>()"
            )));
        }
        Ok(Self { item: [0; K], run: 0, cursor: Box::new(space.cursor()) })
    }

    /// The cursor, with the rest of the run handed back to it.
    #[inline]
    fn cursor(&mut self) -> &mut Cursor<S> {
        let unused = core::mem::take(&mut self.run);
        if unused > 0 {
            self.cursor.window.give_back(unused);
            self.cursor.front.item[K - 1] -= unused;
        }
        &mut self.cursor
    }

    fn into_cursor(mut self) -> Cursor<S> {
        _ = self.cursor();
        *self.cursor
    }

    fn hint(&self) -> (usize, Option<usize>) {
        let (low, high) = self.cursor.size_hint();
        (low.saturating_add(self.run), high.and_then(|high| high.checked_add(self.run)))
    }

    #[inline]
    fn copier(&self) -> impl Fn(&[usize]) -> [usize; K] + use<S, K> {
        |item| core::array::from_fn(|i| item[i])
    }
}

cursor_iterator! {
    [S: Space, const K: usize] Arrays<S, K>, [usize; K],
    #[inline]
    fn next(&mut self) -> Option<[usize; K]> {
        if let (1.., Some(last)) = (self.run, self.item.last_mut()) {
            self.run -= 1;
            *last += 1;
            return Some(self.item);
        }
        let copy = self.copier();
        let cursor = &mut *self.cursor;
        self.item = copy(cursor.next()?);
        self.run = cursor.window.take_run(cursor.order.run(&cursor.front.item));
        if let Some(last) = cursor.front.item.last_mut() {
            *last += self.run;
        }
        Some(self.item)
    }
}
