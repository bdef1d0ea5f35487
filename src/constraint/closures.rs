//! Constraints made of closures.

use core::fmt::{self, Debug};
use core::hash::Hash;

use super::Constraint;

/// Every element is `allowed` at its position: the closure gets the position, and then the element.
///
/// It has no state, so it costs only what the family has to remember.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space, constraint};
///
/// // Nobody draws their own name, or their partner's.
/// let fair = constraint::allowed(|giver, receiver| giver / 2 != receiver / 2);
/// assert_eq!(Permutations::<u64>::new(6)?.such_that(fair)?.count(), 80);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn allowed<F: Fn(usize, usize) -> bool>(allowed: F) -> Allowed<F> {
    Allowed(allowed)
}

/// The constraint that [`allowed`] makes. See there for an example.
#[derive(Clone, Copy)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Allowed<F>(F);

impl<F: Fn(usize, usize) -> bool> Constraint for Allowed<F> {
    type State = ();

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &(), position: usize, element: usize) -> Option<()> {
        self.0(position, element).then_some(())
    }

    fn accepts(&self, (): &()) -> bool {
        true
    }
}

impl<F> Debug for Allowed<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Allowed").finish_non_exhaustive()
    }
}

/// A [`Constraint`] from its first state, its [`step`](Constraint::step) and its
/// [test](Constraint::accepts) of the last state.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// // Hands with a card of every suit.
/// let add_suit = |&seen: &u8, _position, card: usize| Some(seen | 1 << (card / 13));
/// let suits = constraint::from_fn(0, add_suit, |&seen| seen == 0b1111);
/// assert_eq!(Combinations::<u64>::new(52, 5)?.such_that(suits)?.count(), 685_464);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn from_fn<S, F, A>(start: S, step: F, accepts: A) -> FromFn<S, F, A>
where
    S: Clone + Eq + Hash,
    F: Fn(&S, usize, usize) -> Option<S>,
    A: Fn(&S) -> bool,
{
    FromFn { start, step, accepts }
}

/// The constraint that [`from_fn`] makes. See there for an example.
#[derive(Clone, Copy)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct FromFn<S, F, A> {
    start: S,
    step: F,
    accepts: A,
}

impl<S, F, A> Constraint for FromFn<S, F, A>
where
    S: Clone + Eq + Hash,
    F: Fn(&S, usize, usize) -> Option<S>,
    A: Fn(&S) -> bool,
{
    type State = S;

    fn start(&self) -> S {
        self.start.clone()
    }

    #[inline]
    fn step(&self, state: &S, position: usize, element: usize) -> Option<S> {
        (self.step)(state, position, element)
    }

    #[inline]
    fn accepts(&self, state: &S) -> bool {
        (self.accepts)(state)
    }
}

impl<S, F, A> Debug for FromFn<S, F, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FromFn").finish_non_exhaustive()
    }
}
