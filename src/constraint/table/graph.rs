//! The merged tree, in which a node is the index of its first edge.

use alloc::{boxed::Box, format, string::String, sync::Arc, vec::Vec};
use core::fmt::{self, Debug};
use core::ops::{ControlFlow, Range, RangeInclusive};
use core::panic::RefUnwindSafe;

use crate::error::Flaw;
use crate::space::Visitor;
use crate::space::tree::{Listing, Tree, follow};

/// No edge, or no row. The limit on steps keeps every index far below it.
pub(super) const NONE: u32 = u32::MAX;
/// The child of an edge that ends an item.
pub(super) const LEAF: u32 = u32::MAX - 1;

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub element: usize,
    /// The first edge of the node below, or [`LEAF`].
    pub child: u32,
    /// In a row, the end of the row. Otherwise the next sibling, which is in one, or [`NONE`].
    pub link: u32,
}

/// The edges for one position.
pub(super) struct Layer {
    pub edges: Box<[Edge]>,
    /// This many, from the first, are in rows.
    pub in_rows: usize,
}

impl Layer {
    /// The later siblings of an edge.
    #[inline]
    pub fn after(&self, edge: usize) -> Range<usize> {
        let link = self.edges[edge].link as usize;
        if edge < self.in_rows {
            return edge + 1..link;
        }
        self.edges.get(link).map_or(0..0, |next| link..next.link as usize)
    }

    /// The edge of `node` that has `element`.
    #[inline]
    pub fn find(&self, node: usize, element: usize) -> Option<usize> {
        let distance = element.checked_sub(self.edges[node].element)?;
        if distance == 0 {
            return Some(node);
        }
        // Elements rise by 1 or more, and often by just that.
        let later = self.after(node);
        let near = &self.edges[later.start..later.start + later.len().min(distance)];
        if near.last()?.element == element {
            return Some(later.start + near.len() - 1);
        }
        Some(later.start + near.binary_search_by_key(&element, |edge| edge.element).ok()?)
    }
}

/// Checks a prefix against the family alone.
type Check = dyn Fn(&[usize]) -> Result<bool, Flaw> + Send + Sync + RefUnwindSafe;

#[derive(Clone)]
pub(crate) struct Graph {
    pub(super) layers: Arc<[Layer]>,
    // What is kept of the family's own tree.
    lengths: RangeInclusive<usize>,
    universe: usize,
    least_rise: Option<usize>,
    expected: Arc<str>,
    check: Arc<Check>,
}

impl Graph {
    pub(super) fn new(base: impl Tree, layers: Arc<[Layer]>) -> Self {
        Self {
            layers,
            lengths: base.lengths(),
            universe: base.universe(),
            least_rise: base.least_rise(),
            expected: base.expected().into(),
            check: Arc::new(move |prefix| base.check_prefix(prefix)),
        }
    }

    #[inline]
    fn layer(&self, left: usize) -> &Layer {
        &self.layers[self.lengths.end() - left]
    }

    /// The layer of a node, and the edge of its `child`.
    #[inline]
    fn edge(&self, node: usize, left: usize, child: usize) -> (&Layer, usize) {
        let layer = self.layer(left);
        (layer, layer.find(node, child).expect("it is a child"))
    }
}

impl Tree for Graph {
    type Node = usize;
    type Undo = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.lengths.clone()
    }

    fn universe(&self) -> usize {
        self.universe
    }

    fn expected(&self) -> String {
        format!("{} that meet the constraint", self.expected)
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn enter(&self, node: &mut usize, left: usize, child: usize) -> usize {
        let (layer, edge) = self.edge(*node, left, child);
        core::mem::replace(node, layer.edges[edge].child as usize)
    }

    #[inline]
    fn leave(&self, node: &mut usize, _: &[usize], _: usize, parent: usize) {
        *node = parent;
    }

    #[inline]
    fn first_child(&self, &node: &usize, left: usize) -> usize {
        self.layer(left).edges[node].element
    }

    #[inline]
    fn last_child(&self, &node: &usize, left: usize) -> usize {
        let layer = self.layer(left);
        layer.edges[layer.after(node).next_back().unwrap_or(node)].element
    }

    #[inline]
    fn ends(&self, &node: &usize, left: usize, child: usize) -> bool {
        if self.lengths.start() == self.lengths.end() {
            return left == 1;
        }
        let (layer, edge) = self.edge(node, left, child);
        layer.edges[edge].child == LEAF
    }

    #[inline]
    fn next_child(&self, &node: &usize, left: usize, child: usize) -> Option<usize> {
        let (layer, edge) = self.edge(node, left, child);
        Some(layer.edges[layer.after(edge).next()?].element)
    }

    #[inline]
    fn previous_child(&self, &node: &usize, left: usize, child: usize) -> Option<usize> {
        let (layer, edge) = self.edge(node, left, child);
        (edge != node).then(|| {
            layer.edges[if edge == layer.after(node).start { node } else { edge - 1 }].element
        })
    }

    #[inline]
    fn has_child(&self, &node: &usize, left: usize, element: usize) -> bool {
        self.layer(left).find(node, element).is_some()
    }

    fn least_rise(&self) -> Option<usize> {
        self.least_rise
    }

    /// A flaw that the family does not find is the constraint's.
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        follow(self, prefix, |_, _, _| {}).map_err(|flaw| match ((self.check)(prefix), flaw) {
            (Err(own), _) => own,
            (Ok(_), Flaw::At(position)) => Flaw::Refused(position),
            (Ok(_), other) => other,
        })
    }

    /// Edges are followed by their indices, with no search, so every level is low enough.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        &node: &usize,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let (mut depth, (layer, mut edge)) = (listing.depth(left), self.edge(node, left, from));
        let (mut later, mut waiting) = (layer.after(edge), Vec::new());
        loop {
            let Edge { element, child, .. } = self.layers[depth].edges[edge];
            if child != LEAF {
                listing.put(depth, element);
                (depth, edge) = (depth + 1, child as usize);
                waiting.push(core::mem::replace(&mut later, self.layers[depth].after(edge)));
                continue;
            }
            if let stop @ ControlFlow::Break(_) = listing.end(None, depth, element) {
                return Some(stop);
            }
            while later.is_empty() {
                let Some(above) = waiting.pop() else {
                    return Some(ControlFlow::Continue(()));
                };
                (later, depth) = (above, depth - 1);
            }
            (edge, later.start) = (later.start, later.start + 1);
        }
    }
}

impl Debug for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Graph").field("base", &self.expected).finish_non_exhaustive()
    }
}
