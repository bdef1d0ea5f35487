//! Permutations that move every element.

mod ranking;

use core::fmt;
use core::hint::select_unpredictable as select;
use core::ops::{ControlFlow, RangeInclusive};

use crate::bitmask::elements;
use crate::collections::BitSet;
use crate::error::Error;
use crate::num::Count;
use crate::space::{Lexicographic, Over, Space, space};
use crate::tree::{Lister, Listing, Merging, Stepping, Tree, Visitor};

/// The permutations of `0..n` with no `item[i] == i`, in lexicographic order.
///
/// The count is a [subfactorial](crate::counting::subfactorial).
///
/// # Complexity
///
/// A step is O(1) on average. Rank and unrank take O(n) multiplications and divisions by a word.
/// The first builds a table of n² / 2 counts if that fits in 64 MiB, which makes them a few times
/// faster.
///
/// # Examples
///
/// ```
/// use combirank::{Derangements, Space};
///
/// let secret_santas = Derangements::<u64>::new(4)?;
/// assert_eq!(secret_santas.count(), 9);
/// assert_eq!(secret_santas.unrank(0)?, [1, 0, 3, 2]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Derangements<C: Count = u64>(Lexicographic<DerangementTree, C>);

space!(Derangements<C>, Lexicographic<DerangementTree, C>, PrefixTree, Indices);

impl<C: Count> Derangements<C> {
    /// The derangements of `0..n`: one for `n = 0`, and none for `n = 1`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Lexicographic::new(DerangementTree { n }, n != 1).map(Self)
    }

    /// The orders that move all of `things`: [`new`](Self::new) for their number, seen
    /// [`over`](Space::over) them.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    ///
    /// # Examples
    ///
    /// ```
    /// let space = combirank::Derangements::<u64>::of(&['a', 'b', 'c'])?;
    /// assert_eq!(String::from_iter(space.unrank(1)?), "cab");
    /// # Ok::<(), combirank::Error>(())
    /// ```
    pub fn of<T>(things: &[T]) -> Result<Over<'_, Self, T>, Error> {
        Self::new(things.len())?.over(things)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct DerangementTree {
    n: usize,
}

impl DerangementTree {
    /// The one unused element that cannot come next, if there is one: the position's own, unless
    /// that is the only way not to leave the last element for the last position.
    #[inline]
    fn barred(&self, unused: &BitSet, remaining: usize) -> usize {
        if remaining == 2 && unused.contains(self.n - 1) {
            return unused.lowest_from(0).unwrap_or_default();
        }
        self.n - remaining
    }

    #[inline]
    fn child_from(&self, unused: &BitSet, remaining: usize, from: usize) -> Option<usize> {
        let lowest = unused.lowest_from(from)?;
        if lowest == self.barred(unused, remaining) {
            unused.lowest_from(lowest + 1)
        } else {
            Some(lowest)
        }
    }
}

impl Tree for DerangementTree {
    /// The unused elements.
    type Node = BitSet;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    #[inline]
    fn universe(&self) -> usize {
        self.n
    }

    #[inline]
    fn root(&self) -> BitSet {
        BitSet::full(self.n)
    }

    #[inline]
    fn children(&self, _: &BitSet, _: usize) -> RangeInclusive<usize> {
        0..=self.n - 1
    }

    #[inline]
    fn descend(&self, unused: &mut BitSet, _: usize, child: usize) {
        unused.toggle(child);
    }

    #[inline]
    fn allows(&self, unused: &BitSet, remaining: usize, element: usize) -> bool {
        unused.contains(element) && element != self.barred(unused, remaining)
    }

    #[inline]
    fn first_child(&self, unused: &BitSet, remaining: usize) -> usize {
        self.child_from(unused, remaining, 0).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, unused: &BitSet, remaining: usize) -> usize {
        self.previous_child(unused, remaining, self.n).unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, unused: &BitSet, remaining: usize, child: usize) -> Option<usize> {
        self.child_from(unused, remaining, child + 1)
    }

    #[inline]
    fn previous_child(&self, unused: &BitSet, remaining: usize, child: usize) -> Option<usize> {
        let highest = unused.highest_below(child)?;
        if highest == self.barred(unused, remaining) {
            unused.highest_below(highest)
        } else {
            Some(highest)
        }
    }

    const ASCENDS: bool = true;

    #[inline]
    fn ascend(&self, unused: &mut BitSet, _: &[usize], child: usize) {
        unused.toggle(child);
    }
}

impl Stepping for DerangementTree {}

impl Listing for DerangementTree {
    /// Of the 24 orders of the last four elements, a mask keeps those that move them all.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        unused: &BitSet,
        remaining: usize,
        from: usize,
        lister: &mut Lister<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if remaining != 4 {
            return None;
        }
        let (depth, mut four, mut next) = (lister.depth(4), [0; 4], 0);
        let mut kept = (1u32 << ORDERS.len()) - 1;
        for (element, places) in four.iter_mut().zip(&PLACING) {
            *element = unused.lowest_from(next)?;
            next = *element + 1;
            kept &= !places[element.wrapping_sub(depth).min(4)];
            kept &= !select(*element < from, places[0], 0);
        }
        let mut before = [4; 4];
        Some(elements(kept).try_for_each(|order| {
            let order = ORDERS[order];
            for (i, index) in order.into_iter().enumerate() {
                lister.item[depth + i] = four[usize::from(index) % 4];
            }
            let changes = u32::from_le_bytes(order) ^ u32::from_le_bytes(before);
            before = order;
            lister.show(depth + changes.trailing_zeros() as usize / 8)
        }))
    }
}

impl Merging for DerangementTree {}

impl fmt::Display for DerangementTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "each number below {} once and away from its own position", self.n)
    }
}

/// The permutations of 4, in order.
static ORDERS: [[u8; 4]; 24] = {
    let (mut orders, mut found, mut digits) = ([[0; 4]; 24], 0, 0u8);
    while found < orders.len() {
        let [a, b, c, d] = [digits >> 6, digits >> 4 & 3, digits >> 2 & 3, digits & 3];
        if 1 << a | 1 << b | 1 << c | 1 << d == 15 {
            (orders[found], found) = ([a, b, c, d], found + 1);
        }
        digits += 1;
    }
    orders
};

/// At (i, p), a bit for each of the [`ORDERS`] that has i at position p. There are none at p = 4.
static PLACING: [[u32; 5]; 4] = {
    let (mut masks, mut place) = ([[0; 5]; 4], 0);
    while place < 4 * ORDERS.len() {
        masks[ORDERS[place / 4][place % 4] as usize][place % 4] |= 1 << (place / 4);
        place += 1;
    }
    masks
};
