//! Ranks compositions, in a way for each [`Method`] of counting them.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::super::tree::series::Totals;
use super::super::tree::table::below;
use super::super::tree::{CompositionTree, Method};
use crate::collections::{Grid, set_len};
use crate::combinadic::LEX;
use crate::families::shared::parts::Parts;
use crate::families::shared::short_rows::ShortRows;
use crate::num::{Count, Slot, cast, dual, least_nearby};
use crate::tree::{Ranking, Reader, is_leaf, moves_by_row, rank_from_end, unrank_from_end};

/// Replaces `item` with the parts of `sum` that end at these increasing places, counted from 0.
fn cut_at(sum: usize, places: impl Iterator<Item = usize>, item: &mut Vec<usize>) {
    let mut start = 0;
    item.clear();
    for place in places {
        item.push(place + 1 - start);
        start = place + 1;
    }
    if sum > 0 {
        item.push(sum - start);
    }
}

impl Ranking for CompositionTree {
    /// With an upper bound and no table, each part takes a pass over the sums.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let has_series =
            self.0.k.is_some() && self.bars_and_stars().is_none() && !self.has_few_large_parts();
        let cells = if has_series { self.cells() as f64 } else { 0.0 };
        moves_by_row(cells, limbs, cells)
    }

    fn rank<W: Count>(&self, method: &Method<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let Parts { sum, min, .. } = self.0;
        match method {
            Method::Bars(codec) => {
                let (last, leading) = item.split_last()?;
                // A part that is too small wraps round to a huge one. Its bar is then past the last
                // place, and the codec refuses it.
                let mut excess = 0usize;
                let bars = leading.iter().enumerate().map(|(i, part)| {
                    excess = excess.saturating_add(part.index().wrapping_sub(min));
                    excess.saturating_add(i)
                });
                let rank = codec.rank::<LEX>(bars)?;
                (last.index() == sum - leading.len() * min - excess).then_some(rank)
            }
            Method::Cuts if W::MOST_BITS == 64 => {
                let mut cuts = 0u64;
                let mut rest = sum;
                for part in item {
                    rest = rest.checked_sub(part.index()).filter(|&less| less < rest)?;
                    cuts |= 1 << rest;
                }
                (rest == 0).then(|| dual(count, &W::from(cuts >> 1)))
            }
            Method::Cuts => {
                let mut rank: BigUint = count.as_big().as_ref() - 1u8;
                let whole = is_leaf(self, item, |&rest, _, part| {
                    if part < rest {
                        rank.set_bit((rest - part - 1) as u64, false);
                    }
                });
                whole.then(|| cast(rank))
            }
            Method::Bounded(table, _) => match table.read(self) {
                Reader::Table(sums) => self.rank_by_table(sums, count, item),
                Reader::Row(series) => {
                    let mut totals = Totals::new(self, series);
                    rank_from_end(self, count, item, |&rest, remaining, part| {
                        cast(totals.later(rest, remaining, part))
                    })
                }
            },
        }
    }

    fn unrank<W: Count>(&self, method: &Method<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let sum = self.0.sum;
        match method {
            Method::Bars(codec) => {
                set_len(item, codec.k() + 1);
                codec.unrank::<LEX>(rank, &mut item[..codec.k()]);
                self.between_bars(item);
            }
            Method::Cuts if W::MOST_BITS == 64 => {
                // The first place is the highest of the sum − 1 bits, and a cut is a 0.
                let cuts = (!rank.low_bits() as u64).reverse_bits() >> (64 - (sum - 1));
                cut_at(sum, crate::bitmask::elements(cuts), item);
            }
            Method::Cuts => {
                let rank = rank.as_big();
                cut_at(sum, (0..sum - 1).filter(|place| !rank.bit((sum - 2 - place) as u64)), item);
            }
            Method::Bounded(table, short) => match table.read(self) {
                Reader::Table(sums) => {
                    self.unrank_by_table(sums, short.as_ref(), dual(count, rank), item)
                }
                Reader::Row(series) => {
                    let mut totals = Totals::new(self, series);
                    unrank_from_end(self, dual(count, rank), item, |&rest, remaining, part| {
                        cast(totals.later(rest, remaining, part))
                    });
                }
            },
        }
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::draws;
        let Parts { sum, k, .. } = self.0;
        let mut item = Vec::new();
        if k.is_none() {
            cut_at(sum, draws::subset(rng, sum.saturating_sub(1)).into_iter(), &mut item);
        } else {
            let (bars, stars) = self.bars_and_stars()?;
            item = draws::combination(rng, stars + bars, bars);
            item.push(0);
            self.between_bars(&mut item);
        }
        Some(item)
    }
}

impl CompositionTree {
    /// Turns the places of the bars, in all but the last element, into the parts.
    fn between_bars(&self, item: &mut [usize]) {
        let (k, excess) = self.0.number_and_excess();
        item[k - 1] = excess + (k - 1);
        for i in (1..k).rev() {
            item[i] = item[i] - item[i - 1] - 1 + self.0.min;
        }
        item[0] += self.0.min;
    }
}

impl CompositionTree {
    fn rank_by_table<W: Count>(
        &self,
        totals: &Grid<W>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let (k, mut total) = self.0.number_and_excess();
        let width = self.0.width();
        if item.len() != k {
            return None;
        }
        let mut after = W::zero();
        for (part, later) in item.iter().zip((0..k).rev()) {
            let amount = part.index().checked_sub(self.0.min).filter(|&amount| amount <= width)?;
            // A total that the later parts cannot hold is not in the table.
            if total.checked_sub(amount)? > later.saturating_mul(width) {
                return None;
            }
            let row = totals.row(later);
            let beyond = row.get(below(total, amount));
            let too_small = row.get(below(total, width));
            // In place a big number allocates nothing, but a word could pass the count.
            if W::MOST_BITS > 128 {
                after += beyond;
                after -= too_small;
            } else {
                after += beyond.clone() - too_small;
            }
            total -= amount;
        }
        Some(dual(count, &after))
    }

    /// The `short` rows, if there are any, take over for the last parts.
    fn unrank_by_table<W: Count>(
        &self,
        totals: &Grid<W>,
        short: Option<&ShortRows>,
        mut after: W,
        item: &mut Vec<usize>,
    ) {
        let (k, mut total) = self.0.number_and_excess();
        let width = self.0.width();
        set_len(item, k);
        let leading = &mut item[..k - short.map_or(0, |short| short.places)];
        for (part, later) in leading.iter_mut().zip((0..k).rev()) {
            let row = totals.row(later);
            let least = total.saturating_sub(later.saturating_mul(width));
            // The totals also count the amounts that are too small to follow any part.
            let beyond = |amount| row.get(below(total, amount));
            after += beyond(width);
            let amount = least_nearby(least, width.min(total), |amount| *beyond(amount) <= after);
            after -= beyond(amount);
            *part = self.0.min + amount;
            total -= amount;
        }
        if let Some(short) = short {
            short.unrank(
                &after,
                total,
                |_| width,
                |later, amount| item[k - 1 - later] = self.0.min + amount,
            );
        }
    }
}

#[test]
fn totals_give_what_the_table_does() {
    use crate::tree::{LazyTable, Rolling};

    let few_large = [(90_000, 2, 7..=70_000), (60_000, 3, 0..=30_000), (50_000, 7, 100..=9000)];
    let others = [(3, 2, 0..=2), (7, 5, 0..=3), (20, 6, 2..=4), (40, 30, 0..=5)];
    for (sum, k, parts) in few_large.into_iter().chain(others) {
        let tree = CompositionTree(Parts::exactly(sum, k, parts).unwrap());
        assert_eq!(tree.has_few_large_parts(), sum > 40);
        let row = LazyTable::holding(Err(tree.first_row::<BigUint>()));
        crate::tests::check_rows(&tree, &Method::Bounded(row, None));
    }
}
