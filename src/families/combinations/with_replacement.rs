//! Combinations in which an element may repeat.

use super::orders::LexOrColex;
use crate::error::Error;
use crate::num::Count;
use crate::space::{Over, Space, space};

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
#[derive(Clone, Debug)]
pub struct CombinationsWithReplacement<C: Count = u64>(LexOrColex<0, C>);

space!(CombinationsWithReplacement<C>, LexOrColex<0, C>, PrefixTree, Indices);

impl<C: Count> CombinationsWithReplacement<C> {
    /// In lexicographic order.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits) or if n + k − 1 does not fit in `usize`.
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        LexOrColex::lex(n, k).map(Self)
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
        LexOrColex::colex(n, k).map(Self)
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
