//! Faster steps, loops and ranks for arrangements. Ranks go by the Lehmer code.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `step`, `increments` | `cursor` permutations of 10, and 5 of 30 in order |
//! | `sweep`, `list_low` | `for_each` permutations of 11, and 5 of 30 in order |
//! | `compact` | none: without it, a constraint on 3 of 20,000 copies 2.5 kB at each step |
//! | `rank`, `unrank`, `fill` | `rank` and `unrank_into` permutations of 12 |
//! | `sample` | `sample` 52! |

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::tree::PermutationTree;
use crate::collections::set_len;
use crate::factoradic::lehmer;
use crate::factoradic::radix::Divisor;
use crate::families::shared::sparse_words::SparseWords;
use crate::families::shared::unused::Unused;
use crate::families::shared::{on_offer, rearranging};
use crate::num::{Count, Slot};
use crate::tree::{Lister, Listing, Merging, Ranking, Stepper, Stepping, Visitor, list};

impl Stepping for PermutationTree {
    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, unused: &mut Unused, _: &[usize], child: usize) {
        unused.put_back(child);
    }

    #[inline(always)]
    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        match self.k == self.n {
            true if FORWARDS => rearranging::next(item).unwrap_or(0),
            true => rearranging::previous(item).unwrap_or(0),
            false => stepper.path.step::<FORWARDS>(self, item),
        }
    }

    #[inline]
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
            list::<true, _, V>(*self, item, visitor)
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
    fn least_entries(&self) -> f64 {
        crate::families::shared::used_sets::entries(self.n, 0..self.k, 0)
    }

    /// A list of the k elements used takes two words for each, and a set a bit for each of n.
    #[inline]
    fn compact(&self) -> Option<impl Merging> {
        (self.n / 128 > self.k).then(|| SparseWords::distinct(self.n, self.k))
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
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::draws;
        if self.k == self.n {
            return Some(draws::permutation(rng, self.n));
        }
        let chosen = draws::combination(rng, self.n, self.k);
        Some(draws::shuffled(rng, &chosen))
    }
}
