//! Work is done in the narrowest type that holds a count, whatever the type that the user chose.

use super::Count;

/// Something in one of three forms: for a count that fits `u64`, for one that fits `u128`, and for
/// a bigger one.
#[derive(Clone)]
pub(crate) enum Width<N, W, B> {
    Narrow(N),
    Wide(W),
    Big(B),
}

impl Width<u64, u128, ()> {
    /// The count as the narrowest word, if it fits one.
    #[inline]
    pub fn of<C: Count>(count: &C) -> Self {
        match count.bit_len() {
            ..=64 => Self::Narrow(count.low_bits() as u64),
            65..=128 => Self::Wide(count.low_bits()),
            _ => Self::Big(()),
        }
    }
}

/// Matches a [`Width`] whose count fits the type `$C`. The first arm is compiled for each word, and
/// for big counts too unless they have an arm of their own.
///
/// The guards are constant. They keep wider code out of a program that counts in a narrow type.
macro_rules! by_width {
    ($C:ty, $width:expr, $any:pat => $body:expr) => {
        by_width!($C, $width, $any => $body, $any => $body)
    };
    ($C:ty, $width:expr, $word:pat => $in_word:expr, $big:pat => $in_big:expr $(,)?) => {
        match $width {
            $crate::num::Width::Narrow($word) => $in_word,
            $crate::num::Width::Wide($word) if const { <$C>::MOST_BITS > 64 } => $in_word,
            $crate::num::Width::Big($big) if const { <$C>::MOST_BITS > 128 } => $in_big,
            _ => unreachable!("the count fits its type"),
        }
    };
}

pub(crate) use by_width;
