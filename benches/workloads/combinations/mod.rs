//! Combinations in words and in a few words.

pub mod baselines;
mod constant_k;
mod every_size;
mod listing;
mod ranking;
mod scans;

pub fn races() -> Vec<crate::harness::Race> {
    let groups = [every_size::races(), listing::races(), ranking::races(), scans::races()];
    groups.into_iter().flatten().collect()
}
