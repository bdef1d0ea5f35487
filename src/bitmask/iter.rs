//! The iterator of masks.

use alloc::format;
use core::iter::FusedIterator;

use super::{Mask, choose, narrowest, next, rank, unrank_valid};
use crate::error::Error;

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

/// The iterator that [`masks`] makes. It jumps and counts as [`Iter`](crate::space::Iter) does.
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

    /// The number of masks left. It panics if there are more than `usize::MAX`.
    #[track_caller]
    fn count(self) -> usize {
        crate::collections::exact_count(self.size_hint())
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
