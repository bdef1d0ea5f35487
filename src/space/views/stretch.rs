//! Stepping through one of the spaces inside another, whose ends its own order does not watch.

use alloc::vec::Vec;

use num_traits::{ToPrimitive, Zero};

use crate::num::dual;
use crate::space::{Increments, Order};

/// An order's state, and the steps that are left each way. No search takes 2^64, so those stop
/// there.
#[derive(Clone)]
pub(crate) struct Stretch<O: Order> {
    state: O::State,
    ahead: u64,
    behind: u64,
}

impl<O: Order> Stretch<O> {
    pub fn at(order: &O, rank: &O::Count, item: &mut Vec<usize>) -> Self {
        let [behind, ahead] =
            [rank, &dual(order.count(), rank)].map(|n| n.to_u64().unwrap_or(u64::MAX));
        Self { state: order.seek(rank, item), ahead, behind }
    }

    /// At the end by which steps that go `FORWARDS`, or not, come in.
    #[cold]
    pub fn entering<const FORWARDS: bool>(order: &O, item: &mut Vec<usize>) -> Self {
        let first = Zero::zero();
        Self::at(order, &if FORWARDS { first } else { dual(order.count(), &first) }, item)
    }

    /// The first position that a step changes, or `None` at the end.
    pub fn step<const FORWARDS: bool>(
        &mut self,
        order: &O,
        item: &mut Vec<usize>,
    ) -> Option<usize> {
        let (remaining, taken) = if FORWARDS {
            (&mut self.ahead, &mut self.behind)
        } else {
            (&mut self.behind, &mut self.ahead)
        };
        *remaining = remaining.checked_sub(1)?;
        *taken = taken.saturating_add(1);
        Some(order.step::<FORWARDS>(item, &mut self.state))
    }

    /// As [`Order::increments`]. If that passes the end, the state is never used again.
    #[inline]
    pub fn increments(&mut self, order: &O, item: &[usize]) -> Increments {
        let Increments { position, steps } = order.increments(item, &mut self.state);
        let steps = self.ahead.min(steps as u64);
        self.ahead -= steps;
        self.behind = self.behind.saturating_add(steps);
        Increments { position, steps: steps as usize }
    }
}
