//! The tree of compositions, and the rule that counts it where parts have an upper bound.

use alloc::string::String;
use core::ops::RangeInclusive;

use crate::count::Count;
use crate::count::float::{log2, log2_choose, log2_multichoose};
use crate::families::parts::Parts;
use crate::families::sums::Sums;
use crate::space::tree::{Misfit, Rule, Tree};

/// The parts in any order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sequences(pub Parts);

impl Sequences {
    /// How many parts must follow the next one.
    #[inline]
    fn later_parts(&self, prefix: &[usize]) -> usize {
        self.0.k.map_or(0, |k| k - 1 - prefix.len())
    }
}

impl Tree for Sequences {
    /// What the remaining parts add up to.
    type Node = usize;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.0.lengths()
    }

    fn expected(&self) -> String {
        self.0.describe("")
    }

    fn root(&self) -> usize {
        self.0.sum
    }

    #[inline]
    fn enter(&self, rest: &mut usize, part: usize) {
        *rest -= part;
    }

    #[inline]
    fn leave(&self, rest: &mut usize, part: usize) {
        *rest += part;
    }

    #[inline]
    fn first_child(&self, &rest: &usize, prefix: &[usize]) -> Option<usize> {
        let Some(k) = self.0.k else {
            return (rest > 0).then_some(self.0.min);
        };
        let most_later = k.checked_sub(prefix.len() + 1)?.saturating_mul(self.0.max);
        Some(rest.saturating_sub(most_later).max(self.0.min))
    }

    #[inline]
    fn last_child(&self, &rest: &usize, prefix: &[usize]) -> usize {
        (rest - self.later_parts(prefix) * self.0.min).min(self.0.max)
    }
}

impl Rule for Sequences {
    type Table<W: Count> = Sums<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        let ((k, excess), width) = (self.0.number_and_excess(), self.0.max - self.0.min);
        // The count is symmetric in the excess, and rises towards the middle.
        let excess = (excess as u128).min(k as u128 * width as u128 - excess as u128) as usize;
        let low = log2_choose(k, excess.min(k / 2)).max(log2_multichoose(k, excess.min(width)));
        (low, log2_multichoose(k, excess).min(k as f64 * log2(width as f64 + 1.0)))
    }

    fn table<W: Count>(&self) -> Result<(W, Sums<W>), Misfit> {
        let (k, excess) = self.0.number_and_excess();
        let capacity = |parts| parts as u128 * (self.0.max - self.0.min) as u128;
        Sums::new(k, excess, self.log2_bounds().1, capacity)
    }

    #[inline]
    fn leaves_from<W: Count>(
        &self,
        sums: &Sums<W>,
        &rest: &usize,
        prefix: &[usize],
        _: &W,
    ) -> impl Fn(usize) -> W {
        let later = self.later_parts(prefix);
        let spare = rest - later * self.0.min;
        move |part| sums.between(later, spare.saturating_sub(self.0.max), spare - part)
    }
}
