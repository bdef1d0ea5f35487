//! The one step that differs by size: finding the digits of a number, and adding them up again.
//!
//! | Where | The digits come from |
//! | --- | --- |
//! | most of the values below n are digits | those that are not: [`complement`] |
//! | the count fits `u64` | formulas, shared tables or a scan: [`narrow`] |
//! | it fits `u128` | shared tables, a scan or roots: [`wide`] |
//! | it is bigger | leaps, walks or rows: [`big`] |
//!
//! A search hands each digit to a closure `put`, after its index from the largest. It may put a
//! wrong digit first, and the right one at the same index later.

use num_bigint::BigUint;

use super::big::{self, LazyRows};
use super::complement::{self, Missing};
use super::word::{narrow, wide};
use crate::binomial::{self, Binomial};
use crate::error::Error;
use crate::num::{Count, Width, Word, cast, dual};

/// A way to find the k digits of the numbers below C(n, k).
pub(super) trait Search<C: Count> {
    fn n(&self) -> usize;

    fn k(&self) -> usize;

    fn count(&self) -> &C;

    /// The digits of `x`, where there are `len` of them: k, or n − k for the complement.
    fn direct_digits(&self, len: usize, x: C, put: impl FnMut(usize, usize));

    /// The digits of `x`, which is below the count.
    #[inline(always)]
    fn digits(&self, x: C, put: impl FnMut(usize, usize)) {
        if complement::is_better(self.n(), self.k()) {
            let missing = self.missing_digits(x);
            complement::missing(self.n(), missing.len(), missing.iter().copied(), put);
        } else {
            self.direct_digits(self.k(), x, put);
        }
    }

    #[inline(never)]
    fn missing_digits(&self, x: C) -> Missing {
        let mut missing = Missing::from_elem(0, self.n() - self.k());
        self.direct_digits(missing.len(), dual(self.count(), &x), put_into(&mut missing));
        missing
    }
}

/// The `put` that fills a slice. Its callers share one type, and so one copy of the larger searches.
#[inline]
pub(super) fn put_into(digits: &mut [usize]) -> impl FnMut(usize, usize) {
    move |i, c| digits[i] = c
}

/// Converts between the `k`-combinations of `n` and their ranks, by the fastest search for its size.
#[derive(Clone)]
pub(crate) struct Codec<C> {
    n: usize,
    k: usize,
    count: C,
    rows: LazyRows,
}

impl<C: Count> Codec<C> {
    /// A codec for many calls. If its count is big, it may come to keep a table.
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        let count: C = binomial::choose(n, k)?;
        let rows = if count.bit_len() > 128 { LazyRows::allowed() } else { LazyRows::default() };
        Ok(Self { n, k, count, rows })
    }

    /// A codec for one call, given C(n, k).
    #[inline]
    pub fn with_count(n: usize, k: usize, count: C) -> Self {
        Self { n, k, count, rows: LazyRows::default() }
    }

    #[inline]
    pub fn k(&self) -> usize {
        self.k
    }

    #[inline]
    pub fn count(&self) -> &C {
        &self.count
    }

    /// The number with these k digits, unless they do not strictly decrease from below n.
    #[inline(always)]
    pub(super) fn value(&self, k: usize, digits: impl Iterator<Item = usize>) -> Option<C> {
        if complement::is_better(self.n, k) {
            self.value_by_complement(digits)
        } else {
            self.direct_value(k, digits)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn direct_value(&self, len: usize, digits: impl Iterator<Item = usize>) -> Option<C> {
        // The guards are constant. They keep wider code out of a program that counts in a narrow type.
        match Width::of(&self.count) {
            Width::Wide(_) if const { C::MOST_BITS > 64 } => {
                wide::value(self.n, len, digits).map(cast)
            }
            Width::Big(()) if const { C::MOST_BITS > 128 } => {
                let digits = alloc::vec::Vec::from_iter(digits);
                big::value(self.n, &self.count.as_big(), &self.rows, &digits).map(cast)
            }
            _ => narrow::value(self.n, len, digits).map(C::from),
        }
    }

    #[inline(never)]
    fn value_by_complement(&self, digits: impl Iterator<Item = usize>) -> Option<C> {
        let mut missing = Missing::from_elem(0, self.n.checked_sub(self.k)?);
        complement::missing(self.n, self.k, digits, put_into(&mut missing))?;
        self.value_of_missing(&missing)
    }

    /// It stands apart so that it is compiled once, and not for each kind of iterator.
    #[inline(never)]
    fn value_of_missing(&self, missing: &[usize]) -> Option<C> {
        Some(dual(&self.count, &self.direct_value(missing.len(), missing.iter().copied())?))
    }

    /// A way to find the digits of many numbers together, if that is faster than one by one.
    pub(super) fn lanes(&self) -> Option<narrow::Lanes> {
        let is_direct_in_u64 = self.count.bit_len() <= 64 && !complement::is_better(self.n, self.k);
        if is_direct_in_u64 { narrow::Lanes::new(self.n, self.k) } else { None }
    }
}

impl Codec<BigUint> {
    /// A codec for one call. Its count is a step on the way, at most a few words longer than a rank
    /// that has been checked, so it may pass the limit.
    pub(super) fn unlimited(n: usize, k: usize) -> Self {
        Self::with_count(n, k, Binomial::new(n, k).value)
    }
}

impl<C: Count> Search<C> for Codec<C> {
    #[inline]
    fn n(&self) -> usize {
        self.n
    }

    #[inline]
    fn k(&self) -> usize {
        self.k
    }

    #[inline]
    fn count(&self) -> &C {
        &self.count
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn direct_digits(&self, len: usize, x: C, mut put: impl FnMut(usize, usize)) {
        match Width::of(&self.count) {
            Width::Wide(_) if const { C::MOST_BITS > 64 } => {
                wide::digits(self.n, len, Word::of(&x), put)
            }
            Width::Big(()) if const { C::MOST_BITS > 128 } => {
                let digits = big::digits(self.n, len, &self.count.as_big(), &self.rows, x.into());
                for (i, c) in digits.into_iter().enumerate() {
                    put(i, c);
                }
            }
            _ => narrow::digits(self.n, len, Word::of(&x), put),
        }
    }
}

/// A search that needs no table, for a count that fits `u128`. A program whose ranks are all `u64` is
/// thus spared the larger triangle, which would treble what this crate adds to it.
pub(super) struct ByRoots {
    pub n: usize,
    pub k: usize,
    pub count: u128,
}

impl Search<u128> for ByRoots {
    fn n(&self) -> usize {
        self.n
    }

    fn k(&self) -> usize {
        self.k
    }

    fn count(&self) -> &u128 {
        &self.count
    }

    fn direct_digits(&self, len: usize, x: u128, put: impl FnMut(usize, usize)) {
        wide::without_tables(self.n, len, x, put);
    }
}
