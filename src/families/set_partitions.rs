//! The ways to split a set into blocks.

use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

use crate::count::{Count, from_usize};
use crate::counting::{log2_bell_bounds, log2_stirling2_bounds};
use crate::error::Error;
use crate::space::tree::{Counted, Grid, Misfit, Rule, Tree};
use crate::space::{PrefixTree, space};

/// The ways to split `0..n` into non-empty blocks, in lexicographic order.
///
/// `item[i]` is the block of element i, and blocks are numbered by first use, so each element is at
/// most 1 above all those before it.
///
/// # Complexity
///
/// The table has up to n² / 2 counts. A step is O(n) at worst. Rank takes O(n) multiplications by a
/// word, and unrank O(n log n).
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
pub struct SetPartitions<C: Count = u64>(Counted<Blocks, C>);

space!(SetPartitions<C>, Counted<Blocks, C>);
impl<C: Count> PrefixTree for SetPartitions<C> {}

impl<C: Count> SetPartitions<C> {
    /// Any number of blocks. The count is a [Bell number](crate::counting::bell).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Counted::new(Blocks { n, fewest: 0, most: n }, true).map(Self)
    }

    /// Exactly `k` blocks. The count is a [Stirling number](crate::counting::stirling2).
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn with_blocks(n: usize, k: usize) -> Result<Self, Error> {
        Counted::new(Blocks { n, fewest: k, most: k }, (n.min(1)..=n).contains(&k)).map(Self)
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
    /// The size of each block so far.
    type Node = Vec<usize>;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn expected(&self) -> String {
        let blocks = if self.fewest == self.most {
            format!("{} blocks", self.most)
        } else {
            "blocks".into()
        };
        format!("{} elements in {blocks} that are numbered by first use", self.n)
    }

    fn root(&self) -> Vec<usize> {
        Vec::new()
    }

    #[inline]
    fn enter(&self, sizes: &mut Vec<usize>, block: usize) {
        match sizes.get_mut(block) {
            Some(size) => *size += 1,
            None => sizes.push(1),
        }
    }

    #[inline]
    fn leave(&self, sizes: &mut Vec<usize>, block: usize) {
        sizes[block] -= 1;
        sizes.pop_if(|size| *size == 0);
    }

    #[inline]
    fn first_child(&self, sizes: &Vec<usize>, prefix: &[usize]) -> Option<usize> {
        let left = self.n - prefix.len();
        let must_open = sizes.len() + left == self.fewest;
        (left > 0).then_some(if must_open { sizes.len() } else { 0 })
    }

    #[inline]
    fn last_child(&self, sizes: &Vec<usize>, _: &[usize]) -> usize {
        sizes.len().min(self.most - 1)
    }
}

impl Rule for Blocks {
    /// At (r, b), the ways to place the last r elements when the others have opened b blocks.
    type Table<W: Count> = Grid<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        if self.fewest == self.most {
            log2_stirling2_bounds(self.n, self.most)
        } else {
            log2_bell_bounds(self.n)
        }
    }

    fn table<W: Count>(&self) -> Result<(W, Grid<W>), Misfit> {
        let Self { n, fewest, most } = *self;
        let band = |r| fewest.saturating_sub(r).max(usize::from(r < n))..=most.min(n - r);
        let cell = |ways: &Grid<W>, r, b| {
            if r == 0 { Some(W::one()) } else { join_or_open(ways, r - 1, b, b) }
        };
        let ways = Grid::new(n + 1, self.log2_bounds().1, band, cell)?;
        Ok((ways.get(n, 0).clone(), ways))
    }

    #[inline]
    fn leaves_from<W: Count>(
        &self,
        ways: &Grid<W>,
        sizes: &Vec<usize>,
        prefix: &[usize],
        _: &W,
    ) -> impl Fn(usize) -> W {
        let (r, b) = (self.n - 1 - prefix.len(), sizes.len());
        move |block| join_or_open(ways, r, b, b - block).expect("no more than the count")
    }
}

/// The ways for an element to join one of `choices` of the `b` blocks or open another, and for `r`
/// more to follow.
#[inline]
fn join_or_open<W: Count>(ways: &Grid<W>, r: usize, b: usize, choices: usize) -> Option<W> {
    ways.get(r, b).checked_mul(&from_usize(choices))?.checked_add(ways.get(r, b + 1))
}
