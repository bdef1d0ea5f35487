//! A space of indices, seen through the user's own elements.

mod iter;
#[cfg(feature = "rayon")]
mod parallel;

use alloc::{format, vec::Vec};
use core::borrow::Borrow;
use core::ops::{ControlFlow, RangeBounds};

use super::sweep::sweep_all;
use super::{Flow, Order, Reversed, Shuffled, Slice, Space};
use crate::error::{Error, check_slice_len};
use crate::tree::Visitor;

pub use iter::{OverArrays, OverIter};
#[cfg(feature = "rayon")]
pub use parallel::OverParIter;

/// A [`Space`] whose elements are indices, so that it has [`over`](Space::over).
///
/// Every family is one, except those whose elements are parts or blocks: compositions, partitions
/// and set partitions. So is any space made from such spaces. Name it only in generic code. The
/// trait is sealed.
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

/// A space whose items are references into a slice. Made by [`Space::over`], or by a family's `of`.
///
/// Its methods are those of [`Space`], with `&T` for each index and at the same costs. Cursors,
/// batches and walks work on the indices, through [`space`](Self::space).
///
/// A score gets the thing, but a constraint reads its index. So [`sum`](crate::constraint::sum)
/// adds indices, and [`sum_by`](crate::constraint::sum_by) adds your values.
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

    /// The slice that the indices point into.
    #[must_use]
    pub fn things(&self) -> &'a [T] {
        self.things
    }

    /// As [`Space::count`].
    #[must_use]
    pub fn count(&self) -> S::Count {
        self.space.count()
    }

    /// As [`Space::is_empty`].
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.space.is_empty()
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
        self.space.rank(&self.indices(item)?)
    }

    /// As [`Space::contains`]: whether [`rank`](Self::rank) would take `item`.
    #[must_use]
    pub fn contains(&self, item: &[impl Borrow<T>]) -> bool
    where
        T: PartialEq,
    {
        self.indices(item).is_ok_and(|indices| self.space.contains(&indices))
    }

    fn indices(&self, item: &[impl Borrow<T>]) -> Result<Vec<usize>, Error>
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
    #[inline]
    fn buffer(&self) -> Vec<&'a T> {
        let first = self.things.first().filter(|_| !self.is_empty());
        first.map_or(Vec::new(), |first| alloc::vec![first; *self.space.order().lengths().end()])
    }

    #[inline]
    fn picker<B, F: FnMut(&[&'a T]) -> ControlFlow<B>>(&self, visit: F) -> Picker<'a, T, F> {
        Picker { things: self.things, picked: self.buffer(), visit }
    }

    /// As [`Space::range`].
    ///
    /// # Errors
    ///
    /// As [`Space::range`].
    pub fn range(&self, ranks: impl RangeBounds<S::Count>) -> Result<Over<'a, Slice<S>, T>, Error> {
        Ok(Over { space: self.space.range(ranks)?, things: self.things })
    }

    /// As [`Space::shard`].
    ///
    /// # Errors
    ///
    /// As [`Space::shard`].
    pub fn shard(&self, index: usize, parts: usize) -> Result<Over<'a, Slice<S>, T>, Error> {
        Ok(Over { space: self.space.shard(index, parts)?, things: self.things })
    }

    /// As [`Space::reversed`].
    #[must_use]
    pub fn reversed(&self) -> Over<'a, Reversed<S>, T> {
        Over { space: self.space.reversed(), things: self.things }
    }

    /// As [`Space::shuffled`].
    #[must_use]
    pub fn shuffled(&self, seed: u64) -> Over<'a, Shuffled<S>, T> {
        Over { space: self.space.shuffled(seed), things: self.things }
    }

    /// As [`Space::sample`]. Needs the feature `rand`.
    #[cfg(feature = "rand")]
    pub fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Option<Vec<&'a T>> {
        Some(pick(self.things, &self.space.sample(rng)?).collect())
    }

    /// As [`Space::sample_distinct`]. Needs the feature `rand`.
    ///
    /// # Errors
    ///
    /// As [`Space::sample_distinct`].
    #[cfg(feature = "rand")]
    pub fn sample_distinct<R: rand::Rng + ?Sized>(
        &self,
        rng: &mut R,
        amount: usize,
    ) -> Result<Vec<Vec<&'a T>>, Error> {
        let items = self.space.sample_distinct(rng, amount)?.into_iter();
        Ok(items.map(|item| pick(self.things, &item).collect()).collect())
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

    #[inline(always)]
    fn step(&mut self, _: Option<&()>, position: usize, element: usize) {
        self.picked[position] = &self.things[element];
    }

    #[inline(always)]
    fn finish(&mut self, item: &[usize], _: Option<&()>) -> ControlFlow<B> {
        (self.visit)(&self.picked[..item.len()])
    }
}

#[inline]
pub(crate) fn pick<'a, T>(things: &'a [T], item: &[usize]) -> impl Iterator<Item = &'a T> {
    item.iter().map(|&i| &things[i])
}

impl<S: Clone, T> Clone for Over<'_, S, T> {
    fn clone(&self) -> Self {
        Self { space: self.space.clone(), things: self.things }
    }
}
