//! One permutation, as a value.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;
use core::fmt;

use crate::error::{Error, check_item_len, check_slice_len};
use crate::factoradic::{self, lehmer};
use crate::families::shared::rearranging;
use crate::num::{Count, IntoRank};
use crate::value::{element_views, select, write_spaced};

/// An arrangement of all of `0..n`.
///
/// Permutations of one `n` are ordered as their lexicographic ranks are; others by `n`. One
/// dereferences to its slice of elements, and prints as `[ 2 0 1 ]`.
///
/// # Examples
///
/// ```
/// use combirank::Permutation;
///
/// let p = Permutation::new(3)?.element(4)?;
/// assert_eq!(p.to_string(), "[ 2 0 1 ]");
///
/// let mut letters = ['a', 'b', 'c'];
/// p.apply(&mut letters)?;
/// assert_eq!(letters, ['c', 'a', 'b']);
/// p.inverse().apply(&mut letters)?;
/// assert_eq!(letters, ['a', 'b', 'c']);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Permutation {
    elements: Vec<usize>,
}

element_views!(Permutation);

impl Permutation {
    /// The first permutation of `n`, the identity: 0, 1, …, n − 1.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if `n` passes [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    #[inline]
    pub fn new(n: usize) -> Result<Self, Error> {
        check_item_len(n)?;
        Ok(Self { elements: (0..n).collect() })
    }

    /// The permutation with these elements. O(n).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] unless each number below their length is there once, and
    /// [`Error::TooLarge`] if there are more than [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    #[inline]
    pub fn from_slice(elements: &[usize]) -> Result<Self, Error> {
        validate(elements)?;
        Ok(Self::from_slice_unchecked(elements))
    }

    /// As [`from_slice`](Self::from_slice), without the check.
    ///
    /// An invalid value is harmless: the methods that read its elements return an error or `None`.
    #[must_use]
    #[inline]
    pub fn from_slice_unchecked(elements: &[usize]) -> Self {
        Self { elements: elements.to_vec() }
    }

    /// Whether each number below `n` is there once. O(n).
    #[must_use]
    #[inline]
    pub fn is_valid(&self) -> bool {
        lehmer::check(self.n(), &self.elements).is_ok()
    }

    #[inline]
    pub(crate) fn validate(&self) -> Result<(), Error> {
        validate(&self.elements)
    }

    /// The number of elements.
    #[must_use]
    #[inline]
    pub fn n(&self) -> usize {
        self.elements.len()
    }

    /// The elements, in their order.
    #[must_use]
    #[inline]
    pub fn as_slice(&self) -> &[usize] {
        &self.elements
    }

    /// The `m`-th permutation of this one's `n` in lexicographic order, counted from 0.
    ///
    /// The answer is the same whichever permutation is asked. `m` is any integer or
    /// [`BigUint`](crate::BigUint), and n! need not fit its type.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless 0 ≤ `m` < n!, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    ///
    /// # Complexity
    ///
    /// O(n log n), plus O(log n) multiplications of the size of `m`.
    ///
    /// # Examples
    ///
    /// ```
    /// let second = combirank::Permutation::new(100)?.element(1)?;
    /// assert_eq!(second[97..], [97, 99, 98]);
    /// assert_eq!(second.rank::<u64>()?, 1);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn element(&self, m: impl IntoRank) -> Result<Self, Error> {
        Ok(Self { elements: factoradic::unrank(self.n(), m.widen()?.into())? })
    }

    /// The lexicographic rank: the `m` for which [`element`](Self::element) gives this permutation,
    /// at the same cost.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the rank does not fit in `C`, [`Error::InvalidItem`] for an invalid
    /// value, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn rank<C: Count>(&self) -> Result<C, Error> {
        self.validate()?;
        factoradic::rank(&self.elements)
    }

    /// The next permutation, or `None` for the last or an invalid one. O(n).
    #[must_use]
    #[inline]
    pub fn successor(&self) -> Option<Self> {
        self.stepped(rearranging::next)
    }

    /// The previous permutation, or `None` for the first or an invalid one. O(n).
    #[must_use]
    #[inline]
    pub fn predecessor(&self) -> Option<Self> {
        self.stepped(rearranging::previous)
    }

    #[inline]
    fn stepped(&self, step: fn(&mut [usize]) -> Option<usize>) -> Option<Self> {
        let mut next = self.clone();
        (self.is_valid() && step(&mut next.elements).is_some()).then_some(next)
    }

    /// The permutation that undoes this one. An invalid value is returned as it is. O(n).
    #[must_use]
    #[inline]
    pub fn inverse(&self) -> Self {
        let mut inverse = self.clone();
        if self.is_valid() {
            for (i, &element) in self.elements.iter().enumerate() {
                inverse.elements[element] = i;
            }
        }
        inverse
    }

    /// The things of a slice of `n` in this order: `things[p[0]]`, `things[p[1]]`, …. O(n).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `things` has length `n`, and [`Error::InvalidItem`] for
    /// an invalid value.
    pub fn select<'a, T>(&self, things: &'a [T]) -> Result<Vec<&'a T>, Error> {
        self.validate()?;
        select(self.n(), &self.elements, things)
    }

    /// Puts `things` in the order that [`select`](Self::select) gives, in place, by O(n) swaps.
    ///
    /// # Errors
    ///
    /// As [`select`](Self::select). `things` is then unchanged.
    pub fn apply<T>(&self, things: &mut [T]) -> Result<(), Error> {
        self.validate()?;
        check_slice_len(things.len(), self.n())?;
        let mut placed = vec![false; self.n()];
        for start in 0..self.n() {
            // What stood at `start` travels round its cycle, and leaves each place filled.
            let mut i = start;
            while !core::mem::replace(&mut placed[i], true) && self.elements[i] != start {
                things.swap(i, self.elements[i]);
                i = self.elements[i];
            }
        }
        Ok(())
    }
}

#[inline]
fn validate(elements: &[usize]) -> Result<(), Error> {
    let n = elements.len();
    check_item_len(n)?;
    lehmer::check(n, elements)
        .map_err(|flaw| Error::flawed(elements, flaw, format_args!("each number below {n} once")))
}

impl Ord for Permutation {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (self.n(), &self.elements).cmp(&(other.n(), &other.elements))
    }
}

impl PartialOrd for Permutation {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Permutation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_spaced(f, '[', &self.elements, ']')
    }
}

/// With the errors of [`Permutation::from_slice`], and no copy.
impl TryFrom<Vec<usize>> for Permutation {
    type Error = Error;

    #[inline]
    fn try_from(elements: Vec<usize>) -> Result<Self, Error> {
        validate(&elements)?;
        Ok(Self { elements })
    }
}
