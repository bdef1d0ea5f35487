//! Teams of given sizes.

mod patterns;
mod ranking;
mod tree;

use alloc::{format, vec::Vec};

use crate::error::{Error, List, check_item_len, checked_sum};
use crate::num::Count;
use crate::space::{Lexicographic, space};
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
#[derive(Clone, Debug)]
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
}
