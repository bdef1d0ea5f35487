//! The one iterator under all the everyday loops. It steps a list of indices, and shows their
//! elements.
//!
//! It jumps with no rank. The items after one are, for each position from the last, those under
//! that element's later siblings. So it climbs while those are too few, and lands among the first
//! that are enough. Going 5 on from 0 1 3, among the 3-combinations of 5:
//!
//! ```text
//! position 2    0 1 4 is 1 item: pass it, leaving 4 to go
//! position 1    0 2 _ and 0 3 _ are 3: pass them, leaving 1
//! position 0    1 _ _ and 2 _ _ are 4: land on the first, 1 2 3
//! ```
//!
//! A jump is at most `usize::MAX`, so counts can saturate at 128 bits, however large they are.

use core::ops::Range;

use super::source::Elements;

/// A family of items over some elements. `indices` always hold an item, and may keep more after it.
pub(super) trait Loop {
    type Source: Elements;
    /// Owns `indices`: an array, or a vector.
    type Indices: AsRef<[usize]> + AsMut<[usize]>;

    /// Where the element at `position` comes from.
    fn source(&self, position: usize) -> &Self::Source;

    /// The place there of an index.
    #[inline]
    fn place(&self, index: usize) -> usize {
        index
    }

    /// The number of elements in the item.
    #[inline]
    fn len(&self, indices: &Self::Indices) -> usize {
        indices.as_ref().len()
    }

    /// Steps to the next item, if there is one, and returns the first position that changed.
    fn advance(&mut self, indices: &mut Self::Indices) -> Option<usize>;

    /// The places that the last element takes in this item and the next few, in which nothing else
    /// changes. It moves on to the last of those. The item is not empty.
    #[inline]
    fn take_last_loop(&self, indices: &mut Self::Indices) -> Range<usize> {
        let place = self.place(indices.as_ref()[self.len(indices) - 1]);
        place..place + 1
    }

    /// For each position from the last, the items under its later siblings, or `u128::MAX`.
    fn later(&self, indices: &Self::Indices) -> impl Iterator<Item = u128>;

    /// Moves to the item at `rank` among those that [`Self::later`] gave after `climbed` others.
    fn land(&mut self, indices: &mut Self::Indices, climbed: usize, rank: usize);

    fn move_to_last(&mut self, indices: &mut Self::Indices);
}

pub(super) type LastLoop<F> = <<F as Loop>::Source as Elements>::LastLoop;
pub(super) type Element<F> = <<F as Loop>::Source as Elements>::Element;

#[derive(Clone, Debug)]
pub(super) struct Engine<F: Loop> {
    pub family: F,
    /// Those of the item to give next, unless there is none.
    pub indices: F::Indices,
    pub has_item: bool,
}

impl<F: Loop> Engine<F> {
    #[inline]
    pub fn new(family: F, first: F::Indices, has_item: bool) -> Self {
        Self { family, indices: first, has_item }
    }

    #[inline]
    pub fn element(&self, position: usize, index: usize) -> Element<F> {
        self.family.source(position).element(self.family.place(index))
    }

    #[inline(always)]
    pub fn advance(&mut self) -> Option<usize> {
        let changed = self.family.advance(&mut self.indices);
        self.has_item = changed.is_some();
        changed
    }

    /// The loop of the element at the `last` position, from this item on.
    #[inline]
    pub fn take_last_loop(&mut self, last: usize) -> LastLoop<F> {
        let places = self.family.take_last_loop(&mut self.indices);
        self.family.source(last).run(places)
    }

    /// The item that lies `steps` ≥ 1 on, as arguments for [`Loop::land`], or else the number of
    /// items after this one.
    fn climb(&self, steps: u128) -> Result<(usize, usize), u128> {
        let mut passed = 0;
        for (climbed, later) in self.family.later(&self.indices).enumerate() {
            if later >= steps - passed {
                return Ok((climbed, (steps - passed - 1) as usize));
            }
            passed += later;
        }
        Err(passed)
    }

    pub fn skip(&mut self, steps: usize) {
        // A jump makes a few passes over the item, and a step at most one.
        if steps <= 8 + self.family.len(&self.indices).min(256) / 8 {
            for _ in 0..steps {
                if self.has_item {
                    self.advance();
                }
            }
        } else if self.has_item {
            match self.climb(steps as u128) {
                Ok((climbed, rank)) => self.family.land(&mut self.indices, climbed, rank),
                Err(_) => self.has_item = false,
            }
        }
    }

    pub fn skip_to_last(&mut self) {
        if self.has_item {
            self.family.move_to_last(&mut self.indices);
        }
    }

    pub fn size_hint(&self) -> (usize, Option<usize>) {
        match self.has_item.then(|| self.climb(usize::MAX as u128)) {
            None => (0, Some(0)),
            Some(Err(after)) => (after as usize + 1, Some(after as usize + 1)),
            Some(Ok(_)) => (usize::MAX, None),
        }
    }
}
