//! Internal iteration: unrank once, then let the order run its own loop.

use core::ops::{ControlFlow, Range};

use num_traits::{One, Zero};

use super::order::Order;
use super::window::word_len;
use crate::tree::{Take, Visitor, every, wrong_counts};

/// Visits every item.
#[inline(always)]
pub(super) fn sweep_all<V: Visitor>(order: &impl Order, mut visitor: V) -> ControlFlow<V::Break> {
    if order.count().is_zero() {
        return ControlFlow::Continue(());
    }
    order.sweep::<true, V>(&Zero::zero(), &mut visitor)
}

/// Visits the items at `ranks`, from the first or from the last, counting them in a word.
#[inline(always)]
pub(super) fn sweep_range<const FORWARDS: bool, O: Order, V: Visitor>(
    order: &O,
    mut ranks: Range<O::Count>,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    while !ranks.is_empty() {
        let from = if FORWARDS { ranks.start.clone() } else { ranks.end.clone() - O::Count::one() };
        let remaining = word_len(&ranks);
        match order.sweep::<FORWARDS, _>(&from, &mut Take { visitor, remaining }) {
            ControlFlow::Break(Some(stop)) => return ControlFlow::Break(stop),
            ControlFlow::Break(None) if FORWARDS => ranks.start += O::Count::from(remaining),
            ControlFlow::Break(None) => ranks.end -= O::Count::from(remaining),
            ControlFlow::Continue(()) => wrong_counts(),
        }
    }
    ControlFlow::Continue(())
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
    _ = sweep_range::<true, _, _>(
        order,
        ranks,
        &mut every(|item| total.update(|sum| combine(sum, item))),
    );
    total.finish()
}

/// The value of a fold. A closure cannot move out of what it captures, so it waits in an `Option`.
pub(super) struct Total<A>(Option<A>);

impl<A> Total<A> {
    pub fn new(init: A) -> Self {
        Self(Some(init))
    }

    #[inline]
    pub fn update(&mut self, change: impl FnOnce(A) -> A) {
        self.0 = self.0.take().map(change);
    }

    pub fn finish(self) -> A {
        self.0.expect("every update puts a value back")
    }
}

/// What the closure of [`Space::try_for_each`](crate::Space::try_for_each) may return:
/// `Result<(), E>`, `ControlFlow<B>` or `Option<()>`, as with [`Iterator::try_for_each`].
///
/// The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::{Space, Subsets};
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let second = |set: &[usize]| if set.len() < 2 { Continue(()) } else { Break(set[1]) };
/// assert_eq!(Subsets::<u64>::new(9)?.try_for_each(second), Break(1));
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Flow: Branch {}

pub(crate) trait Branch: Sized {
    const CARRY_ON: Self;

    fn stops(&self) -> bool;

    #[inline]
    fn into_control_flow(self) -> ControlFlow<Self> {
        if self.stops() { ControlFlow::Break(self) } else { ControlFlow::Continue(()) }
    }
}

impl<E> Flow for Result<(), E> {}
impl<E> Branch for Result<(), E> {
    const CARRY_ON: Self = Ok(());

    fn stops(&self) -> bool {
        self.is_err()
    }
}

impl<B> Flow for ControlFlow<B> {}
impl<B> Branch for ControlFlow<B> {
    const CARRY_ON: Self = Self::Continue(());

    fn stops(&self) -> bool {
        self.is_break()
    }
}

impl Flow for Option<()> {}
impl Branch for Option<()> {
    const CARRY_ON: Self = Some(());

    #[inline]
    fn stops(&self) -> bool {
        self.is_none()
    }
}
