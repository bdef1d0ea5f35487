//! Counts the words of one length over letters of which there are only so many.
//!
//! Letters come in one at a time: a word of t letters with i copies of the new one is a word of
//! t − i old ones, and a choice of i places. Only the lengths that the letters still to come can
//! make up to the goal are kept, so no number passes the answer.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use crate::binomial::choose;
use crate::num::Count;

/// The lengths that matter, as letters come in.
#[derive(Clone, Copy)]
struct Band {
    shortest: usize,
    longest: usize,
    goal: usize,
    /// The copies of the letters still to come.
    to_come: u128,
}

impl Band {
    #[inline]
    fn new(goal: usize, to_come: u128) -> Self {
        Self { shortest: 0, longest: 0, goal, to_come }
    }

    fn with(self, copies: usize) -> Self {
        let to_come = self.to_come - copies as u128;
        let shortest = (self.goal as u128).saturating_sub(to_come) as usize;
        Self {
            shortest,
            longest: self.longest.saturating_add(copies).min(self.goal),
            to_come,
            ..self
        }
    }
}

/// The number of words of each length in a band.
#[derive(Clone)]
struct Words<W> {
    band: Band,
    by_length: Vec<W>,
}

impl<W: Count> Words<W> {
    fn new(goal: usize, to_come: u128) -> Self {
        Self { band: Band::new(goal, to_come), by_length: vec![W::one()] }
    }

    fn with_all(self, counts: impl IntoIterator<Item = usize>) -> Option<Self> {
        counts.into_iter().filter(|&copies| copies > 0).try_fold(self, Self::with)
    }

    fn with(self, copies: usize) -> Option<Self> {
        let old = self.band;
        let band = self.band.with(copies);
        let of_length = |t: usize| {
            let fewest = t.saturating_sub(old.longest);
            let most = copies.min(t - old.shortest);
            let mut sum = W::zero();
            let mut places = choose::<W>(t, fewest).ok()?;
            for i in fewest..=most {
                if i > fewest {
                    places = places.mul_div((t - i + 1) as u64, i as u64)?;
                }
                sum =
                    sum.checked_add(&places.checked_mul(&self.by_length[t - i - old.shortest])?)?;
            }
            Some(sum)
        };
        Some(Self {
            band,
            by_length: (band.shortest..=band.longest).map(of_length).collect::<Option<_>>()?,
        })
    }
}

/// The copies of all the letters together.
#[inline]
pub(crate) fn supply(counts: &[usize]) -> u128 {
    counts.iter().map(|&copies| copies as u128).sum()
}

/// The number of words of `len` letters, if it fits. There must be enough letters.
pub(crate) fn count<W: Count>(counts: &[usize], len: usize) -> Option<W> {
    Words::new(len, supply(counts)).with_all(counts.iter().copied())?.by_length.pop()
}

/// A bound on the multiplications that [`count`] takes.
pub(crate) fn terms(counts: &[usize], len: usize) -> f64 {
    let mut terms = 0.0;
    let mut old = Band::new(len, supply(counts));
    for &copies in counts {
        let band = old.with(copies);
        let per_length = copies.min(old.longest - old.shortest) + 1;
        terms += (band.longest - band.shortest + 1) as f64 * per_length as f64;
        old = band;
    }
    terms
}

/// The number of words of each length up to `len`, which is no more than there are letters. That of
/// `len` must fit.
pub(crate) fn of_each_length<W: Count>(counts: &[usize], len: usize) -> Vec<W> {
    let words = Words::new(len, u128::MAX).with_all(counts.iter().copied());
    words.expect("no more than the count").by_length
}

/// For each number of `usable` copies, the words of `len` ≥ 1 letters that start with a given
/// letter that has so many.
pub(crate) fn by_first_letter<W: Count>(usable: &[usize], len: usize) -> BTreeMap<usize, W> {
    // One letter of each class is held back, so that all the others come in only once.
    let mut starting_with = BTreeMap::from([(0, W::zero())]);
    let repeats =
        usable.iter().copied().filter(|&copies| starting_with.insert(copies, W::zero()).is_some());
    let others = Words::<W>::new(len - 1, supply(usable) - 1).with_all(repeats);
    let classes: Vec<_> = starting_with.keys().copied().collect();
    for (&first, words) in starting_with.iter_mut().skip(1) {
        let held_back = classes.iter().map(|&copies| copies - usize::from(copies == first));
        let rest = others.clone().and_then(|others| others.with_all(held_back)?.by_length.pop());
        *words = rest.expect("no more than the count");
    }
    starting_with
}
