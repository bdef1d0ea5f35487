//! Scores and weights as passes over a decision diagram.

mod best_first;
mod distribution;
mod failure;
mod totals;
mod values;
mod weights;

pub(super) use best_first::BestPaths;
pub(super) use failure::Failure;
pub(super) use totals::totals;
pub(super) use values::Values;
pub(super) use weights::EdgeWeights;
