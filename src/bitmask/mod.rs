//! Combinations as the set bits of a word: any of `u8` to `u128`.
//!
//! Masks with k bits set, in increasing order, are the k-combinations in colexicographic order.
//! [`Combination::from_mask`](crate::Combination::from_mask) and
//! [`to_mask`](crate::Combination::to_mask) convert. For masks of one n and k, checked and in
//! either order, see [`Combinations::rank_mask`](crate::Combinations::rank_mask).
//!
//! [`submasks`] and [`masks_within`] list the subsets of a given mask.
//!
//! # Examples
//!
//! ```
//! use combirank::bitmask;
//!
//! let pairs: Vec<u32> = bitmask::masks(4, 2)?.collect();
//! assert_eq!(pairs, [0b0011, 0b0101, 0b0110, 0b1001, 0b1010, 0b1100]);
//! assert_eq!(bitmask::rank(0b1001u32), 3);
//! assert_eq!(bitmask::unrank::<u32>(2, 3)?, 0b1001);
//! # Ok::<(), combirank::Error>(())
//! ```

mod iter;
pub(crate) mod ranking;
mod terms;
pub(crate) mod unranking;
mod within;

use alloc::format;
use core::fmt::{Binary, Debug, Display};
use core::hash::Hash;
use core::iter::from_fn;

use num_traits::{PrimInt, WrappingSub};

use crate::binomial::{self, Pascal};
use crate::error::Error;
use crate::num::{Arithmetic, Word, check_rank};

pub use iter::{Masks, masks};
pub use within::{MasksWithin, Submasks, masks_within, submasks};

/// A word that holds a combination as its set bits: `u8`, `u16`, `u32`, `u64` or `u128`.
///
/// A mask's rank is no larger than the mask, so it has the same type. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::bitmask::{self, Mask};
///
/// fn previous<M: Mask>(mask: M) -> Option<M> {
///     let rank = bitmask::rank(mask).checked_sub(&M::one())?;
///     bitmask::unrank(mask.count_ones() as usize, rank).ok()
/// }
///
/// assert_eq!(previous(0b1011u32), Some(0b0111));
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Mask:
    Bits + PrimInt + WrappingSub + Into<u128> + Hash + Debug + Display + Binary + Send + Sync
{
}

pub(crate) trait Bits {
    const WIDTH: usize;
    /// A word that holds every C(WIDTH, k).
    type Binomial: Pascal;

    fn truncate(x: u128) -> Self;
}

macro_rules! mask {
    ($mask:ty, $binomial:ty) => {
        impl Mask for $mask {}
        impl Bits for $mask {
            const WIDTH: usize = <$mask>::BITS as usize;
            type Binomial = $binomial;

            #[inline]
            fn truncate(x: u128) -> Self {
                x as Self
            }
        }
    };
}

mask!(u8, u64);
mask!(u16, u64);
mask!(u32, u64);
mask!(u64, u64);
mask!(u128, u128);

/// C(n, k), for an n within the word.
#[inline]
fn choose<M: Mask>(n: usize, k: usize) -> M {
    let binomial = binomial::word::<M::Binomial>(n, k).expect("the triangle has this row");
    M::truncate(binomial.low_bits())
}

/// The next larger mask with as many bits set, in O(1) with no division.
///
/// It is `None` for 0, and where the bits are already the highest of the word.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::bitmask::next(0b0111u64), Some(0b1011));
/// assert_eq!(combirank::bitmask::next(0b11u32 << 30), None);
/// ```
#[must_use]
#[inline]
pub fn next<M: Mask>(mask: M) -> Option<M> {
    if mask.is_zero() {
        return None;
    }
    // Gosper's step: carry the lowest run of ones up a place, and drop the rest of it to the
    // bottom. So 0101_1100 is carried to 0110_0000, and the two ones that are lost make 0110_0011.
    let carried = mask.checked_add(&lowest_bit(mask))?;
    let lost = ((mask ^ carried) >> 2) >> mask.trailing_zeros() as usize;
    Some(carried | lost)
}

/// The number of smaller masks with as many bits set. O(k).
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::bitmask::rank(0b1011u64), 1);
/// ```
#[inline]
#[must_use]
pub fn rank<M: Mask>(mask: M) -> M {
    ranking::rank(mask)
}

/// The mask with `k` bits set that has this [`rank`]. At most one step for each bit of the word.
///
/// # Errors
///
/// [`Error::RankOutOfRange`] if `M` has no such mask.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::bitmask::unrank::<u64>(3, 1)?, 0b1011);
/// assert!(combirank::bitmask::unrank::<u32>(1, 32).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[inline]
pub fn unrank<M: Mask>(k: usize, rank: M) -> Result<M, Error> {
    check_rank::<u128>(&rank.into(), &choose::<M>(M::WIDTH, k).into())?;
    Ok(unrank_valid(k, rank))
}

#[inline]
fn unrank_valid<M: Mask>(k: usize, rank: M) -> M {
    // No bit from n up is set, where C(n, k) is above the rank. Only a few n are tried.
    let is_below = |&n: &usize| rank < choose(n, k);
    let n = (16..M::WIDTH).step_by(16).find(is_below).unwrap_or(M::WIDTH);
    unranking::unrank(n, k, Word::truncate(rank.into()))
}

#[inline]
fn lowest_bit<M: Mask>(bits: M) -> M {
    bits & M::zero().wrapping_sub(&bits)
}

#[inline]
fn without_lowest<M: Mask>(bits: M) -> M {
    bits & bits.wrapping_sub(&M::one())
}

/// The positions of the set bits, increasing.
#[inline]
pub(crate) fn elements<M: Mask>(mut mask: M) -> impl Iterator<Item = usize> {
    from_fn(move || {
        let lowest = (!mask.is_zero()).then(|| mask.trailing_zeros() as usize)?;
        mask = without_lowest(mask);
        Some(lowest)
    })
}

/// The mask with these increasing bits set.
pub(crate) fn from_elements<M: Mask>(elements: &[usize]) -> Result<M, Error> {
    if let Some(top) = elements.last().filter(|&&top| top >= M::WIDTH) {
        return Err(Error::overflow(format!(
            "element {top} does not fit in a mask of {} bits; use {}",
            M::WIDTH,
            narrowest(top.saturating_add(1)).unwrap_or("the slice")
        )));
    }
    Ok(elements.iter().fold(M::zero(), |mask, &element| mask | M::one() << element))
}

/// The name of the narrowest mask with this many bits.
#[inline]
fn narrowest(bits: usize) -> Option<&'static str> {
    [(16, "u16"), (32, "u32"), (64, "u64"), (128, "u128")]
        .into_iter()
        .find_map(|(width, name)| (bits <= width).then_some(name))
}
