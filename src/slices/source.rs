//! Where a loop takes its elements from.

use alloc::vec::Vec;
use core::ops::Range;

/// What a loop draws from: a slice, which gives references, or the `Vec` of a
/// [`Pool`](super::Pool), which gives clones. Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::slices::{Powerset, Source};
/// use combirank::{Combinatorics, Pooled};
///
/// fn largest<S: Source>(subsets: Powerset<S>) -> Option<Vec<S::Item>> {
///     subsets.last()
/// }
///
/// assert_eq!(largest([1, 2].powerset()), Some(vec![&1, &2]));
/// assert_eq!(largest((1..3).pooled().powerset()), Some(vec![1, 2]));
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Source: Elements<Element = <Self as Source>::Item> {
    /// What an item holds for each element.
    type Item: Clone;
}

pub(crate) trait Elements {
    type Element: Clone;
    /// What is left of a loop over consecutive elements.
    type LastLoop: Clone + ExactSizeIterator;

    fn size(&self) -> usize;

    fn element(&self, index: usize) -> Self::Element;

    fn run(&self, indices: Range<usize>) -> Self::LastLoop;

    fn next_in(&self, run: &mut Self::LastLoop) -> Option<Self::Element>;
}

impl<'a, T> Source for &'a [T] {
    type Item = &'a T;
}

impl<'a, T> Elements for &'a [T] {
    type Element = &'a T;
    type LastLoop = core::slice::Iter<'a, T>;

    #[inline]
    fn size(&self) -> usize {
        self.len()
    }

    #[inline]
    fn element(&self, index: usize) -> &'a T {
        &self[index]
    }

    #[inline]
    fn run(&self, indices: Range<usize>) -> Self::LastLoop {
        self[indices].iter()
    }

    #[inline]
    fn next_in(&self, run: &mut Self::LastLoop) -> Option<&'a T> {
        run.next()
    }
}

impl<T: Clone> Source for Vec<T> {
    type Item = T;
}

impl<T: Clone> Elements for Vec<T> {
    type Element = T;
    type LastLoop = Range<usize>;

    #[inline]
    fn size(&self) -> usize {
        self.len()
    }

    #[inline]
    fn element(&self, index: usize) -> T {
        self[index].clone()
    }

    #[inline]
    fn run(&self, indices: Range<usize>) -> Range<usize> {
        indices
    }

    #[inline]
    fn next_in(&self, run: &mut Range<usize>) -> Option<T> {
        Some(self[run.next()?].clone())
    }
}
