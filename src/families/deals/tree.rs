//! The tree of deals: the next card is unused, and within a hand it is above the one before.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::iter::successors;
use core::ops::RangeInclusive;

use super::fast::word_deck::WordDeck;
use crate::binomial::choose;
use crate::counting;
use crate::error::List;
use crate::families::shared::unused::Unused;
use crate::num::Count;
use crate::tree::CountOf;
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

#[derive(Clone)]
pub(crate) struct DealTree {
    pub n: usize,
    /// The sizes of the hands that are not empty, and how many cards come after each.
    pub sizes: Arc<[usize]>,
    after: Arc<[usize]>,
    pub len: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Deck {
    pub unused: Unused,
    /// The bounds on the next card. The highest leaves just enough for the rest of its hand.
    pub lowest: usize,
    pub highest: usize,
}

impl DealTree {
    pub fn new(n: usize, sizes: Vec<usize>) -> Self {
        let mut len = 0usize;
        let mut after = alloc::vec![0; sizes.len()];
        for (after, &size) in after.iter_mut().zip(&sizes).rev() {
            *after = len;
            len = len.saturating_add(size);
        }
        Self { n, sizes: sizes.into(), after: after.into(), len }
    }

    /// The hand of the card at which so many `remaining` are to come, and how many of those it gets.
    #[inline]
    pub fn hand(&self, remaining: usize) -> (usize, usize) {
        let hand = self.after.partition_point(|&after| after >= remaining);
        (hand, remaining - self.after[hand])
    }

    /// The `count`-th highest unused card.
    #[inline]
    pub fn leaving(&self, unused: &Unused, count: usize) -> usize {
        (0..count).fold(self.n, |end, _| unused.highest_below(end).expect("the deck has enough"))
    }
}

impl Tree for DealTree {
    type Node = Deck;

    #[inline]
    fn bounds(&self) -> Bounds {
        let bounds = Bounds::fixed(self.len, self.n);
        if self.sizes.len() == 1 { bounds.rising_by(1) } else { bounds }
    }

    #[inline]
    fn root(&self) -> Deck {
        let unused = Unused::all(self.n, self.len);
        Deck { unused, lowest: 0, highest: self.n - self.sizes.first().unwrap_or(&0) }
    }

    #[inline]
    fn children(&self, deck: &Deck, _: usize) -> RangeInclusive<usize> {
        deck.lowest..=deck.highest
    }

    #[inline]
    fn child_from(&self, deck: &Deck, _: usize, element: usize) -> Option<usize> {
        deck.unused.lowest_from(element)
    }

    #[inline]
    fn child_up_to(&self, deck: &Deck, _: usize, element: usize) -> Option<usize> {
        deck.unused.highest_below(element + 1).filter(|&card| card >= deck.lowest)
    }

    #[inline]
    fn descend(&self, deck: &mut Deck, remaining: usize, card: usize) {
        deck.unused.take(card);
        (deck.lowest, deck.highest) = match self.hand(remaining) {
            (hand, 1) => (0, self.leaving(&deck.unused, self.sizes[hand + 1])),
            _ => (card + 1, deck.unused.lowest_from(deck.highest + 1).expect("it left enough")),
        };
    }
}

impl LeafCounts for DealTree {
    type Table<W: Count> = Option<WordDeck>;

    fn table<W: Count>(&self) -> Result<(W, Option<WordDeck>), Misfit> {
        let count = counting::deals(self.n, &self.sizes, CountOf(self))?;
        let word_deck = if W::MOST_BITS == 64 { WordDeck::new(self.n, &self.sizes) } else { None };
        Ok((count, word_deck))
    }

    fn leaves<W: Count>(&self, _: &Option<WordDeck>, deck: &Deck, remaining: usize) -> W {
        let (hand, in_hand) = self.hand(remaining);
        let runs =
            successors(deck.unused.run_from(deck.lowest), |run| deck.unused.run_from(run.end));
        let cards = self.n - self.len + self.after[hand];
        let own = choose::<W>(runs.map(|run| run.len()).sum(), in_hand);
        let later = counting::deals::<W>(cards, &self.sizes[hand + 1..], CountOf(self));
        own.and_then(|own| Ok(own * later?)).expect("no more than the count")
    }
}

impl fmt::Display for DealTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sizes = List(&self.sizes);
        let n = self.n;
        write!(f, "increasing hands of sizes {sizes}, with no card twice and all below {n}")
    }
}
