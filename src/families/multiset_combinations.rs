//! Choices from a supply that holds only so many of each element.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::RangeInclusive;

use super::sums::{self, Sums};
use crate::count::{Count, least};
use crate::error::{Error, List, check_kinds};
use crate::space::tree::{Counted, Lexical, Misfit, Rule, Tree};
use crate::space::{PrefixTree, indices, space};

/// The ways to choose `k` elements, with `i` at most `counts[i]` times, each as `k` non-decreasing
/// elements, in lexicographic order.
///
/// To start from your own values, with repeats, see [`Multiset`](crate::Multiset).
///
/// # Complexity
///
/// For m kinds of element the table has up to m · k counts. Rank and unrank take O(k log m)
/// look-ups, and a step at most as many.
///
/// # Examples
///
/// ```
/// use combirank::{MultisetCombinations, Space};
///
/// let pairs: Vec<_> = MultisetCombinations::<u64>::new(&[2, 1, 1], 2)?.arrays()?.collect();
/// assert_eq!(pairs, [[0, 0], [0, 1], [0, 2], [1, 2]]);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MultisetCombinations<C: Count = u64>(Counted<Supply, C>);

space!(MultisetCombinations<C>, Counted<Supply, C>);
impl<C: Count> PrefixTree for MultisetCombinations<C> {}
indices!(MultisetCombinations, |space| space.0.shape().kinds());

impl<C: Count> MultisetCombinations<C> {
    /// `k` elements out of `counts`. There are none if `k` is above their sum.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        check_kinds(counts)?;
        let mut from = Vec::from_iter(counts.iter().map(|&count| count as u128).chain([0]));
        (0..counts.len()).rev().for_each(|i| from[i] += from[i + 1]);
        let has_items = k as u128 <= from[0];
        Counted::new(Supply { from: from.into(), k }, has_items).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Supply {
    /// For each element and one more, the supply of it and all those above.
    from: Arc<[u128]>,
    k: usize,
}

impl Supply {
    fn kinds(&self) -> usize {
        self.from.len() - 1
    }

    #[inline]
    fn count_of(&self, element: usize) -> usize {
        (self.from[element] - self.from[element + 1]) as usize
    }

    /// The highest element up to `highest` from which the supply is above `amount`.
    #[inline]
    fn last_above(&self, amount: u128, highest: usize) -> usize {
        highest - least(0, highest, |down| self.from[highest - down] > amount)
    }
}

impl Tree for Supply {
    type Node = ();

    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn expected(&self) -> String {
        let counts = Vec::from_iter((0..self.kinds()).map(|element| self.count_of(element)));
        format!("{} non-decreasing elements within the counts {}", self.k, List(&counts))
    }

    fn root(&self) {}

    #[inline]
    fn first_child(&self, (): &(), prefix: &[usize]) -> Option<usize> {
        let used_up = |last| prefix.iter().nth_back(self.count_of(last) - 1) == Some(&last);
        let lowest = || prefix.last().map_or(0, |&last| last + usize::from(used_up(last)));
        (prefix.len() < self.k).then(|| self.child_from(&(), prefix, lowest()))
    }

    #[inline]
    fn last_child(&self, (): &(), prefix: &[usize]) -> usize {
        self.last_above((self.k - 1 - prefix.len()) as u128, self.kinds() - 1)
    }

    #[inline]
    fn child_from(&self, (): &(), _: &[usize], element: usize) -> usize {
        least(element, self.kinds(), |child| self.from[child + 1] < self.from[element])
    }

    #[inline]
    fn child_until(&self, (): &(), _: &[usize], element: usize) -> usize {
        self.last_above(self.from[element + 1], element)
    }
}

impl Rule for Supply {
    type Table<W: Count> = Sums<W>;

    fn log2_bounds(&self) -> (f64, f64) {
        let counts =
            (0..self.kinds()).map(|element| self.count_of(element)).filter(|&count| count > 0);
        let (places, smallest) = (counts.clone().count(), counts.min().unwrap_or(0));
        sums::log2_bounds(places, smallest, self.from[0], self.k)
    }

    fn table<W: Count>(&self) -> Result<(W, Sums<W>), Misfit> {
        Sums::new(self.kinds(), self.k, self.log2_bounds().1, |r| self.from[self.kinds() - r])
    }

    #[inline]
    fn leaves_from<W: Count>(
        &self,
        sums: &Sums<W>,
        (): &(),
        prefix: &[usize],
        _: &W,
    ) -> impl Fn(usize) -> W {
        let left = self.k - prefix.len();
        move |element| sums.between(self.kinds() - element, left, left)
    }
}
