//! A space of indices, seen through the user's own elements.

mod iter;
#[cfg(feature = "rayon")]
mod parallel;
mod seen_as;

use alloc::{format, vec::Vec};
use core::borrow::Borrow;
use core::ops::ControlFlow;

use super::sweep::sweep_all;
use super::{Flow, Order, Shape, Space};
use crate::error::{Error, check_slice_len};
use crate::tree::Visitor;

pub use iter::{OverArrays, OverIter};
#[cfg(feature = "rayon")]
pub use parallel::OverParIter;
pub(crate) use seen_as::seen_as;

/// A [`Space`] whose elements are indices, so that it has [`over`](Space::over).
///
/// Every family is one, except those whose elements are parts or blocks: compositions, partitions
/// and set partitions. So is any space made from such spaces. Name it only in generic code. The
/// trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::Indices;
/// use combirank::{Derangements, Error};
///
/// fn spell(space: &impl Indices, letters: &[char]) -> Result<Vec<String>, Error> {
///     Ok(space.over(letters)?.iter().map(String::from_iter).collect())
/// }
///
/// assert_eq!(spell(&Derangements::<u64>::new(3)?, &['a', 'b', 'c'])?, ["bca", "cab"]);
/// # Ok::<(), combirank::Error>(())
/// ```
pub trait Indices: Space {}

/// A space whose items are references into a slice. Made by [`Space::over`], or by a family's `of`.
///
/// Its methods are those of [`Space`], with `&T` for each index and at the same costs. Cursors,
/// batches and walks work on the indices, through [`space`](Self::space).
///
/// A score gets the thing, and a constraint reads its index. [`sum_by`](crate::constraint::sum_by) adds
/// up your values.
///
/// # Examples
///
/// ```
/// use combirank::Combinations;
///
/// let fruit = ["apple", "fig", "lime", "plum"];
/// let pairs = Combinations::<u64>::of(&fruit, 2)?;
/// assert_eq!(pairs.unrank(3)?, [&"fig", &"lime"]);
/// assert_eq!(pairs.rank(&["fig", "lime"])?, 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
pub struct Over<'a, S, T> {
    space: S,
    things: &'a [T],
}

seen_as!(Over<S: Indices>, OverIter, Vec<&'a T>, |things, item| pick(things, item).collect());

impl<'a, S: Indices, T> Over<'a, S, T> {
    pub(super) fn new(space: &S, things: &'a [T]) -> Result<Self, Error> {
        check_slice_len(things.len(), space.order().shape().bounds().universe)?;
        Ok(Self { space: space.clone(), things })
    }

    /// The slice that the indices point into.
    #[must_use]
    pub fn things(&self) -> &'a [T] {
        self.things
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
        self.space.rank(&self.indices(item)?).map_err(|error| self.in_indices(error))
    }

    /// Says of an `error` from the space that it speaks of indices, where the caller gave things.
    pub(crate) fn in_indices(&self, error: Error) -> Error {
        let len = self.things.len();
        error.explained(format_args!("These numbers are indices into your slice of {len} things"))
    }

    /// As [`Space::contains`]: whether [`rank`](Self::rank) would take `item`.
    #[must_use]
    pub fn contains(&self, item: &[impl Borrow<T>]) -> bool
    where
        T: PartialEq,
    {
        self.indices(item).is_ok_and(|indices| self.space.contains(&indices))
    }

    pub(crate) fn indices(&self, item: &[impl Borrow<T>]) -> Result<Vec<usize>, Error>
    where
        T: PartialEq,
    {
        item.iter().enumerate().map(|(i, thing)| self.index_of(i, thing.borrow())).collect()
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
    pub fn for_each(&self, mut visit: impl FnMut(&[&'a T])) {
        self.try_for_each(|item| {
            visit(item);
            Some(())
        });
    }

    /// As [`Space::try_for_each`].
    #[inline]
    pub fn try_for_each<R: Flow>(&self, mut visit: impl FnMut(&[&'a T]) -> R) -> R {
        let picker = self.picker(|item| visit(item).into_control_flow());
        sweep_all(self.space.order(), picker).break_value().unwrap_or(R::CARRY_ON)
    }

    /// As [`Space::scan`]. `step` gets the thing at each position.
    #[inline(always)]
    pub fn scan<V>(
        &self,
        init: V,
        mut step: impl FnMut(&V, usize, &'a T) -> V,
        mut visit: impl FnMut(&[&'a T], &V),
    ) {
        let picked = core::cell::RefCell::new(self.buffer());
        let step = |value: &V, position: usize, element: usize| {
            picked.borrow_mut()[position] = &self.things[element];
            step(value, position, &self.things[element])
        };
        self.space.scan(init, step, |item, value| visit(&picked.borrow()[..item.len()], value));
    }

    /// Room for the longest item.
    fn buffer(&self) -> Vec<&'a T> {
        let first = self.things.first().filter(|_| !self.is_empty());
        first.map_or(
            Vec::new(),
            |first| alloc::vec![first; self.space.order().shape().bounds().longest],
        )
    }

    #[inline]
    fn picker<B, F: FnMut(&[&'a T]) -> ControlFlow<B>>(&self, visit: F) -> Picker<'a, T, F> {
        Picker { things: self.things, picked: self.buffer(), visit }
    }
}

/// Shows items as things, and picks only those whose index changed.
struct Picker<'a, T, F> {
    things: &'a [T],
    picked: Vec<&'a T>,
    visit: F,
}

impl<'a, T, B, F: FnMut(&[&'a T]) -> ControlFlow<B>> Visitor for Picker<'a, T, F> {
    type Value = ();
    type Break = B;
    const FOLLOWS: bool = true;

    #[inline]
    fn step(&mut self, _: Option<&()>, position: usize, element: usize) {
        self.picked[position] = &self.things[element];
    }

    #[inline]
    fn finish(&mut self, item: &[usize], _: Option<&()>) -> ControlFlow<B> {
        (self.visit)(&self.picked[..item.len()])
    }
}

#[inline]
pub(crate) fn pick<'a, T>(things: &'a [T], item: &[usize]) -> impl Iterator<Item = &'a T> {
    item.iter().map(|&i| &things[i])
}
