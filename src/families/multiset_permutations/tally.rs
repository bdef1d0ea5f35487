//! Running totals of counts that change: a Fenwick tree.

use alloc::vec::Vec;

/// Entry i − 1 sums the counts below i, back to i with its lowest bit cleared.
pub(super) struct Tally(Vec<usize>);

impl Tally {
    pub fn new(counts: &[usize]) -> Self {
        let mut sums = counts.to_vec();
        for i in 0..sums.len() {
            if let Some(&[own, .., _]) = sums.get(i..=i | (i + 1)) {
                sums[i | (i + 1)] += own;
            }
        }
        Self(sums)
    }

    /// The copies of all the letters below `letter`.
    pub fn below(&self, mut letter: usize) -> usize {
        let mut sum = 0;
        while letter > 0 {
            sum += self.0[letter - 1];
            letter &= letter - 1;
        }
        sum
    }

    pub fn remove(&mut self, letter: usize) {
        self.change(letter, |sum| sum - 1);
    }

    pub fn restore(&mut self, letter: usize) {
        self.change(letter, |sum| sum + 1);
    }

    fn change(&mut self, mut letter: usize, by: impl Fn(usize) -> usize) {
        while let Some(sum) = self.0.get_mut(letter) {
            *sum = by(*sum);
            letter |= letter + 1;
        }
    }

    /// The highest letter whose total [`below`](Self::below) is `within` some bound, which the
    /// total of all the letters is not.
    pub fn search(&self, mut within: impl FnMut(usize) -> bool) -> usize {
        let (mut letter, mut below) = (0, 0);
        for stride in (0..=self.0.len().ilog2()).rev().map(|bit| 1 << bit) {
            if let Some(sum) = self.0.get(letter + stride - 1).filter(|&sum| within(below + sum)) {
                (letter, below) = (letter + stride, below + sum);
            }
        }
        letter
    }
}
