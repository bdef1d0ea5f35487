//! A small set of elements, kept as a sorted vector.

use alloc::vec::Vec;

/// How many members are below `element`.
#[inline]
pub(super) fn position(set: &[usize], element: usize) -> usize {
    set.partition_point(|&member| member < element)
}

#[inline]
pub(super) fn insert(set: &mut Vec<usize>, element: usize) {
    set.insert(position(set, element), element);
}

#[inline]
pub(super) fn remove(set: &mut Vec<usize>, member: usize) {
    set.remove(position(set, member));
}
