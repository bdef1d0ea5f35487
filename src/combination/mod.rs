//! One combination, as a value.

#[cfg(feature = "serde")]
mod stored;

use alloc::{format, vec::Vec};
use core::fmt;

use smallvec::SmallVec;

use crate::bitmask::{self, Mask};
use crate::combinadic::{self, successor};
use crate::error::{Error, check_item_len};
use crate::index_list::{element_views, select, text};
use crate::num::{Count, IntoRank};

/// So many elements need no allocation, which would take as long as finding them.
const MAX_INLINE: usize = 10;

type Elements = SmallVec<[usize; MAX_INLINE]>;

/// Room for `k` elements.
#[inline]
fn blank(k: usize) -> Elements {
    if k <= MAX_INLINE {
        Elements::from_buf_and_len([0; MAX_INLINE], k)
    } else {
        Elements::from_vec(combinadic::blank(k))
    }
}

/// A choice of `k` of `0..n`, held as `k` increasing elements.
///
/// Combinations of one `n` and `k` are ordered as their lexicographic ranks are; others by `n`,
/// then by their elements. One dereferences to its slice of elements, and prints as `{ 0 2 4 }`.
/// With up to ten elements it needs no allocation.
///
/// [`element`](Self::element) and [`rank`](Self::rank) need nothing set up. They go through the
/// [`combinadic`], whose page shows the method.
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
    elements: Elements,
}

element_views!(Combination);

impl Combination {
    /// The first `k`-combination of `n`: 0, 1, …, k − 1.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if `k > n`, and [`Error::TooLarge`] if `k` passes
    /// [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        if k > n {
            return Err(Error::parameters(format!(
                "there is no way to choose {k} of {n}; give a k of at most n"
            )));
        }
        check_item_len(k)?;
        let mut elements = blank(k);
        successor::fill_from::<1>(&mut elements, 0);
        Ok(Self { n, elements })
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
    /// An invalid value is harmless. A method that reads the elements returns an error or `None` if
    /// it can, and otherwise gives some answer, with no panic. [`element`](Self::element) reads only
    /// `n` and the number of elements, so it answers as for any other value.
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
        Self { n, elements: Elements::from_slice(elements) }
    }

    /// The combination of `n` whose elements `text` lists, as a combination or a slice prints them.
    ///
    /// The elements count from 0, and have commas or white space between them. They may stand in
    /// any one pair of brackets. The text does not hold `n`, so there is no `FromStr`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`], which says where the text went wrong, and otherwise as
    /// [`from_slice`](Self::from_slice).
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank::Combination;
    ///
    /// assert_eq!(Combination::parse(7, "{ 1 4 6 }")?, Combination::parse(7, "1, 4, 6")?);
    /// assert!(Combination::parse(7, "6 4 1").is_err()); // it is not sorted for you
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn parse(n: usize, text: &str) -> Result<Self, Error> {
        let elements = text::read(text)?;
        text::check_from_zero(&elements, |elements| combinadic::validate(n, elements))?;
        Ok(Self { n, elements: elements.into() })
    }

    fn into_elements(self) -> Vec<usize> {
        self.elements.into_vec()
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
    #[doc(alias = "unrank", alias = "nth_combination")]
    #[inline(always)]
    pub fn element(&self, m: impl IntoRank) -> Result<Self, Error> {
        let m = m.widen()?;
        let Self { n, .. } = *self;
        let k = self.k();
        // A pair can stay in registers, which the benchmark rows "`Combination::element` 2 of" pay for.
        let mut pair = [0; 2];
        if k == 2 && combinadic::unrank_in_word(n, &m, &mut pair) {
            let buffer = core::array::from_fn(|i| pair.get(i).copied().unwrap_or(0));
            return Ok(Self { n, elements: Elements::from_buf_and_len(buffer, 2) });
        }
        if k > MAX_INLINE {
            return Ok(Self { n, elements: Elements::from_vec(combinadic::unrank(n, k, m)?) });
        }
        let mut buffer = [0; MAX_INLINE];
        combinadic::unrank_into(n, m, &mut buffer[..k])?;
        Ok(Self { n, elements: Elements::from_buf_and_len(buffer, k) })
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
    #[inline(always)]
    pub fn rank<C: Count>(&self) -> Result<C, Error> {
        combinadic::rank(self.n, &self.elements)
    }

    /// Becomes the next combination, in place. The last stays as it is, and gives `false`.
    ///
    /// It takes O(1) on average while k ≤ n / 2, and O(k) at worst. Unlike
    /// [`successor`](Self::successor), it does not check the value.
    ///
    /// # Examples
    ///
    /// ```
    /// let mut c = combirank::Combination::from_slice(5, &[1, 3, 4])?;
    /// assert!(c.advance() && !c.advance());
    /// assert_eq!(c.as_slice(), [2, 3, 4]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[doc(alias = "next_combination")]
    #[inline]
    pub fn advance(&mut self) -> bool {
        let elements = &mut *self.elements;
        elements.len() <= self.n && successor::next::<1, false>(self.n, elements).is_some()
    }

    /// The next combination, or `None` for the last or an invalid one. O(k).
    #[must_use]
    #[inline]
    pub fn successor(&self) -> Option<Self> {
        let mut next = self.clone();
        (self.is_valid() && next.advance()).then_some(next)
    }

    /// The previous combination, or `None` for the first or an invalid one. O(k).
    #[must_use]
    #[inline]
    pub fn predecessor(&self) -> Option<Self> {
        if !self.is_valid() {
            return None;
        }
        let mut previous = self.clone();
        successor::previous::<1>(self.n, &mut previous.elements)?;
        Some(previous)
    }

    /// The combination of the other n − k elements. O(n).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] for an invalid value, and [`Error::TooLarge`] if n − k passes
    /// [`MAX_ITEM_LEN`](crate::limits::MAX_ITEM_LEN).
    ///
    /// # Examples
    ///
    /// ```
    /// let c = combirank::Combination::from_slice(7, &[1, 4, 6])?;
    /// assert_eq!(c.complement()?.as_slice(), [0, 2, 3, 5]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn complement(&self) -> Result<Self, Error> {
        self.validate()?;
        let mut others = Self::new(self.n, self.n - self.k())?;
        combinadic::complement(self.n, self, &mut others.elements);
        Ok(others)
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
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write_spaced(f, '{', &self.elements, '}')
    }
}

/// From `n` and the elements, with the errors of [`Combination::from_slice`] and no copy.
impl TryFrom<(usize, Vec<usize>)> for Combination {
    type Error = Error;

    #[inline]
    fn try_from((n, elements): (usize, Vec<usize>)) -> Result<Self, Error> {
        combinadic::validate(n, &elements)?;
        Ok(Self { n, elements: elements.into() })
    }
}
