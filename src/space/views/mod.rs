//! Spaces made from other spaces. A view owns a clone of its space, and shares its tables.

mod chain;
mod feistel;
mod mapped;
mod ranged;
mod reversed;
mod shuffled;
mod stretch;
mod times;

pub use chain::Chain;
pub use ranged::Ranged;
#[cfg(feature = "rayon")]
pub(super) use ranged::part;
pub use reversed::Reversed;
pub use shuffled::Shuffled;
pub use times::Times;
