//! Arrangements of elements that repeat: anagrams.

mod fast;
mod tree;

use super::shared::check_kinds;
use crate::error::{Error, checked_sum};
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::{MultisetPermutationTree, words};

/// The different rows that can be made from `counts[i]` copies of each `i`, in lexicographic order.
///
/// To start from your own values, with repeats, see [`Multiset`](crate::Multiset).
///
/// # Complexity
///
/// For k elements of m kinds there is no table. A step is O(k log m) at worst. Rank and unrank take
/// O(m) to start and O(k log m) word operations, and past 128 bits about what those of a
/// [combination](crate::Combinations) with as many bits do. [`partial`](Self::partial) costs more.
///
/// # Examples
///
/// ```
/// use combirank::{MultisetPermutations, Space};
///
/// // Which of four players gets each card.
/// let deals = MultisetPermutations::<u128>::new(&[13, 13, 13, 13])?;
/// assert_eq!(deals.count(), 53_644_737_765_488_792_839_237_440_000);
/// assert_eq!(deals.unrank(1)?[37..41], [2, 3, 2, 3]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct MultisetPermutations<C: Count = u64>(Lexicographic<MultisetPermutationTree, C>);

space!(MultisetPermutations<C> { counts, k }, Lexicographic<MultisetPermutationTree, C>, PrefixTree, Indices);

impl<C: Count> MultisetPermutations<C> {
    /// Each `i` exactly `counts[i]` times. The count is a
    /// [multinomial](crate::counting::multinomial).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        Self::partial(counts, counts.iter().try_fold(0, |sum, &count| checked_sum(sum, count))?)
    }

    /// `k` elements, with each `i` at most `counts[i]` times. There are none if `k` is above their
    /// sum.
    ///
    /// The count takes up to k multiplications for each of the elements on offer. Rank and unrank
    /// take, at each position, up to k · c for each different number c of copies left.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn partial(counts: &[usize], k: usize) -> Result<Self, Error> {
        check_kinds(counts)?;
        let supply = words::supply(counts);
        let letters =
            MultisetPermutationTree { counts: counts.into(), k, whole: supply == k as u128 };
        if supply > k as u128 {
            letters.check_work::<C>()?;
        }
        Lexicographic::new(letters, supply >= k as u128).map(Self)
    }

    /// How many there are of each element.
    #[must_use]
    pub fn counts(&self) -> &[usize] {
        &self.0.tree.counts
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.tree.k
    }
}
