//! One combination, as a value.

use alloc::{format, vec::Vec};
use core::fmt;

use crate::bitmask::{self, Mask};
use crate::combinadic;
use crate::error::{Error, check_item_len};
use crate::families::combinations::CombinationTree;
use crate::num::{Count, IntoRank};
use crate::value::{element_views, select, write_spaced};

/// A choice of `k` of `0..n`, held as `k` increasing elements.
///
/// Combinations of one `n` and `k` are ordered as their lexicographic ranks are; others by `n`,
/// then by their elements. One dereferences to its slice of elements, and prints as `{ 0 2 4 }`.
/// For many ranks of one `n` and `k`, [`Combinations`](crate::Combinations) is faster.
///
/// # Examples
///
/// ```
/// use combirank::Combination;
///
/// let c = Combination::new(5, 3)?.element(4)?;
/// assert_eq!(c.to_string(), "{ 0 2 4 }");
/// assert_eq!(c.rank::<u64>()?, 4);
/// assert_eq!(c.successor().unwrap().as_slice(), [0, 3, 4]);
/// assert_eq!(c.select(&["a", "b", "c", "d", "e"])?, [&"a", &"c", &"e"]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Combination {
    n: usize,
    elements: Vec<usize>,
}

element_views!(Combination);

impl Combination {
    /// The first `k`-combination of `n`: 0, 1, …, k − 1.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if `k > n`, and [`Error::TooLarge`] if `k` passes
    /// [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    #[inline]
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        if k > n {
            return Err(Error::parameters(format!(
                "there is no way to choose {k} of {n}; give a k of at most n"
            )));
        }
        check_item_len(k)?;
        Ok(Self { n, elements: (0..k).collect() })
    }

    /// The combination of `n` with these elements. O(k).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] unless they strictly increase and are below `n`, and
    /// [`Error::TooLarge`] if there are more than [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    #[inline]
    pub fn from_slice(n: usize, elements: &[usize]) -> Result<Self, Error> {
        combinadic::validate(n, elements)?;
        Ok(Self::from_slice_unchecked(n, elements))
    }

    /// As [`from_slice`](Self::from_slice), without the check.
    ///
    /// An invalid value is harmless: the methods that read its elements return an error or `None`.
    ///
    /// # Examples
    ///
    /// ```
    /// let twice = combirank::Combination::from_slice_unchecked(5, &[2, 2]);
    /// assert!(!twice.is_valid() && twice.rank::<u64>().is_err());
    /// ```
    #[must_use]
    #[inline]
    pub fn from_slice_unchecked(n: usize, elements: &[usize]) -> Self {
        Self { n, elements: elements.to_vec() }
    }

    /// Whether the elements strictly increase and are below `n`. O(k).
    #[must_use]
    #[inline]
    pub fn is_valid(&self) -> bool {
        combinadic::check(self.n, &self.elements).is_ok()
    }

    #[inline]
    pub(crate) fn validate(&self) -> Result<(), Error> {
        combinadic::validate(self.n, &self.elements)
    }

    /// The number of elements to choose from.
    #[must_use]
    #[inline]
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of elements chosen.
    #[must_use]
    #[inline]
    pub fn k(&self) -> usize {
        self.elements.len()
    }

    /// The elements, in increasing order.
    #[must_use]
    #[inline]
    pub fn as_slice(&self) -> &[usize] {
        &self.elements
    }

    /// The `m`-th combination of this one's `n` and `k` in lexicographic order, counted from 0.
    ///
    /// The answer is the same whichever combination is asked. `m` is any integer or
    /// [`BigUint`](crate::BigUint), and C(n, k) need not fit its type. Rust reads a bare literal
    /// as `i32`, so a larger one needs a suffix such as `u64`.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] unless 0 ≤ `m` < C(n, k), and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    ///
    /// # Complexity
    ///
    /// That of [`combinadic::unrank`].
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::Combination;
    ///
    /// let c = Combination::new(200, 10)?.element(999_999_999_999u64)?;
    /// assert_eq!(c.as_slice(), [0, 1, 2, 20, 50, 95, 111, 145, 161, 168]);
    /// assert_eq!(Combination::new(1000, 500)?.element(5)?.rank::<u64>()?, 5);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn element(&self, m: impl IntoRank) -> Result<Self, Error> {
        let elements = combinadic::unrank(self.n, self.k(), m.widen()?)?;
        Ok(Self { n: self.n, elements })
    }

    /// The lexicographic rank: the `m` for which [`element`](Self::element) gives this combination.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the rank does not fit in `C`, [`Error::InvalidItem`] for an invalid
    /// value, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    ///
    /// # Complexity
    ///
    /// That of [`combinadic::rank`].
    pub fn rank<C: Count>(&self) -> Result<C, Error> {
        combinadic::rank(self.n, &self.elements)
    }

    /// The next combination, or `None` for the last or an invalid one. O(k).
    #[must_use]
    #[inline]
    pub fn successor(&self) -> Option<Self> {
        self.stepped(|tree, item| CombinationTree::<1>::next_lex::<false>(tree.n, item))
    }

    /// The previous combination, or `None` for the first or an invalid one. O(k).
    #[must_use]
    #[inline]
    pub fn predecessor(&self) -> Option<Self> {
        self.stepped(CombinationTree::previous_lex)
    }

    #[inline]
    fn stepped(&self, step: fn(CombinationTree<1>, &mut [usize]) -> Option<usize>) -> Option<Self> {
        let mut next = self.clone();
        (self.is_valid()
            && step(CombinationTree { n: self.n, k: self.k() }, &mut next.elements).is_some())
        .then_some(next)
    }

    /// The things that this combination picks out of a slice of `n`. O(k).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `things` has length `n`, and [`Error::InvalidItem`] for
    /// an invalid value.
    pub fn select<'a, T>(&self, things: &'a [T]) -> Result<Vec<&'a T>, Error> {
        self.validate()?;
        select(self.n, &self.elements, things)
    }

    /// The combination of `n` whose elements are the set bits of `mask`. O(k).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] if a bit from `n` up is set.
    ///
    /// # Examples
    ///
    /// ```
    /// let c = combirank::Combination::from_mask(5, 0b10101u32)?;
    /// assert_eq!(c.as_slice(), [0, 2, 4]);
    /// assert_eq!(c.to_mask::<u64>()?, 0b10101);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn from_mask(n: usize, mask: impl Mask) -> Result<Self, Error> {
        Self::try_from((n, bitmask::elements(mask).collect()))
    }

    /// The mask with a bit set for each element. O(k).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if an element is past the top bit of `M`, and [`Error::InvalidItem`] for
    /// an invalid value.
    pub fn to_mask<M: Mask>(&self) -> Result<M, Error> {
        self.validate()?;
        bitmask::from_elements(&self.elements)
    }
}

impl fmt::Display for Combination {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_spaced(f, '{', &self.elements, '}')
    }
}

/// From `n` and the elements, with the errors of [`Combination::from_slice`] and no copy.
impl TryFrom<(usize, Vec<usize>)> for Combination {
    type Error = Error;

    #[inline]
    fn try_from((n, elements): (usize, Vec<usize>)) -> Result<Self, Error> {
        combinadic::validate(n, &elements)?;
        Ok(Self { n, elements })
    }
}
