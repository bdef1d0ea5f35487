//! The ways to split a set into blocks.

mod bounded;
mod bounded_rule;

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::RangeInclusive;

use crate::count::float::log2_falling;
use crate::count::{Count, Slot, cast, from_usize};
use crate::counting::{log2_bell_least, log2_stirling2_bounds};
use crate::error::Error;
use crate::space::space;
use crate::space::tree::{Grid, Lexical, Misfit, Rule, Sheet, Tree, build, follow};

pub use bounded::BoundedSetPartitions;

/// The ways to split `0..n` into non-empty blocks, in lexicographic order.
///
/// `item[i]` is the block of element i, and blocks are numbered by first use, so each element is at
/// most 1 above all those before it.
///
/// # Complexity
///
/// The table has up to n² / 2 counts. A step is O(n) at worst. Rank takes n multiplications by a
/// word, and unrank as many short divisions.
///
/// # Examples
///
/// ```
/// use combirank::{SetPartitions, Space};
///
/// let rhyme_schemes: Vec<_> = SetPartitions::<u64>::new(3)?.arrays()?.collect();
/// assert_eq!(rhyme_schemes, [[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1], [0, 1, 2]]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SetPartitions<C: Count = u64>(Lexical<Blocks, C>);

space!(SetPartitions<C>, Lexical<Blocks, C>, PrefixTree);

impl<C: Count> SetPartitions<C> {
    /// Any number of blocks. The count is a [Bell number](crate::counting::bell).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Lexical::by_table(Blocks { n, fewest: 0, most: n }, true).map(Self)
    }

    /// Exactly `k` blocks. The count is a [Stirling number](crate::counting::stirling2).
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_blocks(n: usize, k: usize) -> Result<Self, Error> {
        Lexical::by_table(Blocks { n, fewest: k, most: k }, (n.min(1)..=n).contains(&k)).map(Self)
    }

    /// Any number of blocks, each with a size in the range `sizes`: see [`BoundedSetPartitions`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and [`Error::InvalidParameters`] if `sizes` is empty.
    pub fn bounded(
        n: usize,
        sizes: RangeInclusive<usize>,
    ) -> Result<BoundedSetPartitions<C>, Error> {
        BoundedSetPartitions::new(n, sizes)
    }
}

/// `n` elements in from `fewest` to `most` blocks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blocks {
    n: usize,
    fewest: usize,
    most: usize,
}

impl Tree for Blocks {
    /// The number of blocks so far.
    type Node = usize;
    type Undo = usize;

    const NESTED_LEVELS: usize = 3;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn universe(&self) -> usize {
        self.most
    }

    fn expected(&self) -> String {
        let blocks = if self.fewest == self.most {
            format!("{} blocks", self.most)
        } else {
            "blocks".into()
        };
        format!("{} elements in {blocks} that are numbered by first use", self.n)
    }

    #[inline]
    fn root(&self) -> usize {
        0
    }

    #[inline]
    fn enter(&self, blocks: &mut usize, _: usize, block: usize) -> usize {
        core::mem::replace(blocks, *blocks + usize::from(block == *blocks))
    }

    #[inline]
    fn leave(&self, blocks: &mut usize, _: &[usize], _: usize, before: usize) {
        *blocks = before;
    }

    #[inline]
    fn first_child(&self, &blocks: &usize, left: usize) -> usize {
        let must_open = blocks + left == self.fewest;
        if must_open { blocks } else { 0 }
    }

    #[inline]
    fn last_child(&self, &blocks: &usize, _: usize) -> usize {
        blocks.min(self.most - 1)
    }

    #[inline]
    fn run(&self, item: &[usize], blocks: &mut usize) -> usize {
        item.last().map_or(0, |last| self.last_child(blocks, 1) - last)
    }
}

impl Rule for Blocks {
    /// At (r, b), the ways to place the last r elements when the others have opened b blocks. Where
    /// it is small, the sheet has the same for each position in turn.
    type Table<W: Count> = (Arc<Grid<W>>, Option<Sheet<W>>);

    fn log2_least(&self) -> f64 {
        if self.fewest == self.most {
            log2_stirling2_bounds(self.n, self.most).0
        } else {
            log2_bell_least(self.n)
        }
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Self::Table<W>), Misfit> {
        let Self { n, fewest, most } = *self;
        let band = |r| fewest.saturating_sub(r).max(usize::from(r < n))..=most.min(n - r);
        // The elements that need not open a block can each join any of the b.
        let least_bits = |r: usize| {
            let (low, high) = band(r).into_inner();
            let free = r - fewest.saturating_sub(low);
            if free == 0 || low == 0 {
                0.0
            } else {
                free as f64 * log2_falling(high, high + 1 - low)
            }
        };
        let ways = Grid::new(room, n + 1, band, least_bits, |ways: &Grid<W>, r, b| {
            let Some(after) = r.checked_sub(1).map(|r| ways.row(r)) else {
                return Some(W::one());
            };
            after.get(b).checked_mul(&from_usize(b))?.checked_add(after.get(b + 1))
        })?;
        let sheet = Sheet::new(n, most + 1, |_, i, b| ways.get(n - 1 - i, b).clone());
        Ok((ways.get(n, 0).clone(), (ways, sheet)))
    }

    fn leaves<W: Count>(
        &self,
        (ways, _): &Self::Table<W>,
        _: &W,
        &blocks: &usize,
        left: usize,
    ) -> W {
        ways.get(left, blocks).clone()
    }

    /// Every block that an element can join leaves as many ways.
    #[inline]
    fn rank<W: Count>(
        &self,
        (ways, sheet): &Self::Table<W>,
        _: &W,
        item: &[impl Slot],
    ) -> Option<W> {
        let mut rank = W::zero();
        if let Some(sheet) = sheet.as_ref().filter(|_| item.len() == self.n) {
            // Too many blocks or too few show only at the end, and what was read until then may wrap.
            let (mut rank, mut blocks, mut cell) = (0u128, 0, 0);
            for block in item.iter().map(|block| block.index()) {
                let each = sheet.cells.get(cell).filter(|_| block <= blocks)?;
                rank = rank.wrapping_add(each.low_bits().wrapping_mul(block as u128));
                let opens = usize::from(block == blocks);
                (blocks, cell) = (blocks + opens, cell + sheet.columns + opens);
            }
            let rank = if W::MOST_BITS == 64 { W::from(rank as u64) } else { cast(rank) };
            return (self.fewest..=self.most).contains(&blocks).then_some(rank);
        }
        let whole = follow(self, item, |&blocks, left, block| {
            rank += from_usize::<W>(block) * ways.get(left - 1, blocks);
        });
        (whole == Ok(true)).then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, (ways, _): &Self::Table<W>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        build(self, item, |&blocks, left| {
            let each = ways.get(left - 1, blocks);
            let quotient = rank.checked_div(each).and_then(|quotient| quotient.to_usize());
            let block = quotient.map_or(blocks, |quotient| quotient.min(blocks));
            rank -= from_usize::<W>(block) * each;
            block
        });
    }
}
