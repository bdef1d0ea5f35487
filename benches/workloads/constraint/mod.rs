//! Rules and scores.

mod scores;
mod search;
mod tables;
mod trials;
mod weights;

pub fn races() -> Vec<crate::harness::Race> {
    let groups =
        [scores::races(), search::races(), tables::races(), weights::races(), trials::races()];
    groups.into_iter().flatten().collect()
}
