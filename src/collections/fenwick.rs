//! Prefix sums of counts that change: a Fenwick tree. Each call takes O(log n).

use alloc::vec::Vec;

/// Entry i − 1 sums the counts below i, back to i with its lowest bit cleared. So the counts below
/// 6, which is 110 in binary, are entry 5 (those of 4 and 5) and entry 3 (those of 0 to 3).
///
/// The counts are of an item's elements or of the bits of a set, and add up to less than 2³².
#[derive(Clone, Debug)]
pub(crate) struct FenwickTree(Vec<u32>);

impl FenwickTree {
    pub fn new(counts: impl Iterator<Item = usize>) -> Self {
        let mut sums = Vec::from_iter(counts.map(|count| count as u32));
        // Each entry is complete when its turn comes, and goes into the next that covers it.
        for i in 0..sums.len() {
            let parent = i | (i + 1);
            if parent < sums.len() {
                sums[parent] += sums[i];
            }
        }
        Self(sums)
    }

    /// The sum of the counts below `end`.
    #[inline]
    pub fn below(&self, mut end: usize) -> usize {
        let mut sum = 0;
        while end > 0 {
            sum += self.0[end - 1];
            end &= end - 1;
        }
        sum as usize
    }

    #[inline]
    pub fn add(&mut self, mut i: usize, amount: i32) {
        while let Some(sum) = self.0.get_mut(i) {
            *sum = sum.wrapping_add_signed(amount);
            i |= i + 1;
        }
    }

    /// The highest index, up to the length, whose sum [`below`](Self::below) is `within` a bound.
    #[inline]
    pub fn search(&self, mut within: impl FnMut(usize) -> bool) -> usize {
        let mut index = 0;
        let mut below = 0;
        // The bits of the index are settled from the highest.
        for bit in (0..=self.0.len().ilog2()).rev() {
            let further = index + (1 << bit);
            let Some(&sum) = self.0.get(further - 1) else { continue };
            if within(below + sum as usize) {
                index = further;
                below += sum as usize;
            }
        }
        index
    }
}
