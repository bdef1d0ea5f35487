//! Stepping through combinations in colexicographic order, where the first element turns fastest.
//!
//! The first element that has room goes up, and those before it drop back to their lowest (Knuth
//! 7.2.1.3, Algorithm L): 2 3 4 7 is followed by 0 1 5 7.

use core::ops::ControlFlow::{self, Continue};

use super::tree::CombinationTree;
use crate::combinadic::successor;
use crate::tree::Visitor;

impl<const GAP: usize> CombinationTree<GAP> {
    /// The highest value at position `i` that leaves the later elements as they are.
    #[inline]
    pub fn ceiling(self, item: &[usize], i: usize) -> usize {
        item.get(i + 1).map_or(self.n - 1, |next| next - GAP)
    }

    /// Adds 1 at the first position from `start` that has room, makes those from `start` to there
    /// their lowest, and returns it. After the last item it returns `None`.
    #[inline]
    fn carry(self, item: &mut [usize], start: usize) -> Option<usize> {
        let mut i = start;
        while *item.get(i)? == self.ceiling(item, i) {
            item[i] = GAP * i;
            i += 1;
        }
        item[i] += 1;
        Some(i)
    }

    /// Steps to the successor, if there is one, and returns the first position that changed.
    ///
    /// `pivot` is the position that went up in the step before, or 0. The elements below it are at
    /// their lowest, so the one just below goes up next, with no search (Algorithm T).
    #[inline(always)]
    pub(super) fn next_colex(self, item: &mut [usize], pivot: &mut usize) -> Option<usize> {
        if *pivot > 1 {
            *pivot -= 1;
            item[*pivot] += 1;
            return Some(*pivot);
        }
        // The elements below the carry are consecutive, so all of them change or none.
        let lowest_already = *item.first()? == 0;
        *pivot = self.carry(item, 0)?;
        Some(if lowest_already { *pivot } else { 0 })
    }

    /// As [`Self::next_colex`], to the predecessor. There must be one.
    #[inline]
    pub(super) fn previous_colex(item: &mut [usize]) -> usize {
        let pivot = (0..item.len()).take_while(|&i| item[i] == GAP * i).count();
        let end = item[pivot];
        successor::fill_below::<GAP>(&mut item[..=pivot], end);
        if item[0] == 0 { pivot } else { 0 }
    }

    /// Visits the items from `item` to the last.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sweep_colex<V: Visitor>(
        self,
        item: &mut [usize],
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        match item.len() {
            4.. if !V::FOLLOWS => self.sweep_by_loops::<4, V>(item, visitor),
            1.. if !V::FOLLOWS => self.sweep_by_loops::<1, V>(item, visitor),
            _ => {
                let mut changed = Some(0);
                let mut pivot = 0;
                while let Some(from) = changed {
                    visitor.visit(item, from)?;
                    changed = self.next_colex(item, &mut pivot);
                }
                Continue(())
            }
        }
    }

    #[inline(always)]
    fn sweep_by_loops<const LOOPS: usize, V: Visitor>(
        self,
        item: &mut [usize],
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        loop {
            Self::turn::<LOOPS, V>(item, self.ceiling(item, LOOPS - 1), visitor)?;
            let Some(pivot) = self.carry(item, LOOPS) else {
                return Continue(());
            };
            // Below a carry the elements are at their lowest, so the next carry is one down.
            for position in (LOOPS..pivot).rev() {
                visitor.visit(item, 0)?;
                item[position] += 1;
            }
        }
    }

    /// Turns the first `LOOPS` elements from where they are until the last of them has been
    /// `highest`, and leaves them at their lowest.
    #[inline(always)]
    fn turn<const LOOPS: usize, V: Visitor>(
        item: &mut [usize],
        highest: usize,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        let mut element = item[LOOPS - 1];
        loop {
            match LOOPS {
                1 => visitor.visit(item, 0)?,
                2 => Self::turn::<1, V>(item, element - GAP, visitor)?,
                3 => Self::turn::<2, V>(item, element - GAP, visitor)?,
                _ => Self::turn::<3, V>(item, element - GAP, visitor)?,
            }
            if element == highest {
                item[LOOPS - 1] = GAP * (LOOPS - 1);
                return Continue(());
            }
            element += 1;
            item[LOOPS - 1] = element;
        }
    }
}
