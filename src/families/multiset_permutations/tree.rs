//! The tree of a multiset's arrangements, and the rule that counts it.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::RangeInclusive;

use super::words;
use crate::count::float::{log2_factorial, log2_multichoose};
use crate::count::{Count, check_size};
use crate::counting::multinomial;
use crate::error::{Error, List, check_item_len, check_work};
use crate::families::rearranging::{Rearranges, rearranging_steps};
use crate::space::tree::{CountOf, Misfit, Rule, Tree};

/// Words of `k` letters, with letter i at most `counts[i]` times.
#[derive(Clone, Debug)]
pub(crate) struct Letters {
    pub counts: Arc<[usize]>,
    pub k: usize,
    /// Whether every word uses all the letters.
    pub whole: bool,
}

impl Letters {
    /// Refuses partial words that would take too long to count, unless they plainly overflow.
    pub fn check_work<C: Count>(&self) -> Result<(), Error> {
        check_item_len(self.k)?;
        let what = CountOf(self);
        let (low, high) = self.log2_bounds();
        check_size::<C>(low, &what)?;
        let limbs = high / 64.0 + 8.0;
        check_work(words::terms(&self.counts, self.k) * limbs * limbs, what)
    }
}

impl Tree for Letters {
    /// The copies of each letter that are left. Whole words step without it.
    type Node = Vec<usize>;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn expected(&self) -> String {
        format!("{} elements within the counts {}", self.k, List(&self.counts))
    }

    fn root(&self) -> Vec<usize> {
        self.counts.to_vec()
    }

    #[inline]
    fn enter(&self, left: &mut Vec<usize>, letter: usize) {
        left[letter] -= 1;
    }

    #[inline]
    fn leave(&self, left: &mut Vec<usize>, letter: usize) {
        left[letter] += 1;
    }

    #[inline]
    fn first_child(&self, left: &Vec<usize>, prefix: &[usize]) -> Option<usize> {
        (prefix.len() < self.k).then(|| self.child_from(left, prefix, 0))
    }

    #[inline]
    fn last_child(&self, left: &Vec<usize>, prefix: &[usize]) -> usize {
        self.child_until(left, prefix, left.len() - 1)
    }

    #[inline]
    fn child_from(&self, left: &Vec<usize>, _: &[usize], letter: usize) -> usize {
        letter + left[letter..].iter().take_while(|&&copies| copies == 0).count()
    }

    #[inline]
    fn child_until(&self, left: &Vec<usize>, _: &[usize], letter: usize) -> usize {
        letter - left[..=letter].iter().rev().take_while(|&&copies| copies == 0).count()
    }

    rearranging_steps!();
}

impl Rearranges for Letters {
    #[inline]
    fn is_whole(&self) -> bool {
        self.whole
    }
}

impl Rule for Letters {
    type Table<W: Count> = ();

    /// The most even choice of letters has the most arrangements, and no choice has more.
    fn log2_bounds(&self) -> (f64, f64) {
        let mut counts = self.counts.to_vec();
        counts.sort_unstable();
        let (mut low, mut left) = (log2_factorial(self.k), self.k);
        for (i, &count) in counts.iter().enumerate() {
            let taken = count.min(left.div_ceil(counts.len() - i));
            (low, left) = (low - log2_factorial(taken), left - taken);
        }
        (low, low + if self.whole { 0.0 } else { log2_multichoose(counts.len(), self.k) })
    }

    fn table<W: Count>(&self) -> Result<(W, ()), Misfit> {
        let count = if self.whole {
            multinomial(&self.counts).ok()
        } else {
            words::count(&self.counts, self.k)
        };
        Ok((count.ok_or(Misfit::Overflow)?, ()))
    }

    fn leaves_from<W: Count>(
        &self,
        (): &(),
        left: &Vec<usize>,
        prefix: &[usize],
        leaves: &W,
    ) -> impl Fn(usize) -> W {
        let len = self.k - prefix.len();
        let partial = (!self.whole).then(|| words::from_each_letter::<W>(left, len));
        move |letter| match &partial {
            Some(from) => from[letter].clone(),
            // Each copy is as likely as any other to come next.
            None => {
                let copies: usize = left[letter..].iter().sum();
                leaves.mul_div(copies as u64, len as u64).expect("a share of the leaves")
            }
        }
    }
}
