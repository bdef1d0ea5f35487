//! Builds a diagram that merges nothing, by the pruned search.
//!
//! The edges of the nodes on the way wait on a stack. When the search leaves a node they become its
//! row, and if there are none the edge to the node is dropped.

use super::state_size::state_bytes;
use crate::collections::Paged;
use crate::constraint::Constraint;
use crate::diagram::{Edges, LEAF};
use crate::limits::{Account, Refusal};
use crate::tree::{DepthFirst, Stepping};

/// A node on the way from the root to the present prefix.
struct Open<S> {
    state: S,
    /// Where its edges start among those that wait.
    first_waiting: usize,
    /// Its highest element to try.
    highest: usize,
}

pub(super) fn edges<K: Constraint>(
    tree: &impl Stepping,
    constraint: &K,
    account: &mut Account,
) -> Result<Edges, Refusal> {
    let mut edges = Edges::new();
    let mut search = DepthFirst::new(tree);
    let mut waiting = Paged::<(usize, u32)>::new();
    let mut open = Paged::<Open<K::State>>::new();
    let mut entered = Some(constraint.start());
    loop {
        let mut has_child = true;
        if let Some(state) = entered.take() {
            let bounds = constraint.next_bounds(&state, open.len());
            has_child = search.enter(tree, &bounds);
            account.take(state_bytes(&state))?;
            let highest = if has_child { *bounds.end() } else { 0 };
            open.push(Open { state, first_waiting: waiting.len(), highest }, account)?;
        }
        if has_child {
            let (position, element) = search.last();
            account.step(1)?;
            let next = constraint.step(&open[position].state, position, element);
            let is_leaf = search.is_at_leaf(tree);
            if let Some(next) = next.filter(|next| !is_leaf || constraint.accepts(next)) {
                waiting.push((element, LEAF), account)?;
                if !is_leaf {
                    entered = Some(next);
                    search.descend(tree);
                    continue;
                }
            }
        }
        let goes_on = search.skip(tree, |position| open[position].highest);
        let still_open = if goes_on { search.prefix().len() } else { 0 };
        while let Some(Open { state, first_waiting: first, .. }) =
            open.pop_after(still_open, account)
        {
            account.give_back(state_bytes(&state));
            let start = edges.len();
            while let Some((element, child)) = waiting.pop_after(first, account) {
                edges.push(start, element, child, account)?;
            }
            // The edge that leads to this node waits just before its own.
            match first.checked_sub(1) {
                Some(parent) if edges.len() > start => waiting[parent].1 = edges.len() as u32 - 1,
                Some(parent) => _ = waiting.pop_after(parent, account),
                None => return Ok(edges),
            }
        }
    }
}
