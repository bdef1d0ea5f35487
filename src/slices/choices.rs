//! Combinations, with or without replacement, and the power set.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

use super::engine::Loop;
use super::source::Elements;
use crate::binomial::lattice_paths;
use crate::combinadic::successor;
use crate::num::least;

/// Indices that are each at least `GAP` above the one before. `UNROLLED` says that they are an
/// array.
#[derive(Clone, Debug)]
pub(super) struct Choices<S, I, const GAP: usize, const UNROLLED: bool>(S, PhantomData<I>);

impl<S: Elements, I, const GAP: usize, const UNROLLED: bool> Choices<S, I, GAP, UNROLLED> {
    #[inline]
    pub fn new(source: S) -> Self {
        Self(source, PhantomData)
    }

    /// The ways to choose `k` from the index `from` up, or `u128::MAX`.
    fn ways(&self, from: usize, k: usize) -> u128 {
        let Some(others) = k.checked_sub(1) else { return 1 };
        let spare = (self.0.size() - from).checked_sub(GAP * others + 1);
        spare.map_or(0, |spare| lattice_paths(spare, k).unwrap_or(u128::MAX))
    }

    /// Makes `tail` the choice at `rank` among those from the index `from` up.
    fn unrank(&self, mut from: usize, mut rank: u128, tail: &mut [usize]) {
        for (k, index) in (1..=tail.len()).rev().zip(tail) {
            // If the first child is passed then it is small, and no later one is larger, so the sum
            // of them all is exact.
            if rank > 0 && self.ways(from + GAP, k - 1) <= rank {
                let all = self.ways(from, k);
                from = least(from, self.0.size(), |i| all - self.ways(i + 1, k) > rank);
                rank -= all - self.ways(from, k);
            }
            *index = from;
            from += GAP;
        }
    }
}

impl<S: Elements, I: AsRef<[usize]> + AsMut<[usize]>, const GAP: usize, const UNROLLED: bool> Loop
    for Choices<S, I, GAP, UNROLLED>
{
    type Source = S;
    type Indices = I;

    #[inline]
    fn source(&self, _: usize) -> &S {
        &self.0
    }

    #[inline(always)]
    fn advance(&mut self, indices: &mut I) -> Option<usize> {
        successor::next::<GAP, UNROLLED>(self.0.size(), indices.as_mut())
    }

    #[inline]
    fn take_last_loop(&self, indices: &mut I) -> Range<usize> {
        let indices = indices.as_mut();
        let n = self.0.size();
        core::mem::replace(&mut indices[indices.len() - 1], n - 1)..n
    }

    fn later(&self, indices: &I) -> impl Iterator<Item = u128> {
        indices.as_ref().iter().rev().zip(1..).map(|(index, k)| self.ways(index + 1, k))
    }

    fn land(&mut self, indices: &mut I, climbed: usize, rank: usize) {
        let position = indices.as_ref().len() - 1 - climbed;
        let tail = &mut indices.as_mut()[position..];
        self.unrank(tail[0] + 1, rank as u128, tail);
    }

    fn move_to_last(&mut self, indices: &mut I) {
        successor::fill_below::<GAP>(indices.as_mut(), self.0.size());
    }
}

/// The choices of each size in turn.
#[derive(Clone, Debug)]
pub(super) struct Subsets<S>(pub Choices<S, Vec<usize>, 1, false>);

impl<S: Elements> Loop for Subsets<S> {
    type Source = S;
    type Indices = Vec<usize>;

    #[inline]
    fn source(&self, _: usize) -> &S {
        &self.0.0
    }

    #[inline]
    fn advance(&mut self, indices: &mut Vec<usize>) -> Option<usize> {
        self.0.advance(indices).or_else(|| {
            (indices.len() < self.0.0.size()).then(|| indices.push(0))?;
            successor::fill_from::<1>(indices, 0);
            Some(0)
        })
    }

    #[inline]
    fn take_last_loop(&self, indices: &mut Vec<usize>) -> Range<usize> {
        self.0.take_last_loop(indices)
    }

    /// Above the first position come the larger sizes, one at a time.
    fn later(&self, indices: &Vec<usize>) -> impl Iterator<Item = u128> {
        let larger = (indices.len()..self.0.0.size()).map(|k| self.0.ways(0, k + 1));
        self.0.later(indices).chain(larger)
    }

    fn land(&mut self, indices: &mut Vec<usize>, climbed: usize, rank: usize) {
        if climbed < indices.len() {
            return self.0.land(indices, climbed, rank);
        }
        indices.resize(climbed + 1, 0);
        self.0.unrank(0, rank as u128, indices);
    }

    fn move_to_last(&mut self, indices: &mut Vec<usize>) {
        *indices = Vec::from_iter(0..self.0.0.size());
    }
}
