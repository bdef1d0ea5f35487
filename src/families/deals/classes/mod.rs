//! Deals up to the names of their suits, in closed form (Waugh, 2013).
//!
//! What one suit gives to the hands is its *holding*: a deal from the ranks. Its *shape* is the
//! number of cards that it gives to each hand. A class is a multiset of holdings. So it is a
//! *pattern*, the multiset of their shapes, and for each run of equal shapes a multiset of numbers,
//! the ranks of the holdings. `docs/formats.md` defines the order.

mod four_suits;
mod order;
mod patterns;

use alloc::format;

use super::Deals;
use crate::error::{Error, Flaw, List};
use crate::factoradic::lehmer;
use crate::num::Count;
use crate::space::space;
use order::ClassOrder;

/// One deal from each class of those that differ only in the names of their suits. Made by
/// [`Deals::up_to_suits`].
///
/// It is a [`Space`](crate::Space) whose [`rank`](crate::Space::rank) takes only its own deals.
/// [`orbit_rank`](Self::orbit_rank) takes any. The order is not lexicographic, and never changes.
///
/// # Complexity
///
/// There is no table of classes, only one of the ways to split the hands among the suits: 15 for
/// hole cards and a flop, and 1.6 million for four hands of 13. A rank or an unrank takes a search
/// of it, and one of a deal for each suit. A step is an unrank.
///
/// # Examples
///
/// ```
/// use combirank::{Deals, Space};
///
/// let starting_hands = Deals::<u64>::new(52, &[2])?.up_to_suits(4)?;
/// assert_eq!(starting_hands.count(), 169);
///
/// // Cards 48 to 51 are the four aces.
/// let aces = starting_hands.orbit_rank(&[51, 49])?;
/// assert_eq!(starting_hands.unrank(aces)?, [48, 49]);
/// assert_eq!(starting_hands.orbit_size(&[51, 49])?, 6);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "hand_isomorphism", alias = "suit_isomorphism")]
#[derive(Clone)]
pub struct DealClasses<C: Count = u64>(ClassOrder<C>);

space!(DealClasses<C> { deals, suits }, ClassOrder<C>, Indices);

impl<C: Count> DealClasses<C> {
    pub(super) fn new(deals: &Deals<C>, suits: usize) -> Result<Self, Error> {
        if deals.n().checked_rem(suits) != Some(0) {
            return Err(Error::parameters(format!(
                "{} cards do not make {suits} equal suits; give a number from 1 that divides {0}",
                deals.n()
            )));
        }
        ClassOrder::new(deals.clone(), suits).map(Self)
    }

    /// The rank of the class of any deal. The `cards` of each hand may be in any order.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidItem`] for a wrong number of cards, a card past the deck or a repeated one.
    #[inline]
    pub fn orbit_rank(&self, cards: &[usize]) -> Result<C, Error> {
        self.0.orbit_rank(cards).ok_or_else(|| self.refusal(cards))
    }

    /// The number of deals in the class of any deal. The `cards` of each hand may be in any order.
    ///
    /// # Errors
    ///
    /// As [`orbit_rank`](Self::orbit_rank), and [`Error::Overflow`] if it does not fit in `usize`,
    /// which takes more than 20 suits on a machine of 64 bits.
    pub fn orbit_size(&self, cards: &[usize]) -> Result<usize, Error> {
        let size = self.0.orbit_size(cards).ok_or_else(|| self.refusal(cards))?;
        size.to_usize().ok_or_else(|| {
            let cards = List(cards);
            Error::overflow(format!(
                "the size of the class of {cards} does not fit in usize; use fewer suits"
            ))
        })
    }

    /// The deals that these are the classes of.
    #[must_use]
    pub fn deals(&self) -> &Deals<C> {
        &self.0.deals
    }

    /// The number of suits.
    #[must_use]
    pub fn suits(&self) -> usize {
        self.0.suits
    }

    #[cold]
    fn refusal(&self, cards: &[usize]) -> Error {
        let n = self.deals().n();
        let len = self.deals().0.tree.len;
        let cause = match lehmer::check(n, cards) {
            Err(Flaw::At(i)) if cards.len() == len && cards[i] >= n => {
                format!("card {} is past the deck", cards[i])
            }
            Err(Flaw::At(i)) if cards.len() == len => format!("card {} is repeated", cards[i]),
            _ => format!("its length is {}", cards.len()),
        };
        Error::item(format!(
            "{} is invalid: {cause}; expected {len} different cards below {n}",
            List(cards)
        ))
    }
}
