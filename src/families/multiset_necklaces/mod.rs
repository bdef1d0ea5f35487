//! Necklaces with a given number of each letter.

mod fast;
mod tree;

use crate::error::{Error, checked_sum};
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::MultisetNecklaceTree;

/// The rings with a given number of beads of each colour, each as its least rotation, in
/// lexicographic order.
///
/// [`Necklaces`](crate::Necklaces) has all numbers of each colour. To see the beads as your own
/// values, use [`Multiset::necklaces`](crate::Multiset::necklaces).
///
/// # Complexity
///
/// The count is a closed form. Rank and unrank fill, for each letter that they pass, a table with a
/// cell for each part of the multiset. They need none once the lowest letter is used up, so give
/// the rarest colour first. Where the items are so few that it is cheaper, they step through them
/// instead. Unlike in other families, a step may allocate. Under a constraint, no
/// two prefixes are alike.
///
/// # Examples
///
/// ```
/// use combirank::{MultisetNecklaces, Space};
///
/// let rings = MultisetNecklaces::<u64>::new(&[2, 4])?;
/// assert!(rings.iter().eq([[0, 0, 1, 1, 1, 1], [0, 1, 0, 1, 1, 1], [0, 1, 1, 0, 1, 1]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct MultisetNecklaces<C: Count = u64>(Lexicographic<MultisetNecklaceTree, C>);

space!(MultisetNecklaces<C> { counts }, Lexicographic<MultisetNecklaceTree, C>, PrefixTree, Indices);

impl<C: Count> MultisetNecklaces<C> {
    /// The necklaces that have the letter i `counts[i]` times.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        let len = counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?;
        let lowest = counts.iter().position(|&count| count > 0).unwrap_or(0);
        let mut tree =
            MultisetNecklaceTree { counts: counts.into(), len, lowest, ranks_by_table: false };
        tree.ranks_by_table = len > 0 && tree.cost().is_affordable();
        Lexicographic::new(tree, true).map(Self)
    }

    /// How many beads there are of each colour.
    #[must_use]
    pub fn counts(&self) -> &[usize] {
        &self.0.tree.counts
    }
}
