//! The three ways to rank compositions.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::tree::Sequences;
use crate::binomial::choose;
use crate::combinadic::{Codec, Lex};
use crate::count::{Count, cast, power_of_two};
use crate::error::{Error, check_item_len, checked_sum};
use crate::families::parts::Parts;
use crate::space::set_len;
use crate::space::tree::{Counted, Lexical};

#[derive(Clone, Debug)]
pub(crate) struct Ranks<C: Count> {
    tree: Sequences,
    method: Method<C>,
}

#[derive(Clone, Debug)]
enum Method<C: Count> {
    /// Stars and bars: the places of the k − 1 bars among the excess units are a combination.
    Bars(Codec<C>),
    /// Each of the sum − 1 places between units is a bit of the rank, 0 where a part ends.
    Cuts { count: C },
    /// By table, where the upper bound matters, and for the empty cases.
    Table(Counted<Sequences, C>),
}

impl<C: Count> Ranks<C> {
    pub fn new(parts: Parts) -> Result<Self, Error> {
        let method = if parts.k.is_none() {
            let what = format_args!("the number of compositions of {}", parts.sum);
            let count = power_of_two(parts.sum.saturating_sub(1), what)?;
            check_item_len(parts.sum)?;
            Method::Cuts { count }
        } else {
            match parts.are_possible().then(|| parts.number_and_excess()) {
                Some((k @ 1.., excess)) if excess <= parts.max - parts.min => {
                    check_item_len(k)?;
                    Method::Bars(Codec::new(checked_sum(excess, k - 1)?, k - 1)?)
                }
                possible => Method::Table(Counted::new(Sequences(parts), possible.is_some())?),
            }
        };
        Ok(Self { tree: Sequences(parts), method })
    }
}

impl<C: Count> Lexical for Ranks<C> {
    type Count = C;
    type Tree = Sequences;

    #[inline]
    fn shape(&self) -> &Sequences {
        &self.tree
    }

    #[inline]
    fn total(&self) -> &C {
        match &self.method {
            Method::Bars(codec) => codec.count(),
            Method::Cuts { count } => count,
            Method::Table(counted) => counted.total(),
        }
    }

    fn rank_leaf(&self, item: &[usize]) -> C {
        match &self.method {
            Method::Bars(codec) => {
                let mut excess = 0;
                let bars = item[..codec.k()].iter().enumerate().map(|(i, part)| {
                    excess += part - self.tree.0.min;
                    excess + i
                });
                codec.rank::<Lex>(bars).expect("the bars of a composition are a combination")
            }
            Method::Cuts { count } => {
                let (mut rank, mut rest): (BigUint, _) =
                    (count.as_big().as_ref() - 1u8, self.tree.0.sum);
                for part in &item[..item.len().saturating_sub(1)] {
                    rest -= part;
                    rank.set_bit(rest as u64 - 1, false);
                }
                cast(rank)
            }
            Method::Table(counted) => counted.rank_leaf(item),
        }
    }

    #[inline]
    fn unrank_leaf(&self, rank: &C, item: &mut Vec<usize>) {
        match &self.method {
            Method::Bars(codec) => {
                let (k, excess) = self.tree.0.number_and_excess();
                set_len(item, k);
                codec.unrank::<Lex>(rank, &mut item[..k - 1]);
                item[k - 1] = excess + (k - 1);
                for i in (1..k).rev() {
                    item[i] = item[i] - item[i - 1] - 1 + self.tree.0.min;
                }
                item[0] += self.tree.0.min;
            }
            Method::Cuts { .. } => {
                let (rank, mut rest) = (rank.as_big(), self.tree.0.sum);
                item.clear();
                for after in
                    (0..rest).rev().filter(|&after| after == 0 || !rank.bit(after as u64 - 1))
                {
                    item.push(rest - after);
                    rest = after;
                }
            }
            Method::Table(counted) => counted.unrank_leaf(rank, item),
        }
    }

    fn leaves_under(&self, prefix: &[usize]) -> C {
        let rest = self.tree.0.sum - prefix.iter().sum::<usize>();
        let leaves = match &self.method {
            Method::Bars(codec) => {
                let bars = codec.k() - prefix.len();
                choose(rest - (bars + 1) * self.tree.0.min + bars, bars)
            }
            Method::Cuts { .. } => power_of_two(rest - 1, "a subtree"),
            Method::Table(counted) => Ok(counted.leaves_under(prefix)),
        };
        leaves.expect("no more than the count")
    }
}
