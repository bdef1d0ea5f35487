//! Combinations as the set bits of a `u32`, `u64` or `u128`.
//!
//! Masks with k bits set, in increasing order, are the k-combinations in colexicographic order.
//! [`Combination::from_mask`](crate::Combination::from_mask) and
//! [`to_mask`](crate::Combination::to_mask) convert.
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

use alloc::format;
use core::fmt::{Binary, Debug, Display};
use core::hash::Hash;
use core::iter::{FusedIterator, from_fn};

use num_traits::{PrimInt, WrappingSub};

use crate::binomial::{self, Pascal};
use crate::count::{Arithmetic, check_rank};
use crate::error::Error;

/// A word that holds a combination as its set bits: `u32`, `u64` or `u128`.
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
#[inline]
#[must_use]
pub fn next<M: Mask>(mask: M) -> Option<M> {
    if mask.is_zero() {
        return None;
    }
    // Gosper's step: carry the lowest run of ones up a place, and drop the rest of it to the
    // bottom.
    let carried = mask.checked_add(&(mask & M::zero().wrapping_sub(&mask)))?;
    Some(carried | ((mask ^ carried) >> 2) >> mask.trailing_zeros() as usize)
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
    elements(mask).zip(1..).fold(M::zero(), |rank, (c, j)| rank + choose(c, j))
}

/// The mask with `k` bits set that has this [`rank`]. One step for each bit of the word.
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

fn unrank_valid<M: Mask>(mut k: usize, mut rank: M) -> M {
    let mut mask = M::zero();
    for c in (0..M::WIDTH).rev() {
        let below = choose::<M>(c, k);
        if below <= rank {
            (mask, rank, k) = (mask | M::one() << c, rank - below, k - 1);
        }
    }
    mask
}

/// The masks with `k` of their lowest `n` bits set, in increasing order. None if `k > n`.
///
/// # Errors
///
/// [`Error::InvalidParameters`] if `M` has fewer than `n` bits.
///
/// # Examples
///
/// ```
/// assert_eq!(combirank::bitmask::masks::<u64>(52, 5)?.count(), 2_598_960);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn masks<M: Mask>(n: usize, k: usize) -> Result<Masks<M>, Error> {
    if n > M::WIDTH {
        return Err(Error::parameters(format!(
            "a mask of {} bits cannot hold {n} elements; use {}",
            M::WIDTH,
            narrowest(n).unwrap_or("Combinations::colex")
        )));
    }
    if k == 0 || k > n {
        return Ok(Masks { front: M::zero(), back: M::zero(), len: choose(n, k) });
    }
    let front = M::max_value() >> (M::WIDTH - k);
    Ok(Masks { front, back: front << (n - k), len: choose(n, k) })
}

/// The iterator that [`masks`] makes. It jumps and counts as [`Iter`](crate::Iter) does.
///
/// # Examples
///
/// ```
/// let mut hands = combirank::bitmask::masks::<u64>(52, 5)?;
/// assert_eq!(hands.nth(1), Some(0b101111));
/// assert_eq!(hands.next_back(), Some(0b11111 << 47));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Masks<M> {
    front: M,
    back: M,
    len: M,
}

impl<M: Mask> Masks<M> {
    /// Takes `n` off the length. If any mask is left, returns `n` and the bits set in each.
    fn shorten(&mut self, n: usize) -> Option<(M, usize)> {
        let n = M::from(n).map_or(self.len, |n| n.min(self.len));
        self.len = self.len - n;
        (!self.len.is_zero()).then(|| (n, self.front.count_ones() as usize))
    }
}

impl<M: Mask> Iterator for Masks<M> {
    type Item = M;

    #[inline]
    fn next(&mut self) -> Option<M> {
        self.len = self.len.checked_sub(&M::one())?;
        let mask = self.front;
        self.front = next(mask).unwrap_or(mask);
        Some(mask)
    }

    fn nth(&mut self, n: usize) -> Option<M> {
        let (n, k) = self.shorten(n)?;
        self.front = unrank_valid(k, rank(self.front) + n);
        self.next()
    }

    fn last(mut self) -> Option<M> {
        self.next_back()
    }

    fn count(self) -> usize {
        self.size_hint().0
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len.to_usize().unwrap_or(usize::MAX), self.len.to_usize())
    }
}

impl<M: Mask> DoubleEndedIterator for Masks<M> {
    #[inline]
    fn next_back(&mut self) -> Option<M> {
        self.len = self.len.checked_sub(&M::one())?;
        let mask = self.back;
        self.back = next(!mask).map_or(mask, |complement| !complement);
        Some(mask)
    }

    fn nth_back(&mut self, n: usize) -> Option<M> {
        let (n, k) = self.shorten(n)?;
        self.back = unrank_valid(k, rank(self.back) - n);
        self.next_back()
    }
}

impl<M: Mask> FusedIterator for Masks<M> {}

/// The positions of the set bits, increasing.
#[inline]
pub(crate) fn elements<M: Mask>(mut mask: M) -> impl Iterator<Item = usize> {
    from_fn(move || {
        let lowest = (!mask.is_zero()).then(|| mask.trailing_zeros() as usize)?;
        mask = mask & (mask - M::one());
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
fn narrowest(bits: usize) -> Option<&'static str> {
    [(64, "u64"), (128, "u128")]
        .into_iter()
        .find_map(|(width, name)| (bits <= width).then_some(name))
}
