//! Choices from a supply that holds only so many of each element.

mod rule;

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::ops::RangeInclusive;

use crate::count::{Count, least};
use crate::error::{Error, List, check_kinds};
use crate::space::space;
use crate::space::tree::{Lexical, Tree};

/// The ways to choose `k` elements, with `i` at most `counts[i]` times, each as `k` non-decreasing
/// elements, in lexicographic order.
///
/// To start from your own values, with repeats, see [`Multiset`](crate::Multiset).
///
/// # Complexity
///
/// For m kinds of element whose count is not 0, the table has up to m · k counts. Rank takes k
/// look-ups and unrank O(k log m). If the count is big and the table would pass 64 MiB, they take m
/// · k additions in one row of it, until many have paid for the table. A step is O(k) at worst, and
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
pub struct MultisetCombinations<C: Count = u64>(Lexical<Supply, C>);

space!(MultisetCombinations<C>, Lexical<Supply, C>, PrefixTree, Indices);

impl<C: Count> MultisetCombinations<C> {
    /// `k` elements out of `counts`. There are none if `k` is above their sum.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if the count does not fit in `C`, and [`Error::TooLarge`] past the
    /// [`limits`](crate::limits).
    pub fn new(counts: &[usize], k: usize) -> Result<Self, Error> {
        check_kinds(counts)?;
        let mut kinds = Vec::new();
        let mut kind_from = |(element, &copies): (usize, &usize)| {
            let kind = kinds.len() as u32;
            kinds.extend((copies > 0).then_some(Kind { element, copies, onwards: 0 }));
            kind
        };
        let kind_of = counts.iter().enumerate().map(&mut kind_from).collect();
        let mut supply = 0;
        for kind in kinds.iter_mut().rev() {
            supply = kind.copies.saturating_add(supply);
            kind.onwards = supply;
        }
        Lexical::by_table(Supply { kinds: kinds.into(), kind_of, k }, k <= supply).map(Self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Supply {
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
    /// The copies of this kind and all the later ones, or `usize::MAX` if they are more.
    onwards: usize,
}

impl Supply {
    #[inline]
    fn kind(&self, element: usize) -> usize {
        self.kind_of[element] as usize
    }
}

impl Tree for Supply {
    /// The lowest kind that can follow, and how many of it the prefix has.
    type Node = (usize, usize);
    type Undo = (usize, usize);

    const NESTED_LEVELS: usize = 4;

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.k..=self.k
    }

    fn universe(&self) -> usize {
        self.kind_of.len()
    }

    fn expected(&self) -> String {
        let mut counts = alloc::vec![0; self.universe()];
        self.kinds.iter().for_each(|kind| counts[kind.element] = kind.copies);
        format!("{} non-decreasing elements within the counts {}", self.k, List(&counts))
    }

    #[inline]
    fn root(&self) -> (usize, usize) {
        (0, 0)
    }

    #[inline]
    fn enter(&self, node: &mut (usize, usize), _: usize, child: usize) -> (usize, usize) {
        let kind = self.kind(child);
        let used = usize::from(kind == node.0) * node.1 + 1;
        let used_up = usize::from(used == self.kinds[kind].copies);
        core::mem::replace(node, (kind + used_up, used * (1 - used_up)))
    }

    #[inline]
    fn leave(&self, node: &mut (usize, usize), _: &[usize], _: usize, before: (usize, usize)) {
        *node = before;
    }

    #[inline]
    fn first_child(&self, &(lowest, _): &(usize, usize), _: usize) -> usize {
        self.kinds[lowest].element
    }

    #[inline]
    fn last_child(&self, _: &(usize, usize), left: usize) -> usize {
        let last = self.kinds.len() - 1;
        self.kinds[last - least(0, last, |down| self.kinds[last - down].onwards >= left)].element
    }

    #[inline]
    fn next_child(&self, _: &(usize, usize), left: usize, child: usize) -> Option<usize> {
        let next = self.kinds.get(self.kind(child) + 1)?;
        (next.onwards >= left).then_some(next.element)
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

    #[inline]
    fn has_child(&self, &(lowest, _): &(usize, usize), left: usize, element: usize) -> bool {
        let kind = self.kind_of.get(element).map_or(usize::MAX, |&kind| kind as usize);
        let fits = |found: &Kind| found.element == element && found.onwards >= left;
        kind >= lowest && self.kinds.get(kind).is_some_and(fits)
    }

    fn least_rise(&self) -> Option<usize> {
        Some(0)
    }

    /// Only a kind that can still run out sooner than a fresh one needs remembering.
    #[inline]
    fn forget(&self, node: &mut (usize, usize), left: usize) {
        if node.1 == 0 || self.kinds[node.0].copies - node.1 >= left {
            *node = self.root();
        }
    }

    #[inline]
    fn without_first(&self, &(_, used): &(usize, usize)) -> Option<(usize, usize)> {
        (used > 0).then(|| self.root())
    }

    #[inline]
    fn run(&self, item: &[usize], _: &mut (usize, usize)) -> usize {
        let last = item.last().filter(|_| self.kinds.len() == self.universe());
        last.map_or(0, |last| self.kinds.len() - 1 - last)
    }

    #[inline(always)]
    fn children(
        &self,
        node: &(usize, usize),
        left: usize,
        from: usize,
    ) -> impl Iterator<Item = usize> {
        let kinds = &self.kinds[if from == 0 { node.0 } else { self.kind(from) }..];
        kinds
            .iter()
            .take_while(move |kind| left == 1 || kind.onwards >= left)
            .map(|kind| kind.element)
    }
}
