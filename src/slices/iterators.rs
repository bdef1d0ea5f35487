//! The public iterators: each is the engine, with one family.

use alloc::{vec, vec::Vec};
use core::iter::FusedIterator;

use super::anagrams::{Anagrams, Sorted};
use super::arrangements::Arrangements;
use super::arrays::Arrays;
use super::choices::{Choices, Subsets};
use super::engine::Engine;
use super::source::Source;
use super::tuples::Tuples;

/// Declares an iterator. One with a `K` gives arrays, and one without gives vectors and has
/// `visit`.
macro_rules! iterator {
    ($name:ident<S, K>, $method:ident, $family:ty) => {
        iterator!(@both $name[const K: usize][K], $method, Arrays<$family, K>, [S::Item; K]);
    };
    ($name:ident<S>, $method:ident, $family:ty) => {
        iterator!(@both $name[][], $method, Engine<$family>, Vec<S::Item>);

        impl<S: Source> $name<S> {
            /// Lends each item that is left to `visit`, in one buffer, with no allocation per item.
            #[inline]
            pub fn visit(self, mut visit: impl FnMut(&[S::Item])) {
                self.0.fold_slices::<true, ()>((), |(), item| visit(item));
            }
        }
    };
    (@both $name:ident[$($declared:tt)*][$($k:tt)*], $method:ident, $inner:ty, $item:ty) => {
        #[doc = concat!("The iterator of [`", stringify!($method), "`](super::Combinatorics::", stringify!($method), ").")]
        /// See there for an example, and [the module](super) for what it can do.
        #[derive(Clone, Debug)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<S: Source, $($declared)*>($inner);

        impl<S: Source, $($declared)*> Iterator for $name<S, $($k)*> {
            type Item = $item;

            #[inline(always)]
            fn next(&mut self) -> Option<$item> {
                self.0.next()
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.0.skip(n);
                self.next()
            }

            fn last(mut self) -> Option<$item> {
                self.0.skip_to_last();
                self.next()
            }

            /// The number of items left. It panics if there are more than `usize::MAX`.
            #[track_caller]
            fn count(self) -> usize {
                $crate::collections::exact_count(self.size_hint())
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }

            #[inline]
            fn fold<A, F: FnMut(A, $item) -> A>(self, init: A, add: F) -> A {
                self.0.fold(init, add)
            }
        }

        impl<S: Source, $($declared)*> FusedIterator for $name<S, $($k)*> {}
    };
}

iterator!(ArrayCombinations<S, K>, array_combinations, Choices<S, [usize; K], 1, true>);
iterator!(
    ArrayCombinationsWithReplacement<S, K>,
    array_combinations_with_replacement,
    Choices<S, [usize; K], 0, true>
);
iterator!(ArrayPermutations<S, K>, array_permutations, Arrangements<S, [usize; K]>);
iterator!(Combinations<S>, combinations, Choices<S, Vec<usize>, 1, false>);
iterator!(
    CombinationsWithReplacement<S>,
    combinations_with_replacement,
    Choices<S, Vec<usize>, 0, false>
);
iterator!(Permutations<S>, permutations, Arrangements<S, Vec<usize>>);
iterator!(DistinctPermutations<S>, distinct_permutations, Anagrams<S>);
iterator!(Powerset<S>, powerset, Subsets<S>);
iterator!(MultiProduct<S>, multi_cartesian_product, Tuples<S>);

/// The first indices: 0, `gap`, 2 · `gap`, ….
///
/// A tiny loop spends much of its time here. `collect` would hide the length from the compiler, and
/// a vector of zeros comes from a slower part of the allocator, so this starts from ones.
#[inline(always)]
fn lowest(len: usize, gap: usize) -> Vec<usize> {
    let mut indices = vec![1; len];
    for (i, index) in indices.iter_mut().enumerate() {
        *index = gap * i;
    }
    indices
}

/// 0, 1, 2, …
const fn rising<const K: usize>() -> [usize; K] {
    let mut indices = [0; K];
    let mut i = 0;
    while i < K {
        indices[i] = i;
        i += 1;
    }
    indices
}

impl<S: Source, const K: usize> ArrayCombinations<S, K> {
    #[inline(always)]
    pub(super) fn new(source: S) -> Self {
        let has_items = K <= source.size();
        Self(Arrays::new(Choices::new(source), const { rising() }, has_items))
    }
}

impl<S: Source, const K: usize> ArrayCombinationsWithReplacement<S, K> {
    #[inline(always)]
    pub(super) fn new(source: S) -> Self {
        let has_items = K == 0 || source.size() > 0;
        Self(Arrays::new(Choices::new(source), [0; K], has_items))
    }
}

impl<S: Source, const K: usize> ArrayPermutations<S, K> {
    #[inline(always)]
    pub(super) fn new(source: S) -> Self {
        let has_items = K <= source.size();
        Self(Arrays::new(Arrangements::new(source, K), const { rising() }, has_items))
    }
}

impl<S: Source> Combinations<S> {
    #[inline]
    pub(super) fn new(source: S, k: usize) -> Self {
        let has_items = k <= source.size();
        let first = lowest(if has_items { k } else { 0 }, 1);
        Self(Engine::new(Choices::new(source), first, has_items))
    }
}

impl<S: Source> CombinationsWithReplacement<S> {
    #[inline]
    pub(super) fn new(source: S, k: usize) -> Self {
        let has_items = k == 0 || source.size() > 0;
        let first = lowest(if has_items { k } else { 0 }, 0);
        Self(Engine::new(Choices::new(source), first, has_items))
    }
}

impl<S: Source> Permutations<S> {
    pub(super) fn new(source: S, k: usize) -> Self {
        let len = match source.size().checked_sub(k) {
            None => 0,
            Some(others) if others <= k => source.size(),
            Some(_) => k,
        };
        Self(Engine::new(Arrangements::new(source, k), lowest(len, 1), k <= len))
    }
}

impl<S: Source> DistinctPermutations<S> {
    pub(super) fn new(source: S, sorted: Sorted) -> Self {
        let first = lowest(source.size(), 1);
        Self(Engine::new(Anagrams { source, sorted }, first, true))
    }
}

impl<S: Source> Powerset<S> {
    #[inline]
    pub(super) fn new(source: S) -> Self {
        Self(Engine::new(Subsets(Choices::new(source)), Vec::new(), true))
    }
}

impl<S: Source> MultiProduct<S> {
    #[inline]
    pub(super) fn new(lists: Vec<S>) -> Self {
        let first = lowest(lists.len(), 0);
        let has_items = lists.iter().all(|list| list.size() > 0);
        Self(Engine::new(Tuples(lists), first, has_items))
    }
}
