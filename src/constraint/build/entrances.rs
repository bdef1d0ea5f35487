//! Where an arrow enters a row, without a search.
//!
//! A search among the edges of a large layer misses the cache at every probe. This keeps one bit
//! for each element of each row instead, and counts the bits from the wanted element up.

use alloc::vec::Vec;
use core::ops::Range;

use crate::diagram::Edges;
use crate::limits::Account;

const BITS: usize = u32::BITS as usize;

/// It is empty where the rows are too sparse to pay for it, and the edges are then searched.
#[derive(Default)]
pub(super) struct Entrances {
    blocks: Vec<Block>,
    blocks_per_row: usize,
}

/// 32 consecutive elements of one row.
#[derive(Clone, Copy, Default)]
struct Block {
    /// A bit for each of them that has an edge.
    present: u32,
    /// How many edges the row has in its later blocks.
    higher: u32,
}

impl Entrances {
    /// For the `rows` of one layer, which have `edge_count` edges in all, and whose elements are
    /// below the `universe`.
    pub fn new(
        edges: &Edges,
        rows: impl ExactSizeIterator<Item = Range<u32>>,
        universe: usize,
        edge_count: usize,
        account: &mut Account,
    ) -> Self {
        let blocks_per_row = universe / BITS + 1;
        let len = rows.len().saturating_mul(blocks_per_row);
        if len > edge_count {
            return Self::default();
        }
        let Ok(mut blocks) = account.vec(len) else { return Self::default() };
        blocks.resize(len, Block::default());

        for (row, blocks) in rows.zip(blocks.chunks_exact_mut(blocks_per_row)) {
            for element in row.map(|edge| edges[edge as usize].element) {
                blocks[element / BITS].present |= 1 << (element % BITS);
            }
            let mut higher = 0;
            for block in blocks.iter_mut().rev() {
                block.higher = higher;
                higher += block.present.count_ones();
            }
        }
        Self { blocks, blocks_per_row }
    }

    /// How many edges of a row have the element `lowest` or a higher one, if that is known here.
    #[inline]
    pub fn edges_from(&self, row: usize, lowest: usize) -> Option<u32> {
        let block = self.blocks.get(row * self.blocks_per_row + lowest / BITS)?;
        Some(block.higher + (block.present >> (lowest % BITS)).count_ones())
    }

    #[inline]
    pub fn free(self, account: &mut Account) {
        account.free(self.blocks);
    }
}
