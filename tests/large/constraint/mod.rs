//! Constraints and scores.

mod build;
mod conflicts;
mod known_answers;
mod plain;
mod scores;

mod weights;
