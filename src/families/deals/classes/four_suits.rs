//! The same ranks for an ordinary deck, with no allocation and few branches. The benchmark rows
//! `orbit_rank` and "classes of" pay for it.
//!
//! What a suit needs to know fits a word, as one nibble for each of its ranks. A deck with fewer
//! than four suits gets empty ones, which add nothing to a rank.

use alloc::vec::Vec;
use core::array::from_fn;
use core::hint::select_unpredictable;

use hashbrown::HashMap;

use super::super::fast::word_deck::positions;
use super::patterns::Patterns;
use crate::binomial::choose_u64;
use crate::families::shared::sorted_multiset;
use crate::num::{Count, Word};

const SUITS: usize = 4;
const MAX_RANKS: usize = 16;
/// With these, a shape has a code of 16 bits.
const MAX_HANDS: usize = 8;
const MAX_SHAPE_CODES: usize = 1 << 16;
/// The tables stay in the cache.
const MAX_PATTERNS: usize = 1 << 12;
/// The product of four holdings fits a word before it is divided by 4!.
const MAX_COUNT: u64 = u64::MAX / 24;

const ONE_IN_EACH_NIBBLE: u64 = u64::MAX / 15;

pub(super) struct FourSuits {
    sizes: Vec<usize>,
    len: usize,
    ranks: usize,
    suits: usize,
    /// The suit and the rank of each card.
    cards: Vec<(u8, u8)>,
    /// C(a, b) at `[a][b]`.
    binomials: [[u16; 32]; MAX_RANKS + 1],
    first_ranks: Vec<u64>,
    patterns: Vec<Pattern>,
    /// By the codes of their four shapes.
    index: HashMap<u64, u32>,
    /// For each pattern, a step for each card: its suit, and its position among those below.
    steps: Vec<(u8, u32)>,
    /// For each card of each shape: its hand, and what `word_deck` says of its position in a holding.
    positions: Vec<(u8, [i32; MAX_RANKS])>,
}

/// A class's rank is the first of its pattern, plus a term for each suit: the `weight` of its run,
/// times the number of multisets of `place` holdings that are all below its own.
#[derive(Clone, Copy)]
struct Suit {
    weight: u64,
    holdings: u32,
    place: u32,
}

type Pattern = [Suit; SUITS];

/// C(end + len − 1, len), for a `len` from 1 to 4.
#[inline]
fn multisets(end: u64, len: u32) -> u64 {
    let factor = |i: u64| select_unpredictable(u64::from(len) > i, end + i, 1);
    let product = end * factor(1) * (factor(2) * factor(3));
    // The division by 1, 2, 6 or 24 is exact, so it is a shift and a multiplication.
    const THIRD: u64 = 0xaaaa_aaaa_aaaa_aaab;
    (product >> (0x31100 >> (4 * len) & 7)).wrapping_mul(select_unpredictable(len > 2, THIRD, 1))
}

#[inline]
fn nibble(word: u64, index: usize) -> usize {
    (word >> (4 * index) & 15) as usize
}

impl FourSuits {
    /// `None` unless the deck and the hands are small enough.
    pub fn new<C: Count>(
        sizes: &[usize],
        ranks: usize,
        suits: usize,
        all: &Patterns<C>,
    ) -> Option<Self> {
        let codes = sizes
            .iter()
            .try_fold(1usize, |codes, &size| codes.checked_mul(size.checked_add(1)?))?;
        let is_small = suits <= SUITS
            && ranks <= MAX_RANKS
            && sizes.len() <= MAX_HANDS
            && codes <= MAX_SHAPE_CODES;
        let fits = *all.count() <= C::from(MAX_COUNT)
            && all.shapes.iter().all(|shape| shape.holdings.bit_len() < 31);
        if !is_small || !fits || !(1..=MAX_PATTERNS).contains(&all.len()) {
            return None;
        }
        let mut own = Self {
            sizes: sizes.into(),
            len: sizes.iter().sum(),
            ranks,
            suits,
            cards: (0..ranks * suits)
                .map(|card| ((card % suits) as u8, (card / suits) as u8))
                .collect(),
            binomials: from_fn(|a| from_fn(|b| choose_u64(a, b).expect("it is small") as u16)),
            first_ranks: all.first_ranks.iter().map(u64::of).collect(),
            patterns: Vec::new(),
            index: HashMap::new(),
            steps: Vec::new(),
            positions: Vec::new(),
        };
        let mut positions_of_shape = Vec::new();
        for shape in &all.shapes {
            let rows = positions(ranks, &shape.cards).0.into_iter();
            let rows = rows.map(|row| row.later.map(|x| x.try_into().unwrap_or(i32::MAX)));
            let start = own.positions.len() as u32;
            own.positions.extend(sorted_multiset(&shape.cards).map(|hand| hand as u8).zip(rows));
            positions_of_shape.push(start..own.positions.len() as u32);
        }
        for number in 0..all.len() {
            let mut pattern = [Suit { weight: 1, holdings: 1, place: 1 }; SUITS];
            let mut key = 0;
            let mut suit = 0;
            let mut weight = own.first_ranks[number + 1] - own.first_ranks[number];
            for &run in all.runs(number) {
                let shape = all.shape(run);
                let code = shape
                    .cards
                    .iter()
                    .zip(sizes)
                    .fold(0, |code, (cards, size)| code * (size + 1) + cards);
                weight /= u64::of(&all.classes(run));
                for place in 1..=run.suits {
                    pattern[suit] =
                        Suit { weight, holdings: u64::of(&shape.holdings) as u32, place };
                    own.steps.extend(
                        positions_of_shape[run.shape as usize].clone().map(|at| (suit as u8, at)),
                    );
                    key = key | (code as u64) << (16 * suit);
                    suit += 1;
                }
            }
            own.index.insert(key, number as u32);
            own.patterns.push(pattern);
        }
        Some(own)
    }

    /// `None` unless `cards` are a deal, with each hand in any order.
    pub fn orbit_rank(&self, mut cards: &[usize]) -> Option<u64> {
        if cards.len() != self.len {
            return None;
        }
        // For each suit: the code of its shape, the holdings after its own, the ranks that it has
        // left, and for each rank how many above it are used.
        let mut codes = [0; SUITS];
        let mut afters = [0; SUITS];
        let mut free = [self.ranks; SUITS];
        let mut used = [0u64; SUITS];
        let mut seen = 0u64;
        for &size in &self.sizes {
            let hand = cards.split_off(..size)?;
            let mut held = [0u64; SUITS];
            let mut counts = [0; SUITS];
            let mut digits = [0; SUITS];
            for &card in hand {
                let &(suit, rank) = self.cards.get(card).filter(|_| seen >> card & 1 == 0)?;
                seen |= 1 << card;
                held[usize::from(suit) % SUITS] += ONE_IN_EACH_NIBBLE & ((1 << (4 * rank)) - 1);
                counts[usize::from(suit) % SUITS] += 1;
            }
            for &card in hand {
                let suit = usize::from(self.cards[card].0) % SUITS;
                let rank = usize::from(self.cards[card].1);
                let above = self.ranks - 1 - rank - nibble(used[suit], rank);
                digits[suit] +=
                    u64::from(self.binomials[above % MAX_RANKS][nibble(held[suit], rank) + 1]);
            }
            for suit in 0..SUITS {
                afters[suit] = afters[suit]
                    * u64::from(self.binomials[free[suit]][counts[suit] % 32])
                    + digits[suit];
                codes[suit] = codes[suit] * (size + 1) + counts[suit];
                free[suit] -= counts[suit];
                used[suit] += held[suit];
            }
        }
        let mut keys: [u64; SUITS] = from_fn(|suit| (codes[suit] as u64) << 32 | afters[suit]);
        for (a, b) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
            (keys[a], keys[b]) = (keys[a].max(keys[b]), keys[a].min(keys[b]));
        }
        let number = self.index[&keys.iter().rfold(0, |key, own| key << 16 | own >> 32)] as usize;
        let term = |(suit, key): (&Suit, u64)| {
            suit.weight * multisets((suit.holdings - 1 - key as u32).into(), suit.place)
        };
        Some(
            self.first_ranks[number]
                + self.patterns[number].iter().zip(keys).map(term).sum::<u64>(),
        )
    }

    /// Fills an `item` of the right length, for a rank below the count.
    pub fn unrank(&self, rank: u64, item: &mut [usize]) {
        let number = self.first_ranks.partition_point(|&first| first <= rank) - 1;
        let mut rest = rank - self.first_ranks[number];
        let mut within = 0;
        let mut afters = [0; SUITS];
        let pattern = &self.patterns[number];
        // From the last suit, which is the highest place of the run that turns fastest.
        for (suit, &Suit { holdings, place, .. }) in pattern.iter().enumerate().rev() {
            if pattern.get(suit + 1).is_none_or(|next| next.place == 1) {
                let classes = multisets(holdings.into(), place);
                within = rest % classes;
                rest /= classes;
            }
            let holding = if place == 1 { within } else { highest_of_multiset(within, place) };
            within -= multisets(holding, place);
            afters[suit] = (holdings - 1 - holding as u32) as i32;
        }
        // Each suit's unused ranks from the top, as their distances from it.
        let mut decks = [0xfedc_ba98_7654_3210u64; SUITS];
        let mut hands = [0u64; MAX_HANDS];
        for &(suit, at) in &self.steps[number * self.len..][..self.len] {
            let suit = usize::from(suit) % SUITS;
            let (hand, later) = &self.positions[at as usize];
            let halve = |above: usize, step| {
                select_unpredictable(later[above + step] <= afters[suit], above + step, above)
            };
            let above = [8, 4, 2, 1].into_iter().fold(0, halve);
            afters[suit] -= later[above];
            let deck = decks[suit];
            let kept = (1 << (4 * above)) - 1;
            hands[usize::from(*hand) % MAX_HANDS] |=
                1 << ((self.ranks - 1 - nibble(deck, above)) * self.suits + suit);
            decks[suit] = deck & kept | deck >> 4 & !kept;
        }
        let mut cards = item.iter_mut();
        for (&size, mut hand) in self.sizes.iter().zip(hands) {
            for card in cards.by_ref().take(size) {
                *card = hand.trailing_zeros() as usize;
                hand = hand & (hand - 1);
            }
        }
    }
}

/// The highest number in the multiset of `len` from 2 to 4 that has this colex `rank`.
fn highest_of_multiset(rank: u64, len: u32) -> u64 {
    use num_traits::Float;
    // The number of multisets below x is just under (x + (len − 1) / 2)^len / len!.
    let root = match len {
        2 => Float::sqrt(2.0 * rank as f64),
        3 => Float::cbrt(6.0 * rank as f64),
        _ => Float::sqrt(Float::sqrt(24.0 * rank as f64)),
    };
    let mut highest = (root - f64::from(len - 1) / 2.0) as u64;
    while multisets(highest + 1, len) <= rank {
        highest += 1;
    }
    while multisets(highest, len) > rank {
        highest -= 1;
    }
    highest
}
