//! The [`Order`] of a family that has a [`Rule`], worked in the narrowest type that holds its
//! count.

use alloc::{borrow::ToOwned, string::String, vec::Vec};
use core::fmt::{self, Debug};
use core::ops::{ControlFlow, RangeInclusive};

use num_bigint::BigUint;

use super::{CountOf, Misfit, Path, Rule, build, is_leaf};
use crate::count::{Count, ESTIMATE_ERROR, Slot, Word, cast, dual, hopeless, misfit, narrow};
use crate::error::{Error, Flaw, check_item_len};
use crate::limits::{MAX_COUNT_BITS, MAX_TABLE_BYTES};
use crate::space::{Order, Visitor, fill_rows};

/// The leaves of a tree, ranked by its rule.
#[derive(Clone)]
pub(crate) struct Lexical<R: Rule, C> {
    pub rule: R,
    count: C,
    census: Census<R>,
}

/// The count and the table, in one type.
#[derive(Clone)]
enum Census<R: Rule> {
    /// There is no item, or one.
    Trivial,
    Narrow((u64, R::Table<u64>)),
    Wide((u128, R::Table<u128>)),
    Big((BigUint, R::Table<BigUint>)),
}

/// Evaluates an expression in whichever type the census has. The guards on `C` cost nothing, and
/// keep wider code out of a program that needs none.
macro_rules! with_census {
    ($census:expr, ($count:pat, $table:pat) => $body:expr, _ => $trivial:expr) => {
        match $census {
            Census::Narrow(($count, $table)) => $body,
            Census::Wide(($count, $table)) if const { C::MOST_BITS > 64 } => $body,
            Census::Big(($count, $table)) if const { C::MOST_BITS > 128 } => $body,
            _ => $trivial,
        }
    };
}

fn census<R: Rule, W: Count>(rule: &R) -> Result<(W, R::Table<W>), Misfit> {
    if rule.log2_least() > W::MOST_BITS as f64 + ESTIMATE_ERROR {
        return Err(Misfit::Overflow);
    }
    rule.table(MAX_TABLE_BYTES)
}

impl<R: Rule, C: Count> Lexical<R, C> {
    /// A family whose count has a formula, or is known to fit. It is empty unless it `has_items`.
    #[inline]
    pub fn by_formula(rule: R, has_items: bool) -> Result<Self, Error> {
        Self::new(rule, has_items, |_, _| unreachable!("a formula words its own errors"))
    }

    /// A family that is counted by filling a table. It is empty unless it `has_items`.
    pub fn by_table(rule: R, has_items: bool) -> Result<Self, Error> {
        Self::new(rule, has_items, |rule, cause| match cause {
            Misfit::Needs(_) if is_one_path(rule) => Ok(()),
            Misfit::Needs(_) => Err(Error::tables_too_large(format_args!(
                "counting the ways to have {}",
                rule.expected()
            ))),
            _ => Err(overflow::<R, C>(rule)),
        })
    }

    /// `excuse` is asked about a table that does not fit, and passes if the only item needs none.
    #[inline]
    fn new(
        rule: R,
        has_items: bool,
        excuse: impl FnOnce(&R, Misfit) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        if !has_items {
            return Ok(Self { rule, count: C::zero(), census: Census::Trivial });
        }
        check_item_len(*rule.lengths().end())?;
        let overflows = |census: &Result<_, _>| {
            matches!(census, Err(Misfit::Overflow | Misfit::Refused(Error::Overflow { .. })))
        };
        let mut found = census(&rule).map(Census::Narrow);
        if const { C::MOST_BITS > 64 } && overflows(&found) {
            found = census(&rule).map(Census::Wide);
        }
        if const { C::MOST_BITS > 128 } && overflows(&found) {
            found = census(&rule).map(Census::Big);
        }
        let census = match found {
            Ok(Census::Narrow((1, _))) => Census::Trivial,
            Ok(census) => census,
            Err(Misfit::Refused(error)) => return Err(error),
            Err(cause) => excuse(&rule, cause).map(|()| Census::Trivial)?,
        };
        let what = CountOf(&rule);
        let count =
            with_census!(&census, (count, _) => narrow(count.to_owned(), what)?, _ => C::one());
        Ok(Self { rule, count, census })
    }

    /// Replaces `item` with the first leaf or the last, if that is the one at `rank`. The two ends
    /// need no table and no counting, so iteration starts at once however long an item is.
    #[inline]
    fn end_at(&self, rank: &C, item: &mut Vec<usize>) -> bool {
        let (rule, first) = (&self.rule, rank.is_zero());
        let is_end = first || dual(&self.count, rank).is_zero();
        if is_end {
            build(rule, item, |node, left| {
                if first { rule.first_child(node, left) } else { rule.last_child(node, left) }
            });
        }
        is_end
    }

    /// Like [`Order::unrank`], with nothing to build for either end.
    #[inline]
    fn place(&self, rank: &C, item: &mut Vec<usize>) {
        if !self.end_at(rank, item) {
            self.unrank(rank, item);
        }
    }

    #[cold]
    fn rank_trivially(&self, item: &[impl Slot]) -> Option<C> {
        (self.count.is_one() && is_leaf(&self.rule, item, |_, _, _| {})).then(C::zero)
    }

    #[cold]
    fn fill_only_item(&self, item: &mut [impl Slot]) -> bool {
        let (mut node, len) = (self.rule.root(), item.len());
        if self.lengths() != (len..=len) {
            return false;
        }
        for (slot, left) in item.iter_mut().zip((1..=len).rev()) {
            *slot = Slot::holding(self.rule.first_child(&node, left));
            if left > 1 {
                self.rule.enter(&mut node, left, slot.index());
            }
        }
        true
    }

    /// The number of leaves under a node.
    pub(super) fn leaves(&self, node: &R::Node, left: usize) -> C {
        with_census!(&self.census,
            (count, table) => cast(self.rule.leaves(table, count, node, left)),
            _ => C::one())
    }
}

/// Whether there is only one leaf.
fn is_one_path<R: Rule>(rule: &R) -> bool {
    let mut node = rule.root();
    for left in (1..=*rule.lengths().end()).rev() {
        let child = rule.first_child(&node, left);
        if child != rule.last_child(&node, left) {
            return false;
        } else if rule.ends(&node, left, child) {
            break;
        }
        rule.enter(&mut node, left, child);
    }
    true
}

/// The error for a table whose count does not fit in `C`. It finds the narrowest type that works.
#[cold]
fn overflow<R: Rule, C: Count>(rule: &R) -> Error {
    let what = CountOf(rule);
    if rule.log2_least() > MAX_COUNT_BITS as f64 || C::MOST_BITS > 128 {
        return misfit::<C>(u64::MAX, what);
    }
    if C::MOST_BITS == 64 && census::<R, u128>(rule).is_ok() {
        return misfit::<C>(128, what);
    }
    match rule.table::<BigUint>(0) {
        Err(Misfit::Needs(bytes)) if bytes > MAX_TABLE_BYTES => {
            hopeless::<C>("MAX_TABLE_BYTES", what)
        }
        _ => misfit::<C>(129, what),
    }
}

impl<R: Rule, C: Count> Order for Lexical<R, C> {
    type Count = C;
    type State = Path<R>;

    const KEEPS_SUM: bool = R::LAST_IS_FORCED;

    #[inline]
    fn count(&self) -> &C {
        &self.count
    }

    #[inline]
    fn lengths(&self) -> RangeInclusive<usize> {
        self.rule.lengths()
    }

    #[inline]
    fn universe(&self) -> usize {
        self.rule.universe()
    }

    fn expected(&self) -> String {
        self.rule.expected()
    }

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Flaw> {
        self.rule.check_item(item, self.count.is_zero())
    }

    #[inline(always)]
    fn rank(&self, item: &[impl Slot]) -> Option<C> {
        with_census!(&self.census,
            (count, table) => self.rule.rank(table, count, item).map(cast),
            _ => self.rank_trivially(item))
    }

    #[inline]
    fn unrank(&self, rank: &C, item: &mut Vec<usize>) {
        match &self.census {
            Census::Narrow((count, table)) => self.rule.unrank(table, count, &Word::of(rank), item),
            Census::Wide((count, table)) if const { C::MOST_BITS > 64 } => {
                self.rule.unrank(table, count, &Word::of(rank), item);
            }
            _ if self.end_at(rank, item) => {}
            Census::Big((count, table)) if const { C::MOST_BITS > 128 } => {
                self.rule.unrank(table, count, &rank.as_big(), item);
            }
            _ => unreachable!("the only item is the first"),
        }
    }

    #[inline(always)]
    fn fill(&self, rank: &C, item: &mut [impl Slot]) -> bool {
        match &self.census {
            Census::Narrow((_, table)) => self.rule.fill(table, &u64::of(rank), item),
            Census::Wide((_, table)) if const { C::MOST_BITS > 64 } => {
                self.rule.fill(table, &u128::of(rank), item)
            }
            Census::Trivial => self.fill_only_item(item),
            _ => false,
        }
    }

    fn unrank_many(&self, ranks: &[C], flat: &mut [usize]) {
        with_census!(&self.census,
            (count, table) => self.rule.unrank_many(table, count, ranks, flat),
            _ => fill_rows(ranks, flat, |rank, item| self.unrank(rank, item)));
    }

    #[cfg(feature = "rand")]
    #[inline]
    fn sample(&self, rng: &mut (impl rand::Rng + ?Sized)) -> Vec<usize> {
        self.rule.sample(rng).unwrap_or_else(|| crate::space::sample::by_rank(self, rng))
    }

    #[inline]
    fn seek(&self, rank: &C, item: &mut Vec<usize>) -> Path<R> {
        self.place(rank, item);
        Path::to(&self.rule, item)
    }

    #[inline]
    fn advance(&self, item: &mut Vec<usize>, path: &mut Path<R>) -> usize {
        self.rule.advance(item, path)
    }

    #[inline]
    fn retreat(&self, item: &mut Vec<usize>, path: &mut Path<R>) -> usize {
        self.rule.retreat(item, path)
    }

    #[inline]
    fn run(&self, item: &[usize], path: &mut Path<R>) -> usize {
        self.rule.run(item, &mut path.node)
    }

    #[inline(always)]
    fn sweep<V: Visitor>(&self, from: &C, visitor: &mut V) -> ControlFlow<V::Break> {
        let mut item = Vec::new();
        self.place(from, &mut item);
        self.rule.sweep(&mut item, visitor)
    }
}

impl<R: Rule, C: Debug> Debug for Lexical<R, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexical");
        fields.field("rule", &self.rule).field("count", &self.count).finish_non_exhaustive()
    }
}
