//! Items as words, with a letter at each site, and what a symmetry does to one.
//!
//! A combination is the word with 0 at its elements and 1 elsewhere. Words of that kind are in the
//! same order as their combinations, so one search serves all three families.
//!
//! A symmetry is a pair of maps. The image of `word` has the letter `names[word[sources[p]]]` at
//! position p. Reading a listed permutation as sources takes its inverse, which the group has too.

use alloc::{format, sync::Arc};

use super::Symmetry;
use super::group::check_size;
use crate::error::Error;

/// The letter of a combination's elements, and that of the other sites.
pub(super) const CHOSEN: usize = 0;
pub(super) const LEFT_OUT: usize = 1;

/// Which words are items.
#[derive(Clone)]
pub(super) enum Content {
    /// Each site has any letter below its radix.
    Radices(Arc<[usize]>),
    /// Each letter comes so many times.
    Counts(Arc<[usize]>),
    /// The words of combinations: how many sites are chosen, and how many left out.
    Choice([usize; 2]),
}

/// A group of symmetries, and the words that it maps to each other.
#[derive(Clone)]
pub(super) struct Action {
    pub content: Content,
    pub sites: Symmetry,
    /// Where no letter is renamed, this is the group on no letters.
    pub letters: Symmetry,
    /// The different radices of a product, rising.
    distinct_radices: Arc<[usize]>,
}

/// The new name of `letter`. One that is past the `names` keeps its own.
#[inline]
pub(super) fn rename(names: &[u32], letter: usize) -> usize {
    names.get(letter).map_or(letter, |&name| name as usize)
}

impl Action {
    /// For words of `n` sites.
    pub fn new(content: Content, n: usize, sites: &Symmetry) -> Result<Self, Error> {
        if sites.n() != n {
            return Err(Error::parameters(format!(
                "the symmetry has {} sites, and the space {n}; give a symmetry of {n} sites",
                sites.n()
            )));
        }
        if let Content::Radices(radices) = &content
            && let Some((a, b)) = mismatch(sites, |site| radices[site])
        {
            return Err(Error::parameters(format!(
                "the symmetry takes site {a}, of radix {}, to site {b}, of radix {}; give the \
                 same radix to sites that can change places",
                radices[a], radices[b]
            )));
        }
        let mut radices = match &content {
            Content::Radices(radices) => radices.to_vec(),
            _ => alloc::vec::Vec::new(),
        };
        radices.sort_unstable();
        radices.dedup();
        let letters = Symmetry::cyclic(0)?;
        Ok(Self { content, sites: sites.clone(), letters, distinct_radices: radices.into() })
    }

    pub fn with_letters(&self, letters: &Symmetry) -> Result<Self, Error> {
        let given = letters.n();
        let wanted = self.alphabet();
        let refusal = match &self.content {
            Content::Choice(_) => Some(
                "combinations have no letters to rename; to swap the chosen sites with the others, \
                 use MultisetPermutations of two letters"
                    .into(),
            ),
            // A product of no radices has no alphabet of its own.
            Content::Radices(radices) if radices.is_empty() => None,
            _ if given != wanted => Some(format!(
                "the symmetry has {given} letters, and the space {wanted}; give a symmetry of \
                 {wanted} letters"
            )),
            Content::Radices(_) => mismatch(letters, |x| self.kind_of_letter(x)).map(|(a, b)| {
                format!(
                    "the symmetry renames letter {a} as {b}, but some site takes only one of them; \
                     rename only letters that the same sites take"
                )
            }),
            Content::Counts(counts) => mismatch(letters, |x| counts[x]).map(|(a, b)| {
                format!(
                    "the symmetry renames letter {a}, which comes {} times, as {b}, which comes {} \
                     times; rename only letters that have the same count",
                    counts[a], counts[b]
                )
            }),
        };
        refusal.map_or(Ok(()), |message| Err(Error::parameters(message)))?;
        check_size(self.sites.order().saturating_mul(letters.order()), self.n())?;
        Ok(Self { letters: letters.clone(), ..self.clone() })
    }

    pub fn n(&self) -> usize {
        self.sites.n()
    }

    /// The number of elements in an item.
    pub fn item_len(&self) -> usize {
        if let Content::Choice([k, _]) = self.content { k } else { self.n() }
    }

    /// The number of symmetries: of pairs of maps.
    pub fn order(&self) -> usize {
        self.sites.order() * self.letters.order()
    }

    /// Every letter is below this.
    pub fn alphabet(&self) -> usize {
        match &self.content {
            Content::Radices(_) => self.distinct_radices.last().copied().unwrap_or(0),
            _ => self.counts().len(),
        }
    }

    /// How often each letter comes. It is empty where that is free.
    pub fn counts(&self) -> &[usize] {
        match &self.content {
            Content::Radices(_) => &[],
            Content::Counts(counts) => counts,
            Content::Choice(counts) => counts,
        }
    }

    /// What letters must share to be renamed as each other: their count, or the least radix that
    /// takes them.
    pub fn kind_of_letter(&self, letter: usize) -> usize {
        match &self.content {
            Content::Radices(_) => {
                let first_to_take = self.distinct_radices.partition_point(|&radix| radix <= letter);
                self.distinct_radices.get(first_to_take).copied().unwrap_or(0)
            }
            _ => self.counts()[letter],
        }
    }
}

/// A point and its image under some generator, if they are of different kinds.
fn mismatch(group: &Symmetry, kind: impl Fn(usize) -> usize) -> Option<(usize, usize)> {
    let moves = group.0.generators.iter().flat_map(|map| map.iter().enumerate());
    moves.map(|(from, &to)| (from, to as usize)).find(|&(a, b)| a != b && kind(a) != kind(b))
}
