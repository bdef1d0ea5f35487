//! The lowest levels of a tree in which any element that is still on offer can come next.

use core::ops::ControlFlow::{self, Continue};
use core::ops::Range;

use crate::bitmask::elements;
use crate::collections::BitSet;
use crate::tree::{Lister, Visitor};

/// [`Listing::list_low`](crate::tree::Listing::list_low) for the last three levels of a tree in
/// which any element on offer can come next. `copies` says how many there are of one.
#[inline(always)]
pub(crate) fn list_low<V: Visitor>(
    on_offer: &BitSet,
    copies: impl Fn(usize) -> usize,
    remaining: usize,
    from: usize,
    lister: &mut Lister<'_, V>,
) -> Option<ControlFlow<V::Break>> {
    if remaining != 3 {
        return None;
    }
    Some(list_three(on_offer.as_word()?, copies, from, lister))
}

#[inline(always)]
fn list_three<V: Visitor>(
    firsts: u64,
    copies: impl Fn(usize) -> usize,
    from: usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    let depth = lister.depth(3);
    for first in elements(firsts & (u64::MAX << from)) {
        let one = lister.step(None, depth, first);
        let seconds = firsts ^ (u64::from(copies(first) == 1) << first);
        for second in elements(seconds) {
            let two = lister.step(Some(&one), depth + 1, second);
            let used_up = copies(second) <= 1 + usize::from(second == first);
            for third in elements(seconds ^ (u64::from(used_up) << second)) {
                lister.end(Some(&two), depth + 2, third)?;
            }
        }
    }
    Continue(())
}

/// Lists the last level of a tree, a run of consecutive children at a time.
#[inline(always)]
pub(crate) fn list_runs<V: Visitor>(
    run_from: impl Fn(usize) -> Option<Range<usize>>,
    mut from: usize,
    lister: &mut Lister<'_, V>,
) -> ControlFlow<V::Break> {
    while let Some(run) = run_from(from) {
        from = run.end;
        for element in run {
            lister.end(None, lister.depth(1), element)?;
        }
    }
    Continue(())
}
