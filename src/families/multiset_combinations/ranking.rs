//! Ranks choices from a multiset from the far end: the items after one are, for each position,
//! those that go on with later kinds only.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;
use core::ops::RangeInclusive;

use super::{Kind, MultisetCombinationTree};
use crate::collections::{Grid, set_len};
use crate::families::shared::parts::log2_least_shares;
use crate::families::shared::series::{self, Series};
use crate::families::shared::short_rows::ShortRows;
use crate::num::float::log2_multichoose;
use crate::num::{Count, Slot, cast, dual, least_nearby};
use crate::tree::{
    LazyTable, LeafCounts, Misfit, Ranking, Reader, Recurrence, Rolling, is_leaf, moves_by_row,
};

#[derive(Clone)]
pub(crate) struct Table<W: Count> {
    pub ways: LazyTable<MultisetCombinationTree, W>,
    /// Where every kind has few copies, these unrank faster.
    pub short: Option<ShortRows>,
}

impl MultisetCombinationTree {
    /// The kind that has `later` after it.
    #[inline]
    fn kind_before(&self, later: usize) -> &Kind {
        &self.kinds[self.kinds.len() - 1 - later]
    }

    /// The ways to choose `remaining` of the kinds from `kind` on.
    #[inline]
    fn ways_from<'a, W: Count>(&self, ways: &'a Grid<W>, kind: usize, remaining: usize) -> &'a W {
        ways.get(self.kinds.len() - kind, remaining)
    }

    /// The same with no table. From call to call, the kind must not fall.
    fn ways_by_series<W: Count>(&self, mut row: Series) -> impl FnMut(usize, usize) -> W {
        let mut first = 0;
        move |kind, remaining| {
            for passed in &self.kinds[core::mem::replace(&mut first, kind)..kind] {
                row.scale(1, passed.copies.saturating_add(1));
            }
            cast(row.0[remaining].clone())
        }
    }

    /// Each kind marks where it starts, and the marks are then spread, with no branch.
    #[inline]
    fn unrank_short<W: Count>(&self, short: &ShortRows, rank: &W, item: &mut [usize]) {
        let mut start = 0;
        item.fill(0);
        let mark = |later, amount| {
            let slot = &mut item[start.min(self.k - 1)];
            *slot = select(amount > 0, self.kind_before(later).element, *slot);
            start += amount;
        };
        short.unrank(rank, self.k, |later| self.kind_before(later).copies, mark);
        let mut highest = 0;
        for element in item {
            highest = highest.max(*element);
            *element = highest;
        }
    }
}

/// At (r, j), the ways to choose j of the last r kinds, where the others can make that up to k.
impl Recurrence for MultisetCombinationTree {
    #[inline]
    fn rows(&self) -> usize {
        self.kinds.len() + 1
    }

    #[inline]
    fn band(&self, r: usize) -> RangeInclusive<usize> {
        let supply = |r| self.kinds.get(self.kinds.len() - r).map_or(0, |kind: &Kind| kind.onwards);
        let (k, others) = (self.k as u64, supply(self.kinds.len()) - supply(r));
        k.saturating_sub(others) as usize..=supply(r).min(k) as usize
    }

    /// Each cell sums a window of the row before, which slides along by one.
    fn cell<W: Count>(&self, ways: &Grid<W>, r: usize, j: usize) -> Option<W> {
        let Some(Kind { copies, .. }) = self.kinds.get(self.kinds.len() - r) else {
            return Some(W::one());
        };
        let later = ways.row(r - 1);
        if j == *self.band(r).start() {
            let mut window = j.saturating_sub(*copies)..=j.min(*self.band(r - 1).end());
            return window.try_fold(W::zero(), |sum, j| sum.checked_add(later.get(j)));
        }
        let dropped = later.get((j - 1).checked_sub(*copies).unwrap_or(usize::MAX));
        (ways.get(r, j - 1).clone() - dropped).checked_add(later.get(j))
    }
}

impl Rolling for MultisetCombinationTree {
    type Row<W: Count> = Series;

    fn first_row<W: Count>(&self) -> Series {
        Series::product(self.k, self.kinds.iter().map(|kind| (kind.copies.saturating_add(1), 1)))
    }
}

impl LeafCounts for MultisetCombinationTree {
    type Table<W: Count> = Table<W>;

    fn table<W: Count>(&self) -> Result<(W, Table<W>), Misfit> {
        let (m, k, copies) = (self.kinds.len(), self.k, self.kinds.iter().map(|kind| kind.copies));
        let supply = copies.clone().map(|copies| copies as u128).sum();
        let log2 = log2_least_shares(m, copies.min().unwrap_or(0), supply, k);
        let ways =
            LazyTable::for_count(self, series::cost(m, k, log2, log2_multichoose(m + 1, k)))?;
        let count = match ways.read(self) {
            Reader::Table(ways) => W::clone(self.ways_from(ways, 0, k)),
            Reader::Row(row) => self.ways_by_series(row)(0, k),
        };
        let short = ShortRows::new::<W>(m, k, |later| self.kind_before(later).copies);
        Ok((count, Table { ways, short: short.filter(|short| short.places == m) }))
    }

    fn leaves<W: Count>(
        &self,
        table: &Self::Table<W>,
        &(lowest, used): &(usize, usize),
        remaining: usize,
    ) -> W {
        let rests = remaining.saturating_sub(self.kinds[lowest].copies - used)..=remaining;
        match table.ways.read(self) {
            Reader::Table(ways) => {
                rests.map(|rest| self.ways_from(ways, lowest + 1, rest).clone()).sum()
            }
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                rests.map(|rest| ways_from(lowest + 1, rest)).sum()
            }
        }
    }
}

impl Ranking for MultisetCombinationTree {
    /// With no table, each kind takes a pass over the lengths.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let cells = self.kinds.len() as f64 * self.k as f64;
        moves_by_row(cells / 2.0, limbs, cells)
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = match table.ways.read(self) {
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

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        if let Some(short) = &table.short {
            return self.unrank_short(short, rank, item);
        }
        let (mut after, mut kind) = (dual(count, rank), 0);
        let places = item.iter_mut().zip((1..self.k + 1).rev());
        match table.ways.read(self) {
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

#[test]
fn a_series_gives_what_the_table_does() {
    let cases = [(&[2, 0, 1, 3][..], 3), (&[1; 9], 7), (&[usize::MAX, 2, 40], 9), (&[14; 20], 60)];
    for (counts, k) in cases {
        let tree = super::MultisetCombinations::<u128>::new(counts, k).unwrap().0.tree;
        let ways = LazyTable::holding(Err(tree.first_row::<crate::BigUint>()));
        crate::tests::check_rows(&tree, &Table { ways, short: None });
    }
}
