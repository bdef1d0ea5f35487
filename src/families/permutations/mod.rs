//! Arrangements of distinct elements.

mod fast;
mod plain_changes;
mod tree;

pub use plain_changes::PlainChanges;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
use tree::PermutationTree;

/// The ways to put `0..n`, or `k` of them, in a row, in lexicographic order.
///
/// # Complexity
///
/// A step changes O(1) elements on average and k at worst, each in O(log k). Rank and unrank are
/// O(k) for n ≤ 25, and otherwise O(k log k) plus O(log k) multiplications of the count's size.
/// Memory follows k, not n.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space};
///
/// assert_eq!(Permutations::<u64>::new(5)?.unrank(53)?, [2, 0, 4, 3, 1]);
///
/// let podiums = Permutations::<u64>::partial(1_000_000, 3)?;
/// assert_eq!(podiums.rank(&[0, 2, 1])?, 999_998);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "nPr", alias = "next_permutation")]
#[derive(Clone)]
pub struct Permutations<C: Count = u64>(Lexicographic<PermutationTree, C>);

space!(Permutations<C> { n, k }, Lexicographic<PermutationTree, C>, PrefixTree, Indices);

impl<C: Count> Permutations<C> {
    /// All of `0..n`. There are n!.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Self::partial(n, n)
    }

    /// The orders of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Permutations::<u64>::of(&['a', 'b', 'c'])?;
    /// assert_eq!(String::from_iter(space.unrank(3)?), "bca");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T]) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len())?.over(things)
    }

    /// `k` different elements of `0..n`. There are n! / (n − k)!, and none where `k > n`.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn partial(n: usize, k: usize) -> Result<Self, Error> {
        Lexicographic::new(PermutationTree { n, k }, k <= n).map(Self)
    }

    /// `k` of `things` in a row: [`partial`](Self::partial) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Permutations::<u64>::partial_of(&['a', 'b', 'c'], 2)?;
    /// assert_eq!(String::from_iter(space.unrank(2)?), "ba");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn partial_of<T>(things: &[T], k: usize) -> Result<Over<'_, Self, T>, Error> {
        Self::partial(things.len(), k)?.over(things)
    }

    /// All of `0..n`, in an order where each step swaps two neighbours: see [`PlainChanges`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn plain_changes(n: usize) -> Result<PlainChanges<C>, Error> {
        PlainChanges::new(n)
    }

    /// The number of elements to arrange from.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.tree.k
    }
}
