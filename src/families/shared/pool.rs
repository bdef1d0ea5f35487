//! The elements that are still on offer.
//!
//! Up to 64 are the bits of a word. More are many words, under a pool of those that are not 0, so
//! that the next element is found in a few steps however far off it is.

use alloc::{boxed::Box, vec::Vec};
use core::ops::ControlFlow::{self, Continue};
use core::ops::Range;

use crate::bitmask::elements;
use crate::space::Visitor;
use crate::space::tree::Listing;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pool {
    /// 0 where the pool is wide.
    word: u64,
    wide: Option<Box<Wide>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Wide {
    words: Vec<u64>,
    filled: Pool,
}

impl Pool {
    /// All of `0..n`.
    #[inline]
    pub fn full(n: usize) -> Self {
        let ones = |start: usize| !u64::MAX.unbounded_shl((n - start).min(64) as u32);
        if n <= 64 {
            return Self { word: ones(0), wide: None };
        }
        Self::of_words((0..n).step_by(64).map(ones).collect())
    }

    /// The indices whose count is not 0.
    pub fn in_stock(counts: &[usize]) -> Self {
        if counts.len() <= 64 {
            return Self { word: nonzero(counts), wide: None };
        }
        Self::of_words(counts.chunks(64).map(nonzero).collect())
    }

    fn of_words(words: Vec<u64>) -> Self {
        let filled = match words.len() {
            ..=64 => Self { word: nonzero(&words), wide: None },
            _ => Self::of_words(words.chunks(64).map(nonzero).collect()),
        };
        Self { word: 0, wide: Some(Box::new(Wide { words, filled })) }
    }

    /// The whole pool, if it is one word.
    #[inline]
    pub fn as_word(&self) -> Option<u64> {
        self.wide.is_none().then_some(self.word)
    }

    #[inline]
    fn words(&self) -> &[u64] {
        self.wide.as_ref().map_or(core::slice::from_ref(&self.word), |wide| &wide.words)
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

    /// The lowest element from `from` up.
    #[inline]
    pub fn lowest_from(&self, from: usize) -> Option<usize> {
        match &self.wide {
            None if from < 64 => elements(self.word & u64::MAX << from).next(),
            None => None,
            Some(wide) => wide.lowest_from(from),
        }
    }

    /// The highest element below `end`.
    #[inline]
    pub fn highest_below(&self, end: usize) -> Option<usize> {
        match &self.wide {
            None => (self.word & below(end)).checked_ilog2().map(|bit| bit as usize),
            Some(wide) => wide.highest_below(end),
        }
    }

    /// Some consecutive elements, from the lowest that is `from` or above.
    #[inline]
    pub fn run_from(&self, from: usize) -> Option<Range<usize>> {
        let start = self.lowest_from(from)?;
        Some(start..start + (self.words()[start / 64] >> (start % 64)).trailing_ones() as usize)
    }

    /// The number of elements below `end`, in a step for each word.
    #[inline]
    pub fn count_below(&self, end: usize) -> usize {
        let ones = |(i, word): (usize, &u64)| (word & below(end - 64 * i)).count_ones() as usize;
        match self.as_word() {
            Some(word) => ones((0, &word)),
            None => self.words()[..end.div_ceil(64)].iter().enumerate().map(ones).sum(),
        }
    }

    /// The element that has `index` below it, in a step for each word.
    #[inline]
    pub fn nth(&self, mut index: usize) -> usize {
        let mut passed =
            |word: &u64| index.checked_sub(word.count_ones() as usize).map(|rest| index = rest);
        let i = self.words().iter().map_while(&mut passed).count();
        64 * i + elements(self.words()[i]).nth(index).unwrap_or_default()
    }
}

impl Wide {
    fn toggle(&mut self, element: usize) {
        let (word, bit) = (&mut self.words[element / 64], 1 << (element % 64));
        *word ^= bit;
        if *word & !bit == 0 {
            self.filled.toggle(element / 64);
        }
    }

    fn lowest_from(&self, from: usize) -> Option<usize> {
        let (mut i, mut word) = (from / 64, self.words.get(from / 64)? & u64::MAX << (from % 64));
        if word == 0 {
            i = self.filled.lowest_from(i + 1)?;
            word = self.words[i];
        }
        Some(64 * i + word.trailing_zeros() as usize)
    }

    fn highest_below(&self, end: usize) -> Option<usize> {
        let mut i = (end / 64).min(self.words.len() - 1);
        let mut word = self.words[i] & below(end - 64 * i);
        if word == 0 {
            i = self.filled.highest_below(i)?;
            word = self.words[i];
        }
        Some(64 * i + word.ilog2() as usize)
    }
}

/// The bits below `end`.
#[inline]
fn below(end: usize) -> u64 {
    if end < 64 { (1 << end) - 1 } else { u64::MAX }
}

/// A bit for each value that is not 0.
fn nonzero<T: Default + PartialEq>(values: &[T]) -> u64 {
    values.iter().rfold(0, |word, value| word << 1 | u64::from(*value != T::default()))
}

/// [`Tree::list_low`](crate::space::tree::Tree::list_low) for the last three levels of a tree in
/// which any element on offer can come next. `copies` says how many there are of one.
#[inline(always)]
pub(crate) fn list_low<V: Visitor>(
    pool: &Pool,
    copies: impl Fn(usize) -> usize,
    left: usize,
    from: usize,
    listing: &mut Listing<'_, V>,
) -> Option<ControlFlow<V::Break>> {
    Some(list_three(pool.as_word().filter(|_| left == 3)?, copies, from, listing))
}

#[inline(always)]
fn list_three<V: Visitor>(
    firsts: u64,
    copies: impl Fn(usize) -> usize,
    from: usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    let depth = listing.depth(3);
    for first in elements(firsts & u64::MAX << from) {
        let one = listing.step(None, depth, first);
        let seconds = firsts ^ u64::from(copies(first) == 1) << first;
        for second in elements(seconds) {
            let two = listing.step(Some(&one), depth + 1, second);
            let used_up = copies(second) <= 1 + usize::from(second == first);
            for third in elements(seconds ^ u64::from(used_up) << second) {
                listing.end(Some(&two), depth + 2, third)?;
            }
        }
    }
    Continue(())
}

/// Lists the last level of a tree, a run of consecutive children at a time.
#[inline(always)]
pub(crate) fn list_runs<V: Visitor>(
    run_from: impl Fn(usize) -> Option<Range<usize>>,
    mut from: usize,
    listing: &mut Listing<'_, V>,
) -> ControlFlow<V::Break> {
    while let Some(run) = run_from(from) {
        from = run.end;
        for element in run {
            listing.end(None, listing.depth(1), element)?;
        }
    }
    Continue(())
}
