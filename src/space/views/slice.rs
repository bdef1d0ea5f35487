//! A contiguous part of a space.

use alloc::{format, vec::Vec};
use core::ops::{Bound, ControlFlow, Range, RangeBounds};

use num_traits::{CheckedSub, Zero};

use super::{same_items, unrank_many_in};
use crate::error::{Error, Number};
use crate::num::{Count, Slot, check_rank, from_usize};
use crate::space::sweep::{sweep_range, sweep_range_back};
use crate::space::{AdjacentSwaps, Indices, MinimalChange, Order, Run, Space, UnitChanges, space};
use crate::tree::Visitor;

/// The items of a space between two ranks, themselves ranked from 0.
///
/// Made by [`Space::range`] and [`Space::shard`]. Iteration unranks once and then steps.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let shard = Combinations::<u64>::new(5, 3)?.shard(1, 3)?;
/// assert_eq!(shard.bounds(), 4..7);
/// assert_eq!(shard.unrank(0)?, [0, 2, 4]);
/// assert!(shard.rank(&[0, 1, 2]).is_err());
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Slice<S: Space>(Between<S>);

space!(Slice<S>, Between<S>);
impl<S: MinimalChange> MinimalChange for Slice<S> {}
impl<S: AdjacentSwaps> AdjacentSwaps for Slice<S> {}
impl<S: UnitChanges> UnitChanges for Slice<S> {}
impl<S: Indices> Indices for Slice<S> {}

impl<S: Space> Slice<S> {
    /// The ranks that these items have in the space that they were taken from.
    #[must_use]
    pub fn bounds(&self) -> Range<S::Count> {
        self.0.start.clone()..self.0.outer(&self.0.count)
    }

    fn new(space: &S, Range { start, end }: Range<S::Count>) -> Self {
        Self(Between { space: space.clone(), count: end - &start, start })
    }

    pub(in crate::space) fn range(
        space: &S,
        ranks: &impl RangeBounds<S::Count>,
    ) -> Result<Self, Error> {
        Ok(Self::new(space, within(space.order().count(), ranks.start_bound(), ranks.end_bound())?))
    }

    pub(in crate::space) fn shard(space: &S, index: usize, parts: usize) -> Result<Self, Error> {
        if index >= parts {
            return Err(Error::parameters(format!(
                "there is no shard {index} of {parts}; give an index from 0, below the number \
                 of parts"
            )));
        }
        Ok(Self::new(space, part(&(Zero::zero()..space.count()), index, parts)))
    }
}

/// The ranks between two bounds, unless they pass the `count` or each other.
fn within<C: Count>(count: &C, start: Bound<&C>, end: Bound<&C>) -> Result<Range<C>, Error> {
    let after = |rank: &C| check_rank(rank, count).map(|()| C::one() + rank);
    let before = |rank: &C| {
        if rank <= count {
            return Ok(rank.clone());
        }
        Err(Error::out_of_range(format!(
            "the range reaches {}; keep it within the count, {}",
            Number(&rank.as_big()),
            Number(&count.as_big())
        )))
    };
    let start = match start {
        Bound::Included(rank) => before(rank)?,
        Bound::Excluded(rank) => after(rank)?,
        Bound::Unbounded => Zero::zero(),
    };
    let end = match end {
        Bound::Included(rank) => after(rank)?,
        Bound::Excluded(rank) => before(rank)?,
        Bound::Unbounded => count.clone(),
    };
    if start > end {
        return Err(Error::parameters(format!(
            "the range starts at {} but ends at {}; give its lower end first",
            Number(&start.as_big()),
            Number(&end.as_big())
        )));
    }
    Ok(start..end)
}

/// The `index`-th of `parts` runs of `ranks`. Where the sizes differ, the longer come first.
pub(in crate::space) fn part<C: Count>(ranks: &Range<C>, index: usize, parts: usize) -> Range<C> {
    let (size, longer) = (ranks.end.clone() - &ranks.start).div_rem(&from_usize(parts));
    // No term passes the end of the ranks, so nothing overflows.
    let border = |i| from_usize::<C>(i) * &size + longer.clone().min(from_usize(i)) + &ranks.start;
    border(index)..border(index + 1)
}

#[derive(Clone, Debug)]
pub(crate) struct Between<S: Space> {
    space: S,
    start: S::Count,
    count: S::Count,
}

impl<S: Space> Between<S> {
    #[inline]
    fn outer(&self, rank: &S::Count) -> S::Count {
        self.start.clone() + rank
    }
}

impl<S: Space> Order for Between<S> {
    type Count = S::Count;
    type State = <S::Order as Order>::State;

    const KEEPS_SUM: bool = S::Order::KEEPS_SUM;

    same_items!();

    fn count(&self) -> &S::Count {
        &self.count
    }

    fn contains(&self, item: &[usize]) -> bool {
        self.rank(item).is_some()
    }

    fn rank(&self, item: &[impl Slot]) -> Option<S::Count> {
        self.space.order().rank(item)?.checked_sub(&self.start).filter(|rank| *rank < self.count)
    }

    #[inline]
    fn unrank(&self, rank: &S::Count, item: &mut Vec<usize>) {
        self.space.order().unrank(&self.outer(rank), item);
    }

    #[inline]
    fn fill(&self, rank: &S::Count, item: &mut [impl Slot]) -> bool {
        self.space.order().fill(&self.outer(rank), item)
    }

    fn unrank_many(&self, ranks: &[S::Count], flat: &mut [usize]) {
        unrank_many_in(self.space.order(), ranks, flat, |rank| self.outer(rank));
    }

    fn unrank_moves(&self) -> u64 {
        self.space.order().unrank_moves()
    }

    fn seek(&self, rank: &S::Count, item: &mut Vec<usize>) -> Self::State {
        self.space.order().seek(&self.outer(rank), item)
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.space.order().advance(item, state)
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, state: &mut Self::State) -> usize {
        self.space.order().retreat(item, state)
    }

    #[inline]
    fn increments(&self, item: &[usize], state: &mut Self::State) -> Run {
        self.space.order().increments(item, state)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &S::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        sweep_range(self.space.order(), self.outer(from)..self.outer(&self.count), visitor)
    }

    #[inline(always)]
    fn sweep_back<V: Visitor>(&self, from: &S::Count, visitor: &mut V) -> ControlFlow<V::Break> {
        sweep_range_back(
            self.space.order(),
            self.start.clone()..self.outer(from) + S::Count::from(1),
            visitor,
        )
    }
}
