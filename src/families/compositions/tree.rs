//! The tree of compositions, and the rule that counts it where parts have an upper bound.

use alloc::string::String;
use core::ops::RangeInclusive;

use crate::count::Count;
use crate::families::parts::Parts;
use crate::families::sums::{self, Sums};
use crate::space::tree::{Misfit, Rule, Tree};

/// The parts in any order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sequences(pub Parts);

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
        self.0.least_next(rest, prefix)
    }

    #[inline]
    fn last_child(&self, &rest: &usize, prefix: &[usize]) -> usize {
        (rest - self.0.later(prefix) * self.0.min).min(self.0.max)
    }
}

impl Rule for Sequences {
    type Table<W: Count> = Sums<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        let ((k, excess), width) = (self.0.number_and_excess(), self.0.max - self.0.min);
        sums::log2_bounds(k, width, k as u128 * width as u128, excess)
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
        let later = self.0.later(prefix);
        let spare = rest - later * self.0.min;
        move |part| sums.between(later, spare.saturating_sub(self.0.max), spare - part)
    }
}
