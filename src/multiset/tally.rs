//! The way into the multiset families from the user's own values.

use alloc::{collections::BTreeMap, vec::Vec};

use super::OverBlocks;
use crate::error::Error;
use crate::families::{
    MultisetCombinations, MultisetNecklaces, MultisetPartitions, MultisetPermutations,
};
use crate::num::Count;
use crate::space::{Over, Space};

/// Values with repeats, gathered into the different values, sorted, and the count of each.
///
/// Collect one from any iterator. Its spaces are in the lexicographic order of the values.
///
/// # Examples
///
/// ```
/// use combirank::Multiset;
///
/// let word: Vec<char> = "BOOKKEEPER".chars().collect();
/// let letters = Multiset::from_iter(word.clone());
/// assert_eq!(letters.permutations::<u64>()?.rank(&word)?, 10742);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Multiset<T> {
    pub(super) values: Vec<T>,
    pub(super) counts: Vec<usize>,
}

impl<T> Multiset<T> {
    /// The different values, in increasing order.
    #[must_use]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// How often each of the [`values`](Self::values) occurs.
    #[must_use]
    pub fn counts(&self) -> &[usize] {
        &self.counts
    }

    /// The different orders of all the values.
    ///
    /// # Errors
    ///
    /// As [`MultisetPermutations::new`].
    pub fn permutations<C: Count>(&self) -> Result<Over<'_, MultisetPermutations<C>, T>, Error> {
        MultisetPermutations::new(&self.counts)?.over(&self.values)
    }

    /// The different rows of `k` of the values.
    ///
    /// # Errors
    ///
    /// As [`MultisetPermutations::partial`].
    pub fn partial_permutations<C: Count>(
        &self,
        k: usize,
    ) -> Result<Over<'_, MultisetPermutations<C>, T>, Error> {
        MultisetPermutations::partial(&self.counts, k)?.over(&self.values)
    }

    /// The different choices of `k` of the values.
    ///
    /// Each comes once, however many hands make it, so they are not equally likely in a deal. For
    /// chances, use [`Combinations`](crate::Combinations) of all the values.
    ///
    /// # Errors
    ///
    /// As [`MultisetCombinations::new`].
    pub fn combinations<C: Count>(
        &self,
        k: usize,
    ) -> Result<Over<'_, MultisetCombinations<C>, T>, Error> {
        MultisetCombinations::new(&self.counts, k)?.over(&self.values)
    }

    /// The different rings of all the values.
    ///
    /// # Errors
    ///
    /// As [`MultisetNecklaces::new`].
    pub fn necklaces<C: Count>(&self) -> Result<Over<'_, MultisetNecklaces<C>, T>, Error> {
        MultisetNecklaces::new(&self.counts)?.over(&self.values)
    }

    /// The different ways to split the values into blocks: see [`OverBlocks`].
    ///
    /// # Errors
    ///
    /// As [`MultisetPartitions::new`].
    pub fn partitions<C: Count>(&self) -> Result<OverBlocks<'_, MultisetPartitions<C>, T>, Error> {
        Ok(OverBlocks { space: MultisetPartitions::new(&self.counts)?, things: self })
    }
}

impl<T: Ord> FromIterator<T> for Multiset<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        let mut multiset = Self::default();
        multiset.extend(values);
        multiset
    }
}

/// Adds values. It sorts in the ones that are there too, so add many at once.
impl<T: Ord> Extend<T> for Multiset<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        let mut tally = BTreeMap::from_iter(self.values.drain(..).zip(self.counts.drain(..)));
        values.into_iter().for_each(|value| *tally.entry(value).or_insert(0) += 1);
        (self.values, self.counts) = tally.into_iter().unzip();
    }
}

impl<T> Default for Multiset<T> {
    fn default() -> Self {
        Self { values: Vec::new(), counts: Vec::new() }
    }
}
