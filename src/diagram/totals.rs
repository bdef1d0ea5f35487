//! The distribution of the totals of a diagram's items.
//!
//! Each node that prefixes have reached holds the distribution of their totals. Its first edge
//! passes a shifted copy down, and the node hands the rest on to its next sibling. A distribution
//! thus moves along a row, gathering those that enter on the way, and is freed at its end.
//!
//! Nodes are taken from the root down, so at most two layers are held at a time. Where elements
//! rise and are many, they are taken by their element instead. All that enters a row then does so
//! just where its distribution stands, so there is only one for each row: the usual table of sums.

use alloc::{collections::BTreeMap, vec::Vec};

use super::distribution::{Account, Distribution};
use super::edges::{Edge, Edges, LEAF};
use super::refusal::Refusal;
use crate::collections::Budget;
use crate::num::{Count, cast, limb_bytes};

/// Finding a node's distribution takes about as long as this many additions.
const ADDITIONS_PER_EDGE: usize = 128;

/// There must be an edge. `W` holds the `count`, and so every number on the way. With the least
/// `rise` of the elements, nodes are taken by their element.
pub(crate) fn totals<W: Count, C: Count>(
    edges: &Edges,
    rise: Option<usize>,
    count: &W,
    score: &mut dyn FnMut(usize, usize) -> i64,
    budget: Budget,
) -> Result<Vec<(i64, C)>, Refusal> {
    // The last part of a key is the node. Nearer the root it is higher.
    let key = |node: usize| match rise {
        None => (0, !node, node),
        Some(0) => (edges[node].element, !node, node),
        // No child has this element. A deeper row moves on first, and so is there to be added to.
        Some(_) => (edges[node].element, node, node),
    };
    let mut reached = BTreeMap::from([(key(edges.len() - 1), (0, Distribution::<W>::unit()))]);
    let mut items = Distribution::new();
    let mut account = Account::new(count, budget);
    while let Some(((.., node), (position, mut prefixes))) = reached.pop_first() {
        account.work(ADDITIONS_PER_EDGE)?;
        prefixes.settle(&mut account)?;
        let Edge { element, child, .. } = edges[node];
        let below = match child {
            LEAF => &mut items,
            child => {
                &mut reached
                    .entry(key(child as usize))
                    .or_insert((position + 1, Distribution::new()))
                    .1
            }
        };
        below.add(&prefixes, score(position, element).into(), &mut account)?;

        let Some(next) = edges[node].next_sibling(node) else {
            prefixes.free(&mut account);
            continue;
        };
        let (_, others) = reached.entry(key(next)).or_insert((position, Distribution::new()));
        let mut smaller = prefixes;
        if smaller.len() > others.len() {
            core::mem::swap(&mut smaller, others);
        }
        if smaller.len() > 0 {
            smaller.settle(&mut account)?;
            others.add(&smaller, 0, &mut account)?;
        }
        smaller.free(&mut account);
    }
    items.settle(&mut account)?;
    let mut totals = account.budget.vec(items.iter().count())?;
    for (total, count) in items.iter() {
        account.budget.take(limb_bytes(count))?;
        totals.push((total.try_into().map_err(|_| Refusal::Overflow)?, cast(count.clone())));
    }
    Ok(totals)
}
