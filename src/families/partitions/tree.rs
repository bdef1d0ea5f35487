//! The tree of partitions.

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use crate::families::shared::parts::Parts;
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor, list};

/// The parts, each at least `gap` above the one before. A gap comes with no upper bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PartitionTree {
    pub parts: Parts,
    pub gap: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Rest {
    /// What the remaining parts add up to.
    pub sum: usize,
    /// The least that they can be.
    pub least: usize,
}

impl PartitionTree {
    #[inline]
    pub fn has_items(&self) -> bool {
        let room_for_gaps = |(k, excess): (usize, usize)| {
            (self.gap * k) as u128 * k.saturating_sub(1) as u128 / 2 <= excess as u128
        };
        self.parts.are_possible() && room_for_gaps(self.parts.number_and_excess())
    }

    /// What the gaps add to `len` parts of an item, beyond each being as large as the first.
    #[inline]
    pub fn staircase(&self, len: usize) -> usize {
        ((self.gap * len) as u64 * len.saturating_sub(1) as u64 / 2) as usize
    }
}

impl Tree for PartitionTree {
    type Node = Rest;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.parts.lengths()
    }

    #[inline]
    fn universe(&self) -> usize {
        let others = self.parts.k.unwrap_or(0).saturating_sub(1);
        if self.has_items() { self.parts.universe(self.staircase(others)) } else { 0 }
    }

    #[inline]
    fn root(&self) -> Rest {
        Rest { sum: self.parts.sum, least: self.parts.min }
    }

    #[inline]
    fn children(&self, &Rest { sum, least }: &Rest, remaining: usize) -> RangeInclusive<usize> {
        match self.parts.k {
            Some(_) => {
                self.parts.least_next(sum, remaining).max(least)
                    ..=(sum - self.staircase(remaining)) / remaining
            }
            None if least > sum / 2 => sum..=sum,
            None => least..=sum,
        }
    }

    #[inline]
    fn descend(&self, rest: &mut Rest, _: usize, part: usize) {
        *rest = Rest { sum: rest.sum - part, least: part + self.gap };
    }

    /// With any number of parts, one above half of the rest has to be all of it.
    #[inline]
    fn allows(&self, &Rest { sum, .. }: &Rest, _: usize, part: usize) -> bool {
        self.parts.k.is_some() || part <= sum / 2 || part == sum
    }

    #[inline]
    fn ends(&self, rest: &Rest, remaining: usize, part: usize) -> bool {
        self.parts.ends(rest.sum, remaining, part)
    }

    #[inline]
    fn next_child(&self, &Rest { sum, .. }: &Rest, remaining: usize, part: usize) -> Option<usize> {
        match self.parts.k {
            Some(_) => {
                (sum - self.staircase(remaining) - remaining * part >= remaining).then(|| part + 1)
            }
            None => (part < sum).then(|| if part < sum / 2 { part + 1 } else { sum }),
        }
    }

    #[inline]
    fn previous_child(&self, rest: &Rest, remaining: usize, part: usize) -> Option<usize> {
        (part > self.first_child(rest, remaining)).then(|| (part - 1).min(rest.sum / 2))
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, rest: &mut Rest, prefix: &[usize], part: usize) {
        let least = prefix.last().map_or(self.parts.min, |last| last + self.gap);
        *rest = Rest { sum: rest.sum + part, least };
    }
}

impl Stepping for PartitionTree {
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
            Some(_) => list(*self, item, visitor),
            None => list(Self { parts: Parts::any(self.parts.sum), gap: 0 }, item, visitor),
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
    fn least_rise(&self) -> Option<usize> {
        Some(self.gap)
    }

    #[inline]
    fn canonicalize(&self, rest: &mut Rest, _: usize) {
        rest.least = self.parts.min;
    }
}

impl fmt::Display for PartitionTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts.describe(f, if self.gap == 0 { "non-decreasing " } else { "increasing " })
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
            (depth, sum) = (depth + 1, sum - part);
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
        (sum, part) = (sum + lister.item[depth], lister.item[depth] + 1);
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
        (low, high) = (low + 1, high - 1);
    }
    lister.end(before, depth, sum)
}
