//! Faster loops and ranks for choices from a multiset.
//!
//! Ranks are counted from the far end: the items after one are, for each position, those that go on
//! with later kinds only.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `increments`, `NESTED_LEVELS` | `cursor` and `for_each` 13 of 13 kinds of 4 |
//! | `canonicalize`, `without_first` | none: they make a constraint's table n times smaller |
//! | `rank`, `unrank` | `rank` and `unrank_into` 13 of 13 kinds of 4 |

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::tree::MultisetCombinationTree;
use super::tree::Supply;
use crate::collections::set_len;
use crate::families::shared::short_rows::ShortRows;
use crate::num::{Count, Slot, dual, least_nearby};
use crate::tree::{Listing, Merging, Ranking, Reader, Stepping, Tree, is_leaf, moves_by_row};

impl Stepping for MultisetCombinationTree {
    #[inline]
    fn increments(&self, item: &[usize], _: &mut Supply) -> usize {
        let last = item.last().filter(|_| self.kinds.len() == self.kind_of.len());
        last.map_or(0, |last| self.kinds.len() - 1 - last)
    }
}

impl Listing for MultisetCombinationTree {
    const NESTED_LEVELS: usize = 4;
}

impl Merging for MultisetCombinationTree {
    /// Only a kind that can still run out sooner than a fresh one needs remembering.
    fn canonicalize(&self, node: &mut Supply, remaining: usize) -> bool {
        let forgets = node.used == 0 || self.kinds[node.lowest].copies - node.used >= remaining;
        if forgets {
            *node = self.root();
        }
        forgets
    }

    #[inline]
    fn without_first(&self, node: &Supply) -> Option<Supply> {
        (node.used > 0).then(|| self.root())
    }
}

impl Ranking for MultisetCombinationTree {
    /// With no table, each kind takes a pass over the lengths.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let cells = self.kinds.len() as f64 * self.k as f64;
        moves_by_row(cells / 2.0, limbs, cells)
    }

    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = match table.0.read(self) {
            Reader::Table(ways) => is_leaf(self, item, |_, remaining, child| {
                after += self.ways_from(ways, self.kind(child) + 1, remaining);
            }),
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                is_leaf(self, item, |_, remaining, child| {
                    after += ways_from(self.kind(child) + 1, remaining)
                })
            }
        };
        whole.then(|| dual(count, &after))
    }

    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        if let Some(short) = &table.1 {
            return self.unrank_short(short, rank, item);
        }
        let mut after = dual(count, rank);
        let mut kind = 0;
        let places = item.iter_mut().zip((1..self.k + 1).rev());
        match table.0.read(self) {
            Reader::Table(ways) => places.for_each(|(element, remaining)| {
                let later = |kind| self.ways_from(ways, kind + 1, remaining);
                kind = least_nearby(kind, self.kinds.len() - 1, |kind| *later(kind) <= after);
                after -= later(kind);
                *element = self.kinds[kind].element;
            }),
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                for (element, remaining) in places {
                    while ways_from(kind + 1, remaining) > after {
                        kind += 1;
                    }
                    after -= ways_from(kind + 1, remaining);
                    *element = self.kinds[kind].element;
                }
            }
        }
    }
}

impl MultisetCombinationTree {
    /// Spells the item with no branch. Each kind that is taken writes its element where its run
    /// starts, and a running maximum then fills in the runs: 1 0 0 4 0 becomes 1 1 1 4 4.
    fn unrank_short<W: Count>(&self, short: &ShortRows, rank: &W, item: &mut [usize]) {
        let kind = |later: usize| &self.kinds[self.kinds.len() - 1 - later];
        let mut start = 0;
        item.fill(0);
        let mark = |later, amount| {
            let slot = &mut item[start.min(self.k - 1)];
            *slot = select_unpredictable(amount > 0, kind(later).element, *slot);
            start += amount;
        };
        short.unrank(rank, self.k, |later| kind(later).copies, mark);
        let mut highest = 0;
        for element in item {
            highest = highest.max(*element);
            *element = highest;
        }
    }
}

#[test]
fn a_series_gives_what_the_table_does() {
    use crate::tree::{LazyTable, Rolling};

    let cases = [(&[2, 0, 1, 3][..], 3), (&[1; 9], 7), (&[usize::MAX, 2, 40], 9), (&[14; 20], 60)];
    for (counts, k) in cases {
        let tree = crate::MultisetCombinations::<u128>::new(counts, k).unwrap().0.tree;
        let ways = LazyTable::holding(Err(tree.first_row::<crate::BigUint>()));
        crate::tests::check_rows(&tree, &(ways, None));
    }
}
