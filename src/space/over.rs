//! A space of indices, seen through the user's own elements.

use alloc::{format, vec::Vec};
use core::borrow::Borrow;

use super::iter::cursor_iterator;
use super::{Cursor, Flow, Order, Space};
use crate::error::{Error, check_slice_len};

/// A [`Space`] whose elements are indices, so that it has [`over`](Space::over).
///
/// Every family is one, with its views, except those whose elements are parts or blocks:
/// compositions, partitions and set partitions. Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::{Derangements, Error, Indices};
///
/// fn spell(space: &impl Indices, letters: &[char]) -> Result<Vec<String>, Error> {
///     Ok(space.over(letters)?.iter().map(String::from_iter).collect())
/// }
///
/// assert_eq!(spell(&Derangements::<u64>::new(3)?, &['a', 'b', 'c'])?, ["bca", "cab"]);
/// # Ok::<(), combirank::Error>(())
/// ```
pub trait Indices: Space {}

/// A space whose items are references into a slice. Made by [`Space::over`].
///
/// Take views first and call `over` last: `space.shard(3, 8)?.over(&deck)?`.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let fruit = ["apple", "fig", "lime", "plum"];
/// let pairs = Combinations::<u64>::new(4, 2)?.over(&fruit)?;
/// assert_eq!(pairs.unrank(3)?, [&"fig", &"lime"]);
/// assert_eq!(pairs.rank(&["fig", "lime"])?, 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
pub struct Over<'a, S, T> {
    space: S,
    things: &'a [T],
}

impl<'a, S: Indices, T> Over<'a, S, T> {
    pub(super) fn new(space: &S, things: &'a [T]) -> Result<Self, Error> {
        check_slice_len(things.len(), space.order().universe())?;
        Ok(Self { space: space.clone(), things })
    }

    /// The space of indices.
    #[must_use]
    pub fn space(&self) -> &S {
        &self.space
    }

    /// As [`Space::count`].
    #[must_use]
    pub fn count(&self) -> S::Count {
        self.space.count()
    }

    /// As [`Space::unrank`].
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless `rank` is below the count.
    pub fn unrank(&self, rank: impl Borrow<S::Count>) -> Result<Vec<&'a T>, Error> {
        Ok(pick(self.things, &self.space.unrank(rank)?).collect())
    }

    /// As [`Space::rank`], for a slice of things or of references to them.
    ///
    /// A reference to an element of the slice stands for its own position, in O(1), unless `T` is
    /// zero-sized. Any other value is looked for by equality, in O(n).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if a value is equal to no thing or to several, or if their indices
    /// are not an item of the space.
    pub fn rank(&self, item: &[impl Borrow<T>]) -> Result<S::Count, Error>
    where
        T: PartialEq,
    {
        let indices = item.iter().enumerate().map(|(i, thing)| self.index_of(i, thing.borrow()));
        self.space.rank(&indices.collect::<Result<Vec<_>, _>>()?)
    }

    /// The index of the `thing` that stands at `position` in an item.
    fn index_of(&self, position: usize, thing: &T) -> Result<usize, Error>
    where
        T: PartialEq,
    {
        // A reference may point into the slice and yet lie across two of its elements.
        let offset = core::ptr::from_ref(thing).addr().wrapping_sub(self.things.as_ptr().addr());
        if offset < size_of_val(self.things) && offset.is_multiple_of(size_of::<T>()) {
            return Ok(offset / size_of::<T>());
        }
        let mut equal = (0..self.things.len()).filter(|&i| self.things[i] == *thing);
        let matches = match (equal.next(), equal.count()) {
            (Some(only), 0) => return Ok(only),
            (first, others) => usize::from(first.is_some()) + others,
        };
        let remedy = if size_of::<T>() == 0 {
            "zero-sized elements share one address, so rank their indices in space() instead"
        } else {
            "give a value that equals exactly one, or a reference to an element of the slice"
        };
        Err(Error::item(format!(
            "the value at position {position} equals {matches} of the slice's elements; {remedy}"
        )))
    }

    /// As [`Space::for_each`], with no allocation per item.
    #[inline]
    pub fn for_each(&self, visit: impl FnMut(&[&'a T])) {
        self.space.for_each(self.through(visit));
    }

    /// As [`Space::try_for_each`].
    #[inline]
    pub fn try_for_each<R: Flow>(&self, visit: impl FnMut(&[&'a T]) -> R) -> R {
        self.space.try_for_each(self.through(visit))
    }

    /// Turns a visitor of things into one of indices.
    #[inline]
    fn through<R>(&self, mut visit: impl FnMut(&[&'a T]) -> R) -> impl FnMut(&[usize]) -> R {
        let (things, mut picked) = (self.things, Vec::new());
        move |item| {
            picked.clear();
            picked.extend(pick(things, item));
            visit(&picked)
        }
    }

    /// As [`Space::iter`].
    pub fn iter(&self) -> OverIter<'a, S, T> {
        OverIter { cursor: self.space.cursor(), things: self.things }
    }
}

#[inline]
fn pick<'a, T>(things: &'a [T], item: &[usize]) -> impl Iterator<Item = &'a T> {
    item.iter().map(|&i| &things[i])
}

impl<S: Clone, T> Clone for Over<'_, S, T> {
    fn clone(&self) -> Self {
        Self { space: self.space.clone(), things: self.things }
    }
}

impl<'a, S: Indices, T> IntoIterator for Over<'a, S, T> {
    type Item = Vec<&'a T>;
    type IntoIter = OverIter<'a, S, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, S: Indices, T> IntoIterator for &Over<'a, S, T> {
    type Item = Vec<&'a T>;
    type IntoIter = OverIter<'a, S, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The items of an [`Over`], each a new `Vec` of references. It jumps and counts as
/// [`Iter`](super::Iter) does.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space};
///
/// let orders = Permutations::<u64>::new(3)?.over(&[10, 20, 30])?;
/// assert_eq!(orders.iter().last(), Some(vec![&30, &20, &10]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverIter<'a, S: Space, T> {
    cursor: Cursor<S>,
    things: &'a [T],
}

impl<S: Space, T> Clone for OverIter<'_, S, T> {
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), things: self.things }
    }
}

impl<'a, S: Space, T> OverIter<'a, S, T> {
    fn copier(&self) -> impl Fn(&[usize]) -> Vec<&'a T> + use<'a, S, T> {
        let things = self.things;
        move |item| pick(things, item).collect()
    }
}

cursor_iterator!(['a, S: Space, T] OverIter<'a, S, T>, Vec<&'a T>);
