//! Constraints on elements that stand next to each other.

use alloc::string::String;
use core::ops::{RangeBounds, RangeInclusive};

use super::{Constraint, Outline, elements_between, inclusive};

/// Each element minus the one before is in `range`.
///
/// The state is the last element. A space that shows your own things refuses it, since it would
/// subtract their indices.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space, constraint};
///
/// let spread = Combinations::<u64>::new(49, 6)?.such_that(constraint::differences(2..))?;
/// assert_eq!(spread.count(), 7_059_052);
/// # Ok::<(), combirank::Error>(())
/// ```
pub fn differences(range: impl RangeBounds<i64>) -> Differences {
    let (lowest, highest) = inclusive(&range, i128::from);
    Differences { lowest, highest }
}

/// The constraint that [`differences`] makes. See there for an example.
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Differences {
    lowest: i128,
    highest: i128,
}

/// The state of [`Differences`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DifferencesState {
    last: Option<usize>,
}

impl Constraint for Differences {
    type State = DifferencesState;

    #[inline]
    fn start(&self) -> DifferencesState {
        DifferencesState { last: None }
    }

    #[inline]
    fn step(&self, state: &DifferencesState, _: usize, element: usize) -> Option<DifferencesState> {
        let fits = |last| (self.lowest..=self.highest).contains(&(element as i128 - last as i128));
        state.last.is_none_or(fits).then_some(DifferencesState { last: Some(element) })
    }

    #[inline]
    fn accepts(&self, _: &DifferencesState) -> bool {
        true
    }

    fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
        outline.shown.check_arithmetic("differences")
    }

    #[inline]
    fn next_bounds(&self, state: &DifferencesState, _: usize) -> RangeInclusive<usize> {
        let Some(last) = state.last.map(|last| last as i128) else { return 0..=usize::MAX };
        elements_between(last.saturating_add(self.lowest), last.saturating_add(self.highest))
    }
}

/// No more than `longest` equal elements stand in a row. With 0, only an empty item meets it.
///
/// The state is the last element and the length of its run.
///
/// On [`MultisetPermutations`](crate::MultisetPermutations), the table also has to know the copies left
/// of every letter, so it suits only a few letters. The example `trials` draws orders with no equal
/// neighbours by another method, at sizes such as ten letters, 50 of each.
///
/// # Examples
///
/// ```
/// use combirank::{Partitions, Space, constraint};
///
/// // No part comes more than four times.
/// assert_eq!(Partitions::<u64>::new(24)?.such_that(constraint::max_run(4))?.count(), 950);
/// # Ok::<(), combirank::Error>(())
/// ```
#[inline]
pub fn max_run(longest: usize) -> MaxRun {
    MaxRun(longest)
}

/// The constraint that [`max_run`] makes. See there for an example.
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct MaxRun(usize);

/// The state of [`MaxRun`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MaxRunState {
    last: usize,
    run: usize,
}

impl Constraint for MaxRun {
    type State = MaxRunState;

    #[inline]
    fn start(&self) -> MaxRunState {
        MaxRunState { last: 0, run: 0 }
    }

    #[inline]
    fn step(&self, state: &MaxRunState, _: usize, element: usize) -> Option<MaxRunState> {
        let run = if element == state.last { state.run } else { 0 };
        (run < self.0).then(|| MaxRunState { last: element, run: run + 1 })
    }

    #[inline]
    fn accepts(&self, _: &MaxRunState) -> bool {
        true
    }
}
