//! What changed in one step of a minimal-change order.

use super::{Cursor, Order, Sealed, Space};

/// The state of an order that tells what each step did.
#[derive(Clone)]
pub(crate) struct Reporting<R, T> {
    /// What the last step did, or `None` after a seek.
    pub last: Option<R>,
    pub rest: T,
}

/// Such a state, or that of a view of such an order.
pub(crate) trait Reports<R> {
    fn last_step(&self) -> Option<R>;
}

impl<R: Copy, T> Reports<R> for Reporting<R, T> {
    #[inline]
    fn last_step(&self) -> Option<R> {
        self.last
    }
}

impl<S: Space> Cursor<S> {
    #[inline]
    fn next_with_report<R>(&mut self) -> Option<(&[usize], Option<R>)>
    where
        <S::Order as Order>::State: Reports<R>,
    {
        self.next()?;
        Some((&self.front.item, self.front.state.as_ref().and_then(Reports::last_step)))
    }
}

/// The one element that left an item in a step, and the one that entered.
///
/// # Examples
///
/// ```
/// use combirank::space::Swap;
/// use combirank::{Combinations, Space};
///
/// let mut cursor = Combinations::<u64>::revolving_door(4, 2)?.cursor();
/// assert_eq!(cursor.next_with_swap(), Some((&[0, 1][..], None)));
/// assert_eq!(cursor.next_with_swap(), Some((&[1, 2][..], Some(Swap { left: 0, entered: 2 }))));
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Swap {
    /// The element that the previous item had, and this one lacks.
    pub left: usize,
    /// The element that this item has, and the previous one lacked.
    pub entered: usize,
}

/// A [`Space`] in which each step is one [`Swap`]: a [`RevolvingDoor`](crate::RevolvingDoor), and
/// its ranges, shards and reversals. Its cursor has [`next_with_swap`](Cursor::next_with_swap).
///
/// Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::MinimalChange;
/// use combirank::{Combinations, Space};
///
/// fn swaps(space: &impl MinimalChange) -> usize {
///     let mut cursor = space.cursor();
///     std::iter::from_fn(|| Some(cursor.next_with_swap()?.1)).flatten().count()
/// }
///
/// assert_eq!(swaps(&Combinations::<u64>::revolving_door(5, 3)?.shard(1, 2)?), 4);
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait MinimalChange: Space + Sealed<Order: Order<State: Reports<Swap>>> {}

impl<S: MinimalChange> Cursor<S> {
    /// As [`next`](Self::next), with the swap that led from the item before.
    ///
    /// There is no swap for the first item that a cursor gives, nor for the first after a
    /// [`seek`](Self::seek). See [`RevolvingDoor`](crate::RevolvingDoor) for an example.
    #[inline]
    pub fn next_with_swap(&mut self) -> Option<(&[usize], Option<Swap>)> {
        self.next_with_report()
    }
}

/// A [`Space`] in which each step swaps two neighbours: [`PlainChanges`](crate::PlainChanges), and
/// its ranges, shards and reversals. Its cursor has
/// [`next_with_adjacent_swap`](Cursor::next_with_adjacent_swap).
///
/// Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::AdjacentSwaps;
/// use combirank::{Permutations, Space};
///
/// fn swaps(space: &impl AdjacentSwaps) -> Vec<usize> {
///     let mut cursor = space.cursor();
///     std::iter::from_fn(|| Some(cursor.next_with_adjacent_swap()?.1)).flatten().collect()
/// }
///
/// assert_eq!(swaps(&Permutations::<u64>::plain_changes(3)?), [1, 0, 1, 0, 1]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait AdjacentSwaps: Space + Sealed<Order: Order<State: Reports<usize>>> {}

impl<S: AdjacentSwaps> Cursor<S> {
    /// As [`next`](Self::next), with the position i at which the item before had its elements i and
    /// i + 1 the other way round.
    ///
    /// There is none for the first item that a cursor gives, nor for the first after a
    /// [`seek`](Self::seek). See [`PlainChanges`](crate::PlainChanges) for an example.
    #[inline]
    pub fn next_with_adjacent_swap(&mut self) -> Option<(&[usize], Option<usize>)> {
        self.next_with_report()
    }
}

/// The one position that changed in a step of a [`GrayCode`](crate::GrayCode), where there is an
/// example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Change {
    /// The position of the element that changed.
    pub position: usize,
    /// Whether it is one higher than in the previous item. If not, it is one lower.
    pub rose: bool,
}

/// A [`Space`] in which each step is one [`Change`]: a [`GrayCode`](crate::GrayCode), and its
/// ranges, shards and reversals. Its cursor has [`next_with_change`](Cursor::next_with_change).
///
/// Name it only in generic code. The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank::space::UnitChanges;
/// use combirank::{Product, Space};
///
/// fn positions(space: &impl UnitChanges) -> Vec<usize> {
///     let mut cursor = space.cursor();
///     let changes = std::iter::from_fn(|| Some(cursor.next_with_change()?.1));
///     changes.flatten().map(|change| change.position).collect()
/// }
///
/// assert_eq!(positions(&Product::<u64>::gray(&[2, 3])?), [1, 1, 0, 1, 1]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[allow(private_bounds, reason = "the private bound seals the trait")]
pub trait UnitChanges: Space + Sealed<Order: Order<State: Reports<Change>>> {}

impl<S: UnitChanges> Cursor<S> {
    /// As [`next`](Self::next), with the change that led from the item before.
    ///
    /// There is none for the first item that a cursor gives, nor for the first after a
    /// [`seek`](Self::seek). See [`GrayCode`](crate::GrayCode) for an example.
    #[inline]
    pub fn next_with_change(&mut self) -> Option<(&[usize], Option<Change>)> {
        self.next_with_report()
    }
}
