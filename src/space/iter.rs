//! The iterator of owned items.

use alloc::vec::Vec;

use super::{Cursor, Space};

/// Implements the iterator traits for a struct that has a [`Cursor`] as its field `cursor`, and a
/// method `copier` that gives the function to copy an item out.
macro_rules! cursor_iterator {
    ([$($generics:tt)*] $type:ty, $item:ty) => {
        impl<$($generics)*> Iterator for $type {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                let copy = self.copier();
                self.cursor.next().map(copy)
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                let copy = self.copier();
                self.cursor.nth(n).map(copy)
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }

            /// The number of items left. It panics if there are more than `usize::MAX`.
            #[track_caller]
            fn count(self) -> usize {
                $crate::collections::exact_count(self.size_hint())
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.cursor.size_hint()
            }

            #[inline]
            fn fold<A, F: FnMut(A, $item) -> A>(self, init: A, mut fold: F) -> A {
                let copy = self.copier();
                self.cursor.fold(init, |sum, item| fold(sum, copy(item)))
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $type {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                let copy = self.copier();
                self.cursor.next_back().map(copy)
            }

            fn nth_back(&mut self, n: usize) -> Option<$item> {
                let copy = self.copier();
                self.cursor.nth_back(n).map(copy)
            }
        }

        impl<$($generics)*> core::iter::FusedIterator for $type {}
    };
}

pub(crate) use cursor_iterator;

/// The items of a space, each in a new `Vec`. Made by [`Space::iter`].
///
/// It is double-ended. `nth`, `skip`, `last` and `count` jump, and do not enumerate. With more than
/// `usize::MAX` items left, `size_hint` is `(usize::MAX, None)` and `count` panics.
///
/// A jump chooses between stepping and unranking, by an estimate that favours unranking. So in a
/// very large space, one of middling length may take some tens of times as long as its steps would.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let mut items = Combinations::<u64>::new(200, 10)?.iter();
/// assert_eq!(items.nth(999_999_999_999).unwrap(), [0, 1, 2, 20, 50, 95, 111, 145, 161, 168]);
/// assert_eq!(items.last().unwrap(), Vec::from_iter(190..200));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<S: Space> {
    pub(super) cursor: Cursor<S>,
}

impl<S: Space> Iter<S> {
    fn copier(&self) -> impl Fn(&[usize]) -> Vec<usize> + use<S> {
        <[usize]>::to_vec
    }
}

cursor_iterator!([S: Space] Iter<S>, Vec<usize>);
