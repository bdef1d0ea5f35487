//! A whole word of a multiset, as a model for the [`coder`](crate::arithmetic_coding).

use alloc::vec::Vec;

use crate::arithmetic_coding::{Block, Decoder, Model, one_by_one};
use crate::collections::FenwickTree;

/// The letters so far, and what they leave.
pub(super) struct Spelling {
    pub word: Vec<usize>,
    /// For each of those, the copies that were left of the letters below it, and of itself.
    shares: Vec<[u32; 2]>,
    copies: Vec<usize>,
    sums: FenwickTree,
    len: usize,
    count_bits: u64,
}

impl Spelling {
    /// The `counts` add up to `len`.
    pub fn new(counts: &[usize], len: usize, count_bits: u64) -> Self {
        let word = Vec::with_capacity(len);
        let shares = Vec::with_capacity(len);
        Self {
            word,
            shares,
            copies: counts.to_vec(),
            sums: FenwickTree::new(counts.iter().copied()),
            len,
            count_bits,
        }
    }

    #[inline]
    pub fn push(&mut self, letter: usize) {
        self.shares.push([self.sums.below(letter) as u32, self.copies[letter] as u32]);
        self.word.push(letter);
        self.copies[letter] -= 1;
        self.sums.add(letter, -1);
    }

    /// Takes back a wrong guess.
    fn truncate(&mut self, len: usize) {
        self.shares.truncate(len);
        for letter in self.word.drain(len..) {
            self.copies[letter] += 1;
            self.sums.add(letter, 1);
        }
    }

    /// The share of the letter that was chosen with these `remaining`.
    #[inline]
    fn share(&self, remaining: usize) -> Block<u64> {
        let [start, width] = self.shares[self.len - remaining].map(u64::from);
        Block { start, width, whole: remaining as u64 }
    }
}

impl Model for Spelling {
    /// The letters that are left.
    type Node = usize;

    #[inline]
    fn remaining(remaining: usize) -> usize {
        remaining
    }

    #[inline]
    fn back(&self, remaining: &mut usize) -> Block<u64> {
        *remaining += 1;
        self.share(*remaining)
    }
}

impl Decoder for Spelling {
    #[inline]
    fn bits_per_step(&self, _: usize) -> f64 {
        self.count_bits as f64 / self.len as f64
    }

    fn decide(
        &mut self,
        remaining: &mut usize,
        scaled: impl Fn(u64) -> u64,
        exact: bool,
    ) -> Block<u64> {
        self.truncate(self.len - *remaining);
        let take = |remaining: &mut usize, unit| {
            self.push(self.sums.search(|below| below as u64 <= unit));
            *remaining -= 1;
            self.share(*remaining + 1)
        };
        one_by_one(remaining, scaled, exact, |remaining| remaining as u64, take)
    }
}
