//! Rank and unrank for one n and k, in the narrowest type that holds C(n, k).

use super::big::{self, LazyRows};
use super::layout::{ElementIter, Layout};
use super::word::Words;
use crate::binomial;
use crate::error::Error;
use crate::num::{Count, Slot, Width, Word, by_width, cast};

/// Converts between the `k`-combinations of `n` and their ranks.
#[derive(Clone)]
pub(crate) struct Codec<C> {
    n: usize,
    k: usize,
    count: C,
    words: Width<Words<u64>, Words<u128>, LazyRows>,
}

impl<C: Count> Codec<C> {
    /// A codec for many calls: it builds tables when it is first used, if they pay.
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        let mut codec = Self::with_count(n, k, binomial::choose(n, k)?);
        by_width!(C, &mut codec.words, words => words.allow_tables(), rows => *rows = LazyRows::allowed());
        Ok(codec)
    }

    /// A codec for one call, given C(n, k). It builds no tables of its own.
    pub fn with_count(n: usize, k: usize, count: C) -> Self {
        let words = match Width::of(&count) {
            Width::Narrow(count) => Width::Narrow(Words::new(n, k, count)),
            Width::Wide(count) => Width::Wide(Words::new(n, k, count)),
            Width::Big(()) => Width::Big(LazyRows::default()),
        };
        Self { n, k, count, words }
    }

    #[inline]
    pub fn k(&self) -> usize {
        self.k
    }

    pub fn count(&self) -> &C {
        &self.count
    }

    /// Fills `item`, of length k, for a rank below the count.
    pub fn unrank<L: Layout>(&self, m: &C, item: &mut [impl Slot]) {
        by_width!(C, &self.words,
            words => words.unrank::<L>(Word::of(m), item),
            rows => {
                big::unrank::<L>(self.n, &self.count.as_big(), rows, &m.as_big(), item);
            },
        );
    }

    /// Fills one row of k ≥ 1 elements for each of one or more ranks below the count.
    pub fn unrank_many<L: Layout, R: Count>(&self, ranks: &[R], flat: &mut [usize]) {
        by_width!(C, &self.words,
            words => words.unrank_many::<L, R>(ranks, flat),
            _ => for (m, item) in ranks.iter().zip(flat.chunks_exact_mut(self.k)) {
                self.unrank::<L>(&cast(m.clone()), item);
            },
        );
    }

    /// The rank of `item`, unless it is not a `k`-combination of `n`.
    #[inline]
    pub fn rank<L: Layout>(&self, item: impl ElementIter) -> Option<C> {
        if item.len() != self.k {
            return None;
        }
        by_width!(C, &self.words,
            words => words.rank::<L>(item).map(cast),
            rows => big::rank::<L>(self.n, &self.count.as_big(), rows, item).map(cast),
        )
    }
}
