//! Ranks partitions from the far end: the items after one are, for each of its parts, those that go
//! on from there with larger parts only.

use alloc::{sync::Arc, vec::Vec};
use core::hint::select_unpredictable as select;

use super::column::Column;
use super::table::{AnyLength, Boxed, BoxedTable};
use super::tree::{Ascending, Rest};
use crate::count::{Count, Slot, cast, dual, least, subtract_if};
use crate::counting::{log2_partitions_least, partitions};
use crate::families::shared::parts::Parts;
use crate::families::shared::series::Series;
use crate::space::set_len;
use crate::space::tree::{
    MaybeTable, Misfit, OnDemand, Rule, Sheet, Tree, build, check_ranking, follow,
};

#[derive(Clone)]
pub(crate) enum Table<W> {
    AnyLength(OnDemand<ByLeast<W>>),
    Boxed(BoxedTable<W>),
    /// The same with no table.
    BoxedSeries(Arc<Series>),
}

/// The partitions of each sum into parts of at least each value.
pub(crate) enum ByLeast<W> {
    Table(AnyLength<W>),
    First(Column<W>),
}

impl<W> MaybeTable for ByLeast<W> {
    #[inline]
    fn is_table(&self) -> bool {
        matches!(self, Self::Table(..))
    }
}

/// Counts the partitions into a number of parts, up to a width, of a sum.
trait Boxes<W>: FnMut(usize, usize, usize) -> W {}
impl<W, F: FnMut(usize, usize, usize) -> W> Boxes<W> for F {}

impl Ascending {
    /// A fixed number of parts, less their minimum and their staircase.
    fn boxed(&self) -> Boxed {
        let Parts { min, max, .. } = self.parts;
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(len, max - min, excess - self.staircase(len))
    }

    fn by_least<W: Count>(&self, room: usize) -> ByLeast<W> {
        match AnyLength::new(self.parts.sum, room) {
            Ok(table) => ByLeast::Table(table),
            Err(_) => ByLeast::First(Column::first(self.parts.sum)),
        }
    }

    /// Passes each part but the last to `add`, with what it and the later ones come to, while the item is
    /// valid. Says whether it all is.
    #[inline(always)]
    fn follow_any(&self, item: &[impl Slot], mut add: impl FnMut(usize, usize)) -> bool {
        let Some((last, leading)) = item.split_last() else { return false };
        let Rest { mut sum, mut least } = self.root();
        for part in leading.iter().map(|part| part.index()) {
            if part < least || part > sum / 2 {
                return false;
            }
            add(sum, part);
            (sum, least) = (sum - part, part);
        }
        last.index() == sum
    }

    /// [`Self::unrank_any`] with no table.
    fn unrank_long<W: Count>(&self, mut column: Column<W>, mut after: W, item: &mut Vec<usize>) {
        let Rest { mut sum, least: mut part } = self.root();
        item.clear();
        while !after.is_zero() {
            let beyond = column.get(sum, part + 1);
            if beyond <= after {
                item.push(part);
                (after, sum) = (after - beyond, sum - part);
            } else {
                part += 1;
            }
        }
        item.push(sum);
    }

    /// The ways for `left` parts from the child `part` up to make `sum`.
    #[inline]
    fn ways_from<W>(&self, boxes: &mut impl Boxes<W>, sum: usize, left: usize, part: usize) -> W {
        boxes(left, self.parts.max - part, sum - self.staircase(left) - left * part)
    }

    /// Adds the items `after` this one, and says whether it is one.
    #[inline]
    fn follow_boxed<W: Count>(
        &self,
        mut boxes: impl Boxes<W>,
        item: &[impl Slot],
        after: &mut W,
    ) -> bool {
        let add = |rest: &Rest, left, part| {
            if let Some(next) = self.next_child(rest, left, part) {
                *after += self.ways_from(&mut boxes, rest.sum, left, next);
            }
        };
        follow(self, item, add) == Ok(true)
    }

    /// If parts must be tried `in_turn`, no box is asked for after a narrower one.
    #[inline]
    fn unrank_boxed<W: Count>(
        &self,
        mut boxes: impl Boxes<W>,
        in_turn: bool,
        mut after: W,
        item: &mut Vec<usize>,
    ) {
        build(self, item, |rest, left| {
            let (first, last) = (self.first_child(rest, left), self.last_child(rest, left));
            if left <= 2 {
                // Each child has one leaf.
                return last - core::mem::take(&mut after).low_bits() as usize;
            }
            let mut later = |part| self.ways_from(&mut boxes, rest.sum, left, part + 1);
            let mut enough = |part| later(part) <= after;
            let part = match in_turn {
                true => (first..last).find(|&part| enough(part)).unwrap_or(last),
                false => least(first, last, enough),
            };
            if part < last {
                after -= later(part);
            }
            part
        });
    }

    /// The last item under a node is its rest as one part. Until then, each round either takes the
    /// part or raises it, with no branch to mispredict.
    #[inline]
    fn unrank_any<W: Count>(&self, cells: &[W], mut after: W, item: &mut Vec<usize>) {
        /// The item grows by this many parts at a time.
        const ROOM: usize = 48;
        let (mut sum, mut part, mut len) = (self.parts.sum, 1, 0);
        let mut cell = AnyLength::<W>::beyond(sum, part);
        while !after.is_zero() {
            item.resize(self.parts.sum.min(len + ROOM), 0);
            let room = &mut item[..];
            while len < room.len() && !after.is_zero() {
                let (taken, if_taken) =
                    (cells[cell] <= after, AnyLength::<W>::beyond(sum - part, part));
                room[len] = part;
                subtract_if(taken, &mut after, &cells[cell]);
                (cell, sum) = (select(taken, if_taken, cell - 1), select(taken, sum - part, sum));
                (part, len) = (part + usize::from(!taken), len + usize::from(taken));
            }
        }
        item.truncate(len);
        item.push(sum);
    }

    /// Each part passes the items in which it is lower.
    #[inline]
    fn rank_small<W: Count>(&self, sheet: &Sheet<W>, item: &[impl Slot]) -> Option<W> {
        let (mut rank, mut excess, mut least) = (W::zero(), sheet.columns - 1, self.parts.min);
        let last_row = sheet.cells.len() - sheet.columns;
        for (part, left) in item.iter().zip((1..item.len() + 1).rev()) {
            let rest = excess.checked_sub(part.index().checked_sub(least)?.checked_mul(left)?)?;
            let row = left.saturating_mul(sheet.columns).min(last_row);
            rank += sheet.cells[row + excess].clone() - &sheet.cells[row + rest];
            (excess, least) = (rest, part.index() + self.gap);
        }
        (excess == 0).then_some(rank)
    }

    /// Either the next part is as low as it can be, or 1 can come off all that are left.
    #[inline]
    fn unrank_small<W: Count>(&self, sheet: &Sheet<W>, mut rank: W, item: &mut Vec<usize>) {
        let (k, rows) = (self.parts.k.unwrap_or(0), sheet.cells.len() / sheet.columns);
        set_len(item, k);
        let (mut left, excess, mut raised) = (rows - 1, sheet.columns - 1, 0);
        // Where there is less to share than there are parts, the first get none.
        item[..k - left].fill(0);
        let (columns, cells) = (sheet.columns, &*sheet.cells);
        let mut cell = (left - 1) * columns + excess;
        let mut lowest = cells[cell].clone();
        while left > 2 {
            // Both candidates for the next round are loaded before this comparison is known.
            let (if_passed, if_taken) = (cells[cell - left].clone(), cells[cell - columns].clone());
            let passed = lowest <= rank;
            item[k - left] = raised;
            subtract_if(passed, &mut rank, &lowest);
            (cell, lowest) =
                (cell - select(passed, left, columns), select(passed, if_passed, if_taken));
            (raised, left) = (raised + usize::from(passed), left - usize::from(!passed));
        }
        let excess = cell - (left - 1) * columns;
        let second = rank.low_bits() as usize;
        (item[k - 2], item[k - 1]) = (raised + second, raised + excess - second);
        item.iter_mut().enumerate().for_each(|(i, part)| *part += self.parts.min + self.gap * i);
    }
}

impl Rule for Ascending {
    type Table<W: Count> = Table<W>;

    fn log2_least(&self) -> f64 {
        self.parts.k.map_or(0.0, |_| self.boxed().log2_least())
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Table<W>), Misfit> {
        if self.parts.k.is_none() {
            let sum = self.parts.sum;
            check_ranking::<W>(self, log2_partitions_least(sum), sum as f64 * sum as f64, 0.0)?;
            return Ok((partitions(sum)?, Table::AnyLength(OnDemand::new())));
        }
        let boxed = self.boxed();
        let Some(table) = boxed.effort().table::<W, _>(room, |room| boxed.table::<W>(room))? else {
            let series = boxed.series();
            let count = cast(series.0[series.0.len() - 1].clone());
            return Ok((count, Table::BoxedSeries(series.into())));
        };
        Ok((table.count(), Table::Boxed(table)))
    }

    fn leaves<W: Count>(&self, table: &Table<W>, _: &W, rest: &Rest, left: usize) -> W {
        match table {
            Table::AnyLength(table) => match table.get(|room| self.by_least(room)) {
                ByLeast::Table(table) => table.get(rest.sum, rest.least).clone(),
                ByLeast::First(column) => column.clone().get(rest.sum, rest.least),
            },
            Table::Boxed(table) => {
                self.ways_from(&mut table.reader(), rest.sum, left, self.first_child(rest, left))
            }
            Table::BoxedSeries(series) => self.ways_from(
                &mut self.boxed().by_series(series),
                rest.sum,
                left,
                self.first_child(rest, left),
            ),
        }
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        match table {
            Table::AnyLength(table) => match table.get(|room| self.by_least(room)) {
                ByLeast::Table(table) => {
                    let cells = table.cells();
                    self.follow_any(item, |sum, part| {
                        after += &cells[AnyLength::<W>::beyond(sum, part)]
                    })
                }
                ByLeast::First(column) => {
                    let mut column = column.clone();
                    self.follow_any(item, |sum, part| after += column.get(sum, part + 1))
                }
            },
            Table::Boxed(BoxedTable { sheet: Some(sheet), .. }) => {
                return (Some(item.len()) == self.parts.k).then(|| self.rank_small(sheet, item))?;
            }
            Table::Boxed(table) => self.follow_boxed(table.reader(), item, &mut after),
            Table::BoxedSeries(series) => {
                self.follow_boxed(self.boxed().by_series(series), item, &mut after)
            }
        }
        .then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let after = dual(count, rank);
        match table {
            Table::AnyLength(table) => match table.get(|room| self.by_least(room)) {
                ByLeast::Table(table) => self.unrank_any(table.cells(), after, item),
                ByLeast::First(column) => self.unrank_long(column.clone(), after, item),
            },
            Table::Boxed(BoxedTable { sheet: Some(sheet), .. }) => {
                self.unrank_small(sheet, rank.clone(), item)
            }
            Table::Boxed(table) => self.unrank_boxed(table.reader(), false, after, item),
            Table::BoxedSeries(series) => {
                let boxed = self.boxed();
                self.unrank_boxed(boxed.by_series(series), boxed.width_matters(), after, item);
            }
        }
    }
}

#[test]
fn a_column_gives_what_the_table_does() {
    for sum in [2, 3, 4, 16, 17, 24, 34, 51, 120] {
        let rule = Ascending { parts: Parts::any(sum), gap: 0 };
        crate::space::tree::check_without_table(rule, |rule, table| {
            let Table::AnyLength(table) = table else { unreachable!() };
            assert!(matches!(table.get(|_| rule.by_least(0)), ByLeast::First(_)));
        });
    }
}

#[test]
fn a_series_gives_what_the_table_does() {
    let free = [(20, 4, 1..=20, 0), (30, 21, 1..=30, 0), (90, 7, 1..=usize::MAX, 1)];
    let boxed = [
        (12, 3, 0..=7, 0),
        (30, 8, 2..=6, 0),
        (50, 9, 0..=6, 0),
        (9, 20, 0..=3, 0),
        (99, 12, 1..=20, 0),
    ];
    for (sum, k, parts, gap) in free.into_iter().chain(boxed) {
        let rule = Ascending { parts: Parts::exactly(sum, k, parts).unwrap(), gap };
        crate::space::tree::check_without_table(rule, |_, table| {
            assert!(matches!(table, Table::BoxedSeries(_)))
        });
    }
}
