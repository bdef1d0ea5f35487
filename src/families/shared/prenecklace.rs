//! The prefixes of necklaces.
//!
//! A prefix of a necklace, or *prenecklace*, repeats a shortest word, its *period*. The next letter
//! either keeps the period, or is higher and makes the whole prefix the period. A necklace is such
//! a word whose period divides its length, and a Lyndon word one whose period is all of it.

use alloc::vec::Vec;

/// A prefix of a necklace.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Prenecklace(pub Vec<Bead>);

/// A letter, and what is known of the prefix that ends in it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Bead {
    letter: usize,
    period: u32,
    /// The length up to its last letter that is not the highest.
    pub raisable: u32,
}

impl Prenecklace {
    #[inline]
    pub fn period(&self) -> usize {
        self.0.last().map_or(1, |bead| bead.period as usize)
    }

    /// The letter that keeps the period.
    #[inline]
    pub fn repeat(&self) -> usize {
        self.0.len().checked_sub(self.period()).map_or(0, |i| self.0[i].letter)
    }

    /// Whether the whole prefix is its period.
    #[inline]
    pub fn is_lyndon(&self) -> bool {
        self.period() == self.0.len()
    }

    /// The letter at position `i` of the period said again and again.
    #[inline]
    pub fn repeated(&self, i: usize) -> usize {
        self.0[(i as u32 % self.period() as u32) as usize].letter
    }

    /// Adds one of so many `letters`, no lower than the one that keeps the period.
    #[inline]
    pub fn push(&mut self, letter: usize, letters: usize) {
        let len = self.0.len() as u32 + 1;
        let period = if letter == self.repeat() { self.period() as u32 } else { len };
        let before = self.0.last().map_or(0, |bead| bead.raisable);
        let raisable = if letter + 1 < letters { len } else { before };
        self.0.push(Bead { letter, period, raisable });
    }

    #[inline]
    pub fn word(&self) -> Vec<usize> {
        self.0.iter().map(|bead| bead.letter).collect()
    }
}
