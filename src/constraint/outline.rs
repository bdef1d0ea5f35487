//! What is known of a family's items before any is made.

use alloc::sync::Arc;
use core::ops::RangeInclusive;

use super::Shown;
use crate::space::{HasTree, PrefixTree};
use crate::tree::{Bounds, Merging, Tree};

/// What a [`Constraint`](super::Constraint) is told of a family's items, by
/// [`prepare`](super::Constraint::prepare).
///
/// # Examples
///
/// ```
/// use combirank::constraint::{Constraint, Outline};
/// use combirank::{Combinations, Space};
///
/// /// Every element is in stock.
/// struct InStock(Vec<bool>);
///
/// impl Constraint for InStock {
///     type State = ();
///
///     fn start(&self) {}
///
///     fn step(&self, _: &(), _position: usize, element: usize) -> Option<()> {
///         self.0[element].then_some(())
///     }
///
///     fn accepts(&self, _: &()) -> bool {
///         true
///     }
///
///     fn prepare(&mut self, outline: &Outline) -> Result<(), String> {
///         let needed = outline.elements_below;
///         if self.0.len() < needed { Err(format!("give the stock of {needed}")) } else { Ok(()) }
///     }
/// }
///
/// let pairs = Combinations::<u64>::new(4, 2)?;
/// assert_eq!(pairs.such_that(InStock(vec![true, false, true, true]))?.count(), 3);
/// assert!(pairs.such_that(InStock(vec![true])).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outline {
    /// Bounds on the number of elements in an item.
    pub lengths: RangeInclusive<usize>,
    /// Every element is below this, unless this is `usize::MAX`, which bounds nothing.
    pub elements_below: usize,
    /// The least by which each element is above the one before, if the elements never fall.
    pub least_rise: Option<usize>,
    radices: Option<Arc<[usize]>>,
    pub(super) shown: Shown,
}

impl Outline {
    /// Bounds on the element at `position`, in the items that are long enough to have one.
    ///
    /// In a product they are each position's own, and in combinations they leave room for the other
    /// elements: among 3 of 10, they are 1 to 8 at position 1.
    #[must_use]
    pub fn bounds_at(&self, position: usize) -> RangeInclusive<usize> {
        let radix = self.radices.as_ref().and_then(|radices| radices.get(position));
        let highest = match (radix, self.elements_below) {
            (None, usize::MAX) => usize::MAX,
            (radix, end) => radix.unwrap_or(&end).saturating_sub(1),
        };
        let rise = self.least_rise.unwrap_or(0);
        let later = self.lengths.start().saturating_sub(position).saturating_sub(1);
        rise.saturating_mul(position)..=highest.saturating_sub(rise.saturating_mul(later))
    }
}

pub(super) fn outline(space: &impl PrefixTree, shown: Shown) -> Outline {
    let tree = space.order().tree();
    let Bounds { shortest, longest, universe, least_rise } = tree.bounds();
    let radices = tree.radices();
    Outline { lengths: shortest..=longest, elements_below: universe, least_rise, radices, shown }
}
