//! Combinations in which an element may repeat.

use core::fmt;

use super::order::CombinationOrder;
use crate::error::Error;
use crate::num::Count;
use crate::space::{HasTree, Over, Space, space};

/// The ways to choose `k` of `0..n` with repeats, each as `k` non-decreasing elements.
///
/// There are C(n + k − 1, k), and `k` may be above `n`.
///
/// # Complexity
///
/// That of [`Combinations`](crate::Combinations) of n + k − 1.
///
/// # Examples
///
/// ```
/// use combirank::{CombinationsWithReplacement, Space};
///
/// let dominoes = CombinationsWithReplacement::<u64>::new(7, 2)?;
/// assert_eq!(dominoes.count(), 28);
/// assert_eq!(dominoes.unrank(7)?, [1, 1]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "multichoose")]
#[derive(Clone)]
pub struct CombinationsWithReplacement<C: Count = u64>(CombinationOrder<0, C>);

space!(CombinationsWithReplacement<C>, CombinationOrder<0, C>, PrefixTree, Indices);

impl<C: Count> CombinationsWithReplacement<C> {
    /// In lexicographic order.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits) or if n + k − 1 does not fit in `usize`.
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        CombinationOrder::new(n, k, false).map(Self)
    }

    /// `k` of `things`, with repeats: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::CombinationsWithReplacement::<u64>::of(&['a', 'b', 'c'], 2)?;
    /// assert_eq!(String::from_iter(space.unrank(3)?), "bb");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T], k: usize) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len(), k)?.over(things)
    }

    /// In colexicographic order, which is that of genotypes in VCF files: `n` alleles, ploidy `k`.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn colex(n: usize, k: usize) -> Result<Self, Error> {
        CombinationOrder::new(n, k, true).map(Self)
    }

    /// The number of elements to choose from.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree().n
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.tree().k
    }
}

impl<C: Count> fmt::Debug for CombinationsWithReplacement<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.debug("CombinationsWithReplacement", f)
    }
}
