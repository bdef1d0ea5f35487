//! Permutations, whole or partial.

use alloc::vec;
use core::marker::PhantomData;
use core::ops::Range;

use super::engine::Loop;
use super::source::Elements;
use crate::families::shared::rearranging;
use crate::num::least;

/// No jump has more digits than this, since 21! passes `usize`.
const MAX_DIGITS: usize = 21;

/// Up to this many indices are searched again for each place. More are marked once.
const MAX_SEARCHED: usize = 64;

/// `k` different indices. They may be followed by all the others, in order, which makes a step
/// cheaper where those are few.
#[derive(Clone, Debug)]
pub(super) struct Arrangements<S, I> {
    source: S,
    k: usize,
    indices: PhantomData<I>,
}

impl<S: Elements, I> Arrangements<S, I> {
    #[inline]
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

    /// As [`Self::fill_lowest`], in one pass where they are many. The lowest are all below the
    /// length of `indices`.
    fn fill_many(&self, indices: &mut [usize], start: usize) {
        if indices.len() <= MAX_SEARCHED || start == indices.len() {
            return self.fill_lowest(indices, start);
        }
        let (prefix, rest) = indices.split_at_mut(start);
        let mut used = vec![false; prefix.len() + rest.len()];
        for &index in prefix.iter() {
            if let Some(is_used) = used.get_mut(index) {
                *is_used = true;
            }
        }
        let unused = (0..used.len()).filter(|&index| !used[index]);
        for (slot, index) in rest.iter_mut().zip(unused) {
            *slot = index;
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
#[inline]
fn window(prefix: &[usize], from: usize) -> u64 {
    let mut used = 0;
    for &index in prefix {
        let distance = index.wrapping_sub(from);
        let is_within = index >= from && distance < 64;
        used |= u64::from(is_within) << (distance % 64);
    }
    used
}

/// How many of the indices up to `index` are not in `prefix`.
#[inline]
fn unused_up_to(prefix: &[usize], index: usize) -> usize {
    index + 1 - prefix.iter().filter(|&&used| used <= index).count()
}

/// The index that `prefix` lacks, and that has `digit` such indices below it.
fn nth_unused(prefix: &[usize], digit: usize) -> usize {
    let highest = digit + prefix.len();
    if prefix.len() <= MAX_SEARCHED {
        return least(digit, highest, |index| unused_up_to(prefix, index) > digit);
    }
    let mut used = vec![false; prefix.len()];
    for index in prefix.iter().filter(|&&index| (digit..highest).contains(&index)) {
        used[index - digit] = true;
    }
    // Each used index below `digit` moves the answer up by one unused place.
    let moved = prefix.iter().filter(|&&index| index < digit).count();
    (digit..highest).filter(|index| !used[index - digit]).nth(moved).unwrap_or(highest)
}

impl<S: Elements, I: AsRef<[usize]> + AsMut<[usize]>> Loop for Arrangements<S, I> {
    type Source = S;
    type Indices = I;

    #[inline]
    fn source(&self, _: usize) -> &S {
        &self.source
    }

    #[inline]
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
        let indices = indices.as_mut();
        let n = self.source.size();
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
        let item = &indices.as_ref()[..self.k];
        let mut after = None;
        (0..self.k).rev().zip(self.leaves()).map(move |(position, leaves)| {
            // An index above one that has no later sibling has none either, which saves a pass.
            let siblings = match after {
                Some((index, 0)) if item[position] > index => 0,
                _ => {
                    self.source.size() - position - unused_up_to(&item[..position], item[position])
                }
            };
            after = Some((item[position], siblings));
            leaves.saturating_mul(siblings as u128)
        })
    }

    /// The digits of `rank` count unused indices, as in a Lehmer code. Past the first position, all
    /// but the last few are 0.
    fn land(&mut self, indices: &mut I, climbed: usize, rank: usize) {
        let indices = indices.as_mut();
        let start = self.k - 1 - climbed;
        let mut rank = rank as u128;
        let mut passed = unused_up_to(&indices[..start], indices[start]);
        let last_few = self.k.saturating_sub(MAX_DIGITS).max(start + 1);
        for position in [start].into_iter().chain(last_few..self.k) {
            let leaves = self.leaves().nth((self.k - 1 - position).min(MAX_DIGITS)).unwrap_or(1);
            let digit = core::mem::take(&mut passed) + (rank / leaves) as usize;
            indices[position] = nth_unused(&indices[..position], digit);
            rank %= leaves;
            if position == start {
                self.fill_many(&mut indices[..last_few], start + 1);
            }
        }
        self.fill_many(indices, self.k);
    }

    fn move_to_last(&mut self, indices: &mut I) {
        let (item, others) = indices.as_mut().split_at_mut(self.k);
        for (index, high) in item.iter_mut().zip((0..self.source.size()).rev()) {
            *index = high;
        }
        for (index, low) in others.iter_mut().zip(0..) {
            *index = low;
        }
    }
}
