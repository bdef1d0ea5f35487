//! Constraints and scores.

mod build;
mod conflicts;
mod known_answers;
mod scores;

mod weights;
