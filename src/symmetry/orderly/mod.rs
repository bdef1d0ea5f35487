//! Lists the first word of every orbit, by orderly generation (Read and Faradžev).
//!
//! A word starts out *blank*, with the highest letter at every site. The search places other
//! letters from left to right, and turns back as soon as some image is surely less than the word.
//!
//! Each symmetry compares its image with the word from the left, as far as it can, and is then in
//! one of four states:
//!
//! | Its image is | Then |
//! | --- | --- |
//! | less | the placement is refused |
//! | greater, whatever follows | it is dropped |
//! | equal up to the last placement | it is *tied*, and goes on after the next |
//! | equal up to a letter that it must read from a later site | it *watches* that site |
//!
//! A placement wakes only the tied symmetries and those that watch its site, which are few. Where
//! the word has a blank and the image reads a later site, a letter there would make the image less.
//! That site is *barred*, and the comparison goes on. Those still tied when the word is whole are
//! the ones that fix it, which give the size of its orbit.
//!
//! Where blanks are rare, they run out early, and the rest of the word is forced. Most such words
//! fail, so each is first tried whole, which is far quicker than a placement at a time.

mod comparison;
mod pieces;
mod pruning;
mod supervision;

use alloc::{vec, vec::Vec};

use super::action::{Action, Content, LEFT_OUT, rename};
use comparison::{Comparison, Packing};
use pieces::{Pieces, Taker};
use supervision::{Supervision, Verdict};

/// Stands in for the blank where the highest letter may be renamed. Every site then gets a letter.
const NO_LETTER: usize = usize::MAX;

/// The end of a list of watches.
const END: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Watch {
    comparison: Comparison,
    /// The one before it on the same site.
    next: u32,
}

/// The search after some placements.
#[derive(Clone, Copy, Default)]
struct Node {
    /// The next placement to try.
    site: usize,
    letter: usize,
    /// The sites from there on that are not barred.
    free: usize,
    /// Whether the rest of the word is forced, and is known to pass.
    is_certain: bool,
    supervision: Supervision,
    // Where its own entries start in each stack.
    tied: usize,
    watches: usize,
    bars: usize,
}

/// Where [`OrderlySearch::advance`] has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reached {
    Orbit,
    End,
    /// It has tried as many placements as it was [allowed](OrderlySearch::allow).
    Pause,
}

/// Which word the search is showing.
#[derive(Clone, Copy)]
enum Showing {
    Nothing,
    /// The node's own.
    Node,
    /// One whose last placement leaves room for no other, and so has no node of its own.
    Leaf,
}

#[derive(Clone)]
pub(super) struct OrderlySearch {
    action: Action,
    word: Vec<usize>,
    blanks: Vec<usize>,
    /// The copies left of each letter, where letters have counts.
    copies: Vec<usize>,
    /// The sites of the placements, and how many of those a word needs.
    placed: Vec<usize>,
    needed: usize,
    /// Whether a word may have more, as in a product.
    is_open: bool,
    node: Node,
    ancestors: Vec<Node>,
    tied: Vec<Comparison>,
    watches: Vec<Watch>,
    last_watch: Vec<u32>,
    bars: Vec<u32>,
    is_barred: Vec<bool>,
    packing: Packing,
    pieces: Pieces,
    /// The placements that it may try before it pauses.
    allowance: u64,
    /// The letters that it has compared, since that was last paid for.
    compared: u64,
    shown: Showing,
    /// How many symmetries fix that word.
    stabiliser: usize,
}

impl OrderlySearch {
    /// There must be an item.
    pub fn new(action: &Action) -> Self {
        let n = action.n();
        let counts = action.counts();
        let mut blanks = match &action.content {
            Content::Radices(radices) => radices.iter().map(|radix| radix - 1).collect(),
            Content::Counts(_) => vec![counts.iter().rposition(|&count| count > 0).unwrap_or(0); n],
            Content::Choice(_) => vec![LEFT_OUT; n],
        };
        let moves = |names: &Vec<u32>| blanks.iter().any(|&blank| rename(names, blank) != blank);
        let has_blanks = !action.letters.0.generators.iter().any(moves);
        let needed = match blanks.first().and_then(|&blank| counts.get(blank)) {
            _ if !has_blanks => n,
            Some(count) => n - count,
            None => 0,
        };
        if !has_blanks {
            blanks.fill(NO_LETTER);
        }
        let packing = Packing::new(action);
        let mut tied = Vec::with_capacity(action.order());
        // The identity would always tie.
        tied.extend(packing.comparisons(action).skip(1));
        Self {
            action: action.clone(),
            word: blanks.clone(),
            blanks,
            copies: counts.to_vec(),
            placed: Vec::new(),
            needed,
            is_open: has_blanks && counts.is_empty(),
            node: Node { free: n, ..Node::default() },
            ancestors: Vec::new(),
            tied,
            watches: Vec::new(),
            last_watch: vec![END; n],
            bars: Vec::new(),
            is_barred: vec![false; n],
            packing,
            pieces: Pieces::default(),
            allowance: 0,
            compared: 0,
            shown: Showing::Nothing,
            stabiliser: 0,
        }
    }

    /// The item that [`Self::advance`] has reached.
    #[inline]
    pub fn item(&self) -> &[usize] {
        if let Content::Choice(_) = self.action.content { &self.placed } else { &self.word }
    }

    /// The same, as a word.
    #[inline]
    pub fn word(&self) -> &[usize] {
        &self.word
    }

    /// The size of its orbit.
    #[inline]
    pub fn orbit_size(&self) -> usize {
        if self.stabiliser == 1 {
            self.action.order()
        } else {
            self.action.order() / self.stabiliser
        }
    }

    /// Moves to the next orbit. If the search is [cut](Self::cut), that is the next in a piece that it
    /// `takes`.
    ///
    /// A word comes after all that have more placements on top of its own, since those have a lower
    /// letter where it has a blank.
    pub fn advance(&mut self, takes: Taker) -> Reached {
        match core::mem::replace(&mut self.shown, Showing::Nothing) {
            Showing::Leaf => self.lift(),
            Showing::Node if !self.retreat() => return Reached::End,
            _ => {}
        }
        loop {
            if !self.find_placement() {
                if self.show_node(takes) {
                    return Reached::Orbit;
                } else if !self.retreat() {
                    return Reached::End;
                }
                continue;
            }
            let resume = self.placed.last().map_or(0, |&last| last + 1);
            if self.is_newly_forced() && !self.try_whole(resume) {
                self.node.free = 0;
                continue;
            }
            match self.supervise(takes) {
                Verdict::Pause => return Reached::Pause,
                Verdict::Skip => self.node.letter += 1,
                Verdict::Try(below) if self.try_placement(resume, below) => return Reached::Orbit,
                Verdict::Try(_) => {}
            }
        }
    }

    /// Shows the word of a node that has no placement left, if that is whole and is wanted.
    #[inline(always)]
    fn show_node(&mut self, takes: Taker) -> bool {
        let is_word = self.placed.len() >= self.needed;
        // The word of a shared node is a piece of its own.
        if !is_word || (self.node.supervision == Supervision::Shared && !self.pieces.offer(takes)) {
            return false;
        }
        self.stabiliser = 1 + self.tied.len() - self.node.tied;
        self.shown = Showing::Node;
        true
    }

    /// Makes the node's placement, and keeps it unless some image is then less. Returns whether it
    /// ends the first word of an orbit. The tied symmetries go on from `resume`.
    #[inline(always)]
    fn try_placement(&mut self, resume: usize, below: Supervision) -> bool {
        let site = self.node.site;
        let tied = self.node.tied..self.tied.len();
        self.place();
        if self.placed.len() == self.needed || site + 1 == self.word.len() {
            self.stabiliser = 1;
            if self.wake::<true>(site, tied, resume) {
                self.shown = Showing::Leaf;
                return true;
            }
            self.lift();
        } else {
            self.descend(below);
            if !self.wake::<false>(site, tied, resume) {
                self.retreat();
            }
        }
        false
    }

    /// Moves the node on to a placement that is on offer and leaves enough free sites.
    #[inline(always)]
    fn find_placement(&mut self) -> bool {
        let lacking = self.needed.saturating_sub(self.placed.len());
        if lacking == 0 && !self.is_open {
            return false;
        }
        let node = &mut self.node;
        while node.free >= lacking.max(1) {
            if !self.is_barred[node.site] {
                let end = match &self.action.content {
                    Content::Radices(radices) => radices[node.site],
                    _ => self.copies.len(),
                };
                while node.letter < end.min(self.blanks[node.site]) {
                    if self.copies.get(node.letter) != Some(&0) {
                        return true;
                    }
                    node.letter += 1;
                }
                node.free -= 1;
            }
            node.site += 1;
            node.letter = 0;
        }
        false
    }

    /// Makes the node's placement.
    #[inline]
    fn place(&mut self) {
        self.word[self.node.site] = self.node.letter;
        if let Some(copies) = self.copies.get_mut(self.node.letter) {
            *copies -= 1;
        }
        self.placed.push(self.node.site);
    }

    /// Takes it back, and goes on to the letter after it.
    #[inline]
    fn lift(&mut self) {
        self.placed.pop();
        self.word[self.node.site] = self.blanks[self.node.site];
        if let Some(copies) = self.copies.get_mut(self.node.letter) {
            *copies += 1;
        }
        self.node.letter += 1;
    }

    /// Enters the node that the placement leads to.
    #[inline]
    fn descend(&mut self, supervision: Supervision) {
        let tied = self.tied.len();
        let watches = self.watches.len();
        let bars = self.bars.len();
        let site = self.node.site + 1;
        let free = self.node.free - 1;
        self.ancestors.push(self.node);
        self.node = Node { site, letter: 0, free, supervision, tied, watches, bars, ..self.node };
    }

    /// Goes back to the node before, if there is one, and lifts its placement.
    #[inline(always)]
    fn retreat(&mut self) -> bool {
        let Some(parent) = self.ancestors.pop() else { return false };
        self.tied.truncate(self.node.tied);
        for &Watch { comparison, next } in self.watches[self.node.watches..].iter().rev() {
            let (sources, _, position) = self.packing.unpack(&self.action, comparison);
            self.last_watch[sources[position] as usize] = next;
        }
        self.watches.truncate(self.node.watches);
        for &site in &self.bars[self.node.bars..] {
            self.is_barred[site as usize] = false;
        }
        self.bars.truncate(self.node.bars);
        self.node = parent;
        self.lift();
        true
    }
}
