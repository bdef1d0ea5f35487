//! What a build may spend: memory, steps of the constraint, and the work in those steps.

use core::hash::Hash;

use crate::collections::Budget;
use crate::constraint::{Constraint, Work};
use crate::diagram::Refusal;
use crate::limits::{MAX_CONSTRAINT_STEPS, MAX_WORK};

/// A whole build may do this many times [`MAX_WORK`]. It starts with one of those, and earns the
/// others evenly over the positions, so one that is costly from the start is stopped the soonest.
const WHOLE_BUILD: u64 = 8;

pub(crate) struct Meter {
    pub budget: Budget,
    work: Work,
    steps: u64,
    most_work: u64,
}

impl Meter {
    /// With the work of a whole build to spend.
    #[inline]
    pub fn new() -> Self {
        let (budget, work) = Default::default();
        Self { budget, work, steps: 0, most_work: WHOLE_BUILD * MAX_WORK }
    }

    /// Allows the work that is earned by the end of `position`, in items of `len` elements.
    #[inline]
    pub fn reach(&mut self, position: usize, len: usize) {
        let earned = (WHOLE_BUILD - 1) * MAX_WORK * (position as u64 + 1) / len as u64;
        self.most_work = MAX_WORK + earned;
    }

    /// Counts the search for a `state` among the others. It was made from `before`.
    #[inline]
    pub fn look_up(&mut self, before: &impl Hash, state: &impl Hash) {
        self.work.look_up(before, state);
    }

    /// A step of the `constraint`, unless the steps or the work so far have reached their limit.
    #[inline]
    pub fn step<K: Constraint>(
        &mut self,
        constraint: &K,
        state: &K::State,
        position: usize,
        element: usize,
    ) -> Result<Option<K::State>, Refusal> {
        if self.steps == MAX_CONSTRAINT_STEPS {
            return Err(Refusal::Steps);
        }
        if self.work.0 > self.most_work {
            return Err(Refusal::Work);
        }
        self.steps += 1;
        Ok(constraint.metered_step(state, position, element, &mut self.work))
    }
}
