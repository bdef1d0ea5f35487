//! Stepping through the arrangements of a slice's own elements, which may repeat.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use crate::space::tree::{Tree, advance_by_branches};

/// A tree whose items may all be arrangements of the same elements. If so, it needs no node to
/// step.
pub(super) trait Rearranges: Tree {
    fn is_whole(&self) -> bool;

    /// The step where items differ in their elements.
    #[inline]
    fn advance_partial(&self, item: &mut Vec<usize>, node: &mut Self::Node) {
        advance_by_branches(self, item, node);
    }
}

/// The stepping methods of a [`Tree`] that [`Rearranges`].
macro_rules! rearranging_steps {
    () => {
        #[inline]
        fn advance(&self, item: &mut Vec<usize>, node: &mut Self::Node) {
            if self.is_whole() {
                $crate::families::rearranging::next(item);
            } else {
                self.advance_partial(item, node);
            }
        }

        #[inline]
        fn retreat(&self, item: &mut Vec<usize>, node: &mut Self::Node) {
            if self.is_whole() {
                $crate::families::rearranging::previous(item);
            } else {
                $crate::space::tree::retreat_by_branches(self, item, node);
            }
        }

        #[inline]
        fn sweep<B>(
            &self,
            item: &mut Vec<usize>,
            node: &mut Self::Node,
            len: u64,
            visit: &mut impl FnMut(&[usize]) -> core::ops::ControlFlow<B>,
        ) -> core::ops::ControlFlow<B> {
            if self.is_whole() {
                return $crate::families::rearranging::sweep(item, len, visit);
            }
            $crate::space::sweep_by_steps(item, len, visit, |item| self.advance_partial(item, node))
        }
    };
}

pub(super) use rearranging_steps;

/// Steps to the lexicographic successor, if there is one.
#[inline]
pub(crate) fn next(item: &mut [usize]) -> bool {
    step(item, |a, b| a < b)
}

/// Steps to the lexicographic predecessor, if there is one.
#[inline]
pub(crate) fn previous(item: &mut [usize]) -> bool {
    step(item, |a, b| a > b)
}

/// The longest tail that is already last in its order cannot go on. The element before it swaps
/// with the least in it that comes later, and the tail, reversed, starts again.
#[inline]
fn step(item: &mut [usize], before: impl Fn(usize, usize) -> bool) -> bool {
    let Some(pivot) = item.windows(2).rposition(|pair| before(pair[0], pair[1])) else {
        return false;
    };
    let (head, tail) = item.split_at_mut(pivot + 1);
    if let Some(later) = tail.iter_mut().rfind(|element| before(head[pivot], **element)) {
        core::mem::swap(&mut head[pivot], later);
    }
    // Not `reverse`: it is vectorised, which costs more than it saves on a short tail.
    let mut tail = tail;
    while let [first, middle @ .., last] = tail {
        core::mem::swap(first, last);
        tail = middle;
    }
    true
}

/// Visits `len` ≥ 1 arrangements. Where the last three elements increase, their six orders follow
/// with no comparison.
#[inline]
pub(crate) fn sweep<B>(
    item: &mut [usize],
    mut len: u64,
    visit: &mut impl FnMut(&[usize]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    loop {
        visit(item)?;
        len -= 1;
        if let (5.., &mut [.., a, b, c]) = (len, &mut *item)
            && a < b
            && b < c
        {
            let start = item.len() - 3;
            let mut show = |tail: [usize; 3]| {
                [item[start], item[start + 1], item[start + 2]] = tail;
                visit(item)
            };
            show([a, c, b])?;
            show([b, a, c])?;
            show([b, c, a])?;
            show([c, a, b])?;
            show([c, b, a])?;
            len -= 5;
        }
        if len == 0 {
            return ControlFlow::Continue(());
        }
        next(item);
    }
}
