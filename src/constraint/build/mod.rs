//! Builds the decision diagram of the items that meet a constraint.

mod depth_first;
mod entrances;
mod layers;
mod state_size;
mod states;

use alloc::vec::Vec;

use num_traits::{One, ToPrimitive, Zero};

use super::Constraint;
use crate::diagram::{Edges, LEAF};
use crate::limits::{Account, Refusal};
use crate::space::{HasTree, Order, PrefixTree, TreeOf};
use crate::tree::{Merging, Stepping};
pub(crate) use states::States;

/// `None` if no item meets the constraint. The empty item has no edges.
pub(super) fn edges(
    space: &impl PrefixTree,
    constraint: &impl Constraint,
) -> Result<Option<Edges>, Refusal> {
    let order = space.order();
    let mut item = Vec::new();
    if order.count().is_zero() {
        Ok(None)
    } else if order.count().is_one() {
        order.unrank(&Zero::zero(), &mut item);
        path(&item, constraint)
    } else {
        branching(&order.tree(), constraint)
            .map(|edges| Some(edges).filter(|edges| edges.len() > 0))
    }
}

/// Refuses the diagram of all of a space's items if its size alone shows that it cannot be built.
pub(super) fn foresee_without_rule<S: PrefixTree>(space: &S) -> Result<(), Refusal> {
    /// The least that an entry takes while the diagram is built.
    const BYTES_PER_ENTRY: f64 = 12.0;
    /// What rounding may have added to an estimate.
    const MARGIN: f64 = 1.0 - 1e-6;
    let count = space.count().to_f64().unwrap_or(f64::INFINITY);
    if count <= 1.0 {
        return Ok(());
    }
    let mut account = Account::new();
    if TreeOf::<S>::NEVER_MERGES {
        // Each item takes a step, though their ends may share entries.
        return account.step((count * MARGIN) as u64);
    }
    let entries = space.order().tree().least_entries() * MARGIN;
    account.step(entries as u64)?;
    account.foresee(0.0, entries * BYTES_PER_ENTRY)
}

fn branching<T: Stepping + Merging>(
    tree: &T,
    constraint: &impl Constraint,
) -> Result<Edges, Refusal> {
    if T::NEVER_MERGES {
        depth_first::edges(tree, constraint, &mut Account::new())
    } else if let Some(compact) = tree.compact() {
        layers::edges(&compact, constraint, &mut Account::new())
    } else {
        layers::edges(tree, constraint, &mut Account::new())
    }
}

/// For a family's only item. It copies none of the family's nodes, which may be as long as that.
/// By layers, the one way to put 20,000 things in blocks of 1 takes 200 times as long.
fn path(item: &[usize], constraint: &impl Constraint) -> Result<Option<Edges>, Refusal> {
    let mut state = constraint.start();
    let mut account = Account::new();
    for (position, &element) in item.iter().enumerate() {
        account.step(1)?;
        let Some(next) = constraint.step(&state, position, element) else {
            return Ok(None);
        };
        state = next;
    }
    if !constraint.accepts(&state) {
        return Ok(None);
    }
    let mut edges = Edges::new();
    let mut child = LEAF;
    account.pay(size_of_val(item))?;
    for (row, &element) in item.iter().rev().enumerate() {
        edges.push(row, element, child, &mut account)?;
        child = row as u32;
    }
    Ok(Some(edges))
}
