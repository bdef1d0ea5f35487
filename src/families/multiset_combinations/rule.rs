//! Ranks choices from a multiset from the far end: the items after one are, for each position,
//! those that go on with later kinds only.

use alloc::vec::Vec;
use core::hint::select_unpredictable as select;

use super::{Kind, Supply};
use crate::count::float::log2_multichoose;
use crate::count::{Count, Slot, cast, dual, least_nearby};
use crate::families::shared::parts::log2_least_shares;
use crate::families::shared::series::{Effort, Series};
use crate::families::shared::short_rows::ShortRows;
use crate::space::set_len;
use crate::space::tree::{Grid, Misfit, OnDemand, Reader, Rule, Tabulate, is_leaf};

pub(crate) struct Ways<W> {
    /// At (r, j), the ways to choose j of the last r kinds, where the others can make that up to k.
    grid: Grid<W>,
    /// Where every kind has few copies, these unrank faster.
    short: Option<ShortRows>,
}

impl Supply {
    /// The kind that has `later` after it.
    #[inline]
    fn kind_before(&self, later: usize) -> &Kind {
        &self.kinds[self.kinds.len() - 1 - later]
    }

    /// The ways to choose `left` of the kinds from `kind` on.
    #[inline]
    fn ways_from<'a, W: Count>(&self, ways: &'a Ways<W>, kind: usize, left: usize) -> &'a W {
        ways.grid.get(self.kinds.len() - kind, left)
    }

    /// The same with no table. From call to call, the kind must not fall.
    fn ways_by_series<W: Count>(&self, mut row: Series) -> impl FnMut(usize, usize) -> W {
        let mut first = 0;
        move |kind, left| {
            for passed in &self.kinds[core::mem::replace(&mut first, kind)..kind] {
                row.scale(1, passed.copies.saturating_add(1));
            }
            cast(row.0[left].clone())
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

impl<W: Count> Tabulate<W> for Supply {
    type Table = Ways<W>;
    type Row = Series;

    fn tabulate(&self, room: usize) -> Result<Ways<W>, Misfit> {
        let (m, mut fewest) = (self.kinds.len(), alloc::vec![self.k]);
        for kind in &*self.kinds {
            fewest.push(fewest[fewest.len() - 1].saturating_sub(kind.copies));
        }
        let band = |r: usize| {
            fewest[m - r]..=self.kinds.get(m - r).map_or(0, |kind| kind.onwards.min(self.k))
        };
        // Each cell sums a window of the row before, which slides along by one.
        let cell = |ways: &Grid<W>, r: usize, j: usize| {
            let Some(Kind { copies, .. }) = self.kinds.get(m - r) else {
                return Some(W::one());
            };
            let later = ways.row(r - 1);
            if j == fewest[m - r] {
                let mut window = j.saturating_sub(*copies)..=j.min(*band(r - 1).end());
                return window.try_fold(W::zero(), |sum, j| sum.checked_add(later.get(j)));
            }
            let dropped = later.get((j - 1).checked_sub(*copies).unwrap_or(usize::MAX));
            (ways.get(r, j - 1).clone() - dropped).checked_add(later.get(j))
        };
        let grid = Grid::new(room, m + 1, band, |_| 0.0, cell)?;
        let short = ShortRows::new::<W>(m, self.k, |later| self.kind_before(later).copies);
        Ok(Ways { grid, short: short.filter(|short| short.places == m) })
    }

    fn first_row(&self) -> Series {
        Series::product(self.k, self.kinds.iter().map(|kind| (kind.copies.saturating_add(1), 1)))
    }

    fn reads_that_pay(&self) -> usize {
        Series::READS_THAT_PAY
    }
}

impl Rule for Supply {
    type Table<W: Count> = OnDemand<Self, W>;

    fn log2_least(&self) -> f64 {
        let copies = self.kinds.iter().map(|kind| kind.copies);
        let supply = copies.clone().map(|copies| copies as u128).sum();
        log2_least_shares(self.kinds.len(), copies.min().unwrap_or(0), supply, self.k)
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let (m, k) = (self.kinds.len(), self.k);
        let effort = Effort { factors: m, degree: k, log2: log2_multichoose(m + 1, k) };
        let table = effort.table(self, room)?;
        let count = match table.read(self) {
            Reader::Table(ways) => W::clone(self.ways_from(ways, 0, k)),
            Reader::Row(row) => self.ways_by_series(row)(0, k),
        };
        Ok((count, table))
    }

    fn leaves<W: Count>(
        &self,
        table: &Self::Table<W>,
        _: &W,
        &(lowest, used): &(usize, usize),
        left: usize,
    ) -> W {
        let rests = left.saturating_sub(self.kinds[lowest].copies - used)..=left;
        match table.read(self) {
            Reader::Table(ways) => {
                rests.map(|rest| self.ways_from(ways, lowest + 1, rest).clone()).sum()
            }
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                rests.map(|rest| ways_from(lowest + 1, rest)).sum()
            }
        }
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = match table.read(self) {
            Reader::Table(ways) => is_leaf(self, item, |_, left, child| {
                after += self.ways_from(ways, self.kind(child) + 1, left);
            }),
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                is_leaf(self, item, |_, left, child| after += ways_from(self.kind(child) + 1, left))
            }
        };
        whole.then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        let reader = table.read(self);
        if let Reader::Table(Ways { short: Some(short), .. }) = reader {
            return self.unrank_short(short, rank, item);
        }
        let (mut after, mut kind) = (dual(count, rank), 0);
        let places = item.iter_mut().zip((1..self.k + 1).rev());
        match reader {
            Reader::Table(ways) => places.for_each(|(element, left)| {
                let later = |kind| self.ways_from(ways, kind + 1, left);
                kind = least_nearby(kind, self.kinds.len() - 1, |kind| *later(kind) <= after);
                after -= later(kind);
                *element = self.kinds[kind].element;
            }),
            Reader::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                for (element, left) in places {
                    while ways_from(kind + 1, left) > after {
                        kind += 1;
                    }
                    after -= ways_from(kind + 1, left);
                    *element = self.kinds[kind].element;
                }
            }
        }
    }
}

#[test]
fn a_series_gives_what_the_table_does() {
    for (counts, k) in
        [(&[2, 0, 1, 3][..], 3), (&[1; 9], 7), (&[usize::MAX, 2, 40], 9), (&[14; 20], 60)]
    {
        let rule = super::MultisetCombinations::<u128>::new(counts, k).unwrap().0.rule;
        crate::space::tree::testing::check_without_table(rule, OnDemand::has_table);
    }
}
