//! What lies between a rank and a number, and between a digit and an element.
//!
//! In lexicographic order the number is the dual of the rank, and an element is a reflected digit.
//! In colexicographic order the rank is itself the number, and the elements are its digits.

use alloc::vec::Vec;

use crate::num::{Count, Slot, dual};

/// The two orders, as the argument `IS_LEX`.
pub(crate) const LEX: bool = true;
pub(crate) const COLEX: bool = false;

/// Turns a rank into the number whose digits give its item, or back.
#[inline(always)]
pub(super) fn dual_if<const IS_LEX: bool, C: Count>(count: &C, m: C) -> C {
    if IS_LEX { dual(count, &m) } else { m }
}

/// Turns a digit into its element, or back. An element of n or more wraps round to such a digit.
#[inline]
pub(super) fn reflect(n: usize, c: usize) -> usize {
    n.wrapping_sub(1).wrapping_sub(c)
}

/// The position and the element for `c`, which is at index `i` among `k` digits from the largest.
#[inline(always)]
pub(super) fn place<const IS_LEX: bool>(n: usize, k: usize, i: usize, c: usize) -> (usize, usize) {
    if IS_LEX { (i, reflect(n, c)) } else { (k - 1 - i, c) }
}

/// The `put` that fills `item`.
///
/// Every way to find digits hands them to such a closure, each after its index from the largest.
#[inline(always)]
pub(super) fn writer<const IS_LEX: bool>(
    n: usize,
    item: &mut [impl Slot],
) -> impl FnMut(usize, usize) {
    move |i, c| {
        let (position, element) = place::<IS_LEX>(n, item.len(), i, c);
        item[position] = Slot::holding(element);
    }
}

/// The elements of a would-be combination. In lexicographic order they are read once, from the front.
pub(crate) trait ElementIter: DoubleEndedIterator<Item = usize> + ExactSizeIterator {}

impl<I: DoubleEndedIterator<Item = usize> + ExactSizeIterator> ElementIter for I {}

/// The digits of `item`, from what should be the largest.
#[inline(always)]
pub(super) fn reader<const IS_LEX: bool>(
    n: usize,
    mut item: impl ElementIter,
) -> impl Iterator<Item = usize> {
    core::iter::from_fn(
        move || if IS_LEX { item.next().map(|e| reflect(n, e)) } else { item.next_back() },
    )
}

/// All that [`reader`] gives.
pub(super) fn digits_of<const IS_LEX: bool>(n: usize, item: impl ElementIter) -> Vec<usize> {
    if IS_LEX { item.map(|element| reflect(n, element)).collect() } else { item.rev().collect() }
}
