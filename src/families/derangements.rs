//! Permutations that move every element.

use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

use super::sorted;
use crate::count::float::log2_factorial;
use crate::count::{Count, from_usize};
use crate::counting::subfactorial;
use crate::error::Error;
use crate::space::tree::{Counted, Grid, Lexical, Misfit, Rule, Tree};
use crate::space::{PrefixTree, indices, space};

/// The permutations of `0..n` with no `item[i] == i`, in lexicographic order.
///
/// The count is a [subfactorial](crate::counting::subfactorial).
///
/// # Complexity
///
/// The table has n² / 2 counts. A step is O(1) on average. Rank takes O(n) multiplications by a
/// word, and unrank O(n log n).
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
pub struct Derangements<C: Count = u64>(Counted<Displaced, C>);

space!(Derangements<C>, Counted<Displaced, C>);
impl<C: Count> PrefixTree for Derangements<C> {}
indices!(Derangements, |space| space.n());

impl<C: Count> Derangements<C> {
    /// The derangements of `0..n`: one for `n = 0`, and none for `n = 1`.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Counted::new(Displaced { n }, n != 1).map(Self)
    }

    /// The number of elements.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.shape().n
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Displaced {
    n: usize,
}

impl Displaced {
    #[inline]
    fn children(&self, unused: &[usize]) -> impl DoubleEndedIterator<Item = usize> {
        // The last element must not be left for the last position.
        let viable =
            if unused.len() == 2 && unused[1] == self.n - 1 { &unused[1..] } else { unused };
        let position = self.n - unused.len();
        viable.iter().copied().filter(move |&element| element != position)
    }
}

impl Tree for Displaced {
    /// The unused elements, sorted.
    type Node = Vec<usize>;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.n..=self.n
    }

    fn expected(&self) -> String {
        format!("each number below {} once and away from its own position", self.n)
    }

    fn root(&self) -> Vec<usize> {
        (0..self.n).collect()
    }

    #[inline]
    fn enter(&self, unused: &mut Vec<usize>, child: usize) {
        sorted::remove(unused, child);
    }

    #[inline]
    fn leave(&self, unused: &mut Vec<usize>, child: usize) {
        sorted::insert(unused, child);
    }

    #[inline]
    fn first_child(&self, unused: &Vec<usize>, _: &[usize]) -> Option<usize> {
        self.children(unused).next()
    }

    #[inline]
    fn last_child(&self, unused: &Vec<usize>, _: &[usize]) -> usize {
        self.children(unused).next_back().unwrap_or_default()
    }

    #[inline]
    fn child_from(&self, unused: &Vec<usize>, _: &[usize], element: usize) -> usize {
        self.children(unused).find(|&child| child >= element).unwrap_or_default()
    }

    #[inline]
    fn child_until(&self, unused: &Vec<usize>, _: &[usize], element: usize) -> usize {
        self.children(unused).rfind(|&child| child <= element).unwrap_or_default()
    }
}

impl Rule for Displaced {
    /// At (r, m), the orders of r elements in which m given ones each avoid a position of their
    /// own. With r < n these are at most (n − 1)!, and so at most the count.
    type Table<W: Count> = Grid<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        (log2_factorial(self.n) - 2.0, log2_factorial(self.n))
    }

    fn table<W: Count>(&self) -> Result<(W, Grid<W>), Misfit> {
        let cell = |orders: &Grid<W>, r, m| match (r, m) {
            (0, _) => Some(W::one()),
            (_, 0) => orders.get(r - 1, 0).checked_mul(&from_usize(r)),
            _ => Some(orders.get(r, m - 1).clone() - orders.get(r - 1, m - 1)),
        };
        let orders = Grid::new(self.n, self.log2_bounds().1, |r| 0..=r, cell)?;
        Ok((subfactorial(self.n).map_err(|_| Misfit::Overflow)?, orders))
    }

    /// Only the unused elements above this position still have a position to avoid.
    fn leaves_from<W: Count>(
        &self,
        orders: &Grid<W>,
        unused: &Vec<usize>,
        prefix: &[usize],
        _: &W,
    ) -> impl Fn(usize) -> W {
        let (position, r) = (prefix.len(), unused.len() - 1);
        let from = |element| unused.len() - sorted::position(unused, element);
        let (not_below, above) = (from(position), from(position + 1));
        move |element| {
            let (low, high) = (from(element).saturating_sub(not_below), from(element).min(above));
            from_usize::<W>(low) * orders.get(r, above)
                + from_usize::<W>(high) * orders.get(r, above.saturating_sub(1))
        }
    }
}
