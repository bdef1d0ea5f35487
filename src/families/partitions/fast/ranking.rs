//! Picks the way to rank partitions.

use alloc::vec::Vec;

use super::super::tree::any_length::AnyLength;
use super::super::tree::{PartitionTree, Table};
use crate::num::float::sqrt;
use crate::num::{Count, Slot, dual};
use crate::tree::{Ranking, moves_by_row};

impl Ranking for PartitionTree {
    /// With no table, each part or each value of one takes a pass over the sums.
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let sum = self.parts.sum as f64;
        if self.parts.k.is_none() {
            return moves_by_row(sum * sum / 4.0, limbs, sum * sqrt(sum));
        }
        let cells = self.boxed().cells();
        moves_by_row(cells, limbs, cells)
    }

    fn rank<W: Count>(&self, table: &Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        match table {
            Table::AnyLength(table) => {
                Some(dual(count, &AnyLength(self.parts.sum).after(table, item)?))
            }
            Table::Fixed(table) => self.rank_fixed(table, count, item),
        }
    }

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
    use crate::tree::LazyTable;

    use crate::families::shared::parts::Parts;
    use crate::{tests::check_rows, tree::Rolling};
    for sum in [2, 3, 4, 16, 17, 24, 34, 51, 120] {
        let row = LazyTable::holding(Err(AnyLength(sum).first_row()));
        check_rows(&PartitionTree { parts: Parts::any(sum), gap: 0 }, &Table::AnyLength(row));
    }
    let free = [(20, 4, 1..=20, 0), (30, 21, 1..=30, 0), (90, 7, 1..=usize::MAX, 1)];
    let bounded =
        [(12, 3, 0..=7), (30, 8, 2..=6), (50, 9, 0..=6), (9, 20, 0..=3), (99, 12, 1..=20)];
    for (sum, k, parts, gap) in
        free.into_iter().chain(bounded.map(|(s, k, parts)| (s, k, parts, 0)))
    {
        let tree = PartitionTree { parts: Parts::exactly(sum, k, parts).unwrap(), gap };
        let row = LazyTable::holding(Err(tree.boxed().first_row::<crate::BigUint>()));
        check_rows(&tree, &Table::Fixed(row));
    }
}
