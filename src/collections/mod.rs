//! Containers with no mathematics in them.

mod bit_set;
mod cycles;
mod fenwick;
mod grid;
pub(crate) mod heap;
mod paged;

pub(crate) use bit_set::BitSet;
pub(crate) use cycles::for_each_cycle;
pub(crate) use fenwick::FenwickTree;
pub(crate) use grid::Grid;
pub(crate) use paged::Paged;

use alloc::vec::Vec;

/// A value that is made when it is first needed. With `std`, one thread makes it and the others
/// wait for it.
#[cfg(feature = "std")]
pub(crate) type Once<T> = std::sync::OnceLock<T>;

/// Without `std` there is no way to wait, so threads that race may each make a value, of which one
/// is kept.
#[cfg(not(feature = "std"))]
pub(crate) struct Once<T>(once_cell::race::OnceBox<T>);

#[cfg(not(feature = "std"))]
impl<T> Once<T> {
    pub const fn new() -> Self {
        Self(once_cell::race::OnceBox::new())
    }

    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.0.get()
    }

    #[inline]
    pub fn get_or_init(&self, make: impl FnOnce() -> T) -> &T {
        self.0.get_or_init(|| make().into())
    }
}

/// Gives a buffer that is about to be overwritten the right length. It usually has it.
#[inline]
pub(crate) fn set_len(item: &mut Vec<usize>, len: usize) {
    if item.len() != len {
        item.resize(len, 0);
    }
}

/// The `values` by rising key, with ties in their order.
///
/// Each `sort_by_key` compiles a whole sort of its own. All the callers of this one share a sort.
pub(crate) fn sorted_by_key<T: Copy>(values: &[T], key: impl Fn(&T) -> usize) -> Vec<T> {
    let mut keyed: Vec<(usize, usize)> = values.iter().map(key).zip(0..).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, i)| values[i]).collect()
}

/// Overwrites `values[i]`, or pushes the value if `i` is their length.
#[inline]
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

/// Widens a stored hash for a `HashTable`, which takes its slots from the low bits, and its tags from
/// the high ones.
#[inline]
pub(crate) fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// [`Iterator::count`], from a size hint that is exact wherever it can be.
#[track_caller]
pub(crate) fn exact_count((_, len): (usize, Option<usize>)) -> usize {
    len.expect("more than usize::MAX items are left; Space::count has their exact number")
}
