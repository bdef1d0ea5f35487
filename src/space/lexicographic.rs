//! The [`Order`] of a tree's leaves, worked in the narrowest type that holds their count.

use alloc::{string::String, string::ToString, vec::Vec};
use core::fmt::{self, Debug};
use core::ops::{ControlFlow, RangeInclusive};

use num_bigint::BigUint;

use super::order::{Order, Run, last_free, sweep_by_steps};
use crate::collections::indirectly;
use crate::error::{Error, Flaw, SMALLER, check_item_len};
use crate::num::{Count, Slot, Width, Word, by_width, cast, dual, narrow, past_u64};
use crate::tree::{
    CountOf, Family, LeafCounts, Misfit, Path, Tree, Visitor, build, check_item, fill_rows,
    is_leaf, list_backwards,
};

/// The count and the table in one type.
type Counted<T, W> = (W, <T as LeafCounts>::Table<W>);
pub(crate) type Counts<T> = Width<Counted<T, u64>, Counted<T, u128>, Counted<T, BigUint>>;

/// The leaves of a tree, from left to right.
#[derive(Clone)]
pub(crate) struct Lexicographic<T: Family, C> {
    pub tree: T,
    count: C,
    /// `None` where there is no item, or only one.
    pub counts: Option<Counts<T>>,
}

impl<T: Family, C: Count> Lexicographic<T, C> {
    /// The order of `tree`, which is empty unless it `has_items`.
    #[inline]
    pub fn new(tree: T, has_items: bool) -> Result<Self, Error> {
        indirectly(|| Self::counted(tree, has_items))
    }

    /// Counts `tree` in each width in turn, until one holds its count.
    #[inline]
    fn counted(tree: T, has_items: bool) -> Result<Self, Error> {
        if !has_items {
            return Ok(Self { tree, count: C::zero(), counts: None });
        }
        check_item_len(*tree.lengths().end())?;
        let overflows = |counts: &Result<_, _>| {
            matches!(counts, Err(Misfit::Overflow(_) | Misfit::Refused(Error::Overflow { .. })))
        };
        let mut counts = tree.table().map(Width::Narrow);
        if const { C::MOST_BITS > 64 } && overflows(&counts) {
            counts = tree.table().map(Width::Wide);
        }
        if const { C::MOST_BITS > 128 } && overflows(&counts) {
            counts = tree.table().map(Width::Big);
        }
        let counts = match counts {
            Ok(Width::Narrow((1, _))) => None,
            Ok(counts) => Some(counts),
            Err(Misfit::Refused(error)) => return Err(error),
            Err(Misfit::NoRoom(_)) if is_one_path(&tree) => None,
            Err(Misfit::NoRoom(cause)) => {
                return Err(cause.error(format_args!("counting the ways to have {tree}"), SMALLER));
            }
            Err(Misfit::Overflow(_))
                if const { C::MOST_BITS == 64 } && tree.table::<u128>().is_ok() =>
            {
                return Err(past_u64(&CountOf(&tree)));
            }
            Err(Misfit::Overflow(cost)) => return Err(cost.past_u128::<C>(&CountOf(&tree))),
        };
        let count = match &counts {
            Some(counts) => {
                by_width!(C, counts, (count, _) => narrow(Clone::clone(count), CountOf(&tree))?)
            }
            None => C::one(),
        };
        Ok(Self { tree, count, counts })
    }

    /// Replaces `item` with the first leaf or the last, if that is the one at `rank`. The two ends
    /// need no table and no counting, so iteration starts at once however long an item is.
    #[inline]
    pub fn end_at(&self, rank: &C, item: &mut Vec<usize>) -> bool {
        let (tree, is_first) = (&self.tree, rank.is_zero());
        let is_end = is_first || dual(&self.count, rank).is_zero();
        if is_end {
            build(tree, item, |node, remaining| match is_first {
                true => tree.first_child(node, remaining),
                false => tree.last_child(node, remaining),
            });
        }
        is_end
    }

    /// Like [`Order::unrank`], with no table to build for either end.
    #[inline]
    fn start_at(&self, rank: &C, item: &mut Vec<usize>) {
        if !self.end_at(rank, item) {
            self.unrank(rank, item);
        }
    }

    #[cold]
    fn rank_only_item(&self, item: &[impl Slot]) -> Option<C> {
        (self.count.is_one() && is_leaf(&self.tree, item, |_, _, _| {})).then(C::zero)
    }

    #[cold]
    fn fill_only_item(&self, item: &mut [impl Slot]) -> bool {
        let (mut node, len) = (self.tree.root(), item.len());
        if self.lengths() != (len..=len) {
            return false;
        }
        for (slot, remaining) in item.iter_mut().zip((1..=len).rev()) {
            *slot = Slot::holding(self.tree.first_child(&node, remaining));
            if remaining > 1 {
                self.tree.descend(&mut node, remaining, slot.index());
            }
        }
        true
    }

    /// The number of items that start with `prefix`.
    pub fn count_with_prefix(&self, prefix: &[usize]) -> C {
        if prefix.is_empty() || self.count.is_zero() {
            return self.count.clone();
        }
        let counts = match (self.tree.check_prefix(prefix), &self.counts) {
            (Ok(false), Some(counts)) => counts,
            (Ok(_), _) => return C::one(),
            (Err(_), _) => return C::zero(),
        };
        let (mut node, mut remaining) = (self.tree.root(), *self.lengths().end());
        for &child in prefix {
            self.tree.descend(&mut node, remaining, child);
            remaining -= 1;
        }
        by_width!(C, counts, (_, table) => cast(self.tree.leaves(table, &node, remaining)))
    }
}

/// Whether there is only one leaf, which needs no table.
fn is_one_path(tree: &impl Tree) -> bool {
    let mut node = tree.root();
    for remaining in (1..=*tree.lengths().end()).rev() {
        let child = tree.first_child(&node, remaining);
        if child != tree.last_child(&node, remaining) {
            return false;
        } else if tree.ends(&node, remaining, child) {
            break;
        }
        tree.descend(&mut node, remaining, child);
    }
    true
}

impl<T: Family, C: Count> Order for Lexicographic<T, C> {
    type Count = C;
    type State = Path<T>;

    const KEEPS_SUM: bool = T::LAST_IS_FORCED;

    #[inline]
    fn count(&self) -> &C {
        &self.count
    }

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.tree.lengths()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.tree.universe()
    }

    fn expected(&self) -> String {
        self.tree.to_string()
    }

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        check_item(&self.tree, self.count.is_zero(), item)
    }

    #[inline(always)]
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        let Some(counts) = &self.counts else { return self.rank_only_item(item) };
        by_width!(C, counts, (count, table) => self.tree.rank(table, count, item).map(cast))
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        debug_assert!(*rank < self.count);
        let Some(counts) = &self.counts else {
            self.end_at(rank, item);
            return;
        };
        by_width!(C, counts,
            (count, table) => self.tree.unrank(table, count, &Word::of(rank), item),
            (count, table) => if !self.end_at(rank, item) {
                self.tree.unrank(table, count, &rank.as_big(), item);
            },
        );
    }

    #[inline(always)]
    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        let Some(counts) = &self.counts else { return self.fill_only_item(item) };
        by_width!(C, counts,
            (count, table) => self.tree.fill(table, &in_type_of(count, rank), item),
            _ => false,
        )
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        let Some(counts) = &self.counts else {
            return fill_rows(ranks, flat, |rank, item| self.unrank(rank, item));
        };
        by_width!(C, counts, (count, table) => self.tree.unrank_many(table, count, ranks, flat));
    }

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.tree.sample(rng).unwrap_or_else(|| super::order::sample_by_rank(self, rng))
    }

    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Path<T> {
        self.start_at(rank, item);
        Path::to(&self.tree, item)
    }

    #[inline(always)]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<T>) -> usize {
        self.tree.advance(item, path.going(true))
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Path<T>) -> usize {
        self.tree.retreat(item, path.going(false))
    }

    #[inline(always)]
    fn increments(&self, item: &[usize], path: &mut Path<T>) -> Run {
        let steps = self.tree.increments(item, &mut path.going(true).node);
        Run { position: last_free::<Self>(item.len()), steps }
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        let mut item = Vec::new();
        self.start_at(from, &mut item);
        self.tree.sweep(&mut item, visitor)
    }

    #[inline(always)]
    fn sweep_back<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        let (mut item, (shortest, longest)) = (Vec::new(), self.lengths().into_inner());
        if const { T::NESTED_LEVELS > 0 } && shortest == longest {
            self.start_at(from, &mut item);
            return list_backwards(self.tree.clone(), &mut item, visitor);
        }
        sweep_by_steps::<false, _, _>(self, from, visitor)
    }
}

/// `rank`, as the word that `_count` is.
#[inline(always)]
fn in_type_of<W: Word>(_count: &W, rank: &impl Count) -> W {
    W::of(rank)
}

impl<T: Family, C: Debug> Debug for Lexicographic<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexicographic");
        fields.field("tree", &self.tree).field("count", &self.count).finish_non_exhaustive()
    }
}
