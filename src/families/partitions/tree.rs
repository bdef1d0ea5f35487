//! The tree of partitions.

use alloc::{string::String, vec::Vec};
use core::ops::ControlFlow::{self, Continue};
use core::ops::RangeInclusive;

use crate::families::shared::parts::Parts;
use crate::space::Visitor;
use crate::space::tree::{Listing, Path, Tree, list};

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

    /// Often one unit moves from the last part to the one before.
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        match &mut item[..] {
            [.., before, last]
                if *last - *before >= 2 + self.gap
                    && (self.parts.k.is_some() || *last / 2 <= *before) =>
            {
                (*before, *last) = (*before + 1, *last - 1);
                path.node = Rest { sum: *last, least: *before + self.gap };
                item.len() - 2
            }
            _ => path.step::<true>(self, item),
        }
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
            None if 5 * from <= rest.sum => None,
            None => Some(list_few::<4, V>(listing.depth(left), rest.sum, from, listing)),
        }
    }
}

/// Lists the partitions of `sum` into parts from `part` up, none of which has more than `MOST`.
#[inline(always)]
fn list_few<const MOST: usize, V: Visitor>(
    depth: usize,
    sum: usize,
    mut part: usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    while MOST * part <= sum {
        listing.put(depth, part);
        match MOST {
            2 => listing.end(depth + 1, sum - part)?,
            3 => list_few::<2, V>(depth + 1, sum - part, part, listing)?,
            _ => list_few::<3, V>(depth + 1, sum - part, part, listing)?,
        }
        part += 1;
    }
    match MOST {
        2 => listing.end(depth, sum)?,
        3 => list_few::<2, V>(depth, sum, part, listing)?,
        _ => list_few::<3, V>(depth, sum, part, listing)?,
    }
    Continue(())
}
