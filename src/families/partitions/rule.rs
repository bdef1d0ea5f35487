//! Picks the way to rank partitions.

use alloc::vec::Vec;

use super::any_length::AnyLength;
use super::boxed::Boxed;
use super::tree::{Ascending, Rest};
use crate::count::{Count, Slot, dual};
use crate::counting::{log2_partitions_least, partitions};
use crate::space::tree::{Misfit, OnDemand, Rule, Tree, check_ranking};

#[derive(Clone)]
pub(crate) enum Table<W: Count> {
    AnyLength(OnDemand<AnyLength, W>),
    Fixed(OnDemand<Boxed, W>),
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
            return Ok((partitions(sum)?, Table::AnyLength(OnDemand::new(room))));
        }
        let boxed = self.boxed();
        let table = boxed.effort().table(&boxed, room)?;
        Ok((boxed.count(table.read(&boxed)), Table::Fixed(table)))
    }

    fn leaves<W: Count>(&self, table: &Table<W>, _: &W, rest: &Rest, left: usize) -> W {
        match table {
            Table::AnyLength(table) => AnyLength(self.parts.sum).leaves(table, *rest),
            Table::Fixed(table) => {
                self.ways_from(table.read(&self.boxed()))(rest, left, self.first_child(rest, left))
            }
        }
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        match table {
            Table::AnyLength(table) => {
                Some(dual(count, &AnyLength(self.parts.sum).after(table, item)?))
            }
            Table::Fixed(table) => self.rank_fixed(table, count, item),
        }
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        match table {
            Table::AnyLength(table) => {
                AnyLength(self.parts.sum).find(table, dual(count, rank), item);
            }
            Table::Fixed(table) => self.unrank_fixed(table, count, rank, item),
        }
    }
}

#[test]
fn a_row_gives_what_the_table_does() {
    use crate::families::shared::parts::Parts;
    let any = [2, 3, 4, 16, 17, 24, 34, 51, 120].map(|sum| (Parts::any(sum), 0));
    let fixed = [
        (20, 4, 1..=20, 0),
        (30, 21, 1..=30, 0),
        (90, 7, 1..=usize::MAX, 1),
        (12, 3, 0..=7, 0),
        (30, 8, 2..=6, 0),
        (50, 9, 0..=6, 0),
        (9, 20, 0..=3, 0),
        (99, 12, 1..=20, 0),
    ]
    .map(|(sum, k, parts, gap)| (Parts::exactly(sum, k, parts).unwrap(), gap));
    for (parts, gap) in any.into_iter().chain(fixed) {
        crate::space::tree::testing::check_without_table(Ascending { parts, gap }, |table| {
            match table {
                Table::AnyLength(table) => table.has_table(),
                Table::Fixed(table) => table.has_table(),
            }
        });
    }
}
