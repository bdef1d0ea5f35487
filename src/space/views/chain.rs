//! One space after another.

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::ControlFlow;

use num_bigint::BigUint;
use num_traits::Zero;

use super::stretch::Stretch;
use crate::error::{Error, Flaw, SMALLER};
use crate::limits::{Account, Refusal};
use crate::num::{Arithmetic, Slot, cast, dual, narrow};
use crate::space::{Increments, Indices, Order, Shape, Space, space};
use crate::tree::{Bounds, Visitor};

/// What a space is taken to hold, so that an endless iterator of them is refused.
const BYTES_PER_SPACE: usize = 1024;

/// The items of several spaces of one type, one space after another.
///
/// As in [`Iterator::chain`], an item that is in several spaces comes once for each. Its rank is that
/// of its first place. In a range or a shard, it is the first place that lies within that.
///
/// It has [`over`](Space::over) where its spaces have, for a slice as long as the longest they
/// need.
///
/// # Complexity
///
/// Unrank finds its space by bisection, and rank tries each in turn.
///
/// # Examples
///
/// ```
/// use combirank::{Chain, Combinations, Space};
///
/// let sizes: Result<Vec<_>, _> = (2..=4).map(|k| Combinations::<u64>::new(5, k)).collect();
/// let small = Chain::new(sizes?)?;
/// assert_eq!(small.count(), 10 + 10 + 5);
/// assert_eq!(small.unrank(10)?, [0, 1, 2]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
pub struct Chain<S: Space>(ChainOrder<S>);

space!(Chain<S>, ChainOrder<S>);
impl<S: Indices> Indices for Chain<S> {}

impl<S: Space> Chain<S> {
    /// The `spaces` in their order. With none, it is empty.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits), which by default allow 2²⁰ spaces.
    pub fn new(spaces: impl IntoIterator<Item = S>) -> Result<Self, Error> {
        let refused = |refusal: Refusal| refusal.error("this chain of spaces", SMALLER);
        let mut links = Vec::new();
        let mut count = BigUint::ZERO;
        let mut account = Account::new();
        let mut universe = 0;
        let mut lengths = None;
        let mut of_empty = (0, 0);
        for space in spaces {
            let bytes = BYTES_PER_SPACE.max(count.bits() as usize / 8);
            if links.len() == links.capacity() {
                links.try_reserve(1).map_err(|_| refused(Refusal::Allocator))?;
                account.forget_probe();
            }
            account.take(bytes).map_err(refused)?;
            let Bounds { shortest, longest, universe: own, .. } = space.order().shape().bounds();
            universe = universe.max(own);
            if space.is_empty() {
                of_empty = (shortest, longest);
                continue;
            }
            let (low, high) = lengths.unwrap_or((shortest, longest));
            lengths = Some((shortest.min(low), longest.max(high)));
            let start = count.clone();
            count += &*space.order().count().as_big();
            // Past that the count overflows, and only its size is still wanted.
            if start.bits() <= S::Count::MOST_BITS {
                links.push(Link { start: cast(start), space });
            }
        }
        let count = narrow(count, "the count of this chain")?;
        let moves = links.iter().map(|link| link.space.order().unrank_moves()).min();
        let links = Arc::new(links);
        let (shortest, longest) = lengths.unwrap_or(of_empty);
        let bounds = Bounds { shortest, longest, universe, least_rise: None };
        Ok(Self(ChainOrder { links, count, bounds, unrank_moves: moves.unwrap_or(0) }))
    }
}

impl<S: Space> fmt::Debug for Chain<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spaces = Vec::from_iter(self.0.links.iter().map(|link| &link.space));
        f.debug_struct("Chain").field("spaces", &spaces).finish()
    }
}

#[derive(Clone)]
pub(crate) struct ChainOrder<S: Space> {
    /// Only the spaces that have an item.
    links: Arc<Vec<Link<S>>>,
    count: S::Count,
    bounds: Bounds,
    /// The least of the links'.
    unrank_moves: u64,
}

struct Link<S: Space> {
    start: S::Count,
    space: S,
}

impl<S: Space> ChainOrder<S> {
    /// The link that has `rank`, its order, and the rank there.
    #[inline]
    fn find(&self, rank: &S::Count) -> (usize, &S::Order, S::Count) {
        let i = self.links.partition_point(|link| link.start <= *rank) - 1;
        (i, self.links[i].space.order(), rank.clone() - &self.links[i].start)
    }
}

impl<S: Space> Shape for ChainOrder<S> {
    fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The flaw is that in the space that reads furthest.
    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        let progress = |check: &Result<(), Flaw>| match *check {
            Ok(()) => (true, None),
            Err(Flaw::At(position) | Flaw::Refused(position)) => (false, Some(position)),
            Err(_) => (false, None),
        };
        let checks = self.links.iter().map(|link| link.space.order().shape().check(item));
        checks.max_by_key(progress).unwrap_or(Err(Flaw::NoItems))
    }
}

impl<S: Space> fmt::Display for ChainOrder<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an item of one of the chain's spaces")?;
        self.links
            .first()
            .map_or(Ok(()), |link| write!(f, ", such as {}", link.space.order().shape()))
    }
}

impl<S: Space> Order for ChainOrder<S> {
    type Count = S::Count;
    type State = (usize, Stretch<S::Order>);

    const KEEPS_SUM: bool = S::Order::KEEPS_SUM;

    fn count(&self) -> &S::Count {
        &self.count
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        self
    }

    fn contains(&self, item: &[usize]) -> bool {
        self.links.iter().any(|link| link.space.contains(item))
    }

    fn rank(&self, item: &[impl Slot]) -> Option<S::Count> {
        self.links.iter().find_map(|link| Some(link.space.order().rank(item)? + &link.start))
    }

    const MAY_REPEAT: bool = true;

    fn each_rank(&self, item: &[impl Slot], visit: &mut dyn FnMut(S::Count)) {
        for Link { start, space } in self.links.iter() {
            space.order().each_rank(item, &mut |rank| visit(rank + start));
        }
    }

    #[inline]
    fn unrank(&self, rank: &S::Count, item: &mut Vec<usize>) {
        let (_, order, rank) = self.find(rank);
        order.unrank(&rank, item);
    }

    #[inline]
    fn fill(&self, rank: &S::Count, item: &mut [impl Slot]) -> bool {
        let (_, order, rank) = self.find(rank);
        order.fill(&rank, item)
    }

    fn unrank_moves(&self) -> u64 {
        self.unrank_moves
    }

    fn seek(&self, rank: &S::Count, item: &mut Vec<usize>) -> Self::State {
        let (i, order, rank) = self.find(rank);
        (i, Stretch::at(order, &rank, item))
    }

    fn step<const FORWARDS: bool>(
        &self,
        item: &mut Vec<usize>,
        (i, stretch): &mut Self::State,
    ) -> usize {
        stretch.step::<FORWARDS>(self.links[*i].space.order(), item).unwrap_or_else(|| {
            *i = if FORWARDS { *i + 1 } else { *i - 1 };
            *stretch = Stretch::entering::<FORWARDS>(self.links[*i].space.order(), item);
            0
        })
    }

    #[inline]
    fn increments(&self, item: &[usize], (i, stretch): &mut Self::State) -> Increments {
        stretch.increments(self.links[*i].space.order(), item)
    }

    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &S::Count,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        let (mut i, mut order, mut from) = self.find(from);
        loop {
            order.sweep::<FORWARDS, V>(&from, visitor)?;
            i = if FORWARDS { i + 1 } else { i.wrapping_sub(1) };
            let Some(link) = self.links.get(i) else { return ControlFlow::Continue(()) };
            order = link.space.order();
            from = if FORWARDS { Zero::zero() } else { dual(order.count(), &Zero::zero()) };
        }
    }
}
