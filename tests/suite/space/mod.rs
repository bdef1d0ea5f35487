//! What is written once for every space.

mod chain;
mod element;
#[cfg(feature = "std")]
mod generic_code;
mod iterators;
mod over;
mod own_types;
#[cfg(feature = "rayon")]
mod parallel;
mod rank_map;
#[cfg(feature = "rand")]
mod sampling;
mod shuffle;
mod times;
mod views;
