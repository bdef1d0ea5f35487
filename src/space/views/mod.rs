//! Spaces made from other spaces. A view owns a clone of its space, and shares its tables.

mod chain;
mod feistel;
mod reversed;
mod shuffled;
mod slice;
mod stretch;
mod times;

use super::order::Order;

pub use chain::Chain;
pub use reversed::Reversed;
pub use shuffled::Shuffled;
pub use slice::Slice;
#[cfg(feature = "rayon")]
pub(super) use slice::part;
pub use times::Times;

/// The methods of [`Order`] that a view answers just as its `space` does.
macro_rules! same_items {
    () => {
        fn lengths(&self) -> core::ops::RangeInclusive<usize> {
            self.space.order().lengths()
        }

        fn universe(&self) -> usize {
            self.space.order().universe()
        }

        fn expected(&self) -> alloc::string::String {
            self.space.order().expected()
        }

        fn check(&self, item: &[usize]) -> Result<(), crate::error::Flaw> {
            self.space.order().check(item)
        }
    };
}

use same_items;

/// [`Order::unrank_many`] for a view whose rank m is `rank_in_base(m)` in `base`.
fn unrank_many_in<O: Order>(
    base: &O,
    ranks: &[O::Count],
    flat: &mut [usize],
    rank_in_base: impl Fn(&O::Count) -> O::Count,
) {
    const BATCH: usize = 64;
    let mut batch: [O::Count; BATCH] = core::array::from_fn(|_| Default::default());
    for (ranks, rows) in ranks.chunks(BATCH).zip(flat.chunks_mut(flat.len() / ranks.len() * BATCH))
    {
        batch.iter_mut().zip(ranks).for_each(|(slot, rank)| *slot = rank_in_base(rank));
        base.unrank_many(&batch[..ranks.len()], rows);
    }
}
