//! The tree of compositions: a part can be anything that leaves the later ones a sum they can make.

pub(super) mod series;
pub(super) mod table;

use core::fmt;
use core::ops::RangeInclusive;

use crate::binomial::choose;
use crate::combinadic::Codec;
use crate::error::{Error, checked_sum};
use crate::families::shared::parts::Parts;
use crate::families::shared::short_rows::ShortRows;
use crate::num::{Count, cast, power_of_two};
use crate::space::Lexicographic;
use crate::tree::{Bounds, LazyTable, LeafCounts, Misfit, Reader, Tree};
use series::Totals;

/// The parts in any order.
#[derive(Clone, Copy)]
pub(crate) struct CompositionTree(pub Parts);

impl Tree for CompositionTree {
    /// What the remaining parts add up to.
    type Node = usize;

    #[inline]
    fn bounds(&self) -> Bounds {
        self.0.bounds(0)
    }

    #[inline]
    fn root(&self) -> usize {
        self.0.sum
    }

    #[inline]
    fn children(&self, &rest: &usize, remaining: usize) -> RangeInclusive<usize> {
        let highest = match self.0.later(remaining) {
            0 => rest,
            later => (rest - later * self.0.min).min(self.0.max),
        };
        self.0.least_next(rest, remaining).max(self.0.min)..=highest
    }

    #[inline]
    fn descend(&self, rest: &mut usize, _: usize, part: usize) {
        *rest -= part;
    }

    #[inline]
    fn ends(&self, &rest: &usize, remaining: usize, part: usize) -> bool {
        self.0.ends(rest, remaining, part)
    }
}

#[derive(Clone)]
pub(crate) enum Method<W: Count> {
    /// Stars and bars: the places of the k − 1 bars among the excess units are a combination. The
    /// weak composition 2 0 1 is `**||*`, whose bars are at 2 and 3.
    Bars(Codec<W>),
    /// Each of the sum − 1 places between units is a bit of the rank, 0 where a part ends.
    Cuts,
    /// By running totals, where the upper bound matters. Narrow parts also get rows that unrank faster.
    Bounded(LazyTable<CompositionTree, W>, Option<ShortRows>),
}

impl CompositionTree {
    pub fn ranked<C: Count>(self) -> Result<Lexicographic<Self, C>, Error> {
        if self.0.k.is_none() {
            // The count's size is the better reason to refuse a long item.
            self.cuts::<C>(self.0.sum)?;
        }
        Lexicographic::new(self, self.0.are_possible())
    }

    /// The number of compositions of `sum` into any number of parts.
    fn cuts<W: Count>(&self, sum: usize) -> Result<W, Error> {
        power_of_two(sum.saturating_sub(1), format_args!("the number of compositions of {sum}"))
    }

    /// The number of bars and of units, for a fixed number of parts whose upper bound rules out
    /// nothing.
    #[inline]
    pub fn bars_and_stars(&self) -> Option<(usize, usize)> {
        let (k, excess) = self.0.number_and_excess();
        (excess <= self.0.width()).then_some((k.checked_sub(1)?, excess))
    }

    fn bounded_leaves<W: Count>(
        &self,
        table: &LazyTable<Self, W>,
        rest: usize,
        remaining: usize,
    ) -> W {
        match table.read(self) {
            Reader::Table(sums) => self.leaves_by_table(sums, rest, remaining),
            Reader::Row(series) => cast(Totals::new(self, series).leaves(rest, remaining)),
        }
    }
}

impl LeafCounts for CompositionTree {
    type Table<W: Count> = Method<W>;

    fn table<W: Count>(&self) -> Result<(W, Method<W>), Misfit> {
        if self.0.k.is_none() {
            Ok((self.cuts(self.0.sum)?, Method::Cuts))
        } else if let Some((bars, stars)) = self.bars_and_stars() {
            let codec = Codec::<W>::new(checked_sum(stars, bars)?, bars)?;
            Ok((codec.count().clone(), Method::Bars(codec)))
        } else if self.0.are_all_full() {
            Ok((W::one(), Method::Bounded(LazyTable::new(), None)))
        } else if self.has_few_large_parts() {
            let count = Totals::new(self, None).leaves(self.0.sum, self.0.number_and_excess().0);
            Ok((
                W::from_big(count).ok_or(Misfit::OVERFLOW_WITHIN_LIMITS)?,
                Method::Bounded(LazyTable::new(), None),
            ))
        } else {
            let table = LazyTable::for_count(self, self.cost())?;
            let (k, excess) = self.0.number_and_excess();
            let count = self.bounded_leaves(&table, self.0.sum, k);
            Ok((count, Method::Bounded(table, ShortRows::new::<W>(k, excess, |_| self.0.width()))))
        }
    }

    fn leaves<W: Count>(&self, method: &Method<W>, &rest: &usize, remaining: usize) -> W {
        let leaves = match method {
            Method::Bars(_) => {
                choose(rest - remaining * self.0.min + (remaining - 1), remaining - 1)
            }
            Method::Cuts => self.cuts(rest),
            Method::Bounded(table, _) => Ok(self.bounded_leaves(table, rest, remaining)),
        };
        leaves.expect("no more than the count")
    }
}

impl fmt::Display for CompositionTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.describe(f, "")
    }
}
