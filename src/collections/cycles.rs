//! The walk over the cycles of a permutation.

use alloc::{vec, vec::Vec};

/// Lends `visit` each cycle of the permutation of `0..n` that takes i to `image(i)`.
///
/// A cycle starts at its least element, and the cycles come in the order of those.
pub(crate) fn for_each_cycle(
    n: usize,
    image: impl Fn(usize) -> usize,
    mut visit: impl FnMut(&[usize]),
) {
    let mut is_seen = vec![false; n];
    let mut cycle = Vec::new();
    for start in 0..n {
        let mut element = start;
        while !is_seen[element] {
            is_seen[element] = true;
            cycle.push(element);
            element = image(element);
        }
        if !cycle.is_empty() {
            visit(&cycle);
            cycle.clear();
        }
    }
}
