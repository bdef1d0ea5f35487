//! Memory, limits, extreme arguments, and what errors say.

mod allocations;
mod messages;
