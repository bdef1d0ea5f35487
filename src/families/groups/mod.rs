//! Teams of given sizes.

mod fast;
mod tree;

use alloc::{format, vec::Vec};
use core::fmt;

use crate::error::{Error, List, check_item_len, checked_sum};
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
use tree::GroupTree;

/// The ways to split `0..n` into unlabelled groups of given sizes, in lexicographic order.
///
/// An item is the groups one after another: smaller groups first, each increasing, and those of one
/// size by their first elements. This is the order of RcppAlgos's `comboGroups`. For groups that
/// have names, see [`MultisetPermutations`](crate::MultisetPermutations).
///
/// # Complexity
///
/// There is no table. A step takes O(log n) word operations for each element that it changes. For
/// each group, rank and unrank take those of a [combination](crate::combinadic::unrank), O(log n)
/// binomials, two divisions of the count's size and O(n) word operations.
///
/// # Examples
///
/// ```
/// use combirank::{Groups, Space};
///
/// let doubles = Groups::<u64>::new(&[2, 2])?;
/// assert!(doubles.iter().eq([[0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2]]));
/// assert_eq!(Groups::<u64>::new(&[3, 2, 2])?.unrank(64)?, [1, 2, 4, 6, 0, 3, 5]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Groups<C: Count = u64>(Lexicographic<GroupTree, C>);

space!(Groups<C>, Lexicographic<GroupTree, C>, PrefixTree, Indices);

impl<C: Count> Groups<C> {
    /// Groups of these `sizes`, in any order, which add up to n.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] if a size is 0, [`Error::Overflow`] if the count does not fit
    /// in `C`, and [`Error::TooLarge`] past the [`limits`](crate::limits).
    pub fn new(sizes: &[usize]) -> Result<Self, Error> {
        if sizes.contains(&0) {
            let sizes = List(sizes);
            return Err(Error::parameters(format!(
                "the sizes {sizes} have a 0; give sizes of at least 1"
            )));
        }
        check_item_len(sizes.iter().try_fold(0, |n, &size| checked_sum(n, size))?)?;
        let mut sizes = Vec::from(sizes);
        sizes.sort_unstable();
        Lexicographic::new(GroupTree::new(&sizes), true).map(Self)
    }

    /// The ways to split `things`: [`new`](Self::new), seen [`over`](crate::Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and [`Error::InvalidParameters`] unless the sizes add up to their
    /// number.
    ///
    /// # Examples
    ///
    /// ```
    /// let doubles = combirank::Groups::<u64>::of(&['a', 'b', 'c', 'd'], &[2, 2])?;
    /// assert_eq!(String::from_iter(doubles.unrank(1)?), "acbd");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<'a, T>(things: &'a [T], sizes: &[usize]) -> Result<Over<'a, Self, T>, Error> {
        Self::new(sizes)?.over(things)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The size of each group, from the smallest, as they stand in an item.
    #[must_use]
    pub fn sizes(&self) -> Vec<usize> {
        self.0.tree.sizes()
    }
}

impl<C: Count> fmt::Debug for Groups<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0.tree.classes {
            [equal] => {
                f.debug_struct("Groups").field("n", &self.n()).field("size", &equal.size).finish()
            }
            _ => f.debug_struct("Groups").field("sizes", &self.sizes()).finish(),
        }
    }
}
