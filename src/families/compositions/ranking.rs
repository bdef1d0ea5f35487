//! Picks the way to rank compositions.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::by_series::Totals;
use super::tree::CompositionTree;
use crate::binomial::choose;
use crate::collections::set_len;
use crate::combinadic::{Codec, Lex};
use crate::error::{Error, checked_sum};
use crate::families::shared::parts::Parts;
use crate::families::shared::short_rows::ShortRows;
use crate::num::{Count, Slot, cast, dual, power_of_two};
use crate::space::Lexicographic;
use crate::tree::{
    LazyTable, LeafCounts, Misfit, Ranking, Reader, is_leaf, moves_by_row, rank_from_end,
    unrank_from_end,
};

#[derive(Clone)]
pub(crate) enum Method<W: Count> {
    /// Stars and bars: the places of the k − 1 bars among the excess units are a combination. The
    /// weak composition 2 0 1 is `**||*`, whose bars are at 2 and 3.
    Bars(Codec<W>),
    /// Each of the sum − 1 places between units is a bit of the rank, 0 where a part ends.
    Cuts,
    /// By running totals, where the upper bound matters.
    Bounded(LazyTable<CompositionTree, W>, Option<ShortRows>),
}

impl CompositionTree {
    pub fn ranked<C: Count>(self) -> Result<Lexicographic<Self, C>, Error> {
        if self.0.k.is_none() {
            // The count's size is the better reason to refuse a long item.
            self.cuts::<C>(self.0.sum)?;
        }
        Lexicographic::new(self, self.0.are_possible())
    }

    /// The number of compositions of `sum` into any number of parts.
    fn cuts<W: Count>(&self, sum: usize) -> Result<W, Error> {
        power_of_two(sum.saturating_sub(1), format_args!("the number of compositions of {sum}"))
    }

    /// The number of bars and of units, for a fixed number of parts whose upper bound rules out
    /// nothing.
    #[inline]
    fn bars_and_stars(&self) -> Option<(usize, usize)> {
        let (k, excess) = self.0.number_and_excess();
        (excess <= self.0.width()).then_some((k.checked_sub(1)?, excess))
    }

    fn bounded_leaves<W: Count>(
        &self,
        table: &LazyTable<Self, W>,
        rest: usize,
        remaining: usize,
    ) -> W {
        match table.read(self) {
            Reader::Table(sums) => self.leaves_by_table(sums, rest, remaining),
            Reader::Row(series) => cast(Totals::new(self, series).leaves(rest, remaining)),
        }
    }

    /// Turns the places of the bars, in all but the last element, into the parts.
    #[inline]
    fn between_bars(&self, item: &mut [usize]) {
        let (k, excess) = self.0.number_and_excess();
        item[k - 1] = excess + (k - 1);
        for i in (1..k).rev() {
            item[i] = item[i] - item[i - 1] - 1 + self.0.min;
        }
        item[0] += self.0.min;
    }
}

/// Replaces `item` with the parts of `sum` that end at these increasing places, counted from 0.
fn cut_at(sum: usize, places: impl Iterator<Item = usize>, item: &mut Vec<usize>) {
    let mut start = 0;
    item.clear();
    let ends = places.map(|place| place + 1).chain((sum > 0).then_some(sum));
    item.extend(ends.map(|end| end - core::mem::replace(&mut start, end)));
}

impl LeafCounts for CompositionTree {
    type Table<W: Count> = Method<W>;

    fn table<W: Count>(&self) -> Result<(W, Method<W>), Misfit> {
        if self.0.k.is_none() {
            Ok((self.cuts(self.0.sum)?, Method::Cuts))
        } else if let Some((bars, stars)) = self.bars_and_stars() {
            let codec = Codec::<W>::new(checked_sum(stars, bars)?, bars)?;
            Ok((codec.count().clone(), Method::Bars(codec)))
        } else if self.has_few_large_parts() {
            let count = Totals::new(self, None).leaves(self.0.sum, self.0.number_and_excess().0);
            Ok((
                W::from_big(count).ok_or(Misfit::ADMITTED)?,
                Method::Bounded(LazyTable::new(), None),
            ))
        } else {
            let (table, (k, excess)) =
                (LazyTable::for_count(self, self.cost())?, self.0.number_and_excess());
            let count = self.bounded_leaves(&table, self.0.sum, k);
            Ok((count, Method::Bounded(table, ShortRows::new::<W>(k, excess, |_| self.0.width()))))
        }
    }

    fn leaves<W: Count>(&self, method: &Method<W>, &rest: &usize, remaining: usize) -> W {
        let leaves = match method {
            Method::Bars(_) => {
                choose(rest - remaining * self.0.min + (remaining - 1), remaining - 1)
            }
            Method::Cuts => self.cuts(rest),
            Method::Bounded(table, _) => Ok(self.bounded_leaves(table, rest, remaining)),
        };
        leaves.expect("no more than the count")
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

    #[inline]
    fn rank<W: Count>(&self, method: &Method<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let Parts { sum, min, .. } = self.0;
        match method {
            Method::Bars(codec) => {
                let (last, leading) = item.split_last()?;
                // The codec refuses bars that pass the last place, as that of too small a part
                // does.
                let mut excess = 0usize;
                let bars = leading.iter().enumerate().map(|(i, part)| {
                    excess = excess.saturating_add(part.index().wrapping_sub(min));
                    excess.saturating_add(i)
                });
                let rank = codec.rank::<Lex>(bars)?;
                (last.index() == sum - leading.len() * min - excess).then_some(rank)
            }
            Method::Cuts if W::MOST_BITS == 64 => {
                let (mut cuts, mut rest) = (0u64, sum);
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
            Method::Bounded(table, short) => match table.read(self) {
                Reader::Table(sums) => self.rank_by_table(sums, short.as_ref(), count, item),
                Reader::Row(series) => {
                    let mut totals = Totals::new(self, series);
                    rank_from_end(self, count, item, |&rest, remaining, part| {
                        cast(totals.later(rest, remaining, part))
                    })
                }
            },
        }
    }

    #[inline]
    fn unrank<W: Count>(&self, method: &Method<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let sum = self.0.sum;
        match method {
            Method::Bars(codec) => {
                set_len(item, codec.k() + 1);
                codec.unrank::<Lex>(rank, &mut item[..codec.k()]);
                self.between_bars(item);
            }
            Method::Cuts if W::MOST_BITS == 64 => {
                let cuts = (!rank.low_bits() as u64).reverse_bits() >> (65 - sum);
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

#[test]
fn totals_give_what_the_table_does() {
    use crate::tree::Rolling;
    let few_large = [(90_000, 2, 7..=70_000), (60_000, 3, 0..=30_000), (50_000, 7, 100..=9000)];
    let others = [(3, 2, 0..=2), (7, 5, 0..=3), (20, 6, 2..=4), (40, 30, 0..=5)];
    for (sum, k, parts) in few_large.into_iter().chain(others) {
        let tree = CompositionTree(Parts::exactly(sum, k, parts).unwrap());
        assert_eq!(tree.has_few_large_parts(), sum > 40);
        let row = LazyTable::holding(Err(tree.first_row::<BigUint>()));
        crate::tests::check_rows(&tree, &Method::Bounded(row, None));
    }
}
