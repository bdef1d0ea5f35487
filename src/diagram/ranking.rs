//! Counts and ranks a diagram.
//!
//! Each edge has the number of leaves under it and its later siblings, which is that of the node
//! that it starts. The items after one are, for each of its elements, those of the next sibling.

use alloc::{borrow::Cow, sync::Arc, vec::Vec};

use super::{Diagram, Edge, LEAF};
use crate::collections::store;
use crate::limits::{Account, Refusal};
use crate::num::{Count, Slot, dual, from_usize, least_nearby, limb_bytes};
use crate::tree::{LeafCounts, Misfit, Ranking};

impl Diagram {
    /// Counts are stored from the last edge, so that an unrank reads its siblings' forwards, as the
    /// processor fetches them. Those of the first rows are past the end.
    #[inline]
    fn cell(&self, edge: usize) -> usize {
        self.root - edge
    }

    #[inline]
    fn leaves_under<'a, W: Count>(&self, table: &'a [W], node: usize) -> Cow<'a, W> {
        match table.get(self.cell(node)) {
            Some(leaves) => Cow::Borrowed(leaves),
            None => Cow::Owned(from_usize(self.edges.later(node).len() + 1)),
        }
    }

    /// Every edge leads to an item and is reached from the root, so no number passes the count.
    fn count_leaves<W: Count>(&self) -> Result<Option<Vec<W>>, Refusal> {
        let mut account = Account::new();
        account.pay(self.edges.bytes())?;
        let len = self.edges.len() - self.in_leaf_rows;
        let mut table: Vec<W> = account.vec(len)?;
        table.resize(len, W::zero());
        let edges = &*self.edges;
        for i in self.in_leaf_rows..edges.len() {
            let edge = &edges[i];
            let own = match edge.child {
                LEAF => Cow::Owned(W::one()),
                child => self.leaves_under(&table, child as usize),
            };
            let leaves = match edge.next_sibling(i) {
                Some(next) if W::MOST_BITS > 128 => {
                    // The longer is copied, so that only a carry can make it grow.
                    let later = self.leaves_under(&table, next);
                    let (longer, shorter) = if own > later { (own, later) } else { (later, own) };
                    let mut sum = longer.into_owned();
                    crate::num::add_to_kept(&mut sum, &shorter);
                    Some(sum)
                }
                Some(next) => own.checked_add(&self.leaves_under(&table, next)),
                None => Some(own.into_owned()),
            };
            let Some(leaves) = leaves else { return Ok(None) };
            account.take(limb_bytes(&leaves))?;
            table[self.cell(i)] = leaves;
        }
        Ok(Some(table))
    }
}

impl LeafCounts for Diagram {
    /// By edge, from the first that is not in a row of leaves.
    type Table<W: Count> = Arc<Vec<W>>;

    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit> {
        let table = Arc::new(
            self.count_leaves()
                .map_err(|refusal| refusal.error("counting these items", crate::error::SMALLER))?
                .ok_or(Misfit::OVERFLOW)?,
        );
        // With no edges, the only item is the empty one.
        let count =
            if self.edges.len() == 0 { W::one() } else { self.leaves(&table, &self.root, 0) };
        Ok((count, table))
    }

    fn leaves<W: Count>(&self, table: &Self::Table<W>, &node: &usize, _: usize) -> W {
        self.leaves_under(table, node).into_owned()
    }
}

impl Ranking for Diagram {
    #[inline]
    fn rank<W: Count>(&self, table: &Self::Table<W>, count: &W, item: &[impl Slot]) -> Option<W> {
        let mut after = W::zero();
        let whole = self.follow(item, |index, edge| {
            if let Some(next) = edge.next_sibling(index) {
                after += &*self.leaves_under(table, next);
            }
        });
        (whole == Ok(true)).then(|| dual(count, &after))
    }

    #[inline]
    fn unrank<W: Count>(&self, table: &Self::Table<W>, count: &W, rank: &W, item: &mut Vec<usize>) {
        let edges = &*self.edges;
        let mut after = dual(count, rank);
        let mut node = self.root;
        for position in 0.. {
            let later = edges.later(node);
            let edge = if node < self.in_leaf_rows {
                later.start + after.low_bits() as usize
            } else {
                // Siblings are passed until those beyond have too few leaves to hold the item.
                let beyond = &table[self.root + 1 - later.end..self.root + 1 - later.start];
                let passed = least_nearby(0, beyond.len(), |passed| beyond[passed] <= after);
                if let Some(leaves) = beyond.get(passed) {
                    after -= leaves;
                }
                if passed == 0 { node } else { later.end - passed }
            };
            let Edge { element, child, .. } = edges[edge];
            store(item, position, element);
            if child == LEAF {
                return item.truncate(position + 1);
            }
            node = child as usize;
        }
    }
}
