//! Faster steps and loops for compositions.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `increments` | `cursor` weak 40 in 7 |
//! | `NESTED_LEVELS`, `list_low` | `for_each` weak 40 in 7, and compositions of 24 |
//! | [`ranking`] | `unrank_into` weak 100 in 8, and 7 in 13 parts of 0 to 4 |

mod ranking;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::CompositionTree;
use crate::families::shared::parts::Parts;
use crate::tree::{Lister, Listing, Merging, Stepping, Visitor, list};

impl Stepping for CompositionTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, rest: &mut usize, _: &[usize], part: usize) {
        *rest += part;
    }

    #[inline]
    fn increments(&self, item: &[usize], rest: &mut usize) -> usize {
        let (Some(_), &[.., before, last]) = (self.0.k, item) else { return 0 };
        let run = (last - self.0.min).min(self.0.max - before);
        *rest -= run;
        run
    }
}

impl Listing for CompositionTree {
    const NESTED_LEVELS: usize = 5;

    const LAST_IS_FORCED: bool = true;

    /// Each kind gets a loop of its own.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        match self.0.k {
            Some(_) => list::<true, _, V>(*self, item, visitor),
            None => list::<true, _, V>(Self(Parts::any(self.0.sum)), item, visitor),
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        rest: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        match self.0.k {
            Some(_) => lister.nested::<true, Self>(self, rest, remaining, from),
            None if *rest != 4 || from > 1 => None,
            None => Some(list_four(lister.depth(remaining), lister)),
        }
    }
}

impl Merging for CompositionTree {}

/// Lists the eight compositions of 4.
#[inline(always)]
fn list_four<V: Visitor>(depth: usize, lister: &mut Lister<'_, V>) -> ControlFlow<V::Break> {
    let sum = 4;
    for first in 1..sum {
        let one = lister.step(None, depth, first);
        for second in 1..sum - first {
            let two = lister.step(Some(&one), depth + 1, second);
            let rest = sum - first - second;
            if rest == 2 {
                let three = lister.step(Some(&two), depth + 2, 1);
                lister.end(Some(&three), depth + 3, 1)?;
            }
            lister.end(Some(&two), depth + 2, rest)?;
        }
        lister.end(Some(&one), depth + 1, sum - first)?;
    }
    lister.end(None, depth, sum)
}
