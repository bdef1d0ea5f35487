//! Faster loops and ranks for necklaces.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `increments`, `sweep` | `for_each` necklaces |
//! | `NEVER_MERGES` | none: it spares a constraint from copying each prefix |
//! | `rank`, `unrank` | the shape "necklaces of 2 beads" in `growth --lopsided` |

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::NecklaceTree;
use crate::families::shared::prenecklace::Prenecklace;
use crate::num::float::log2;
use crate::num::{Count, Slot, dual, least, widened};
use crate::tree::{Listing, Merging, Ranking, Stepping, Tree, Visitor, build, is_leaf};

impl Stepping for NecklaceTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, prefix: &mut Prenecklace, _: &[usize], _: usize) {
        prefix.0.pop();
    }

    #[inline]
    fn increments(&self, item: &[usize], _: &mut Prenecklace) -> usize {
        item.last().map_or(0, |last| self.letters - 1 - last)
    }
}

impl Listing for NecklaceTree {
    /// The method of Fredricksen, Kessler and Maiorana: raise the last letter that can be, repeat
    /// the word up to there, and keep it if that period closes (Knuth 7.2.1.1, Algorithm F).
    ///
    /// ```text
    /// 0 0 1 1
    /// 0 1 0 1    period 2 divides 4: a necklace
    /// 0 1 1 0    period 3 does not: passed over
    /// 0 1 1 1    period 4
    /// ```
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        let tree = *self;
        let item = &mut item[..];
        let mut changed = usize::MAX;
        visitor.visit(item, 0)?;
        let Some(last) = item.len().checked_sub(1) else {
            return ControlFlow::Continue(());
        };
        loop {
            for letter in item[last] + 1..tree.letters {
                item[last] = letter;
                visitor.visit(item, core::mem::replace(&mut changed, last).min(last))?;
            }
            let Some(pivot) = item[..last].iter().rposition(|letter| letter + 1 < tree.letters)
            else {
                return ControlFlow::Continue(());
            };
            item[pivot] += 1;
            for i in pivot + 1..item.len() {
                item[i] = item[i - pivot - 1];
            }
            changed = changed.min(pivot);
            if tree.closes(pivot + 1) {
                visitor.visit(item, core::mem::replace(&mut changed, last))?;
            }
        }
    }
}

impl Merging for NecklaceTree {
    const NEVER_MERGES: bool = true;
}

impl Ranking for NecklaceTree {
    /// A recurrence of len² / 2 terms for each trial of a letter.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let len = self.len as f64;
        let bits = log2(self.letters.max(1) as f64);
        len * bits * (len * len / 4.0 * if limbs > 1.0 { 4.0 + limbs / 16.0 } else { 1.0 } + 16.0)
    }

    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        let word = widened(item);
        let (last, leading) = word.split_last().filter(|_| is_leaf(self, item, |_, _, _| {}))?;
        Some(dual(count, &self.items_from(leading, last + 1)))
    }

    fn unrank<W: Count>(&self, (): &(), count: &W, rank: &W, item: &mut Vec<usize>) {
        let after = dual(count, rank);
        build(self, item, |prefix, remaining| {
            let (first, last) = self.children(prefix, remaining).into_inner();
            let word = prefix.word();
            least(first, last, |letter| self.items_from::<W>(&word, letter + 1) <= after)
        });
    }
}
