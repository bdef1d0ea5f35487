//! Spaces made from other spaces. A view owns a clone of its space, and shares its tables.

mod chain;
mod feistel;
mod mapped;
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
