//! Permutations that move every element.

mod fast;
mod tree;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
use tree::DerangementTree;

/// The permutations of `0..n` with no `item[i] == i`, in lexicographic order.
///
/// The count is a [subfactorial](crate::counting::subfactorial).
///
/// # Complexity
///
/// A step is O(1) on average. Rank and unrank take O(n) multiplications and divisions by a word.
/// The first builds a table of n² / 2 counts if that fits in 64 MiB, which makes them a few times
/// faster.
///
/// # Examples
///
/// ```
/// use combirank::{Derangements, Space};
///
/// let secret_santas = Derangements::<u64>::new(4)?;
/// assert_eq!(secret_santas.count(), 9);
/// assert_eq!(secret_santas.unrank(0)?, [1, 0, 3, 2]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Derangements<C: Count = u64>(Lexicographic<DerangementTree, C>);

space!(Derangements<C> { n }, Lexicographic<DerangementTree, C>, PrefixTree, Indices);

impl<C: Count> Derangements<C> {
    /// The derangements of `0..n`: one for `n = 0`, and none for `n = 1`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Lexicographic::new(DerangementTree { n }, n != 1).map(Self)
    }

    /// The orders that move all of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Derangements::<u64>::of(&['a', 'b', 'c'])?;
    /// assert_eq!(String::from_iter(space.unrank(1)?), "cab");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T]) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len())?.over(things)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }
}
