//! Ranks and items for one n and k, in the narrowest type that holds their count.
//!
//! | The count | The digits come from |
//! | --- | --- |
//! | fits `u64` | formulas, shared tables or a scan: [`narrow`] |
//! | fits `u128` | shared tables, a scan or roots: [`wide`] |
//! | is bigger | leaps, walks or rows: [`big`] |

use num_bigint::BigUint;

use super::big::{self, LazyRows};
use super::order::ElementIter;
use super::word::{batch, narrow, wide};
use crate::binomial::{self, Binomial};
use crate::error::Error;
use crate::num::{Count, Slot, Width, Word, cast};

/// Converts between the `k`-combinations of `n` and their ranks.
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

    /// Fills `item`, of length k, for a rank below the count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unrank<const IS_LEX: bool>(&self, m: &C, item: &mut [impl Slot]) {
        // The guards are constant. They keep wider code out of a program that counts in a narrow type.
        match Width::of(&self.count) {
            Width::Wide(count) if const { C::MOST_BITS > 64 } => {
                wide::unrank::<IS_LEX>(self.n, count, Word::of(m), item)
            }
            Width::Big(()) if const { C::MOST_BITS > 128 } => {
                big::unrank::<IS_LEX>(self.n, &self.count.as_big(), &self.rows, &m.as_big(), item)
            }
            _ => narrow::unrank::<IS_LEX>(self.n, Word::of(&self.count), Word::of(m), item),
        }
    }

    /// The rank of `item`, unless it is not a `k`-combination of `n`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rank<const IS_LEX: bool>(&self, item: impl ElementIter) -> Option<C> {
        if item.len() != self.k {
            return None;
        }
        match Width::of(&self.count) {
            Width::Wide(_) if const { C::MOST_BITS > 64 } => {
                wide::rank::<IS_LEX>(self.n, item).map(cast)
            }
            Width::Big(()) if const { C::MOST_BITS > 128 } => {
                big::rank::<IS_LEX>(self.n, &self.count.as_big(), &self.rows, item).map(cast)
            }
            _ => narrow::rank::<IS_LEX>(self.n, Some(Word::of(&self.count)), item).map(C::from),
        }
    }

    /// Fills one row of k ≥ 1 elements for each of some ranks below the count.
    pub fn unrank_many<const IS_LEX: bool, R: Count>(&self, ranks: &[R], flat: &mut [usize]) {
        let done = match Width::of(&self.count) {
            Width::Narrow(count) => batch::unrank::<IS_LEX>(self.n, self.k, count, ranks, flat),
            _ => 0,
        };
        for (m, item) in ranks.iter().zip(flat.chunks_exact_mut(self.k)).skip(done) {
            self.unrank::<IS_LEX>(&cast(m.clone()), item);
        }
    }
}

impl Codec<BigUint> {
    /// A codec for one call. Its count is a step on the way, at most a few words longer than a rank
    /// that has been checked, so it may pass the limit.
    pub(super) fn unlimited(n: usize, k: usize) -> Self {
        Self::with_count(n, k, Binomial::new(n, k).value)
    }
}
