//! Counts and the number systems.

mod big_ranks;
mod binomial;
mod bitmask;
mod combinadic;
mod counting;
mod factoradic;
