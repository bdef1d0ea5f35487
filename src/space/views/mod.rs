//! Spaces made from other spaces. A view owns a clone of its space, and shares its tables.

mod chain;
mod feistel;
mod reversed;
mod shuffled;
mod slice;
mod stretch;
mod times;

pub use chain::Chain;
pub use reversed::Reversed;
pub use shuffled::Shuffled;
pub use slice::Slice;
#[cfg(feature = "rayon")]
pub(super) use slice::part;
pub use times::Times;

/// The methods of [`Order`](super::Order) that a view answers just as its `space` does.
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
