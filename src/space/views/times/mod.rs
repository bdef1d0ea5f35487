//! An item of one space, and then an item of another.

mod tree;

use alloc::{format, vec, vec::Vec};
use core::fmt;
use core::ops::ControlFlow;

use num_integer::Integer;
use num_traits::Zero;

use super::stretch::Stretch;
use crate::error::{Error, Flaw, check_item_len};
use crate::num::big::multiply;
use crate::num::{Arithmetic, Estimate, Slot};
use crate::space::{Indices, Order, PrefixTree, Shape, Space, space, sweep_by_steps};
use crate::tree::{Bounds, Visitor};

/// Every item of `A` followed by every item of `B`, as one slice. `A` is the slow digit.
///
/// Made by [`Space::times`]. Each side keeps its own elements, counted from 0. Where both have
/// [`over`](Space::over), it takes one slice for both, as long as the longer that they need.
///
/// Where both are [`PrefixTree`]s it is one too. A constraint or a score then sees positions that run
/// through the whole item, so the first of `B` is at the length of `A`'s items.
///
/// # Complexity
///
/// That of both sides, and one multiplication or division of their counts.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let (guards, forwards) = (Combinations::<u64>::new(5, 2)?, Combinations::new(7, 3)?);
/// let teams = guards.times(&forwards)?;
/// assert_eq!(teams.count(), 10 * 35);
/// assert_eq!(teams.unrank(36)?, [0, 2, 0, 1, 3]);
///
/// // Forward 0 is injured.
/// let fit = combirank::constraint::allowed(|position, player| position < 2 || player > 0);
/// assert_eq!(teams.such_that(fit)?.count(), 10 * 20);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Times<A: Space, B: Space>(TimesOrder<A, B>);

space!([A: Space, B: Space<Count = A::Count>] Times<A, B>, TimesOrder<A, B>, A::Count);
impl<A: Indices, B: Indices<Count = A::Count>> Indices for Times<A, B> {}
impl<A: PrefixTree, B: PrefixTree<Count = A::Count>> PrefixTree for Times<A, B> {}

impl<A: Space, B: Space<Count = A::Count>> Times<A, B> {
    pub(in crate::space) fn new(slow: &A, fast: &B) -> Result<Self, Error> {
        let Bounds { shortest: split, longest, .. } = slow.order().shape().bounds();
        if split != longest {
            return Err(Error::parameters(format!(
                "the first space's items have from {split} to {longest} elements, so the second's \
                 would have no fixed start; put it second, or take one length at a time"
            )));
        }
        let counts = [slow.order().count().as_big(), fast.order().count().as_big()];
        let mut count = A::Count::zero();
        if !slow.is_empty() && !fast.is_empty() {
            check_item_len(split + fast.order().shape().bounds().longest)?;
            let log2 = (counts[0].bits() + counts[1].bits() - 2) as f64;
            count = Estimate::bits(log2).compute("the product of these spaces' counts", || {
                multiply(&counts[0], &counts[1])
            })?;
        }
        Ok(Self(TimesOrder { slow: slow.clone(), fast: fast.clone(), split, count }))
    }
}

impl<A: Space, B: Space> fmt::Debug for Times<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Times").field(&self.0.slow).field(&self.0.fast).finish()
    }
}

#[derive(Clone)]
pub(crate) struct TimesOrder<A: Space, B> {
    slow: A,
    fast: B,
    /// The length of the first item.
    split: usize,
    count: A::Count,
}

/// The item of one side, and its place.
#[derive(Clone)]
pub(crate) struct Side<O: Order> {
    item: Vec<usize>,
    stretch: Stretch<O>,
}

impl<O: Order> Side<O> {
    fn at(order: &O, rank: &O::Count) -> Self {
        let mut item = Vec::new();
        let stretch = Stretch::at(order, rank, &mut item);
        Self { item, stretch }
    }
}

/// The bounds of an item of one length, followed by another item.
fn joined(first: Bounds, second: Bounds) -> Bounds {
    Bounds {
        shortest: first.longest.saturating_add(second.shortest),
        longest: first.longest.saturating_add(second.longest),
        universe: first.universe.max(second.universe),
        least_rise: None,
    }
}

impl<A: Space, B: Space> Shape for TimesOrder<A, B> {
    fn bounds(&self) -> Bounds {
        joined(self.slow.order().shape().bounds(), self.fast.order().shape().bounds())
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        let (first, second) = item.split_at_checked(self.split).ok_or(Flaw::Length)?;
        self.slow.order().shape().check(first)?;
        self.fast.order().shape().check(second).map_err(|flaw| match flaw {
            Flaw::At(position) => Flaw::At(self.split + position),
            Flaw::Refused(position) => Flaw::Refused(self.split + position),
            other => other,
        })
    }
}

impl<A: Space, B: Space> fmt::Display for TimesOrder<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, and then {}", self.slow.order().shape(), self.fast.order().shape())
    }
}

impl<A: Space, B: Space<Count = A::Count>> Order for TimesOrder<A, B> {
    type Count = A::Count;
    type State = (Side<A::Order>, Side<B::Order>);

    fn count(&self) -> &A::Count {
        &self.count
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        self
    }

    fn contains(&self, item: &[usize]) -> bool {
        let sides = item.split_at_checked(self.split);
        sides.is_some_and(|(first, second)| self.slow.contains(first) && self.fast.contains(second))
    }

    fn rank(&self, item: &[impl Slot]) -> Option<A::Count> {
        let (first, second) = item.split_at_checked(self.split)?;
        let slow = self.slow.order();
        let fast = self.fast.order();
        Some(slow.rank(first)? * fast.count() + fast.rank(second)?)
    }

    const MAY_REPEAT: bool = A::Order::MAY_REPEAT || B::Order::MAY_REPEAT;

    fn each_rank(&self, item: &[impl Slot], visit: &mut dyn FnMut(A::Count)) {
        let Some((first, second)) = item.split_at_checked(self.split) else { return };
        let fast = self.fast.order();
        self.slow.order().each_rank(first, &mut |slow| {
            let start = slow * fast.count();
            fast.each_rank(second, &mut |rank| visit(rank + &start));
        });
    }

    fn unrank(&self, rank: &A::Count, item: &mut Vec<usize>) {
        let (slow, fast) = rank.div_rem(self.fast.order().count());
        let mut second = Vec::new();
        self.slow.order().unrank(&slow, item);
        self.fast.order().unrank(&fast, &mut second);
        item.extend(second);
    }

    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        [self.slow.order().sample(rng, moves), self.fast.order().sample(rng, moves)].concat()
    }

    /// Only the fast side's cost counts, since nearly every step is its own.
    fn unrank_moves(&self) -> u64 {
        self.fast.order().unrank_moves()
    }

    fn seek(&self, rank: &A::Count, item: &mut Vec<usize>) -> Self::State {
        let (slow, fast) = rank.div_rem(self.fast.order().count());
        let slow = Side::at(self.slow.order(), &slow);
        let fast = Side::at(self.fast.order(), &fast);
        item.clear();
        item.extend(slow.item.iter().chain(&fast.item));
        (slow, fast)
    }

    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        (slow, fast): &mut Self::State,
    ) -> usize {
        let last_before = item.len().saturating_sub(1);
        if let Some(changed) = fast.stretch.step::<FORWARDS>(self.fast.order(), &mut fast.item) {
            item.truncate(self.split + changed);
            item.extend(fast.item[changed..].iter().copied());
            // Where one item starts with the whole of the other, its last element counts as
            // changed.
            return (self.split + changed).min(last_before).min(item.len().saturating_sub(1));
        }
        let changed = slow.stretch.step::<FORWARDS>(self.slow.order(), &mut slow.item).unwrap_or(0);
        fast.stretch = Stretch::entering::<FORWARDS>(self.fast.order(), &mut fast.item);
        item.truncate(changed);
        item.extend(slow.item[changed..].iter().chain(&fast.item));
        changed
    }

    /// The slow side steps, and the fast side runs its own loop for each of its items.
    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &A::Count,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        if !FORWARDS {
            return sweep_by_steps::<false, _, _>(self, from, visitor);
        }
        let (slow, mut from) = from.div_rem(self.fast.order().count());
        let Side { item: mut first, mut stretch } = Side::at(self.slow.order(), &slow);
        let mut changed = Some(0);
        let mut joined = vec![0; self.bounds().longest];
        while let Some(start) = changed {
            for position in start..self.split {
                joined[position] = first[position];
                visitor.put(position, first[position]);
            }
            let mut second = Second { split: self.split, joined: &mut joined, visitor };
            self.fast.order().sweep::<true, _>(&from, &mut second)?;
            from.set_zero();
            changed = stretch.step::<true>(self.slow.order(), &mut first);
        }
        ControlFlow::Continue(())
    }
}

/// Writes the second item behind the first, and passes it on.
struct Second<'a, V> {
    split: usize,
    joined: &'a mut [usize],
    visitor: &'a mut V,
}

impl<V: Visitor> Visitor for Second<'_, V> {
    type Value = V::Value;
    type Break = V::Break;
    const FOLLOWS: bool = true;

    #[inline]
    fn step(&mut self, before: Option<&V::Value>, position: usize, element: usize) -> V::Value {
        self.joined[self.split + position] = element;
        self.visitor.step(before, self.split + position, element)
    }

    #[inline]
    fn put(&mut self, position: usize, element: usize) {
        self.joined[self.split + position] = element;
        self.visitor.put(self.split + position, element);
    }

    #[inline]
    fn finish(&mut self, item: &[usize], value: Option<&V::Value>) -> ControlFlow<V::Break> {
        self.visitor.finish(&self.joined[..self.split + item.len()], value)
    }
}
