//! Builds a diagram that merges nothing, by the pruned search.
//!
//! The edges of the nodes on the way wait on a stack. When the search leaves a node they become its
//! row, and if there are none the edge to the node is dropped.

use super::meter::{Meter, Stop, heap_bytes};
use crate::collections::Paged;
use crate::constraint::Constraint;
use crate::diagram::{Edges, LEAF};
use crate::tree::{DepthFirst, Tree};

pub(super) fn edges<K: Constraint>(
    tree: &impl Tree,
    constraint: &K,
    meter: &mut Meter,
) -> Result<Edges, Stop> {
    let (mut edges, mut search) = (Edges::new(), DepthFirst::new(tree));
    let mut waiting = Paged::<(usize, u32)>::new();
    // For each node on the way, its state and its first waiting edge.
    let (mut open, mut state) = (Paged::new(), Some(constraint.start()));
    loop {
        if let Some(state) = state.take() {
            meter.budget.take(heap_bytes(&state))?;
            open.push((state, waiting.len()), &mut meter.budget)?;
        }
        let (position, element) = search.last();
        meter.step()?;
        // A search cannot tell how much is still to come, so its forecast is as much again.
        let (before, forecast) = (&open[position].0, 2 * meter.steps);
        meter.work(1, heap_bytes(before), || forecast)?;
        match constraint.step(before, position, element) {
            Some(next) if !search.is_at_leaf(tree) => {
                waiting.push((element, LEAF), &mut meter.budget)?;
                state = Some(next);
                search.descend(tree);
                continue;
            }
            Some(last) if constraint.accepts(&last) => {
                waiting.push((element, LEAF), &mut meter.budget)?;
            }
            _ => {}
        }
        let still_open = if search.skip(tree) { search.prefix().len() } else { 0 };
        while let Some((state, first)) = open.pop_after(still_open, &mut meter.budget) {
            meter.budget.give_back(heap_bytes(&state));
            let start = edges.len();
            while let Some((element, child)) = waiting.pop_after(first, &mut meter.budget) {
                edges.push(start, element, child, &mut meter.budget)?;
            }
            match first.checked_sub(1) {
                Some(parent) if edges.len() > start => waiting[parent].1 = edges.len() as u32 - 1,
                Some(parent) => _ = waiting.pop_after(parent, &mut meter.budget),
                None => return Ok(edges),
            }
        }
    }
}
