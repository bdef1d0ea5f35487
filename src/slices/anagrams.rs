//! The different orders of elements that repeat.
//!
//! An index is a place in the sorted elements, and its *letter* is the end of its run of equal
//! ones. A step compares only letters. It then hands each letter's indices out again in order, so
//! that an item is the same however it was reached.

use alloc::{collections::BTreeMap, vec, vec::Vec};

use super::engine::Loop;
use super::source::Elements;
use crate::families::shared::rearranging;
use crate::num::Arithmetic;

#[derive(Clone, Debug)]
pub(super) struct Sorted {
    /// By index, the place of its element in the source.
    places: Vec<usize>,
    letters: Vec<usize>,
    /// By letter, how many of its indices have been handed out. It is all 0 between calls.
    handed_out: Vec<usize>,
}

impl Sorted {
    pub fn new<T: Ord>(elements: &[T]) -> Self {
        let mut places = Vec::from_iter(0..elements.len());
        let mut letters = Vec::new();
        places.sort_by_key(|&place| &elements[place]);
        for equal in places.chunk_by(|&a, &b| elements[a].cmp(&elements[b]).is_eq()) {
            let end = letters.len() + equal.len();
            letters.resize(end, end - 1);
        }
        Self { places, letters, handed_out: vec![0; elements.len()] }
    }

    /// Gives each element of a `tail` of an item the last free index of its letter.
    fn hand_out(&mut self, tail: &mut [usize]) {
        for index in tail.iter_mut().rev() {
            let letter = self.letters[*index];
            *index = letter - self.handed_out[letter];
            self.handed_out[letter] += 1;
        }
        for &index in tail.iter() {
            self.handed_out[self.letters[index]] = 0;
        }
    }
}

/// The letters in a tail of an item, and the number of their orders.
///
/// A tail is only as long as a jump has to climb, so its orders fit 128 bits, and its different
/// letters are few.
struct Tail {
    copies: BTreeMap<usize, u64>,
    len: u64,
    orders: u128,
}

impl Tail {
    #[inline]
    fn new() -> Self {
        Self { copies: BTreeMap::new(), len: 0, orders: 1 }
    }

    /// Puts `letter` in front, and returns the orders that start with a higher one.
    #[inline]
    fn grow(&mut self, letter: usize) -> u128 {
        let copies = self.copies.entry(letter).or_default();
        *copies += 1;
        self.len += 1;
        self.orders = self.orders.mul_div(self.len, *copies).unwrap_or(u128::MAX);
        self.share(self.copies.range(letter + 1..).map(|(_, copies)| copies).sum())
    }

    /// The orders that start with one of so many `copies`.
    #[inline]
    fn share(&self, copies: u64) -> u128 {
        self.orders.mul_div(copies, self.len).unwrap_or(u128::MAX)
    }

    /// Takes out the first letter of the order at `rank`, among those that start from `lowest` up.
    fn take(&mut self, lowest: usize, rank: &mut u128) -> usize {
        for (&letter, &copies) in self.copies.range(lowest..) {
            let orders = self.share(copies);
            if *rank < orders {
                self.orders = orders;
                self.len -= 1;
                self.copies.insert(letter, copies - 1);
                return letter;
            }
            *rank -= orders;
        }
        unreachable!("the jump climbed far enough")
    }
}

#[derive(Clone, Debug)]
pub(super) struct Anagrams<S> {
    pub source: S,
    pub sorted: Sorted,
}

impl<S: Elements> Loop for Anagrams<S> {
    type Source = S;
    type Indices = Vec<usize>;

    #[inline]
    fn source(&self, _: usize) -> &S {
        &self.source
    }

    #[inline]
    fn place(&self, index: usize) -> usize {
        self.sorted.places[index]
    }

    #[inline]
    fn advance(&mut self, indices: &mut Vec<usize>) -> Option<usize> {
        let letters = &self.sorted.letters;
        let changed = rearranging::step(indices, |&a, &b| letters[a] < letters[b])?;
        self.sorted.hand_out(&mut indices[changed..]);
        Some(changed)
    }

    fn later(&self, indices: &Vec<usize>) -> impl Iterator<Item = u128> {
        indices
            .iter()
            .rev()
            .scan(Tail::new(), |tail, &index| Some(tail.grow(self.sorted.letters[index])))
    }

    fn land(&mut self, indices: &mut Vec<usize>, climbed: usize, rank: usize) {
        let start = indices.len() - 1 - climbed;
        let mut tail = Tail::new();
        let mut rank = rank as u128;
        for &index in indices[start..].iter().rev() {
            _ = tail.grow(self.sorted.letters[index]);
        }
        let mut lowest = self.sorted.letters[indices[start]] + 1;
        for index in &mut indices[start..] {
            *index = tail.take(core::mem::take(&mut lowest), &mut rank);
        }
        self.sorted.hand_out(&mut indices[start..]);
    }

    fn move_to_last(&mut self, indices: &mut Vec<usize>) {
        for (index, sorted) in indices.iter_mut().rev().zip(0..) {
            *index = sorted;
        }
        self.sorted.hand_out(indices);
    }
}
