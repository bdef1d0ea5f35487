//! Rising sequences: each element is below n, and at least `GAP` above the last.
//!
//! With a gap of 1 they are combinations, and with a gap of 0 combinations with replacement.

use alloc::{format, string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::space::Visitor;
use crate::space::tree::{Listing, Path, Tree, list};

/// The rising sequences of `k` elements below `n`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rising<const GAP: usize> {
    pub n: usize,
    pub k: usize,
    /// Whether they are stepped through and ranked by their last elements first. The tree is the
    /// same, and so are the first item and the last.
    pub colex: bool,
}

impl<const GAP: usize> Rising<GAP> {
    #[inline]
    pub fn lex(n: usize, k: usize) -> Self {
        Self { n, k, colex: false }
    }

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

    /// The highest value of an element that starts the last `left`.
    #[inline]
    fn highest(self, left: usize) -> usize {
        self.n - 1 - GAP * (left - 1)
    }

    /// Steps to the lexicographic successor, if there is one, and returns the first position that
    /// changed.
    #[inline]
    pub fn next_lex(self, item: &mut [usize]) -> Option<usize> {
        let last = item.len().checked_sub(1)?;
        if item[last] + 1 < self.n {
            item[last] += 1;
            return Some(last);
        }
        let pivot = (0..last).rfind(|&i| item[i] < self.highest(item.len() - i))?;
        item[pivot] += 1;
        // Not `fill_from`: it is vectorised, which costs more than it saves on a short tail.
        for i in pivot + 1..item.len() {
            item[i] = item[i - 1] + GAP;
        }
        Some(pivot)
    }

    /// As [`Self::next_lex`], to the predecessor.
    #[inline]
    pub fn previous_lex(self, item: &mut [usize]) -> Option<usize> {
        let lowest = |i: usize| if i == 0 { 0 } else { item[i - 1] + GAP };
        let pivot = (0..item.len()).rfind(|&i| item[i] > lowest(i))?;
        item[pivot] -= 1;
        Self::fill_below(&mut item[pivot + 1..], self.n);
        Some(pivot)
    }

    /// Lists a tail that starts at its highest or just below, in one write an item however long it
    /// is: its elements go up by one in turn, from the last.
    #[inline(always)]
    fn list_crowded<V: Visitor>(
        self,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> ControlFlow<V::Break> {
        let depth = listing.depth(left);
        // A highest child is reached only from the last leaf of its sibling, whose tail it keeps.
        let mut position = depth;
        if from < self.highest(left) {
            Self::fill_from(&mut listing.item[depth..], from);
            listing.show(depth)?;
            position = listing.depth(1);
        }
        for position in (depth..position + 1).rev() {
            listing.item[position] += 1;
            listing.show(position)?;
        }
        ControlFlow::Continue(())
    }
}

impl<const GAP: usize> Tree for Rising<GAP> {
    /// The lowest element that can follow.
    type Node = usize;
    type Undo = ();

    const NESTED_LEVELS: usize = 4;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n
    }

    fn expected(&self) -> String {
        let rising = if GAP == 0 { "non-decreasing" } else { "strictly increasing" };
        format!("{} {rising} elements below {}", self.k, self.n)
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn enter(&self, lowest: &mut usize, _: usize, child: usize) {
        *lowest = child + GAP;
    }

    #[inline]
    fn leave(&self, lowest: &mut usize, prefix: &[usize], _: usize, (): ()) {
        *lowest = prefix.last().map_or(0, |last| last + GAP);
    }

    #[inline]
    fn first_child(&self, &lowest: &usize, _: usize) -> usize {
        lowest
    }

    #[inline]
    fn last_child(&self, _: &usize, left: usize) -> usize {
        self.highest(left)
    }

    fn is_lexicographic(&self) -> bool {
        !self.colex
    }

    fn least_rise(&self) -> Option<usize> {
        Some(GAP)
    }

    #[inline]
    fn forget(&self, lowest: &mut usize, _: usize) {
        *lowest = 0;
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, _: &mut Path<Self>) -> usize {
        if self.colex { self.next_colex(item) } else { self.next_lex(item) }.unwrap_or(0)
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, _: &mut Path<Self>) -> usize {
        if self.colex { Self::previous_colex(item) } else { self.previous_lex(item).unwrap_or(0) }
    }

    #[inline]
    fn run(&self, item: &[usize], _: &mut usize) -> usize {
        item.last().filter(|_| !self.colex).map_or(0, |last| self.n - 1 - last)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        if self.colex { self.sweep_colex(item, visitor) } else { list(*self, item, visitor) }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        node: &usize,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if left > Self::NESTED_LEVELS && from + 1 >= self.highest(left) {
            return Some(self.list_crowded(left, from, listing));
        }
        listing.nested(self, node, left, from)
    }
}
