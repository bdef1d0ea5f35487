//! The calls on a slice.

use super::iterators::{
    ArrayCombinations, ArrayCombinationsWithReplacement, ArrayPermutations, Combinations,
    CombinationsWithReplacement, DistinctPermutations, MultiProduct, Permutations, Powerset,
};
use super::{anagrams, in_place};

/// The [everyday loops](super) over a slice, and so over an array or a `Vec`. Items hold references
/// to its elements. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::Combinatorics;
///
/// let mut products = Vec::new();
/// for [a, b] in [2, 3, 5].array_combinations() {
///     products.push(a * b);
/// }
/// assert_eq!(products, [6, 10, 15]);
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Combinatorics<T>: AsRef<[T]> + IsSlice<T> {
    /// The ways to choose `K` elements, each as an array, in the slice's order. It never allocates.
    ///
    /// [`Space::arrays`](crate::Space::arrays) gives arrays too, but of any space, and needs its
    /// count to fit a type.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert!([1, 2, 3].array_combinations().eq([[&1, &2], [&1, &3], [&2, &3]]));
    /// ```
    #[doc(alias = "tuple_combinations")]
    #[inline]
    fn array_combinations<const K: usize>(&self) -> ArrayCombinations<&[T], K> {
        ArrayCombinations::new(self.as_ref())
    }

    /// Lends `visit` each way to choose `K` elements, all of them mutable, in the order of
    /// [`array_combinations`](Self::array_combinations). It never allocates.
    ///
    /// An iterator could not do this, since its items may all be kept at once.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// // Each player pays a coin to each later one.
    /// let mut purses = [10, 10, 10];
    /// purses.visit_combinations_mut(|[payer, payee]| {
    ///     *payer -= 1;
    ///     *payee += 1;
    /// });
    /// assert_eq!(purses, [8, 10, 12]);
    /// ```
    #[doc(alias = "iter_combinations_mut", alias = "pairs_mut")]
    #[inline]
    fn visit_combinations_mut<const K: usize>(&mut self, visit: impl FnMut([&mut T; K])) {
        in_place::visit_combinations(self.elements_mut(), visit);
    }

    /// As [`array_combinations`](Self::array_combinations), where an element may repeat.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert!([1, 2].array_combinations_with_replacement().eq([[&1, &1], [&1, &2], [&2, &2]]));
    /// ```
    #[inline]
    fn array_combinations_with_replacement<const K: usize>(
        &self,
    ) -> ArrayCombinationsWithReplacement<&[T], K> {
        ArrayCombinationsWithReplacement::new(self.as_ref())
    }

    /// The ways to put `K` of the elements in a row, each as an array. It never allocates.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert_eq!([1, 2, 3].array_permutations().nth(2), Some([&2, &1]));
    /// ```
    #[inline]
    fn array_permutations<const K: usize>(&self) -> ArrayPermutations<&[T], K> {
        ArrayPermutations::new(self.as_ref())
    }

    /// The ways to choose `k` elements, in the slice's order.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// let deck = Vec::from_iter(0..52);
    /// assert_eq!(deck.combinations(5).nth(1_000_000).unwrap(), [&4, &15, &17, &35, &40]);
    /// ```
    #[inline]
    fn combinations(&self, k: usize) -> Combinations<&[T]> {
        Combinations::new(self.as_ref(), k)
    }

    /// As [`combinations`](Self::combinations), where an element may repeat.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert_eq!([0, 1, 2, 3, 4, 5, 6].combinations_with_replacement(2).count(), 28);
    /// ```
    #[inline]
    fn combinations_with_replacement(&self, k: usize) -> CombinationsWithReplacement<&[T]> {
        CombinationsWithReplacement::new(self.as_ref(), k)
    }

    /// The ways to put `k` of the elements in a row. Equal elements count as different.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// let mut rising = 0;
    /// [3, 1, 2, 4].permutations(3).visit(|row| rising += u32::from(row.is_sorted()));
    /// assert_eq!(rising, 4);
    /// ```
    #[inline]
    fn permutations(&self, k: usize) -> Permutations<&[T]> {
        Permutations::new(self.as_ref(), k)
    }

    /// Each different order of all the elements once, in sorted order. Within an item, equal
    /// elements keep the order that they have in the slice.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert!([2, 1, 2].distinct_permutations().eq([[&1, &2, &2], [&2, &1, &2], [&2, &2, &1]]));
    /// ```
    #[doc(alias = "anagrams")]
    fn distinct_permutations(&self) -> DistinctPermutations<&[T]>
    where
        T: Ord,
    {
        DistinctPermutations::new(self.as_ref(), anagrams::Sorted::new(self.as_ref()))
    }

    /// All the subsets: by size, and then as [`combinations`](Self::combinations).
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// assert!([1, 2].powerset().eq([vec![], vec![&1], vec![&2], vec![&1, &2]]));
    /// ```
    #[inline]
    fn powerset(&self) -> Powerset<&[T]> {
        Powerset::new(self.as_ref())
    }

    /// Of a slice of lists, the ways to take one element from each. The last turns fastest.
    ///
    /// ```
    /// # use combirank::Combinatorics;
    /// let lists = [vec!['a', 'b'], vec!['x']];
    /// assert!(lists.multi_cartesian_product().eq([[&'a', &'x'], [&'b', &'x']]));
    /// ```
    #[inline]
    fn multi_cartesian_product<'a, U>(&'a self) -> MultiProduct<&'a [U]>
    where
        T: AsRef<[U]> + 'a,
    {
        MultiProduct::new(self.as_ref().iter().map(T::as_ref).collect())
    }
}

impl<T> Combinatorics<T> for [T] {}

trait IsSlice<T> {
    fn elements_mut(&mut self) -> &mut [T];
}

impl<T> IsSlice<T> for [T] {
    #[inline]
    fn elements_mut(&mut self) -> &mut [T] {
        self
    }
}
