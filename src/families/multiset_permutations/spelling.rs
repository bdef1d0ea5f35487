//! A whole word of a multiset, as a path of [`shares`](crate::shares).

use alloc::vec::Vec;

use super::tally::Tally;
use crate::shares::{Block, Path, Search, one_by_one};

/// The letters so far, and what they leave.
pub(super) struct Spelling {
    pub word: Vec<usize>,
    /// For each of those, the copies that were left of the letters below it, and of itself.
    shares: Vec<[u32; 2]>,
    copies: Vec<usize>,
    tally: Tally,
    len: usize,
    count_bits: u64,
}

impl Spelling {
    /// The `counts` add up to `len`.
    pub fn new(counts: &[usize], len: usize, count_bits: u64) -> Self {
        let (word, shares) = (Vec::with_capacity(len), Vec::with_capacity(len));
        Self { word, shares, copies: counts.to_vec(), tally: Tally::new(counts), len, count_bits }
    }

    #[inline]
    pub fn push(&mut self, letter: usize) {
        self.shares.push([self.tally.below(letter) as u32, self.copies[letter] as u32]);
        self.word.push(letter);
        self.copies[letter] -= 1;
        self.tally.remove(letter);
    }

    /// Takes back a wrong guess.
    #[inline]
    fn truncate(&mut self, len: usize) {
        self.shares.truncate(len);
        for letter in self.word.drain(len..) {
            self.copies[letter] += 1;
            self.tally.restore(letter);
        }
    }

    /// The share of the letter that was chosen with these `left`.
    #[inline]
    fn share(&self, left: usize) -> Block<u64> {
        let [start, width] = self.shares[self.len - left].map(u64::from);
        Block { start, width, whole: left as u64 }
    }
}

impl Path for Spelling {
    /// The letters that are left.
    type Place = usize;

    #[inline]
    fn left(left: usize) -> usize {
        left
    }

    #[inline]
    fn back(&self, left: &mut usize) -> Block<u64> {
        *left += 1;
        self.share(*left)
    }
}

impl Search for Spelling {
    fn bits_per_step(&self, _: usize) -> f64 {
        self.count_bits as f64 / self.len as f64
    }

    #[inline]
    fn decide(&mut self, left: &mut usize, scaled: impl Fn(u64) -> u64, exact: bool) -> Block<u64> {
        self.truncate(self.len - *left);
        let take = |left: &mut usize, unit| {
            self.push(self.tally.search(|below| below as u64 <= unit));
            *left -= 1;
            self.share(*left + 1)
        };
        one_by_one(left, scaled, exact, |left| left as u64, take)
    }
}
