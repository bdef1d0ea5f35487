//! Stepping through rising sequences: each element is below n, and at least `GAP` above the last.
//!
//! With a gap of 1 they are combinations, and with a gap of 0 combinations with replacement.

use core::ops::ControlFlow;

use crate::space::sweep_by_runs;

/// The rising sequences of elements below `n`. Their length is that of the slice at hand.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rising<const GAP: usize> {
    pub n: usize,
}

impl<const GAP: usize> Rising<GAP> {
    /// Makes `elements` the lowest that rise from `start`.
    #[inline]
    pub fn fill(elements: &mut [usize], start: usize) {
        for (i, element) in elements.iter_mut().enumerate() {
            *element = start + GAP * i;
        }
    }

    /// Makes `elements` the highest that stay below `end`.
    #[inline]
    pub fn fill_below(elements: &mut [usize], end: usize) {
        for (i, element) in elements.iter_mut().rev().enumerate() {
            *element = end - 1 - GAP * i;
        }
    }

    /// The highest value at position `i` of `len`.
    #[inline]
    fn highest(self, i: usize, len: usize) -> usize {
        self.n - 1 - GAP * (len - 1 - i)
    }

    /// The last position before the final one that is not at its highest.
    #[inline]
    fn lex_pivot(self, item: &[usize]) -> Option<usize> {
        (0..item.len().saturating_sub(1)).rfind(|&i| item[i] < self.highest(i, item.len()))
    }

    /// Adds 1 at position `i`, and makes the elements after it their lowest.
    #[inline]
    fn raise(item: &mut [usize], i: usize) {
        item[i] += 1;
        // Not `fill`: it is vectorised, which costs more than it saves on a short tail.
        for j in i + 1..item.len() {
            item[j] = item[j - 1] + GAP;
        }
    }

    /// Steps to the lexicographic successor, if there is one.
    #[inline]
    pub fn next_lex(self, item: &mut [usize]) -> bool {
        match item.last_mut() {
            Some(last) if *last + 1 < self.n => {
                *last += 1;
                true
            }
            _ => self.lex_pivot(item).map(|i| Self::raise(item, i)).is_some(),
        }
    }

    /// Steps to the lexicographic predecessor, if there is one.
    #[inline]
    pub fn previous_lex(self, item: &mut [usize]) -> bool {
        let lowest = |i: usize| if i == 0 { 0 } else { item[i - 1] + GAP };
        let Some(i) = (0..item.len()).rfind(|&i| item[i] > lowest(i)) else {
            return false;
        };
        item[i] -= 1;
        Self::fill_below(&mut item[i + 1..], self.n);
        true
    }

    /// Visits up to `len` items in lexicographic order, and says how many visits were left.
    #[inline]
    pub fn sweep_lex<B>(
        self,
        item: &mut [usize],
        len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B, u64> {
        // Each carry knows where the next will be, so none searches. Past the start there is none.
        let mut pivot = self.lex_pivot(item).unwrap_or(usize::MAX);
        let carry = |item: &mut [usize]| {
            let Some(&element) = item.get(pivot) else {
                return false;
            };
            if element + 1 == self.highest(pivot, item.len()) {
                item[pivot] += 1;
                pivot = pivot.wrapping_sub(1);
            } else {
                Self::raise(item, pivot);
                pivot = item.len() - 2;
            }
            true
        };
        sweep_by_runs(item, item.len().wrapping_sub(1), len, visit, |_| self.n, carry)
    }
}
