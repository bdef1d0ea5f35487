//! Choices from a supply that holds only so many of each element.

mod fast;
mod tree;

use alloc::vec::Vec;

use crate::error::Error;
use crate::families::shared::check_kinds;
use crate::num::Count;
use crate::space::{Lexicographic, space};
use tree::{Kind, MultisetCombinationTree};

/// The ways to choose `k` elements, with `i` at most `counts[i]` times, each as `k` non-decreasing
/// elements, in lexicographic order.
///
/// **The items are not equally likely as hands.** From two aces and two kings, {ace, king} is one
/// item of three, but four hands of six. For the chance of a hand, count or sample the
/// [`Combinations`](crate::Combinations) of all the cards.
///
/// To start from your own values, with repeats, see [`Multiset`](crate::Multiset).
///
/// # Complexity
///
/// For m kinds of element whose count is not 0, the table has up to m · k counts. Rank takes k
/// look-ups and unrank O(k log m). If the count is big and the table would pass 64 MiB, they take m
/// · k additions in one row of it. A step is O(k) at worst, and
/// O(k log m) backwards.
///
/// # Examples
///
/// ```
/// use combirank::{MultisetCombinations, Space};
///
/// let pairs: Vec<_> = MultisetCombinations::<u64>::new(&[2, 1, 1], 2)?.arrays()?.collect();
/// assert_eq!(pairs, [[0, 0], [0, 1], [0, 2], [1, 2]]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct MultisetCombinations<C: Count = u64>(Lexicographic<MultisetCombinationTree, C>);

space!(MultisetCombinations<C> { counts, k }, Lexicographic<MultisetCombinationTree, C>, PrefixTree, Indices);

impl<C: Count> MultisetCombinations<C> {
    /// `k` elements out of `counts`. There are none if `k` is above their sum.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        check_kinds(counts)?;
        let mut kinds = Vec::with_capacity(counts.iter().filter(|&&copies| copies > 0).count());
        let mut kind_from = |(element, &copies): (usize, &usize)| {
            let kind = kinds.len() as u32;
            kinds.extend((copies > 0).then_some(Kind { element, copies, onwards: 0 }));
            kind
        };
        let kind_of = counts.iter().enumerate().map(&mut kind_from).collect();
        let mut supply = 0u64;
        for kind in kinds.iter_mut().rev() {
            supply = supply.saturating_add(kind.copies.min(k) as u64);
            kind.onwards = supply;
        }
        let tree = MultisetCombinationTree { kinds: kinds.into(), kind_of, k };
        Lexicographic::new(tree, k as u64 <= supply).map(Self)
    }

    /// How many there are of each element.
    #[must_use]
    pub fn counts(&self) -> Vec<usize> {
        self.0.tree.counts()
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.tree.k
    }
}
