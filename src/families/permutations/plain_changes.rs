//! Permutations in an order where each step swaps two neighbours.
//!
//! The largest element sweeps from the right to the left and back, and between its sweeps the
//! others take one step of their own order. So a rank has a digit below j + 1 for each element j:
//! how far it is through its sweep, which runs to the left where the digits before it make an even
//! number. This is the order of Knuth 7.2.1.2, Algorithm P. For n = 3:
//!
//! ```text
//! rank             0     1     2     3     4     5
//! digits of 1, 2   0 0   0 1   0 2   1 0   1 1   1 2
//! item             012   021   201   210   120   102
//! ```

use alloc::{vec, vec::Vec};
use core::ops::ControlFlow;

use super::tree::PermutationTree;
use crate::collections::set_len;
use crate::error::Error;
use crate::factoradic::{lehmer, radix};
use crate::num::{Count, Slot};
use crate::space::{Lexicographic, Order, Reporting, Shape, space, sweep_by_steps};
use crate::tree::Visitor;

/// The permutations of `0..n`, ordered so that each step swaps two neighbours: 012, 021, 201, 210,
/// 120, 102. This is the order of Steinhaus, Johnson and Trotter.
///
/// Made by [`Permutations::plain_changes`](crate::Permutations::plain_changes).
///
/// # Complexity
///
/// A step is O(1) on average. Rank and unrank cost those of [`Permutations`](crate::Permutations).
///
/// # Examples
///
/// Keep your own row of things in step, with one swap an item:
///
/// ```
/// use combirank::{Permutations, Space};
///
/// let (mut bells, mut rows) = (['a', 'b', 'c'], Vec::new());
/// let mut cursor = Permutations::<u64>::plain_changes(3)?.cursor();
/// while let Some((_, swapped)) = cursor.next_with_adjacent_swap() {
///     swapped.into_iter().for_each(|i| bells.swap(i, i + 1));
///     rows.push(String::from_iter(bells));
/// }
/// assert_eq!(rows, ["abc", "acb", "cab", "cba", "bca", "bac"]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[doc(alias = "Johnson-Trotter")]
#[derive(Clone)]
pub struct PlainChanges<C: Count = u64>(PlainChangesOrder<C>);

space!(PlainChanges<C> { n }, PlainChangesOrder<C>, AdjacentSwaps, Indices);

impl<C: Count> PlainChanges<C> {
    pub(super) fn new(n: usize) -> Result<Self, Error> {
        Lexicographic::new(PermutationTree { n, k: n }, true).map(PlainChangesOrder).map(Self)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.0.tree.n
    }
}

/// It has the shape and the count of the lexicographic order.
#[derive(Clone)]
pub(crate) struct PlainChangesOrder<C>(Lexicographic<PermutationTree, C>);

/// Where an element stands among those up to itself, and which way it is going.
#[derive(Clone, Copy)]
pub(crate) struct Sweep {
    place: usize,
    rightwards: bool,
}

/// Whether the next element sweeps to the right, given that of this one, its radix and its digit.
#[inline]
fn next_way(rightwards: bool, radix: usize, digit: usize) -> bool {
    (usize::from(rightwards) * radix + digit) % 2 == 1
}

/// Moves the largest element that is not at the end of its sweep, and turns the larger ones round.
/// Returns the lower of the two positions swapped, or `None` at the end.
#[inline]
fn step(item: &mut [usize], sweeps: &mut [Sweep], forwards: bool) -> Option<usize> {
    // How many of the larger elements have ended their sweeps at the left.
    let mut at_the_left = 0;
    for (element, Sweep { place, rightwards }) in sweeps.iter_mut().enumerate().rev() {
        let goes_right = *rightwards == forwards;
        let end_of_sweep = if goes_right { element } else { 0 };
        if *place != end_of_sweep {
            let lower = at_the_left + *place - usize::from(!goes_right);
            *place = if goes_right { *place + 1 } else { *place - 1 };
            item.swap(lower, lower + 1);
            return Some(lower);
        }
        *rightwards = !*rightwards;
        at_the_left += usize::from(!goes_right);
    }
    None
}

impl<C: Count> Order for PlainChangesOrder<C> {
    type Count = C;
    type State = Reporting<usize, Vec<Sweep>>;

    fn count(&self) -> &C {
        self.0.count()
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        &self.0
    }

    /// An element's place is its position less the larger elements before it.
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let n = self.0.tree.n;
        if item.len() != n {
            return None;
        }
        // The position of each element, from the largest.
        let mut digits = vec![usize::MAX; n];
        for (position, element) in item.iter().enumerate() {
            *digits.iter_mut().nth_back(element.index())? = position;
        }
        if digits.contains(&usize::MAX) {
            return None;
        }
        // Their Lehmer code has the places.
        lehmer::encode(n, &mut digits);
        digits.reverse();
        let mut rightwards = false;
        for (element, digit) in digits.iter_mut().enumerate() {
            *digit = if rightwards { *digit } else { element - *digit };
            rightwards = next_way(rightwards, element + 1, *digit);
        }
        Some(radix::join(&digits, |element| element + 1))
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        self.seek(rank, item);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), _: &mut u64) -> Vec<usize> {
        crate::families::shared::draws::permutation(rng, self.0.tree.n)
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        set_len(item, self.0.tree.n);
        radix::split(rank, |element| element + 1, item);
        let mut sweeps = Vec::with_capacity(item.len());
        let mut rightwards = false;
        for (element, &digit) in item.iter().enumerate() {
            let place = if rightwards { digit } else { element - digit };
            sweeps.push(Sweep { place, rightwards });
            rightwards = next_way(rightwards, element + 1, digit);
        }
        let mut positions = Vec::from_iter(sweeps.iter().rev().map(|sweep| sweep.place));
        lehmer::decode(self.0.tree.n, &mut positions);
        for (element, &position) in positions.iter().rev().enumerate() {
            item[position] = element;
        }
        Reporting { last: None, rest: sweeps }
    }

    #[inline]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        state.last = step(item, &mut state.rest, FORWARDS);
        state.last.unwrap_or(0)
    }

    /// Nearly every step is the largest element's, so it gets a loop of its own.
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
        let mut sweeps = self.seek(from, &mut item).rest;
        let item = &mut item[..];
        let mut changed = Some(0);
        while let Some(from) = changed {
            visitor.visit(item, from)?;
            let Some(Sweep { place, rightwards }) = sweeps.last_mut() else { break };
            let largest = item.len() - 1;
            if *rightwards {
                for i in core::mem::replace(place, largest)..largest {
                    item[i] = item[i + 1];
                    item[i + 1] = largest;
                    visitor.visit(item, i)?;
                }
            } else {
                for i in (0..core::mem::take(place)).rev() {
                    item[i + 1] = item[i];
                    item[i] = largest;
                    visitor.visit(item, i)?;
                }
            }
            changed = step(item, &mut sweeps, true);
        }
        ControlFlow::Continue(())
    }
}
