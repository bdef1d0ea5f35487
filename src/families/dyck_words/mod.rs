//! Balanced brackets.

mod fast;
mod tree;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::DyckWordTree;

/// The balanced strings of brackets, where 0 opens and 1 closes, in lexicographic order.
///
/// The count is a [Catalan number](crate::counting::catalan).
///
/// # Complexity
///
/// A step is O(1) on average. For each bracket, rank and unrank take one look-up in a small table
/// while the count fits 128 bits, and after that they cost about what those of a
/// [combination](crate::Combinations) of the same length do.
///
/// # Examples
///
/// ```
/// use combirank::{DyckWords, Space};
///
/// let words = DyckWords::<u64>::new(3)?.over(&['(', ')'])?;
/// let all: Vec<_> = words.iter().map(String::from_iter).collect();
/// assert_eq!(all, ["((()))", "(()())", "(())()", "()(())", "()()()"]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "balanced_parentheses")]
#[derive(Clone)]
pub struct DyckWords<C: Count = u64>(Lexicographic<DyckWordTree, C>);

space!(DyckWords<C> { pairs }, Lexicographic<DyckWordTree, C>, PrefixTree, Indices);

impl<C: Count> DyckWords<C> {
    /// The words of `pairs` pairs of brackets.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(pairs: usize) -> Result<Self, Error> {
        Lexicographic::new(DyckWordTree { pairs }, true).map(Self)
    }

    /// The number of pairs of brackets.
    #[must_use]
    pub fn pairs(&self) -> usize {
        self.0.tree.pairs
    }
}
