//! Tuples in an order where each step changes one position by one.
//!
//! A position runs up while the elements before it have an even sum, and down while it is odd. So
//! an item is that of the plain counter, with the elements of the falling positions reflected.

use alloc::{string::String, vec::Vec};
use core::ops::{ControlFlow, RangeInclusive};

use super::{Product, ProductTree};
use crate::error::Flaw;
use crate::num::{Count, Slot, widened};
use crate::space::{Change, Lexicographic, Order, space};
use crate::tree::Visitor;

/// The items of a [`Product`] in the reflected Gray code. Made by [`Product::gray`].
///
/// The last position runs up, then down, then up, and between its runs the others take one step in
/// the same way. For the radices 2 and 3 that gives 00 01 02 12 11 10.
///
/// # Complexity
///
/// As [`Product`].
///
/// # Examples
///
/// Keep a sum up to date with one term an item:
///
/// ```
/// use combirank::{Product, Space};
///
/// let prices = [50, 7, 300];
/// let mut cursor = Product::<u64>::gray(&[3, 4, 2])?.cursor();
/// let mut total = 0;
/// while let Some((item, change)) = cursor.next_with_change() {
///     if let Some(change) = change {
///         let price = prices[change.position];
///         total = if change.rose { total + price } else { total - price };
///     }
///     assert_eq!(total, 50 * item[0] + 7 * item[1] + 300 * item[2]);
/// }
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GrayCode<C: Count = u64>(Reflected<C>);

space!(GrayCode<C>, Reflected<C>, UnitChanges, Indices);

impl<C: Count> GrayCode<C> {
    pub(super) fn new(product: Product<C>) -> Self {
        Self(Reflected(product.0))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Reflected<C>(Lexicographic<ProductTree, C>);

/// Whether the sum of the elements is odd.
#[inline]
fn is_odd(item: &[usize]) -> bool {
    item.iter().fold(0, |parity, element| parity ^ element) % 2 == 1
}

/// Moves the last element that can go its way, in an item whose sum `is_odd` or not. Going
/// backwards is going forwards with the other parity. Returns `None` at the end.
#[inline(always)]
fn step(item: &mut [usize], radices: &[usize], mut is_odd: bool) -> Option<Change> {
    for (position, (element, radix)) in item.iter_mut().zip(radices).enumerate().rev() {
        is_odd ^= *element % 2 == 1;
        let next = if is_odd { element.wrapping_sub(1) } else { *element + 1 };
        if next < *radix {
            *element = next;
            return Some(Change { position, rose: !is_odd });
        }
    }
    None
}

impl<C: Count> Reflected<C> {
    /// Turns the item of the plain counter into this order's.
    fn reflect(&self, item: &mut [impl Slot]) {
        let mut is_odd = false;
        for (slot, radix) in item.iter_mut().zip(&*self.0.tree.each) {
            let element = if is_odd { radix - 1 - slot.index() } else { slot.index() };
            (*slot, is_odd) = (Slot::holding(element), is_odd ^ (element % 2 == 1));
        }
    }

    #[inline(always)]
    fn step(
        &self,
        item: &mut [usize],
        (change, falls): &mut (Option<Change>, bool),
        back: bool,
    ) -> usize {
        let (radices, last, rose) = (&*self.0.tree.each, item.len() - 1, *falls == back);
        let next = item[last].wrapping_add(if rose { 1 } else { usize::MAX });
        if next < radices[last] {
            (item[last], *change) = (next, Some(Change { position: last, rose }));
            return last;
        }
        (*change, *falls) = (step(&mut item[..last], radices, !rose), !*falls);
        change.map_or(0, |change| change.position)
    }
}

impl<C: Count> Order for Reflected<C> {
    type Count = C;
    /// The last change, and whether the last position is falling.
    type State = (Option<Change>, bool);

    fn count(&self) -> &C {
        self.0.count()
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        self.0.lengths()
    }

    fn universe(&self) -> usize {
        self.0.universe()
    }

    fn expected(&self) -> String {
        self.0.expected()
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.0.check(item)
    }

    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let (mut plain, mut is_odd) = (widened(item), false);
        for (element, radix) in plain.iter_mut().zip(&*self.0.tree.each) {
            let reflected = radix.checked_sub(*element)?.checked_sub(1)?;
            (*element, is_odd) =
                (if is_odd { reflected } else { *element }, is_odd ^ (*element % 2 == 1));
        }
        self.0.rank(&plain)
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        self.0.unrank(rank, item);
        self.reflect(item);
    }

    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        self.0.fill(rank, item).then(|| self.reflect(item)).is_some()
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.0.sample(rng)
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        self.unrank(rank, item);
        (None, is_odd(&item[..item.len().saturating_sub(1)]))
    }

    #[inline(always)]
    fn advance(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.step(item, state, false)
    }

    #[inline(always)]
    fn retreat(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.step(item, state, true)
    }

    /// The last position gets a loop of its own.
    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        let mut item = Vec::new();
        self.unrank(from, &mut item);
        let (item, radices) = (&mut item[..], &*self.0.tree.each);
        visitor.visit(item, 0)?;
        let Some((&radix, leading)) = radices.split_last() else {
            return ControlFlow::Continue(());
        };
        let (last, mut falls) = (leading.len(), is_odd(&item[..leading.len()]));
        loop {
            let (mut element, by) = (item[last], if falls { usize::MAX } else { 1 });
            while element.wrapping_add(by) < radix {
                element = element.wrapping_add(by);
                item[last] = element;
                visitor.visit(item, last)?;
            }
            let Some(change) = step(&mut item[..last], leading, falls) else {
                return ControlFlow::Continue(());
            };
            falls = !falls;
            visitor.visit(item, change.position)?;
        }
    }
}
