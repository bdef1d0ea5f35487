//! The rank of a class, and the deal that stands for it.

use alloc::{sync::Arc, vec, vec::Vec};
use core::cmp::Reverse;
use core::fmt;

use super::super::Deals;
use super::super::fast::by_hands;
use super::four_suits::FourSuits;
use super::patterns::{Patterns, multisets};
use crate::collections::set_len;
use crate::counting::multinomial;
use crate::error::{Error, Flaw};
use crate::factoradic::lehmer;
use crate::families::shared::sorted_multiset;
use crate::num::{Count, Slot, Word, widened};
use crate::space::{Order, Shape, Space};
use crate::tree::Bounds;

#[derive(Clone)]
pub(crate) struct ClassOrder<C: Count> {
    pub deals: Deals<C>,
    pub suits: usize,
    patterns: Arc<Patterns<C>>,
    four_suits: Option<Arc<FourSuits>>,
}

/// A suit's shape and the rank of its holding. They sort as the suits of the chosen deal do.
type Holding<C> = (Reverse<Vec<usize>>, C);

impl<C: Count> ClassOrder<C> {
    pub fn new(deals: Deals<C>, suits: usize) -> Result<Self, Error> {
        let sizes = &deals.0.tree.sizes;
        let ranks = deals.n() / suits;
        let patterns = Patterns::new(sizes, ranks, suits, &deals.count()).map_err(|refusal| {
            refusal.error(
                "the ways to split these hands among the suits",
                "use fewer hands, cards or suits",
            )
        })?;
        let four_suits = FourSuits::new(sizes, ranks, suits, &patterns).map(Arc::new);
        Ok(Self { deals, suits, patterns: Arc::new(patterns), four_suits })
    }

    fn sizes(&self) -> &[usize] {
        &self.deals.0.tree.sizes
    }

    /// The sorted holdings of the suits that have cards, unless `cards` are not a deal.
    fn holdings(&self, cards: &[usize]) -> Option<Vec<Holding<C>>> {
        let n = self.deals.n();
        let sizes = self.sizes();
        if cards.len() != self.deals.0.tree.len || lehmer::check(n, cards).is_err() {
            return None;
        }
        let with_suit = |(card, hand)| (card % self.suits, hand, card / self.suits);
        let mut by_suit = Vec::from_iter(cards.iter().zip(sorted_multiset(sizes)).map(with_suit));
        by_suit.sort_unstable();
        let holding = |suit: &[(usize, usize, usize)]| {
            let mut shape = vec![0; sizes.len()];
            for &(_, hand, _) in suit.iter() {
                shape[hand] += 1;
            }
            let ranks = Vec::from_iter(suit.iter().map(|&(.., rank)| rank));
            by_hands::rank(n / self.suits, &shape, &ranks).map(|rank| (Reverse(shape), rank))
        };
        let mut holdings: Vec<_> =
            by_suit.chunk_by(|a, b| a.0 == b.0).map(holding).collect::<Option<_>>()?;
        holdings.sort_unstable();
        Some(holdings)
    }

    #[inline]
    pub fn orbit_rank(&self, cards: &[usize]) -> Option<C> {
        match &self.four_suits {
            Some(four_suits) => four_suits.orbit_rank(cards).map(C::from),
            None => self.rank_by_holdings(cards),
        }
    }

    fn rank_by_holdings(&self, cards: &[usize]) -> Option<C> {
        let holdings = self.holdings(cards)?;
        let runs = Vec::from_iter(holdings.chunk_by(|a, b| a.0 == b.0));
        let pattern = self.patterns.find(runs.iter().map(|run| (&run[0].0.0[..], run.len())));
        // Each run of equal shapes is one digit: the colex rank of its multiset of holdings.
        let mut within = C::zero();
        for (holdings, &run) in runs.iter().zip(self.patterns.runs(pattern)) {
            let terms = holdings.iter().zip(1..).map(|((_, holding), len)| multisets(holding, len));
            within = within * self.patterns.classes(run) + terms.sum::<C>();
        }
        Some(within + &self.patterns.first_ranks[pattern])
    }

    /// The ways to give the holdings to the suits.
    pub fn orbit_size(&self, cards: &[usize]) -> Option<C> {
        if let Some(four_suits) = &self.four_suits {
            return four_suits.orbit_size(cards).map(C::from);
        }
        let holdings = self.holdings(cards)?;
        let alike = holdings.chunk_by(|a, b| a == b).map(<[_]>::len);
        multinomial(&Vec::from_iter(alike.chain([self.suits - holdings.len()]))).ok()
    }

    fn unrank_by_holdings(&self, rank: &C, item: &mut Vec<usize>) {
        let pattern = self.patterns.first_ranks.partition_point(|first| first <= rank) - 1;
        let runs = self.patterns.runs(pattern);
        let mut rest = rank.clone() - &self.patterns.first_ranks[pattern];
        let mut suit: usize = runs.iter().map(|run| run.suits as usize).sum();
        let mut dealt = Vec::with_capacity(self.deals.0.tree.len);
        for &run in runs.iter().rev() {
            let shape = self.patterns.shape(run);
            let (earlier_runs, mut within) = rest.div_rem(&self.patterns.classes(run));
            rest = earlier_runs;
            for len in (1..=run.suits as usize).rev() {
                let holding = highest_of_multiset(&within, len, &shape.holdings);
                within -= multisets(&holding, len);
                suit -= 1;
                by_hands::unrank(self.deals.n() / self.suits, &shape.cards, holding, item);
                let cards = item.iter().map(|rank| rank * self.suits + suit);
                dealt.extend(sorted_multiset(&shape.cards).zip(cards));
            }
        }
        dealt.sort_unstable();
        item.clear();
        item.extend(dealt.into_iter().map(|(_, card)| card));
    }

    /// The rank of a chosen deal, or what is wrong with any other item.
    fn rank_of_chosen(&self, item: &[usize]) -> Result<C, Flaw> {
        self.deals.0.check(item)?;
        let rank = self.orbit_rank(item).expect("it is a deal");
        let mut chosen = Vec::new();
        self.unrank(&rank, &mut chosen);
        chosen.iter().zip(item).position(|(a, b)| a != b).map_or(Ok(rank), |i| Err(Flaw::At(i)))
    }
}

/// The highest number in the multiset of `len` numbers below `end` that has this colex `rank`.
fn highest_of_multiset<C: Count>(rank: &C, len: usize, end: &C) -> C {
    if len == 1 {
        return rank.clone();
    }
    let mut low = C::zero();
    let mut high = end.clone();
    if end.bit_len() > 64 {
        // The multisets below x number x (x + 1) … (x + len − 1) / len!, so a root places x to within
        // `len`. A bisection from 0 would take a big product for each bit.
        let root = (&*rank.as_big() * crate::binomial::big_falling(len, len)).nth_root(len as u32);
        let len = num_bigint::BigUint::from(len);
        low = crate::num::cast(root.clone().max(len.clone()) - len);
        high = crate::num::cast((root + 1u8).min(end.clone().into()));
    }
    while high.clone() - &low > C::one() {
        let middle = (high.clone() - &low) / C::from(2) + &low;
        if multisets(&middle, len) <= *rank {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

impl<C: Count> Shape for ClassOrder<C> {
    #[inline]
    fn bounds(&self) -> Bounds {
        self.deals.0.bounds()
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.rank_of_chosen(item).map(drop)
    }
}

impl<C: Count> fmt::Display for ClassOrder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, as chosen for their class; orbit_rank takes any deal", self.deals.0)
    }
}

impl<C: Count> Order for ClassOrder<C> {
    type Count = C;
    /// The rank, and room for the next item.
    type State = (C, Vec<usize>);

    fn shape(&self) -> &impl Shape {
        self
    }

    #[inline]
    fn count(&self) -> &C {
        self.patterns.count()
    }

    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        self.rank_of_chosen(&widened(item)).ok()
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        let Some(four_suits) = &self.four_suits else {
            return self.unrank_by_holdings(rank, item);
        };
        set_len(item, self.deals.0.tree.len);
        four_suits.unrank(u64::of(rank), item);
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        self.unrank(rank, item);
        (rank.clone(), Vec::new())
    }

    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        (rank, next): &mut Self::State,
    ) -> usize {
        if FORWARDS {
            *rank += C::one()
        } else {
            *rank -= C::one()
        }
        self.unrank(rank, next);
        core::mem::swap(item, next);
        item.iter().zip(next).take_while(|(a, b)| a == b).count()
    }
}
