//! A copy of the code for each short length of item.
//!
//! Ranking a few elements is so little work that loops, bounds checks and the choice of a method
//! would be most of it. In a copy that knows its k, the compiler removes all of those.

/// The `K` of the copy that serves any length.
pub(super) const ANY: usize = 0;

/// The longest item that has a copy of its own.
pub(super) const MAX_K: usize = 10;

/// An array that has `$copy` for each value of the constant `$K`. See [`index`].
macro_rules! copies {
    ($K:ident => $copy:expr) => {
        copies!($K in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10] => $copy)
    };
    ($K:ident in [$($k:literal),*] => $copy:expr) => {
        [$({
            const $K: usize = $k;
            $copy
        }),*]
    };
}

pub(super) use copies;

/// Which of the [`copies`] serves items of this `len`.
#[inline(always)]
pub(super) fn index(len: usize) -> usize {
    if len <= MAX_K { len } else { ANY }
}

/// `len`, as a constant in the copy for one length.
#[inline(always)]
pub(super) fn known<const K: usize>(len: usize) -> usize {
    if K == ANY { len } else { K }
}
