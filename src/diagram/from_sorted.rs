//! Builds a diagram from items of one length, as they stream by in order.
//!
//! When an item leaves the path of the one before, the nodes that it leaves have all their
//! children. Each becomes a row, unless there is one like it already (Daciuk, Mihov, Watson and
//! Watson). So nothing is held but the diagram, its index and the nodes on one path.

use alloc::vec::Vec;

use hashbrown::HashTable;

use super::edges::{Edges, LEAF};
use crate::collections::spread;
use crate::limits::{Account, Refusal};

/// An entry of the index, which is at worst just under half full and is held twice as it grows.
const BYTES_PER_ROW: usize = 32;

pub(crate) struct FromSorted {
    edges: Edges,
    /// The hash and the node of each row.
    rows: HashTable<(u32, u32)>,
    last: Vec<usize>,
    /// The elements and children of the nodes on the path to `last`, one node after another.
    waiting: Vec<(usize, u32)>,
    /// Where each of those nodes starts.
    starts: Vec<usize>,
}

impl FromSorted {
    pub fn new() -> Self {
        let edges = Edges::new();
        let rows = HashTable::new();
        Self { edges, rows, last: Vec::new(), waiting: Vec::new(), starts: Vec::new() }
    }

    /// Adds an item that comes after all so far.
    pub fn push(&mut self, item: &[usize], account: &mut Account) -> Result<(), Refusal> {
        let shared = self.last.iter().zip(item).take_while(|(a, b)| a == b).count();
        self.close_after(shared + 1, account)?;
        self.last.resize(item.len(), 0);
        account.reserve(&mut self.waiting, item.len())?;
        for (position, &element) in item.iter().enumerate().skip(shared) {
            if position == self.starts.len() {
                self.starts.push(self.waiting.len());
            }
            self.waiting.push((element, LEAF));
            self.last[position] = element;
        }
        Ok(())
    }

    /// The root's row is like no other, so it comes last.
    pub fn finish(mut self, account: &mut Account) -> Result<Edges, Refusal> {
        self.close_after(0, account).map(|()| self.edges)
    }

    /// Closes the nodes of the path, from its end, until so many are still `open`.
    fn close_after(&mut self, open: usize, account: &mut Account) -> Result<(), Refusal> {
        while self.starts.len() > open {
            let start = self.starts.pop().expect("there are more than none");
            let node = self.node_of(start, account)?;
            self.waiting.truncate(start);
            if let Some((_, child)) = self.waiting.last_mut() {
                *child = node;
            }
        }
        Ok(())
    }

    /// The node whose children are those that wait from `start` on.
    fn node_of(&mut self, start: usize, account: &mut Account) -> Result<u32, Refusal> {
        /// 2^64 over the golden ratio. A product with it spreads every bit into the high half.
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let children = &self.waiting[start..];
        let edges = &self.edges;
        let mix = |hash: u64, &(element, child): &(usize, u32)| {
            let edge = element as u64 ^ (u64::from(child) << 24);
            (hash.rotate_left(23) ^ edge).wrapping_mul(ODD)
        };
        let hash = (children.iter().fold(ODD, mix) >> 32) as u32;
        let is_same = |&(own, node): &(u32, u32)| {
            let row = (edges.later(node as usize).start..=node as usize).rev();
            own == hash
                && row.map(|i| (edges[i].element, edges[i].child)).eq(children.iter().copied())
        };
        if let Some(&(_, node)) = self.rows.find(spread(hash), is_same) {
            return Ok(node);
        }
        let first = edges.len();
        for &(element, child) in children.iter().rev() {
            self.edges.push(first, element, child, account)?;
        }
        account.pay(BYTES_PER_ROW)?;
        self.rows.try_reserve(1, |row| spread(row.0)).map_err(|_| Refusal::Allocator)?;
        let node = self.edges.len() as u32 - 1;
        self.rows.insert_unique(spread(hash), (hash, node), |row| spread(row.0));
        Ok(node)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Among so many rows, some hashes of 32 bits are equal.
    #[test]
    fn rows_are_shared_only_if_they_are_equal() {
        const ROWS: usize = 400_000;
        let mut diagram = FromSorted::new();
        let account = &mut Account::new();
        for first in 0..2 * ROWS {
            let own = first % ROWS;
            diagram.push(&[first, own], account).unwrap();
            diagram.push(&[first, own + 1 + own * own % 999_983], account).unwrap();
        }
        assert_eq!(diagram.finish(account).unwrap().len(), 2 * ROWS + 2 * ROWS);
    }
}
