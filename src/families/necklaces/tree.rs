//! The tree of necklaces, whose nodes are [prenecklaces](Prenecklace).
//!
//! The necklaces from a prefix on are those with no rotation below it. Repeat its period without
//! end. A ring with no rotation below that is either a rotation of it, or falls in one way into
//! pieces that each follow it for a while and then go higher. Rings of such pieces are counted by
//! Newton's identity, and rings up to rotation by Burnside's lemma.

use alloc::vec::Vec;
use core::fmt;
use core::ops::RangeInclusive;

use num_bigint::BigUint;

use crate::families::shared::prenecklace::Prenecklace;
use crate::families::shared::rotations;
use crate::num::big::power;
use crate::num::float::log2;
use crate::num::{Count, Estimate, cast, from_usize, narrow};
use crate::tree::{Bounds, CountOf, LeafCounts, Misfit, Tree, admit_ranks};

#[derive(Clone, Copy)]
pub(crate) struct NecklaceTree {
    pub len: usize,
    pub letters: usize,
    pub lyndon: bool,
}

impl NecklaceTree {
    /// Whether a whole word with this period is an item.
    #[inline]
    pub fn closes(&self, period: usize) -> bool {
        period == self.len
            || !self.lyndon && 2 * period <= self.len && self.len.is_multiple_of(period)
    }

    /// The items, given the `rings` of each length that divides this one.
    fn orbits<V: Count>(&self, rings: impl Fn(usize) -> V) -> V {
        rotations::orbits(self.len, self.len, self.lyndon, |repeats| rings(self.len / repeats))
    }

    /// The items that start with `word` and then `letter`, or come later. That prefix is its own
    /// period, or `letter` is one past the highest.
    pub fn items_from<W: Count>(&self, word: &[usize], letter: usize) -> W {
        let mut word = [word, &[letter]].concat();
        while word.pop_if(|last| *last == self.letters).is_some() {
            let Some(last) = word.last_mut() else { return W::zero() };
            *last += 1;
        }
        // The rings are about `len` times the necklaces.
        if W::MOST_BITS == 64 {
            cast(self.repeating::<u128>(&word))
        } else {
            cast(self.repeating::<BigUint>(&word))
        }
    }

    /// The items with no rotation below the repeats of `period`.
    fn repeating<V: Count>(&self, period: &[usize]) -> V {
        // The ways for a piece of each length to end.
        let endings = Vec::from_iter(
            period.iter().cycle().take(self.len).map(|letter| self.letters - 1 - letter),
        );
        let mut rings: Vec<V> = Vec::with_capacity(self.len);
        for (len, &whole) in (1..).zip(&endings) {
            let shorter = endings.iter().zip(rings.iter().rev()).filter(|(ways, _)| **ways > 0);
            let longer: V = shorter.map(|(&ways, rings)| from_usize::<V>(ways) * rings).sum();
            rings.push(from_usize::<V>(whole) * V::from(len) + longer);
        }
        let rotations =
            |len: usize| if len.is_multiple_of(period.len()) { period.len() } else { 0 };
        self.orbits(|len| from_usize::<V>(rotations(len)) + &rings[len - 1])
    }
}

impl Tree for NecklaceTree {
    type Node = Prenecklace;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.len, self.letters)
    }

    #[inline]
    fn root(&self) -> Prenecklace {
        Prenecklace(Vec::new())
    }

    #[inline]
    fn children(&self, prefix: &Prenecklace, remaining: usize) -> RangeInclusive<usize> {
        let len = prefix.0.len();
        let period = prefix.period();
        // The lowest candidate is the letter that keeps the period. It leads to an item if the period
        // closes at the full length, or if some later letter can be raised above the one that it
        // repeats. The later letters repeat the positions from `next` to `end`. If those wrap round
        // they include the first letter, which can always be raised.
        let next = (len as u32 % period as u32) as usize + 1;
        let end = next + remaining - 1;
        let wraps = end > period;
        let can_keep = wraps || self.closes(period) || prefix.0[end - 1].raisable as usize > next;
        // Only highest letters can follow a first that is the highest, and they make no Lyndon word.
        let bars_highest = self.lyndon && len == 0 && remaining > 1;

        let lowest = prefix.repeat() + usize::from(!can_keep);
        let highest = self.letters - 1 - usize::from(bars_highest);
        lowest..=highest
    }

    #[inline]
    fn descend(&self, prefix: &mut Prenecklace, _: usize, letter: usize) {
        prefix.push(letter, self.letters);
    }
}

impl LeafCounts for NecklaceTree {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        if self.len == 0 || self.letters == 1 {
            return Ok((W::one(), ()));
        }
        let len = self.len as f64;
        let bits = len * log2(self.letters as f64);
        // Ranking keeps a count for each length.
        admit_ranks::<W>(
            self,
            Estimate { bytes: len * bits / 16.0, ..Estimate::bits(bits - log2(2.0 * len)) },
        )?;
        Ok((narrow(self.orbits(|len| power(self.letters, len)), CountOf(self))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), prefix: &Prenecklace, _: usize) -> W {
        let word = prefix.word();
        let period = prefix.period();
        self.items_from::<W>(&word[..period - 1], word[period - 1])
            - self.items_from::<W>(&word[..word.len() - 1], word[word.len() - 1] + 1)
    }
}

impl fmt::Display for NecklaceTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let than = if self.lyndon { "less than" } else { "no greater than" };
        write!(f, "{} elements below {}, {than} their other rotations", self.len, self.letters)
    }
}
