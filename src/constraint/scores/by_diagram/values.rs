//! The value of each edge of a diagram, and the best edge among any run of siblings.
//!
//! An edge's value is its score plus the best total that can follow it. Of equal values the best is
//! that of the lowest element, which has the highest index.

use crate::limits::{Account, Refusal};
use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::ops::Range;

use crate::diagram::{Edges, LEAF};

/// A search for the best edge of a run reads up to this many entries at each end of each level.
const FAN_OUT: usize = 16;

pub(crate) struct Values {
    /// The low half of each value.
    low: Vec<i64>,
    /// The high halves. It stays empty while all fit one word, as they do but for sums of scores
    /// near the ends of `i64`.
    high: Vec<i64>,
    /// The best of each edge and its later siblings.
    best_of_node: Vec<u32>,
    /// The best of each `FAN_OUT` edges, then of each `FAN_OUT` of those, and so on.
    levels: Vec<Vec<u32>>,
}

impl Values {
    /// `score` gets a position and an element. Whatever the budget pays for is held until the end.
    pub fn new(
        edges: &Edges,
        mut score: impl FnMut(usize, usize) -> i128,
        account: &mut Account,
    ) -> Result<Self, Refusal> {
        // Each edge's position is replaced by its best sibling as soon as it is read.
        let best_of_node = edges.positions(account)?;
        let low = account.vec(edges.len())?;
        let mut values = Self { low, high: Vec::new(), best_of_node, levels: Vec::new() };
        for (i, edge) in edges.iter().enumerate() {
            let mut value = score(values.best_of_node[i] as usize, edge.element);
            if edge.child != LEAF {
                value += values.of(values.best_of_node(edge.child as usize));
            }
            values.push(value, account)?;
            let later = edge.next_sibling(i).map_or(i, |next| values.best_of_node(next));
            values.best_of_node[i] =
                select_unpredictable(values.of(later) > value, later, i) as u32;
        }
        let mut len = edges.len();
        while len > FAN_OUT {
            len /= FAN_OUT;
            let mut level = account.vec(len)?;
            let below = values.levels.len();
            level.extend((0..len).map(|i| {
                let first =
                    values.levels.last().map_or(FAN_OUT * i, |below| below[FAN_OUT * i] as usize);
                values.best_in(below, FAN_OUT * i..FAN_OUT * (i + 1), first) as u32
            }));
            values.levels.push(level);
        }
        Ok(values)
    }

    #[inline]
    fn push(&mut self, value: i128, account: &mut Account) -> Result<(), Refusal> {
        let high = ((value - i128::from(value as i64)) >> 64) as i64;
        if high != 0 {
            if self.high.is_empty() {
                self.high = account.vec(self.low.capacity())?;
            }
            self.high.resize(self.low.len(), 0);
            self.high.push(high);
        }
        self.low.push(value as i64);
        Ok(())
    }

    #[inline]
    pub fn of(&self, edge: usize) -> i128 {
        i128::from(self.low[edge]) + self.high.get(edge).map_or(0, |&high| i128::from(high) << 64)
    }

    #[inline]
    pub fn best_of_node(&self, node: usize) -> usize {
        self.best_of_node[node] as usize
    }

    /// The best of `first` and a run of its `later` siblings, from the next on.
    pub fn best(&self, first: usize, later: Range<usize>, edges: &Edges) -> usize {
        if later == edges.later(first) {
            return self.best_of_node(first);
        }
        // The ends of the run are read at this level, and the whole blocks between at the next.
        let mut best = first;
        let mut run = later;
        for level in 0.. {
            let blocks = run.start.div_ceil(FAN_OUT)..run.end / FAN_OUT;
            if blocks.is_empty() || level == self.levels.len() {
                best = self.best_in(level, run, best);
                break;
            }
            best = self.best_in(level, run.start..FAN_OUT * blocks.start, best);
            best = self.best_in(level, FAN_OUT * blocks.end..run.end, best);
            run = blocks;
        }
        best
    }

    /// The best of some `entries` of a level, where level 0 is the edges, and of the `best` so far.
    #[inline]
    fn best_in(&self, level: usize, entries: Range<usize>, best: usize) -> usize {
        match level.checked_sub(1) {
            Some(above) => {
                self.best_of(self.levels[above][entries].iter().map(|&e| e as usize), best)
            }
            None => self.best_of(entries, best),
        }
    }

    #[inline]
    fn best_of(&self, edges: impl Iterator<Item = usize>, best: usize) -> usize {
        if !self.high.is_empty() {
            return edges.chain([best]).max_by_key(|&edge| (self.of(edge), edge)).unwrap_or(best);
        }
        // A value and an index as one number compare with no branch.
        let key = |edge: usize| i128::from(self.low[edge]) << 64 | edge as i128;
        edges.map(key).fold(key(best), i128::max) as usize
    }
}
