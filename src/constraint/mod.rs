//! Conditions on items, for [`such_that`](crate::Space::such_that) and
//! [`iter_such_that`](crate::Space::iter_such_that).
//!
//! **The one law:** `space.such_that(c)` has exactly the items of `space` that meet `c`, in the
//! same order.
//!
//! | To bound | Use |
//! | --- | --- |
//! | a total | [`sum`], [`weighted_sum`], [`dot`] |
//! | how many there are of each category | [`quotas`] |
//! | what stands where | [`allowed`] |
//! | neighbours | [`differences`], [`max_run`] |
//! | anything else | [`from_fn`], or your own [`Constraint`] |
//!
//! # Examples
//!
//! ```
//! use combirank::constraint::{self, Constraint};
//! use combirank::{Product, Space};
//!
//! // Five rolls of a die, counted from 0, that make 12 and never repeat a face twice running.
//! let rule = constraint::sum(12..=12).and(constraint::max_run(1));
//! let rolls = Product::<u64>::new(&[6; 5])?.such_that(rule)?;
//! assert_eq!(rolls.unrank(0)?, [0, 1, 2, 4, 5]);
//! # Ok::<(), combirank::Error>(())
//! ```

mod build;
mod closures;
mod constrained;
mod neighbours;
mod over;
mod quotas;
mod search;
mod sums;

use alloc::{boxed::Box, string::String};
use core::hash::Hash;
use core::ops::{Bound, RangeBounds, RangeInclusive};

use crate::error::Error;
use crate::space::{HasTree, PrefixTree};
use crate::tree::{Merging, Tree};

pub use closures::{Allowed, FromFn, allowed, from_fn};
pub use constrained::Constrained;
pub use neighbours::{Differences, DifferencesState, MaxRun, MaxRunState, differences, max_run};
pub use over::OverIterSuchThat;
pub use quotas::{Quotas, QuotasState, quotas};
pub use search::IterSuchThat;
pub use sums::{Sum, SumState, dot, sum, weighted_sum};

/// A condition on items, as an automaton that reads one element at a time.
///
/// An item meets it if no [`step`](Self::step) refuses, and it [`accepts`](Self::accepts) the last
/// state. Prefixes with equal states are searched once, so a state should hold as little as will
/// do. The same arguments must always give the same answer.
///
/// A space takes its constraint by value. To use one twice, clone it or pass `&mut` to it. To
/// choose among several with one `State` at run time, box them.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Constraint, Space};
///
/// /// The elements add up to a multiple of this.
/// struct Divisible(usize);
///
/// impl Constraint for Divisible {
///     type State = usize;
///
///     fn start(&self) -> usize {
///         0
///     }
///
///     fn step(&self, remainder: &usize, _position: usize, element: usize) -> Option<usize> {
///         Some((remainder + element) % self.0)
///     }
///
///     fn accepts(&self, remainder: &usize) -> bool {
///         *remainder == 0
///     }
/// }
///
/// assert_eq!(Combinations::<u64>::new(49, 6)?.such_that(Divisible(7))?.count(), 1_997_688);
/// # Ok::<(), combirank::Error>(())
/// ```
pub trait Constraint {
    /// All that the rest of an item needs to know of a prefix, besides its length.
    type State: Clone + Eq + Hash;

    /// The state of the empty prefix.
    fn start(&self) -> Self::State;

    /// The state once `element` stands at `position`, or `None` if no item that starts so meets the
    /// condition. The sooner it refuses, the less is searched.
    fn step(&self, state: &Self::State, position: usize, element: usize) -> Option<Self::State>;

    /// Whether a whole item that ends in this state meets the condition.
    fn accepts(&self, state: &Self::State) -> bool;

    /// Called once before the first step, with what is known of the items. A constraint can use it
    /// to refuse sooner, and to check its own data.
    ///
    /// # Errors
    ///
    /// The reason that it does not fit the family, which becomes the message of an
    /// [`Error::InvalidParameters`].
    fn prepare(&mut self, _outline: &Outline) -> Result<(), String> {
        Ok(())
    }

    /// Both this and `other`: see [`And`].
    fn and<B: Constraint>(self, other: B) -> And<Self, B>
    where
        Self: Sized,
    {
        And(self, other)
    }
}

/// What a [`Constraint`] is told of a family's items, by [`prepare`](Constraint::prepare).
///
/// # Examples
///
/// ```
/// use combirank::constraint::{Constraint, Outline};
/// use combirank::{Combinations, Space};
///
/// /// Every element is in stock.
/// struct InStock(Vec<bool>);
///
/// impl Constraint for InStock {
///     type State = ();
///
///     fn start(&self) {}
///
///     fn step(&self, _: &(), _position: usize, element: usize) -> Option<()> {
///         self.0[element].then_some(())
///     }
///
///     fn accepts(&self, _: &()) -> bool {
///         true
///     }
///
///     fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
///         let needed = outline.elements_below;
///         if self.0.len() < needed { Err(format!("give the stock of {needed}")) } else { Ok(()) }
///     }
/// }
///
/// let pairs = Combinations::<u64>::new(4, 2)?;
/// assert_eq!(pairs.such_that(InStock(vec![true, false, true, true]))?.count(), 3);
/// assert!(pairs.such_that(InStock(vec![true])).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outline {
    /// Bounds on the number of elements in an item.
    pub lengths: RangeInclusive<usize>,
    /// Every element is below this, unless this is `usize::MAX`, which bounds nothing.
    pub elements_below: usize,
    /// The least by which each element is above the one before, if the elements never fall.
    pub least_rise: Option<usize>,
}

/// Two constraints at once. Made by [`Constraint::and`].
///
/// Its state is the pair of theirs, so their numbers of states multiply.
///
/// # Examples
///
/// ```
/// use combirank::constraint::{Constraint, differences, sum};
/// use combirank::{Combinations, Space};
///
/// let spread = Combinations::<u64>::new(9, 3)?.such_that(sum(9..=9).and(differences(2..)))?;
/// assert!(spread.iter().eq([[0, 2, 7], [0, 3, 6], [1, 3, 5]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct And<A, B>(A, B);

impl<A: Constraint, B: Constraint> Constraint for And<A, B> {
    type State = (A::State, B::State);

    fn start(&self) -> Self::State {
        (self.0.start(), self.1.start())
    }

    #[inline]
    fn step(&self, (a, b): &Self::State, position: usize, element: usize) -> Option<Self::State> {
        Some((self.0.step(a, position, element)?, self.1.step(b, position, element)?))
    }

    #[inline]
    fn accepts(&self, (a, b): &Self::State) -> bool {
        self.0.accepts(a) && self.1.accepts(b)
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.0.prepare(outline).and_then(|()| self.1.prepare(outline))
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<K: Constraint + ?Sized> Constraint for $pointer {
            type State = K::State;

            fn start(&self) -> K::State {
                K::start(self)
            }

            #[inline]
            fn step(&self, state: &K::State, position: usize, element: usize) -> Option<K::State> {
                K::step(self, state, position, element)
            }

            #[inline]
            fn accepts(&self, state: &K::State) -> bool {
                K::accepts(self, state)
            }

            fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
                K::prepare(self, outline)
            }
        }
    )*};
}

pointers!(&mut K, Box<K>);

/// Readies a constraint for a space.
fn prepare(constraint: &mut impl Constraint, space: &impl PrefixTree) -> Result<(), Error> {
    let tree = &space.order().lexicographic().tree;
    if !space.order().is_lexicographic() {
        return Err(Error::parameters(
            "a constraint needs the lexicographic order; build the space with new, not colex"
                .into(),
        ));
    }
    let outline = Outline {
        lengths: tree.lengths(),
        elements_below: tree.universe(),
        least_rise: tree.least_rise(),
    };
    constraint.prepare(&outline).map_err(Error::parameters)
}

/// Refuses a list of `len` `things` that does not have one for each `place` below `needed`.
fn check_covers(len: usize, things: &str, needed: usize, place: &str) -> Result<(), String> {
    if len >= needed {
        return Ok(());
    }
    Err(alloc::format!("there are {len} {things}; give at least {needed}, one for each {place}"))
}

/// The lowest and the highest value in a range, where an open end is beyond any sum.
fn inclusive<T: Copy>(range: &impl RangeBounds<T>, widen: impl Fn(T) -> i128) -> (i128, i128) {
    let end = |bound: Bound<&T>, inwards, open| match bound {
        Bound::Included(&value) => widen(value),
        Bound::Excluded(&value) => widen(value) + inwards,
        Bound::Unbounded => open,
    };
    (end(range.start_bound(), 1, i128::MIN), end(range.end_bound(), -1, i128::MAX))
}
