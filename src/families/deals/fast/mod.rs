//! Faster loops and ranks for deals.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `list_low` | `for_each` hands of 2, 3 |
//! | [`word_deck`] | `rank` and `unrank_into` hands of 2, 3 |
//! | [`by_hands`] | the shape "two huge hands" in `growth --lopsided` |

pub(super) mod by_hands;
pub(super) mod word_deck;

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Continue};

use super::tree::{DealTree, Deck};
use crate::collections::set_len;
use crate::families::shared::on_offer;
use crate::families::shared::unused::Unused;
use crate::num::{Count, Slot, Word, dual, widened};
use crate::tree::{Lister, Listing, Merging, Ranking, Stepping, Visitor};
use word_deck::WordDeck;

impl Stepping for DealTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, deck: &mut Deck, prefix: &[usize], card: usize) {
        deck.unused.put_back(card);
        let (hand, in_hand) = self.hand(self.len - prefix.len());
        let end = if in_hand == 1 { self.n } else { deck.highest };
        deck.highest = deck.unused.highest_below(end).expect("the card is back");
        deck.lowest = if in_hand == self.sizes[hand] { 0 } else { prefix[prefix.len() - 1] + 1 };
    }
}

impl Listing for DealTree {
    /// The last three cards of a deck that fits a word, or else the last one.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        deck: &Deck,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if let (3, Unused::Bits(set)) = (remaining, &deck.unused)
            && let Some(unused) = set.as_word()
        {
            return Some(list_three(unused, from, [self.hand(3).1, self.hand(2).1], lister));
        }
        if remaining == 1 {
            return Some(on_offer::list_runs(|from| deck.unused.run_from(from), from, lister));
        }
        None
    }
}

/// `in_hand` says how many cards the hands of the first two still get, those cards included.
#[inline(always)]
fn list_three<V: Visitor>(
    unused: u64,
    from: usize,
    in_hand: [usize; 2],
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let without_lowest = |cards: u64| cards & cards.wrapping_sub(1);
    let has_enough =
        |cards, in_hand| (1..in_hand).fold(cards, |cards, _| without_lowest(cards)) != 0;
    let depth = lister.depth(3);
    // Each loop takes its card from a mask of candidates. Within a hand those are the cards above
    // the one before, and for a new hand all that are unused.
    let mut firsts = unused & (u64::MAX << from);
    while has_enough(firsts, in_hand[0]) {
        let first = firsts.trailing_zeros() as usize;
        let value = lister.step(None, depth, first);
        let unused = unused ^ (1 << first);
        firsts = without_lowest(firsts);
        let mut seconds = if in_hand[0] > 1 { firsts } else { unused };
        while if in_hand[1] > 1 { without_lowest(seconds) } else { seconds } != 0 {
            let second = seconds.trailing_zeros() as usize;
            let value = lister.step(Some(&value), depth + 1, second);
            seconds = without_lowest(seconds);
            let mut thirds = if in_hand[1] > 1 { seconds } else { unused ^ (1 << second) };
            while thirds != 0 {
                lister.end(Some(&value), depth + 2, thirds.trailing_zeros() as usize)?;
                thirds = without_lowest(thirds);
            }
        }
    }
    Continue(())
}

impl Merging for DealTree {
    /// Between two hands, any set of the right size can be the used one.
    fn least_entries(&self) -> f64 {
        let dealt = self.sizes.iter().scan(0, |dealt, size| {
            *dealt += size;
            Some(*dealt)
        });
        let sets = dealt
            .filter(|&dealt| dealt < self.len)
            .map(|dealt| crate::num::float::least_choose(self.n, dealt));
        sets.fold(0.0, f64::max)
    }
}

impl Ranking for DealTree {
    #[inline]
    fn rank<W: Count>(
        &self,
        word_deck: &Option<WordDeck>,
        count: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        match word_deck {
            Some(word_deck) => word_deck.after(item).map(|after| dual(count, &after.into())),
            None => by_hands::rank(self.n, &self.sizes, &widened(item)),
        }
    }

    fn unrank<W: Count>(
        &self,
        word_deck: &Option<WordDeck>,
        count: &W,
        rank: &W,
        item: &mut Vec<usize>,
    ) {
        match word_deck {
            Some(word_deck) => {
                set_len(item, self.len);
                word_deck.fill(u64::of(&dual(count, rank)), item);
            }
            None => by_hands::unrank(self.n, &self.sizes, rank.clone(), item),
        }
    }

    #[inline]
    fn fill<W: Count>(
        &self,
        word_deck: &Option<WordDeck>,
        rank: &W,
        item: &mut [impl Slot],
    ) -> bool {
        match word_deck {
            Some(word_deck) if item.len() == self.len => {
                word_deck.fill(word_deck.count - 1 - u64::of(rank), item);
                true
            }
            _ => false,
        }
    }
}
