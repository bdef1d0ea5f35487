//! A set of small numbers, such as the elements that a prefix has not used.
//!
//! Up to 64 are the bits of a word. More are many words, with prefix sums of their numbers of ones,
//! so that every call takes at most O(log n), however far off the next member is.

use alloc::{boxed::Box, vec::Vec};
use core::hash::{Hash, Hasher};
use core::ops::Range;

use super::fenwick::FenwickTree;

#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct BitSet {
    /// 0 where the set is wide.
    word: u64,
    wide: Option<Box<Wide>>,
}

/// A step may copy a set at each level, so the copy of one word makes no call.
impl Clone for BitSet {
    #[inline]
    fn clone(&self) -> Self {
        #[cold]
        fn copy(wide: &Wide) -> Box<Wide> {
            Box::new(wide.clone())
        }
        Self { word: self.word, wide: self.wide.as_deref().map(copy) }
    }
}

#[derive(Clone, Debug)]
struct Wide {
    words: Vec<u64>,
    ones: FenwickTree,
}

impl PartialEq for Wide {
    #[cold]
    fn eq(&self, other: &Self) -> bool {
        self.words == other.words
    }
}

impl Eq for Wide {}

impl Hash for Wide {
    #[cold]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.words.hash(hasher);
    }
}

impl BitSet {
    /// All of `0..n`.
    #[inline]
    pub fn full(n: usize) -> Self {
        if n <= 64 {
            return Self { word: below(n), wide: None };
        }
        Self::of_words((0..n).step_by(64).map(|start| below(n - start)).collect())
    }

    /// None of `0..n`.
    #[inline]
    pub fn empty(n: usize) -> Self {
        if n <= 64 { Self::full(0) } else { Self::of_words(alloc::vec![0; n.div_ceil(64)]) }
    }

    /// The indices whose count is not 0.
    pub fn nonzero(counts: &[usize]) -> Self {
        let word_of = |counts: &[usize]| {
            counts.iter().rfold(0, |word, &count| word << 1 | u64::from(count > 0))
        };
        if counts.len() <= 64 {
            return Self { word: word_of(counts), wide: None };
        }
        Self::of_words(counts.chunks(64).map(word_of).collect())
    }

    #[inline]
    fn of_words(words: Vec<u64>) -> Self {
        let ones = FenwickTree::new(words.iter().map(|word| word.count_ones() as usize));
        Self { word: 0, wide: Some(Box::new(Wide { words, ones })) }
    }

    /// The whole set, if it is one word.
    #[inline]
    pub fn as_word(&self) -> Option<u64> {
        self.wide.is_none().then_some(self.word)
    }

    #[inline]
    pub fn contains(&self, element: usize) -> bool {
        let word = match &self.wide {
            None => (element < 64).then_some(self.word),
            Some(wide) => wide.words.get(element / 64).copied(),
        };
        word.is_some_and(|word| word >> (element % 64) & 1 == 1)
    }

    /// Takes an element out, or puts it back.
    #[inline]
    pub fn toggle(&mut self, element: usize) {
        match &mut self.wide {
            None => self.word ^= 1 << (element % 64),
            Some(wide) => wide.toggle(element),
        }
    }

    /// The lowest member from `from` up.
    #[inline]
    pub fn lowest_from(&self, from: usize) -> Option<usize> {
        match &self.wide {
            None if from < 64 => lowest(self.word & u64::MAX << from),
            None => None,
            Some(wide) => wide.lowest_from(from),
        }
    }

    /// The highest member below `end`.
    #[inline]
    pub fn highest_below(&self, end: usize) -> Option<usize> {
        match &self.wide {
            None => (self.word & below(end)).checked_ilog2().map(|bit| bit as usize),
            Some(wide) => wide.nth(wide.count_below(end).checked_sub(1)?),
        }
    }

    /// Some consecutive members, from the lowest that is `from` or above.
    #[inline]
    pub fn run_from(&self, from: usize) -> Option<Range<usize>> {
        let start = self.lowest_from(from)?;
        let word = self.wide.as_ref().map_or(self.word, |wide| wide.words[start / 64]);
        Some(start..start + (word >> (start % 64)).trailing_ones() as usize)
    }

    /// The number of members below `end`.
    #[inline]
    pub fn count_below(&self, end: usize) -> usize {
        match &self.wide {
            None => (self.word & below(end)).count_ones() as usize,
            Some(wide) => wide.count_below(end),
        }
    }

    /// The member that has `index` below it. There must be one.
    #[inline]
    pub fn nth(&self, index: usize) -> usize {
        let member = match &self.wide {
            None => nth(self.word, index),
            Some(wide) => wide.nth(index),
        };
        member.unwrap_or(0)
    }
}

/// These are cold only to keep them out of the loops over a set of one word.
impl Wide {
    #[cold]
    #[inline]
    fn toggle(&mut self, element: usize) {
        let word = &mut self.words[element / 64];
        let bit = 1 << (element % 64);
        *word ^= bit;
        self.ones.add(element / 64, if *word & bit == 0 { -1 } else { 1 });
    }

    #[cold]
    #[inline]
    fn lowest_from(&self, from: usize) -> Option<usize> {
        let i = from / 64;
        let rest_of_word = self.words.get(i)? & (u64::MAX << (from % 64));
        match lowest(rest_of_word) {
            Some(bit) => Some(64 * i + bit),
            // The prefix sums pass any number of empty words.
            None => self.nth(self.ones.below(i + 1)),
        }
    }

    #[cold]
    fn count_below(&self, end: usize) -> usize {
        let i = (end / 64).min(self.words.len() - 1);
        self.ones.below(i) + (self.words[i] & below(end - 64 * i)).count_ones() as usize
    }

    #[cold]
    fn nth(&self, index: usize) -> Option<usize> {
        let i = self.ones.search(|below| below <= index);
        let bit = nth(*self.words.get(i)?, index - self.ones.below(i))?;
        Some(64 * i + bit)
    }
}

/// The bits below `end`.
#[inline]
fn below(end: usize) -> u64 {
    if end < 64 { (1 << end) - 1 } else { u64::MAX }
}

#[inline]
fn lowest(word: u64) -> Option<usize> {
    (word != 0).then(|| word.trailing_zeros() as usize)
}

/// The position of the one that has `index` ones below it.
#[inline]
fn nth(mut word: u64, index: usize) -> Option<usize> {
    for _ in 0..index {
        word &= word.wrapping_sub(1);
    }
    lowest(word)
}
