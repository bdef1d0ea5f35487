//! One file for each family: its order, its step, its rank and unrank.

mod combinations;
mod compositions;
mod permutations;
mod revolving_door;

// What several families share.
mod parts;
pub(crate) mod rearranging;
mod rising;
mod selections;
mod sums;

pub use combinations::Combinations;
pub use compositions::Compositions;
pub use permutations::Permutations;
pub use revolving_door::RevolvingDoor;
pub(crate) use rising::Rising;
