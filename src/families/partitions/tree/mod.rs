//! The tree of partitions: a part is no less than the one before, and leaves room for the rest.
//!
//! Less their minimum and their gaps, k parts fit in a box, and so do the parts that follow any
//! prefix. With 3 different parts of 12, the item 2 4 6 less the minimum 1 and the gaps 0 1 2 is
//! 1 2 3, a partition of 6 into at most 3 parts.

pub(super) mod any_length;
pub(super) mod boxed;
pub(super) mod column;

use core::fmt;
use core::ops::RangeInclusive;

use crate::counting::{log2_partitions_least, partitions};
use crate::families::shared::parts::Parts;
use crate::num::{Count, Estimate};
use crate::tree::{Bounds, Children, LazyTable, LeafCounts, Misfit, Reader, Tree, admit_ranks};
use any_length::AnyLength;
use boxed::Boxed;

/// The parts, each at least `gap` above the one before. A gap comes with no upper bound.
#[derive(Clone, Copy)]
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
    fn bounds(&self) -> Bounds {
        let others = self.parts.k.unwrap_or(0).saturating_sub(1);
        let bounds = self.parts.bounds(if self.has_items() { self.staircase(others) } else { 0 });
        let universe = if self.has_items() { bounds.universe } else { 0 };
        Bounds { universe, ..bounds }.rising_by(self.gap)
    }

    #[inline]
    fn root(&self) -> Rest {
        Rest { sum: self.parts.sum, least: self.parts.min }
    }

    #[inline(always)]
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

    /// With any number of parts, one above half of the rest has to be all of it.
    #[inline]
    fn child_from(&self, &Rest { sum, .. }: &Rest, _: usize, element: usize) -> Option<usize> {
        Some(if self.parts.k.is_some() || element <= sum / 2 { element } else { sum })
    }

    #[inline]
    fn child_up_to(&self, &Rest { sum, .. }: &Rest, _: usize, element: usize) -> Option<usize> {
        Some(if self.parts.k.is_some() || element == sum { element } else { element.min(sum / 2) })
    }

    #[inline]
    fn descend(&self, rest: &mut Rest, _: usize, part: usize) {
        *rest = Rest { sum: rest.sum - part, least: part + self.gap };
    }

    #[inline]
    fn ends(&self, rest: &Rest, remaining: usize, part: usize) -> bool {
        self.parts.ends(rest.sum, remaining, part)
    }
}

impl PartitionTree {
    #[inline]
    pub(super) fn boxed(&self) -> Boxed {
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(len, self.parts.width(), excess - self.staircase(len))
    }

    /// Gives the ways for `remaining` parts from a child up to finish a node, on one way down.
    pub(super) fn ways_from<W: Count>(
        &self,
        reader: Reader<'_, Boxed, W>,
    ) -> impl FnMut(&Rest, usize, usize) -> W {
        let mut count = self.boxed().counter(reader);
        move |rest, remaining, part| {
            count(
                remaining,
                self.parts.max - part,
                rest.sum - self.staircase(remaining) - remaining * part,
            )
        }
    }
}

#[derive(Clone)]
pub(crate) enum Table<W: Count> {
    AnyLength(LazyTable<AnyLength, W>),
    Fixed(LazyTable<Boxed, W>),
}

impl LeafCounts for PartitionTree {
    type Table<W: Count> = Table<W>;

    fn table<W: Count>(&self) -> Result<(W, Table<W>), Misfit> {
        if self.parts.k.is_none() {
            let sum = self.parts.sum;
            admit_ranks::<W>(
                self,
                Estimate {
                    work: sum as f64 * sum as f64,
                    ..Estimate::bits(log2_partitions_least(sum))
                },
            )?;
            return Ok((partitions(sum)?, Table::AnyLength(LazyTable::new())));
        }
        if self.parts.are_all_full() {
            return Ok((W::one(), Table::Fixed(LazyTable::new())));
        }
        let boxed = self.boxed();
        if boxed.overflows_by_formula::<W>() {
            return Err(Misfit::OVERFLOW_WITHIN_LIMITS);
        }
        let table = LazyTable::for_count(&boxed, boxed.cost())?;
        Ok((boxed.count(table.read(&boxed)), Table::Fixed(table)))
    }

    fn leaves<W: Count>(&self, table: &Table<W>, rest: &Rest, remaining: usize) -> W {
        match table {
            Table::AnyLength(table) => AnyLength(self.parts.sum).leaves(table, *rest),
            Table::Fixed(table) => self.ways_from(table.read(&self.boxed()))(
                rest,
                remaining,
                self.first_child(rest, remaining),
            ),
        }
    }
}

impl fmt::Display for PartitionTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts.describe(f, if self.gap == 0 { "non-decreasing " } else { "increasing " })
    }
}
