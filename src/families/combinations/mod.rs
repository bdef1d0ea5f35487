//! Choices of k from n, with or without replacement, in each of their orders.

mod colex;
mod fast;
mod masks;
mod neighbours;
mod order;
mod revolving_door;
mod tree;
mod with_replacement;

pub use revolving_door::RevolvingDoor;
pub(crate) use tree::CombinationTree;
pub use with_replacement::CombinationsWithReplacement;

use core::fmt;

use crate::error::Error;
use crate::num::Count;
use crate::space::{HasTree, Over, Space, space};
use order::CombinationOrder;

/// The ways to choose `k` of `0..n`, each as `k` increasing elements. There are C(n, k).
///
/// `k = 0` has one item, the empty one. `k > n` has none.
///
/// # Complexity
///
/// A step is O(1) on average while k ≤ n / 2, and O(k) at worst. Where the count fits `u64`, or `u128`
/// with n ≤ 32,768, rank and unrank take O(k) roots or look-ups, in tables that
/// [the process shares](crate::combinadic#shared-tables). Any other `u128` takes O(k²)
/// multiplications. A count of a few words gets a table of its own after its first k calls, and then
/// costs a search and a subtraction for each element. For bigger ranks, see
/// [`combinadic::unrank`](crate::combinadic::unrank).
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let hands = Combinations::<u64>::new(52, 5)?;
/// assert_eq!(hands.count(), 2_598_960);
/// assert_eq!(hands.unrank(1_000_000)?, [4, 15, 17, 35, 40]);
/// assert_eq!(hands.rank(&[47, 48, 49, 50, 51])?, 2_598_959);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "nCr", alias = "k-subsets")]
#[derive(Clone)]
pub struct Combinations<C: Count = u64>(CombinationOrder<1, C>);

space!(Combinations<C>, CombinationOrder<1, C>, PrefixTree, Indices);

impl<C: Count> Combinations<C> {
    /// The `k`-combinations of `n` in lexicographic order.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if C(n, k) does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        CombinationOrder::new(n, k, false).map(Self)
    }

    /// The ways to choose `k` of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// Mind the `?`: a `Result` has an `iter`
    /// too, which gives the whole space as one item. For only a loop,
    /// [`things.combinations(k)`](crate::Combinatorics::combinations) needs neither.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Combinations::<u64>::of(&['a', 'b', 'c'], 2)?;
    /// assert_eq!(String::from_iter(space.unrank(1)?), "ac");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T], k: usize) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len(), k)?.over(things)
    }

    /// The same items in colexicographic order: sorted by their last element first, as their bit
    /// masks increase.
    ///
    /// A rank is the [`combinadic`](crate::combinadic) value of the item, so it does not depend on
    /// `n`. [`walk`](crate::Space::walk) still goes through the tree lexicographically.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let pairs: Vec<_> = Combinations::<u64>::colex(4, 2)?.arrays()?.collect();
    /// assert_eq!(pairs, [[0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3]]);
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn colex(n: usize, k: usize) -> Result<Self, Error> {
        CombinationOrder::new(n, k, true).map(Self)
    }

    /// The same items in an order where each step swaps one element: see [`RevolvingDoor`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn revolving_door(n: usize, k: usize) -> Result<RevolvingDoor<C>, Error> {
        RevolvingDoor::new(n, k)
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

impl<C: Count> fmt::Debug for Combinations<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.debug("Combinations", f)
    }
}
