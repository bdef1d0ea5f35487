//! Rank and unrank for one n and k, in the narrowest type that holds C(n, k).

use super::big;
use super::layout::{Elements, Layout};
use super::word::Words;
use crate::binomial;
use crate::count::{Count, Slot, Word, cast};
use crate::error::{Error, check_item_len};

/// Converts between the `k`-combinations of `n` and their ranks.
#[derive(Clone, Debug)]
pub(crate) struct Codec<C> {
    n: usize,
    k: usize,
    count: C,
    width: Width,
}

#[derive(Clone, Debug)]
enum Width {
    Narrow(Words<u64>),
    Wide(Words<u128>),
    Big,
}

impl<C: Count> Codec<C> {
    /// A codec for many calls: it builds tables when it is first used, if they pay.
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        let mut codec = Self::once(n, k)?;
        match &mut codec.width {
            Width::Narrow(words) => words.allow_tables(),
            Width::Wide(words) => words.allow_tables(),
            Width::Big => {}
        }
        Ok(codec)
    }

    /// A codec for one call: it builds no tables.
    pub fn once(n: usize, k: usize) -> Result<Self, Error> {
        if k <= n {
            check_item_len(k)?;
        }
        Ok(Self::with_count(n, k, binomial::choose(n, k)?))
    }

    /// [`Self::once`], where C(n, k) is already known.
    pub fn with_count(n: usize, k: usize, count: C) -> Self {
        let width = match count.bit_len() {
            ..=64 => Width::Narrow(Words::new(n, k, u64::of(&count))),
            65..=128 => Width::Wide(Words::new(n, k, u128::of(&count))),
            _ => Width::Big,
        };
        Self { n, k, count, width }
    }

    pub fn k(&self) -> usize {
        self.k
    }

    pub fn count(&self) -> &C {
        &self.count
    }

    /// Fills `item`, of length k, for a rank below the count.
    #[inline]
    pub fn unrank<L: Layout>(&self, m: &C, item: &mut [impl Slot]) {
        // The guards on `C` cost nothing, and keep wider code out of a program that needs none.
        match &self.width {
            Width::Narrow(words) => words.unrank::<L>(u64::of(m), item),
            Width::Wide(words) if const { C::MOST_BITS > 64 } => {
                words.unrank::<L>(u128::of(m), item)
            }
            _ if const { C::MOST_BITS > 128 } => {
                big::unrank::<L>(self.n, &self.count.as_big(), &m.as_big(), item);
            }
            _ => unreachable!("the width holds the count, which fits in C"),
        }
    }

    /// Fills one row of k ≥ 1 elements for each of one or more ranks below the count.
    pub fn unrank_many<L: Layout, R: Count>(&self, ranks: &[R], flat: &mut [usize]) {
        match &self.width {
            Width::Narrow(words) => words.unrank_many::<L, R>(ranks, flat),
            Width::Wide(words) if const { C::MOST_BITS > 64 } => {
                words.unrank_many::<L, R>(ranks, flat)
            }
            _ => {
                for (m, item) in ranks.iter().zip(flat.chunks_exact_mut(self.k)) {
                    self.unrank::<L>(&cast(m.clone()), item);
                }
            }
        }
    }

    /// The rank of `item`, unless it is not a `k`-combination of `n`.
    #[inline(always)]
    pub fn rank<L: Layout>(&self, item: impl Elements) -> Option<C> {
        if item.len() != self.k {
            return None;
        }
        match &self.width {
            Width::Narrow(words) => words.rank::<L>(item).map(cast),
            Width::Wide(words) if const { C::MOST_BITS > 64 } => words.rank::<L>(item).map(cast),
            _ if const { C::MOST_BITS > 128 } => {
                big::rank::<L>(self.n, &self.count.as_big(), item).map(cast)
            }
            _ => unreachable!("the width holds the count, which fits in C"),
        }
    }
}
