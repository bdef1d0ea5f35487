//! The tree of tuples: what can follow depends only on the position.

use alloc::sync::Arc;
use core::fmt;
use core::ops::RangeInclusive;

use crate::error::{Error, List};
use crate::factoradic::radix::Divisor;
use crate::num::{Count, Estimate, big, float, narrow};
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

#[derive(Clone)]
pub(crate) struct ProductTree {
    pub each: Arc<[usize]>,
    pub largest: usize,
}

impl Tree for ProductTree {
    type Node = ();

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.each.len(), self.largest)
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

/// Needs no radix to be 0.
pub(crate) fn product<C: Count>(radices: &[usize]) -> Result<C, Error> {
    let what = List(radices);
    if let Some(word) =
        radices.iter().try_fold(1u128, |word, &radix| word.checked_mul(radix as u128))
    {
        return narrow(word, format_args!("the product of {what}"));
    }
    let log2_count = float::sum(radices.iter().map(|&radix| float::log2(radix as f64)));
    Estimate::bits(log2_count).compute(format_args!("the product of {what}"), || {
        big::product(radices.iter().map(|&radix| radix as u64))
    })
}

impl fmt::Display for ProductTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one element below each of {}", List(&self.each))
    }
}
