//! The Cartesian product of lists.

use alloc::vec::Vec;
use core::ops::Range;

use super::engine::Loop;
use super::source::Elements;
use crate::families::product;

/// An index into each list: a mixed-radix counter.
#[derive(Clone, Debug)]
pub(super) struct Tuples<S>(pub Vec<S>);

impl<S: Elements> Loop for Tuples<S> {
    type Source = S;
    type Indices = Vec<usize>;

    #[inline]
    fn source(&self, position: usize) -> &S {
        &self.0[position]
    }

    #[inline]
    fn advance(&mut self, indices: &mut Vec<usize>) -> Option<usize> {
        product::next(indices, &self.0, S::size)
    }

    #[inline]
    fn take_last_loop(&self, indices: &mut Vec<usize>) -> Range<usize> {
        let last = indices.len() - 1;
        let radix = self.0[last].size();
        core::mem::replace(&mut indices[last], radix - 1)..radix
    }

    fn later(&self, indices: &Vec<usize>) -> impl Iterator<Item = u128> {
        indices.iter().zip(&self.0).rev().scan(1u128, |leaves, (index, list)| {
            let each = core::mem::replace(leaves, leaves.saturating_mul(list.size() as u128));
            Some(each.saturating_mul((list.size() - 1 - index) as u128))
        })
    }

    fn land(&mut self, indices: &mut Vec<usize>, climbed: usize, mut rank: usize) {
        let position = indices.len() - 1 - climbed;
        for (index, list) in indices.iter_mut().zip(&self.0).rev().take(climbed) {
            *index = rank % list.size();
            rank /= list.size();
        }
        indices[position] += 1 + rank;
    }

    fn move_to_last(&mut self, indices: &mut Vec<usize>) {
        for (index, list) in indices.iter_mut().zip(&self.0) {
            *index = list.size() - 1;
        }
    }
}
