//! Builds the decision diagram of the items that meet a constraint.

mod depth_first;
mod entrances;
mod layers;
mod meter;
mod states;

use super::Constraint;
use crate::diagram::{Edges, Stop};
use crate::tree::Merging;
use meter::Meter;

/// The tree must have an item that is not empty. With only one, there is nothing to merge.
pub(super) fn edges<T: Merging>(
    tree: &T,
    has_one_item: bool,
    constraint: &impl Constraint,
) -> Result<Edges, Stop> {
    if T::NEVER_MERGES || has_one_item {
        depth_first::edges(tree, constraint, &mut Meter::default())
    } else if let Some(compact) = tree.compact() {
        layers::edges(&compact, constraint, &mut Meter::default())
    } else {
        layers::edges(tree, constraint, &mut Meter::default())
    }
}
