//! One permutation, as a value.

mod cycles;
#[cfg(feature = "serde")]
mod stored;

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::str::FromStr;

use crate::collections::for_each_cycle;
use crate::error::{Error, check_item_len, check_slice_len};
use crate::factoradic::{self, lehmer};
use crate::families::shared::rearranging;
use crate::index_list::{element_views, select, text};
use crate::num::{Count, IntoRank};

/// An arrangement of all of `0..n`.
///
/// Permutations of one `n` are ordered as their lexicographic ranks are; others by `n`. One
/// dereferences to its slice of elements, prints as `[ 2 0 1 ]`, and is read back by
/// [`str::parse`].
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
    pub(super) elements: Vec<usize>,
}

element_views!(Permutation);

impl Permutation {
    fn into_elements(self) -> Vec<usize> {
        self.elements
    }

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
    /// An invalid value is harmless. A method that can return an error or `None` does, and any
    /// other gives some answer, with no panic.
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
    /// O(n) while `m` < 20!. Otherwise O(n log n), plus O(log n) multiplications of the size of `m`.
    ///
    /// # Examples
    ///
    /// ```
    /// let second = combirank::Permutation::new(100)?.element(1)?;
    /// assert_eq!(second[97..], [97, 99, 98]);
    /// assert_eq!(second.rank::<u64>()?, 1);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[inline]
    pub fn element(&self, m: impl IntoRank) -> Result<Self, Error> {
        Ok(Self { elements: factoradic::unrank(self.n(), m.widen()?)? })
    }

    /// The lexicographic rank: the `m` for which [`element`](Self::element) gives this permutation,
    /// at the same cost.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the rank does not fit in `C`, [`Error::InvalidItem`] for an invalid
    /// value, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    #[inline]
    pub fn rank<C: Count>(&self) -> Result<C, Error> {
        match factoradic::rank_narrow(self) {
            Some(rank) => Ok(C::from(rank)),
            None => self.validate().and_then(|()| factoradic::rank(self)),
        }
    }

    /// Becomes the next permutation, in place. The last stays as it is, and gives `false`.
    ///
    /// It takes O(1) on average. Unlike [`successor`](Self::successor), it does not check the value.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut p = combirank::Permutation::from_slice(&[2, 0, 1])?;
    /// assert!(p.advance() && !p.advance());
    /// assert_eq!(p.as_slice(), [2, 1, 0]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "next_permutation")]
    #[inline]
    pub fn advance(&mut self) -> bool {
        rearranging::next(&mut self.elements).is_some()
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
        if !self.is_valid() {
            return None;
        }
        let mut next = self.clone();
        step(&mut next.elements)?;
        Some(next)
    }

    /// The permutation that undoes this one. An invalid value is returned as it is. O(n).
    #[must_use]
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
        // What stood at the start of a cycle travels round it, and leaves each place filled.
        let turn = |cycle: &[usize]| {
            for pair in cycle.windows(2) {
                things.swap(pair[0], pair[1]);
            }
        };
        for_each_cycle(self.n(), |i| self.elements[i], turn);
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
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write_spaced(f, '[', &self.elements, ']')
    }
}

/// Reads the elements, counted from 0, with commas or white space between them. They may stand in
/// square brackets or braces. Round brackets are refused, since they may mean a cycle.
///
/// # Errors
///
/// [`Error::InvalidItem`], which says where the text went wrong, and otherwise as
/// [`Permutation::from_slice`].
///
/// # Examples
///
/// ```
/// use combirank::Permutation;
///
/// assert_eq!("[ 2 0 1 ]".parse::<Permutation>()?, "2,0,1".parse()?);
/// assert!("(2 0 1)".parse::<Permutation>().is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
impl FromStr for Permutation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text::start(text).starts_with('(') {
            let expected = "square brackets or none, as round ones may mean cycles; for those, use \
                            Permutation::from_cycles";
            return Err(text::unreadable(text, text::start(text), expected));
        }
        let elements = text::read(text)?;
        text::check_from_zero(&elements, validate)?;
        Ok(Self { elements })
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
