//! The everyday loops over any iterator.

use alloc::vec::Vec;

use super::anagrams::Sorted;
use super::iterators::{
    ArrayCombinations, ArrayCombinationsWithReplacement, ArrayPermutations, Combinations,
    CombinationsWithReplacement, DistinctPermutations, MultiProduct, Permutations, Powerset,
};
#[cfg(doc)]
use crate::Combinatorics;

/// Brings the [everyday loops](super) to any iterator. The trait is sealed: every iterator has it.
///
/// # Examples
///
/// ```
/// use combirank::Pooled;
///
/// assert!((0..3).pooled().combinations(2).eq([[0, 1], [0, 2], [1, 2]]));
/// assert_eq!("abc".chars().pooled().array_permutations().last(), Some(['c', 'b']));
/// ```
pub trait Pooled: Iterator + Sized {
    /// Collects the elements, once and at once, so the iterator must end.
    #[inline]
    fn pooled(self) -> Pool<Self::Item> {
        Pool(self.collect())
    }
}

impl<I: Iterator> Pooled for I {}

/// The elements of an iterator. Made by [`Pooled::pooled`], where there is an example.
///
/// It has the methods of [`Combinatorics`](super::Combinatorics). Their iterators own the elements,
/// and their items hold clones.
#[derive(Clone, Debug)]
#[must_use = "a pool does nothing until it is made into an iterator"]
pub struct Pool<T>(Vec<T>);

impl<T: Clone> Pool<T> {
    /// As [`Combinatorics::array_combinations`].
    #[inline]
    pub fn array_combinations<const K: usize>(self) -> ArrayCombinations<Vec<T>, K> {
        ArrayCombinations::new(self.0)
    }

    /// As [`Combinatorics::array_combinations_with_replacement`].
    #[inline]
    pub fn array_combinations_with_replacement<const K: usize>(
        self,
    ) -> ArrayCombinationsWithReplacement<Vec<T>, K> {
        ArrayCombinationsWithReplacement::new(self.0)
    }

    /// As [`Combinatorics::array_permutations`].
    #[inline]
    pub fn array_permutations<const K: usize>(self) -> ArrayPermutations<Vec<T>, K> {
        ArrayPermutations::new(self.0)
    }

    /// As [`Combinatorics::combinations`].
    #[inline]
    pub fn combinations(self, k: usize) -> Combinations<Vec<T>> {
        Combinations::new(self.0, k)
    }

    /// As [`Combinatorics::combinations_with_replacement`].
    #[inline]
    pub fn combinations_with_replacement(self, k: usize) -> CombinationsWithReplacement<Vec<T>> {
        CombinationsWithReplacement::new(self.0, k)
    }

    /// As [`Combinatorics::permutations`].
    #[inline]
    pub fn permutations(self, k: usize) -> Permutations<Vec<T>> {
        Permutations::new(self.0, k)
    }

    /// As [`Combinatorics::distinct_permutations`].
    pub fn distinct_permutations(self) -> DistinctPermutations<Vec<T>>
    where
        T: Ord,
    {
        let sorted = Sorted::new(&self.0);
        DistinctPermutations::new(self.0, sorted)
    }

    /// As [`Combinatorics::powerset`].
    #[inline]
    pub fn powerset(self) -> Powerset<Vec<T>> {
        Powerset::new(self.0)
    }
}

impl<T: IntoIterator<Item: Clone>> Pool<T> {
    /// As [`Combinatorics::multi_cartesian_product`], for lists of any kind. Each is collected.
    ///
    /// ```
    /// # use combirank::Pooled;
    /// assert!([0..2, 5..6].into_iter().pooled().multi_cartesian_product().eq([[0, 5], [1, 5]]));
    /// ```
    #[inline]
    pub fn multi_cartesian_product(self) -> MultiProduct<Vec<T::Item>> {
        MultiProduct::new(self.0.into_iter().map(Vec::from_iter).collect())
    }
}
