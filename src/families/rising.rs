//! Stepping through rising sequences: each element is below n, and at least `GAP` above the last.
//!
//! With a gap of 1 they are combinations, and with a gap of 0 combinations with replacement.

use alloc::{format, string::String};
use core::ops::{ControlFlow, RangeInclusive};

use crate::space::sweep_by_runs;
use crate::space::tree::Tree;

/// The rising sequences of `k` elements below `n`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rising<const GAP: usize> {
    pub n: usize,
    pub k: usize,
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

    /// The highest value at position `i` that leaves the later elements as they are.
    #[inline]
    pub fn ceiling(self, item: &[usize], i: usize) -> usize {
        item.get(i + 1).map_or(self.n - 1, |next| next - GAP)
    }

    /// Adds 1 at the first position from `start` that has room, makes the elements before it their
    /// lowest, and returns it. There must be one.
    #[inline]
    pub fn next_colex(self, item: &mut [usize], start: usize) -> usize {
        let mut i = start;
        Self::fill(&mut item[..start], 0);
        while item.get(i + 1) == Some(&(item[i] + GAP)) {
            item[i] = GAP * i;
            i += 1;
        }
        item[i] += 1;
        i
    }

    /// Steps to the colexicographic predecessor. There must be one.
    #[inline]
    pub fn previous_colex(item: &mut [usize]) {
        let i = (0..item.len()).take_while(|&i| item[i] == GAP * i).count();
        let end = item[i];
        Self::fill_below(&mut item[..=i], end);
    }

    /// Visits `len` items in colexicographic order.
    #[inline]
    pub fn sweep_colex<B>(
        self,
        item: &mut [usize],
        mut len: u64,
        visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
    ) -> ControlFlow<B, u64> {
        loop {
            len = sweep_by_runs(item, 0, len, visit, |item| self.ceiling(item, 0) + 1, |_| false)?;
            if len == 0 {
                return ControlFlow::Continue(0);
            }
            // Below a carry the elements are at their lowest, so the next carry is one down.
            for pivot in (1..self.next_colex(item, 1)).rev() {
                visit(item)?;
                len -= 1;
                if len == 0 {
                    return ControlFlow::Continue(0);
                }
                item[pivot] += 1;
            }
        }
    }
}

impl<const GAP: usize> Tree for Rising<GAP> {
    type Node = ();

    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn expected(&self) -> String {
        let rising = if GAP == 0 { "non-decreasing" } else { "strictly increasing" };
        format!("{} {rising} elements below {}", self.k, self.n)
    }

    fn root(&self) {}

    #[inline]
    fn first_child(&self, (): &(), prefix: &[usize]) -> Option<usize> {
        (prefix.len() < self.k).then(|| prefix.last().map_or(0, |last| last + GAP))
    }

    #[inline]
    fn last_child(&self, (): &(), prefix: &[usize]) -> usize {
        self.highest(prefix.len(), self.k)
    }
}
