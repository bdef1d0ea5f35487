//! The [`Order`] of a tree's leaves, worked in the narrowest type that holds their count.

mod counting;
mod jumps;

use alloc::vec::Vec;
use core::fmt::{self};
use core::ops::ControlFlow;

use num_bigint::BigUint;

use super::HasTree;
use super::order::{Increments, Order, Shape, last_free, least_unrank_moves, sweep_by_steps};
use crate::error::Flaw;
use crate::num::{Count, Slot, Width, Word, by_width, cast};
use crate::tree::{Bounds, Children, LeafCounts, RankedTree, Stepper, Visitor, list};

/// The count and the table in one type.
type Counted<T, W> = (W, <T as LeafCounts>::Table<W>);
pub(crate) type Counts<T> = Width<Counted<T, u64>, Counted<T, u128>, Counted<T, BigUint>>;

/// The leaves of a tree, from left to right.
#[derive(Clone)]
pub(crate) struct Lexicographic<T: RankedTree, C> {
    pub tree: T,
    count: C,
    /// `None` where there are so few items that stepping through them all is the way to rank.
    pub counts: Option<Counts<T>>,
}

impl<T: RankedTree, C: Count> Lexicographic<T, C> {
    #[inline]
    fn unrank_by_counts(&self, rank: &C, item: &mut Vec<usize>) {
        let counts = self.counts.as_ref().expect("with no counts, steps reach every item");
        by_width!(C, counts,
            (count, table) => self.tree.unrank(table, count, &Word::of(rank), item),
            (count, table) => self.tree.unrank(table, count, &rank.as_big(), item),
        );
    }
}

impl<T: RankedTree, C: Count> Shape for Lexicographic<T, C> {
    #[inline]
    fn bounds(&self) -> Bounds {
        self.tree.bounds()
    }

    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        if self.count.is_zero() {
            return Err(Flaw::NoItems);
        }
        let Bounds { shortest, longest, .. } = self.bounds();
        let whole = (shortest..=longest).contains(&item.len()) && self.tree.check_prefix(item)?;
        if whole { Ok(()) } else { Err(Flaw::Length) }
    }
}

impl<T: RankedTree, C> fmt::Display for Lexicographic<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.tree.fmt(f)
    }
}

impl<T: RankedTree, C: Count> HasTree for Lexicographic<T, C> {
    type Tree = T;

    #[inline]
    fn tree(&self) -> T {
        self.tree.clone()
    }

    fn count_with_prefix(&self, prefix: &[usize]) -> C {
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
        let node = self.tree.node_of(prefix);
        let remaining = self.bounds().longest - prefix.len();
        by_width!(C, counts, (_, table) => cast(self.tree.leaves(table, &node, remaining)))
    }
}

impl<T: RankedTree, C: Count> Order for Lexicographic<T, C> {
    type Count = C;
    type State = Stepper<T>;

    const KEEPS_SUM: bool = T::LAST_IS_FORCED;

    #[inline]
    fn count(&self) -> &C {
        &self.count
    }

    #[inline]
    fn shape(&self) -> &impl Shape {
        self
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
            self.start_at(rank, item);
        }
    }

    fn unrank_moves(&self) -> u64 {
        let own = match self.counts {
            Some(_) => self.tree.unrank_moves(self.count.bit_len().div_ceil(64) as f64) as u64,
            None => u64::of(&self.count).saturating_mul(self.bounds().longest as u64),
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

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized), moves: &mut u64) -> Vec<usize> {
        self.tree.sample(rng).unwrap_or_else(|| super::order::sample_by_rank(self, rng, moves))
    }

    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Stepper<T> {
        self.start_at(rank, item);
        Stepper::at(&self.tree, item)
    }

    #[inline(always)]
    fn step<const FORWARDS: bool>(&self, item: &mut Vec<usize>, stepper: &mut Stepper<T>) -> usize {
        self.tree.step::<FORWARDS>(item, stepper)
    }

    #[inline]
    fn increments(&self, item: &[usize], stepper: &mut Stepper<T>) -> Increments {
        let steps = self.tree.increments(item, &mut stepper.path.node);
        Increments { position: last_free::<Self>(item.len()), steps }
    }

    #[inline(always)]
    fn sweep<const FORWARDS: bool, V: Visitor>(
        &self,
        from: &C,
        visitor: &mut V,
    ) -> ControlFlow<V::Break> {
        if !FORWARDS && (T::NESTED_LEVELS == 0 || self.bounds().fixed_len().is_none()) {
            return sweep_by_steps::<false, _, _>(self, from, visitor);
        }
        let mut item = Vec::new();
        self.start_at(from, &mut item);
        if FORWARDS {
            self.tree.sweep(&mut item, visitor)
        } else {
            list::<false, T, V>(self.tree.clone(), &mut item, visitor)
        }
    }
}

/// `rank`, as the word that `_count` is.
#[inline]
fn in_type_of<W: Word>(_count: &W, rank: &impl Count) -> W {
    W::of(rank)
}
