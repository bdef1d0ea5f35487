//! Arrangements of distinct elements.

use alloc::{format, string::String, vec::Vec};
use core::ops::RangeInclusive;

use super::rearranging::{Rearranges, rearranging_steps};
use super::sorted;
use crate::count::{Count, least};
use crate::counting::falling_factorial;
use crate::error::{Error, Flaw, check_item_len};
use crate::factoradic::lehmer;
use crate::space::tree::{Lexical, Tree, advance_by_branches};
use crate::space::{PrefixTree, indices, set_len, space};

/// The ways to put `0..n`, or `k` of them, in a row, in lexicographic order.
///
/// # Complexity
///
/// A step is O(1) on average for whole permutations, and O(k) for partial ones. Rank and unrank are
/// O(k) for n ≤ 25, and otherwise O(k log k) plus O(log k) multiplications of the count's size.
/// Memory follows k, not n.
///
/// # Examples
///
/// ```
/// use combirank::{Permutations, Space};
///
/// assert_eq!(Permutations::<u64>::new(5)?.unrank(53)?, [2, 0, 4, 3, 1]);
///
/// let podiums = Permutations::<u64>::partial(1_000_000, 3)?;
/// assert_eq!(podiums.rank(&[0, 2, 1])?, 999_998);
/// # Ok::<(), combirank::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Permutations<C: Count = u64>(Arrangements<C>);

space!(Permutations<C>, Arrangements<C>);
impl<C: Count> PrefixTree for Permutations<C> {}
indices!(Permutations, |space| space.n());

impl<C: Count> Permutations<C> {
    /// All of `0..n`. There are n!.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(n: usize) -> Result<Self, Error> {
        Self::partial(n, n)
    }

    /// `k` different elements of `0..n`. There are n! / (n − k)!, and none where `k > n`.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn partial(n: usize, k: usize) -> Result<Self, Error> {
        if k <= n {
            check_item_len(k)?;
        }
        Ok(Self(Arrangements { tree: Distinct { n, k }, count: falling_factorial(n, k)? }))
    }

    /// The number of elements to arrange from.
    #[must_use]
    pub fn n(&self) -> usize {
        self.0.tree.n
    }

    /// The number of elements in an item.
    #[must_use]
    pub fn k(&self) -> usize {
        self.0.tree.k
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Arrangements<C> {
    tree: Distinct,
    count: C,
}

impl<C: Count> Lexical for Arrangements<C> {
    type Count = C;
    type Tree = Distinct;

    #[inline]
    fn shape(&self) -> &Distinct {
        &self.tree
    }

    #[inline]
    fn total(&self) -> &C {
        &self.count
    }

    #[inline]
    fn rank_leaf(&self, item: &[usize]) -> C {
        lehmer::rank(self.tree.n, item)
    }

    #[inline]
    fn unrank_leaf(&self, rank: &C, item: &mut Vec<usize>) {
        set_len(item, self.tree.k);
        lehmer::unrank(self.tree.n, &self.count, rank, item);
    }

    fn leaves_under(&self, prefix: &[usize]) -> C {
        let Distinct { n, k } = self.tree;
        falling_factorial(n - prefix.len(), k - prefix.len()).expect("no more than the count")
    }
}

/// Sequences of `k` different elements below `n`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Distinct {
    n: usize,
    k: usize,
}

impl Rearranges for Distinct {
    #[inline]
    fn is_whole(&self) -> bool {
        self.k == self.n
    }

    #[inline]
    fn advance_partial(&self, item: &mut Vec<usize>, used: &mut Vec<usize>) {
        // Mostly the last element just goes up by one, which keeps `used` sorted.
        let last = &mut item[self.k - 1];
        let place = sorted::position(used, *last);
        if *last + 1 < used.get(place + 1).map_or(self.n, |&above| above) {
            *last += 1;
            used[place] += 1;
        } else {
            advance_by_branches(self, item, used);
        }
    }
}

impl Tree for Distinct {
    /// The elements used, sorted. Whole permutations step without it.
    type Node = Vec<usize>;

    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn expected(&self) -> String {
        format!("{} different elements below {}", self.k, self.n)
    }

    fn root(&self) -> Vec<usize> {
        Vec::new()
    }

    #[inline]
    fn enter(&self, used: &mut Vec<usize>, child: usize) {
        sorted::insert(used, child);
    }

    #[inline]
    fn leave(&self, used: &mut Vec<usize>, child: usize) {
        sorted::remove(used, child);
    }

    #[inline]
    fn first_child(&self, used: &Vec<usize>, prefix: &[usize]) -> Option<usize> {
        (prefix.len() < self.k).then(|| self.child_from(used, prefix, 0))
    }

    #[inline]
    fn last_child(&self, used: &Vec<usize>, prefix: &[usize]) -> usize {
        self.child_until(used, prefix, self.n - 1)
    }

    #[inline]
    fn child_from(&self, used: &Vec<usize>, _: &[usize], element: usize) -> usize {
        let from = &used[sorted::position(used, element)..];
        element + least(0, from.len(), |i| from[i] != element + i)
    }

    #[inline]
    fn child_until(&self, used: &Vec<usize>, _: &[usize], element: usize) -> usize {
        let until = &used[..sorted::position(used, element + 1)];
        element - least(0, until.len(), |i| until[until.len() - 1 - i] != element - i)
    }

    #[inline]
    fn check_prefix(&self, prefix: &[usize]) -> Result<bool, Flaw> {
        if prefix.len() > self.k {
            return Err(Flaw::Length);
        }
        lehmer::check(self.n, prefix).map(|()| prefix.len() == self.k)
    }

    fn resume(&self, item: &[usize]) -> Vec<usize> {
        let mut used = if self.is_whole() { Vec::new() } else { item.to_vec() };
        used.sort_unstable();
        used
    }

    rearranging_steps!();
}
