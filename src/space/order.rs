//! What a family or view supplies. Everything on [`Space`](super::Space) is written on top of it.

use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::ControlFlow;

use super::window::Window;
use crate::error::{Error, Flaw};
use crate::num::{Arithmetic, Count, Slot, dual, widened};
use crate::tree::{Bounds, Visitor};

/// Ties a public space to its order.
pub(crate) trait Sealed {
    type Order: Order;

    fn order(&self) -> &Self::Order;
}

/// What the items of a space look like, whatever their order. A view has the shape of its space,
/// though it may leave items out. Its `Display` completes "expected …" in an error.
pub(crate) trait Shape: Display {
    fn bounds(&self) -> Bounds;

    /// Whether `item`, which may be anything, has this shape.
    fn check(&self, item: &[usize]) -> Result<(), Flaw>;
}

/// A list of items that is never stored.
///
/// # Invariants
///
/// - Callers check ranks and count steps, so no method meets a rank out of range or a step past
///   either end. An item to rank may be anything.
/// - A state belongs to the item that `seek` wrote with it, and **serves one direction only**.
/// - Cloning is cheap: tables are shared.
pub(crate) trait Order: Clone + Send + Sync + Unpin + 'static {
    type Count: Count;
    /// What stepping needs to know besides the item.
    type State: Clone + Send + Sync + Unpin;

    fn shape(&self) -> &impl Shape;

    fn count(&self) -> &Self::Count;

    /// The rank of `item`, if it is in the list.
    fn rank(&self, item: &[impl Slot]) -> Option<Self::Count>;

    /// Replaces `item` with the one at `rank`.
    fn unrank(&self, rank: &Self::Count, item: &mut Vec<usize>);

    /// Like [`Self::unrank`], to step from there.
    fn seek(&self, rank: &Self::Count, item: &mut Vec<usize>) -> Self::State;

    /// Steps to the next item or the previous one, and returns the first position that changed.
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize;

    /// An order that leaves out items of its shape overrides this.
    fn contains(&self, item: &[usize]) -> bool {
        self.shape().check(item).is_ok()
    }

    /// Whether an item may be in the list more than once, as in a chain. Its rank is then the first.
    const MAY_REPEAT: bool = false;

    /// Shows `visit` every rank that `item` has. An order that may repeat overrides this.
    fn each_rank(&self, item: &[impl Slot], visit: &mut dyn FnMut(Self::Count)) {
        self.rank(item).into_iter().for_each(visit);
    }

    // The rest are overridden only for speed.

    /// Writes the item at `rank` straight into `item`, whose type holds any element. Returns false,
    /// and writes nothing, if the length is wrong or the order has no such method.
    #[inline]
    fn fill(&self, _rank: &Self::Count, _item: &mut [impl Slot]) -> bool {
        false
    }

    /// Fills one row of `flat` for each of one or more ranks. The items have one length, not 0.
    fn unrank_many(&self, ranks: &[Self::Count], flat: &mut [usize]) {
        unrank_each(self, ranks, flat);
    }

    /// Appends the rank of each row of `flat`, which has rows of `k` ≥ 1. Returns false if one of
    /// them has none. Whatever it has appended is then of no use.
    fn rank_many(&self, flat: &[usize], k: usize, ranks: &mut Vec<Self::Count>) -> bool {
        rank_each(flat.chunks_exact(k), ranks, |item| self.rank(item))
    }

    /// About what an unrank costs, where a step costs a move for each element that it rewrites.
    #[inline]
    fn unrank_moves(&self) -> u64 {
        least_unrank_moves(self)
    }

    /// An exactly uniform item. There is one. It adds the cost of any unrank to `moves`.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        sample_by_rank(self, rng, moves)
    }

    /// Whether an [`increment`] takes from the next element, so that the sum stays.
    const KEEPS_SUM: bool = false;

    /// The next items that are each reached by an [`increment`], so that a cursor can skip the
    /// steps. `state` moves on to the last of them. Too short a run only costs speed.
    #[inline]
    fn increments(&self, _item: &[usize], _state: &mut Self::State) -> Increments {
        Increments::default()
    }

    /// Steps an array with no state, so that it can stay in registers. It makes `item` the `FIRST`
    /// item or else the next, and returns its increments. `None` means that the order cannot.
    #[inline]
    fn step_array<const FIRST: bool, const K: usize>(
        &self,
        _item: &mut [usize; K],
    ) -> Option<usize> {
        None
    }

    /// Visits the items from the rank `from` to the last, or back to the first.
    #[inline]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &Self::Count,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        sweep_by_steps::<FORWARDS, _, _>(self, from, visitor)
    }
}

/// The error for an item that has no rank in `order`.
#[cold]
pub(crate) fn refusal(order: &impl Order, item: &[impl Slot]) -> Error {
    if let Some(element) = item.iter().find(|element| !element.fits_usize()) {
        return Error::item(alloc::format!(
            "element {element} is in no item; give one from 0 that fits in usize"
        ));
    }
    let item = widened(item);
    match order.shape().check(&item) {
        Err(flaw) => Error::flawed(&item, flaw, order.shape()),
        Ok(()) => Error::outside_view(&item),
    }
}

/// [`Order::unrank_many`], one rank at a time.
pub(crate) fn unrank_each<O: Order>(order: &O, ranks: &[O::Count], flat: &mut [usize]) {
    let mut item = Vec::new();
    for (rank, row) in ranks.iter().zip(flat.chunks_exact_mut(flat.len() / ranks.len())) {
        order.unrank(rank, &mut item);
        row.copy_from_slice(&item);
    }
}

/// [`Order::rank_many`], given the `items` and a way to `rank` one. It never stops early, so the
/// loop need not test for room in `ranks`.
#[inline(always)]
pub(crate) fn rank_each<I, C: Count>(
    items: impl Iterator<Item = I>,
    ranks: &mut Vec<C>,
    rank: impl Fn(I) -> Option<C>,
) -> bool {
    let mut has_all = true;
    ranks.extend(items.map(|item| {
        rank(item).unwrap_or_else(|| {
            has_all = false;
            C::zero()
        })
    }));
    has_all
}

/// The moves that any order's unrank is worth: a few to start, one for each element, and a big
/// multiplication.
#[inline]
pub(super) fn least_unrank_moves(order: &impl Order) -> u64 {
    let limbs = order.count().bit_len() / 64;
    16 + order.shape().bounds().shortest as u64 + 8 * limbs * limbs.isqrt()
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
    let mut item = Vec::new();
    let mut steps = Window::new(num_traits::zero()..steps);
    let mut state = order.seek(from, &mut item);
    let mut changed = 0;
    loop {
        visitor.visit(&item, changed)?;
        if !steps.take_front() {
            return ControlFlow::Continue(());
        }
        changed = order.step::<FORWARDS>(&mut item, &mut state);
    }
}

/// The item at a uniform rank. There is one.
#[cfg(feature = "rand")]
pub(super) fn sample_by_rank(
    order: &impl Order,
    rng: &mut (impl rand::Rng + ?Sized),
    moves: &mut u64,
) -> Vec<usize> {
    // A big unrank mostly takes a pass over its rank for each element.
    let passes = order.shape().bounds().shortest as u64 * (order.count().bit_len() / 64);
    *moves = moves.saturating_add(order.unrank_moves().max(passes));
    let mut item = Vec::new();
    order.unrank(&crate::num::random_below(order.count(), rng), &mut item);
    item
}

/// Some steps in a row that each [`increment`] the element at one position.
#[derive(Clone, Copy, Default)]
pub(crate) struct Increments {
    pub position: usize,
    pub steps: usize,
}

/// The position that turns fastest in a lexicographic order: the last that is free to.
#[inline]
pub(super) fn last_free<O: Order>(len: usize) -> usize {
    len.wrapping_sub(1 + usize::from(O::KEEPS_SUM))
}

/// Adds `amount` to the element at `position`, if there is one. It wraps, so that it can be taken
/// back.
#[inline]
pub(super) fn increment<O: Order>(item: &mut [usize], position: usize, amount: usize) {
    if let Some(element) = item.get_mut(position) {
        *element = element.wrapping_add(amount);
        if O::KEEPS_SUM {
            item[position + 1] = item[position + 1].wrapping_sub(amount);
        }
    }
}

/// Makes a public space of a struct whose first field is its [`Order`].
///
/// A family names the getters that `Debug` shows, unless it has a `Debug` of its own, and then the
/// marker traits that it has.
macro_rules! space {
    ($name:ident<C> { $($getter:ident),* }, $order:ty $(, $marker:ident)*) => {
        $crate::space::space!($name<C>, $order $(, $marker)*);

        impl<C: $crate::num::Count> core::fmt::Debug for $name<C> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($getter), &self.$getter()))*.finish()
            }
        }
    };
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
