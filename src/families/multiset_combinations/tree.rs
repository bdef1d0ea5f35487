//! The tree of choices from a multiset. A *kind* is an element of which there is at least one copy.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::Grid;
use crate::error::List;
use crate::families::shared::parts::log2_least_shares;
use crate::families::shared::series;
use crate::families::shared::series::Series;
use crate::families::shared::short_rows::ShortRows;
use crate::num::float::log2_multichoose;
use crate::num::{Count, cast, least};
use crate::tree::{Bounds, LazyTable, LeafCounts, Misfit, Reader, Recurrence, Rolling, Tree};

#[derive(Clone)]
pub(crate) struct MultisetCombinationTree {
    /// Only those with a copy.
    pub kinds: Arc<[Kind]>,
    /// For each element, the first kind that is not below it.
    pub kind_of: Arc<[u32]>,
    pub k: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Kind {
    pub element: usize,
    pub copies: usize,
    /// The copies of this kind and all the later ones, counting at most k of each.
    pub onwards: u64,
}

/// What a prefix leaves on offer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Supply {
    /// The lowest kind that can follow.
    pub lowest: usize,
    /// How many of that kind the prefix has.
    pub used: usize,
}

impl MultisetCombinationTree {
    #[inline]
    pub fn counts(&self) -> Vec<usize> {
        let mut counts = alloc::vec![0; self.kind_of.len()];
        for kind in self.kinds.iter() {
            counts[kind.element] = kind.copies;
        }
        counts
    }

    #[inline]
    pub fn kind(&self, element: usize) -> usize {
        self.kind_of[element] as usize
    }
}

impl Tree for MultisetCombinationTree {
    type Node = Supply;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.k, self.kind_of.len()).rising_by(0)
    }

    #[inline]
    fn root(&self) -> Supply {
        Supply { lowest: 0, used: 0 }
    }

    #[inline]
    fn children(&self, &Supply { lowest, .. }: &Supply, _: usize) -> RangeInclusive<usize> {
        self.kinds[lowest].element..=self.kinds[self.kinds.len() - 1].element
    }

    #[inline]
    fn child_from(&self, _: &Supply, remaining: usize, element: usize) -> Option<usize> {
        // Where no element lacks a copy, a loop over the children need not wait for any look-up.
        if self.kinds.len() == self.kind_of.len() {
            return (remaining == 1 || self.kinds[element].onwards >= remaining as u64)
                .then_some(element);
        }
        let next = &self.kinds[self.kind(element)];
        (next.onwards >= remaining as u64).then_some(next.element)
    }

    #[inline]
    fn child_up_to(&self, _: &Supply, remaining: usize, element: usize) -> Option<usize> {
        let kind = self.kind(element);
        let kind = kind - usize::from(self.kinds[kind].element > element);
        let has_enough = |down: usize| self.kinds[kind - down].onwards >= remaining as u64;
        Some(self.kinds[kind - least(0, kind, has_enough)].element)
    }

    #[inline]
    fn descend(&self, node: &mut Supply, _: usize, child: usize) {
        use core::hint::select_unpredictable as select;

        let kind = self.kind(child);
        let used = select(kind == node.lowest, node.used, 0) + 1;
        let is_used_up = used == self.kinds[kind].copies;
        *node =
            Supply { lowest: kind + usize::from(is_used_up), used: select(is_used_up, 0, used) };
    }
}

impl MultisetCombinationTree {
    /// The ways to choose `remaining` of the kinds from `kind` on.
    #[inline]
    pub fn ways_from<'a, W: Count>(
        &self,
        ways: &'a Grid<W>,
        kind: usize,
        remaining: usize,
    ) -> &'a W {
        ways.get(self.kinds.len() - kind, remaining)
    }

    /// The same with no table. From call to call, the kind must not fall.
    pub fn ways_by_series<W: Count>(&self, mut row: Series) -> impl FnMut(usize, usize) -> W {
        let mut first = 0;
        move |kind, remaining| {
            for passed in &self.kinds[core::mem::replace(&mut first, kind)..kind] {
                row.scale(1, passed.copies.saturating_add(1));
            }
            cast(row.0[remaining].clone())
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
        let k = self.k as u64;
        let others = supply(self.kinds.len()) - supply(r);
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
    /// Where every kind has few copies, there are also rows that unrank faster.
    type Table<W: Count> = (LazyTable<Self, W>, Option<ShortRows>);

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let m = self.kinds.len();
        let k = self.k;
        let copies = self.kinds.iter().map(|kind| kind.copies);
        let supply = copies.clone().map(|copies| copies as u128).sum();
        let log2 = log2_least_shares(m, copies.min().unwrap_or(0), supply, k);
        let ways =
            LazyTable::for_count(self, series::cost(m, k, log2, log2_multichoose(m + 1, k)))?;
        let count = match ways.read(self) {
            Reader::Table(ways) => W::clone(self.ways_from(ways, 0, k)),
            Reader::Row(row) => self.ways_by_series(row)(0, k),
        };
        let short = ShortRows::new::<W>(m, k, |later| self.kinds[m - 1 - later].copies);
        Ok((count, (ways, short.filter(|short| short.places == m))))
    }

    fn leaves<W: Count>(
        &self,
        table: &Self::Table<W>,
        &Supply { lowest, used }: &Supply,
        remaining: usize,
    ) -> W {
        let rests = remaining.saturating_sub(self.kinds[lowest].copies - used)..=remaining;
        match table.0.read(self) {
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

impl fmt::Display for MultisetCombinationTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} non-decreasing elements within the counts {}", self.k, List(&self.counts()))
    }
}
