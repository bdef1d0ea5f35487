//! Faster steps, loops and ranks for tuples. A rank is a mixed-radix number.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step`, `increments`, `NESTED_LEVELS` | `cursor` and `for_each` product of 7 × 10 |
//! | `radices` | `iter_such_that`: formulas of a mass |
//! | `rank`, `unrank`, `fill`, `sample` | `rank` and `unrank_into` product of 7 threes |

use alloc::{sync::Arc, vec::Vec};

use super::tree::ProductTree;
use crate::collections::set_len;
use crate::factoradic::radix;
use crate::factoradic::radix::Divisor;
use crate::num::{Count, Slot, from_usize};
use crate::tree::{Listing, Merging, Ranking, Stepper, Stepping};

impl Stepping for ProductTree {
    #[inline]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        if !FORWARDS {
            return stepper.path.step::<false>(self, item);
        }
        next(item, &self.each, |&radix| radix).unwrap_or(0)
    }

    #[inline]
    fn increments(&self, item: &[usize], (): &mut ()) -> usize {
        item.last().zip(self.each.last()).map_or(0, |(last, radix)| radix - 1 - last)
    }
}

impl Listing for ProductTree {
    const NESTED_LEVELS: usize = 3;
}

impl Merging for ProductTree {
    fn least_entries(&self) -> f64 {
        self.each.iter().map(|&radix| radix as f64).sum()
    }

    #[inline]
    fn radices(&self) -> Option<Arc<[usize]>> {
        Some(self.each.clone())
    }
}

impl Ranking for ProductTree {
    #[inline(always)]
    fn rank<W: Count>(&self, _: &Option<Divisor>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.each.len() {
            return None;
        }
        let mut pairs = item.iter().map(|digit| digit.index()).zip(&*self.each);
        if W::MOST_BITS > 128 {
            let is_item = pairs.all(|(digit, &radix)| digit < radix);
            return is_item.then(|| radix::join(item, |i| self.each[i]));
        }
        pairs.try_fold(W::zero(), |rank, (digit, &radix)| {
            (digit < radix).then(|| rank * from_usize::<W>(radix) + from_usize::<W>(digit))
        })
    }

    #[inline]
    fn unrank<W: Count>(&self, divisor: &Option<Divisor>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.each.len());
        self.fill(divisor, rank, item);
    }

    #[inline]
    fn fill<W: Count>(&self, &divisor: &Option<Divisor>, rank: &W, item: &mut [impl Slot]) -> bool {
        if item.len() != self.each.len() {
            return false;
        }
        radix::split_by(rank, divisor, |i| self.each[i], item);
        true
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        let mut item = self.each.to_vec();
        crate::families::shared::draws::digits(rng, |i| self.each[i], &mut item);
        Some(item)
    }
}

/// Adds 1 to a mixed-radix counter, unless it is at its last value, and returns the first position
/// that changed.
#[inline(always)]
pub(crate) fn next<P>(
    item: &mut [usize],
    positions: &[P],
    radix: impl Fn(&P) -> usize,
) -> Option<usize> {
    item.iter_mut().zip(positions).rposition(|(element, position)| {
        let has_room = *element + 1 < radix(position);
        *element = if has_room { *element + 1 } else { 0 };
        has_room
    })
}
