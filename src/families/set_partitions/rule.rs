//! Ranks set partitions. Every block that an element can join leaves as many ways to finish.

use alloc::{sync::Arc, vec::Vec};

use super::Blocks;
use super::column::Column;
use crate::count::float::log2_falling;
use crate::count::{Count, Slot, cast, from_usize};
use crate::counting::{bell, log2_bell_least, log2_stirling2_bounds, stirling2};
use crate::space::tree::{
    Grid, MaybeTable, Misfit, OnDemand, Rule, Sheet, build, check_ranking, follow,
};

/// At (r, b), the ways to place the last r elements when the others have opened b blocks.
pub(crate) enum Ways<W> {
    /// Where it is small, the sheet has the same for each position in turn.
    Table(Arc<Grid<W>>, Option<Sheet<W>>),
    First(Column<W>),
}

impl<W> MaybeTable for Ways<W> {
    #[inline]
    fn is_table(&self) -> bool {
        matches!(self, Self::Table(..))
    }
}

/// The [`Ways`] on one way down.
enum Reader<'a, W> {
    Table(&'a Grid<W>),
    Moving(Column<W>),
}

impl<W: Count> Ways<W> {
    #[inline(always)]
    fn reader(&self) -> Reader<'_, W> {
        match self {
            Self::Table(grid, _) => Reader::Table(grid),
            Self::First(column) => Reader::Moving(column.clone()),
        }
    }
}

impl<W: Count> Reader<'_, W> {
    #[inline(always)]
    fn get(&mut self, r: usize, b: usize) -> &W {
        match self {
            Self::Table(grid) => grid.get(r, b),
            Self::Moving(column) => column.get(r, b),
        }
    }
}

impl Blocks {
    fn ways<W: Count>(&self, room: usize) -> Ways<W> {
        let Self { n, fewest, most } = *self;
        let band = |r| fewest.saturating_sub(r).max(usize::from(r < n))..=most.min(n - r);
        // The elements that need not open a block can each join any of the b.
        let least_bits = |r: usize| {
            let (low, high) = band(r).into_inner();
            let free = r - fewest.saturating_sub(low);
            if free == 0 || low == 0 {
                0.0
            } else {
                free as f64 * log2_falling(high, high + 1 - low)
            }
        };
        let ways = Grid::new(room, n + 1, band, least_bits, |ways: &Grid<W>, r, b| {
            let Some(after) = r.checked_sub(1).map(|r| ways.row(r)) else {
                return Some(W::one());
            };
            after.get(b).checked_mul(&from_usize(b))?.checked_add(after.get(b + 1))
        });
        let Ok(ways) = ways else { return Ways::First(Column::first(self)) };
        let sheet = Sheet::new(n, most + 1, |_, i, b| ways.get(n - 1 - i, b).clone());
        Ways::Table(ways, sheet)
    }
}

impl Rule for Blocks {
    type Table<W: Count> = OnDemand<Ways<W>>;

    fn table<W: Count>(&self, _: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, fewest, most } = *self;
        let (log2, rows) = match fewest {
            0 => (log2_bell_least(n), n as f64),
            _ => (log2_stirling2_bounds(n, most).0, (n - most) as f64),
        };
        // A column's numbers grow evenly up to the count. The only item needs none.
        let limbs = if log2 > 0.0 { rows * (log2 / 128.0 + 3.0) } else { 0.0 };
        // Ranking keeps the first column and a copy.
        check_ranking::<W>(self, log2, most as f64 * limbs, 2.0 * 8.0 * limbs)?;
        Ok((if fewest == 0 { bell(n) } else { stirling2(n, most) }?, OnDemand::new()))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, _: &W, &blocks: &usize, left: usize) -> W {
        table.get(|room| self.ways(room)).reader().get(left, blocks).clone()
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.n {
            return None;
        }
        let ways = table.get(|room| self.ways(room));
        if let Ways::Table(_, Some(sheet)) = ways {
            // Too many blocks or too few show only at the end, and what was read until then may wrap.
            let (mut rank, mut blocks, mut cell) = (0u128, 0, 0);
            for block in item.iter().map(|block| block.index()) {
                let each = sheet.cells.get(cell).filter(|_| block <= blocks)?;
                rank = rank.wrapping_add(each.low_bits().wrapping_mul(block as u128));
                let opens = usize::from(block == blocks);
                (blocks, cell) = (blocks + opens, cell + sheet.columns + opens);
            }
            let rank = if W::MOST_BITS == 64 { W::from(rank as u64) } else { cast(rank) };
            return (self.fewest..=self.most).contains(&blocks).then_some(rank);
        }
        let (mut rank, mut ways) = (W::zero(), ways.reader());
        let whole = follow(self, item, |&blocks, left, block| {
            rank += from_usize::<W>(block) * ways.get(left - 1, blocks);
        });
        (whole == Ok(true)).then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut rank, mut ways) = (rank.clone(), table.get(|room| self.ways(room)).reader());
        build(self, item, |&blocks, left| {
            let each = ways.get(left - 1, blocks);
            let quotient = rank.checked_div(each).and_then(|quotient| quotient.to_usize());
            let block = quotient.map_or(blocks, |quotient| quotient.min(blocks));
            rank -= from_usize::<W>(block) * each;
            block
        });
    }
}

#[test]
fn a_column_gives_what_the_table_does() {
    let any = [2, 3, 7, 30].map(|n| Blocks { n, fewest: 0, most: n });
    let fixed = [(3, 2), (7, 2), (7, 4), (7, 6), (30, 9), (30, 28)];
    for rule in any.into_iter().chain(fixed.map(|(n, k)| Blocks { n, fewest: k, most: k })) {
        crate::space::tree::check_without_table(rule, |rule, table| {
            assert!(matches!(table.get(|_| rule.ways(0)), Ways::First(_)));
        });
    }
}
