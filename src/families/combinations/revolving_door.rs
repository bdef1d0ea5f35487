//! Combinations in an order where each step swaps one element.

use alloc::vec::Vec;
use core::mem::replace;
use core::ops::ControlFlow;

use crate::collections::set_len;
use crate::combinadic::{self, alternating};
use crate::error::Error;
use crate::families::combinations::CombinationTree;
use crate::num::{Count, Slot};
use crate::space::{Lexicographic, Order, Reporting, Shape, Swap, space, sweep_by_steps};
use crate::tree::Visitor;

/// The `k`-combinations of `n`, ordered so that in each step one element leaves and one enters.
///
/// R(n, k) is R(n − 1, k), and then R(n − 1, k − 1) reversed, with n − 1 added to each item. Made
/// by [`Combinations::revolving_door`](crate::Combinations::revolving_door).
///
/// # Complexity
///
/// A step is O(1) on average while k ≤ n / 2. Rank takes k binomials, and unrank O(k log n). Past
/// 128 bits, with n at most 64 k and k² / 4, they cost what those of
/// [`Combinations`](crate::Combinations) do.
///
/// # Examples
///
/// Keep a sum up to date with one addition and one subtraction an item:
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let weights = [5, 30, 200, 1000, 7];
/// let weigh = |item: &[usize]| item.iter().map(|&i| weights[i]).sum::<u32>();
/// let mut cursor = Combinations::<u64>::revolving_door(5, 3)?.cursor();
/// let mut sum = 0;
/// while let Some((item, swap)) = cursor.next_with_swap() {
///     sum = match swap {
///         Some(swap) => sum - weights[swap.left] + weights[swap.entered],
///         None => weigh(item),
///     };
///     assert_eq!(sum, weigh(item));
/// }
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct RevolvingDoor<C: Count = u64>(RevolvingDoorOrder<C>);

space!(RevolvingDoor<C> { n, k }, RevolvingDoorOrder<C>, MinimalChange, Indices);

impl<C: Count> RevolvingDoor<C> {
    pub(super) fn new(n: usize, k: usize) -> Result<Self, Error> {
        CombinationTree { n, k }.ranked().map(RevolvingDoorOrder).map(Self)
    }

    /// The number of elements to choose from.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.0.tree.n
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.0.tree.k
    }
}

/// It has the shape and the count of the lexicographic order.
#[derive(Clone)]
pub(crate) struct RevolvingDoorOrder<C>(Lexicographic<CombinationTree<1>, C>);

impl<C> RevolvingDoorOrder<C> {
    /// Moves the first element that can go its way. Going forwards the last element rises, the one
    /// before it falls, and so on; the elements below the one that moves change at most once.
    ///
    /// This is Knuth 7.2.1.3, Algorithm R. Among 3 of 5:
    ///
    /// ```text
    /// 0 1 2    0 cannot rise, nor 1 fall, so 2 rises, and the element before takes its place
    /// 0 2 3    0 rises
    /// 1 2 3    1 cannot rise, so 2 falls, and the element before drops to its lowest
    /// 0 1 3
    /// ```
    ///
    /// Returns the first position that changed, or `None` at the end.
    #[inline]
    fn turn(&self, item: &mut [usize], forwards: bool, swap: &mut Option<Swap>) -> Option<usize> {
        let mut rises = forwards == (item.len() % 2 == 1);
        let mut i = 0;
        loop {
            let c = *item.get(i)?;
            if rises && c < self.0.tree.ceiling(item, i) {
                item[i] = c + 1;
                let left = if i == 0 { c } else { replace(&mut item[i - 1], c) };
                *swap = Some(Swap { left, entered: c + 1 });
                return Some(i.saturating_sub(1));
            }
            if !rises && c > i {
                item[i] = c - 1;
                if i > 0 {
                    item[i - 1] = i - 1;
                }
                *swap = Some(Swap { left: c, entered: item[i.saturating_sub(1)] });
                return Some(i.saturating_sub(1));
            }
            i += 1;
            rises = !rises;
        }
    }
}

impl<C: Count> Order for RevolvingDoorOrder<C> {
    type Count = C;
    type State = Reporting<Swap, ()>;

    fn count(&self) -> &C {
        self.0.count()
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        &self.0
    }

    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let CombinationTree { n, k } = self.0.tree;
        (item.len() == k && combinadic::check(n, item).is_ok())
            .then(|| alternating::value(n, self.0.count(), item))
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), _: &mut u64) -> Vec<usize> {
        crate::families::shared::draws::combination(rng, self.0.tree.n, self.0.tree.k)
    }

    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.0.tree.k);
        self.fill(rank, item);
    }

    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        if item.len() != self.0.tree.k {
            return false;
        }
        alternating::digits(self.0.tree.n, self.0.count(), rank, item);
        true
    }

    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Self::State {
        self.unrank(rank, item);
        Reporting { last: None, rest: () }
    }

    #[inline]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.turn(item, FORWARDS, &mut state.last).unwrap_or(0)
    }

    /// Mostly the first element moves, so it gets a loop of its own.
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
        let mut changed = Some(0);
        while let Some(from) = changed {
            visitor.visit(item, from)?;
            let Some(&(mut first)) = item.first() else { break };
            let rises = item.len() % 2 == 1;
            let (end, step) =
                if rises { (self.0.tree.ceiling(item, 0), 1) } else { (0, 1usize.wrapping_neg()) };
            while first != end {
                first = first.wrapping_add(step);
                item[0] = first;
                visitor.visit(item, 0)?;
            }
            changed = self.turn(item, true, &mut None);
        }
        ControlFlow::Continue(())
    }
}
