//! The two ways to read combinadic digits as a combination.

use crate::num::Slot;

/// The elements of a would-be combination, first to last. [`Lex`] reads them once, from the front.
pub(crate) trait ElementIter: DoubleEndedIterator<Item = usize> + ExactSizeIterator {}

impl<I: DoubleEndedIterator<Item = usize> + ExactSizeIterator> ElementIter for I {}

/// How the digits of a number, largest first, map to an increasing item of elements below n.
pub(crate) trait Layout {
    /// Whether the number is the dual of the rank, not the rank itself.
    const DUAL: bool;

    /// Turns a digit into its element, or back. An element of n or more gives such a digit.
    fn reflect(n: usize, c: usize) -> usize;

    /// The element of a digit.
    #[inline]
    fn element<E: Slot>(n: usize, c: usize) -> E {
        E::holding(Self::reflect(n, c))
    }

    /// Where the `i`-th largest of `k` digits stands.
    fn position(k: usize, i: usize) -> usize;

    /// Puts what belongs to an item's positions in the order of its digits.
    fn by_digit<I: DoubleEndedIterator>(positions: I) -> impl Iterator<Item = I::Item>;

    /// The digits of an item, largest first.
    #[inline]
    fn digits(n: usize, item: impl ElementIter) -> impl Iterator<Item = usize> {
        Self::by_digit(item).map(move |element| Self::reflect(n, element))
    }
}

/// Lexicographic order: the dual index, with reflected digits.
pub(crate) struct Lex;

impl Layout for Lex {
    const DUAL: bool = true;

    #[inline]
    fn reflect(n: usize, c: usize) -> usize {
        n.wrapping_sub(1).wrapping_sub(c)
    }

    #[inline]
    fn position(_: usize, i: usize) -> usize {
        i
    }

    #[inline]
    fn by_digit<I: DoubleEndedIterator>(positions: I) -> impl Iterator<Item = I::Item> {
        positions
    }
}

/// Colexicographic order: the digits of the rank itself, smallest first.
pub(crate) struct Colex;

impl Layout for Colex {
    const DUAL: bool = false;

    #[inline]
    fn reflect(_: usize, c: usize) -> usize {
        c
    }

    #[inline]
    fn position(k: usize, i: usize) -> usize {
        k - 1 - i
    }

    #[inline]
    fn by_digit<I: DoubleEndedIterator>(positions: I) -> impl Iterator<Item = I::Item> {
        positions.rev()
    }
}

/// Makes `digits` the highest that are below `n`.
#[inline]
pub(super) fn fill_highest(digits: &mut [usize], n: usize) {
    for (digit, c) in digits.iter_mut().zip((0..n).rev()) {
        *digit = c;
    }
}

/// Fills `out` with the elements of `0..n` that `item` lacks, where n is the sum of their lengths.
///
/// Taking complements reverses both orders, so where k > n / 2 the methods work on the n − k
/// missing elements, at the dual rank.
///
/// Returns `None` unless `item` strictly increases and stays below n.
pub(crate) fn complement(item: impl ElementIter, out: &mut [impl Slot]) -> Option<()> {
    let n = item.len() + out.len();
    let mut slots = out.iter_mut();
    let mut next = 0;
    for element in item {
        if !(next..n).contains(&element) {
            return None;
        }
        for missing in next..element {
            *slots.next()? = Slot::holding(missing);
        }
        next = element + 1;
    }
    for (slot, missing) in slots.zip(next..n) {
        *slot = Slot::holding(missing);
    }
    Some(())
}
