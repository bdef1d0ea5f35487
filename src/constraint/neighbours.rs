//! Constraints on elements that stand next to each other.

use core::ops::RangeBounds;

use super::{Constraint, inclusive};

/// Each element minus the one before is in `range`.
///
/// The state is the last element.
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

/// The constraint that [`differences`] makes.
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct Differences {
    lowest: i128,
    highest: i128,
}

impl Constraint for Differences {
    type State = Option<usize>;

    fn start(&self) -> Option<usize> {
        None
    }

    #[inline]
    fn step(&self, last: &Option<usize>, _: usize, element: usize) -> Option<Option<usize>> {
        let fits = |last| (self.lowest..=self.highest).contains(&(element as i128 - last as i128));
        last.is_none_or(fits).then_some(Some(element))
    }

    fn accepts(&self, _: &Option<usize>) -> bool {
        true
    }
}

/// No more than `longest` equal elements stand in a row. With 0, only an empty item meets it.
///
/// The state is the last element and the length of its run.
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
pub fn max_run(longest: usize) -> MaxRun {
    MaxRun(longest)
}

/// The constraint that [`max_run`] makes.
#[derive(Clone, Copy, Debug)]
#[must_use = "a constraint does nothing until it is given to a space"]
pub struct MaxRun(usize);

impl Constraint for MaxRun {
    type State = (usize, usize);

    fn start(&self) -> (usize, usize) {
        (0, 0)
    }

    #[inline]
    fn step(
        &self,
        &(last, run): &(usize, usize),
        _: usize,
        element: usize,
    ) -> Option<(usize, usize)> {
        let run = if element == last { run } else { 0 };
        (run < self.0).then(|| (element, run + 1))
    }

    fn accepts(&self, _: &(usize, usize)) -> bool {
        true
    }
}
