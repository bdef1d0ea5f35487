//! Combinations in words and in a few words.

pub mod baselines;
mod constant_k;
mod every_size;
mod listing;
mod neighbours;
mod past_half;
mod ranking;
mod scans;

pub fn races() -> Vec<crate::harness::Race> {
    let groups = [
        every_size::races(),
        listing::races(),
        neighbours::races(),
        past_half::races(),
        ranking::races(),
        scans::races(),
    ];
    groups.into_iter().flatten().collect()
}
