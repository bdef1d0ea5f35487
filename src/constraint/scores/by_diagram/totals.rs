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

use super::distribution::{Distribution, Pass};
use super::failure::Failure;
use crate::diagram::{Edge, Edges, LEAF};
use crate::limits::Account;
use crate::num::{Count, cast, limb_bytes};

/// Finding a node's distribution takes about as long as this many additions.
const ADDITIONS_PER_EDGE: usize = 128;

/// When a node is taken: the least first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    element: usize,
    tie_break: usize,
    node: usize,
}

/// There must be an edge. `W` holds the `count`, and so every number on the way. With the least
/// `rise` of the elements, nodes are taken by their element.
pub(crate) fn totals<W: Count, C: Count>(
    edges: &Edges,
    rise: Option<usize>,
    count: &W,
    score: &mut dyn FnMut(usize, usize) -> i64,
    account: Account,
) -> Result<Vec<(i64, C)>, Failure> {
    // Nodes are taken in the order of their keys. A node nearer the root has a higher index.
    let key = |node: usize| match rise {
        None => Turn { element: 0, tie_break: usize::MAX - node, node },
        Some(0) => Turn { element: edges[node].element, tie_break: usize::MAX - node, node },
        // No child has this element. A deeper row moves on first, and so is there to be added to.
        Some(_) => Turn { element: edges[node].element, tie_break: node, node },
    };
    // For each node that is waiting its turn: its position, and the totals of its prefixes.
    let mut reached = BTreeMap::from([(key(edges.len() - 1), (0, Distribution::<W>::unit()))]);
    let mut items = Distribution::new();
    let mut pass = Pass::new(count, account);
    while let Some((Turn { node, .. }, (position, mut prefixes))) = reached.pop_first() {
        pass.work(ADDITIONS_PER_EDGE)?;
        prefixes.settle(&mut pass)?;
        let Edge { element, child, .. } = edges[node];
        let below = match child {
            LEAF => &mut items,
            child => {
                let unreached = (position + 1, Distribution::new());
                let (_, below) = reached.entry(key(child as usize)).or_insert(unreached);
                below
            }
        };
        below.add(&prefixes, score(position, element).into(), &mut pass)?;

        let Some(next) = edges[node].next_sibling(node) else {
            prefixes.free(&mut pass);
            continue;
        };
        let (_, others) = reached.entry(key(next)).or_insert((position, Distribution::new()));
        // The larger distribution is moved there whole, and only the smaller is copied.
        let mut smaller = prefixes;
        if smaller.len() > others.len() {
            core::mem::swap(&mut smaller, others);
        }
        if smaller.len() > 0 {
            smaller.settle(&mut pass)?;
            others.add(&smaller, 0, &mut pass)?;
        }
        smaller.free(&mut pass);
    }
    items.settle(&mut pass)?;
    let mut totals = pass.account.vec(items.iter().count())?;
    for (total, count) in items.iter() {
        pass.account.take(limb_bytes(count))?;
        totals.push((total.try_into().map_err(|_| Failure::Overflow)?, cast(count.clone())));
    }
    Ok(totals)
}
