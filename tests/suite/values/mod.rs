//! `Combination` and `Permutation`.

mod combination;
mod permutation;
#[cfg(feature = "serde")]
mod serde;
mod text;
