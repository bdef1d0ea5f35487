//! The tree of necklaces with a given number of each letter.
//!
//! A prefix is a prenecklace and the letters that are left. Many of those lead nowhere, since the
//! lowest letters that are left must each be followed by enough higher ones. A prefix that is a
//! Lyndon word can be finished just if the rest makes Lyndon words that are none of them lower.

mod counts;

use alloc::{collections::VecDeque, sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::error::List;
use crate::families::shared::prenecklace::Prenecklace;
use crate::tree::{Bounds, Tree};

#[derive(Clone)]
pub(crate) struct MultisetNecklaceTree {
    pub counts: Arc<[usize]>,
    pub len: usize,
    /// The letter that every item starts with.
    pub lowest: usize,
    /// Whether a rank's table was within the limits when the space was built. If not, ranks step.
    pub ranks_by_table: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Beads {
    pub prefix: Prenecklace,
    pub left: Vec<usize>,
    /// How many of the lowest letter the prefix starts with. No run of them can be longer.
    pub run: usize,
    /// For each Lyndon word that the prefix starts with, and that leaves many letters to come, its
    /// [`MultisetNecklaceTree::longest_repeat`].
    pub repeats: Vec<u32>,
}

/// With no more letters to come than this, a search for each costs less than remembering one.
const MAX_SEARCHED: usize = 64;

impl MultisetNecklaceTree {
    /// Whether a Lyndon word that starts with `run` lowest letters can be finished with so many
    /// `lows` and `others`, if their numbers decide that. Each run must end in one of the others.
    #[inline]
    fn fits(run: usize, lows: usize, others: usize) -> Option<bool> {
        let fit_in_runs_of = |len: usize| lows as u64 <= len as u64 * others as u64;
        if fit_in_runs_of(run - 1) {
            Some(true)
        } else if fit_in_runs_of(run) {
            // Some run must be as long as the first, so the letters after it decide.
            None
        } else {
            Some(false)
        }
    }

    /// Whether the Lyndon word that is the period said up to `len` letters, and then `higher`, can be
    /// finished. `left` still has that letter.
    fn can_rise(&self, node: &Beads, left: &mut [usize], len: usize, higher: usize) -> bool {
        left[higher] -= 1;
        let lows = left[self.lowest];
        let rest = self.len - len - 1;
        let word = (0..len).map(|i| node.prefix.repeated(i)).chain([higher]);
        let fits = Self::fits(node.run, lows, rest - lows)
            .unwrap_or_else(|| word.le(best_lyndon_word(left)));
        left[higher] += 1;
        fits
    }

    /// The greatest length up to which an item goes on repeating the prefix's period. There it
    /// ends, or takes the next higher letter that is left and so becomes a Lyndon word.
    fn longest_repeat(&self, node: &Beads) -> usize {
        let prefix = &node.prefix;
        let mut left = node.left.clone();
        let mut len = prefix.0.len();
        while len < self.len && left[prefix.repeated(len)] > 0 {
            left[prefix.repeated(len)] -= 1;
            len += 1;
        }
        if len == self.len && len.is_multiple_of(prefix.period()) {
            return len;
        }
        while len > prefix.0.len() {
            let higher = (prefix.repeated(len) + 1..left.len()).find(|&higher| left[higher] > 0);
            if higher.is_some_and(|higher| self.can_rise(node, &mut left, len, higher)) {
                break;
            }
            len -= 1;
            left[prefix.repeated(len)] += 1;
        }
        len
    }

    /// Whether some item goes on with `letter`, which is no lower than the one that keeps the period.
    fn allows(&self, node: &Beads, remaining: usize, letter: usize) -> bool {
        let lows = node.left[self.lowest];
        if node.left[letter] == 0 {
            return false;
        }
        let is_in_first_run = node.run + remaining == self.len;
        if letter == self.lowest && is_in_first_run {
            return true;
        }
        let len = self.len - remaining;
        if letter > node.prefix.repeat() {
            let searched = || self.can_rise(node, &mut node.left.clone(), len, letter);
            return Self::fits(node.run, lows, remaining - 1 - lows).unwrap_or_else(searched);
        }
        let known = node.repeats.last().filter(|_| self.remembers(node, node.prefix.period()));
        len < known.map_or_else(|| self.longest_repeat(node), |&longest| longest as usize)
    }

    /// Whether the node has a [`Self::longest_repeat`] of its own for a Lyndon word of this length.
    #[inline]
    pub fn remembers(&self, node: &Beads, period: usize) -> bool {
        period > node.run && self.len - period > MAX_SEARCHED
    }
}

/// The highest word such that letters with these `counts` make Lyndon words, and none lower.
///
/// The letters start as words of their own. Each lowest word is joined to a highest, until all are
/// equal. For 0 0 1 2, that makes 0 02 1, then 01 02, then 0102.
fn best_lyndon_word(counts: &[usize]) -> Vec<usize> {
    let letters = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let mut words =
        VecDeque::from_iter(letters.map(|(letter, &count)| (alloc::vec![letter], count)));
    while let Some((lowest, lows)) = words.pop_front() {
        let Some((highest, highs)) = words.pop_back() else { return lowest };
        // With only two kinds of word, the commoner is joined on again and again, as in Euclid's
        // algorithm.
        let pairs = lows.min(highs);
        let (each_low, each_high) =
            if words.is_empty() { (lows / pairs, highs / pairs) } else { (1, 1) };
        for (word, count) in [
            ([lowest.repeat(each_low), highest.repeat(each_high)].concat(), pairs),
            (lowest, lows - each_low * pairs),
            (highest, highs - each_high * pairs),
        ] {
            if count > 0 {
                words.insert(words.partition_point(|other| other.0 < word), (word, count));
            }
        }
    }
    Vec::new()
}

impl Tree for MultisetNecklaceTree {
    type Node = Beads;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.len, self.counts.len())
    }

    fn root(&self) -> Beads {
        Beads {
            prefix: Prenecklace(Vec::new()),
            left: self.counts.to_vec(),
            run: 0,
            repeats: Vec::new(),
        }
    }

    fn children(&self, node: &Beads, remaining: usize) -> RangeInclusive<usize> {
        if remaining == self.len {
            self.lowest..=self.lowest
        } else {
            node.prefix.repeat()..=self.counts.len() - 1
        }
    }

    #[inline]
    fn child_from(&self, node: &Beads, remaining: usize, element: usize) -> Option<usize> {
        (element..=*self.children(node, remaining).end())
            .find(|&letter| self.allows(node, remaining, letter))
    }

    #[inline]
    fn child_up_to(&self, node: &Beads, remaining: usize, element: usize) -> Option<usize> {
        (*self.children(node, remaining).start()..=element)
            .rfind(|&letter| self.allows(node, remaining, letter))
    }

    fn descend(&self, node: &mut Beads, remaining: usize, letter: usize) {
        node.run += usize::from(letter == self.lowest && node.run + remaining == self.len);
        node.left[letter] -= 1;
        node.prefix.push(letter, self.counts.len());
        if node.prefix.is_lyndon() && self.remembers(node, node.prefix.period()) {
            node.repeats.push(self.longest_repeat(node) as u32);
        }
    }
}

impl fmt::Display for MultisetNecklaceTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "elements with the counts {}, no greater than their other rotations",
            List(&self.counts)
        )
    }
}
