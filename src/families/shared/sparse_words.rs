//! Short words over many letters, with nodes that hold only the letters that a prefix has used.
//!
//! A diagram copies and hashes a node at every step. With a count for each of thousands of letters,
//! that would be nearly all of its work.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::BitSet;
use crate::tree::{Merging, Tree};

/// Words of `k` letters below `n`.
#[derive(Clone, Debug)]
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

    #[inline]
    fn child_from(&self, used: &Vec<(usize, usize)>, mut from: usize) -> Option<usize> {
        loop {
            let letter = match &self.stock {
                Some((_, letters)) => letters.lowest_from(from)?,
                None => Some(from).filter(|&letter| letter < self.n)?,
            };
            if self.allows(used, 1, letter) {
                return Some(letter);
            }
            from = letter + 1;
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
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n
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

    #[inline]
    fn allows(&self, used: &Self::Node, _: usize, letter: usize) -> bool {
        self.copies(letter) > 0 && used.binary_search(&(letter, 0)).is_err()
    }

    #[inline]
    fn first_child(&self, used: &Self::Node, _: usize) -> usize {
        self.child_from(used, 0).unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, used: &Self::Node, _: usize, letter: usize) -> Option<usize> {
        self.child_from(used, letter + 1)
    }
}

impl Merging for SparseWords {
    /// A letter that can no longer run out is as good as unused.
    #[inline]
    fn canonicalize(&self, used: &mut Self::Node, remaining: usize) {
        used.retain(|&(_, copies)| copies < remaining);
    }
}

impl fmt::Display for SparseWords {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} elements below {}", self.k, self.n)
    }
}
