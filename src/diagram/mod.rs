//! A decision diagram: a prefix tree in which equal subtrees are stored once.
//!
//! It is a [`Tree`] like any family's, and gets its steps and loops in the same way.

mod edges;
mod from_sorted;
mod ranking;

use alloc::{string::ToString, sync::Arc, vec::Vec};
use core::fmt::{self, Display};
use core::ops::{ControlFlow, RangeInclusive};
use core::panic::RefUnwindSafe;

use crate::collections::store;
use crate::error::Flaw;
use crate::num::Slot;
use crate::tree::{Bounds, Lister, Listing, Merging, Stepper, Stepping, Tree, Visitor};

pub(crate) use edges::{Edge, Edges, LEAF};
pub(crate) use from_sorted::FromSorted;

/// Checks a prefix against the family alone.
type Check = dyn Fn(&[usize]) -> Result<bool, Flaw> + Send + Sync + RefUnwindSafe;

#[derive(Clone)]
pub(crate) struct Diagram {
    pub edges: Arc<Edges>,
    /// The last edge.
    root: usize,
    /// The first edges are in rows of leaves alone, whose counts need no table.
    in_leaf_rows: usize,
    // What is kept of the family's own tree.
    bounds: Bounds,
    radices: Option<Arc<[usize]>>,
    pub expected: Arc<str>,
    check: Arc<Check>,
    /// Whether its items are the first of their orbits, and not those that meet a constraint.
    is_of_orbits: bool,
}

impl Diagram {
    /// Some of the items of `base`. The root is the last of the `edges`, if there is one.
    pub fn new(base: impl Merging, edges: Edges) -> Self {
        Self {
            root: edges.len().saturating_sub(1),
            in_leaf_rows: edges.in_leaf_rows(),
            edges: Arc::new(edges),
            bounds: base.bounds(),
            radices: base.radices(),
            expected: base.to_string().into(),
            check: Arc::new(move |prefix| base.check_prefix(prefix)),
            is_of_orbits: false,
        }
    }

    /// Other items of the same family: the first of each orbit.
    #[inline]
    pub fn of_representatives(&self, edges: Edges) -> Self {
        let root = edges.len().saturating_sub(1);
        let in_leaf_rows = edges.in_leaf_rows();
        Self { root, in_leaf_rows, edges: Arc::new(edges), is_of_orbits: true, ..self.clone() }
    }

    /// [`Tree::check_prefix`] of the family that it has some items of.
    #[inline]
    pub fn check_in_family(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        (self.check)(prefix)
    }

    /// Checks `prefix` with one search for each element, and shows `pass` each edge that it takes,
    /// after its index. Returns whether it is a whole item.
    #[inline(always)]
    fn follow(
        &self,
        prefix: &[impl Slot],
        mut pass: impl FnMut(usize, &Edge),
    ) -> Result<bool, Flaw> {
        let mut node = if self.edges.len() == 0 { LEAF } else { self.root as u32 };
        for (position, element) in prefix.iter().enumerate() {
            if node == LEAF {
                return Err(Flaw::Length);
            }
            let (index, edge) = self.edges.floor(node as usize, element.index());
            if edge.element != element.index() {
                return Err(Flaw::At(position));
            }
            pass(index, edge);
            node = edge.child;
        }
        Ok(node == LEAF)
    }
}

impl Tree for Diagram {
    /// The edge of the lowest child.
    type Node = usize;

    #[inline]
    fn bounds(&self) -> Bounds {
        self.bounds
    }

    #[inline]
    fn root(&self) -> usize {
        self.root
    }

    #[inline]
    fn children(&self, &node: &usize, _: usize) -> RangeInclusive<usize> {
        self.edges[node].element..=usize::MAX
    }

    #[inline]
    fn descend(&self, node: &mut usize, _: usize, child: usize) {
        *node = self.edges.floor(*node, child).1.child as usize;
    }

    #[inline]
    fn child_from(&self, &node: &usize, _: usize, element: usize) -> Option<usize> {
        Some(self.edges[self.edges.ceiling(node, element)?].element)
    }

    #[inline]
    fn child_up_to(&self, &node: &usize, _: usize, element: usize) -> Option<usize> {
        Some(self.edges.floor(node, element).1.element)
    }

    #[inline]
    fn ends(&self, &node: &usize, remaining: usize, child: usize) -> bool {
        if self.bounds.fixed_len().is_some() {
            return remaining == 1;
        }
        self.edges.floor(node, child).1.child == LEAF
    }

    /// A flaw that the family does not find is the constraint's.
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        self.follow(prefix, |_, _| {}).map_err(|flaw| match (self.check_in_family(prefix), flaw) {
            (Err(own), _) => own,
            (Ok(_), Flaw::At(position)) if !self.is_of_orbits => Flaw::Refused(position),
            (Ok(_), other) => other,
        })
    }
}

impl Stepping for Diagram {
    /// An edge is also the node of itself and its later siblings, which is all that steps forwards
    /// need. So the path keeps the edges that it took, and finds them again with no search.
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        let path = &mut stepper.path;
        if !FORWARDS {
            return path.step::<false>(self, item);
        }
        let mut changed = item.len() - 1;
        path.node = loop {
            let (index, edge) = self.edges.floor(path.node, item[changed]);
            if let Some(next) = edge.next_sibling(index) {
                break next;
            }
            changed -= 1;
            path.ascend(self, item, changed);
        };
        for depth in changed.. {
            let Edge { element, child, .. } = self.edges[path.node];
            store(item, depth, element);
            if child == LEAF {
                item.truncate(depth + 1);
                break;
            }
            path.descend(self, depth, self.bounds.longest - depth, element);
        }
        changed
    }
}

impl Listing for Diagram {
    /// Edges are followed by their indices, with no search, so every level is low enough.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        &node: &usize,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let edges = &*self.edges;
        let mut depth = lister.depth(remaining);
        let mut edge = self.edges.floor(node, from).0;
        let mut later = edges.later(edge);
        let mut waiting = Vec::new();
        loop {
            let Edge { element, child, .. } = edges[edge];
            if child != LEAF {
                lister.put(depth, element);
                depth += 1;
                edge = child as usize;
                waiting.push(core::mem::replace(&mut later, edges.later(edge)));
                continue;
            }
            if let stop @ ControlFlow::Break(_) = lister.end(None, depth, element) {
                return Some(stop);
            }
            while later.is_empty() {
                let Some(above) = waiting.pop() else {
                    return Some(ControlFlow::Continue(()));
                };
                later = above;
                depth -= 1;
            }
            later.end -= 1;
            edge = later.end;
        }
    }
}

impl Merging for Diagram {
    #[inline]
    fn radices(&self) -> Option<Arc<[usize]>> {
        self.radices.clone()
    }
}

impl Display for Diagram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_of_orbits {
            write!(f, "{} that come first in their orbit, as from canonicalize", self.expected)
        } else {
            write!(f, "{} that meet the constraint", self.expected)
        }
    }
}
