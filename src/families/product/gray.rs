//! Tuples in an order where each step changes one position by one.
//!
//! A position runs up while the elements before it have an even sum, and down while it is odd. So
//! an item is that of the plain counter, with the elements of the falling positions reflected.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::Product;
use super::tree::ProductTree;
use crate::num::{Count, Slot, widened};
use crate::space::{Change, Lexicographic, Order, Reporting, Shape, space, sweep_by_steps};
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
#[derive(Clone)]
pub struct GrayCode<C: Count = u64>(GrayCodeOrder<C>);

space!(GrayCode<C> { radices }, GrayCodeOrder<C>, UnitChanges, Indices);

impl<C: Count> GrayCode<C> {
    pub(super) fn new(product: Product<C>) -> Self {
        Self(GrayCodeOrder(product.0))
    }

    /// What the element at each position is below.
    #[must_use]
    pub fn radices(&self) -> &[usize] {
        &self.0.0.tree.each
    }
}

#[derive(Clone)]
pub(crate) struct GrayCodeOrder<C>(Lexicographic<ProductTree, C>);

/// For a wrapping addition. An element that falls below 0 is then past every radix.
const MINUS_ONE: usize = usize::MAX;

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

impl<C: Count> GrayCodeOrder<C> {
    /// Turns the item of the plain counter into this order's.
    fn reflect(&self, item: &mut [impl Slot]) {
        let mut is_odd = false;
        for (slot, radix) in item.iter_mut().zip(&*self.0.tree.each) {
            let element = if is_odd { radix - 1 - slot.index() } else { slot.index() };
            *slot = Slot::holding(element);
            is_odd ^= element % 2 == 1;
        }
    }
}

impl<C: Count> Order for GrayCodeOrder<C> {
    type Count = C;
    /// The last change, and whether the last position is falling.
    type State = Reporting<Change, bool>;

    fn count(&self) -> &C {
        self.0.count()
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        &self.0
    }

    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let mut plain = widened(item);
        let mut is_odd = false;
        for (element, radix) in plain.iter_mut().zip(&*self.0.tree.each) {
            let reflected = radix.checked_sub(*element)?.checked_sub(1)?;
            let falls = is_odd;
            is_odd ^= *element % 2 == 1;
            if falls {
                *element = reflected;
            }
        }
        self.0.rank(&plain)
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        self.0.unrank(rank, item);
        self.reflect(item);
    }

    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        let is_filled = self.0.fill(rank, item);
        if is_filled {
            self.reflect(item);
        }
        is_filled
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        self.0.sample(rng, moves)
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        self.unrank(rank, item);
        Reporting { last: None, rest: is_odd(&item[..item.len().saturating_sub(1)]) }
    }

    #[inline(always)]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        let Reporting { last: change, rest: falls } = state;
        let radices = &*self.0.tree.each;
        let last = item.len() - 1;
        let rose = *falls != FORWARDS;
        let next = item[last].wrapping_add(if rose { 1 } else { MINUS_ONE });
        if next < radices[last] {
            item[last] = next;
            *change = Some(Change { position: last, rose });
            return last;
        }
        *change = step(&mut item[..last], radices, !rose);
        *falls = !*falls;
        change.map_or(0, |change| change.position)
    }

    /// The last position gets a loop of its own.
    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &C,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        if !FORWARDS {
            return sweep_by_steps::<false, _, _>(self, from, visitor);
        }
        let mut item = Vec::new();
        self.unrank(from, &mut item);
        let item = &mut item[..];
        let radices = &*self.0.tree.each;
        visitor.visit(item, 0)?;
        let Some((&radix, leading)) = radices.split_last() else {
            return ControlFlow::Continue(());
        };
        let last = leading.len();
        let mut falls = is_odd(&item[..leading.len()]);
        loop {
            let mut element = item[last];
            let by = if falls { MINUS_ONE } else { 1 };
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
