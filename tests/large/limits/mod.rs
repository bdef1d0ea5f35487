//! Memory, limits, extreme arguments, and what errors say.

mod allocations;
mod extremes;
mod messages;
mod refusals;

mod lifted;
