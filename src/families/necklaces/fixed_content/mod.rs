//! Necklaces with a given number of each letter.
//!
//! A prefix is a prenecklace and the letters that are left. Many of those lead nowhere, since the
//! lowest letters that are left must each be followed by enough higher ones. A prefix that is a
//! Lyndon word can be finished just if the rest makes Lyndon words that are none of them lower.

mod counts;
mod endings;

use alloc::{collections::VecDeque, sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use super::Prenecklace;
use crate::error::{Error, List, checked_sum};
use crate::num::Count;
use crate::space::{Lexicographic, space};
use crate::tree::{Merging, Ranking, Tree};

/// The rings with a given number of beads of each colour, each as its least rotation, in
/// lexicographic order.
///
/// [`Necklaces`](crate::Necklaces) has all numbers of each colour. To see the beads as your own
/// values, use [`Multiset::necklaces`](crate::Multiset::necklaces).
///
/// # Complexity
///
/// The count is a closed form. Rank and unrank fill, for each letter that they pass, a table with a
/// cell for each part of the multiset. They need none once the lowest letter is used up, so give
/// the rarest colour first. Where the items are so few that it is cheaper, they step through them
/// instead. Unlike in other families, a step may allocate. Under a constraint, no
/// two prefixes are alike.
///
/// # Examples
///
/// ```
/// use combirank::{MultisetNecklaces, Space};
///
/// let rings = MultisetNecklaces::<u64>::new(&[2, 4])?;
/// assert!(rings.iter().eq([[0, 0, 1, 1, 1, 1], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 1, 1]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MultisetNecklaces<C: Count = u64>(Lexicographic<RingTree, C>);

space!(MultisetNecklaces<C>, Lexicographic<RingTree, C>, PrefixTree, Indices);

impl<C: Count> MultisetNecklaces<C> {
    /// The necklaces that have the letter i `counts[i]` times.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        let len = counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?;
        let lowest = counts.iter().position(|&count| count > 0).unwrap_or(0);
        Lexicographic::new(RingTree { counts: counts.into(), len, lowest }, true).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct RingTree {
    counts: Arc<[usize]>,
    len: usize,
    /// The letter that every item starts with.
    lowest: usize,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Threaded {
    prefix: Prenecklace,
    left: Vec<usize>,
    /// How many of the lowest letter the prefix starts with. No run of them can be longer.
    run: usize,
    /// For each Lyndon word that the prefix starts with, and that leaves many letters to come, its
    /// [`RingTree::longest_repeat`].
    repeats: Vec<u32>,
}

/// With no more letters to come than this, a search for each costs less than remembering one.
const MAX_SEARCHED: usize = 64;

impl RingTree {
    /// Whether a Lyndon word that starts with `run` lowest letters can be finished with so many
    /// `lows` and `others`, if their numbers decide that. Each run must end in one of the others.
    #[inline]
    fn fits(run: usize, lows: usize, others: usize) -> Option<bool> {
        let holds = |run: usize| lows as u64 <= run as u64 * others as u64;
        (holds(run - 1) || !holds(run)).then(|| holds(run))
    }

    /// Whether the Lyndon word that is the period said up to `len` letters, and then `higher`, can be
    /// finished. `left` still has that letter.
    #[inline]
    fn can_rise(&self, node: &Threaded, left: &mut [usize], len: usize, higher: usize) -> bool {
        left[higher] -= 1;
        let (lows, rest) = (left[self.lowest], self.len - len - 1);
        let word = (0..len).map(|i| node.prefix.repeated(i)).chain([higher]);
        let fits = Self::fits(node.run, lows, rest - lows)
            .unwrap_or_else(|| word.le(best_lyndon_word(left)));
        left[higher] += 1;
        fits
    }

    /// The greatest length up to which an item goes on repeating the prefix's period. There it
    /// ends, or takes the next higher letter that is left and so becomes a Lyndon word.
    #[inline]
    fn longest_repeat(&self, node: &Threaded) -> usize {
        let (prefix, mut left) = (&node.prefix, node.left.clone());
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

    /// Whether the node has a [`Self::longest_repeat`] of its own for a Lyndon word of this length.
    #[inline]
    fn remembers(&self, node: &Threaded, period: usize) -> bool {
        period > node.run && self.len - period > MAX_SEARCHED
    }
}

/// The highest word such that letters with these `counts` make Lyndon words, and none lower.
///
/// The letters start as words of their own. Each lowest word is joined to a highest, until all are
/// equal. For 0 0 1 2, that makes 0 02 1, then 01 02, then 0102.
#[inline]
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

impl Tree for RingTree {
    type Node = Threaded;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    #[inline]
    fn universe(&self) -> usize {
        self.counts.len()
    }

    #[inline]
    fn root(&self) -> Threaded {
        Threaded {
            prefix: Prenecklace(Vec::new()),
            left: self.counts.to_vec(),
            run: 0,
            repeats: Vec::new(),
        }
    }

    #[inline]
    fn children(&self, node: &Threaded, remaining: usize) -> RangeInclusive<usize> {
        if remaining == self.len {
            self.lowest..=self.lowest
        } else {
            node.prefix.repeat()..=self.counts.len() - 1
        }
    }

    #[inline]
    fn allows(&self, node: &Threaded, remaining: usize, letter: usize) -> bool {
        let lows = node.left[self.lowest];
        if node.left[letter] == 0 || letter == self.lowest && node.run + remaining == self.len {
            return node.left[letter] > 0;
        }
        let len = self.len - remaining;
        if letter > node.prefix.repeat() {
            let searched = || self.can_rise(node, &mut node.left.clone(), len, letter);
            return Self::fits(node.run, lows, remaining - 1 - lows).unwrap_or_else(searched);
        }
        let known = node.repeats.last().filter(|_| self.remembers(node, node.prefix.period()));
        len < known.map_or_else(|| self.longest_repeat(node), |&longest| longest as usize)
    }

    #[inline]
    fn descend(&self, node: &mut Threaded, remaining: usize, letter: usize) {
        node.run += usize::from(letter == self.lowest && node.run + remaining == self.len);
        node.left[letter] -= 1;
        node.prefix.push(letter, self.counts.len());
        if node.prefix.is_lyndon() && self.remembers(node, node.prefix.period()) {
            node.repeats.push(self.longest_repeat(node) as u32);
        }
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, node: &mut Threaded, prefix: &[usize], letter: usize) {
        if node.prefix.is_lyndon() && self.remembers(node, node.prefix.period()) {
            node.repeats.pop();
        }
        node.run = node.run.min(prefix.len());
        node.left[letter] += 1;
        node.prefix.0.pop();
    }
}

impl Ranking for RingTree {
    #[inline]
    fn unrank_moves(&self, _limbs: f64) -> f64 {
        let (by_table, len) = (self.cost(), self.len as f64);
        if by_table.is_affordable() { by_table.work / 4.0 + 64.0 * len } else { f64::INFINITY }
    }
}

impl Merging for RingTree {
    const NEVER_MERGES: bool = true;
}

impl fmt::Display for RingTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "elements with the counts {}, no greater than their other rotations",
            List(&self.counts)
        )
    }
}
