//! Words up to rotation.
//!
//! A prefix of a necklace repeats a shortest word, its *period*. The next letter either keeps the
//! period, or is higher and makes the whole prefix the period. A necklace is such a word whose
//! period divides its length, and a Lyndon word one whose period is all of it.
//!
//! The necklaces from a prefix on are those with no rotation below it. Repeat its period without
//! end. A ring with no rotation below that is either a rotation of it, or falls in one way into
//! pieces that each follow it for a while and then go higher. Rings of such pieces are counted by
//! Newton's identity, and rings up to rotation by Burnside's lemma.

use alloc::{format, string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use num_bigint::BigUint;

use crate::count::big::power;
use crate::count::float::log2;
use crate::count::{Count, Slot, cast, dual, from_usize, least, narrow, widened};
use crate::error::Error;
use crate::space::tree::{CountOf, Lexical, Misfit, Rule, Tree, build, check_ranking, is_leaf};
use crate::space::{Visitor, space};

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
pub struct Necklaces<C: Count = u64>(Lexical<Beads, C>);

space!(Necklaces<C>, Lexical<Beads, C>, PrefixTree, Indices);

impl<C: Count> Necklaces<C> {
    /// The necklaces of `len` beads in `letters` colours.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(len: usize, letters: usize) -> Result<Self, Error> {
        let beads = Beads { len, letters, lyndon: false };
        Lexical::by_formula(beads, len == 0 || letters > 0).map(Self)
    }

    /// The Lyndon words: the necklaces that are less than every other rotation of themselves.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn lyndon(len: usize, letters: usize) -> Result<Self, Error> {
        Lexical::by_formula(Beads { len, letters, lyndon: true }, letters >= len.min(2)).map(Self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Beads {
    len: usize,
    letters: usize,
    lyndon: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Prefix {
    word: Vec<usize>,
    period: usize,
}

impl Prefix {
    /// The letter that keeps the period.
    #[inline]
    fn repeat(&self) -> usize {
        self.word.len().checked_sub(self.period).map_or(0, |i| self.word[i])
    }

    /// The period, once `letter` follows.
    #[inline]
    fn period_with(&self, letter: usize) -> usize {
        if letter == self.repeat() { self.period } else { self.word.len() + 1 }
    }
}

impl Beads {
    /// Whether a whole word with this period is an item.
    #[inline]
    fn closes(&self, period: usize) -> bool {
        period == self.len
            || !self.lyndon && 2 * period <= self.len && self.len.is_multiple_of(period)
    }

    /// Burnside's mean over the rotations, given the `rings` of each length that divides this one.
    /// For Lyndon words it is Möbius's.
    fn orbits<V: Count>(&self, rings: impl Fn(usize) -> V) -> V {
        // Each divisor of the length, with its weight and whether that is subtracted.
        let (mut terms, mut rest, mut prime) = (alloc::vec![(1, 1, false)], self.len, 2);
        while rest > 1 {
            let (known, mut multiple) = (terms.len(), 1);
            while rest.is_multiple_of(prime) {
                let factor =
                    if self.lyndon { usize::from(multiple == 1) } else { multiple * (prime - 1) };
                (rest, multiple) = (rest / prime, multiple * prime);
                for i in (0..known).filter(|_| factor > 0) {
                    let (divisor, weight, negative) = terms[i];
                    terms.push((divisor * multiple, weight * factor, negative != self.lyndon));
                }
            }
            prime = if prime * prime > rest { rest.max(prime + 1) } else { prime + 1 };
        }
        let mut sums = [V::zero(), V::zero()];
        for (divisor, weight, negative) in terms {
            sums[usize::from(negative)] += rings(self.len / divisor) * from_usize::<V>(weight);
        }
        let [added, subtracted] = sums;
        (added - subtracted) / from_usize::<V>(self.len)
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

impl Tree for Beads {
    type Node = Prefix;
    type Undo = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.len..=self.len
    }

    fn universe(&self) -> usize {
        self.letters
    }

    fn expected(&self) -> String {
        let than = if self.lyndon { "less than" } else { "no greater than" };
        format!("{} elements below {}, {than} their other rotations", self.len, self.letters)
    }

    fn root(&self) -> Prefix {
        Prefix { word: Vec::new(), period: 1 }
    }

    #[inline]
    fn enter(&self, prefix: &mut Prefix, _: usize, letter: usize) -> usize {
        let period = prefix.period_with(letter);
        prefix.word.push(letter);
        core::mem::replace(&mut prefix.period, period)
    }

    #[inline]
    fn leave(&self, prefix: &mut Prefix, _: &[usize], _: usize, period: usize) {
        prefix.word.pop();
        prefix.period = period;
    }

    /// Keeping the period leads nowhere if it does not close, and no later letter could go higher.
    /// The period's first letter always can, so only a stretch short of its next start needs a
    /// look.
    #[inline]
    fn first_child(&self, prefix: &Prefix, left: usize) -> usize {
        let Prefix { word, period } = prefix;
        let next = word.len() % period + 1;
        let goes_on = next + left - 1 > *period
            || self.closes(*period)
            || word[next..next + left - 1].iter().any(|letter| letter + 1 < self.letters);
        prefix.repeat() + usize::from(!goes_on)
    }

    /// Only highest letters can follow a first that is the highest.
    #[inline]
    fn last_child(&self, prefix: &Prefix, left: usize) -> usize {
        self.letters - 1 - usize::from(self.lyndon && prefix.word.is_empty() && left > 1)
    }

    #[inline]
    fn has_child(&self, prefix: &Prefix, left: usize, letter: usize) -> bool {
        let high_enough = letter > prefix.repeat() || letter == self.first_child(prefix, left);
        high_enough && letter <= self.last_child(prefix, left)
    }

    #[inline]
    fn run(&self, item: &[usize], _: &mut Prefix) -> usize {
        item.last().map_or(0, |last| self.letters - 1 - last)
    }

    /// The method of Fredricksen, Kessler and Maiorana: raise the last letter that can be, repeat
    /// the word up to there, and keep it if that period closes.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        let (beads, item, mut changed) = (*self, &mut item[..], usize::MAX);
        visitor.visit(item, 0)?;
        let Some(last) = item.len().checked_sub(1) else {
            return ControlFlow::Continue(());
        };
        loop {
            for letter in item[last] + 1..beads.letters {
                item[last] = letter;
                visitor.visit(item, core::mem::replace(&mut changed, last).min(last))?;
            }
            let Some(pivot) = item[..last].iter().rposition(|letter| letter + 1 < beads.letters)
            else {
                return ControlFlow::Continue(());
            };
            item[pivot] += 1;
            (pivot + 1..item.len()).for_each(|i| item[i] = item[i - pivot - 1]);
            changed = changed.min(pivot);
            if beads.closes(pivot + 1) {
                visitor.visit(item, core::mem::replace(&mut changed, last))?;
            }
        }
    }
}

impl Rule for Beads {
    type Table<W: Count> = ();

    fn table<W: Count>(&self, _: usize) -> Result<(W, ()), Misfit> {
        if self.len == 0 || self.letters == 1 {
            return Ok((W::one(), ()));
        }
        let len = self.len as f64;
        let bits = len * log2(self.letters as f64);
        // Ranking keeps a count for each length.
        check_ranking::<W>(self, bits - log2(2.0 * len), 0.0, len * bits / 16.0)?;
        Ok((narrow(self.orbits(|len| power(self.letters, len)), CountOf(self))?, ()))
    }

    fn leaves<W: Count>(
        &self,
        (): &(),
        count: &W,
        Prefix { word, period }: &Prefix,
        _: usize,
    ) -> W {
        let Some((last, leading)) = word.split_last() else { return count.clone() };
        self.items_from::<W>(&word[..period - 1], word[period - 1])
            - self.items_from::<W>(leading, last + 1)
    }

    fn rank<W: Count>(&self, (): &(), count: &W, item: &[impl Slot]) -> Option<W> {
        let word = widened(item);
        let (last, leading) = word.split_last().filter(|_| is_leaf(self, item, |_, _, _| {}))?;
        Some(dual(count, &self.items_from(leading, last + 1)))
    }

    fn unrank<W: Count>(&self, (): &(), count: &W, rank: &W, item: &mut Vec<usize>) {
        let after = dual(count, rank);
        build(self, item, |prefix, left| {
            let (first, last) = (self.first_child(prefix, left), self.last_child(prefix, left));
            least(first, last, |letter| self.items_from::<W>(&prefix.word, letter + 1) <= after)
        });
    }
}
