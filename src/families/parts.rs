//! The parameters that compositions and partitions share.

use alloc::{format, string::String};
use core::ops::RangeInclusive;

use crate::error::Error;

/// Parts from `min` to `max` that add up to `sum`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parts {
    pub sum: usize,
    /// `None` for any number of parts.
    pub k: Option<usize>,
    pub min: usize,
    pub max: usize,
}

impl Parts {
    /// Exactly `k` parts in `range`, which must not be empty.
    pub fn exactly(sum: usize, k: usize, range: RangeInclusive<usize>) -> Result<Self, Error> {
        if range.is_empty() {
            return Err(Error::parameters(format!(
                "no part lies in {range:?}; give the range as min..=max with min ≤ max"
            )));
        }
        Ok(Self { sum, k: Some(k), min: *range.start(), max: *range.end() })
    }

    /// Any number of parts of at least 1.
    pub fn any(sum: usize) -> Self {
        Self { sum, k: None, min: 1, max: usize::MAX }
    }

    /// Whether the parts can add up to the sum.
    pub fn are_possible(&self) -> bool {
        self.k.is_none_or(|k| {
            k.checked_mul(self.min).is_some_and(|least| least <= self.sum)
                && self.sum <= k.saturating_mul(self.max)
        })
    }

    /// For a fixed number of parts that are possible: that number, and what is left to share once
    /// each has its minimum.
    pub fn number_and_excess(&self) -> (usize, usize) {
        let k = self.k.unwrap_or(0);
        (k, self.sum - k * self.min)
    }

    /// How many parts must follow the one after `prefix`.
    #[inline]
    pub fn later(&self, prefix: &[usize]) -> usize {
        self.k.map_or(0, |k| k - 1 - prefix.len())
    }

    /// The least that the part after `prefix` can be if it and the later ones are to make `rest`,
    /// or `None` if no part follows.
    #[inline]
    pub fn least_next(&self, rest: usize, prefix: &[usize]) -> Option<usize> {
        let Some(k) = self.k else {
            return (rest > 0).then_some(self.min);
        };
        let most_later = k.checked_sub(prefix.len() + 1)?.saturating_mul(self.max);
        Some(rest.saturating_sub(most_later).max(self.min))
    }

    pub fn lengths(&self) -> RangeInclusive<usize> {
        self.k.map_or(self.sum.min(1)..=self.sum, |k| k..=k)
    }

    /// In words, with `adjective` before "parts".
    pub fn describe(&self, adjective: &str) -> String {
        let Self { sum, k, min, max } = *self;
        let k = k.map(|k| format!("{k} ")).unwrap_or_default();
        let bounds =
            if max == usize::MAX { format!("at least {min}") } else { format!("{min} to {max}") };
        format!("{k}{adjective}parts of {bounds} that sum to {sum}")
    }
}
