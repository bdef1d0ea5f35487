//! A user's own family.

mod fast;
mod tree;
mod verify;

use alloc::sync::Arc;
use core::fmt::{self, Debug};
use core::hash::Hash;
use core::ops::RangeInclusive;
use core::panic::AssertUnwindSafe;

use crate::error::Error;
use crate::num::Count;
use crate::space::{Indices, Lexicographic, PrefixTree, space};
use tree::CustomTree;

/// A family of your own: an automaton that spells its items, and the number of ways to finish each
/// prefix. [`Custom`] makes it a [`Space`](crate::Space), in lexicographic order.
///
/// It reads an item as a [`Constraint`](crate::constraint::Constraint) does. Since it also counts,
/// no table is built, and it may have any number of states. The same arguments must always give the
/// same answer.
///
/// Wrong counts are a logic error, as a wrong `Ord` is. Answers may then be wrong, or a call may
/// panic, but nothing hangs. [`Custom::verify`] checks them.
///
/// # Examples
///
/// ```
/// use combirank::{Custom, Family, Space};
///
/// /// The words of this many bits in which no two ones are adjacent.
/// #[derive(Debug)]
/// struct Sparse(usize);
///
/// impl Family for Sparse {
///     /// The last bit.
///     type State = usize;
///     type Count = u64;
///
///     fn length(&self) -> usize {
///         self.0
///     }
///
///     fn universe(&self) -> usize {
///         2
///     }
///
///     fn start(&self) -> usize {
///         0
///     }
///
///     fn step(&self, &last: &usize, _position: usize, bit: usize) -> Option<usize> {
///         (last + bit < 2).then_some(bit)
///     }
///
///     /// A Fibonacci number.
///     fn completions(&self, &last: &usize, position: usize) -> u64 {
///         let free = (self.0 - position).saturating_sub(last);
///         (0..free).fold((1, 1), |(a, b), _| (b, a + b)).1
///     }
/// }
///
/// let words = Custom::new(Sparse(10))?;
/// words.verify()?;
/// assert_eq!((words.count(), words.unrank(4)?), (144, vec![0, 0, 0, 0, 0, 0, 0, 1, 0, 1]));
/// # Ok::<(), combirank::Error>(())
/// ```
pub trait Family: Debug + Send + Sync + 'static {
    /// All that the rest of an item needs to know of a prefix, besides its length.
    type State: Clone + Eq + Hash + Send + Sync + Unpin;

    /// The type of the count and of ranks.
    type Count: Count;

    /// The number of elements in every item.
    fn length(&self) -> usize;

    /// Every element is below this. It is also the length of the slice that
    /// [`over`](crate::Space::over) takes.
    fn universe(&self) -> usize;

    /// The state of the empty prefix.
    fn start(&self) -> Self::State;

    /// The state once `element` stands at `position`, or `None` if it cannot. The element is below
    /// the universe.
    ///
    /// A step to a state with no completions counts as `None`, so dead ends need no care here.
    fn step(&self, state: &Self::State, position: usize, element: usize) -> Option<Self::State>;

    /// The number of items that start with a prefix of `position` elements which has this state.
    ///
    /// At the full length it is 1 for an item, and 0 for anything else. It is asked after every
    /// step, so it should be a short formula or a look-up.
    fn completions(&self, state: &Self::State, position: usize) -> Self::Count;

    /// Bounds on the element at `position`: no item goes on with another.
    ///
    /// Without them, every element of the universe is tried at each position.
    #[inline]
    fn next_bounds(&self, _state: &Self::State, _position: usize) -> RangeInclusive<usize> {
        0..=usize::MAX
    }
}

/// The space of a [`Family`] of your own, where there is an example.
///
/// It is a [`PrefixTree`] and has [`over`](crate::Space::over), so all that works on a built-in
/// family works on it. It builds no table, and clones share the family.
///
/// # Complexity
///
/// For each element of an item, rank and unrank take a step and a count for each lower element that
/// is within the [bounds](Family::next_bounds). A listing takes those for each child of each prefix.
///
/// # Panics
///
/// Any call may, if the family's counts do not add up.
pub struct Custom<F: Family>(Lexicographic<CustomTree<F>, F::Count>);

space!([F: Family] Custom<F>, Lexicographic<CustomTree<F>, F::Count>, F::Count);
impl<F: Family> PrefixTree for Custom<F> {}
impl<F: Family> Indices for Custom<F> {}

impl<F: Family> Custom<F> {
    /// The items of `family`. It asks only for their length, their universe and their count.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if the length or the count passes the [`limits`](crate::limits).
    pub fn new(family: F) -> Result<Self, Error> {
        let has_items = family.completions(&family.start(), 0) != F::Count::from(0);
        let len = family.length();
        let universe = family.universe();
        let tree = CustomTree { family: Arc::new(AssertUnwindSafe(family)), len, universe };
        Lexicographic::new(tree, has_items).map(Self)
    }

    /// The family that it was made from.
    #[must_use]
    pub fn family(&self) -> &F {
        &self.0.tree.family
    }

    /// Checks that the completions of each state are the sum of its children's, and are 0 or 1 at
    /// the full length. Call it in your tests, at small sizes.
    ///
    /// It visits each state that has completions once, at each position where it occurs.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`], which names the first prefix whose count is wrong though all
    /// below it are right. [`Error::TooLarge`] past the limits of
    /// [`such_that`](crate::Space::such_that).
    pub fn verify(&self) -> Result<(), Error> {
        verify::verify(&self.0.tree)
    }
}

impl<F: Family> Clone for Custom<F> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<F: Family> Debug for Custom<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Custom").field(self.family()).finish()
    }
}
