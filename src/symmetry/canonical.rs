//! The first item of an orbit: the least of all the images of a word.
//!
//! Images are compared a position at a time, and most lose at once. A large group first narrows them
//! down by their [`Keys`].

use alloc::vec;
use core::cmp::Ordering;

use super::action::{Action, CHOSEN, Content, LEFT_OUT, rename};
use super::keys::Keys;

/// The maps that give a word its least image, and how many symmetries give the same one.
#[derive(Clone, Copy)]
pub(super) struct Least<'a> {
    pub sources: &'a [u32],
    pub names: &'a [u32],
    pub ties: usize,
}

impl Least<'_> {
    #[inline]
    fn letter(&self, word: &[usize], position: usize) -> usize {
        rename(self.names, word[self.sources[position] as usize])
    }

    /// Takes on another symmetry, whose image is the same before the position `from`.
    #[inline(always)]
    pub fn meet(&mut self, other: Self, word: &[usize], from: usize) {
        let mut pairs = (from..word.len()).map(|p| (other.letter(word, p), self.letter(word, p)));
        match pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(&b)) {
            Ordering::Less => *self = other,
            Ordering::Equal => self.ties += 1,
            Ordering::Greater => {}
        }
    }

    /// Writes the image of `word` as an item.
    pub fn write(&self, action: &Action, word: &[usize], item: &mut [usize]) {
        if !matches!(action.content, Content::Choice(_)) {
            for (position, letter) in item.iter_mut().enumerate() {
                *letter = self.letter(word, position);
            }
            return;
        }
        // Every position is written, and only a chosen one is kept, which takes no branch.
        let mut len = 0;
        for (position, &source) in self.sources.iter().enumerate() {
            let Some(element) = item.get_mut(len) else { return };
            *element = position;
            len += usize::from(word[source as usize] == CHOSEN);
        }
    }
}

/// The least image of `word`.
pub(super) fn least<'a>(action: &'a Action, keys: Option<&Keys>, word: &[usize]) -> Least<'a> {
    if let Some(keys) = keys {
        return keys.least(action, word);
    }
    let sites = &action.sites.0;
    let letters = &action.letters.0;
    let mut least = Least { sources: sites.map(0), names: letters.map(0), ties: 1 };
    for renaming in 0..letters.order {
        for moving in usize::from(renaming == 0)..sites.order {
            let other = Least { sources: sites.map(moving), names: letters.map(renaming), ties: 1 };
            least.meet(other, word, 0);
        }
    }
    least
}

/// Writes `item`, which may be anything, as a `word`, and returns whether it is an item. `spare` has
/// room to count each letter.
pub(super) fn spell(
    action: &Action,
    item: &[usize],
    word: &mut [usize],
    spare: &mut [usize],
) -> bool {
    if let Content::Choice([k, _]) = action.content {
        word.fill(LEFT_OUT);
        for &site in item {
            let Some(letter) = word.get_mut(site) else { return false };
            *letter = CHOSEN;
        }
        return item.len() == k && item.is_sorted_by(|a, b| a < b);
    }

    if item.len() != word.len() {
        return false;
    }
    word.copy_from_slice(item);
    if let Content::Radices(radices) = &action.content {
        return item.iter().zip(&**radices).all(|(letter, radix)| letter < radix);
    }

    let copies = &mut spare[..action.counts().len()];
    copies.copy_from_slice(action.counts());
    for &letter in item {
        match copies.get_mut(letter) {
            Some(left @ 1..) => *left -= 1,
            _ => return false,
        }
    }
    true
}

/// Lends `work` at least `len` words. They are on the stack if they are few, and otherwise kept by
/// the thread for its next call.
pub(super) fn with_scratch<R>(len: usize, work: &mut dyn FnMut(&mut [usize]) -> R) -> R {
    #[inline(never)]
    fn on_stack<const LEN: usize, R>(work: &mut dyn FnMut(&mut [usize]) -> R) -> R {
        work(&mut [0; LEN])
    }
    match len {
        ..=128 => on_stack::<128, R>(work),
        129..=1024 => on_stack::<1024, R>(work),
        #[cfg(feature = "std")]
        1025..=0x10_0000 => {
            use std::{cell::Cell, thread_local, vec::Vec};
            thread_local!(static KEPT: Cell<Vec<usize>> = const { Cell::new(Vec::new()) });
            let mut words = KEPT.try_with(|kept| kept.take()).unwrap_or_default();
            words.resize(len, 0);
            let result = work(&mut words);
            _ = KEPT.try_with(|kept| kept.set(words));
            result
        }
        _ => work(&mut vec![0; len]),
    }
}
