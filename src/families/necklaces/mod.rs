//! Words up to rotation.
//!
//! A prefix of a necklace, or *prenecklace*, repeats a shortest word, its *period*. The next letter
//! either keeps the period, or is higher and makes the whole prefix the period. A necklace is such
//! a word whose period divides its length, and a Lyndon word one whose period is all of it.
//!
//! The necklaces from a prefix on are those with no rotation below it. Repeat its period without
//! end. A ring with no rotation below that is either a rotation of it, or falls in one way into
//! pieces that each follow it for a while and then go higher. Rings of such pieces are counted by
//! Newton's identity, and rings up to rotation by Burnside's lemma.

mod burnside;
mod fixed_content;

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use num_bigint::BigUint;

use crate::error::Error;
use crate::num::big::power;
use crate::num::float::log2;
use crate::num::{Cost, Count, Slot, cast, dual, from_usize, least, narrow, widened};
use crate::space::{Lexicographic, space};
use crate::tree::{
    CountOf, LeafCounts, Listing, Merging, Misfit, Ranking, Stepping, Tree, Visitor, admit_ranks,
    build, is_leaf,
};

pub use fixed_content::MultisetNecklaces;

/// The words of `len` letters that differ by more than a rotation, each as its least rotation, in
/// lexicographic order.
///
/// # Complexity
///
/// A step is O(1) on average. Rank takes O(len²) multiplications by a word, and unrank that many
/// for each of O(len · log letters) trials. Both keep `len` counts. Under a constraint, no two
/// prefixes are alike.
///
/// # Examples
///
/// ```
/// use combirank::{Necklaces, Space};
///
/// let rings = Necklaces::<u64>::new(4, 2)?.over(&['o', 'x'])?;
/// let all: Vec<_> = rings.iter().map(String::from_iter).collect();
/// assert_eq!(all, ["oooo", "ooox", "ooxx", "oxox", "oxxx", "xxxx"]);
/// assert_eq!(Necklaces::<u64>::lyndon(4, 2)?.count(), 3);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Necklaces<C: Count = u64>(Lexicographic<NecklaceTree, C>);

space!(Necklaces<C>, Lexicographic<NecklaceTree, C>, PrefixTree, Indices);

impl<C: Count> Necklaces<C> {
    /// The necklaces of `len` beads in `letters` colours.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(len: usize, letters: usize) -> Result<Self, Error> {
        let tree = NecklaceTree { len, letters, lyndon: false };
        Lexicographic::new(tree, len == 0 || letters > 0).map(Self)
    }

    /// The Lyndon words: the necklaces that are less than every other rotation of themselves.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn lyndon(len: usize, letters: usize) -> Result<Self, Error> {
        Lexicographic::new(NecklaceTree { len, letters, lyndon: true }, letters >= len.min(2))
            .map(Self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct NecklaceTree {
    len: usize,
    letters: usize,
    lyndon: bool,
}

/// A prefix of a necklace.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Prenecklace(Vec<Bead>);

/// A letter, and what is known of the prefix that ends in it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Bead {
    letter: usize,
    period: u32,
    /// The length up to its last letter that is not the highest.
    raisable: u32,
}

impl Prenecklace {
    #[inline]
    fn period(&self) -> usize {
        self.0.last().map_or(1, |bead| bead.period as usize)
    }

    /// The letter that keeps the period.
    #[inline]
    fn repeat(&self) -> usize {
        self.0.len().checked_sub(self.period()).map_or(0, |i| self.0[i].letter)
    }

    /// Whether the whole prefix is its period.
    #[inline]
    fn is_lyndon(&self) -> bool {
        self.period() == self.0.len()
    }

    /// The letter at position `i` of the period said again and again.
    #[inline]
    fn repeated(&self, i: usize) -> usize {
        self.0[(i as u32 % self.period() as u32) as usize].letter
    }

    /// Adds one of so many `letters`, no lower than the one that keeps the period.
    #[inline]
    fn push(&mut self, letter: usize, letters: usize) {
        let len = self.0.len() as u32 + 1;
        let period = if letter == self.repeat() { self.period() as u32 } else { len };
        let before = self.0.last().map_or(0, |bead| bead.raisable);
        let raisable = if letter + 1 < letters { len } else { before };
        self.0.push(Bead { letter, period, raisable });
    }

    #[inline]
    fn word(&self) -> Vec<usize> {
        self.0.iter().map(|bead| bead.letter).collect()
    }
}

impl NecklaceTree {
    /// Whether a whole word with this period is an item.
    #[inline]
    fn closes(&self, period: usize) -> bool {
        period == self.len
            || !self.lyndon && 2 * period <= self.len && self.len.is_multiple_of(period)
    }

    /// The items, given the `rings` of each length that divides this one.
    fn orbits<V: Count>(&self, rings: impl Fn(usize) -> V) -> V {
        burnside::orbits(self.len, self.len, self.lyndon, |repeats| rings(self.len / repeats))
    }

    /// The items that start with `word` and then `letter`, or come later. That prefix is its own
    /// period, or `letter` is one past the highest.
    fn items_from<W: Count>(&self, word: &[usize], letter: usize) -> W {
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
    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    #[inline]
    fn universe(&self) -> usize {
        self.letters
    }

    #[inline]
    fn root(&self) -> Prenecklace {
        Prenecklace(Vec::new())
    }

    #[inline]
    fn children(&self, prefix: &Prenecklace, remaining: usize) -> RangeInclusive<usize> {
        let (len, period) = (prefix.0.len(), prefix.period());
        // Keeping the period leads nowhere if it does not close, and no later letter could be
        // raised above the one that it repeats. Those are the letters from `next` to `end`, and if
        // they wrap round they include the first, which always can.
        let next = (len as u32 % period as u32) as usize + 1;
        let end = next + remaining - 1;
        let goes_on =
            end > period || self.closes(period) || prefix.0[end - 1].raisable as usize > next;
        // Only highest letters can follow a first that is the highest.
        let bars_highest = self.lyndon && len == 0 && remaining > 1;
        prefix.repeat() + usize::from(!goes_on)..=self.letters - 1 - usize::from(bars_highest)
    }

    #[inline]
    fn descend(&self, prefix: &mut Prenecklace, _: usize, letter: usize) {
        prefix.push(letter, self.letters);
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, prefix: &mut Prenecklace, _: &[usize], _: usize) {
        prefix.0.pop();
    }
}

impl Stepping for NecklaceTree {
    #[inline]
    fn increments(&self, item: &[usize], _: &mut Prenecklace) -> usize {
        item.last().map_or(0, |last| self.letters - 1 - last)
    }
}

impl Listing for NecklaceTree {
    /// The method of Fredricksen, Kessler and Maiorana: raise the last letter that can be, repeat
    /// the word up to there, and keep it if that period closes (Knuth 7.2.1.1, Algorithm F).
    ///
    /// ```text
    /// 0 0 1 1
    /// 0 1 0 1    period 2 divides 4: a necklace
    /// 0 1 1 0    period 3 does not: passed over
    /// 0 1 1 1    period 4
    /// ```
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        let (tree, item, mut changed) = (*self, &mut item[..], usize::MAX);
        visitor.visit(item, 0)?;
        let Some(last) = item.len().checked_sub(1) else {
            return ControlFlow::Continue(());
        };
        loop {
            for letter in item[last] + 1..tree.letters {
                item[last] = letter;
                visitor.visit(item, core::mem::replace(&mut changed, last).min(last))?;
            }
            let Some(pivot) = item[..last].iter().rposition(|letter| letter + 1 < tree.letters)
            else {
                return ControlFlow::Continue(());
            };
            item[pivot] += 1;
            (pivot + 1..item.len()).for_each(|i| item[i] = item[i - pivot - 1]);
            changed = changed.min(pivot);
            if tree.closes(pivot + 1) {
                visitor.visit(item, core::mem::replace(&mut changed, last))?;
            }
        }
    }
}

impl Merging for NecklaceTree {
    const NEVER_MERGES: bool = true;
}

impl fmt::Display for NecklaceTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let than = if self.lyndon { "less than" } else { "no greater than" };
        write!(f, "{} elements below {}, {than} their other rotations", self.len, self.letters)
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
            Cost { bytes: len * bits / 16.0, ..Cost::bits(bits - log2(2.0 * len)) },
        )?;
        Ok((narrow(self.orbits(|len| power(self.letters, len)), CountOf(self))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), prefix: &Prenecklace, _: usize) -> W {
        let (word, period) = (prefix.word(), prefix.period());
        self.items_from::<W>(&word[..period - 1], word[period - 1])
            - self.items_from::<W>(&word[..word.len() - 1], word[word.len() - 1] + 1)
    }
}

impl Ranking for NecklaceTree {
    /// A recurrence of len² / 2 terms for each trial of a letter.
    #[inline]
    fn unrank_moves(&self, limbs: f64) -> f64 {
        let (len, bits) = (self.len as f64, log2(self.letters.max(1) as f64));
        len * bits * (len * len / 4.0 * if limbs > 1.0 { 4.0 + limbs / 16.0 } else { 1.0 } + 16.0)
    }

    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        let word = widened(item);
        let (last, leading) = word.split_last().filter(|_| is_leaf(self, item, |_, _, _| {}))?;
        Some(dual(count, &self.items_from(leading, last + 1)))
    }

    fn unrank<W: Count>(&self, (): &(), count: &W, rank: &W, item: &mut Vec<usize>) {
        let after = dual(count, rank);
        build(self, item, |prefix, remaining| {
            let ((first, last), word) =
                (self.children(prefix, remaining).into_inner(), prefix.word());
            least(first, last, |letter| self.items_from::<W>(&word, letter + 1) <= after)
        });
    }
}
