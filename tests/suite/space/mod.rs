//! What is written once for every space.

mod chain;
#[cfg(feature = "std")]
mod generic_code;
mod over;
mod own_types;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(feature = "rand")]
mod sampling;
mod shuffle;
mod times;
mod views;
