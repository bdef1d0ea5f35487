//! Permutations, whole or partial.

use core::marker::PhantomData;
use core::ops::Range;

use super::engine::Family;
use super::source::Elements;
use crate::families::shared::rearranging;
use crate::num::least;

/// `k` different indices. They may be followed by all the others, in order, which makes a step
/// cheaper where those are few.
#[derive(Clone, Debug)]
pub(super) struct Arrangements<S, I> {
    source: S,
    k: usize,
    indices: PhantomData<I>,
}

impl<S: Elements, I> Arrangements<S, I> {
    #[inline(always)]
    pub fn new(source: S, k: usize) -> Self {
        Self { source, k, indices: PhantomData }
    }

    /// The lowest index from `from` up that `prefix` lacks. It tries 64 in each pass over that.
    #[inline(always)]
    fn unused_from(&self, prefix: &[usize], mut from: usize) -> Option<usize> {
        while from < self.source.size() {
            let used = window(prefix, from);
            from = from.saturating_add(used.trailing_ones() as usize);
            if used != u64::MAX {
                return (from < self.source.size()).then_some(from);
            }
        }
        None
    }

    /// Fills `indices` from `start` with the lowest that are unused.
    #[inline(always)]
    fn fill_lowest(&self, indices: &mut [usize], start: usize) {
        let mut from = 0;
        for position in start..indices.len() {
            indices[position] = self.unused_from(&indices[..start], from).unwrap_or_default();
            from = indices[position] + 1;
        }
    }

    /// The items that share a prefix of each length, from the whole item down, or `u128::MAX`.
    fn leaves(&self) -> impl Iterator<Item = u128> + use<S, I> {
        let radices = self.source.size() - self.k..self.source.size();
        radices.scan(1u128, |leaves, radix| {
            Some(core::mem::replace(leaves, leaves.saturating_mul(radix as u128 + 1)))
        })
    }
}

/// A bit for each of the 64 indices from `from` up that `prefix` has.
#[inline(always)]
fn window(prefix: &[usize], from: usize) -> u64 {
    let bit = |index: usize| {
        u64::from(index.wrapping_sub(from) < 64 && index >= from) << (index.wrapping_sub(from) % 64)
    };
    prefix.iter().fold(0, |used, &index| used | bit(index))
}

/// How many of the indices up to `index` are not in `prefix`.
#[inline]
fn unused_up_to(prefix: &[usize], index: usize) -> usize {
    index + 1 - prefix.iter().filter(|&&used| used <= index).count()
}

impl<S: Elements, I: AsRef<[usize]> + AsMut<[usize]>> Family for Arrangements<S, I> {
    type Source = S;
    type Indices = I;

    #[inline(always)]
    fn source(&self, _: usize) -> &S {
        &self.source
    }

    #[inline(always)]
    fn len(&self, _: &I) -> usize {
        self.k
    }

    #[inline(always)]
    fn advance(&mut self, indices: &mut I) -> Option<usize> {
        let indices = indices.as_mut();
        if indices.len() == self.source.size() {
            // With the others reversed, this is the last whole permutation that starts with the
            // item.
            rearranging::reverse(&mut indices[self.k..]);
            return rearranging::next(indices);
        }
        for position in (0..indices.len()).rev() {
            if let Some(index) = self.unused_from(&indices[..position], indices[position] + 1) {
                indices[position] = index;
                self.fill_lowest(indices, position + 1);
                return Some(position);
            }
        }
        None
    }

    #[inline(always)]
    fn take_last_loop(&self, indices: &mut I) -> Range<usize> {
        let (indices, n) = (indices.as_mut(), self.source.size());
        let start = indices[self.k - 1];
        if indices.len() == n {
            return start..start + 1;
        }
        let end =
            indices.iter().fold(n, |end, &used| if used > start { end.min(used) } else { end });
        indices[indices.len() - 1] = end - 1;
        start..end
    }

    fn later(&self, indices: &I) -> impl Iterator<Item = u128> {
        (0..self.k).rev().zip(self.leaves()).map(|(position, leaves)| {
            let (prefix, rest) = indices.as_ref().split_at(position);
            leaves.saturating_mul(
                (self.source.size() - position - unused_up_to(prefix, rest[0])) as u128,
            )
        })
    }

    /// The digits of `rank` count unused indices, as in a Lehmer code.
    fn land(&mut self, indices: &mut I, climbed: usize, rank: usize) {
        let (indices, start, mut rank) = (indices.as_mut(), self.k - 1 - climbed, rank as u128);
        let mut passed = unused_up_to(&indices[..start], indices[start]);
        for position in start..self.k {
            let leaves = self.leaves().nth(self.k - 1 - position).unwrap_or(1);
            let digit = core::mem::take(&mut passed) + (rank / leaves) as usize;
            let has_enough = |index| unused_up_to(&indices[..position], index) > digit;
            (indices[position], rank) = (least(digit, digit + position, has_enough), rank % leaves);
        }
        self.fill_lowest(indices, self.k);
    }

    fn move_to_last(&mut self, indices: &mut I) {
        let (item, others) = indices.as_mut().split_at_mut(self.k);
        item.iter_mut().zip((0..self.source.size()).rev()).for_each(|(index, high)| *index = high);
        others.iter_mut().zip(0..).for_each(|(index, low)| *index = low);
    }
}
