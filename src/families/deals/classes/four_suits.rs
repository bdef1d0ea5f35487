//! The same ranks for an ordinary deck, with no allocation and few branches. The benchmark rows
//! `orbit_rank` and "classes of" pay for it.
//!
//! What a suit needs to know fits a word, as one nibble for each of its ranks. A deck with fewer
//! than four suits gets empty ones, which add nothing to a rank.
//!
//! Two small numbers stand for what a suit holds. Its *code* is its shape, read as a number with
//! one digit for each hand. Its *after* is how many holdings of that shape come after its own.
//! Sorting the suits by both puts them in the order of the deal that stands for the class.

use alloc::vec::Vec;
use core::array::from_fn;
use core::hint::select_unpredictable;
use core::ops::Range;

use hashbrown::HashMap;

use super::super::fast::word_deck::positions;
use super::patterns::Patterns;
use crate::binomial::choose_u64;
use crate::families::shared::sorted_multiset;
use crate::num::odd_inverse;
use crate::num::{Count, Word};

const SUITS: usize = 4;
const MAX_RANKS: usize = 16;
const MAX_HANDS: usize = 8;

/// The bits in a shape's code, so that the four codes of a pattern fill one word.
const CODE_BITS: usize = 16;

/// The bits in a number of holdings, which is compared as an `i32`.
const HOLDING_BITS: u64 = 30;

/// The tables stay in the cache.
const MAX_PATTERNS: usize = 1 << 12;

/// The product of four holdings fits a word before it is divided by 4!.
const MAX_COUNT: u64 = u64::MAX / 24;

const ONE_IN_EACH_NIBBLE: u64 = 0x1111_1111_1111_1111;
const INDEX_IN_EACH_NIBBLE: u64 = 0xfedc_ba98_7654_3210;

/// The comparisons that sort any four values.
const SORTING_NETWORK: [(usize, usize); 5] = [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)];

pub(super) struct FourSuits {
    sizes: Vec<usize>,
    /// The cards in all the hands together.
    len: usize,
    ranks: usize,
    suits: usize,
    /// The suit and the rank of each card.
    cards: Vec<(u8, u8)>,
    /// C(a, b) at `[a][b]`.
    binomials: [[u16; 32]; MAX_RANKS + 1],
    /// The rank of each pattern's first class, and then the count.
    first_ranks: Vec<u64>,
    patterns: Vec<Pattern>,
    /// The number of each pattern, by the codes of its four shapes.
    index: HashMap<u64, u32>,
    /// For each pattern, a step for each card: its suit, and an index into `positions`.
    steps: Vec<(u8, u32)>,
    /// For each card of each shape: its hand, and its row of `word_deck::Position::later`.
    positions: Vec<(u8, [i32; MAX_RANKS])>,
}

/// A class's rank is the first of its pattern, plus a term for each suit: the `weight` of its run,
/// times the number of multisets of `place` holdings that are all below its own.
#[derive(Clone, Copy)]
struct Suit {
    weight: u64,
    /// How many holdings have its shape.
    holdings: u32,
    /// Its place, from 1, in its run of suits with that shape.
    place: u32,
}

type Pattern = [Suit; SUITS];

/// What each suit holds in one deal.
struct Holdings {
    codes: [usize; SUITS],
    afters: [u64; SUITS],
}

/// C(end + len − 1, len), for a `len` from 1 to 4.
#[inline]
fn multisets(end: u64, len: u32) -> u64 {
    /// The exponent of 2 in 0!, 1!, … 4!.
    const TWOS_IN_FACTORIAL: [u32; 5] = [0, 0, 1, 1, 3];
    /// Multiplying a multiple of 3 by this divides it by 3, modulo 2^64.
    const INVERSE_OF_THREE: u64 = odd_inverse(3) as u64;

    let factor = |i: u64| select_unpredictable(u64::from(len) > i, end + i, 1);
    let product = end * factor(1) * (factor(2) * factor(3));
    // The division by len! is exact, so a shift and a multiplication can do it.
    let without_twos = product >> TWOS_IN_FACTORIAL[len as usize];
    without_twos.wrapping_mul(select_unpredictable(len > 2, INVERSE_OF_THREE, 1))
}

#[inline]
fn nibble(word: u64, index: usize) -> usize {
    ((word >> (4 * index)) & 15) as usize
}

/// A mask of the nibbles before the one at `index`.
#[inline]
fn nibbles_below(index: usize) -> u64 {
    (1 << (4 * index)) - 1
}

/// Whether the deck and the hands are small enough for every number to fit its place.
fn is_ordinary<C: Count>(sizes: &[usize], ranks: usize, suits: usize, all: &Patterns<C>) -> bool {
    let with_hand = |codes: usize, size: &usize| codes.saturating_mul(size.saturating_add(1));
    let codes = sizes.iter().fold(1, with_hand);
    suits <= SUITS
        && ranks <= MAX_RANKS
        && sizes.len() <= MAX_HANDS
        && codes <= 1 << CODE_BITS
        && (1..=MAX_PATTERNS).contains(&all.len())
        && *all.count() <= C::from(MAX_COUNT)
        && all.shapes.iter().all(|shape| shape.holdings.bit_len() <= HOLDING_BITS)
}

impl FourSuits {
    /// `None` unless the deck and the hands are small enough.
    pub fn new<C: Count>(
        sizes: &[usize],
        ranks: usize,
        suits: usize,
        all: &Patterns<C>,
    ) -> Option<Self> {
        if !is_ordinary(sizes, ranks, suits, all) {
            return None;
        }
        let suit_and_rank = |card| ((card % suits) as u8, (card / suits) as u8);
        let mut own = Self {
            sizes: sizes.into(),
            len: sizes.iter().sum(),
            ranks,
            suits,
            cards: (0..ranks * suits).map(suit_and_rank).collect(),
            binomials: from_fn(|a| from_fn(|b| choose_u64(a, b).expect("it is small") as u16)),
            first_ranks: all.first_ranks.iter().map(u64::of).collect(),
            patterns: Vec::new(),
            index: HashMap::new(),
            steps: Vec::new(),
            positions: Vec::new(),
        };
        let shapes = Vec::from_iter(all.shapes.iter().map(|shape| own.add_shape(&shape.cards)));
        for number in 0..all.len() {
            own.add_pattern(all, number, &shapes);
        }
        Some(own)
    }

    /// Adds the positions of a suit that gives so many `cards` to each hand, and says where they are.
    fn add_shape(&mut self, cards: &[usize]) -> Range<u32> {
        let start = self.positions.len() as u32;
        let (rows, _) = positions(self.ranks, cards);
        for (hand, row) in sorted_multiset(cards).zip(rows) {
            let later = row.later.map(|deals| deals.try_into().unwrap_or(i32::MAX));
            self.positions.push((hand as u8, later));
        }
        start..self.positions.len() as u32
    }

    /// Adds the pattern with this `number`, given where the positions of all the `shapes` are.
    fn add_pattern<C: Count>(&mut self, all: &Patterns<C>, number: usize, shapes: &[Range<u32>]) {
        let mut pattern = [Suit { weight: 1, holdings: 1, place: 1 }; SUITS];
        let mut codes = 0;
        let mut suit = 0;
        // A run's weight is the number of classes of all the runs after it.
        let mut weight = self.first_ranks[number + 1] - self.first_ranks[number];
        for &run in all.runs(number) {
            let shape = all.shape(run);
            let holdings = u64::of(&shape.holdings) as u32;
            let digits = shape.cards.iter().zip(&self.sizes);
            let code = digits.fold(0, |code, (cards, size)| code * (size + 1) + cards);
            weight /= u64::of(&all.classes(run));

            for place in 1..=run.suits {
                pattern[suit] = Suit { weight, holdings, place };
                let positions = shapes[run.shape as usize].clone();
                self.steps.extend(positions.map(|position| (suit as u8, position)));
                codes |= (code as u64) << (CODE_BITS * suit);
                suit += 1;
            }
        }
        self.index.insert(codes, number as u32);
        self.patterns.push(pattern);
    }

    /// `None` unless `cards` are a deal, with each hand in any order.
    #[inline]
    pub fn orbit_rank(&self, cards: &[usize]) -> Option<u64> {
        let keys = self.holdings(cards)?.sorted();
        let codes = keys.iter().rfold(0, |codes, key| (codes << CODE_BITS) | (key >> 32));
        let number = self.index[&codes] as usize;

        let mut rank = self.first_ranks[number];
        for (suit, key) in self.patterns[number].iter().zip(keys) {
            let after = key as u32;
            let holding = suit.holdings - 1 - after;
            rank += suit.weight * multisets(holding.into(), suit.place);
        }
        Some(rank)
    }

    /// The ways to give the holdings to the suits, or `None` unless `cards` are a deal.
    pub fn orbit_size(&self, cards: &[usize]) -> Option<u64> {
        let keys = self.holdings(cards)?.sorted();
        // The orders of all the suits, over those within each run of equal holdings.
        let mut orders = 1;
        let mut equal_orders = 1;
        let mut run = 1;
        for suit in 1..self.suits {
            run = select_unpredictable(keys[suit] == keys[suit - 1], run + 1, 1);
            orders *= suit as u32 + 1;
            equal_orders *= run;
        }
        Some((orders / equal_orders).into())
    }

    /// `None` unless `cards` are a deal.
    ///
    /// A suit's after has a digit for each hand, which is the combinadic value of that hand's cards
    /// of the suit, counted from the top among the ranks that earlier hands have left.
    ///
    /// An index is taken modulo its array's length only to spare a bounds check.
    #[inline(always)]
    fn holdings(&self, mut cards: &[usize]) -> Option<Holdings> {
        if cards.len() != self.len {
            return None;
        }
        let mut codes = [0; SUITS];
        let mut afters = [0; SUITS];
        let mut ranks_left = [self.ranks; SUITS];
        // For each suit, nibble r is how many ranks above r the earlier hands have.
        let mut used_above = [0u64; SUITS];
        let mut seen = 0u64;

        for &size in &self.sizes {
            let hand = cards.split_off(..size)?;
            // The same for this hand.
            let mut held_above = [0u64; SUITS];
            let mut held = [0; SUITS];
            for &card in hand {
                let &(suit, rank) = self.cards.get(card)?;
                if seen & (1 << card) != 0 {
                    return None;
                }
                seen |= 1 << card;
                let suit = usize::from(suit) % SUITS;
                held_above[suit] += ONE_IN_EACH_NIBBLE & nibbles_below(rank.into());
                held[suit] += 1;
            }

            let mut digits = [0; SUITS];
            for &card in hand {
                let (suit, rank) = self.cards[card];
                let suit = usize::from(suit) % SUITS;
                let rank = usize::from(rank);
                let left_above = self.ranks - 1 - rank - nibble(used_above[suit], rank);
                let place = nibble(held_above[suit], rank) + 1;
                digits[suit] += u64::from(self.binomials[left_above % MAX_RANKS][place]);
            }

            for suit in 0..SUITS {
                let radix = self.binomials[ranks_left[suit]][held[suit] % 32];
                afters[suit] = afters[suit] * u64::from(radix) + digits[suit];
                codes[suit] = codes[suit] * (size + 1) + held[suit];
                ranks_left[suit] -= held[suit];
                used_above[suit] += held_above[suit];
            }
        }
        Some(Holdings { codes, afters })
    }

    /// Fills an `item` of the right length, for a rank below the count.
    pub fn unrank(&self, rank: u64, item: &mut [usize]) {
        let number = self.first_ranks.partition_point(|&first| first <= rank) - 1;
        let afters = afters_at(&self.patterns[number], rank - self.first_ranks[number]);
        let hands = self.deal(number, afters);

        let mut cards = item.iter_mut();
        for (&size, mut hand) in self.sizes.iter().zip(hands) {
            for card in cards.by_ref().take(size) {
                *card = hand.trailing_zeros() as usize;
                hand &= hand - 1;
            }
        }
    }

    /// Each hand as a mask of its cards, for the pattern with this `number` and its suits' `afters`.
    #[inline]
    fn deal(&self, number: usize, mut afters: [i32; SUITS]) -> [u64; MAX_HANDS] {
        // Each suit's unused ranks from the top, as their distances from it.
        let mut decks = [INDEX_IN_EACH_NIBBLE; SUITS];
        let mut hands = [0u64; MAX_HANDS];
        for &(suit, position) in &self.steps[number * self.len..][..self.len] {
            let suit = usize::from(suit) % SUITS;
            let (hand, later) = &self.positions[position as usize];

            // A binary search for the number of unused ranks above this card.
            let mut above = 0;
            for step in [8, 4, 2, 1] {
                let fits = later[above + step] <= afters[suit];
                above = select_unpredictable(fits, above + step, above);
            }
            afters[suit] -= later[above];

            let deck = decks[suit];
            let rank = self.ranks - 1 - nibble(deck, above);
            hands[usize::from(*hand) % MAX_HANDS] |= 1 << (rank * self.suits + suit);
            // The nibbles after the one that is taken move down to close the gap.
            let kept = nibbles_below(above);
            decks[suit] = (deck & kept) | ((deck >> 4) & !kept);
        }
        hands
    }
}

impl Holdings {
    /// A key for each suit, with its code above its after, from the greatest.
    #[inline]
    fn sorted(&self) -> [u64; SUITS] {
        let mut keys = from_fn(|suit| ((self.codes[suit] as u64) << 32) | self.afters[suit]);
        for (a, b) in SORTING_NETWORK {
            (keys[a], keys[b]) = (keys[a].max(keys[b]), keys[a].min(keys[b]));
        }
        keys
    }
}

/// The after of each suit, in the class at this `rank` among those of its `pattern`.
#[inline]
fn afters_at(pattern: &Pattern, mut rank: u64) -> [i32; SUITS] {
    let mut afters = [0; SUITS];
    // The rank of the present run's multiset of holdings. The last run turns fastest.
    let mut in_run = 0;
    for (suit, &Suit { holdings, place, .. }) in pattern.iter().enumerate().rev() {
        let ends_run = pattern.get(suit + 1).is_none_or(|next| next.place == 1);
        if ends_run {
            let classes = multisets(holdings.into(), place);
            in_run = rank % classes;
            rank /= classes;
        }
        let holding = if place == 1 { in_run } else { highest_of_multiset(in_run, place) };
        in_run -= multisets(holding, place);
        afters[suit] = (holdings - 1 - holding as u32) as i32;
    }
    afters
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
