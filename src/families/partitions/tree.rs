//! The tree of partitions, and the rule that counts it.

use alloc::string::String;
use core::ops::RangeInclusive;

use super::table::{AnyLength, Boxed, Table};
use crate::count::Count;
use crate::families::parts::Parts;
use crate::space::tree::{Misfit, Rule, Tree};

/// The parts, each at least `gap` above the one before. A gap comes with no upper bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ascending {
    pub parts: Parts,
    pub gap: usize,
}

impl Ascending {
    /// What the gaps add to `len` parts, beyond each being as large as the first.
    #[inline]
    fn staircase(&self, len: usize) -> usize {
        let steps = (self.gap * len) as u128 * len.saturating_sub(1) as u128 / 2;
        steps.try_into().unwrap_or(usize::MAX)
    }

    pub fn has_items(&self) -> bool {
        let room_for_gaps = |(k, excess)| self.staircase(k) <= excess;
        self.parts.are_possible() && room_for_gaps(self.parts.number_and_excess())
    }

    /// The parts less their minimum and their staircase. Any number of parts is `sum` of at least
    /// 0.
    fn boxed(&self) -> Boxed {
        let Parts { sum, k, min, max } = self.parts;
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(k.unwrap_or(sum), max - min, excess - self.staircase(len))
    }
}

impl Tree for Ascending {
    /// What the remaining parts add up to.
    type Node = usize;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.parts.lengths()
    }

    fn expected(&self) -> String {
        self.parts.describe(if self.gap == 0 { "non-decreasing " } else { "increasing " })
    }

    fn root(&self) -> usize {
        self.parts.sum
    }

    #[inline]
    fn enter(&self, rest: &mut usize, part: usize) {
        *rest -= part;
    }

    #[inline]
    fn leave(&self, rest: &mut usize, part: usize) {
        *rest += part;
    }

    #[inline]
    fn first_child(&self, &rest: &usize, prefix: &[usize]) -> Option<usize> {
        let needed = self.parts.least_next(rest, prefix)?;
        Some(self.child_from(
            &rest,
            prefix,
            prefix.last().map_or(needed, |last| needed.max(last + self.gap)),
        ))
    }

    #[inline]
    fn last_child(&self, &rest: &usize, prefix: &[usize]) -> usize {
        let len = self.parts.later(prefix) + 1;
        (rest - self.staircase(len)) / len
    }

    /// With any number of parts, one above half of the rest has to be all of it.
    #[inline]
    fn child_from(&self, &rest: &usize, _: &[usize], part: usize) -> usize {
        if self.parts.k.is_none() && part > rest / 2 { rest } else { part }
    }

    #[inline]
    fn child_until(&self, &rest: &usize, _: &[usize], part: usize) -> usize {
        if self.parts.k.is_none() && part < rest { part.min(rest / 2) } else { part }
    }
}

impl Rule for Ascending {
    type Table<W: Count> = Table<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        self.boxed().log2_bounds()
    }

    fn table<W: Count>(&self) -> Result<(W, Table<W>), Misfit> {
        let (sum, log2_bound) = (self.parts.sum, self.log2_bounds().1);
        if self.parts.k.is_none() {
            let table = AnyLength::new(sum, log2_bound)?;
            return Ok((table.get(sum, 1), Table::AnyLength(table)));
        }
        let table = self.boxed().table(log2_bound)?;
        Ok((table.count(), Table::Boxed(table)))
    }

    #[inline]
    fn leaves_from<W: Count>(
        &self,
        table: &Table<W>,
        &rest: &usize,
        prefix: &[usize],
        _: &W,
    ) -> impl Fn(usize) -> W {
        let len = self.parts.later(prefix) + 1;
        let rest = rest - self.staircase(len);
        move |part| match table {
            Table::AnyLength(table) => table.get(rest, part),
            Table::Boxed(table) => table.get(len, self.parts.max - part, rest - len * part),
        }
    }
}
