//! The threaded calls of an [`Over`].

use alloc::vec::Vec;
use core::convert::Infallible;
use core::ops::ControlFlow::{Break, Continue};

use rayon::iter::plumbing::UnindexedConsumer;
use rayon::prelude::*;

use super::{Indices, Over, OverIter};
use crate::space::Cursor;
use crate::space::parallel::{all_pieces, find_first};
use crate::space::sweep::{Total, sweep_range};

impl<'a, S: Indices, T: Sync> Over<'a, S, T> {
    /// As [`Space::par_iter`](crate::Space::par_iter): see [`OverParIter`]. Needs the feature
    /// `rayon`.
    pub fn par_iter(&self) -> OverParIter<'a, S, T> {
        OverParIter(self.clone())
    }

    /// As [`Space::par_for_each`](crate::Space::par_for_each). Needs the feature `rayon`.
    pub fn par_for_each(&self, visit: impl Fn(&[&'a T]) + Sync) {
        self.par_fold(|| (), |(), item| visit(item), |(), ()| ());
    }

    /// As [`Space::par_fold`](crate::Space::par_fold). Needs the feature `rayon`.
    pub fn par_fold<A: Send>(
        &self,
        identity: impl Fn() -> A + Sync,
        add: impl Fn(A, &[&'a T]) -> A + Sync,
        merge: impl Fn(A, A) -> A + Sync,
    ) -> A {
        let fold = |ranks| {
            let mut total = Total::new(identity());
            let add = |item: &[&'a T]| {
                total.update(|sum| add(sum, item));
                Continue::<Infallible>(())
            };
            _ = sweep_range::<true, _, _>(self.space.order(), ranks, &mut self.picker(add));
            total.finish()
        };
        all_pieces(self.space.order()).map(fold).reduce(&identity, &merge)
    }

    /// As [`Space::par_find_first`](crate::Space::par_find_first). Needs the feature `rayon`.
    pub fn par_find_first(&self, wanted: impl Fn(&[&'a T]) -> bool + Sync) -> Option<Vec<&'a T>> {
        let test = |item: &[&'a T]| if wanted(item) { Break(item.to_vec()) } else { Continue(()) };
        find_first(self.space.order(), || self.picker(test))
    }
}

/// A rayon iterator of the items of an [`Over`], each a new `Vec` of references. It is otherwise as
/// [`ParIter`](crate::space::ParIter).
///
/// # Examples
///
/// ```
/// use rayon::prelude::*;
///
/// let words = combirank::Permutations::<u64>::of(&['a', 'b'])?.par_iter();
/// assert_eq!(words.map(String::from_iter).collect::<Vec<_>>(), ["ab", "ba"]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct OverParIter<'a, S, T>(Over<'a, S, T>);

impl<S: Clone, T> Clone for OverParIter<'_, S, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, S: Indices, T: Sync> ParallelIterator for OverParIter<'a, S, T> {
    type Item = Vec<&'a T>;

    fn drive_unindexed<C: UnindexedConsumer<Vec<&'a T>>>(self, consumer: C) -> C::Result {
        let Over { space, things } = self.0;
        let items = |ranks| OverIter::<S, T> { cursor: Cursor::new(&space, ranks), things };
        all_pieces(space.order()).flat_map_iter(items).drive_unindexed(consumer)
    }
}
