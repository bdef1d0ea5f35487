//! The tree of a user's family: its nodes are the family's states.

use alloc::sync::Arc;
use core::fmt;
use core::ops::{Range, RangeInclusive};
use core::panic::AssertUnwindSafe;

use num_traits::Zero;

use super::Family;
use crate::num::{Count, cast, narrow};
use crate::tree::{Bounds, CountOf, LeafCounts, Misfit, Tree, wrong_counts};

pub(crate) struct CustomTree<F> {
    /// It is only read, so a panic cannot leave it half changed by this crate.
    pub family: Arc<AssertUnwindSafe<F>>,
    pub len: usize,
    pub universe: usize,
}

impl<F> Clone for CustomTree<F> {
    fn clone(&self) -> Self {
        Self { family: self.family.clone(), ..*self }
    }
}

impl<F: Family> CustomTree<F> {
    /// The elements to try after a state.
    #[inline]
    pub fn candidates(&self, state: &F::State, position: usize) -> Range<usize> {
        let (low, high) = self.family.next_bounds(state, position).into_inner();
        low..high.saturating_add(1).min(self.universe)
    }

    /// The state after `element` and its completions, unless there are none.
    #[inline]
    pub fn child(
        &self,
        state: &F::State,
        position: usize,
        element: usize,
    ) -> Option<(F::State, F::Count)> {
        let below = self.family.step(state, position, element)?;
        let completions = self.family.completions(&below, position + 1);
        (!completions.is_zero()).then_some((below, completions))
    }
}

impl<F: Family> Tree for CustomTree<F> {
    type Node = F::State;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.len, self.universe)
    }

    #[inline]
    fn root(&self) -> F::State {
        self.family.start()
    }

    /// A node has completions, so it must have a child.
    #[inline]
    fn children(&self, state: &F::State, remaining: usize) -> RangeInclusive<usize> {
        let Range { start, end } = self.candidates(state, self.len - remaining);
        if start < end { start..=end - 1 } else { wrong_counts() }
    }

    #[inline]
    fn child_from(&self, state: &F::State, remaining: usize, element: usize) -> Option<usize> {
        let position = self.len - remaining;
        (element..self.candidates(state, position).end)
            .find(|&child| self.child(state, position, child).is_some())
    }

    #[inline]
    fn child_up_to(&self, state: &F::State, remaining: usize, element: usize) -> Option<usize> {
        let position = self.len - remaining;
        (self.candidates(state, position).start..element + 1)
            .rfind(|&child| self.child(state, position, child).is_some())
    }

    #[inline]
    fn descend(&self, state: &mut F::State, remaining: usize, child: usize) {
        *state =
            self.family.step(state, self.len - remaining, child).unwrap_or_else(|| wrong_counts());
    }
}

impl<F: Family> LeafCounts for CustomTree<F> {
    type Table<W: Count> = ();

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        Ok((narrow(self.family.completions(&self.root(), 0), CountOf(self))?, ()))
    }

    fn leaves<W: Count>(&self, (): &(), state: &F::State, remaining: usize) -> W {
        within_count(self.family.completions(state, self.len - remaining))
    }
}

/// A number that is at most the count, in the count's own narrowest type.
#[inline]
pub(super) fn within_count<C: Count, W: Count>(number: C) -> W {
    if number.bit_len() > W::MOST_BITS { wrong_counts() } else { cast(number) }
}

impl<F: Family> fmt::Display for CustomTree<F> {
    /// The family's own `Debug` may print a whole table, so it goes by its type.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { len, universe, .. } = self;
        let name = core::any::type_name::<F>();
        write!(f, "{len} elements below {universe} that make an item of {name}")
    }
}
