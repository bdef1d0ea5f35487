//! One item that meets a constraint, by drawing until one does.

use alloc::vec::Vec;

use super::{Constraint, outline};
use crate::error::{Error, Limit};
use crate::limits::MAX_CONSTRAINT_STEPS;
use crate::space::{Order, PrefixTree};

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
    while drawn < MAX_CONSTRAINT_STEPS {
        let item = space.order().sample(rng);
        let step = |state, (position, &element)| constraint.step(&state, position, element);
        let last = item.iter().enumerate().try_fold(constraint.start(), step);
        if last.is_some_and(|state| constraint.accepts(&state)) {
            return Ok(Some(item));
        }
        drawn += item.len().max(1) as u64;
    }
    let remedy = "few items meet it, if any, so list them with iter_such_that, or put its cheap \
                  parts in such_that first";
    Err(Limit::ConstraintSteps.error("a draw that meets this constraint", remedy))
}
