//! Stepping through the arrangements of a slice's own elements, which may repeat.

use core::{mem::swap, ops::ControlFlow};

use crate::tree::{Lister, Visitor};

/// Steps to the lexicographic successor, if there is one, and returns the first position that
/// changed.
#[inline(always)]
pub(crate) fn next(item: &mut [usize]) -> Option<usize> {
    step(item, |a, b| a < b)
}

/// Steps to the lexicographic predecessor, if there is one, and returns the first position that
/// changed.
#[inline]
pub(crate) fn previous(item: &mut [usize]) -> Option<usize> {
    step(item, |a, b| a > b)
}

/// The longest tail that is already last in its order cannot go on. The element before it swaps
/// with the least in it that comes later, and the tail, reversed, starts again (Knuth 7.2.1.2,
/// Algorithm L):
///
/// ```text
/// 0 2 | 4 3 1    the tail 4 3 1 is last in its order
/// 0 3 | 4 2 1    2 swaps with 3, the least in it that is higher
/// 0 3 | 1 2 4    the tail is reversed
/// ```
#[inline(always)]
pub(crate) fn step<T>(item: &mut [T], before: impl Fn(&T, &T) -> bool) -> Option<usize> {
    // Nearly all tails are of three elements or fewer, and those need no loop.
    match item {
        [.., a, b] if before(a, b) => {
            swap(a, b);
            return Some(item.len() - 2);
        }
        [.., a, b, c] if before(a, b) => {
            if before(a, c) {
                swap(a, c);
            } else {
                swap(a, b);
            }
            swap(b, c);
            return Some(item.len() - 3);
        }
        [.., a, b, c, d] if before(a, b) => {
            if before(a, d) {
                swap(a, d);
            } else if before(a, c) {
                swap(a, c);
            } else {
                swap(a, b);
            }
            swap(b, d);
            return Some(item.len() - 4);
        }
        _ => {}
    }
    let pivot = (0..item.len().checked_sub(4)?).rfind(|&i| before(&item[i], &item[i + 1]))?;
    let (head, tail) = item.split_at_mut(pivot + 1);
    if let Some(later) = tail.iter_mut().rfind(|element| before(&head[pivot], element)) {
        swap(&mut head[pivot], later);
    }
    reverse(tail);
    Some(pivot)
}

/// The slice's own `reverse` is vectorised, which costs more than it saves on a short tail.
#[inline]
pub(crate) fn reverse<T>(mut tail: &mut [T]) {
    while let [first, middle @ .., last] = tail {
        swap(first, last);
        tail = middle;
    }
}

/// Visits the arrangements from `item` to the last. If the elements are `DISTINCT`, the 24 orders
/// of the last four follow with no comparison.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn sweep<const DISTINCT: bool, V: Visitor>(
    item: &mut [usize],
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    let mut lister = Lister { item, visitor };
    let mut changed = 0;
    loop {
        match *lister.item {
            [.., a, b, c, d] if DISTINCT && (a < b) & (b < c) & (c < d) => {
                for i in changed..lister.depth(4) {
                    lister.put(i, lister.item[i]);
                }
                orders_of_four([a, b, c, d], &mut lister)?;
            }
            _ => lister.show(changed)?,
        }
        let Some(pivot) = next(lister.item) else {
            return ControlFlow::Continue(());
        };
        changed = pivot;
    }
}

#[inline(always)]
fn orders_of_four<V: Visitor>(
    [mut first, mut a, mut b, mut c]: [usize; 4],
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let depth = lister.depth(4);
    for round in 0..4 {
        let one = lister.step(None, depth, first);
        orders_of_two([a, b, c], &one, lister)?;
        orders_of_two([b, a, c], &one, lister)?;
        orders_of_two([c, a, b], &one, lister)?;
        // The next one takes the lead, and the other three stay in order.
        match round {
            0 => (first, a) = (a, first),
            1 => (first, b) = (b, first),
            _ => (first, c) = (c, first),
        }
    }
    ControlFlow::Continue(())
}

/// Writes `lead`, and visits both orders of the other two after it.
#[inline(always)]
fn orders_of_two<V: Visitor>(
    [lead, low, high]: [usize; 3],
    before: &V::Value,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let depth = lister.depth(3);
    let led = lister.step(Some(before), depth, lead);
    let rising = lister.step(Some(&led), depth + 1, low);
    lister.end(Some(&rising), depth + 2, high)?;
    let falling = lister.step(Some(&led), depth + 1, high);
    lister.end(Some(&falling), depth + 2, low)
}
