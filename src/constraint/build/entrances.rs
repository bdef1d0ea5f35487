//! Where an arrow enters a row, without a search.
//!
//! A search among the edges of a large layer misses the cache at every probe. This keeps one bit
//! for each element of each row instead, and counts the bits from the wanted element up.

use alloc::vec::Vec;
use core::ops::Range;

use crate::collections::Budget;
use crate::diagram::Edges;

const BITS: usize = u32::BITS as usize;

/// It is empty where the rows are too sparse to pay for it, and the edges are then searched.
#[derive(Default)]
pub(super) struct Entrances {
    /// For each row and each 32 elements, those that have an edge, and how many higher ones do.
    blocks: Vec<(u32, u32)>,
    blocks_per_row: usize,
}

impl Entrances {
    /// For the `rows` of one layer, which have so many edges in all.
    pub fn new(
        edges: &Edges,
        rows: impl ExactSizeIterator<Item = Range<u32>>,
        (universe, in_all): (usize, usize),
        budget: &mut Budget,
    ) -> Self {
        let blocks_per_row = universe / BITS + 1;
        let len = rows.len().saturating_mul(blocks_per_row);
        let Some(mut blocks) = (len <= in_all).then(|| budget.vec(len).ok()).flatten() else {
            return Self::default();
        };
        blocks.resize(len, (0u32, 0));
        for (row, blocks) in rows.zip(blocks.chunks_exact_mut(blocks_per_row)) {
            for element in row.map(|edge| edges[edge as usize].element) {
                blocks[element / BITS].0 |= 1 << (element % BITS);
            }
            let mut higher = 0;
            for block in blocks.iter_mut().rev() {
                block.1 = higher;
                higher = higher + block.0.count_ones();
            }
        }
        Self { blocks, blocks_per_row }
    }

    /// How many edges of a row have the element `lowest` or a higher one, if that is known here.
    #[inline]
    pub fn edges_from(&self, row: usize, lowest: usize) -> Option<u32> {
        let (bits, higher) = self.blocks.get(row * self.blocks_per_row + lowest / BITS)?;
        Some(higher + (bits >> (lowest % BITS)).count_ones())
    }

    #[inline]
    pub fn free(self, budget: &mut Budget) {
        budget.free(self.blocks);
    }
}
