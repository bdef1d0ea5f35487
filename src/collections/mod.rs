//! Containers with no mathematics in them, and the account of the memory that they take.

mod bit_set;
mod budget;
mod fenwick;
mod grid;
mod once;
mod paged;

pub(crate) use bit_set::BitSet;
pub(crate) use budget::{Budget, NoRoom};
pub(crate) use fenwick::FenwickTree;
pub(crate) use grid::Grid;
pub(crate) use once::Once;
pub(crate) use paged::Paged;

use alloc::vec::Vec;

/// Gives a buffer that is about to be overwritten the right length. It usually has it.
#[inline]
pub(crate) fn set_len(item: &mut Vec<usize>, len: usize) {
    if item.len() != len {
        item.resize(len, 0);
    }
}

/// Sets a value that is in `values` or just past their end.
#[inline(always)]
pub(crate) fn store<T>(values: &mut Vec<T>, i: usize, value: T) {
    /// Taking the vector by value lets the caller keep it in registers.
    #[cold]
    #[inline(never)]
    fn pushed<T>(mut values: Vec<T>, value: T) -> Vec<T> {
        values.push(value);
        values
    }
    debug_assert!(i <= values.len());
    match values.get_mut(i) {
        Some(slot) => *slot = value,
        None => *values = pushed(core::mem::take(values), value),
    }
}
