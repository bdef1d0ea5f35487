//! Permutations that move every element.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::hint::select_unpredictable as select;
use core::ops::{ControlFlow, RangeInclusive};

use super::shared::pool::Pool;
use crate::bitmask::elements;
use crate::count::float::log2_factorial;
use crate::count::{Count, Slot, from_usize, subtract_if};
use crate::counting::subfactorial;
use crate::error::Error;
use crate::factoradic::Shortlist;
use crate::space::tree::{Grid, Lexical, Listing, Misfit, Rule, Tree, build, follow};
use crate::space::{Over, Space, Visitor, set_len, space};

/// The permutations of `0..n` with no `item[i] == i`, in lexicographic order.
///
/// The count is a [subfactorial](crate::counting::subfactorial).
///
/// # Complexity
///
/// The table has n² / 2 counts. A step is O(1) on average. Rank takes O(n) multiplications by a
/// word, and unrank as many short divisions.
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
pub struct Derangements<C: Count = u64>(Lexical<Displaced, C>);

space!(Derangements<C>, Lexical<Displaced, C>, PrefixTree, Indices);

impl<C: Count> Derangements<C> {
    /// The derangements of `0..n`: one for `n = 0`, and none for `n = 1`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Lexical::by_table(Displaced { n }, n != 1).map(Self)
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
        self.0.rule.n
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Displaced {
    n: usize,
}

impl Displaced {
    /// The one unused element that cannot come next, if there is one: the position's own, unless
    /// that is the only way not to leave the last element for the last position.
    #[inline]
    fn barred(&self, unused: &Pool, left: usize) -> usize {
        if left == 2 && unused.contains(self.n - 1) {
            return unused.lowest_from(0).unwrap_or_default();
        }
        self.n - left
    }

    #[inline]
    fn child_from(&self, unused: &Pool, left: usize, from: usize) -> Option<usize> {
        let lowest = unused.lowest_from(from)?;
        if lowest == self.barred(unused, left) {
            unused.lowest_from(lowest + 1)
        } else {
            Some(lowest)
        }
    }
}

impl Tree for Displaced {
    /// The unused elements.
    type Node = Pool;
    type Undo = ();

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn universe(&self) -> usize {
        self.n
    }

    fn expected(&self) -> String {
        format!("each number below {} once and away from its own position", self.n)
    }

    #[inline]
    fn root(&self) -> Pool {
        Pool::full(self.n)
    }

    #[inline]
    fn enter(&self, unused: &mut Pool, _: usize, child: usize) {
        unused.toggle(child);
    }

    #[inline]
    fn leave(&self, unused: &mut Pool, _: &[usize], child: usize, (): ()) {
        unused.toggle(child);
    }

    #[inline]
    fn first_child(&self, unused: &Pool, left: usize) -> usize {
        self.child_from(unused, left, 0).unwrap_or_default()
    }

    #[inline]
    fn last_child(&self, unused: &Pool, left: usize) -> usize {
        self.previous_child(unused, left, self.n).unwrap_or_default()
    }

    #[inline]
    fn next_child(&self, unused: &Pool, left: usize, child: usize) -> Option<usize> {
        self.child_from(unused, left, child + 1)
    }

    #[inline]
    fn previous_child(&self, unused: &Pool, left: usize, child: usize) -> Option<usize> {
        let highest = unused.highest_below(child)?;
        if highest == self.barred(unused, left) {
            unused.highest_below(highest)
        } else {
            Some(highest)
        }
    }

    #[inline]
    fn has_child(&self, unused: &Pool, left: usize, element: usize) -> bool {
        unused.contains(element) && element != self.barred(unused, left)
    }

    /// Of the 24 orders of the last four elements, a mask keeps those that move them all.
    #[inline(always)]
    fn list_low<V: Visitor>(
        &self,
        unused: &Pool,
        left: usize,
        from: usize,
        listing: &mut Listing<'_, V>,
    ) -> Option<ControlFlow<V::Break>> {
        if left != 4 {
            return None;
        }
        let (depth, mut four, mut next) = (listing.depth(4), [0; 4], 0);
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
                listing.item[depth + i] = four[usize::from(index) % 4];
            }
            let changes = u32::from_le_bytes(order) ^ u32::from_le_bytes(before);
            before = order;
            listing.show(depth + changes.trailing_zeros() as usize / 8)
        }))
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

/// The children of a node, by their index among the unused elements.
///
/// Only an unused element above the position still has a position to avoid. So the first `low`
/// children each have one number of leaves, and the rest, from index `high`, each have another.
struct Children<'a, W> {
    low: usize,
    high: usize,
    each_low: &'a W,
    each_high: &'a W,
}

impl<'a, W: Count> Children<'a, W> {
    #[inline(always)]
    fn new(orders: &'a Grid<W>, left: usize, low: usize, high: usize) -> Self {
        // The rows are a triangle. Where there are no children of a sort, any cell will do for them.
        let (cells, cell) = (orders.cells(), left * (left + 1) / 2 - high);
        let (each_low, each_high) =
            (&cells[cell.min(cells.len() - 1)], &cells[cell.saturating_sub(1)]);
        Self { low, high, each_low, each_high }
    }

    /// Takes the index of a child out of `rank`.
    #[inline(always)]
    fn take(&self, rank: &mut W) -> usize {
        let all_low = from_usize::<W>(self.low) * self.each_low;
        let is_high = *rank >= all_low;
        subtract_if(is_high, rank, &all_low);
        let index;
        (index, *rank) = rank.div_rem(select(is_high, self.each_high, self.each_low));
        index.low_bits() as usize + select(is_high, self.high, 0)
    }
}

impl Displaced {
    #[inline(always)]
    fn weigh<'a, W: Count>(
        &self,
        orders: &'a Grid<W>,
        unused: &Pool,
        left: usize,
    ) -> Children<'a, W> {
        let low = unused.count_below(self.n - left);
        Children::new(orders, left, low, low + usize::from(unused.contains(self.n - left)))
    }
}

impl Rule for Displaced {
    /// At (r, m), the orders of r elements in which m given ones each avoid a position of their
    /// own. With r < n these are at most (n − 1)!, and so at most the count.
    type Table<W: Count> = Arc<Grid<W>>;

    fn log2_least(&self) -> f64 {
        log2_factorial(self.n) - 2.0
    }

    fn table<W: Count>(&self, room: usize) -> Result<(W, Arc<Grid<W>>), Misfit> {
        let cell = |orders: &Grid<W>, r, m| match (r, m) {
            (0, _) => Some(W::one()),
            (_, 0) => orders.get(r - 1, 0).checked_mul(&from_usize(r)),
            _ => Some(orders.get(r, m - 1).clone() - orders.get(r - 1, m - 1)),
        };
        let least_bits = |r| r as f64 * (log2_factorial(r) - 2.0);
        let orders = Grid::new(room, self.n, |r| 0..=r, least_bits, cell)?;
        Ok((subfactorial(self.n).map_err(|_| Misfit::Overflow)?, orders))
    }

    fn leaves<W: Count>(&self, orders: &Arc<Grid<W>>, _: &W, unused: &Pool, left: usize) -> W {
        let Children { low, high, each_low, each_high } = self.weigh(orders, unused, left);
        from_usize::<W>(low) * each_low + from_usize::<W>(left - high) * each_high
    }

    #[inline]
    fn rank<W: Count>(&self, orders: &Arc<Grid<W>>, _: &W, item: &[impl Slot]) -> Option<W> {
        let mut rank = W::zero();
        let whole = follow(self, item, |unused, left, child| {
            let Children { low, high, each_low, each_high } = self.weigh(orders, unused, left);
            let index = unused.count_below(child);
            rank += from_usize::<W>(index.min(low)) * each_low;
            rank += from_usize::<W>(index.saturating_sub(high)) * each_high;
        });
        (whole == Ok(true)).then_some(rank)
    }

    #[inline]
    fn unrank<W: Count>(&self, orders: &Arc<Grid<W>>, _: &W, rank: &W, item: &mut Vec<usize>) {
        let mut rank = rank.clone();
        if self.n > Shortlist::MAX_LEN {
            return build(self, item, |unused, left| {
                unused.nth(self.weigh(orders, unused, left).take(&mut rank))
            });
        }
        set_len(item, self.n);
        let (mut list, mut used, mut low) = (Shortlist::ALL, 0u32, 0);
        for (position, element) in item.iter_mut().enumerate() {
            let high = low + (!used >> position & 1) as usize;
            let index = Children::new(orders, self.n - position, low, high).take(&mut rank);
            *element = list.take(index);
            (used, low) = (used | 1 << *element, high - usize::from(index < low));
        }
    }

    /// More than a third of all permutations are derangements.
    #[cfg(feature = "rand")]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Option<Vec<usize>> {
        core::iter::repeat_with(|| super::shared::draws::permutation(rng, self.n))
            .find(|item| item.iter().enumerate().all(|(i, &element)| i != element))
    }
}
