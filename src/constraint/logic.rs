//! Constraints made of other constraints.
//!
//! A constraint that refuses a prefix has decided against every item that starts so, and one that is
//! [settled](Constraint::is_settled) has decided for them. Either way its state stops mattering,
//! and these drop it.

use alloc::{boxed::Box, string::String, vec::Vec};
use core::ops::RangeInclusive;

use super::{Constraint, Outline};

/// The elements that are in both ranges.
#[inline]
fn both(a: RangeInclusive<usize>, b: RangeInclusive<usize>) -> RangeInclusive<usize> {
    *a.start().max(b.start())..=*a.end().min(b.end())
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
pub struct And<A, B>(pub(super) A, pub(super) B);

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

    fn has_weights(&self) -> bool {
        self.0.has_weights() || self.1.has_weights()
    }

    #[inline]
    fn next_bounds(&self, (a, b): &Self::State, position: usize) -> RangeInclusive<usize> {
        both(self.0.next_bounds(a, position), self.1.next_bounds(b, position))
    }

    #[inline]
    fn is_settled(&self, (a, b): &Self::State) -> bool {
        self.0.is_settled(a) && self.1.is_settled(b)
    }
}

/// One constraint or the other, or both. Made by [`Constraint::or`].
///
/// Its state is the pair of theirs until one of them decides.
///
/// # Examples
///
/// ```
/// use combirank::constraint::{Constraint, sum};
/// use combirank::{Combinations, Space};
///
/// let extreme = Combinations::<u64>::new(6, 2)?.such_that(sum(..=1).or(sum(8..)))?;
/// assert!(extreme.iter().eq([[0, 1], [3, 5], [4, 5]]));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Or<A, B>(pub(super) A, pub(super) B);

/// The state of [`Or`].
// It has those of the sides that have not refused. With neither, one of them was settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OrState<A, B>(Option<A>, Option<B>);

impl<A: Constraint, B: Constraint> Constraint for Or<A, B> {
    type State = OrState<A::State, B::State>;

    fn start(&self) -> Self::State {
        OrState(Some(self.0.start()), Some(self.1.start()))
    }

    fn step(&self, state: &Self::State, position: usize, element: usize) -> Option<Self::State> {
        let a = state.0.as_ref().and_then(|a| self.0.step(a, position, element));
        let b = state.1.as_ref().and_then(|b| self.1.step(b, position, element));
        let is_settled = self.is_settled(state)
            || a.as_ref().is_some_and(|a| self.0.is_settled(a))
            || b.as_ref().is_some_and(|b| self.1.is_settled(b));
        if is_settled {
            return Some(OrState(None, None));
        }
        (a.is_some() || b.is_some()).then_some(OrState(a, b))
    }

    #[inline]
    fn accepts(&self, state: &Self::State) -> bool {
        self.is_settled(state)
            || state.0.as_ref().is_some_and(|a| self.0.accepts(a))
            || state.1.as_ref().is_some_and(|b| self.1.accepts(b))
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.0.prepare(outline).and_then(|()| self.1.prepare(outline))
    }

    fn has_weights(&self) -> bool {
        self.0.has_weights() || self.1.has_weights()
    }

    fn next_bounds(&self, OrState(a, b): &Self::State, position: usize) -> RangeInclusive<usize> {
        let a = a.as_ref().map(|a| self.0.next_bounds(a, position));
        match (a, b.as_ref().map(|b| self.1.next_bounds(b, position))) {
            (Some(a), Some(b)) if a.is_empty() => b,
            (Some(a), Some(b)) if !b.is_empty() => {
                *a.start().min(b.start())..=*a.end().max(b.end())
            }
            (Some(only), _) | (None, Some(only)) => only,
            (None, None) => 0..=usize::MAX,
        }
    }

    #[inline]
    fn is_settled(&self, state: &Self::State) -> bool {
        state.0.is_none() && state.1.is_none()
    }
}

/// The items that do not meet `constraint`.
///
/// It has the states of that, and one more. It can refuse a prefix only where that is
/// [settled](Constraint::is_settled), so a constraint that says the opposite directly is cheaper to
/// search.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// // Lottery tickets with two numbers in a row.
/// let close = constraint::not(constraint::differences(2..));
/// assert_eq!(Combinations::<u64>::new(49, 6)?.such_that(close)?.count(), 6_924_764);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn not<K: Constraint>(constraint: K) -> Not<K> {
    Not(constraint)
}

/// The constraint that [`not`] makes. See there for an example.
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Not<K>(K);

/// The state of [`Not`].
// It is `None` once the inner constraint has refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NotState<S>(Option<S>);

impl<K: Constraint> Constraint for Not<K> {
    type State = NotState<K::State>;

    fn start(&self) -> Self::State {
        NotState(Some(self.0.start()))
    }

    fn step(&self, state: &Self::State, position: usize, element: usize) -> Option<Self::State> {
        match state.0.as_ref().and_then(|state| self.0.step(state, position, element)) {
            Some(next) if self.0.is_settled(&next) => None,
            next => Some(NotState(next)),
        }
    }

    #[inline]
    fn accepts(&self, state: &Self::State) -> bool {
        state.0.as_ref().is_none_or(|state| !self.0.accepts(state))
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.0.prepare(outline)
    }

    fn has_weights(&self) -> bool {
        self.0.has_weights()
    }

    #[inline]
    fn is_settled(&self, state: &Self::State) -> bool {
        state.0.is_none()
    }
}

/// Every one of some `constraints` of one type. With none, every item meets it.
///
/// Its state is the list of those that are not yet [settled](Constraint::is_settled), so their
/// numbers of states multiply. Where each constraint is about some of a combination's elements, number
/// those together: each constraint is then settled soon after it starts.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// // At most two from any club.
/// let clubs = ["Owls", "Owls", "Owls", "Rams", "Rams", "Rams"];
/// let few_from = |club| constraint::sum_by(&clubs, move |&theirs| theirs == club, ..=2);
/// let rule = constraint::all(["Owls", "Rams"].map(few_from));
/// assert_eq!(Combinations::<u64>::new(6, 4)?.such_that(rule)?.count(), 9);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn all<K: Constraint>(constraints: impl IntoIterator<Item = K>) -> All<K> {
    All(constraints.into_iter().collect())
}

/// The constraint that [`all`] makes. See there for an example.
#[derive(Clone, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct All<K>(Vec<K>);

/// The state of [`All`].
// It has the index and the state of each constraint that is not settled.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AllState<S>(Box<[(usize, S)]>);

impl<K: Constraint> Constraint for All<K> {
    type State = AllState<K::State>;

    fn start(&self) -> Self::State {
        AllState(self.0.iter().map(K::start).enumerate().collect())
    }

    fn step(&self, state: &Self::State, position: usize, element: usize) -> Option<Self::State> {
        let mut open = Vec::with_capacity(state.0.len());
        for (i, state) in &state.0 {
            let next = self.0[*i].step(state, position, element)?;
            if !self.0[*i].is_settled(&next) {
                open.push((*i, next));
            }
        }
        Some(AllState(open.into()))
    }

    fn accepts(&self, state: &Self::State) -> bool {
        state.0.iter().all(|(i, state)| self.0[*i].accepts(state))
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        self.0.iter_mut().try_for_each(|constraint| constraint.prepare(outline))
    }

    fn has_weights(&self) -> bool {
        self.0.iter().any(K::has_weights)
    }

    fn next_bounds(&self, state: &Self::State, position: usize) -> RangeInclusive<usize> {
        state
            .0
            .iter()
            .map(|(i, state)| self.0[*i].next_bounds(state, position))
            .fold(0..=usize::MAX, both)
    }

    fn is_settled(&self, state: &Self::State) -> bool {
        state.0.is_empty()
    }
}
