//! The tree of arrangements: any element that is still unused can come next.

use core::fmt;
use core::ops::RangeInclusive;

use crate::counting::falling_factorial;
use crate::error::Flaw;
use crate::factoradic::lehmer;
use crate::factoradic::radix::Divisor;
use crate::families::shared::unused::Unused;
use crate::num::Count;
use crate::tree::{Bounds, LeafCounts, Misfit, Tree};

/// Sequences of `k` different elements below `n`.
#[derive(Clone, Copy)]
pub(crate) struct PermutationTree {
    pub n: usize,
    pub k: usize,
}

impl Tree for PermutationTree {
    /// Whole permutations step without it.
    type Node = Unused;

    #[inline]
    fn bounds(&self) -> Bounds {
        Bounds::fixed(self.k, self.n)
    }

    #[inline]
    fn root(&self) -> Unused {
        Unused::all(self.n, self.k)
    }

    #[inline]
    fn children(&self, _: &Unused, _: usize) -> RangeInclusive<usize> {
        0..=self.n - 1
    }

    #[inline]
    fn child_from(&self, unused: &Unused, _: usize, element: usize) -> Option<usize> {
        unused.lowest_from(element)
    }

    #[inline]
    fn child_up_to(&self, unused: &Unused, _: usize, element: usize) -> Option<usize> {
        unused.highest_below(element + 1)
    }

    #[inline]
    fn descend(&self, unused: &mut Unused, _: usize, child: usize) {
        unused.take(child);
    }

    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        if prefix.len() > self.k {
            return Err(Flaw::Length);
        }
        lehmer::check(self.n, prefix).map(|()| prefix.len() == self.k)
    }
}

impl LeafCounts for PermutationTree {
    type Table<W: Count> = Option<Divisor>;

    #[inline]
    fn table<W: Count>(&self) -> Result<(W, Option<Divisor>), Misfit> {
        let count = falling_factorial(self.n, self.k)?;
        let divisor = Divisor::new(&count);
        Ok((count, divisor))
    }

    fn leaves<W: Count>(&self, _: &Option<Divisor>, _: &Unused, remaining: usize) -> W {
        falling_factorial(self.n - self.k + remaining, remaining).expect("no more than the count")
    }
}

impl fmt::Display for PermutationTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} different elements below {}", self.k, self.n)
    }
}
