//! The table of a family whose count has a formula, so that counting and listing need none.

use alloc::{boxed::Box, format, sync::Arc};
use core::sync::atomic::{AtomicUsize, Ordering};

use once_cell::race::OnceBox;

use super::{CountOf, Tree};
use crate::count::{Count, check_size, hopeless};
use crate::error::{Error, check_work};
use crate::limits::{MAX_TABLE_BYTES, MAX_WORK};

/// Past this size a table does not pay for a few ranks, and a family ranks without one.
pub(crate) const MAX_PAYING_BYTES: usize = 64 << 20;

/// This many ranks without a table take about as long as filling it, so then any within the limit pays.
const READS_THAT_PAY: usize = 128;

/// A table, or what stands in for it where there is no room.
pub(crate) trait MaybeTable {
    fn is_table(&self) -> bool;
}

impl<T> MaybeTable for Option<T> {
    #[inline]
    fn is_table(&self) -> bool {
        self.is_some()
    }
}

/// Made when it is first read, and shared by clones.
pub(crate) struct OnDemand<T>(Arc<Tries<T>>);

struct Tries<T> {
    first: OnceBox<T>,
    /// With all the room that the limit allows.
    second: OnceBox<T>,
    reads: AtomicUsize,
}

impl<T: MaybeTable> OnDemand<T> {
    pub fn new() -> Self {
        Self(Arc::new(Tries { first: OnceBox::new(), second: OnceBox::new(), reads: 0.into() }))
    }

    /// `make` is told how many bytes a table is worth.
    #[inline]
    pub fn get(&self, make: impl Fn(usize) -> T) -> &T {
        self.0.first.get().filter(|made| made.is_table()).unwrap_or_else(|| self.make(make))
    }

    #[cold]
    fn make(&self, make: impl Fn(usize) -> T) -> &T {
        let Tries { first, second, reads } = &*self.0;
        if let Some(made) = second.get() {
            return made;
        }
        let made = first.get_or_init(|| Box::new(make(MAX_PAYING_BYTES)));
        // Only one thread makes the large table, and the others go on without it meanwhile.
        if made.is_table() || reads.fetch_add(1, Ordering::Relaxed) != READS_THAT_PAY {
            return made;
        }
        second.get_or_init(|| Box::new(make(MAX_TABLE_BYTES)))
    }
}

impl<T> Clone for OnDemand<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Refuses a count of at least 2^`log2` that cannot fit in `W`, or whose ranks would each take too much
/// `work` or too many `bytes` with no table.
pub(crate) fn check_ranking<W: Count>(
    tree: &impl Tree,
    log2: f64,
    work: f64,
    bytes: f64,
) -> Result<(), Error> {
    let size = check_size::<W>(log2, CountOf(tree));
    let (limit, error) = if bytes > MAX_TABLE_BYTES as f64 {
        let what = format!("ranking the ways to have {}", tree.expected());
        ("MAX_TABLE_BYTES", Err(Error::tables_too_large(what)))
    } else if work > MAX_WORK as f64 {
        let what = format!("a rank among the ways to have {}", tree.expected());
        ("MAX_WORK", check_work(work, what))
    } else {
        return size;
    };
    match size {
        Err(Error::Overflow { .. }) => Err(hopeless::<W>(limit, CountOf(tree))),
        size => size.and(error),
    }
}

/// Checks a rule with no table against the same with one, at up to 3000 ranks: all of a small space, and
/// both ends and a spread of a large one. `leave_no_room` sees to it that there is none.
#[cfg(test)]
pub(crate) fn check_without_table<R: super::Rule>(
    rule: R,
    leave_no_room: impl Fn(&R, &R::Table<num_bigint::BigUint>),
) {
    use alloc::vec::Vec;
    use num_bigint::BigUint;

    let (count, with) = rule.table::<BigUint>(1 << 30).unwrap();
    // Each is fresh, so that none is read often enough to get a table.
    let without = || {
        let (again, table) = rule.table::<BigUint>(1).unwrap();
        assert_eq!(count, again);
        leave_no_room(&rule, &table);
        table
    };
    let near_ends = (0..1000u32).map(BigUint::from).filter(|m| *m < count);
    let spread = (0..1000u32).map(|i| &count * i / 1000u32).filter(|_| count.bits() > 10);
    let (mut item, mut same) = (Vec::new(), Vec::new());
    for m in near_ends.flat_map(|m| [&count - 1u8 - &m, m]).chain(spread) {
        rule.unrank(&with, &count, &m, &mut item);
        rule.unrank(&without(), &count, &m, &mut same);
        assert_eq!((&same, rule.rank(&without(), &count, &item)), (&item, Some(m)), "{rule:?}");
    }
    let whole = super::follow(&rule, &item, |node, left, _| {
        assert_eq!(
            rule.leaves(&without(), &count, node, left),
            rule.leaves(&with, &count, node, left)
        );
    });
    assert!(whole == Ok(true));
    item.push(0);
    assert_eq!(rule.rank(&without(), &count, &item), None);
}
