//! Picks the way to rank compositions.

use alloc::{sync::Arc, vec::Vec};

use num_bigint::BigUint;

use super::sums::Sums;
use super::totals::Totals;
use super::tree::Sequences;
use crate::binomial::choose;
use crate::combinadic::{Codec, Lex};
use crate::count::{Count, Slot, cast, dual, power_of_two};
use crate::error::{Error, checked_sum};
use crate::families::shared::parts::{Parts, log2_least_shares};
use crate::families::shared::series::Series;
use crate::space::set_len;
use crate::space::tree::{Lexical, Misfit, OnDemand, Rule, follow};

#[derive(Clone)]
pub(crate) enum Method<W> {
    /// Stars and bars: the places of the k − 1 bars among the excess units are a combination.
    Bars(Codec<W>),
    /// Each of the sum − 1 places between units is a bit of the rank, 0 where a part ends.
    Cuts,
    /// By table, where the upper bound matters.
    Sums(Sums<W>),
    /// The same for a few large parts, which can do without the table if it is too large.
    Few(OnDemand<Option<Sums<W>>>),
    /// The same for many parts, where it is.
    Many(Arc<Series>),
}

impl Sequences {
    pub fn ranked<C: Count>(self) -> Result<Lexical<Self, C>, Error> {
        if self.0.k.is_none() {
            // The count's size is the better reason to refuse a long item.
            self.cuts::<C>(self.0.sum)?;
        }
        Lexical::by_table(self, self.0.are_possible())
    }

    /// The number of compositions of `sum` into any number of parts.
    fn cuts<W: Count>(&self, sum: usize) -> Result<W, Error> {
        power_of_two(sum.saturating_sub(1), format_args!("the number of compositions of {sum}"))
    }

    /// The number of bars and of units, for a fixed number of parts whose upper bound rules out
    /// nothing.
    fn bars_and_stars(&self) -> Option<(usize, usize)> {
        let (k, excess) = self.0.number_and_excess();
        (excess <= self.0.max - self.0.min).then_some((k.checked_sub(1)?, excess))
    }

    #[inline]
    fn sums<'a, W: Count>(&self, method: &'a Method<W>) -> Option<&'a Sums<W>> {
        match method {
            Method::Sums(sums) => Some(sums),
            Method::Few(table) => table.get(|room| Some(Sums::new(self, room).ok()?.1)).as_ref(),
            _ => None,
        }
    }

    fn totals<W>(&self, method: &Method<W>) -> Totals<'_> {
        Totals::new(self, if let Method::Many(series) = method { Some(series) } else { None })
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

impl Rule for Sequences {
    type Table<W: Count> = Method<W>;

    fn log2_least(&self) -> f64 {
        if self.0.k.is_none() || self.bars_and_stars().is_some() {
            return 0.0;
        }
        let ((k, excess), width) = (self.0.number_and_excess(), self.0.max - self.0.min);
        log2_least_shares(k, width, k as u128 * width as u128, excess)
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Method<W>), Misfit> {
        if self.0.k.is_none() {
            Ok((self.cuts(self.0.sum)?, Method::Cuts))
        } else if let Some((bars, stars)) = self.bars_and_stars() {
            let codec = Codec::<W>::new(checked_sum(stars, bars)?, bars)?;
            Ok((codec.count().clone(), Method::Bars(codec)))
        } else {
            let method = if self.has_few_large_parts() {
                Method::Few(OnDemand::new())
            } else if let Some((count, sums)) =
                self.effort().table::<W, _>(room, |room| Sums::new(self, room))?
            {
                return Ok((count, Method::Sums(sums)));
            } else {
                Method::Many(self.series().into())
            };
            let count = self.totals(&method).leaves(self.0.sum, self.0.number_and_excess().0);
            Ok((W::from_big(count).ok_or(Misfit::Overflow)?, method))
        }
    }

    fn leaves<W: Count>(&self, method: &Method<W>, _: &W, &rest: &usize, left: usize) -> W {
        let leaves = match method {
            Method::Bars(_) => choose(rest - left * self.0.min + (left - 1), left - 1),
            Method::Cuts => self.cuts(rest),
            Method::Sums(sums) => Ok(sums.leaves(self, rest, left)),
            _ => Ok(cast(self.totals(method).leaves(rest, left))),
        };
        leaves.expect("no more than the count")
    }

    #[inline]
    fn rank<W: Count>(&self, method: &Method<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let Parts { sum, min, .. } = self.0;
        match method {
            Method::Bars(codec) => {
                let (last, leading) = item.split_last()?;
                // The codec refuses bars that pass the last place.
                let (mut excess, mut valid) = (0usize, true);
                let bars = leading.iter().enumerate().map(|(i, part)| {
                    valid &= part.index() >= min;
                    excess = excess.saturating_add(part.index().wrapping_sub(min));
                    excess.saturating_add(i)
                });
                let rank = codec.rank::<Lex>(bars)?;
                (valid && last.index() == sum - leading.len() * min - excess).then_some(rank)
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
                let whole = follow(self, item, |&rest, _, part| {
                    if part < rest {
                        rank.set_bit((rest - part - 1) as u64, false);
                    }
                });
                (whole == Ok(true)).then(|| cast(rank))
            }
            _ => match self.sums(method) {
                Some(sums) => sums.rank(self, count, item),
                None => self.totals(method).rank(item).map(cast),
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
            _ => match self.sums(method) {
                Some(sums) => sums.unrank(self, count, rank, item),
                None => self.totals(method).unrank(rank.clone().into(), item),
            },
        }
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::draws;
        let mut item = Vec::new();
        if self.0.k.is_none() {
            cut_at(
                self.0.sum,
                draws::subset(rng, self.0.sum.saturating_sub(1)).into_iter(),
                &mut item,
            );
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
    use crate::space::tree::check_without_table;
    for (sum, k, parts) in
        [(90_000, 2, 7..=70_000), (60_000, 3, 0..=30_000), (50_000, 7, 100..=9000)]
    {
        let rule = Sequences(Parts::exactly(sum, k, parts).unwrap());
        assert_eq!(
            Totals::new(&rule, None).leaves(sum, k),
            Sums::<BigUint>::new(&rule, 1 << 30).unwrap().0
        );
        check_without_table(rule, |_, method| {
            assert!(matches!(method, Method::Few(table) if table.get(|_| None).is_none()));
        });
    }
    for (sum, k, parts) in [(3, 2, 0..=2), (7, 5, 0..=3), (20, 6, 2..=4), (40, 30, 0..=5)] {
        check_without_table(Sequences(Parts::exactly(sum, k, parts).unwrap()), |_, method| {
            assert!(matches!(method, Method::Many(_)));
        });
    }
}
