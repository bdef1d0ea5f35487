//! Faster loops and ranks for set partitions.
//!
//! Every block that an element can join leaves as many ways to finish, so
//! its block is a digit, whose weight is that number. For 0 1 0 2 among the partitions of 4:
//!
//! ```text
//! block 0 · ways(3 remain, 0 blocks)   = 0
//! block 1 · ways(2 remain, 1 block)    = 1 · 5
//! block 0 · ways(1 remains, 2 blocks)  = 0 · 3
//! block 2 · ways(0 remain, 2 blocks)   = 2 · 1     so the rank is 7
//! ```
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `increments`, `NESTED_LEVELS` | `cursor` and `for_each` set partitions of 13 |
//! | `rank`, `unrank` | `rank` and `unrank_into` set partitions of 20 |

use alloc::vec::Vec;

use super::tree::{SetPartitionTree, ways};
use crate::num::{Count, Slot, cast, from_usize};
use crate::tree::{
    Children, Listing, Merging, Ranking, Reader, Stepping, build, is_leaf, moves_by_row,
};

impl Stepping for SetPartitionTree {
    #[inline]
    fn increments(&self, item: &[usize], blocks: &mut usize) -> usize {
        item.last().map_or(0, |last| self.last_child(blocks, 1) - last)
    }
}

impl Listing for SetPartitionTree {
    const NESTED_LEVELS: usize = 3;
}

impl Merging for SetPartitionTree {}

impl Ranking for SetPartitionTree {
    /// With no table, each block that is opened takes a pass over a column.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let cells = (self.n - self.fewest) as f64 * self.most as f64 / 2.0;
        moves_by_row(cells, limbs, cells * limbs / 32.0)
    }

    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.n {
            return None;
        }
        let mut reader = table.read(self);
        if let Reader::Table(grid) = reader
            && W::MOST_BITS <= 128
            && self.is_rectangle()
        {
            // Too many blocks or too few show only at the end, and what was read until then may
            // wrap.
            let mut rank = 0u128;
            let mut blocks = 0;
            let cells = grid.cells();
            let columns = self.most + 1;
            let mut row = self.n * columns;
            for block in item {
                row -= columns;
                let block = block.index();
                let each = cells.get(row + blocks)?;
                if block > blocks {
                    return None;
                }
                rank = rank.wrapping_add(each.low_bits().wrapping_mul(block as u128));
                blocks += usize::from(block >= blocks);
            }
            let rank = if W::MOST_BITS == 64 { W::from(rank as u64) } else { cast(rank) };
            return (self.fewest..=self.most).contains(&blocks).then_some(rank);
        }
        let mut rank = W::zero();
        let whole = is_leaf(self, item, |&blocks, remaining, block| {
            rank += from_usize::<W>(block) * ways(&mut reader, remaining - 1, blocks);
        });
        whole.then_some(rank)
    }

    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        let mut reader = table.read(self);
        build(self, item, |&blocks, remaining| {
            let each = ways(&mut reader, remaining - 1, blocks);
            let quotient = rank.checked_div(each).and_then(|quotient| quotient.to_usize());
            let block = quotient.map_or(blocks, |quotient| quotient.min(blocks));
            rank -= from_usize::<W>(block) * each;
            block
        });
    }
}

#[test]
fn a_column_gives_what_the_table_does() {
    use crate::tree::{LazyTable, Rolling};

    let any = [2, 3, 7, 30].map(|n| (n, 0, n));
    let fixed = [(3, 2), (7, 2), (7, 4), (7, 6), (30, 9), (30, 28)].map(|(n, k)| (n, k, k));
    for (n, fewest, most) in any.into_iter().chain(fixed) {
        let tree = SetPartitionTree { n, fewest, most };
        crate::tests::check_rows(&tree, &LazyTable::holding(Err(tree.first_row())));
    }
}
