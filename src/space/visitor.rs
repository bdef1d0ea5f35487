//! What a listing shows its items to.

use alloc::{vec, vec::Vec};
use core::convert::Infallible;
use core::ops::ControlFlow::{self, Break, Continue};

/// Sees each item, and may follow the elements as they change.
///
/// The first element that differs from the item before, and each one after it, is told once and in
/// order: by `put`, or by the `from` of the next `visit`. The last one is always left to `visit`.
pub(crate) trait Visitor {
    type Break;

    /// Whether it makes any use of `put` and `from`.
    const FOLLOWS: bool;

    #[inline(always)]
    fn put(&mut self, _position: usize, _element: usize) {}

    fn visit(&mut self, item: &[usize], from: usize) -> ControlFlow<Self::Break>;
}

/// Shows each item to a closure.
pub(crate) struct Each<F>(pub F);

impl<B, F: FnMut(&[usize]) -> ControlFlow<B>> Visitor for Each<F> {
    type Break = B;
    const FOLLOWS: bool = false;

    #[inline(always)]
    fn visit(&mut self, item: &[usize], _: usize) -> ControlFlow<B> {
        self.0(item)
    }
}

/// An [`Each`] that never stops.
#[inline(always)]
pub(super) fn every(mut visit: impl FnMut(&[usize])) -> impl Visitor<Break = Infallible> {
    Each(move |item: &[usize]| {
        visit(item);
        Continue(())
    })
}

/// Folds each item, and keeps the value of every prefix so that only the changed part is folded.
pub(super) struct Scan<T, S, F> {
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
    type Break = Infallible;
    const FOLLOWS: bool = true;

    #[inline(always)]
    fn put(&mut self, position: usize, element: usize) {
        let value = (self.step)(&self.values[position], position, element);
        store(&mut self.values, position + 1, value);
    }

    #[inline(always)]
    fn visit(&mut self, item: &[usize], from: usize) -> ControlFlow<Infallible> {
        let Some(last) = item.len().checked_sub(1) else {
            (self.visit)(item, &self.values[0]);
            return Continue(());
        };
        (from..last).for_each(|position| self.put(position, item[position]));
        (self.visit)(item, &(self.step)(&self.values[last], last, item[last]));
        Continue(())
    }
}

/// Sets a value that is in `values` or just past their end.
#[inline(always)]
pub(crate) fn store<T>(values: &mut Vec<T>, i: usize, value: T) {
    /// Taking the vector by value lets the caller keep it in registers.
    #[cold]
    #[inline(never)]
    fn pushed<T>(mut values: Vec<T>, value: T) -> Vec<T> {
        values.push(value);
        values
    }
    match values.get_mut(i) {
        Some(slot) => *slot = value,
        None => *values = pushed(core::mem::take(values), value),
    }
}

/// Passes on the first `left` ≥ 1 items, and then breaks with `None`.
pub(crate) struct Take<'a, V> {
    pub visitor: &'a mut V,
    pub left: u64,
}

impl<V: Visitor> Visitor for Take<'_, V> {
    type Break = Option<V::Break>;
    const FOLLOWS: bool = V::FOLLOWS;

    #[inline(always)]
    fn put(&mut self, position: usize, element: usize) {
        self.visitor.put(position, element);
    }

    #[inline(always)]
    fn visit(&mut self, item: &[usize], from: usize) -> ControlFlow<Self::Break> {
        self.visitor.visit(item, from).map_break(Some)?;
        self.left -= 1;
        if self.left == 0 { Break(None) } else { Continue(()) }
    }
}
