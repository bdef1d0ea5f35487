//! The last letters of a necklace, by a search that may meet dead ends.
//!
//! Near the leaves, trying a letter is cheaper than deciding whether it leads anywhere. This is the
//! simple recursion of Sawada's "A fast algorithm to generate necklaces with fixed content" (2003).
//! Higher up one dead end could take years, so there the tree decides.
//!
//! | Override | Benchmark rows that pay for it |
//! | --- | --- |
//! | `ascend`, `step`, `list_low` | `for_each` necklaces of 14 + 14 |
//! | `sample` | none: an unrank may take seconds, and a shuffle microseconds |
//! | `NEVER_MERGES` | none: it spares a constraint from copying each prefix |

use alloc::vec::Vec;
use core::mem::replace;
use core::ops::ControlFlow;
use core::ops::ControlFlow::{Break, Continue};

use super::tree::{Beads, MultisetNecklaceTree};
use crate::tree::{Lister, Listing, Merging, Ranking, Stepper, Stepping, Visitor};

/// A search is among at most 2 to this power endings.
const ENDING_BITS: usize = 16;

struct NecklaceSearch<'a, F> {
    word: &'a mut [usize],
    /// The copies of each letter that are still to be placed.
    left: &'a mut [usize],
    lowest: usize,
    /// The longest run of the lowest letter that the word may have.
    run: usize,
    /// The first position that has changed since the last necklace.
    changed: usize,
    found: F,
}

impl<B, F: FnMut(&[usize], usize) -> ControlFlow<B>> NecklaceSearch<'_, F> {
    /// Tries the letters `from` this one up, after a prefix of this length and period.
    pub fn extend(&mut self, len: usize, period: usize, from: usize) -> ControlFlow<B> {
        let repeat = self.word[len - period];
        let later = self.word.len() - len - 1;
        for letter in from.max(repeat)..self.left.len() {
            // Each run of the lowest letter that is still to come needs another letter to end it.
            let lows = self.left[self.lowest].wrapping_sub(usize::from(letter == self.lowest));
            if self.left[letter] == 0 || lows > self.run.saturating_mul(later - lows) {
                continue;
            }
            let period = if letter == repeat { period } else { len + 1 };
            self.word[len] = letter;
            self.changed = self.changed.min(len);
            if later > 0 {
                self.left[letter] -= 1;
                let flow = self.extend(len + 1, period, 0);
                self.left[letter] += 1;
                flow?;
            } else if letter > repeat || self.word.len().is_multiple_of(period) {
                return (self.found)(self.word, replace(&mut self.changed, len));
            }
        }
        Continue(())
    }
}

impl MultisetNecklaceTree {
    /// Whether a search starts at this node. Its first run must be over.
    #[inline]
    fn is_low(&self, node: &Beads, remaining: usize) -> bool {
        let bits = self.counts.len().next_power_of_two().ilog2() as usize;
        remaining * bits <= ENDING_BITS && node.run + remaining < self.len
    }

    #[inline(always)]
    fn search<B>(
        &self,
        node: &Beads,
        (word, left): (&mut [usize], &mut [usize]),
        from: usize,
        found: impl FnMut(&[usize], usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let len = node.prefix.0.len();
        let mut search =
            NecklaceSearch { word, left, lowest: self.lowest, run: node.run, changed: len, found };
        search.extend(len, node.prefix.period(), from)
    }
}

impl Stepping for MultisetNecklaceTree {
    const ASCENDS: bool = true;

    fn ascend(&self, node: &mut Beads, prefix: &[usize], letter: usize) {
        if node.prefix.is_lyndon() && self.remembers(node, node.prefix.period()) {
            node.repeats.pop();
        }
        node.run = node.run.min(prefix.len());
        node.left[letter] += 1;
        node.prefix.0.pop();
    }

    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        stepper: &mut Stepper<Self>,
    ) -> usize {
        let path = &mut stepper.path;
        if !FORWARDS {
            return path.step::<false>(self, item);
        }
        let mut depth = self.len - 1;
        while self.is_low(&path.node, self.len - depth) {
            let mut left = core::mem::take(&mut path.node.left);
            let from = item[depth] + 1;
            let flow = self.search(&path.node, (item, &mut left), from, |_, _| Break(()));
            path.node.left = left;
            if flow.is_break() {
                for (i, &letter) in (depth..).zip(&item[depth..self.len - 1]) {
                    path.descend(self, i, self.len - i, letter);
                }
                return depth;
            }
            depth -= 1;
            path.ascend(self, item, depth);
        }
        item.truncate(depth + 1);
        path.step::<true>(self, item)
    }
}

impl Listing for MultisetNecklaceTree {
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        node: &Beads,
        remaining: usize,
        from: usize,
        Lister { item, visitor }: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        let visit = |item: &[usize], changed| visitor.visit(item, changed);
        self.is_low(node, remaining)
            .then(|| self.search(node, (item, &mut node.left.clone()), from, visit))
    }
}

impl Ranking for MultisetNecklaceTree {
    #[inline]
    fn unrank_moves(&self, _limbs: f64) -> f64 {
        if self.ranks_by_table {
            self.cost().work / 4.0 + 64.0 * self.len as f64
        } else {
            f64::INFINITY
        }
    }

    /// Shuffles the beads, and turns the ring to its least rotation. A necklace comes from as many
    /// shuffles as its period is long, so it is kept with a chance that is inverse to that.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        use crate::families::shared::{draws, rotations, sorted_multiset};

        let beads = Vec::from_iter(sorted_multiset(&self.counts));
        let Some(shortest_period) = self.len.checked_div(self.most_repeats()) else {
            return Some(beads);
        };
        loop {
            let mut ring = draws::shuffled(rng, &beads);
            let (start, period) = rotations::least(&ring);
            if crate::num::random_below(&(period as u64), rng) < shortest_period as u64 {
                ring.rotate_left(start);
                return Some(ring);
            }
        }
    }
}

impl Merging for MultisetNecklaceTree {
    const NEVER_MERGES: bool = true;
}
