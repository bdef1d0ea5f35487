//! Parts that add up to a sum: what compositions, partitions and choices from a multiset share.

use alloc::format;
use core::fmt;
use core::ops::RangeInclusive;

use crate::error::Error;
use crate::num::float::{log2_choose, log2_multichoose};
use crate::tree::Bounds;

/// Parts from `min` to `max` that add up to `sum`.
#[derive(Clone, Copy)]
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
    #[inline]
    pub fn any(sum: usize) -> Self {
        Self { sum, k: None, min: 1, max: usize::MAX }
    }

    /// Whether the parts can add up to the sum.
    #[inline]
    pub fn are_possible(&self) -> bool {
        self.k.is_none_or(|k| {
            k.checked_mul(self.min).is_some_and(|least| least <= self.sum)
                && self.sum <= k.saturating_mul(self.max)
        })
    }

    /// For a fixed number of parts that are possible: that number, and what is left to share once
    /// each has its minimum.
    #[inline]
    pub fn number_and_excess(&self) -> (usize, usize) {
        let k = self.k.unwrap_or(0);
        (k, self.sum - k * self.min)
    }

    /// Whether a fixed number of parts must all be at their maximum, which leaves one item.
    pub fn are_all_full(&self) -> bool {
        self.k.and_then(|k| k.checked_mul(self.max)) == Some(self.sum)
    }

    /// The most that a part can have beyond its minimum.
    #[inline]
    pub fn width(&self) -> usize {
        self.max - self.min
    }

    /// How many parts must follow the next.
    #[inline]
    pub fn later(&self, remaining: usize) -> usize {
        if self.k.is_some() { remaining - 1 } else { 0 }
    }

    /// The least that the next part can be if the later ones are to make up `rest`.
    #[inline]
    pub fn least_next(&self, rest: usize, remaining: usize) -> usize {
        if self.k.is_some() {
            rest.saturating_sub((remaining - 1).saturating_mul(self.max))
        } else {
            0
        }
    }

    /// Whether the next `part` is the last.
    #[inline]
    pub fn ends(&self, rest: usize, remaining: usize, part: usize) -> bool {
        if self.k.is_some() { remaining == 1 } else { part == rest }
    }

    /// The bounds on the items, where all but the largest part take at least `beyond_min` more than
    /// the least.
    #[inline]
    pub fn bounds(&self, beyond_min: usize) -> Bounds {
        let (shortest, longest) = self.k.map_or((self.sum.min(1), self.sum), |k| (k, k));
        let mut universe = 0;
        if longest > 0 && self.are_possible() {
            let others = self.k.map_or(0, |k| (k - 1) * self.min).saturating_add(beyond_min);
            universe = self.sum.saturating_sub(others).min(self.max).saturating_add(1);
        }
        Bounds { shortest, longest, universe, least_rise: None }
    }

    /// In words, with `adjective` before "parts".
    pub fn describe(&self, f: &mut fmt::Formatter<'_>, adjective: &str) -> fmt::Result {
        let Self { sum, k, min, max } = *self;
        k.iter().try_for_each(|k| write!(f, "{k} "))?;
        match max {
            usize::MAX => write!(f, "{adjective}parts of at least {min} that sum to {sum}"),
            _ => write!(f, "{adjective}parts of {min} to {max} that sum to {sum}"),
        }
    }
}

/// A lower bound on log₂ of the ways to share `total` among `places`, which hold `capacity`
/// together and at least `smallest` each.
#[inline]
pub(crate) fn log2_least_shares(
    places: usize,
    smallest: usize,
    capacity: u128,
    total: usize,
) -> f64 {
    // The count is symmetric in the total, and rises towards the middle.
    let total = (total as u128).min(capacity - total as u128) as usize;
    log2_choose(places, total.min(places / 2)).max(log2_multichoose(places, total.min(smallest)))
}
