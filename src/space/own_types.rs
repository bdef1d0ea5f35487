//! Ranks of items that are held in the user's own integer type.

use alloc::{format, vec::Vec};

use super::order::Order;
use crate::count::{Element, Slot, check_rank, copy_narrowed, widened};
use crate::error::Error;

/// Items up to this long are checked for fit with no allocation.
const MAX_ON_STACK: usize = 128;

#[inline(always)]
pub(super) fn unrank_to<O: Order, E: Slot>(
    order: &O,
    rank: &O::Count,
    item: &mut [E],
) -> Result<(), Error> {
    check_rank(rank, order.count())?;
    let surely_fits = E::HIGHEST == usize::MAX || order.universe() <= E::HIGHEST + 1;
    if surely_fits && order.fill(rank, item) {
        return Ok(());
    }
    by_copy(order, rank, item)
}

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

#[inline(always)]
pub(super) fn rank_of<O: Order, E: Element>(order: &O, item: &[E]) -> Result<O::Count, Error> {
    // Only `u64` on a 32-bit target can fail this.
    if let Some(element) = item.iter().find(|element| !element.fits_usize()) {
        return Err(Error::item(format!(
            "element {element} is in no item; give one that fits in usize"
        )));
    }
    order.rank(item).ok_or_else(|| refusal(order, item))
}

#[cold]
fn refusal(order: &impl Order, item: &[impl Slot]) -> Error {
    order.refusal(&widened(item))
}
