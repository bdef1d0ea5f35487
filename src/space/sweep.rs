//! Internal iteration: unrank once, then let the order run its own loop.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::ops::{ControlFlow, Range};

use super::order::Order;
use crate::count::Count;

/// Visits the items at `ranks` until `visit` breaks.
#[inline]
pub(super) fn try_sweep<O: Order, B>(
    order: &O,
    mut ranks: Range<O::Count>,
    mut visit: impl FnMut(&[usize]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut item = Vec::new();
    while !ranks.is_empty() {
        let len = word_len(&ranks);
        let mut state = order.seek(&ranks.start, &mut item);
        order.sweep(&mut item, &mut state, len, &mut visit)?;
        ranks.start += O::Count::from(len);
    }
    ControlFlow::Continue(())
}

/// Visits every item at `ranks`.
#[inline]
pub(super) fn sweep<O: Order>(order: &O, ranks: Range<O::Count>, mut visit: impl FnMut(&[usize])) {
    let ControlFlow::Continue(()) = try_sweep(order, ranks, |item| {
        visit(item);
        ControlFlow::<Infallible>::Continue(())
    });
}

/// Folds every item at `ranks` into `init`.
#[inline]
pub(super) fn fold<O: Order, A>(
    order: &O,
    ranks: Range<O::Count>,
    init: A,
    mut combine: impl FnMut(A, &[usize]) -> A,
) -> A {
    // A closure cannot move out of what it captures, so the value waits in an `Option`.
    let mut sum = Some(init);
    sweep(order, ranks, |item| sum = sum.take().map(|sum| combine(sum, item)));
    sum.expect("every visit puts a value back")
}

/// The number of `ranks`, or as many as a word can count.
#[inline]
pub(super) fn word_len<C: Count>(ranks: &Range<C>) -> u64 {
    (ranks.end.clone() - &ranks.start).to_u64().unwrap_or(u64::MAX)
}
