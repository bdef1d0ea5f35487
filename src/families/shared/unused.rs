//! The elements of `0..n` that a prefix has not used, in memory that does not grow with a huge n.

use alloc::collections::BTreeMap;
use core::ops::{Bound, Range};

use crate::collections::BitSet;

/// A bit for each of n is worth its memory while n is at most this many times k.
const MAX_BITS_PER_ELEMENT: usize = 1024;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Unused {
    Bits(BitSet),
    /// From the end of each longest run to its start.
    Runs(BTreeMap<usize, usize>),
}

impl Unused {
    /// All of `0..n`, of which up to `k` will be taken.
    pub fn all(n: usize, k: usize) -> Self {
        if n / MAX_BITS_PER_ELEMENT <= k {
            Self::Bits(BitSet::full(n))
        } else {
            Self::Runs([(n, 0)].into())
        }
    }

    #[inline]
    pub fn take(&mut self, element: usize) {
        match self {
            Self::Bits(set) => set.toggle(element),
            Self::Runs(runs) => split(runs, element),
        }
    }

    #[inline]
    pub fn put_back(&mut self, element: usize) {
        match self {
            Self::Bits(set) => set.toggle(element),
            Self::Runs(runs) => join(runs, element),
        }
    }

    /// Some consecutive elements, from the lowest that is `from` or above.
    #[inline]
    pub fn run_from(&self, from: usize) -> Option<Range<usize>> {
        match self {
            Self::Bits(set) => set.run_from(from),
            Self::Runs(runs) => run_past(runs, from).map(|run| run.start.max(from)..run.end),
        }
    }

    #[inline]
    pub fn lowest_from(&self, from: usize) -> Option<usize> {
        match self {
            Self::Bits(set) => set.lowest_from(from),
            Self::Runs(runs) => run_past(runs, from).map(|run| run.start.max(from)),
        }
    }

    pub fn highest_below(&self, end: usize) -> Option<usize> {
        match self {
            Self::Bits(set) => set.highest_below(end),
            Self::Runs(runs) if run_past(runs, end).is_some_and(|run| run.start < end) => {
                Some(end - 1)
            }
            Self::Runs(runs) => runs.range(..=end).next_back().map(|(end, _)| end - 1),
        }
    }
}

/// The first run that has `element` or a higher one.
#[cold]
fn run_past(runs: &BTreeMap<usize, usize>, element: usize) -> Option<Range<usize>> {
    runs.range((Bound::Excluded(element), Bound::Unbounded)).next().map(|(&end, &start)| start..end)
}

#[cold]
fn split(runs: &mut BTreeMap<usize, usize>, element: usize) {
    let Range { start, end } = run_past(runs, element).expect("the element is unused");
    runs.remove(&end);
    runs.extend(
        [(element, start), (end, element + 1)].into_iter().filter(|(end, start)| start < end),
    );
}

#[cold]
fn join(runs: &mut BTreeMap<usize, usize>, element: usize) {
    let start = runs.remove(&element).unwrap_or(element);
    let above = run_past(runs, element).filter(|run| run.start == element + 1);
    runs.insert(above.map_or(element + 1, |run| run.end), start);
}
