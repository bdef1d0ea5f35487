//! Builds the decision diagram of the items that meet a constraint.

mod depth_first;
mod entrances;
mod layers;
mod state_size;
mod states;

use alloc::vec::Vec;

use num_traits::{One, Zero};

use super::Constraint;
use crate::diagram::{Edges, LEAF};
use crate::limits::{Account, Refusal};
use crate::space::{HasTree, Order, PrefixTree};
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

fn branching<T: Stepping + Merging>(
    tree: &T,
    constraint: &impl Constraint,
) -> Result<Edges, Refusal> {
    if T::NEVER_MERGES {
        depth_first::edges(tree, constraint, &mut Account::with_spare_pages())
    } else if let Some(compact) = tree.compact() {
        layers::edges(&compact, constraint, &mut Account::with_spare_pages())
    } else {
        layers::edges(tree, constraint, &mut Account::with_spare_pages())
    }
}

/// For a family's only item. It copies none of the family's nodes, which may be as long as that.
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
