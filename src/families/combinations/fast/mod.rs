//! Faster steps and loops for combinations.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step`, `increments` | `cursor` C(52,5) and C(30,24) |
//! | `list_low` | `for_each` C(52,5) and C(28,14) |
//! | `canonicalize` | build 6 of 49 with sum 144 |
//! | `as_plain` | the lowest 1000 of C(10⁴,20); `weighted` 50 of 1000 |
//! | [`ranking`] | `unrank_into` and `rank` C(200,10); `sample` C(52,5) |

mod ranking;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::CombinationTree;
use crate::combinadic::successor;
use crate::tree::{Lister, Listing, Merging, Stepper, Stepping, Visitor};

impl<const GAP: usize> CombinationTree<GAP> {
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
            successor::fill_from::<GAP>(&mut lister.item[depth..], from);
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
            return successor::previous::<GAP>(self.n, item).unwrap_or(0);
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
    fn least_entries(&self) -> f64 {
        self.k as f64 * (Self::spread(self.n, self.k) - self.k).saturating_add(1) as f64
    }

    fn as_plain(&self) -> Option<(usize, usize)> {
        (GAP == 1).then_some((self.n, self.k))
    }

    #[inline]
    fn canonicalize(&self, lowest: &mut usize, _: usize) -> bool {
        *lowest = 0;
        true
    }
}
