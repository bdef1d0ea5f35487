//! The least image of a word among those that have been met.

use core::cmp::Ordering;

use super::action::{Action, CHOSEN, Content, rename};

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
