//! The tree of arrangements, which the Lehmer code ranks.

use alloc::vec::Vec;
use core::fmt;
use core::ops::{ControlFlow, RangeInclusive};

use super::unused::Unused;
use crate::collections::set_len;
use crate::counting::falling_factorial;
use crate::error::Flaw;
use crate::factoradic::{lehmer, radix::Divisor};
use crate::families::shared::{on_offer, rearranging, sparse_words::SparseWords};
use crate::num::{Count, Slot};
use crate::tree::{
    LeafCounts, Lister, Listing, Merging, Misfit, Path, Ranking, Stepping, Tree, Visitor, list,
};

/// Sequences of `k` different elements below `n`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PermutationTree {
    pub n: usize,
    pub k: usize,
}

impl Tree for PermutationTree {
    /// Whole permutations step without it.
    type Node = Unused;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n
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
    fn descend(&self, unused: &mut Unused, _: usize, child: usize) {
        unused.take(child);
    }

    #[inline]
    fn allows(&self, unused: &Unused, _: usize, element: usize) -> bool {
        unused.lowest_from(element) == Some(element)
    }

    #[inline]
    fn first_child(&self, unused: &Unused, _: usize) -> usize {
        unused.lowest_from(0).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, unused: &Unused, _: usize) -> usize {
        unused.highest_below(self.n).unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, unused: &Unused, _: usize, child: usize) -> Option<usize> {
        unused.lowest_from(child + 1)
    }

    #[inline]
    fn previous_child(&self, unused: &Unused, _: usize, child: usize) -> Option<usize> {
        unused.highest_below(child)
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, unused: &mut Unused, _: &[usize], child: usize) {
        unused.put_back(child);
    }

    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        if prefix.len() > self.k {
            return Err(Flaw::Length);
        }
        lehmer::check(self.n, prefix).map(|()| prefix.len() == self.k)
    }
}

impl Stepping for PermutationTree {
    #[inline(always)]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        if self.k == self.n {
            rearranging::next(item).unwrap_or(0)
        } else {
            path.step::<true>(self, item)
        }
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Path<Self>) -> usize {
        if self.k == self.n {
            rearranging::previous(item).unwrap_or(0)
        } else {
            path.step::<false>(self, item)
        }
    }

    #[inline(always)]
    fn increments(&self, item: &[usize], unused: &mut Unused) -> usize {
        if self.k == self.n {
            return 0;
        }
        item.last().and_then(|&last| unused.run_from(last)).map_or(0, |run| run.len() - 1)
    }
}

impl Listing for PermutationTree {
    #[inline(always)]
    fn sweep<V: Visitor>(&self, item: &mut Vec<usize>, visitor: &mut V) -> ControlFlow<V::Break> {
        if self.k == self.n {
            rearranging::sweep::<true, V>(item, visitor)
        } else {
            list(*self, item, visitor)
        }
    }

    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        unused: &Unused,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining == 1 {
            return Some(on_offer::list_runs(|from| unused.run_from(from), from, lister));
        }
        let Unused::Bits(set) = unused else { return None };
        on_offer::list_low(set, |_| 1, remaining, from, lister)
    }
}

impl Merging for PermutationTree {
    /// A list of the k elements used takes two words for each, and a set a bit for each of n.
    #[inline]
    fn compact(&self) -> Option<impl Merging> {
        (self.n / 128 > self.k).then(|| SparseWords::distinct(self.n, self.k))
    }
}

impl fmt::Display for PermutationTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} different elements below {}", self.k, self.n)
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

impl Ranking for PermutationTree {
    #[inline(always)]
    fn rank<W: Count>(&self, _: &Option<Divisor>, _: &W, item: &[impl Slot]) -> Option<W> {
        if item.len() == self.k { lehmer::rank(self.n, item) } else { None }
    }

    #[inline]
    fn unrank<W: Count>(&self, divisor: &Option<Divisor>, _: &W, rank: &W, item: &mut Vec<usize>) {
        set_len(item, self.k);
        self.fill(divisor, rank, item);
    }

    #[inline(always)]
    fn fill<W: Count>(&self, &divisor: &Option<Divisor>, rank: &W, item: &mut [impl Slot]) -> bool {
        if item.len() != self.k {
            return false;
        }
        lehmer::unrank(self.n, divisor, rank, item);
        true
    }

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::draws;
        if self.k == self.n {
            return Some(draws::permutation(rng, self.n));
        }
        let chosen = draws::combination(rng, self.n, self.k);
        Some(draws::shuffled(rng, &chosen))
    }
}
