//! What `unrank_into` takes: a rank in the count type, and somewhere to write the item.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::order::{Order, Shape};
use crate::error::Error;
use crate::num::{Element, Slot, copy_narrowed};

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `{C}`, the type that this space counts in",
    label = "not a rank in the count type",
    note = "`element` takes a rank of any integer type",
    note = "a `BigUint` must be that of num-bigint 0.5, which is `combirank::BigUint`; for one of 0.4, see the recipe in `combirank::manual::recipes`"
)]
/// A rank in a space's own count type `C`, by value or by reference.
///
/// So a long literal needs no suffix. For any other integer, use [`element`](crate::Space::element).
pub trait AsRank<C>: Borrow<C> {}

#[diagnostic::do_not_recommend]
impl<C, R: Borrow<C>> AsRank<C> for R {}

#[diagnostic::on_unimplemented(
    message = "an item cannot be written into `{Self}`",
    label = "not a `Vec<usize>`, a slice or an array",
    note = "for a `Vec` of another integer type, give it the item's length and pass `&mut item[..]`"
)]
/// What [`unrank_into`](crate::Space::unrank_into) writes to: a `Vec<usize>`, or a slice or an array
/// of any [`Element`] type. The trait is sealed.
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait Buffer: Receiver {}

impl Buffer for Vec<usize> {}
impl<T: Element> Buffer for [T] {}
impl<T: Element, const K: usize> Buffer for [T; K] {}
impl<B: Buffer + ?Sized> Buffer for &mut B {}

pub(super) trait Receiver {
    /// Becomes the item at `rank`, which is below the count, or else stays as it is.
    fn receive<O: Order>(&mut self, order: &O, rank: &O::Count) -> Result<(), Error>;
}

impl Receiver for Vec<usize> {
    #[inline(always)]
    fn receive<O: Order>(&mut self, order: &O, rank: &O::Count) -> Result<(), Error> {
        order.unrank(rank, self);
        Ok(())
    }
}

impl<T: Element> Receiver for [T] {
    #[inline(always)]
    fn receive<O: Order>(&mut self, order: &O, rank: &O::Count) -> Result<(), Error> {
        let surely_fits =
            T::HIGHEST == usize::MAX || order.shape().bounds().universe <= T::HIGHEST + 1;
        if surely_fits && order.fill(rank, self) { Ok(()) } else { by_copy(order, rank, self) }
    }
}

impl<T: Element, const K: usize> Receiver for [T; K] {
    #[inline(always)]
    fn receive<O: Order>(&mut self, order: &O, rank: &O::Count) -> Result<(), Error> {
        self.as_mut_slice().receive(order, rank)
    }
}

impl<B: Receiver + ?Sized> Receiver for &mut B {
    #[inline(always)]
    fn receive<O: Order>(&mut self, order: &O, rank: &O::Count) -> Result<(), Error> {
        B::receive(self, order, rank)
    }
}

/// Items up to this long are checked for fit with no allocation.
const MAX_ON_STACK: usize = 128;

/// Works elsewhere, so that an error leaves `item` as it was.
#[inline(never)]
fn by_copy<O: Order, E: Slot>(order: &O, rank: &O::Count, item: &mut [E]) -> Result<(), Error> {
    let mut on_stack = [0usize; MAX_ON_STACK];
    if let Some(found) = on_stack.get_mut(..item.len())
        && order.fill(rank, found)
    {
        return copy_narrowed(found, item);
    }
    let mut found = Vec::new();
    order.unrank(rank, &mut found);
    copy_narrowed(&found, item)
}
