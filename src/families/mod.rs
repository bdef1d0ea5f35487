//! One file for each family: its order, its step, its rank and unrank.

mod combinations;
mod rising;
mod selections;

pub use combinations::Combinations;
pub(crate) use rising::Rising;
