//! Disjoint hands from one deck.

mod classes;
mod fast;
mod tree;

use alloc::{sync::Arc, vec::Vec};

use crate::error::{Error, check_item_len};
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
pub use classes::DealClasses;
use tree::DealTree;

/// The ways to deal hands of given sizes from the cards `0..n`, in lexicographic order.
///
/// An item is the hands one after another, each increasing. No card is in two hands. Unlike in
/// [`Groups`](crate::Groups), hands are told apart, and cards may be left over. So it is also the
/// index of several kinds of pieces on distinct squares.
///
/// # Complexity
///
/// For each hand, rank and unrank take those of a [combination](crate::combinadic::unrank) and a
/// division of the count's size. With up to 64 cards and a count that fits `u64`, they take a few
/// look-ups for each card instead, in a table of 512 bytes a card.
///
/// # Examples
///
/// ```
/// use combirank::{Deals, Space};
///
/// // Two hole cards and a flop of three.
/// let flops = Deals::<u64>::new(52, &[2, 3])?;
/// assert_eq!(flops.count(), 25_989_600);
/// assert_eq!(flops.unrank(19_600)?, [0, 2, 1, 3, 4]);
/// assert!(flops.rank(&[0, 2, 1, 2, 4]).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "poker", alias = "hands", alias = "tablebase")]
#[derive(Clone)]
pub struct Deals<C: Count = u64>(Lexicographic<DealTree, C>, Arc<[usize]>);

space!(Deals<C> { n, sizes }, Lexicographic<DealTree, C>, PrefixTree, Indices);

impl<C: Count> Deals<C> {
    /// A hand of each of the `sizes`, in turn. A hand may be empty. There are no deals if the sizes
    /// add up to more than `n`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize, sizes: &[usize]) -> Result<Self, Error> {
        check_item_len(sizes.len())?;
        let len = sizes.iter().try_fold(0, |len: usize, &size| len.checked_add(size));
        let tree = DealTree::new(n, Vec::from_iter(sizes.iter().copied().filter(|&size| size > 0)));
        Ok(Self(Lexicographic::new(tree, len.is_some_and(|len| len <= n))?, sizes.into()))
    }

    /// The ways to deal from `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn of<'a, T>(things: &'a [T], sizes: &[usize]) -> Result<Over<'a, Self, T>, Error> {
        Self::new(things.len(), sizes)?.over(things)
    }

    /// One deal from each class of those that differ only in the names of their `suits`: see
    /// [`DealClasses`]. A card's suit is `card % suits`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidParameters`] unless `suits` is at least 1 and divides `n`.
    /// [`Error::TooLarge`] if the hands can be split among the suits in more than some millions of
    /// ways, or in fewer where the count has thousands of digits.
    pub fn up_to_suits(&self, suits: usize) -> Result<DealClasses<C>, Error> {
        DealClasses::new(self, suits)
    }

    /// The number of cards in the deck.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The size of each hand.
    #[must_use]
    pub fn sizes(&self) -> &[usize] {
        &self.1
    }
}
