//! One item that meets a constraint, by drawing until one does.

use alloc::vec::Vec;

use super::{Constraint, Work, outline};
use crate::error::{Error, Limit};
use crate::limits::{MAX_CONSTRAINT_STEPS, MAX_WORK};
use crate::space::{Order, PrefixTree};

/// The most work in all the draws and their checks: some seconds.
const MOST_WORK: u64 = 4 * MAX_WORK;

/// The word operations in a move of an element, which is what an unrank's cost is counted in.
const WORK_PER_MOVE: u64 = 48;

/// Every item of the space is equally likely in each draw, so every one that is kept is too.
pub(crate) fn sample_such_that(
    space: &impl PrefixTree,
    mut constraint: impl Constraint,
    rng: &mut (impl rand::Rng + ?Sized),
) -> Result<Option<Vec<usize>>, Error> {
    constraint.prepare(&outline(space)).map_err(Error::parameters)?;
    if space.is_empty() {
        return Ok(None);
    }
    let mut drawn = 0;
    let mut work = Work::default();
    while drawn < MAX_CONSTRAINT_STEPS && work.0 < MOST_WORK {
        let mut moves = 0;
        let item = space.order().sample(rng, &mut moves);
        work.0 += moves.saturating_mul(WORK_PER_MOVE).min(MOST_WORK);
        let step = |state, (position, &element)| {
            constraint.metered_step(&state, position, element, &mut work)
        };
        let last = item.iter().enumerate().try_fold(constraint.start(), step);
        if last.is_some_and(|state| constraint.accepts(&state)) {
            return Ok(Some(item));
        }
        drawn += item.len().max(1) as u64;
    }
    let limit = if work.0 < MOST_WORK { Limit::ConstraintSteps } else { Limit::Work };
    let remedy = "few items meet it, if any. such_that draws from those if the rule has few states, \
                  but may be too large as well. iter_such_that always lists them, in order and with \
                  no limit on its time";
    Err(limit.error("a draw that meets this constraint", remedy))
}
