//! Counts and the number systems.

mod big_ranks;
mod counting;
