//! A contiguous part of a space.

use alloc::format;
use core::fmt;
use core::ops::{Bound, Range, RangeBounds};

use num_traits::Zero;

use super::mapped::{Mapped, Neighbours, RankMapping};
use crate::error::{Error, Number};
use crate::num::{Count, check_rank, from_usize};
use crate::space::{AdjacentSwaps, Indices, MinimalChange, Order, Space, UnitChanges, space};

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
#[derive(Clone)]
pub struct Ranged<S: Space>(Mapped<S, RangeRanks<S::Count>>);

space!(Ranged<S>, Mapped<S, RangeRanks<S::Count>>);
impl<S: MinimalChange> MinimalChange for Ranged<S> {}
impl<S: AdjacentSwaps> AdjacentSwaps for Ranged<S> {}
impl<S: UnitChanges> UnitChanges for Ranged<S> {}
impl<S: Indices> Indices for Ranged<S> {}

impl<S: Space> Ranged<S> {
    /// The ranks that these items have in the space that they were taken from.
    #[must_use]
    pub fn bounds(&self) -> Range<S::Count> {
        self.0.map.start.clone()..self.0.count.clone() + &self.0.map.start
    }

    fn new(space: &S, Range { start, end }: Range<S::Count>) -> Self {
        Self(Mapped { space: space.clone(), count: end - &start, map: RangeRanks { start } })
    }

    pub(in crate::space) fn range(
        space: &S,
        ranks: &impl RangeBounds<S::Count>,
    ) -> Result<Self, Error> {
        Ok(Self::new(space, within(space.order().count(), ranks.start_bound(), ranks.end_bound())?))
    }

    pub(in crate::space) fn shard(space: &S, index: usize, parts: usize) -> Result<Self, Error> {
        crate::error::check_shard(index, parts)?;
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

impl<S: Space> fmt::Debug for Ranged<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ranged")
            .field("space", &self.0.space)
            .field("bounds", &self.bounds())
            .finish()
    }
}

#[derive(Clone)]
pub(crate) struct RangeRanks<C> {
    start: C,
}

impl<C: Count> RankMapping<C> for RangeRanks<C> {
    const NEIGHBOURS: Neighbours = Neighbours::Part;

    #[inline]
    fn in_space(&self, rank: &C, _: &C) -> C {
        self.start.clone() + rank
    }

    fn in_view(&self, rank: C, count: &C) -> Option<C> {
        rank.checked_sub(&self.start).filter(|rank| rank < count)
    }
}
