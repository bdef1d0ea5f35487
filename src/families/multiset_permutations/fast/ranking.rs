//! Ranks a multiset's arrangements.
//!
//! In a whole word each copy is as likely as any other to come next, so a letter's share of a
//! node's leaves is a ratio of words. Partial words have no such ratio, and keep their [`Endings`].
//!
//! Rank 7 among the 12 words of 0, 0, 1 and 2:
//!
//! ```text
//! rank 7 of 12   0 has 2/4 of them: pass 6. 1 has 1/4, which is 3    1
//! rank 1 of 3    0 has 2/3, which is 2                               1 0
//! rank 1 of 2    0 has 1/2: pass 1. 2 has the other                  1 0 2 0
//! ```

use alloc::vec::Vec;

use super::super::tree::MultisetPermutationTree;
use super::endings::Endings;
use super::spelling::Spelling;
use crate::arithmetic_coding;
use crate::collections::{FenwickTree, set_len};
use crate::num::{Count, Slot, Word, cast, dual, least};
use crate::tree::{Ranking, build, is_leaf, rank_from_end};

/// Up to this many letters, trying each beats a search.
const MAX_SCANNED: usize = 16;

impl MultisetPermutationTree {
    /// The count of whole words, if there are few letters and k times it fits a word.
    #[inline]
    fn few(&self, count: &impl Count) -> Option<u64> {
        let fits = |count: &u64| count.checked_mul(self.k as u64).is_some();
        count.to_u64().filter(|count| self.counts.len() <= MAX_SCANNED && fits(count))
    }

    /// [`Ranking::rank`] where there are [few](Self::few).
    fn rank_few(&self, mut leaves: u64, item: &[impl Slot]) -> Option<u64> {
        // For each letter and one more, the copies that are left of all the letters below it.
        let mut below = [0; MAX_SCANNED + 1];
        let mut rank = 0;
        let below = &mut below[..self.counts.len() + 1];
        for i in 0..self.counts.len() {
            below[i + 1] = below[i] + self.counts[i] as u64;
        }
        for (letter, len) in item.iter().zip((1..self.k as u64 + 1).rev()) {
            let &[low, high, ..] = below.get(letter.index()..)? else { return None };
            if low == high {
                return None;
            }
            rank += leaves * low / len;
            leaves = leaves * (high - low) / len;
            for (i, copies) in below.iter_mut().enumerate() {
                *copies -= u64::from(i > letter.index());
            }
        }
        (item.len() == self.k).then_some(rank)
    }

    /// [`Ranking::unrank`] where there are [few](Self::few).
    fn unrank_few(&self, mut leaves: u64, mut rank: u64, item: &mut [usize]) {
        let copies = &mut [0; MAX_SCANNED][..self.counts.len()];
        copies.copy_from_slice(&self.counts);
        for (slot, len) in item.iter_mut().zip((1..self.k as u64 + 1).rev()) {
            // Each letter has `copies · leaves / len`. The division waits until one is chosen.
            let target = rank * len;
            let mut border = 0;
            let mut passed = 0;
            let mut letter = 0;
            for &copies in &copies[..copies.len() - 1] {
                border += copies as u64 * leaves;
                passed = core::hint::select_unpredictable(border <= target, border, passed);
                letter += usize::from(border <= target);
            }
            rank = (target - passed) / len;
            leaves = copies[letter] as u64 * leaves / len;
            copies[letter] -= 1;
            *slot = letter;
        }
    }
}

pub(crate) fn share<W: Count>(leaves: &W, copies: usize, len: usize) -> W {
    leaves.mul_div(copies as u64, len as u64).expect("a share of the leaves")
}

impl Ranking for MultisetPermutationTree {
    /// A partial word counts its endings anew at each position.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let k = self.k as f64;
        if self.whole { 0.0 } else { k * (self.counts.len() as f64 + 64.0 + k * limbs) }
    }

    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        if !self.whole {
            let mut endings = Endings::<W>::new(&self.counts, self.k);
            return rank_from_end(self, count, item, |stock, remaining, letter| {
                let mut later = W::zero();
                endings.choose(&stock.copies, remaining, &mut |from| {
                    later.clone_from(&from[letter + 1]);
                    letter
                });
                later
            });
        }
        if const { W::MOST_BITS > 128 } {
            let mut path = Spelling::new(&self.counts, self.k, count.bit_len());
            let whole = is_leaf(self, item, |_, _, letter| path.push(letter));
            return whole.then(|| cast(arithmetic_coding::rank(&path, 0, self.k, &count.as_big())));
        }
        if let Some(count) = self.few(count) {
            return self.rank_few(count, item).map(W::from);
        }
        let mut rank = W::zero();
        let mut leaves = count.clone();
        let mut sums = FenwickTree::new(self.counts.iter().copied());
        let whole = is_leaf(self, item, |stock, remaining, letter| {
            rank += share(&leaves, sums.below(letter), remaining);
            leaves = share(&leaves, stock.copies[letter], remaining);
            sums.add(letter, -1);
        });
        whole.then_some(rank)
    }

    fn unrank<W: Count>(&self, (): &(), count: &W, rank: &W, item: &mut Vec<usize>) {
        if !self.whole {
            let mut after = dual(count, rank);
            let mut endings = Endings::<W>::new(&self.counts, self.k);
            return build(self, item, |stock, remaining| {
                endings.choose(&stock.copies, remaining, &mut |from| {
                    let letter = least(0, from.len() - 2, |letter| from[letter + 1] <= after);
                    after -= &from[letter + 1];
                    letter
                })
            });
        }
        if const { W::MOST_BITS > 128 } {
            let mut path = Spelling::new(&self.counts, self.k, count.bit_len());
            arithmetic_coding::unrank(&mut path, self.k, &count.as_big(), &rank.as_big());
            return item.clone_from(&path.word);
        }
        if let Some(count) = self.few(count) {
            set_len(item, self.k);
            return self.unrank_few(count, Word::of(rank), item);
        }
        let mut rank = rank.clone();
        let mut leaves = count.clone();
        let mut sums = FenwickTree::new(self.counts.iter().copied());
        build(self, item, |stock, remaining| {
            let mut passed = W::zero();
            let letter = sums.search(|below| {
                let border = share(&leaves, below, remaining);
                let is_passed = border <= rank;
                if is_passed {
                    passed = border;
                }
                is_passed
            });
            rank -= passed;
            leaves = share(&leaves, stock.copies[letter], remaining);
            sums.add(letter, -1);
            letter
        });
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::{draws, sorted_multiset};
        self.whole.then(|| draws::shuffled(rng, &Vec::from_iter(sorted_multiset(&self.counts))))
    }
}
