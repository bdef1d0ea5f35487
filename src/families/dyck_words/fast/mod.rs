//! Faster steps and loops for Dyck words.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step` | `cursor` Dyck words of 13 pairs |
//! | `list_low` | `for_each` Dyck words of 15 pairs |
//! | [`ranking`] | `unrank_into` Dyck words of 30 pairs; a round trip in those of 50000 |

mod ranking;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::DyckWordTree;
use crate::tree::{Lister, Listing, Merging, Stepper, Stepping, Visitor};

impl Stepping for DyckWordTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, openers: &mut usize, _: &[usize], bracket: usize) {
        *openers += 1 - bracket;
    }

    /// The last opener that can moves one place on, and those after it close up behind it:
    /// `((()))()` is followed by `(()(()))`.
    #[inline]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        if !FORWARDS {
            return stepper.path.step::<false>(self, item);
        }
        // The openers that cannot move are those of the pairs () at the end. They are lifted out.
        let (pairs, _) = item.as_chunks_mut::<2>();
        let mut stuck = 0;
        for [opener, _] in pairs.iter_mut().rev().take_while(|pair| pair[0] == 0) {
            *opener = 1;
            stuck += 1;
        }
        let before_pairs = &item[..item.len() - 2 * stuck];
        let moved = before_pairs.iter().rposition(|&bracket| bracket == 0).unwrap_or(0);
        item[moved] = 1;
        for bracket in &mut item[moved + 1..moved + 2 + stuck] {
            *bracket = 0;
        }
        moved
    }
}

impl Listing for DyckWordTree {
    /// The last few openers move along a tail of closers.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        &openers: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let mut changed = lister.depth(remaining);
        let start = changed + from;
        match openers {
            1 | 4 => lister.item[changed..].fill(1),
            _ => return None,
        }
        Some(if openers == 1 {
            slide::<1, V>(start, &mut changed, lister)
        } else {
            slide::<4, V>(start, &mut changed, lister)
        })
    }
}

impl Merging for DyckWordTree {}

/// Puts the first of the last `OPENERS` at each position from `start` that leaves room to close
/// all.
#[inline(always)]
fn slide<const OPENERS: usize, V: Visitor>(
    start: usize,
    changed: &mut usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    for position in start..lister.depth(2 * OPENERS - 1) {
        lister.item[position] = 0;
        match OPENERS {
            1 => lister.show(*changed)?,
            2 => slide::<1, V>(position + 1, changed, lister)?,
            3 => slide::<2, V>(position + 1, changed, lister)?,
            _ => slide::<3, V>(position + 1, changed, lister)?,
        }
        lister.item[position] = 1;
        *changed = position;
    }
    ControlFlow::Continue(())
}
