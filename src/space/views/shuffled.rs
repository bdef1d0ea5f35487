//! A space in an order fixed by a seed.

use alloc::vec::Vec;

use num_traits::One;

use super::feistel::Feistel;
use super::{same_items, unrank_many_in};
use crate::num::Slot;
use crate::space::{Indices, Order, Space, space};

/// Every item of a space once, in a random-looking order that a seed fixes.
///
/// Made by [`Space::shuffled`]. It takes constant memory, and ranks as well as it unranks, so a
/// search in random order can be sharded and resumed. Each item costs an unrank.
///
/// The order depends only on the seed and the count. It is the same on every platform, in every
/// count type and in every release. **It is not cryptographic**: do not use it to hide anything.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let deals = Combinations::<u64>::new(52, 5)?.shuffled(42);
/// let hand = deals.unrank(7)?;
/// assert_eq!(deals.rank(&hand)?, 7);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shuffled<S: Space>(Scrambled<S>);

space!(Shuffled<S>, Scrambled<S>);
impl<S: Indices> Indices for Shuffled<S> {}

impl<S: Space> Shuffled<S> {
    pub(in crate::space) fn new(space: &S, seed: u64) -> Self {
        Self(Scrambled { feistel: Feistel::new(space.order().count(), seed), space: space.clone() })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Scrambled<S> {
    space: S,
    feistel: Feistel,
}

impl<S: Space> Scrambled<S> {
    /// Replaces `item` with the one at `rank`, and returns the first position that changed.
    fn jump(&self, item: &mut Vec<usize>, rank: &S::Count, before: &mut Vec<usize>) -> usize {
        core::mem::swap(item, before);
        self.unrank(rank, item);
        // One item may start with the whole of the other.
        let last = item.len().min(before.len()).saturating_sub(1);
        (0..last).find(|&i| item[i] != before[i]).unwrap_or(last)
    }
}

impl<S: Space> Order for Scrambled<S> {
    type Count = S::Count;
    /// The rank in the shuffled order, and a buffer for the item before.
    type State = (S::Count, Vec<usize>);

    same_items!();

    fn count(&self) -> &S::Count {
        self.space.order().count()
    }

    fn contains(&self, item: &[usize]) -> bool {
        self.space.contains(item)
    }

    fn rank(&self, item: &[impl Slot]) -> Option<S::Count> {
        Some(self.feistel.backwards(&self.space.order().rank(item)?, self.count()))
    }

    fn unrank(&self, rank: &S::Count, item: &mut Vec<usize>) {
        self.space.order().unrank(&self.feistel.forwards(rank, self.count()), item);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.space.order().sample(rng)
    }

    #[inline]
    fn fill(&self, rank: &S::Count, item: &mut [impl Slot]) -> bool {
        self.space.order().fill(&self.feistel.forwards(rank, self.count()), item)
    }

    fn unrank_many(&self, ranks: &[S::Count], flat: &mut [usize]) {
        unrank_many_in(self.space.order(), ranks, flat, |rank| {
            self.feistel.forwards(rank, self.count())
        });
    }

    /// A step is an unrank too, so a jump is never the dearer.
    fn unrank_moves(&self) -> u64 {
        0
    }

    fn seek(&self, rank: &S::Count, item: &mut Vec<usize>) -> Self::State {
        self.unrank(rank, item);
        (rank.clone(), Vec::new())
    }

    fn advance(&self, item: &mut Vec<usize>, (rank, before): &mut Self::State) -> usize {
        *rank += S::Count::one();
        self.jump(item, rank, before)
    }

    fn retreat(&self, item: &mut Vec<usize>, (rank, before): &mut Self::State) -> usize {
        *rank -= S::Count::one();
        self.jump(item, rank, before)
    }
}
