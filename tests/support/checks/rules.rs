//! Checks on a constrained space.

use std::cell::Cell;

use combirank::constraint::Constraint;
use combirank::space::PrefixTree;
use combirank::*;

#[track_caller]
pub fn has<S: Space<Count = u64>>(space: Result<S, Error>, count: u64, rank: u64, item: &[usize]) {
    let space = space.unwrap();
    assert_eq!((space.count(), space.rank(item)), (count, Ok(rank)));
    assert_eq!(space.unrank(rank).unwrap(), item);
}

/// The number of items, and the steps that their table took.
pub fn count_and_steps(
    space: &impl PrefixTree<Count = u64>,
    rule: impl Constraint,
) -> (u64, usize) {
    let steps = Cell::new(0);
    let counter = constraint::allowed(|_, _| steps.replace(steps.get() + 1) < usize::MAX);
    (space.such_that(counter.and(rule)).unwrap().count(), steps.get())
}
