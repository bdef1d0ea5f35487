//! Ranks partitions from the far end: the items after one are, for each of its parts, those that go
//! on from there with larger parts only.

use alloc::vec::Vec;

use super::table::{AnyLength, Boxed, BoxedTable};
use super::tree::{Ascending, Rest};
use crate::count::{Count, Slot, dual, least_nearby};
use crate::families::shared::parts::Parts;
use crate::space::tree::{Misfit, Rule, Tree, build, follow};

#[derive(Clone)]
pub(crate) enum Table<W> {
    AnyLength(AnyLength<W>),
    Boxed(BoxedTable<W>),
}

impl Ascending {
    /// The parts less their minimum and their staircase. Any number of parts is `sum` of at least
    /// 0.
    fn boxed(&self) -> Boxed {
        let Parts { sum, k, min, max } = self.parts;
        let (len, excess) = self.parts.number_and_excess();
        Boxed::new(k.unwrap_or(sum), max - min, excess - self.staircase(len))
    }

    /// The ways for `left` parts from the child `part` up to make `sum`.
    #[inline]
    fn ways_from<W: Count>(
        &self,
        table: &BoxedTable<W>,
        sum: usize,
        left: usize,
        part: usize,
    ) -> W {
        table.get(left, self.parts.max - part, sum - self.staircase(left) - left * part)
    }
}

impl Rule for Ascending {
    type Table<W: Count> = Table<W>;

    fn log2_least(&self) -> f64 {
        self.boxed().log2_least()
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Table<W>), Misfit> {
        if self.parts.k.is_none() {
            let table = AnyLength::<W>::new(self.parts.sum, room)?;
            let count = table.row(self.parts.sum)(1).clone();
            return Ok((count, Table::AnyLength(table)));
        }
        let table = self.boxed().table(room)?;
        Ok((table.count(), Table::Boxed(table)))
    }

    fn leaves<W: Count>(&self, table: &Table<W>, _: &W, rest: &Rest, left: usize) -> W {
        match table {
            Table::AnyLength(table) => table.row(rest.sum)(rest.least).clone(),
            Table::Boxed(table) => {
                self.ways_from(table, rest.sum, left, self.first_child(rest, left))
            }
        }
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        match table {
            Table::AnyLength(table) => {
                let (last, leading) = item.split_last()?;
                let Rest { mut sum, mut least } = self.root();
                for part in leading.iter().map(|part| part.index()) {
                    if part < least || part > sum / 2 {
                        return None;
                    }
                    after += table.row(sum)(part + 1);
                    (sum, least) = (sum - part, part);
                }
                last.index() == sum
            }
            Table::Boxed(table) => {
                let add = |rest: &Rest, left, part| {
                    if let Some(next) = self.next_child(rest, left, part) {
                        after += self.ways_from(table, rest.sum, left, next);
                    }
                };
                follow(self, item, add) == Ok(true)
            }
        }
        .then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let mut after = dual(count, rank);
        match table {
            Table::AnyLength(table) => {
                let (mut sum, mut part) = (self.parts.sum, 1);
                item.clear();
                // The last item under a node is its rest as one part.
                while !after.is_zero() {
                    let from = table.row(sum);
                    part = least_nearby(part, sum / 2, |part| *from(part + 1) <= after);
                    after -= from(part + 1);
                    item.push(part);
                    sum -= part;
                }
                item.push(sum);
            }
            Table::Boxed(table) => build(self, item, |rest, left| {
                let (first, last) = (self.first_child(rest, left), self.last_child(rest, left));
                if left <= 2 {
                    // Each child has one leaf.
                    return last - core::mem::take(&mut after).low_bits() as usize;
                }
                let later = |part| self.ways_from(table, rest.sum, left, part + 1);
                let part = least_nearby(first, last, |part| later(part) <= after);
                if part < last {
                    after -= later(part);
                }
                part
            }),
        }
    }
}
