//! Short words over many letters, with nodes that hold only the letters that a prefix has used.
//!
//! A diagram copies and hashes a node at every step. With a count for each of thousands of letters,
//! that would be nearly all of its work.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::iter::successors;
use core::ops::RangeInclusive;

use crate::collections::BitSet;
use crate::tree::{Bounds, Merging, Tree};

/// Words of `k` letters below `n`.
#[derive(Clone)]
pub(crate) struct SparseWords {
    n: usize,
    k: usize,
    /// The copies of each letter, and the letters that have any. With none, each has one.
    stock: Option<(Arc<[usize]>, BitSet)>,
}

impl SparseWords {
    #[inline]
    pub fn distinct(n: usize, k: usize) -> Self {
        Self { n, k, stock: None }
    }

    #[inline]
    pub fn within(counts: &Arc<[usize]>, k: usize) -> Self {
        Self { n: counts.len(), k, stock: Some((counts.clone(), BitSet::nonzero(counts))) }
    }

    /// The lowest letter from this one up that had a copy to start with.
    #[inline]
    fn stocked_from(&self, from: usize) -> Option<usize> {
        match &self.stock {
            Some((_, letters)) => letters.lowest_from(from),
            None => (from < self.n).then_some(from),
        }
    }

    #[inline]
    fn copies(&self, letter: usize) -> usize {
        self.stock.as_ref().map_or(1, |(counts, _)| counts[letter])
    }
}

impl Tree for SparseWords {
    /// The letters that were used, in order, each with the copies that it has left.
    type Node = Vec<(usize, usize)>;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.k, self.n)
    }

    #[inline]
    fn root(&self) -> Self::Node {
        Vec::new()
    }

    #[inline]
    fn children(&self, _: &Self::Node, _: usize) -> RangeInclusive<usize> {
        0..=self.n - 1
    }

    #[inline]
    fn child_from(&self, used: &Self::Node, _: usize, element: usize) -> Option<usize> {
        let mut letters =
            successors(self.stocked_from(element), |letter| self.stocked_from(letter + 1));
        letters.find(|&letter| used.binary_search(&(letter, 0)).is_err())
    }

    #[inline]
    fn child_up_to(&self, used: &Self::Node, _: usize, element: usize) -> Option<usize> {
        (0..=element)
            .rfind(|&letter| self.copies(letter) > 0 && used.binary_search(&(letter, 0)).is_err())
    }

    fn descend(&self, used: &mut Self::Node, remaining: usize, letter: usize) {
        match used.binary_search_by_key(&letter, |&(letter, _)| letter) {
            Ok(i) => used[i].1 -= 1,
            Err(i) if self.copies(letter) < remaining => {
                used.insert(i, (letter, self.copies(letter) - 1))
            }
            // It has enough copies to fill the word.
            Err(_) => {}
        }
    }
}

impl Merging for SparseWords {
    /// A letter that can no longer run out is as good as unused.
    #[inline]
    fn canonicalize(&self, used: &mut Self::Node, remaining: usize) -> bool {
        used.retain(|&(_, copies)| copies < remaining);
        false
    }
}

impl fmt::Display for SparseWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} elements below {}", self.k, self.n)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_searches_find_the_letters_that_are_left() {
        let with_counts = SparseWords::within(&[0, 2, 1, 0, 1].into(), 3);
        for (words, left) in [(SparseWords::distinct(5, 3), &[0, 2, 3][..]), (with_counts, &[1, 2])]
        {
            let mut used = words.root();
            words.descend(&mut used, 3, 4);
            words.descend(&mut used, 2, 1);
            for letter in 0..5 {
                let left = left.iter().copied();
                assert_eq!(words.child_from(&used, 1, letter), left.clone().find(|&x| x >= letter));
                assert_eq!(
                    words.child_up_to(&used, 1, letter),
                    left.clone().rfind(|&x| x <= letter)
                );
            }
        }
    }
}
