//! Going back: keeps only the arrows that lead to an item, and points each at an edge.

use alloc::{sync::Arc, vec::Vec};
use core::ops::Range;

use super::expand::{Arrow, Draft, Entry, Head};
use super::graph::{Edge, LEAF, Layer, NONE};

/// A layer for each draft. The root's children start at the first edge of the first.
pub(super) fn prune(drafts: Vec<Draft>) -> Arc<[Layer]> {
    let mut layers: Vec<Layer> = Vec::with_capacity(drafts.len());
    let mut spans_below = Vec::new();
    for Draft { arrows, mut spans, heads } in drafts.into_iter().rev() {
        let below = layers.last().map_or(&[][..], |layer| &layer.edges);
        let child = |arrow: &Arrow| match arrow.target {
            NONE => None,
            LEAF => Some(LEAF),
            row => enter(below, &spans_below[row as usize], arrow.element, arrow.entry),
        };
        let mut edges = Vec::with_capacity(arrows.len() + heads.len());
        for span in &mut spans {
            let start = edges.len();
            for arrow in &arrows[span.start as usize..span.end as usize] {
                edges.extend(child(arrow).map(|child| Edge {
                    element: arrow.element,
                    child,
                    link: NONE,
                }));
            }
            *span = start as u32..edges.len() as u32;
            edges[start..].iter_mut().for_each(|edge| edge.link = span.end);
        }
        drop(arrows);

        let in_rows = edges.len();
        for Head { row, arrow, tail } in heads {
            let tail = spans.get(tail as usize);
            let mut first =
                tail.and_then(|tail| enter(&edges, tail, arrow.element, Entry::AboveElement));
            if let Some(child) = child(&arrow) {
                let link = first.replace(edges.len() as u32).unwrap_or(NONE);
                edges.push(Edge { element: arrow.element, child, link });
            }
            spans[row as usize] = first.map_or(0..0, |first| first..first + 1);
        }
        layers.push(Layer { edges: edges.into(), in_rows });
        spans_below = spans;
    }
    layers.into_iter().rev().collect()
}

/// The first edge of a row that can follow `element`.
#[inline]
fn enter(edges: &[Edge], row: &Range<u32>, element: usize, entry: Entry) -> Option<u32> {
    let passed = |above| {
        let row = &edges[row.start as usize..row.end as usize];
        row.partition_point(|edge| edge.element < element + above) as u32
    };
    let first = row.start
        + match entry {
            Entry::Start => 0,
            Entry::AtElement => passed(0),
            Entry::AboveElement => passed(1),
        };
    (first < row.end).then_some(first)
}
