//! The tree of partitions.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use crate::families::shared::parts::Parts;
use crate::space::Visitor;
use crate::space::tree::{Listing, Tree, list};

/// The parts, each at least `gap` above the one before. A gap comes with no upper bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ascending {
    pub parts: Parts,
    pub gap: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rest {
    /// What the remaining parts add up to.
    pub sum: usize,
    /// The least that they can be.
    pub least: usize,
}

impl Ascending {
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

impl Tree for Ascending {
    type Node = Rest;
    type Undo = ();

    const NESTED_LEVELS: usize = 5;
    const LAST_IS_FORCED: bool = true;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.parts.lengths()
    }

    fn universe(&self) -> usize {
        let others = self.parts.k.unwrap_or(0).saturating_sub(1);
        if self.has_items() { self.parts.universe(self.staircase(others)) } else { 0 }
    }

    fn expected(&self) -> String {
        self.parts.describe(if self.gap == 0 { "non-decreasing " } else { "increasing " })
    }

    #[inline]
    fn root(&self) -> Rest {
        Rest { sum: self.parts.sum, least: self.parts.min }
    }

    #[inline]
    fn enter(&self, rest: &mut Rest, _: usize, part: usize) {
        *rest = Rest { sum: rest.sum - part, least: part + self.gap };
    }

    #[inline]
    fn leave(&self, rest: &mut Rest, prefix: &[usize], part: usize, (): ()) {
        let least = prefix.last().map_or(self.parts.min, |last| last + self.gap);
        *rest = Rest { sum: rest.sum + part, least };
    }

    /// With any number of parts, one above half of the rest has to be all of it.
    #[inline]
    fn first_child(&self, &Rest { sum, least }: &Rest, left: usize) -> usize {
        match self.parts.k {
            Some(_) => self.parts.least_next(sum, left).max(least),
            None if least > sum / 2 => sum,
            None => least,
        }
    }

    #[inline]
    fn last_child(&self, rest: &Rest, left: usize) -> usize {
        let len = self.parts.later(left) + 1;
        (rest.sum - self.staircase(len)) / len
    }

    #[inline]
    fn ends(&self, rest: &Rest, left: usize, part: usize) -> bool {
        self.parts.ends(rest.sum, left, part)
    }

    #[inline]
    fn next_child(&self, &Rest { sum, .. }: &Rest, left: usize, part: usize) -> Option<usize> {
        match self.parts.k {
            Some(_) => (sum - self.staircase(left) - left * part >= left).then(|| part + 1),
            None => (part < sum).then(|| if part < sum / 2 { part + 1 } else { sum }),
        }
    }

    #[inline]
    fn previous_child(&self, rest: &Rest, left: usize, part: usize) -> Option<usize> {
        (part > self.first_child(rest, left)).then(|| (part - 1).min(rest.sum / 2))
    }

    #[inline]
    fn has_child(&self, rest: &Rest, left: usize, part: usize) -> bool {
        let Rest { sum, least } = *rest;
        match self.parts.k {
            Some(_) => {
                let fits = |all| all <= sum - self.staircase(left);
                part >= self.first_child(rest, left) && part.checked_mul(left).is_some_and(fits)
            }
            None => part >= least && (part <= sum / 2 || part == sum),
        }
    }

    fn least_rise(&self) -> Option<usize> {
        Some(self.gap)
    }

    #[inline]
    fn forget(&self, rest: &mut Rest, _: usize) {
        rest.least = self.parts.min;
    }

    /// With any number of parts, the last two may have room for a third.
    #[inline]
    fn run(&self, item: &[usize], rest: &mut Rest) -> usize {
        let &[.., before, last] = item else { return 0 };
        let can_split = self.parts.k.is_none() && last / 2 > before;
        let run = if can_split { 0 } else { (last - before - self.gap) / 2 };
        *rest = Rest { sum: last - run, least: before + run + self.gap };
        run
    }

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
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        match self.parts.k {
            Some(_) => listing.nested(self, rest, left, from),
            None => Some(list_any(listing.depth(left), rest.sum, from, listing)),
        }
    }
}

/// Lists the partitions of `sum` into parts from `part` up, from the position `start`.
#[inline(always)]
fn list_any<V: Visitor>(
    start: usize,
    mut sum: usize,
    mut part: usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    let mut depth = start;
    loop {
        while 4 * part <= sum {
            listing.put(depth, part);
            (depth, sum) = (depth + 1, sum - part);
        }
        // No more than three parts fit now.
        while 3 * part <= sum {
            let value = listing.step(None, depth, part);
            list_two(Some(&value), depth + 1, sum - part, part, listing)?;
            part += 1;
        }
        list_two(None, depth, sum, part, listing)?;
        if depth == start {
            return ControlFlow::Continue(());
        }
        depth -= 1;
        (sum, part) = (sum + listing.item[depth], listing.item[depth] + 1);
    }
}

/// Lists `sum` as two parts from `low` up, and then as one.
#[inline(always)]
fn list_two<V: Visitor>(
    before: Option<&V::Value>,
    depth: usize,
    sum: usize,
    mut low: usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    let mut high = sum - low;
    while low <= high {
        let value = listing.step(before, depth, low);
        listing.end(Some(&value), depth + 1, high)?;
        (low, high) = (low + 1, high - 1);
    }
    listing.end(before, depth, sum)
}
