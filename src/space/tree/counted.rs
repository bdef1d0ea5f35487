//! Rank and unrank for any tree that can count its leaves.
//!
//! A [`Rule`] gives the number of leaves under a node's children from any element up. The leaves
//! that come after an item are then one such number for each of its elements, and their sum is the
//! dual of its rank. Unranking searches the same numbers, level by level.

use alloc::{borrow::ToOwned, sync::Arc, vec::Vec};
use core::fmt::{self, Debug};

use num_bigint::BigUint;

use super::{Lexical, Tree, descend, outermost_leaf};
use crate::count::{Count, ESTIMATE_ERROR, cast, dual, least, misfit, narrow};
use crate::error::{Error, check_item_len};
use crate::limits::MAX_COUNT_BITS;

/// How a family counts. The family is not empty.
pub(crate) trait Rule: Tree {
    type Table<W: Count>: Send + Sync;

    /// A lower and an upper bound on log₂ of the count. They save building a table in vain, and
    /// size one of big numbers before it is built.
    fn log2_bounds(&self) -> (f64, f64);

    /// The count, and the table behind it.
    ///
    /// No number on the way may pass the count, so that overflow means that the count does not
    /// fit. A table of only the states that some item reaches has this property.
    fn table<W: Count>(&self) -> Result<(W, Self::Table<W>), Misfit>;

    /// For a node with `leaves` in all, the function from an element to the number of leaves under
    /// the children from that element up. It is asked only above the first child, up to the last.
    fn leaves_from<W: Count>(
        &self,
        table: &Self::Table<W>,
        node: &Self::Node,
        prefix: &[usize],
        leaves: &W,
    ) -> impl Fn(usize) -> W;
}

/// Names a family's count in a message. It is worded only if there is an error to print.
pub(crate) struct CountOf<'a, T>(pub &'a T);

impl<T: Tree> fmt::Display for CountOf<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the number of ways to have {}", self.0.expected())
    }
}

/// Why there is no table in some type.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Misfit {
    Overflow,
    TooLarge,
}

/// A family ranked by its [`Rule`], in the narrowest type that holds its count.
#[derive(Clone)]
pub(crate) struct Counted<R: Rule, C> {
    rule: R,
    count: C,
    /// `None` for an empty family.
    tables: Option<Arc<Tables<R>>>,
}

enum Tables<R: Rule> {
    Narrow(Census<R, u64>),
    Wide(Census<R, u128>),
    Big(Census<R, BigUint>),
}

/// Evaluates an expression in whichever type the census has.
macro_rules! with_census {
    ($tables:expr, $census:ident => $body:expr) => {
        match $tables {
            Tables::Narrow($census) => $body,
            Tables::Wide($census) => $body,
            Tables::Big($census) => $body,
        }
    };
}

impl<R: Rule> Tables<R> {
    /// Tries each type of up to `most_bits` in turn, while the count overflows.
    fn new(rule: &R, most_bits: u64) -> Result<Self, Misfit> {
        let mut tables = Census::new(rule).map(Self::Narrow);
        if most_bits > 64 && matches!(tables, Err(Misfit::Overflow)) {
            tables = Census::new(rule).map(Self::Wide);
        }
        if most_bits > 128 && matches!(tables, Err(Misfit::Overflow)) {
            tables = Census::new(rule).map(Self::Big);
        }
        tables
    }
}

impl<R: Rule, C: Count> Counted<R, C> {
    /// The family, which is empty unless it `has_items`.
    pub fn new(rule: R, has_items: bool) -> Result<Self, Error> {
        if !has_items {
            return Ok(Self { rule, count: C::zero(), tables: None });
        }
        check_item_len(*rule.lengths().end())?;
        let what = CountOf(&rule);
        let tables = Tables::new(&rule, C::MOST_BITS).map_err(|cause| match cause {
            Misfit::Overflow => {
                let (low, high) = rule.log2_bounds();
                let bits = if low >= MAX_COUNT_BITS as f64 { low } else { high.min(129.0) };
                misfit::<C>((bits as u64).saturating_add(1), &what)
            }
            Misfit::TooLarge => Error::tables_too_large(format_args!(
                "counting the ways to have {}",
                rule.expected()
            )),
        })?;
        let count = with_census!(&tables, census => narrow(census.count.to_owned(), &what)?);
        Ok(Self { rule, count, tables: Some(Arc::new(tables)) })
    }

    fn tables(&self) -> &Tables<R> {
        self.tables.as_ref().expect("an empty family has no nodes to ask about")
    }
}

impl<R: Rule, C: Count> Lexical for Counted<R, C> {
    type Count = C;
    type Tree = R;

    #[inline]
    fn shape(&self) -> &R {
        &self.rule
    }

    #[inline]
    fn total(&self) -> &C {
        &self.count
    }

    fn rank_leaf(&self, item: &[usize]) -> C {
        let after = with_census!(self.tables(), census => cast(census.trace(&self.rule, item).0));
        dual(&self.count, &after)
    }

    fn unrank_leaf(&self, rank: &C, item: &mut Vec<usize>) {
        let after = dual(&self.count, rank);
        if rank.is_zero() || after.is_zero() {
            // The two ends need no counting, so iteration starts at once however long an item is.
            return outermost_leaf(&self.rule, item, after.is_zero());
        }
        with_census!(self.tables(), census => census.unrank(&self.rule, cast(after), item));
    }

    fn leaves_under(&self, prefix: &[usize]) -> C {
        with_census!(self.tables(), census => cast(census.trace(&self.rule, prefix).1))
    }
}

impl<R: Rule, C: Debug> Debug for Counted<R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Counted");
        fields.field("rule", &self.rule).field("count", &self.count).finish_non_exhaustive()
    }
}

/// A rule's count and table in one type.
struct Census<R: Rule, W: Count> {
    count: W,
    table: R::Table<W>,
}

impl<R: Rule, W: Count> Census<R, W> {
    fn new(rule: &R) -> Result<Self, Misfit> {
        if rule.log2_bounds().0 > W::MOST_BITS as f64 + ESTIMATE_ERROR {
            return Err(Misfit::Overflow);
        }
        rule.table().map(|(count, table)| Self { count, table })
    }

    /// The number of leaves after the subtree of `prefix`, and the number in it.
    fn trace(&self, rule: &R, prefix: &[usize]) -> (W, W) {
        let (mut node, mut after, mut leaves) = (rule.root(), W::zero(), self.count.clone());
        for (i, &child) in prefix.iter().enumerate() {
            let before = &prefix[..i];
            let first = rule.first_child(&node, before).expect("the prefix is in the tree");
            let last = rule.last_child(&node, before);
            if first < last {
                let from = rule.leaves_from(&self.table, &node, before, &leaves);
                let from_child = if child > first { from(child) } else { leaves.clone() };
                let later = if child < last { from(child + 1) } else { W::zero() };
                drop(from);
                leaves = from_child - &later;
                after += later;
            }
            rule.enter(&mut node, child);
        }
        (after, leaves)
    }

    /// Finds the item that has `after` leaves after it.
    fn unrank(&self, rule: &R, mut after: W, item: &mut Vec<usize>) {
        let (mut node, mut leaves) = (rule.root(), self.count.clone());
        item.clear();
        while let Some(mut child) = rule.first_child(&node, item) {
            let last = rule.last_child(&node, item);
            if child < last {
                let from = rule.leaves_from(&self.table, &node, item, &leaves);
                // The last probe on each side of the answer is one of its two borders.
                let (mut from_child, mut later) = (None, W::zero());
                child = least(child, last, |child| {
                    let beyond = from(child + 1);
                    let reached = beyond <= after;
                    if reached {
                        later = beyond
                    } else {
                        from_child = Some(beyond)
                    }
                    reached
                });
                drop(from);
                leaves = from_child.unwrap_or(leaves) - &later;
                after -= later;
            }
            descend(rule, item, &mut node, child);
        }
    }
}
