//! Choices from a supply that holds only so many of each element.

mod ranking;

use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use core::ops::RangeInclusive;

use super::shared::check_kinds;
use crate::error::{Error, List};
use crate::num::{Count, least};
use crate::space::{Lexicographic, space};
use crate::tree::{Listing, Merging, Stepping, Tree};

/// The ways to choose `k` elements, with `i` at most `counts[i]` times, each as `k` non-decreasing
/// elements, in lexicographic order.
///
/// **The items are not equally likely as hands.** From two aces and two kings, {ace, king} is one
/// item of three, but four hands of six. For the chance of a hand, count or sample the
/// [`Combinations`](crate::Combinations) of all the cards.
///
/// To start from your own values, with repeats, see [`Multiset`](crate::Multiset).
///
/// # Complexity
///
/// For m kinds of element whose count is not 0, the table has up to m · k counts. Rank takes k
/// look-ups and unrank O(k log m). If the count is big and the table would pass 64 MiB, they take m
/// · k additions in one row of it. A step is O(k) at worst, and
/// O(k log m) backwards.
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
pub struct MultisetCombinations<C: Count = u64>(Lexicographic<MultisetCombinationTree, C>);

space!(MultisetCombinations<C>, Lexicographic<MultisetCombinationTree, C>, PrefixTree, Indices);

impl<C: Count> MultisetCombinations<C> {
    /// `k` elements out of `counts`. There are none if `k` is above their sum.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        check_kinds(counts)?;
        let mut kinds = Vec::with_capacity(counts.iter().filter(|&&copies| copies > 0).count());
        let mut kind_from = |(element, &copies): (usize, &usize)| {
            let kind = kinds.len() as u32;
            kinds.extend((copies > 0).then_some(Kind { element, copies, onwards: 0 }));
            kind
        };
        let kind_of = counts.iter().enumerate().map(&mut kind_from).collect();
        let mut supply = 0u64;
        for kind in kinds.iter_mut().rev() {
            supply = supply.saturating_add(kind.copies.min(k) as u64);
            kind.onwards = supply;
        }
        let tree = MultisetCombinationTree { kinds: kinds.into(), kind_of, k };
        Lexicographic::new(tree, k as u64 <= supply).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct MultisetCombinationTree {
    /// Only those with a copy.
    kinds: Arc<[Kind]>,
    /// For each element, the first kind that is not below it.
    kind_of: Arc<[u32]>,
    k: usize,
}

#[derive(Clone, Copy, Debug)]
struct Kind {
    element: usize,
    copies: usize,
    /// The copies of this kind and all the later ones, counting at most k of each.
    onwards: u64,
}

impl MultisetCombinationTree {
    #[inline]
    fn kind(&self, element: usize) -> usize {
        self.kind_of[element] as usize
    }
}

impl Tree for MultisetCombinationTree {
    /// The lowest kind that can follow, and how many of it the prefix has.
    type Node = (usize, usize);

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    #[inline]
    fn universe(&self) -> usize {
        self.kind_of.len()
    }

    #[inline]
    fn root(&self) -> (usize, usize) {
        (0, 0)
    }

    #[inline]
    fn children(&self, &(lowest, _): &(usize, usize), _: usize) -> RangeInclusive<usize> {
        self.kinds[lowest].element..=self.kinds[self.kinds.len() - 1].element
    }

    #[inline]
    fn descend(&self, node: &mut (usize, usize), _: usize, child: usize) {
        let kind = self.kind(child);
        let used = usize::from(kind == node.0) * node.1 + 1;
        let used_up = usize::from(used == self.kinds[kind].copies);
        *node = (kind + used_up, used * (1 - used_up));
    }

    #[inline]
    fn allows(&self, _: &(usize, usize), remaining: usize, element: usize) -> bool {
        let kind = &self.kinds[self.kind(element)];
        kind.element == element && kind.onwards >= remaining as u64
    }

    #[inline]
    fn has_child(&self, node: &(usize, usize), remaining: usize, element: usize) -> bool {
        let is_on_offer = |&kind: &u32| (node.0..self.kinds.len()).contains(&(kind as usize));
        self.kind_of.get(element).is_some_and(is_on_offer) && self.allows(node, remaining, element)
    }

    #[inline]
    fn first_child(&self, &(lowest, _): &(usize, usize), _: usize) -> usize {
        self.kinds[lowest].element
    }

    #[inline]
    fn last_child(&self, _: &(usize, usize), remaining: usize) -> usize {
        let last = self.kinds.len() - 1;
        self.kinds
            [last - least(0, last, |down| self.kinds[last - down].onwards >= remaining as u64)]
        .element
    }

    #[inline]
    fn next_child(&self, _: &(usize, usize), remaining: usize, element: usize) -> Option<usize> {
        let next = self.kinds.get(*self.kind_of.get(element + 1)? as usize)?;
        (next.onwards >= remaining as u64).then_some(next.element)
    }

    #[inline]
    fn previous_child(
        &self,
        &(lowest, _): &(usize, usize),
        _: usize,
        child: usize,
    ) -> Option<usize> {
        (self.kind(child) > lowest).then(|| self.kinds[self.kind(child) - 1].element)
    }
}

impl Stepping for MultisetCombinationTree {
    #[inline]
    fn increments(&self, item: &[usize], _: &mut (usize, usize)) -> usize {
        let last = item.last().filter(|_| self.kinds.len() == self.universe());
        last.map_or(0, |last| self.kinds.len() - 1 - last)
    }
}

impl Listing for MultisetCombinationTree {
    const NESTED_LEVELS: usize = 4;

    #[inline(always)]
    fn children_from(
        &self,
        node: &(usize, usize),
        remaining: usize,
        from: usize,
    ) -> impl Iterator<Item = usize> {
        let kinds = &self.kinds[if from == 0 { node.0 } else { self.kind(from) }..];
        kinds
            .iter()
            .take_while(move |kind| remaining == 1 || kind.onwards >= remaining as u64)
            .map(|kind| kind.element)
    }
}

impl Merging for MultisetCombinationTree {
    #[inline]
    fn least_rise(&self) -> Option<usize> {
        Some(0)
    }

    /// Only a kind that can still run out sooner than a fresh one needs remembering.
    #[inline]
    fn canonicalize(&self, node: &mut (usize, usize), remaining: usize) {
        if node.1 == 0 || self.kinds[node.0].copies - node.1 >= remaining {
            *node = self.root();
        }
    }

    #[inline]
    fn without_first(&self, &(_, used): &(usize, usize)) -> Option<(usize, usize)> {
        (used > 0).then(|| self.root())
    }
}

impl fmt::Display for MultisetCombinationTree {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut counts = alloc::vec![0; self.universe()];
        self.kinds.iter().for_each(|kind| counts[kind.element] = kind.copies);
        write!(f, "{} non-decreasing elements within the counts {}", self.k, List(&counts))
    }
}
