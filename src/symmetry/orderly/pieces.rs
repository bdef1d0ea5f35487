//! Cuts the search into pieces, so that shards and threads can each take some.
//!
//! Subtrees differ vastly in size, and no size is known before it is searched. But the ways to finish a
//! word, with no regard to symmetry, are a bound on it. A *piece* is a subtree whose bound is small,
//! under a node whose bound is not. The nodes above the pieces are *shared*: everyone goes through
//! them, and so gives each piece the same number.

use super::{OrderlySearch, Supervision};
use crate::binomial::lattice_paths;
use crate::symmetry::action::Content;

/// No piece has more than this share of one part's orbits. So if pieces are dealt out at random, a part
/// strays from its due by at most an eighth of it, as a standard deviation, and mostly by far less.
const PIECES_PER_PART: u64 = 64;

/// Says whether to search the piece that has this number. They are numbered in order, from 0.
pub(in crate::symmetry) type Taker<'a> = &'a mut dyn FnMut(u64) -> bool;

#[derive(Clone, Copy, Default)]
pub(super) struct Pieces {
    /// The most words in one.
    largest: u64,
    passed: u64,
}

impl Pieces {
    /// Counts one more, and returns whether the taker wants it.
    pub fn offer(&mut self, takes: Taker) -> bool {
        self.passed += 1;
        takes(self.passed - 1)
    }
}

impl OrderlySearch {
    /// Makes a search that has not begun offer its `orbits` in pieces, enough for so many `parts`.
    pub fn cut(&mut self, orbits: u64, parts: usize) {
        self.pieces.largest = (orbits / PIECES_PER_PART / parts as u64).max(1);
        if parts > 1 {
            self.node.supervision = Supervision::Shared;
        }
    }

    /// Whether the node's placement leads to a piece.
    #[inline(never)]
    pub(super) fn leads_to_piece(&self) -> bool {
        let mut words = 1u64;
        let mut is_small_with = |factor: Option<u64>| {
            words = words.saturating_mul(factor.unwrap_or(u64::MAX));
            words <= self.pieces.largest
        };
        let later_sites = self.node.site + 1..self.word.len();
        if let Content::Radices(radices) = &self.action.content {
            let mut free = later_sites.filter(|&site| !self.is_barred[site]);
            return free.all(|site| is_small_with(Some(radices[site] as u64)));
        }

        // Each letter but the blank chooses its sites among those that are still free.
        let blank = self.blanks[self.node.site];
        let mut free = self.node.free - 1;
        self.copies.iter().take(blank).enumerate().all(|(letter, &copies)| {
            let copies = copies - usize::from(letter == self.node.letter);
            free -= copies;
            is_small_with(lattice_paths(free, copies).and_then(|ways| ways.try_into().ok()))
        })
    }
}
