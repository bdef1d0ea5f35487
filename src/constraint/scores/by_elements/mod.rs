//! Scores and weights on *plain* combinations, with no decision diagram.
//!
//! Combinations are plain if no constraint narrows them, and an element is worth the same at every
//! position. A diagram would have about k · n entries, where n numbers say all that there is to know.

mod best_first;
mod polynomial;
mod prefixes;
mod weights;

use alloc::vec::Vec;

use crate::limits::{Account, Refusal};
pub(crate) use best_first::BestChoices;
pub(crate) use weights::ElementWeights;

/// The combinations of `k` among `n`, where 1 ≤ k ≤ n.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub n: usize,
    pub k: usize,
}

impl Choice {
    /// `None` where there is no item, or no element in one.
    pub fn new((n, k): (usize, usize)) -> Option<Self> {
        (1..=n).contains(&k).then_some(Self { n, k })
    }

    /// The pairs of a position and an element that some item has: the entries of a diagram.
    pub fn entries(self) -> u64 {
        (self.k as u64).saturating_mul((self.n - self.k + 1) as u64)
    }

    /// The lowest position that `element` has in any item.
    pub fn first_position(self, element: usize) -> usize {
        element.saturating_sub(self.n - self.k)
    }

    /// The `value` of each element, or `None` if some element's depends on its position.
    ///
    /// It asks about every entry. Where `value` plainly ignores the position, the optimiser sees that
    /// and drops the inner loop.
    #[inline]
    pub fn values<T: PartialEq>(
        self,
        mut value: impl FnMut(usize, usize) -> T,
        account: &mut Account,
    ) -> Result<Option<Vec<T>>, Refusal> {
        account.spend(self.entries())?;
        let mut values = account.vec(self.n)?;
        for element in 0..self.n {
            let first = self.first_position(element);
            let own = value(first, element);
            for position in first + 1..self.k.min(element + 1) {
                if value(position, element) != own {
                    return Ok(None);
                }
            }
            values.push(own);
        }
        Ok(Some(values))
    }
}
