//! How a diagram is stored: one array of edges, written from the bottom up.
//!
//! A node's children are a *row*: consecutive edges, with the highest element first. A node is the
//! index of the edge of its lowest child, and has that edge and all before it in the row. So nodes
//! that differ only in their lowest child share a row. These are the 2-combinations of 4:
//!
//! ```text
//! index      0     1     2     3     4     5
//! element    3     2     1     2     1     0
//! child     leaf  leaf  leaf   0     1     2        the root is node 5
//! link       0     0     0     3     3     3
//! ```
//!
//! A *head* is an edge outside any row, for a node whose lowest child leads somewhere of its own.
//! Its later siblings are those of another node.
//!
//! Every edge comes after its child and its later siblings, so one pass forwards can sum up any
//! property of subtrees. Every edge leads to an item, and is reached from the root.

use alloc::vec::Vec;
use core::ops::{Index, Range};

use crate::collections::Paged;
use crate::limits::{Account, Refusal};
use crate::num::least;

/// The child of an edge that ends an item. The limit on steps keeps every index far below it.
pub(crate) const LEAF: u32 = u32::MAX;

/// Marks the link of a head.
const HEAD: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub element: usize,
    /// The node below, or [`LEAF`].
    pub child: u32,
    /// The start of its row, or in a head the node of its later siblings.
    link: u32,
}

impl Edge {
    /// The last of its [`later`](Edges::later) siblings, given its own `index`.
    #[inline]
    pub fn next_sibling(&self, index: usize) -> Option<usize> {
        match self.link {
            start @ ..HEAD => (index > start as usize).then(|| index - 1),
            link => Some((link - HEAD) as usize),
        }
    }
}

pub(crate) struct Edges(Paged<Edge>);

impl Edges {
    #[inline]
    pub const fn new() -> Self {
        Self(Paged::new())
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn bytes(&self) -> usize {
        self.0.bytes()
    }

    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Edge> {
        self.0.iter()
    }

    /// Adds an edge to the last row, which is from `start` on and has only higher elements.
    #[inline]
    pub fn push(
        &mut self,
        start: usize,
        element: usize,
        child: u32,
        account: &mut Account,
    ) -> Result<(), Refusal> {
        debug_assert!(start == self.len() || self[self.len() - 1].element > element);
        self.0.push(Edge { element, child, link: start as u32 }, account)
    }

    /// Adds a head, whose later siblings are the children of `tail`, a node within a row.
    #[inline]
    pub fn push_head(
        &mut self,
        tail: u32,
        element: usize,
        child: u32,
        account: &mut Account,
    ) -> Result<(), Refusal> {
        self.0.push(Edge { element, child, link: HEAD | tail }, account)
    }

    /// The later siblings of an edge. The next is the last of them.
    #[inline]
    pub fn later(&self, edge: usize) -> Range<usize> {
        match self[edge].link {
            start @ ..HEAD => start as usize..edge,
            link => {
                let tail = (link - HEAD) as usize;
                self[tail].link as usize..tail + 1
            }
        }
    }

    /// The highest edge of `node` whose element is at most `element`, or else its lowest, with its
    /// index.
    #[inline(always)]
    pub fn floor(&self, node: usize, element: usize) -> (usize, &Edge) {
        let lowest = &self[node];
        let Some(distance @ 1..) = element.checked_sub(lowest.element) else {
            return (node, lowest);
        };
        // Elements differ by 1 or more, and often by just that, so the search starts from there.
        let later = self.later(node);
        let nearest = later.end - distance.min(later.len());
        if nearest < later.end && self[nearest].element <= element {
            return (nearest, &self[nearest]);
        }
        let index = least(nearest + 1, later.end, |i| self[i].element <= element);
        if index < later.end { (index, &self[index]) } else { (node, lowest) }
    }

    /// The lowest edge of `node` whose element is at least `element`.
    #[inline]
    pub fn ceiling(&self, node: usize, element: usize) -> Option<usize> {
        let (index, edge) = self.floor(node, element);
        if edge.element >= element { Some(index) } else { edge.next_sibling(index) }
    }

    /// The position of each edge, by a pass from the root.
    pub fn positions(&self, account: &mut Account) -> Result<Vec<u32>, Refusal> {
        let mut positions = account.vec(self.len())?;
        positions.resize(self.len(), 0);
        for (i, edge) in (0..self.len()).rev().zip(self.iter().rev()) {
            if let Some(next) = edge.next_sibling(i) {
                positions[next] = positions[i];
            }
            if edge.child != LEAF {
                positions[edge.child as usize] = positions[i] + 1;
            }
        }
        Ok(positions)
    }

    /// How many edges, from the first, are in rows that have only leaves.
    #[inline]
    pub fn in_leaf_rows(&self) -> usize {
        let first_inner = self.iter().position(|edge| edge.child != LEAF || edge.link >= HEAD);
        first_inner.map_or(self.len(), |edge| edge.min(self[edge].link as usize))
    }
}

impl Index<usize> for Edges {
    type Output = Edge;

    #[inline]
    fn index(&self, edge: usize) -> &Edge {
        &self.0[edge]
    }
}
