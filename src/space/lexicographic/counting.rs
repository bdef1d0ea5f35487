//! Counts a tree when its space is made, or words the reason that it cannot be.

use super::Lexicographic;
use crate::error::{Error, SMALLER, check_item_len};
use crate::limits::Account;
use crate::num::{Count, Estimate, Width, by_width, narrow, past_u64, past_words};
use crate::tree::{CountOf, DepthFirst, Misfit, RankedTree, Stepping};

impl<T: RankedTree, C: Count> Lexicographic<T, C> {
    /// The order of `tree`, which is empty unless it `has_items`. It counts in each width in turn,
    /// until one holds the count.
    pub fn new(tree: T, has_items: bool) -> Result<Self, Error> {
        if !has_items {
            return Ok(Self { tree, count: C::zero(), counts: None });
        }
        check_item_len(tree.bounds().longest)?;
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
                return Err(cost.unwrap_or(Estimate::NOTHING).past_u128::<C>(&CountOf(&tree)));
            }
        };
        let count: C =
            by_width!(C, &counts, (count, _) => narrow(Clone::clone(count), CountOf(&tree))?);
        let is_trivial = count.is_one() && !T::SERVES_ONE_ITEM;
        let has_few = is_trivial || count.to_u64().is_some_and(|count| is_few(&tree, count));
        Ok(Self { tree, count, counts: (!has_few).then_some(counts) })
    }
}

/// Whether stepping through all `count` items costs less than an unrank.
fn is_few(tree: &impl RankedTree, count: u64) -> bool {
    let unrank = tree.unrank_moves(1.0);
    unrank > 0.0 && count as f64 * tree.bounds().longest as f64 <= unrank
}

/// The number of leaves, if a short search finds them all. They then need no table.
#[cold]
fn count_few(tree: &impl Stepping) -> Option<u64> {
    const MOST_MOVES: usize = 1 << 23;
    /// In some families a move looks at the whole prefix, so the items' length counts as well.
    const MOST_ELEMENTS: u64 = 1 << 27;
    let longest = tree.bounds().longest;
    Account::new().take(longest * size_of::<usize>()).ok()?;
    let mut search = DepthFirst::new(tree);
    let mut leaves = 0;
    for _ in 0..longest + MOST_MOVES {
        if !search.is_at_leaf(tree) {
            search.descend(tree);
            continue;
        }
        leaves += 1;
        if !search.skip(tree, |_| usize::MAX) {
            return Some(leaves);
        }
        if leaves * longest as u64 > MOST_ELEMENTS {
            break;
        }
    }
    None
}
