//! Faster loops and ranks for a user's family. The defaults take a step to find a child, and
//! another to go down to it. These take one, and also notice counts that do not add up.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `list_low` | `for_each` Motzkin paths of 20 |
//! | `rank`, `unrank` | `unrank_into` Motzkin paths of 45 |

use alloc::vec::Vec;
use core::mem::replace;
use core::ops::ControlFlow;

use num_traits::{CheckedAdd, Zero};

use super::Family;
use super::tree::{CustomTree, within_count};
use crate::collections::set_len;
use crate::num::{Count, Slot, cast};
use crate::tree::{Lister, Listing, Merging, Ranking, Stepping, Tree, Visitor, wrong_counts};

impl<F: Family> Stepping for CustomTree<F> {}

impl<F: Family> Merging for CustomTree<F> {}

impl<F: Family> Listing for CustomTree<F> {
    /// A search with a stack of the states above.
    ///
    /// Each state's completions are handed out to its children, and must come out even. So wrong
    /// counts can neither lead it through endless dead ends, nor make it list more than the count.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        state: &F::State,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let mut position = self.len - remaining;
        let mut state = state.clone();
        let mut untried = from..self.candidates(&state, position).end;
        let mut unclaimed = self.family.completions(&state, position);
        let mut above = Vec::new();
        loop {
            while let Some(element) = untried.next() {
                let Some((below, completions)) = self.child(&state, position, element) else {
                    continue;
                };
                if unclaimed < completions {
                    wrong_counts();
                }
                unclaimed -= &completions;
                if position + 1 < self.len {
                    lister.put(position, element);
                    position += 1;
                    let next = self.candidates(&below, position);
                    above.push((
                        replace(&mut state, below),
                        replace(&mut untried, next),
                        replace(&mut unclaimed, completions),
                    ));
                } else if let stop @ ControlFlow::Break(_) = lister.end(None, position, element) {
                    return Some(stop);
                }
            }
            // The first state was entered part of the way along, so it has completions to spare.
            let Some(waiting) = above.pop() else { return Some(ControlFlow::Continue(())) };
            if !unclaimed.is_zero() {
                wrong_counts();
            }
            (state, untried, unclaimed) = waiting;
            position -= 1;
        }
    }
}

impl<F: Family> Ranking for CustomTree<F> {
    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.len {
            return None;
        }
        let mut state = self.root();
        let mut rank = F::Count::zero();
        for (position, element) in item.iter().map(|element| element.index()).enumerate() {
            let candidates = self.candidates(&state, position);
            if !candidates.contains(&element) {
                return None;
            }
            let (below, _) = self.child(&state, position, element)?;
            for earlier in candidates.start..element {
                if let Some((_, completions)) = self.child(&state, position, earlier) {
                    rank = rank.checked_add(&completions).unwrap_or_else(|| wrong_counts());
                }
            }
            state = below;
        }
        let rank: W = within_count(rank);
        if rank < *count { Some(rank) } else { wrong_counts() }
    }

    fn unrank<W: Count>(&self, (): &(), _: &W, rank: &W, item: &mut Vec<usize>) {
        let mut state = self.root();
        let mut rank: F::Count = cast(rank.clone());
        set_len(item, self.len);
        for (position, slot) in item.iter_mut().enumerate() {
            let holds_rank = |element| {
                let (below, completions) = self.child(&state, position, element)?;
                if rank < completions {
                    return Some((element, below));
                }
                rank -= completions;
                None
            };
            let found = self.candidates(&state, position).find_map(holds_rank);
            (*slot, state) = found.unwrap_or_else(|| wrong_counts());
        }
    }
}
