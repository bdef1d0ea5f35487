//! Ranks set partitions. Every block that an element can join leaves as many ways to finish.

use alloc::vec::Vec;

use super::Blocks;
use super::column::Column;
use crate::count::float::log2_falling;
use crate::count::{Count, Slot, cast, from_usize};
use crate::counting::{bell, log2_bell_least, log2_stirling2_bounds, stirling2};
use crate::space::tree::{
    Grid, Misfit, OnDemand, Reader, Rule, Sheet, Tabulate, build, check_ranking, is_leaf,
};

/// The columns of a sheet. With a fixed number, reading one needs no check.
const COLUMNS: usize = 64;

/// At (r, b), the ways to place the last r elements when the others have opened b blocks.
pub(crate) struct Ways<W> {
    grid: Grid<W>,
    /// Where it is small, the same for each position in turn.
    sheet: Option<Sheet<W>>,
}

/// ways(r, b), on one way down.
#[inline(always)]
fn ways<'a, W: Count>(reader: &'a mut Reader<'_, Blocks, W>, r: usize, b: usize) -> &'a W {
    match reader {
        Reader::Table(ways) => ways.grid.get(r, b),
        Reader::Row(column) => column.get(r, b),
    }
}

impl<W: Count> Tabulate<W> for Blocks {
    type Table = Ways<W>;
    type Row = Column<W>;

    fn tabulate(&self, room: usize) -> Result<Ways<W>, Misfit> {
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
        let grid = Grid::new(room, n + 1, band, least_bits, |ways: &Grid<W>, r, b| {
            let Some(after) = r.checked_sub(1).map(|r| ways.row(r)) else {
                return Some(W::one());
            };
            after.get(b).checked_mul(&from_usize(b))?.checked_add(after.get(b + 1))
        })?;
        let copy = |_: &[W], i: usize, b| grid.get(n - 1 - i, b).clone();
        let sheet = (most < COLUMNS).then(|| Sheet::new(n, COLUMNS, copy)).flatten();
        Ok(Ways { grid, sheet })
    }

    fn first_row(&self) -> Column<W> {
        Column::first(self)
    }
}

impl Rule for Blocks {
    type Table<W: Count> = OnDemand<Self, W>;

    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, fewest, most } = *self;
        let (log2, rows) = match fewest {
            0 => (log2_bell_least(n), n as f64),
            _ => (log2_stirling2_bounds(n, most).0, (n - most) as f64),
        };
        // A column's numbers grow evenly up to the count. The only item needs none.
        let limbs = if log2 > 0.0 { rows * (log2 / 128.0 + 3.0) } else { 0.0 };
        // Ranking keeps the first column and a copy.
        check_ranking::<W>(self, log2, most as f64 * limbs, 2.0 * 8.0 * limbs)?;
        Ok((if fewest == 0 { bell(n) } else { stirling2(n, most) }?, OnDemand::new(room)))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, _: &W, &blocks: &usize, left: usize) -> W {
        ways(&mut table.read(self), left, blocks).clone()
    }

    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.n {
            return None;
        }
        let mut reader = table.read(self);
        if let Reader::Table(Ways { sheet: Some(sheet), .. }) = reader {
            // Too many blocks or too few show only at the end, and what was read until then may
            // wrap.
            let (mut rank, mut blocks) = (0u128, 0);
            for (block, row) in item.iter().zip(sheet.cells.as_chunks::<COLUMNS>().0) {
                let (block, each) = (block.index(), &row[blocks % COLUMNS]);
                if block > blocks {
                    return None;
                }
                rank = rank.wrapping_add(each.low_bits().wrapping_mul(block as u128));
                blocks = blocks.max(block + 1);
            }
            let rank = if W::MOST_BITS == 64 { W::from(rank as u64) } else { cast(rank) };
            return (self.fewest..=self.most).contains(&blocks).then_some(rank);
        }
        let mut rank = W::zero();
        let whole = is_leaf(self, item, |&blocks, left, block| {
            rank += from_usize::<W>(block) * ways(&mut reader, left - 1, blocks);
        });
        whole.then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let (mut rank, mut reader) = (rank.clone(), table.read(self));
        build(self, item, |&blocks, left| {
            let each = ways(&mut reader, left - 1, blocks);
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
        crate::space::tree::testing::check_without_table(rule, OnDemand::has_table);
    }
}
