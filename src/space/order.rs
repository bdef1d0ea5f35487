//! What a family or view supplies. Everything on [`Space`](super::Space) is written on top of it.

use alloc::{string::String, vec::Vec};
use core::fmt::Debug;
use core::ops::{ControlFlow, RangeInclusive};

use super::window::Window;
use crate::error::{Error, Flaw};
use crate::num::{Arithmetic, Count, Slot, dual};
use crate::tree::{Visitor, fill_rows};

/// Ties a public space to its order.
pub(crate) trait Sealed {
    type Order: Order;

    fn order(&self) -> &Self::Order;
}

/// A list of items that is never stored.
///
/// # Invariants
///
/// - Callers check ranks and count steps, so no method meets a rank out of range or a step past
///   either end. An item to rank or check may be anything.
/// - A state belongs to the item that `seek` wrote with it, and **serves one direction only**:
///   `advance` and `increments`, or `retreat`.
/// - Cloning is cheap: tables are shared.
pub(crate) trait Order: Clone + Debug + Send + Sync + Unpin + 'static {
    type Count: Count;
    /// What stepping needs to know besides the item.
    type State: Clone + Send + Sync + Unpin;

    /// Whether an [`increment`] takes from the next element, so that the sum stays.
    const KEEPS_SUM: bool = false;

    fn count(&self) -> &Self::Count;

    /// Bounds on the number of elements in an item.
    fn lengths(&self) -> RangeInclusive<usize>;

    /// Every element is below this, or is `usize::MAX`. Where elements are indices, it is the
    /// number of things that they index.
    fn universe(&self) -> usize;

    /// The items, in words that complete "expected …".
    fn expected(&self) -> String;

    /// Whether `item` has the form of this family's items. A view may still leave it out.
    fn check(&self, item: &[usize]) -> Result<(), Flaw>;

    fn contains(&self, item: &[usize]) -> bool {
        self.check(item).is_ok()
    }

    /// The rank of `item`, if it is in the list.
    fn rank(&self, item: &[impl Slot]) -> Option<Self::Count>;

    /// Replaces `item` with the one at `rank`.
    fn unrank(&self, rank: &Self::Count, item: &mut Vec<usize>);

    /// Writes the item at `rank` straight into `item`, whose type holds any element. Returns false,
    /// and writes nothing, if the length is wrong or the order has no such method.
    #[inline]
    fn fill(&self, _rank: &Self::Count, _item: &mut [impl Slot]) -> bool {
        false
    }

    /// Fills one row of `flat` for each of one or more ranks. The items have one length, not 0.
    fn unrank_many(&self, ranks: &[Self::Count], flat: &mut [usize]) {
        fill_rows(ranks, flat, |rank, item| self.unrank(rank, item));
    }

    /// An exactly uniform item. There is one.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        sample_by_rank(self, rng)
    }

    /// About what an unrank costs, where a step costs a move for each element that it rewrites.
    #[inline]
    fn unrank_moves(&self) -> u64 {
        least_unrank_moves(self)
    }

    /// Like [`Self::unrank`], to step from there.
    fn seek(&self, rank: &Self::Count, item: &mut Vec<usize>) -> Self::State;

    /// Steps to the next item, and returns the first position that changed.
    fn advance(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize;

    /// Steps to the previous item, and returns the first position that changed.
    fn retreat(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize;

    /// The next items that are each reached by an [`increment`], so that a cursor can skip the
    /// steps. `state` moves on to the last of them. Too short a run only costs speed.
    #[inline]
    fn increments(&self, _item: &[usize], _state: &mut Self::State) -> Run {
        Run::default()
    }

    /// The first item and its increments, if it has `K` elements and the order has
    /// [`Self::advance_array`].
    #[inline(always)]
    fn first_array<const K: usize>(&self) -> Option<([usize; K], usize)> {
        None
    }

    /// Steps to the next item with no state, and returns its increments.
    #[inline(always)]
    fn advance_array<const K: usize>(&self, _item: &mut [usize; K]) -> usize {
        0
    }

    /// Visits the items from the rank `from` to the last.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &Self::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        sweep_by_steps::<true, _, _>(self, from, visitor)
    }

    /// Visits the items from the rank `from` back to the first.
    #[inline(always)]
    fn sweep_back<V: Visitor>(&self, from: &Self::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        sweep_by_steps::<false, _, _>(self, from, visitor)
    }

    /// The error for an item that has no rank.
    #[cold]
    fn refusal(&self, item: &[usize]) -> Error {
        match self.check(item) {
            Err(flaw) => Error::flawed(item, flaw, self.expected()),
            Ok(()) => Error::outside_view(item),
        }
    }
}

/// The moves that any order's unrank is worth: a few to start, one for each element, and a big
/// multiplication.
#[inline]
pub(super) fn least_unrank_moves(order: &impl Order) -> u64 {
    let limbs = order.count().bit_len() / 64;
    16 + *order.lengths().start() as u64 + 8 * limbs * limbs.isqrt()
}

/// The moves in a step that led to `item`, and `changed` it from this position on.
#[inline]
pub(super) fn step_moves(item: &[usize], changed: usize) -> u64 {
    (item.len() + 1).saturating_sub(changed) as u64
}

/// A sweep, for an order that has no faster way than a step for each item.
#[inline(always)]
pub(crate) fn sweep_by_steps<const FORWARDS: bool, O: Order, V: Visitor>(
    order: &O,
    from: &O::Count,
    visitor: &mut V,
) -> ControlFlow<V::Break> {
    let steps = if FORWARDS { dual(order.count(), from) } else { from.clone() };
    let (mut item, mut steps) = (Vec::new(), Window::new(num_traits::zero()..steps));
    let (mut state, mut changed) = (order.seek(from, &mut item), 0);
    loop {
        visitor.visit(&item, changed)?;
        if !steps.take_front() {
            return ControlFlow::Continue(());
        }
        changed = match FORWARDS {
            true => order.advance(&mut item, &mut state),
            false => order.retreat(&mut item, &mut state),
        };
    }
}

/// The item at a uniform rank. There is one.
#[cfg(feature = "rand")]
pub(super) fn sample_by_rank(
    order: &impl Order,
    rng: &mut (impl rand::Rng + ?Sized),
) -> Vec<usize> {
    let mut item = Vec::new();
    order.unrank(&crate::num::random_below(order.count(), rng), &mut item);
    item
}

/// Some steps in a row that each [`increment`] the element at one position.
#[derive(Clone, Copy, Default)]
pub(crate) struct Run {
    pub position: usize,
    pub steps: usize,
}

/// The position that turns fastest in a lexicographic order: the last that is free to.
#[inline(always)]
pub(super) fn last_free<O: Order>(len: usize) -> usize {
    len.wrapping_sub(1 + usize::from(O::KEEPS_SUM))
}

/// Adds `amount` to the element at `position`, if there is one. It wraps, so that it can be taken
/// back.
#[inline(always)]
pub(super) fn increment<O: Order>(item: &mut [usize], position: usize, amount: usize) {
    if let Some(element) = item.get_mut(position) {
        *element = element.wrapping_add(amount);
        if O::KEEPS_SUM {
            item[position + 1] = item[position + 1].wrapping_sub(amount);
        }
    }
}

/// Makes a public space of a struct whose only field is its [`Order`]. A family may go on to list
/// the marker traits that it has.
macro_rules! space {
    ($name:ident<C>, $order:ty $(, $marker:ident)*) => {
        $crate::space::space!([C: $crate::num::Count] $name<C>, $order, C);
        $(impl<C: $crate::num::Count> $crate::space::$marker for $name<C> {})*
    };
    ($name:ident<S>, $order:ty) => {
        $crate::space::space!([S: $crate::space::Space] $name<S>, $order, S::Count);
    };
    ([$($generics:tt)*] $space:ty, $order:ty, $count:ty) => {
        impl<$($generics)*> $crate::space::Space for $space {
            type Count = $count;
        }

        impl<$($generics)*> $crate::space::Sealed for $space {
            type Order = $order;

            #[inline]
            fn order(&self) -> &Self::Order {
                &self.0
            }
        }

        impl<$($generics)*> IntoIterator for $space {
            type Item = alloc::vec::Vec<usize>;
            type IntoIter = $crate::space::Iter<Self>;

            fn into_iter(self) -> Self::IntoIter {
                $crate::space::Space::iter(&self)
            }
        }

        impl<$($generics)*> IntoIterator for &$space {
            type Item = alloc::vec::Vec<usize>;
            type IntoIter = $crate::space::Iter<$space>;

            fn into_iter(self) -> Self::IntoIter {
                $crate::space::Space::iter(self)
            }
        }
    };
}

pub(crate) use space;
