//! The lending iterator that the others are built on.

use alloc::{format, vec::Vec};
use core::fmt::{self, Debug};
use core::ops::Range;

use num_traits::{One, ToPrimitive};

use super::order::{Increments, Order, increment, step_moves};
use super::sweep::fold;
use super::window::Window;
use super::{AsRank, Space};
use crate::error::{Error, Number};
use crate::num::{Arithmetic, from_usize};

/// Lends the items of a space one at a time, from either end, with no allocation per item.
///
/// Made by [`Space::cursor`]. It is not an [`Iterator`], because each item borrows the cursor.
///
/// # Examples
///
/// ```
/// use combirank::{Combinations, Space};
///
/// let mut cursor = Combinations::<u64>::new(5, 3)?.cursor();
/// cursor.seek(8)?;
/// assert_eq!(cursor.next(), Some(&[1, 3, 4][..]));
/// assert_eq!(cursor.position(), 9);
/// assert_eq!(cursor.next(), Some(&[2, 3, 4][..]));
/// assert_eq!(cursor.next(), None);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone)]
#[must_use = "a cursor does nothing until it is moved"]
pub struct Cursor<S: Space> {
    space: S,
    pub(super) window: Window<S::Count>,
    pub(super) front: End<S::Order>,
    back: End<S::Order>,
    /// The front's next steps that are [increments](Order::increments). Their ranks have already
    /// left the window.
    pub(super) run: Increments,
}

/// The item that one end of a cursor gave last.
#[derive(Clone)]
pub(super) struct End<O: Order> {
    pub item: Vec<usize>,
    /// `None` where the next item must be unranked: at first, and after a jump.
    pub state: Option<O::State>,
}

impl<S: Space> Cursor<S> {
    #[inline]
    pub(super) fn new(space: &S, ranks: Range<S::Count>) -> Self {
        let unplaced = || End { item: Vec::new(), state: None };
        let window = Window::new(ranks);
        let run = Increments::default();
        Self { space: space.clone(), window, front: unplaced(), back: unplaced(), run }
    }

    /// The next item, or `None` when all have been given. One step, after the first.
    #[allow(clippy::should_implement_trait, reason = "`Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<&[usize]> {
        self.step_front()?;
        Some(&self.front.item)
    }

    /// Moves the front to its next item, and returns the first position that changed.
    #[inline(always)]
    fn step_front(&mut self) -> Option<usize> {
        if self.run.steps > 0 {
            self.run.steps -= 1;
            increment::<S::Order>(&mut self.front.item, self.run.position, 1);
            Some(self.run.position)
        } else if !self.window.take_front() {
            None
        } else if let End { item, state: Some(state) } = &mut self.front {
            let changed = self.space.order().step::<true>(item, state);
            let Increments { position, steps } = self.space.order().increments(item, state);
            if steps > 0 {
                self.run = Increments { position, steps: self.window.take_many(steps) };
            }
            Some(changed)
        } else {
            self.place_front();
            Some(0)
        }
    }

    #[cold]
    fn place_front(&mut self) {
        let rank = self.position() - S::Count::one();
        self.front.state = Some(self.space.order().seek(&rank, &mut self.front.item));
    }

    /// The last item not yet given. The two ends meet, and do not cross.
    #[inline]
    pub fn next_back(&mut self) -> Option<&[usize]> {
        self.step_back()?;
        Some(&self.back.item)
    }

    /// As [`Self::step_front`].
    #[inline]
    fn step_back(&mut self) -> Option<usize> {
        if !self.window.take_back() && !self.take_last_increment() {
            return None;
        }
        let End { item, state } = &mut self.back;
        if let Some(state) = state {
            return Some(self.space.order().step::<false>(item, state));
        }
        *state = Some(self.space.order().seek(&self.window.ranks().end, item));
        Some(0)
    }

    /// Where the back end meets the increments, it takes its rank from them.
    #[cold]
    fn take_last_increment(&mut self) -> bool {
        let Some(fewer) = self.run.steps.checked_sub(1) else { return false };
        let end = self.window.ranks().end - S::Count::one();
        self.window = Window::new(end.clone()..end);
        self.run.steps = fewer;
        true
    }

    /// The ranks not yet given.
    #[inline]
    fn ranks(&self) -> Range<S::Count> {
        let Range { start, end } = self.window.ranks();
        start - from_usize::<S::Count>(self.run.steps)..end
    }

    /// Changes the ranks. An end that has moved will unrank its next item, and so will a front
    /// whose state has run ahead through its increments.
    fn jump(&mut self, ranks: Range<S::Count>) {
        let before = self.ranks();
        if ranks.start != before.start || self.run.steps > 0 {
            self.front.state = None;
            self.run.steps = 0;
        }
        if ranks.end != before.end {
            self.back.state = None;
        }
        self.window = Window::new(ranks);
    }

    /// The rank of the item that [`next`](Self::next) will give. Store it to resume later.
    ///
    /// After the last item it is the count.
    ///
    /// # Examples
    ///
    /// ```
    /// # use combirank::{Combinations, Space};
    /// let pairs = Combinations::<u64>::new(3, 2)?;
    /// let mut cursor = pairs.cursor();
    /// cursor.next();
    /// let mut resumed = pairs.cursor();
    /// resumed.seek(cursor.position())?;
    /// assert_eq!(resumed.next(), cursor.next());
    /// # Ok::<(), combirank::Error>(())
    /// ```
    #[must_use]
    pub fn position(&self) -> S::Count {
        self.ranks().start
    }

    /// Makes the cursor run from `rank` to the end of the space. The next call unranks once. At the
    /// count itself, the cursor is at its end.
    ///
    /// # Errors
    ///
    /// [`Error::RankOutOfRange`] if `rank` is past the count. The cursor is then unmoved.
    pub fn seek(&mut self, rank: impl AsRank<S::Count>) -> Result<(), Error> {
        let rank = rank.borrow();
        let count = self.space.order().count();
        if rank > count {
            return Err(Error::out_of_range(format!(
                "position {} is out of range; give one of at most the count, {}",
                Number(&rank.as_big()),
                Number(&count.as_big())
            )));
        }
        self.jump(rank.clone()..count.clone());
        // A seek forgets the last step, even where it does not move.
        self.front.state = None;
        Ok(())
    }

    /// As [`Iterator::nth`].
    pub(crate) fn nth(&mut self, n: usize) -> Option<&[usize]> {
        self.skip::<true>(n)?;
        self.next()
    }

    /// As [`DoubleEndedIterator::nth_back`].
    pub(crate) fn nth_back(&mut self, n: usize) -> Option<&[usize]> {
        self.skip::<false>(n)?;
        self.next_back()
    }

    /// Passes `n` items at one end. It steps while that may still be cheaper than an unrank, and
    /// jumps over the rest. An end that has no item yet must unrank in any case.
    fn skip<const FRONT: bool>(&mut self, mut n: usize) -> Option<()> {
        let is_placed = if FRONT { &self.front } else { &self.back }.state.is_some();
        let mut moves = if is_placed { self.space.order().unrank_moves() } else { 0 };
        while n > 0 && n as u64 <= moves / 2 {
            let changed = if FRONT { self.step_front()? } else { self.step_back()? };
            let item = if FRONT { &self.front.item } else { &self.back.item };
            n -= 1;
            moves = moves.saturating_sub(step_moves(item, changed));
        }
        if n > 0 {
            let Range { start, end } = self.ranks();
            let n = self.len().min(from_usize(n));
            self.jump(if FRONT { start + n..end } else { start..end - n });
        }
        Some(())
    }

    fn len(&self) -> S::Count {
        let Range { start, end } = self.ranks();
        end - start
    }

    /// As [`Iterator::size_hint`].
    pub(crate) fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.len().to_usize();
        (len.unwrap_or(usize::MAX), len)
    }

    /// As [`Iterator::fold`].
    #[inline]
    pub(crate) fn fold<A>(self, init: A, combine: impl FnMut(A, &[usize]) -> A) -> A {
        fold(self.space.order(), self.ranks(), init, combine)
    }
}

impl<S: Space> Debug for Cursor<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("space", &self.space).field("ranks", &self.ranks()).finish()
    }
}
