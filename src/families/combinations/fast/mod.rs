//! Faster steps and loops for combinations.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step`, `increments` | `cursor` C(52,5) and C(30,24) |
//! | `list_low` | `for_each` C(52,5) and C(28,14) |
//! | `canonicalize` | build 6 of 49 with sum 144 |
//! | [`ranking`] | `unrank_into` and `rank` C(200,10); `sample` C(52,5) |

mod ranking;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::CombinationTree;
use crate::tree::{Lister, Listing, Merging, Stepper, Stepping, Visitor};

impl<const GAP: usize> CombinationTree<GAP> {
    /// Makes `elements` the lowest that rise from `start`.
    #[inline]
    pub fn fill_from(elements: &mut [usize], start: usize) {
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

    /// Steps to the lexicographic successor, if there is one, and returns the first position that
    /// changed. The last element that is not at its highest goes up, and the rest close up behind
    /// it: among 4 of 7, 0 2 5 6 becomes 0 3 4 5.
    ///
    /// For an array, `UNROLLED` makes every index a constant, so that it can stay in registers. The
    /// loops are plain ones, which are fast in a debug build too.
    #[inline(always)]
    pub fn next_lex<const UNROLLED: bool>(n: usize, item: &mut [usize]) -> Option<usize> {
        let k = item.len();
        if k == 0 {
            return None;
        }
        if item[k - 1] < n - 1 {
            item[k - 1] += 1;
            return Some(k - 1);
        }
        let mut pivot = k - 1;
        let mut highest = n - 1;
        let raised = loop {
            if pivot == 0 {
                return None;
            }
            pivot -= 1;
            highest -= GAP;
            if item[pivot] < highest {
                break item[pivot] + 1;
            }
        };
        let mut i = if UNROLLED { 0 } else { pivot };
        while i < k {
            if i >= pivot {
                // Each reads the one before, since a vectorised fill costs more on a short tail.
                item[i] = if i == pivot { raised } else { item[i - 1] + GAP };
            }
            i += 1;
        }
        Some(pivot)
    }

    /// As [`Self::next_lex`], to the predecessor.
    pub fn previous_lex(self, item: &mut [usize]) -> Option<usize> {
        let lowest = |i: usize| if i == 0 { 0 } else { item[i - 1] + GAP };
        let pivot = (0..item.len()).rfind(|&i| item[i] > lowest(i))?;
        item[pivot] -= 1;
        Self::fill_below(&mut item[pivot + 1..], self.n);
        Some(pivot)
    }

    /// Lists a tail that starts at its highest or just below, in one write an item however long it
    /// is: its elements go up by one in turn, from the last. Below 6, the tail 2 3 4 is followed by
    /// 2 3 5, 2 4 5 and 3 4 5.
    #[inline(always)]
    fn list_crowded<V: Visitor>(
        self,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> ControlFlow<V::Break> {
        let depth = lister.depth(remaining);
        // A highest child is reached only from the last leaf of its sibling, whose tail it keeps.
        let mut position = depth;
        if from < self.highest(remaining) {
            Self::fill_from(&mut lister.item[depth..], from);
            lister.show(depth)?;
            position = lister.depth(1);
        }
        for position in (depth..position + 1).rev() {
            lister.item[position] += 1;
            lister.show(position)?;
        }
        ControlFlow::Continue(())
    }
}

impl<const GAP: usize> Stepping for CombinationTree<GAP> {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, lowest: &mut usize, prefix: &[usize], _: usize) {
        *lowest = prefix.last().map_or(0, |last| last + GAP);
    }

    /// The stepper keeps the position that went up last. If that has reached its highest, so has all
    /// after it, and the element before is next. So a step is O(1) even where few are left out.
    #[inline(always)]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        if !FORWARDS {
            return self.previous_lex(item).unwrap_or(0);
        }
        let k = item.len();
        let item = item.as_mut_slice();
        let changed = &mut stepper.pivot;
        let is_highest = |item: &[usize], i: usize| item[i] == self.highest(k - i);
        let mut pivot = if *changed < k && is_highest(item, *changed) { *changed } else { k } - 1;
        while is_highest(item, pivot) {
            pivot -= 1;
        }
        item[pivot] += 1;
        if !is_highest(item, pivot) {
            for i in pivot + 1..k {
                item[i] = item[i - 1] + GAP;
            }
        }
        *changed = pivot;
        pivot
    }

    #[inline]
    fn increments(&self, item: &[usize], _: &mut usize) -> usize {
        item.last().map_or(0, |last| self.n - 1 - last)
    }
}

impl<const GAP: usize> Listing for CombinationTree<GAP> {
    const NESTED_LEVELS: usize = 4;

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        node: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining > Self::NESTED_LEVELS && from + 1 >= self.highest(remaining) {
            return Some(self.list_crowded(remaining, from, lister));
        }
        lister.nested::<true, Self>(self, node, remaining, from)
    }
}

impl<const GAP: usize> Merging for CombinationTree<GAP> {
    #[inline]
    fn canonicalize(&self, lowest: &mut usize, _: usize) -> bool {
        *lowest = 0;
        true
    }
}
