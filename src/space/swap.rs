//! What changed in one step of a minimal-change order.

use super::{Cursor, Order, Sealed, Space};

/// The one element that left an item in a step, and the one that entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Swap {
    /// The element that the previous item had, and this one lacks.
    pub left: usize,
    /// The element that this item has, and the previous one lacked.
    pub entered: usize,
}

/// A [`Space`] in which each step is one [`Swap`]: a [`RevolvingDoor`](crate::RevolvingDoor), and
/// its ranges, shards and reversals. Its cursor has [`next_with_swap`](Cursor::next_with_swap).
///
/// Name it only in generic code. The trait is sealed.
#[expect(private_bounds, reason = "the private bound seals the trait")]
pub trait MinimalChange: Space + Sealed<Order: Swapping> {}

/// An order whose state is the swap of its last step, or `None` after a seek.
pub(crate) trait Swapping: Order<State = Option<Swap>> {}

impl<O: Order<State = Option<Swap>>> Swapping for O {}

impl<S: MinimalChange> Cursor<S> {
    /// As [`next`](Self::next), with the swap that led from the item before.
    ///
    /// There is no swap for the first item that a cursor gives, nor for the first after a
    /// [`seek`](Self::seek). See [`RevolvingDoor`](crate::RevolvingDoor) for an example.
    #[inline]
    pub fn next_with_swap(&mut self) -> Option<(&[usize], Option<Swap>)> {
        self.next()?;
        Some((&self.front.item, self.front.state.flatten()))
    }
}
