//! The [`Order`] of a tree's leaves, worked in the narrowest type that holds their count.

use alloc::{string::String, string::ToString, vec::Vec};
use core::fmt::{self, Debug};
use core::ops::{ControlFlow, RangeInclusive};

use num_bigint::BigUint;

use super::order::{Order, Run, last_free, least_unrank_moves, step_moves, sweep_by_steps};
use crate::collections::{Budget, indirectly};
use crate::error::{Error, Flaw, SMALLER, check_item_len};
use crate::num::{
    Cost, Count, Slot, Width, Word, by_width, cast, dual, narrow, past_u64, past_words, widened,
};
use crate::tree::{
    CountOf, DepthFirst, Each, Family, LeafCounts, Misfit, Path, Tree, Visitor, build, check_item,
    fill_rows, is_leaf, list_backwards,
};

/// The count and the table in one type.
type Counted<T, W> = (W, <T as LeafCounts>::Table<W>);
pub(crate) type Counts<T> = Width<Counted<T, u64>, Counted<T, u128>, Counted<T, BigUint>>;

/// The leaves of a tree, from left to right.
#[derive(Clone)]
pub(crate) struct Lexicographic<T: Family, C> {
    pub tree: T,
    count: C,
    /// `None` where there are so few items that stepping through them all is the way to rank.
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
            Ok(counts) => counts,
            Err(Misfit::Refused(error)) => return Err(error),
            Err(Misfit::NoRoom(cause)) => {
                let refusal =
                    || cause.error(format_args!("counting the ways to have {tree}"), SMALLER);
                let count = count_few(&tree).ok_or_else(refusal)?.into();
                return Ok(Self { tree, count, counts: None });
            }
            Err(Misfit::Overflow(_))
                if const { C::MOST_BITS == 64 } && tree.table::<u128>().is_ok() =>
            {
                return Err(past_u64(&CountOf(&tree)));
            }
            Err(Misfit::Overflow(None)) if const { C::MOST_BITS <= 128 } => {
                return Err(past_words::<C>(&CountOf(&tree)));
            }
            Err(Misfit::Overflow(cost)) => {
                return Err(cost.unwrap_or(Cost::NOTHING).past_u128::<C>(&CountOf(&tree)));
            }
        };
        let count: C =
            by_width!(C, &counts, (count, _) => narrow(Clone::clone(count), CountOf(&tree))?);
        let has_few = count.is_one() || count.to_u64().is_some_and(|count| is_few(&tree, count));
        Ok(Self { tree, count, counts: (!has_few).then_some(counts) })
    }

    /// Replaces `item` with the first leaf or the last. These need no table and no counting.
    #[inline]
    pub fn end<const FIRST: bool>(&self, item: &mut Vec<usize>) {
        build(&self.tree, item, |node, remaining| match FIRST {
            true => self.tree.first_child(node, remaining),
            false => self.tree.last_child(node, remaining),
        });
    }

    /// Reaches the item at `rank` by steps from the nearer end, unless an unrank is cheaper. So
    /// iteration starts at once however long an item is, and so does a short way in.
    #[inline]
    fn step_to(&self, rank: &C, item: &mut Vec<usize>) -> bool {
        if rank.is_zero() {
            self.end::<true>(item);
            return true;
        }
        let moves = if self.counts.is_some() { self.unrank_moves() } else { u64::MAX };
        let near = |steps: &C| steps.to_u64().filter(|&steps| steps <= moves / 2);
        match (near(rank), near(&dual(&self.count, rank))) {
            (ahead, Some(behind)) if ahead.is_none_or(|ahead| behind < ahead) => {
                self.step_from_end::<false>(behind, moves, item)
            }
            (Some(ahead), _) => self.step_from_end::<true>(ahead, moves, item),
            _ => false,
        }
    }

    /// Takes so many `steps` from an end, unless they pass this many `moves`.
    #[inline(never)]
    fn step_from_end<const FIRST: bool>(
        &self,
        steps: u64,
        mut moves: u64,
        item: &mut Vec<usize>,
    ) -> bool {
        self.end::<FIRST>(item);
        if steps == 0 {
            return true;
        }
        let mut path = Path::to(&self.tree, item);
        (0..steps).all(|_| {
            let changed =
                if FIRST { self.advance(item, &mut path) } else { self.retreat(item, &mut path) };
            moves.checked_sub(step_moves(item, changed)).map(|left| moves = left).is_some()
        })
    }

    /// Like [`Order::unrank`], with no table to build near either end.
    #[inline]
    fn start_at(&self, rank: &C, item: &mut Vec<usize>) {
        if !self.step_to(rank, item) {
            self.unrank_by_counts(rank, item);
        }
    }

    #[inline]
    fn unrank_by_counts(&self, rank: &C, item: &mut Vec<usize>) {
        let counts = self.counts.as_ref().expect("with no counts, steps reach every item");
        by_width!(C, counts,
            (count, table) => self.tree.unrank(table, count, &Word::of(rank), item),
            (count, table) => self.tree.unrank(table, count, &rank.as_big(), item),
        );
    }

    /// The number of items that are `wanted`, up to the first for which that is `None`. It is for a
    /// space with no counts, which has an item.
    #[cold]
    fn count_by_steps(&self, mut wanted: impl FnMut(&[usize]) -> Option<bool>) -> C {
        let mut found = 0;
        let mut count = Each(|item: &[usize]| {
            let Some(is_wanted) = wanted(item) else { return ControlFlow::Break(()) };
            found += u64::from(is_wanted);
            ControlFlow::Continue(())
        });
        _ = sweep_by_steps::<true, _, _>(self, &C::zero(), &mut count);
        C::from(found)
    }

    #[cold]
    fn rank_by_steps(&self, item: &[impl Slot]) -> Option<C> {
        if self.count.is_zero() || !is_leaf(&self.tree, item, |_, _, _| {}) {
            return None;
        } else if self.count.is_one() {
            return Some(C::zero());
        }
        let item = widened(item);
        Some(self.count_by_steps(|other| (other != item).then_some(true)))
    }

    #[cold]
    fn fill_only_item(&self, item: &mut [impl Slot]) -> bool {
        let (mut node, len) = (self.tree.root(), item.len());
        if !self.count.is_one() || self.lengths() != (len..=len) {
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
            (Ok(false), None) if !self.count.is_one() => {
                return self.count_by_steps(|item| Some(item.starts_with(prefix)));
            }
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

/// Whether stepping through all `count` items costs less than an unrank.
#[inline]
fn is_few(tree: &impl Family, count: u64) -> bool {
    let unrank = tree.unrank_moves(1.0);
    unrank > 0.0 && count as f64 * *tree.lengths().end() as f64 <= unrank
}

/// The number of leaves, if a short search finds them all. They then need no table.
#[cold]
fn count_few(tree: &impl Tree) -> Option<u64> {
    const MOST_MOVES: usize = 1 << 23;
    let longest = *tree.lengths().end();
    Budget::default().take(longest * size_of::<usize>()).ok()?;
    let (mut search, mut leaves) = (DepthFirst::new(tree), 0);
    for _ in 0..longest + MOST_MOVES {
        if !search.is_at_leaf(tree) {
            search.descend(tree);
            continue;
        }
        leaves += 1;
        if !search.skip(tree, |_| usize::MAX) {
            return Some(leaves);
        }
    }
    None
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
        let Some(counts) = &self.counts else { return self.rank_by_steps(item) };
        by_width!(C, counts, (count, table) => self.tree.rank(table, count, item).map(cast))
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        debug_assert!(*rank < self.count);
        let is_quick = match self.counts {
            Some(Width::Narrow(_)) => self.tree.unrank_moves(1.0) == 0.0,
            Some(Width::Wide(_)) => self.tree.unrank_moves(2.0) == 0.0,
            _ => false,
        };
        if is_quick {
            self.unrank_by_counts(rank, item);
        } else {
            indirectly(|| self.start_at(rank, item));
        }
    }

    #[inline]
    fn unrank_moves(&self) -> u64 {
        let own = match self.counts {
            Some(_) => self.tree.unrank_moves(self.count.bit_len().div_ceil(64) as f64) as u64,
            None => u64::of(&self.count).saturating_mul(*self.lengths().end() as u64),
        };
        own.max(least_unrank_moves(self))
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
