//! Counts and the number systems.

mod big_ranks;
mod binomial;
mod bitmask;
mod chances;
mod classic_method;
mod combinadic;
mod counting;
mod factoradic;
mod submasks;
