//! Ranks the deals of a deck that fits a word, with no division.
//!
//! The deals after one first differ from it at some card, by having a higher one there. With r cards
//! to go in that hand and a unused cards above, those are C(a, r) hands, times the ways to deal the
//! later hands. A row of those numbers for each position is all that rank and unrank need.

use alloc::{sync::Arc, vec::Vec};
use core::hint::select_unpredictable;

use crate::binomial::choose_u64;
use crate::num::Slot;

const MAX_CARDS: usize = 64;

pub(in super::super) struct Position<const CARDS: usize> {
    /// The deals that first have a higher card here, by the number of unused cards above. It is
    /// `u64::MAX` where so many cannot be.
    pub later: [u64; CARDS],
    pub starts_hand: bool,
}

/// The positions of a deal from `n` ≤ `CARDS` cards, and the number of deals, which fits.
pub(in super::super) fn positions<const CARDS: usize>(
    n: usize,
    sizes: &[usize],
) -> (Vec<Position<CARDS>>, u64) {
    let ways = |n: usize, k: usize| choose_u64(n, k).expect("every binomial of 64 fits");
    let mut positions = Vec::new();
    let mut cards = n - sizes.iter().sum::<usize>();
    let mut endings = 1;
    for &size in sizes.iter().rev() {
        cards += size;
        for to_go in 1..=size {
            let later = |above| {
                if above < cards - size + to_go { ways(above, to_go) * endings } else { u64::MAX }
            };
            positions
                .push(Position { later: core::array::from_fn(later), starts_hand: to_go == size });
        }
        endings *= ways(cards, size);
    }
    positions.reverse();
    (positions, endings)
}

#[derive(Clone)]
pub(crate) struct WordDeck {
    n: usize,
    pub count: u64,
    positions: Arc<[Position<MAX_CARDS>]>,
}

impl WordDeck {
    /// There must be some deals, and their number must fit `u64`.
    #[inline]
    pub fn new(n: usize, sizes: &[usize]) -> Option<Self> {
        let (positions, count) = (1..=MAX_CARDS).contains(&n).then(|| positions(n, sizes))?;
        Some(Self { n, count, positions: positions.into() })
    }

    /// The number of deals after `item`, which may be anything, if it is a deal.
    #[inline]
    pub fn after(&self, item: &[impl Slot]) -> Option<u64> {
        if item.len() != self.positions.len() {
            return None;
        }
        let mut unused = u64::MAX >> (MAX_CARDS - self.n);
        let mut after = 0u64;
        let mut before = 0;
        for (card, position) in item.iter().map(|card| card.index()).zip(&*self.positions) {
            let from_card = if card < MAX_CARDS { unused >> card } else { 0 };
            let is_used = from_card & 1 == 0;
            let is_out_of_order = (card < before) & !position.starts_hand;
            if is_used | is_out_of_order {
                return None;
            }
            let unused_above = (from_card >> 1).count_ones() as usize;
            after = after.wrapping_add(position.later[unused_above]);
            unused ^= 1 << card;
            before = card;
        }
        Some(after)
    }

    /// Writes the deal that has so many `after` it.
    pub fn fill(&self, mut after: u64, item: &mut [impl Slot]) {
        // The unused cards from the top, as their distances from it. A spare half lets every move
        // have one length.
        let mut deck: [u8; 2 * MAX_CARDS] = core::array::from_fn(|i| i as u8);
        for (card, Position { later, .. }) in item.iter_mut().zip(&*self.positions) {
            // A binary search for the number of unused cards above this one.
            let mut above = 0;
            for step in [32, 16, 8, 4, 2, 1] {
                above = select_unpredictable(later[above + step] <= after, above + step, above);
            }
            after -= later[above];
            *card = Slot::holding(self.n - 1 - usize::from(deck[above]));
            deck.copy_within(above + 1..above + 1 + MAX_CARDS, above);
        }
    }
}
