//! Memory, limits, extreme arguments, and what errors say.

mod allocations;
mod extremes;
#[cfg(feature = "std")]
mod lifted;
mod messages;
mod refusals;
