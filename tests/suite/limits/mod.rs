//! Memory, limits, extreme arguments, and what errors say.

mod allocations;
mod messages;

#[cfg(feature = "std")]
mod lowered;
#[cfg(all(feature = "rand", feature = "std"))]
mod stalls;
#[cfg(feature = "rayon")]
mod threads;
