//! The Cartesian product of ranges.

mod gray;

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use crate::collections::set_len;
use crate::error::{Error, List, check_item_len};
use crate::factoradic::radix::{self, Divisor};
use crate::num::{Cost, Count, Slot, big, float, from_usize, narrow};
use crate::space::{Lexicographic, space};
use crate::tree::{LeafCounts, Listing, Merging, Misfit, Path, Ranking, Stepping, Tree};

pub use gray::GrayCode;

/// Every sequence with `item[i] < radices[i]`, in lexicographic order: a mixed-radix counter.
///
/// No radices give one empty item, and a radix of 0 gives none. [`over`](crate::Space::over) takes
/// one slice for all the positions, as long as the largest radix.
///
/// # Complexity
///
/// A step is O(1) on average where radices are above 1. Rank and unrank are O(k), plus O(log k)
/// multiplications of the count's size.
///
/// # Examples
///
/// ```
/// use combirank::{Product, Space};
///
/// let seconds = Product::<u64>::new(&[24, 60, 60])?;
/// assert_eq!(seconds.unrank(45_296)?, [12, 34, 56]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "cartesian_product", alias = "mixed_radix")]
#[derive(Clone, Debug)]
pub struct Product<C: Count = u64>(Lexicographic<ProductTree, C>);

space!(Product<C>, Lexicographic<ProductTree, C>, PrefixTree, Indices);

impl<C: Count> Product<C> {
    /// One position for each radix. The count is their product.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        check_item_len(radices.len())?;
        let largest = radices.iter().copied().max().unwrap_or(0);
        Lexicographic::new(ProductTree { each: radices.into(), largest }, !radices.contains(&0))
            .map(Self)
    }

    /// The same items, in an order where each step changes one position by one: see [`GrayCode`].
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn gray(radices: &[usize]) -> Result<GrayCode<C>, Error> {
        Self::new(radices).map(GrayCode::new)
    }
}

/// Adds 1 to a mixed-radix counter, unless it is at its last value, and returns the first position
/// that changed.
#[inline(always)]
pub(crate) fn next<P>(
    item: &mut [usize],
    positions: &[P],
    radix: impl Fn(&P) -> usize,
) -> Option<usize> {
    item.iter_mut().zip(positions).rposition(|(element, position)| {
        let has_room = *element + 1 < radix(position);
        *element = if has_room { *element + 1 } else { 0 };
        has_room
    })
}

/// Needs no radix to be 0.
fn product<C: Count>(radices: &[usize]) -> Result<C, Error> {
    let what = List(radices);
    if let Some(word) =
        radices.iter().try_fold(1u128, |word, &radix| word.checked_mul(radix as u128))
    {
        return narrow(word, format_args!("the product of {what}"));
    }
    let log2_count = float::sum(radices.iter().map(|&radix| float::log2(radix as f64)));
    Cost::bits(log2_count).compute(format_args!("the product of {what}"), || {
        big::product(radices.iter().map(|&radix| radix as u64))
    })
}

#[derive(Clone, Debug)]
pub(crate) struct ProductTree {
    each: Arc<[usize]>,
    largest: usize,
}

impl Tree for ProductTree {
    type Node = ();

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.each.len()..=self.each.len()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.largest
    }

    #[inline]
    fn root(&self) {}

    #[inline]
    fn children(&self, (): &(), remaining: usize) -> RangeInclusive<usize> {
        0..=self.each[self.each.len() - remaining] - 1
    }

    #[inline]
    fn descend(&self, (): &mut (), _: usize, _: usize) {}
}

impl Stepping for ProductTree {
    #[inline]
    fn advance(&self, item: &mut Vec<usize>, _: &mut Path<Self>) -> usize {
        next(item, &self.each, |&radix| radix).unwrap_or(0)
    }

    #[inline]
    fn increments(&self, item: &[usize], (): &mut ()) -> usize {
        item.last().zip(self.each.last()).map_or(0, |(last, radix)| radix - 1 - last)
    }
}

impl Listing for ProductTree {
    const NESTED_LEVELS: usize = 3;
}

impl Merging for ProductTree {
    #[inline]
    fn radices(&self) -> Option<Arc<[usize]>> {
        Some(self.each.clone())
    }
}

impl fmt::Display for ProductTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one element below each of {}", List(&self.each))
    }
}

impl LeafCounts for ProductTree {
    type Table<W: Count> = Option<Divisor>;

    fn table<W: Count>(&self) -> Result<(W, Option<Divisor>), Misfit> {
        let count = product(&self.each)?;
        let divisor = Divisor::new(&count);
        Ok((count, divisor))
    }

    fn leaves<W: Count>(&self, _: &Option<Divisor>, (): &(), remaining: usize) -> W {
        product(&self.each[self.each.len() - remaining..]).expect("no more than the count")
    }
}

impl Ranking for ProductTree {
    #[inline(always)]
    fn rank<W: Count>(&self, _: &Option<Divisor>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() != self.each.len() {
            return None;
        }
        let mut pairs = item.iter().map(|digit| digit.index()).zip(&*self.each);
        if W::MOST_BITS > 128 {
            let is_item = pairs.all(|(digit, &radix)| digit < radix);
            return is_item.then(|| radix::join(item, |i| self.each[i]));
        }
        pairs.try_fold(W::zero(), |rank, (digit, &radix)| {
            (digit < radix).then(|| rank * from_usize::<W>(radix) + from_usize::<W>(digit))
        })
    }

    #[inline]
    fn unrank<W: Count>(&self, divisor: &Option<Divisor>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.each.len());
        self.fill(divisor, rank, item);
    }

    #[inline]
    fn fill<W: Count>(&self, &divisor: &Option<Divisor>, rank: &W, item: &mut [impl Slot]) -> bool {
        if item.len() != self.each.len() {
            return false;
        }
        radix::split_by(rank, divisor, |i| self.each[i], item);
        true
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        let mut item = self.each.to_vec();
        super::shared::draws::digits(rng, |i| self.each[i], &mut item);
        Some(item)
    }
}
