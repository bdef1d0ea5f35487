//! Conditions on items, for [`such_that`](crate::Space::such_that) and
//! [`iter_such_that`](crate::Space::iter_such_that).
//!
//! **The one law:** `space.such_that(c)` has exactly the items of `space` that meet `c`, in the
//! same order.
//!
//! | To bound | Use |
//! | --- | --- |
//! | a total | [`sum_by`], [`weighted_sum`], [`sum`], [`dot`] |
//! | which elements may not meet | [`conflicts`] |
//! | how many there are of each category | [`quotas`] |
//! | what stands where | [`allowed`] |
//! | neighbours | [`differences`], [`max_run`] |
//! | several things | [`and`](Constraint::and), [`or`](Constraint::or), [`not`], [`all`] |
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
mod conflicts;
mod constrained;
mod logic;
mod neighbours;
mod outline;
mod over;
mod quotas;
#[cfg(feature = "rand")]
mod rejection;
mod scores;
mod search;
mod shown;
mod sums;

use alloc::{boxed::Box, string::String};
use core::hash::Hash;
use core::ops::{Bound, RangeBounds, RangeInclusive};

use crate::error::Error;
use crate::space::{HasTree, PrefixTree};
use outline::outline;

pub(crate) use build::States;
pub use closures::{Allowed, FromFn, allowed, from_fn};
pub use conflicts::{Conflicts, ConflictsState, conflicts};
pub use constrained::Constrained;
pub use logic::{All, AllState, And, Not, NotState, Or, OrState, all, not};
pub use neighbours::{Differences, DifferencesState, MaxRun, MaxRunState, differences, max_run};
pub use outline::Outline;
pub use over::{OverBestFirst, OverIterSuchThat};
pub use quotas::{Quotas, QuotasState, quotas};
#[cfg(feature = "rand")]
pub(crate) use rejection::sample_such_that;
pub(crate) use scores::totals;
pub use scores::{BestFirst, OverWeighted, Weighted};
pub use search::IterSuchThat;
pub(crate) use shown::Shown;
pub use sums::{Sum, SumState, dot, sum, sum_by, weighted_sum};

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a constraint",
    label = "a constraint reads an item one element at a time",
    note = "for a closure on a position and its element, use `constraint::allowed`, and for one with a state, `constraint::from_fn`",
    note = "for a closure on whole items, use a plain `filter`: `space.iter().filter(..)`"
)]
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
/// use combirank::constraint::Constraint;
/// use combirank::{Combinations, Space};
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

    /// Bounds on the element at `position`: no item that goes on with another meets the condition.
    ///
    /// A search or a table then skips the others without a step for each. It is only a hint, so
    /// [`step`](Self::step) and [`accepts`](Self::accepts) must still refuse those items.
    #[inline]
    fn next_bounds(&self, _state: &Self::State, _position: usize) -> RangeInclusive<usize> {
        0..=usize::MAX
    }

    /// Whether every item that has reached this state meets the condition, whatever follows.
    ///
    /// [`or`](Self::or), [`not`] and [`all`] then stop following it. False is always safe.
    #[inline]
    fn is_settled(&self, _state: &Self::State) -> bool {
        false
    }

    /// Whether it adds up weights, so that a refusal can advise coarser ones.
    #[doc(hidden)]
    fn has_weights(&self) -> bool {
        false
    }

    /// This or `other`, or both: see [`Or`].
    fn or<B: Constraint>(self, other: B) -> Or<Self, B>
    where
        Self: Sized,
    {
        Or(self, other)
    }

    /// Both this and `other`: see [`And`].
    fn and<B: Constraint>(self, other: B) -> And<Self, B>
    where
        Self: Sized,
    {
        And(self, other)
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

            #[inline]
            fn next_bounds(&self, state: &K::State, position: usize) -> RangeInclusive<usize> {
                K::next_bounds(self, state, position)
            }

            #[inline]
            fn is_settled(&self, state: &K::State) -> bool {
                K::is_settled(self, state)
            }

            fn has_weights(&self) -> bool {
                K::has_weights(self)
            }
        }
    )*};
}

pointers!(&mut K, Box<K>);

/// Readies a constraint for a search or a table.
fn prepare(
    constraint: &mut impl Constraint,
    space: &impl PrefixTree,
    shown: Shown,
) -> Result<(), Error> {
    check_order(space)?;
    constraint.prepare(&outline(space, shown)).map_err(Error::parameters)
}

fn check_order(space: &impl PrefixTree) -> Result<(), Error> {
    if space.order().is_lexicographic() {
        return Ok(());
    }
    let message = "this needs the lexicographic order; build the space with new, not colex";
    Err(Error::parameters(message.into()))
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

/// The elements from `lowest` to `highest`, which may be any numbers.
#[inline]
fn elements_between(lowest: i128, highest: i128) -> RangeInclusive<usize> {
    match (usize::try_from(lowest.max(0)), highest >= 0) {
        (Ok(lowest), true) => lowest..=usize::try_from(highest).unwrap_or(usize::MAX),
        _ => RangeInclusive::new(1, 0),
    }
}
