//! What is written once for every space.

mod own_types;
#[cfg(feature = "rand")]
mod sampling;
mod shuffle;
