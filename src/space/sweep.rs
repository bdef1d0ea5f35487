//! Internal iteration: unrank once, then let the order run its own loop.

use alloc::vec::Vec;
use core::ops::{ControlFlow, Range};

use num_traits::Zero;

use super::order::Order;
use super::visitor::{Take, Visitor, every};
use super::window::Window;
use crate::count::Count;

/// Visits every item.
#[inline(always)]
pub(super) fn sweep_all<V: Visitor>(order: &impl Order, mut visitor: V) -> ControlFlow<V::Break> {
    if order.count().is_zero() {
        return ControlFlow::Continue(());
    }
    order.sweep(&Zero::zero(), &mut visitor)
}

/// Visits the items at `ranks`, counting them in a word.
#[inline(always)]
pub(super) fn sweep_range<O: Order, V: Visitor>(
    order: &O,
    mut ranks: Range<O::Count>,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    while !ranks.is_empty() {
        let left = word_len(&ranks);
        if let ControlFlow::Break(Some(stop)) =
            order.sweep(&ranks.start, &mut Take { visitor, left })
        {
            return ControlFlow::Break(stop);
        }
        ranks.start += O::Count::from(left);
    }
    ControlFlow::Continue(())
}

/// [`Order::sweep`], for an order that has no faster way than a step for each item.
#[inline(always)]
pub(crate) fn sweep_by_steps<O: Order, V: Visitor>(
    order: &O,
    from: &O::Count,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    let (mut item, mut window) = (Vec::new(), Window::new(from.clone()..order.count().clone()));
    let (mut state, mut changed) = (order.seek(from, &mut item), 0);
    window.take_front();
    loop {
        visitor.visit(&item, changed)?;
        if !window.take_front() {
            return ControlFlow::Continue(());
        }
        changed = order.advance(&mut item, &mut state);
    }
}

/// Folds every item at `ranks` into `init`.
#[inline]
pub(super) fn fold<O: Order, A>(
    order: &O,
    ranks: Range<O::Count>,
    init: A,
    mut combine: impl FnMut(A, &[usize]) -> A,
) -> A {
    let mut total = Total::new(init);
    _ = sweep_range(order, ranks, &mut every(|item| total.update(|sum| combine(sum, item))));
    total.finish()
}

/// The value of a fold. A closure cannot move out of what it captures, so it waits in an `Option`.
pub(super) struct Total<A>(Option<A>);

impl<A> Total<A> {
    pub fn new(init: A) -> Self {
        Self(Some(init))
    }

    #[inline(always)]
    pub fn update(&mut self, change: impl FnOnce(A) -> A) {
        self.0 = self.0.take().map(change);
    }

    pub fn finish(self) -> A {
        self.0.expect("every update puts a value back")
    }
}

/// The number of `ranks`, or as many as a word can count.
#[inline]
pub(super) fn word_len<C: Count>(ranks: &Range<C>) -> u64 {
    (ranks.end.clone() - &ranks.start).to_u64().unwrap_or(u64::MAX)
}
