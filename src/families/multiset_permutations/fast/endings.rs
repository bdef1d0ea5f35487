//! The ways to go on from a prefix of a partial word, kept up to date letter by letter.
//!
//! Using up one of a letter's c copies loses exactly the words that have all c: a choice of their
//! places, and a word of the other letters. The counts for the other letters come from undoing the
//! step by which [`words`] lets this one in. Letters with as many usable copies are alike.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use super::super::tree::words;
use crate::num::Count;

/// The words of each length over the letters that are left. It is `None` where so few lengths
/// matter that counting afresh is cheaper.
pub(super) struct Endings<W>(Option<Vec<W>>);

impl<W: Count> Endings<W> {
    pub fn new(counts: &[usize], len: usize) -> Self {
        let (usable, classes) = classes(counts, len);
        let undoing =
            classes.iter().map(|&c| len as f64 + (len - c) as f64 * c.min(len - c) as f64);
        let afresh = words::terms(&usable, len) * classes.len() as f64;
        Self((undoing.sum::<f64>() <= afresh).then(|| words::of_each_length(counts, len)))
    }

    /// Goes on with the letter that `pick` returns. It gets, for each letter and one more, the
    /// words of `len` ≥ 1 letters that start with that or a later one.
    pub fn choose(
        &mut self,
        copies: &[usize],
        len: usize,
        pick: &mut dyn FnMut(&[W]) -> usize,
    ) -> usize {
        let (usable, classes) = classes(copies, len);
        let Some(words) = &mut self.0 else {
            return pick(&from_each_letter(&usable, &words::by_first_letter(&usable, len)));
        };
        words.truncate(len);
        let lost = using_every_copy(words, &classes);
        let kept = |lost: &Vec<W>| words[len - 1].clone() - lost.last().unwrap_or(&W::zero());
        let starting_with = classes.iter().copied().zip(lost.iter().map(kept)).collect();
        let letter = pick(&from_each_letter(&usable, &starting_with));
        let lost = &lost[classes.partition_point(|&class| class < usable[letter])];
        for (words, lost) in words[usable[letter]..].iter_mut().zip(lost) {
            *words -= lost;
        }
        letter
    }
}

/// The copies of each letter that a word of `len` can use, and the different numbers above 0 among
/// those.
fn classes(copies: &[usize], len: usize) -> (Vec<usize>, Vec<usize>) {
    let usable = Vec::from_iter(copies.iter().map(|&copies| copies.min(len)));
    let mut classes = usable.clone();
    classes.retain(|&copies| copies > 0);
    classes.sort_unstable();
    classes.dedup();
    (usable, classes)
}

fn from_each_letter<W: Count>(usable: &[usize], starting_with: &BTreeMap<usize, W>) -> Vec<W> {
    let mut from = vec![W::zero(); usable.len() + 1];
    let zero = W::zero();
    for (letter, copies) in usable.iter().enumerate().rev() {
        from[letter] = from[letter + 1].clone() + starting_with.get(copies).unwrap_or(&zero);
    }
    from
}

/// For a letter with each of these numbers c of copies, the `words` of each length from c that have
/// all c.
fn using_every_copy<W: Count>(words: &[W], classes: &[usize]) -> Vec<Vec<W>> {
    let mut without = vec![Vec::new(); classes.len()];
    let mut lost = vec![Vec::new(); classes.len()];
    // A row of Pascal's triangle. Those entries that are read count words, and so cannot overflow.
    let mut places = vec![Some(W::zero()); classes.last().map_or(0, |most| most + 1)];
    places[0] = Some(W::one());
    for (len, all) in words.iter().enumerate() {
        for i in (1..places.len().min(len + 1)).rev() {
            places[i] =
                places[i].as_ref().zip(places[i - 1].as_ref()).and_then(|(a, b)| a.checked_add(b));
        }
        for ((&c, without), lost) in classes.iter().zip(&mut without).zip(&mut lost) {
            let with = |without: &[W], i: usize| {
                places[i].clone().expect("no more than the count") * &without[len - i]
            };
            if len >= c {
                lost.push(with(without, c));
            }
            if len + c < words.len() {
                let with_some: W = (1..=c.min(len)).map(|i| with(without, i)).sum();
                without.push(all.clone() - with_some);
            }
        }
    }
    lost
}
