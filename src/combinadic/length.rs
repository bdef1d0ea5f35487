//! A copy of the code for each short length of item.
//!
//! Ranking a few elements is so little work that loops, bounds checks and the choice of a method
//! would be most of it. In a copy that knows its k, the compiler removes all of those. The copies of
//! a function stand in an array by their length, and differ in a constant `K`.

/// The `K` of the copy that serves any length. It is first in the array.
pub(super) const ANY: usize = 0;

/// `len`, as a constant in the copy for one length.
#[inline(always)]
pub(super) fn known<const K: usize>(len: usize) -> usize {
    if K == ANY { len } else { K }
}

/// Which of some `copies` serves items of this `len`.
#[inline(always)]
pub(super) fn copy_for<F: Copy>(copies: &[F], len: usize) -> F {
    copies[if len < copies.len() { len } else { ANY }]
}

/// The array of `$copy`, for each of these values of the constant `$K`.
macro_rules! copies {
    ($K:ident in [$($k:expr),*] => $copy:expr) => {
        [$({
            const $K: usize = $k;
            $copy
        }),*]
    };
}

pub(super) use copies;
