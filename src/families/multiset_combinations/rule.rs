//! Ranks choices from a multiset from the far end: the items after one are, for each position, those that
//! go on with later kinds only.

use alloc::{sync::Arc, vec::Vec};
use core::hint::select_unpredictable as select;

use super::{Kind, Supply};
use crate::count::float::log2_multichoose;
use crate::count::{Count, Slot, cast, dual, least_nearby};
use crate::families::shared::parts::log2_least_shares;
use crate::families::shared::series::{Effort, Series};
use crate::families::shared::short_rows::ShortRows;
use crate::space::set_len;
use crate::space::tree::{Grid, Misfit, Rule, follow};

#[derive(Clone)]
pub(crate) enum Ways<W> {
    /// At (r, j), the ways to choose j of the last r kinds, where the others can make that up to k.
    /// Where every kind has few copies, short rows unrank faster.
    Table(Arc<Grid<W>>, Option<ShortRows>),
    /// The row for all the kinds.
    Row(Arc<Series>),
}

impl Supply {
    /// The kind that has `later` after it.
    #[inline]
    fn kind_before(&self, later: usize) -> &Kind {
        &self.kinds[self.kinds.len() - 1 - later]
    }

    /// The ways to choose `left` of the kinds from `kind` on.
    #[inline]
    fn ways_from<'a, W: Count>(&self, ways: &'a Grid<W>, kind: usize, left: usize) -> &'a W {
        ways.get(self.kinds.len() - kind, left)
    }

    /// The same with no table. From call to call, the kind must not fall.
    fn ways_by_series<W: Count>(&self, row: &Series) -> impl FnMut(usize, usize) -> W {
        let (mut row, mut first) = (row.clone(), 0);
        move |kind, left| {
            for passed in &self.kinds[core::mem::replace(&mut first, kind)..kind] {
                row.scale(1, passed.copies.saturating_add(1));
            }
            cast(row.0[left].clone())
        }
    }

    fn grid<W: Count>(&self, room: usize) -> Result<Arc<Grid<W>>, Misfit> {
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
        Grid::new(room, m + 1, band, |_| 0.0, cell)
    }
}

impl Rule for Supply {
    type Table<W: Count> = Ways<W>;

    fn log2_least(&self) -> f64 {
        let copies = self.kinds.iter().map(|kind| kind.copies);
        let supply = copies.clone().map(|copies| copies as u128).sum();
        log2_least_shares(self.kinds.len(), copies.min().unwrap_or(0), supply, self.k)
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Ways<W>), Misfit> {
        let (m, k) = (self.kinds.len(), self.k);
        let effort = Effort { factors: m, degree: k, log2: log2_multichoose(m + 1, k) };
        let Some(ways) = effort.table::<W, _>(room, |room| self.grid::<W>(room))? else {
            let row = Series::product(
                k,
                self.kinds.iter().map(|kind| (kind.copies.saturating_add(1), 1)),
            );
            return Ok((cast(row.0[k].clone()), Ways::Row(row.into())));
        };
        let short = ShortRows::new::<W>(m, k, |later| self.kind_before(later).copies);
        Ok((ways.get(m, k).clone(), Ways::Table(ways, short.filter(|short| short.places == m))))
    }

    fn leaves<W: Count>(
        &self,
        ways: &Ways<W>,
        _: &W,
        &(lowest, used): &(usize, usize),
        left: usize,
    ) -> W {
        let rests = left.saturating_sub(self.kinds[lowest].copies - used)..=left;
        match ways {
            Ways::Table(ways, _) => {
                rests.map(|rest| self.ways_from(ways, lowest + 1, rest).clone()).sum()
            }
            Ways::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                rests.map(|rest| ways_from(lowest + 1, rest)).sum()
            }
        }
    }

    #[inline]
    fn rank<W: Count>(&self, ways: &Ways<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = match ways {
            Ways::Table(ways, _) => follow(self, item, |_, left, child| {
                after += self.ways_from(ways, self.kind(child) + 1, left);
            }),
            Ways::Row(row) => {
                let mut ways_from = self.ways_by_series::<W>(row);
                follow(self, item, |_, left, child| after += ways_from(self.kind(child) + 1, left))
            }
        };
        (whole == Ok(true)).then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, ways: &Ways<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        if let Ways::Table(_, Some(short)) = ways {
            // Each kind marks where it starts, and the marks are then spread, with no branch.
            let (item, mut start) = (&mut item[..], 0);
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
            return;
        }
        let (mut after, mut kind) = (dual(count, rank), 0);
        let places = item.iter_mut().zip((1..self.k + 1).rev());
        match ways {
            Ways::Table(ways, _) => places.for_each(|(element, left)| {
                let later = |kind| self.ways_from(ways, kind + 1, left);
                kind = least_nearby(kind, self.kinds.len() - 1, |kind| *later(kind) <= after);
                after -= later(kind);
                *element = self.kinds[kind].element;
            }),
            Ways::Row(row) => {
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
        let rule = crate::MultisetCombinations::<u128>::new(counts, k).unwrap().0.rule;
        crate::space::tree::check_without_table(rule, |_, ways| {
            assert!(matches!(ways, Ways::Row(_)))
        });
    }
}
