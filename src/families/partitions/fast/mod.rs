//! Faster steps and loops for partitions.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `increments` | `cursor` partitions of 75 |
//! | `NESTED_LEVELS`, `list_low` | `for_each` partitions of 110 into 12, and of 75 |
//! | `canonicalize` | none: it makes a constraint's table smaller by the number of values of a part |
//! | [`ranking`] | `unrank_into` partitions of 100, and of 200 into 10 |

mod any_length;
mod fixed_length;
mod ranking;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::{PartitionTree, Rest};
use crate::families::shared::parts::Parts;
use crate::tree::{Lister, Listing, Merging, Stepping, Visitor, list};

impl Stepping for PartitionTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, rest: &mut Rest, prefix: &[usize], part: usize) {
        let least = prefix.last().map_or(self.parts.min, |last| last + self.gap);
        *rest = Rest { sum: rest.sum + part, least };
    }

    /// With any number of parts, the last two may have room for a third.
    #[inline]
    fn increments(&self, item: &[usize], rest: &mut Rest) -> usize {
        let &[.., before, last] = item else { return 0 };
        let can_split = self.parts.k.is_none() && last / 2 > before;
        let run = if can_split { 0 } else { (last - before - self.gap) / 2 };
        *rest = Rest { sum: last - run, least: before + run + self.gap };
        run
    }
}

impl Listing for PartitionTree {
    const NESTED_LEVELS: usize = 5;

    const LAST_IS_FORCED: bool = true;

    /// Each kind gets a loop of its own.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        match self.parts.k {
            Some(_) => list::<true, _, V>(*self, item, visitor),
            None => list::<true, _, V>(
                Self { parts: Parts::any(self.parts.sum), gap: 0 },
                item,
                visitor,
            ),
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        rest: &Rest,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        match self.parts.k {
            Some(_) => lister.nested::<true, Self>(self, rest, remaining, from),
            None => Some(list_any(lister.depth(remaining), rest.sum, from, lister)),
        }
    }
}

impl Merging for PartitionTree {
    #[inline]
    fn canonicalize(&self, rest: &mut Rest, _: usize) -> bool {
        rest.least = self.parts.min;
        true
    }
}

/// Lists the partitions of `sum` into parts from `part` up, from the position `start`.
#[inline(always)]
fn list_any<V: Visitor>(
    start: usize,
    mut sum: usize,
    mut part: usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let mut depth = start;
    loop {
        while 4 * part <= sum {
            lister.put(depth, part);
            depth += 1;
            sum -= part;
        }
        // No more than three parts fit now.
        while 3 * part <= sum {
            let value = lister.step(None, depth, part);
            list_two(Some(&value), depth + 1, sum - part, part, lister)?;
            part += 1;
        }
        list_two(None, depth, sum, part, lister)?;
        if depth == start {
            return ControlFlow::Continue(());
        }
        depth -= 1;
        sum += lister.item[depth];
        part = lister.item[depth] + 1;
    }
}

/// Lists `sum` as two parts from `low` up, and then as one.
#[inline(always)]
fn list_two<V: Visitor>(
    before: Option<&V::Value>,
    depth: usize,
    sum: usize,
    mut low: usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let mut high = sum - low;
    while low <= high {
        let value = lister.step(before, depth, low);
        lister.end(Some(&value), depth + 1, high)?;
        low += 1;
        high -= 1;
    }
    lister.end(before, depth, sum)
}
