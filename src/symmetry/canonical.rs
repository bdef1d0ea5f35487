//! The first item of an orbit: the least of all the images of a word.
//!
//! Images are compared a position at a time, and most lose at once. A large group first narrows them
//! down by their [`Keys`].

use alloc::vec;

use super::action::{Action, CHOSEN, Content, LEFT_OUT};
use super::keys::Keys;
use super::least::Least;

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
