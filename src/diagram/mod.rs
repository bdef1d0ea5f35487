//! A decision diagram: a prefix tree in which equal subtrees are stored once.
//!
//! It is a [`Tree`] like any family's, and gets its steps and loops in the same way.

mod best_first;
mod distribution;
mod edges;
mod ranking;
mod stop;
mod totals;
mod values;

use alloc::{string::ToString, sync::Arc, vec::Vec};
use core::fmt::{self, Debug, Display};
use core::ops::{ControlFlow, RangeInclusive};
use core::panic::RefUnwindSafe;

use crate::error::Flaw;
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor, follow};

pub(crate) use best_first::BestFirst;
pub(crate) use edges::{Edge, Edges, LEAF};
pub(crate) use stop::Stop;
pub(crate) use totals::totals;
pub(crate) use values::Values;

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
    lengths: RangeInclusive<usize>,
    universe: usize,
    least_rise: Option<usize>,
    radices: Option<Arc<[usize]>>,
    expected: Arc<str>,
    check: Arc<Check>,
}

impl Diagram {
    /// Some of the items of `base`. The root is the last of the `edges`, if there is one.
    pub fn new(base: impl Merging, edges: Edges) -> Self {
        Self {
            root: edges.len().saturating_sub(1),
            in_leaf_rows: edges.in_leaf_rows(),
            edges: Arc::new(edges),
            lengths: base.lengths(),
            universe: base.universe(),
            least_rise: base.least_rise(),
            radices: base.radices(),
            expected: base.to_string().into(),
            check: Arc::new(move |prefix| base.check_prefix(prefix)),
        }
    }

    #[inline]
    fn edge(&self, node: usize, child: usize) -> usize {
        self.edges.find(node, child).expect("it is a child")
    }
}

impl Tree for Diagram {
    /// The edge of the lowest child.
    type Node = usize;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.lengths.clone()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.universe
    }

    #[inline]
    fn root(&self) -> usize {
        self.root
    }

    #[inline]
    fn children(&self, &node: &usize, _: usize) -> RangeInclusive<usize> {
        let highest = self.edges.later(node).next().unwrap_or(node);
        self.edges[node].element..=self.edges[highest].element
    }

    #[inline]
    fn descend(&self, node: &mut usize, _: usize, child: usize) {
        *node = self.edges[self.edge(*node, child)].child as usize;
    }

    #[inline]
    fn allows(&self, &node: &usize, _: usize, element: usize) -> bool {
        self.edges.find(node, element).is_some()
    }

    #[inline]
    fn ends(&self, &node: &usize, remaining: usize, child: usize) -> bool {
        if self.lengths.start() == self.lengths.end() {
            return remaining == 1;
        }
        self.edges[self.edge(node, child)].child == LEAF
    }

    #[inline]
    fn first_child(&self, &node: &usize, _: usize) -> usize {
        self.edges[node].element
    }

    #[inline]
    fn next_child(&self, &node: &usize, _: usize, element: usize) -> Option<usize> {
        let next = self.edges.lowest_from(self.edges.later(node), element.checked_add(1)?)?;
        Some(self.edges[next].element)
    }

    #[inline]
    fn previous_child(&self, &node: &usize, _: usize, child: usize) -> Option<usize> {
        let edge = self.edge(node, child);
        let previous = if edge + 1 == self.edges.later(node).end { node } else { edge + 1 };
        (edge != node).then(|| self.edges[previous].element)
    }

    /// A flaw that the family does not find is the constraint's.
    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        follow(self, prefix, |_, _, _| {}).map_err(|flaw| match ((self.check)(prefix), flaw) {
            (Err(own), _) => own,
            (Ok(_), Flaw::At(position)) => Flaw::Refused(position),
            (Ok(_), other) => other,
        })
    }
}

impl Stepping for Diagram {}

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
        let (edges, mut depth, mut edge) =
            (&*self.edges, lister.depth(remaining), self.edge(node, from));
        let (mut later, mut waiting) = (edges.later(edge), Vec::new());
        loop {
            let Edge { element, child, .. } = edges[edge];
            if child != LEAF {
                lister.put(depth, element);
                (depth, edge) = (depth + 1, child as usize);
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
                (later, depth) = (above, depth - 1);
            }
            later.end -= 1;
            edge = later.end;
        }
    }
}

impl Merging for Diagram {
    #[inline]
    fn least_rise(&self) -> Option<usize> {
        self.least_rise
    }

    #[inline]
    fn radices(&self) -> Option<Arc<[usize]>> {
        self.radices.clone()
    }
}

impl Display for Diagram {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} that meet the constraint", self.expected)
    }
}

impl Debug for Diagram {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Diagram").field("base", &self.expected).finish_non_exhaustive()
    }
}
