//! Memory, limits, extreme arguments, and what errors say.

mod allocations;
mod messages;

#[cfg(feature = "std")]
mod lowered;
mod stalls;
mod threads;
