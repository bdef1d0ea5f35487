//! The Cartesian product of ranges.

mod fast;
mod gray;
mod tree;

pub(crate) use fast::next;
pub use gray::GrayCode;

use crate::error::{Error, check_item_len};
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::ProductTree;

/// Every sequence with `item[i] < radices[i]`, in lexicographic order: a mixed-radix counter.
///
/// No radices give one empty item, and a radix of 0 gives none. [`over`](crate::Space::over) takes
/// one slice for all the positions, as long as the largest radix.
///
/// # Complexity
///
/// A step is O(1) on average where radices are above 1. Rank and unrank are O(k), plus O(log k)
/// multiplications of the count's size.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Space};
///
/// let seconds = Product::<u64>::new(&[24, 60, 60])?;
/// assert_eq!(seconds.unrank(45_296)?, [12, 34, 56]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "cartesian_product", alias = "mixed_radix")]
#[derive(Clone)]
pub struct Product<C: Count = u64>(Lexicographic<ProductTree, C>);

space!(Product<C> { radices }, Lexicographic<ProductTree, C>, PrefixTree, Indices);

impl<C: Count> Product<C> {
    /// One position for each radix. The count is their product.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        check_item_len(radices.len())?;
        let largest = radices.iter().copied().max().unwrap_or(0);
        Lexicographic::new(ProductTree { each: radices.into(), largest }, !radices.contains(&0))
            .map(Self)
    }

    /// The same items, in an order where each step changes one position by one: see [`GrayCode`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn gray(radices: &[usize]) -> Result<GrayCode<C>, Error> {
        Self::new(radices).map(GrayCode::new)
    }

    /// What the element at each position is below.
    #[must_use]
    pub fn radices(&self) -> &[usize] {
        &self.0.tree.each
    }
}
