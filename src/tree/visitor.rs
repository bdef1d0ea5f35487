//! What a listing shows its items to.

use alloc::{vec, vec::Vec};
use core::convert::Infallible;
use core::ops::ControlFlow::{self, Break, Continue};

use crate::collections::store;

/// Sees each item, and may follow the elements as they change, with a value for each prefix.
///
/// The first element that differs from the item before, and each one after it, takes one step. The
/// upper levels of a listing have the visitor keep their values. The lowest hold their own, and
/// pass them back; `None` stands for the one that is kept for that length.
pub(crate) trait Visitor {
    type Value;
    type Break;

    /// Whether its steps do anything.
    const FOLLOWS: bool;

    fn step(
        &mut self,
        before: Option<&Self::Value>,
        position: usize,
        element: usize,
    ) -> Self::Value;

    /// A step whose value is kept.
    #[inline(always)]
    fn put(&mut self, position: usize, element: usize) {
        self.step(None, position, element);
    }

    /// Sees an item whose steps are all taken.
    fn finish(&mut self, item: &[usize], value: Option<&Self::Value>) -> ControlFlow<Self::Break>;

    /// Takes the steps of `item` from the position `from`, and sees it.
    #[inline(always)]
    fn visit(&mut self, item: &[usize], from: usize) -> ControlFlow<Self::Break> {
        let Some(last) = item.len().checked_sub(1).filter(|_| Self::FOLLOWS) else {
            return self.finish(item, None);
        };
        // A closure here might not be inlined. The visitor would then live in memory, and so would
        // every variable that the user's closures capture.
        #[allow(clippy::needless_range_loop, reason = "it is the shortest code")]
        for position in from..last {
            self.put(position, item[position]);
        }
        let value = self.step(None, last, item[last]);
        self.finish(item, Some(&value))
    }
}

/// Shows each item to a closure.
pub(crate) struct Each<F>(pub F);

impl<B, F: FnMut(&[usize]) -> ControlFlow<B>> Visitor for Each<F> {
    type Value = ();
    type Break = B;
    const FOLLOWS: bool = false;

    #[inline]
    fn step(&mut self, _: Option<&()>, _: usize, _: usize) {}

    #[inline]
    fn finish(&mut self, item: &[usize], _: Option<&()>) -> ControlFlow<B> {
        self.0(item)
    }
}

/// An [`Each`] that never stops.
#[inline]
pub(crate) fn every(mut visit: impl FnMut(&[usize])) -> impl Visitor<Break = Infallible> {
    Each(move |item: &[usize]| {
        visit(item);
        Continue(())
    })
}

/// Folds each item, and keeps the value of every prefix so that only the changed part is folded.
pub(crate) struct Scan<T, S, F> {
    /// By the length of the prefix.
    values: Vec<T>,
    step: S,
    visit: F,
}

impl<T, S, F> Scan<T, S, F> {
    #[inline]
    pub fn new(init: T, step: S, visit: F) -> Self {
        Self { values: vec![init], step, visit }
    }
}

impl<T, S: FnMut(&T, usize, usize) -> T, F: FnMut(&[usize], &T)> Visitor for Scan<T, S, F> {
    type Value = T;
    type Break = Infallible;
    const FOLLOWS: bool = true;

    #[inline(always)]
    fn step(&mut self, before: Option<&T>, position: usize, element: usize) -> T {
        (self.step)(before.unwrap_or_else(|| &self.values[position]), position, element)
    }

    #[inline(always)]
    fn put(&mut self, position: usize, element: usize) {
        let value = self.step(None, position, element);
        store(&mut self.values, position + 1, value);
    }

    #[inline(always)]
    fn finish(&mut self, item: &[usize], value: Option<&T>) -> ControlFlow<Infallible> {
        (self.visit)(item, value.unwrap_or_else(|| &self.values[item.len()]));
        Continue(())
    }
}

/// Passes on the first `remaining` ≥ 1 items, and then breaks with `None`.
pub(crate) struct Take<'a, V> {
    pub visitor: &'a mut V,
    pub remaining: u64,
}

impl<V: Visitor> Visitor for Take<'_, V> {
    type Value = V::Value;
    type Break = Option<V::Break>;
    const FOLLOWS: bool = V::FOLLOWS;

    #[inline]
    fn step(&mut self, before: Option<&V::Value>, position: usize, element: usize) -> V::Value {
        self.visitor.step(before, position, element)
    }

    #[inline]
    fn put(&mut self, position: usize, element: usize) {
        self.visitor.put(position, element);
    }

    #[inline(always)]
    fn finish(&mut self, item: &[usize], value: Option<&V::Value>) -> ControlFlow<Self::Break> {
        self.visitor.finish(item, value).map_break(Some)?;
        self.remaining -= 1;
        if self.remaining == 0 { Break(None) } else { Continue(()) }
    }
}
