//! Rules and scores.

mod scores;
mod search;
mod tables;

pub fn races() -> Vec<crate::harness::Race> {
    let groups = [scores::races(), search::races(), tables::races()];
    groups.into_iter().flatten().collect()
}
