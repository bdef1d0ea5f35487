//! Reaches the ranks that keep only a row at sizes that a test can afford, by leaving no room.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{Rule, is_leaf};
use crate::limits::MAX_TABLE_BYTES;

/// Checks a rule with no table against the same with one, at up to 3000 ranks: all of a small
/// space, and both ends and a spread of a large one.
pub(crate) fn check_without_table<R: Rule>(rule: R, has_table: fn(&R::Table<BigUint>) -> bool) {
    let (count, with) = rule.table::<BigUint>(MAX_TABLE_BYTES).unwrap();
    let (again, without) = rule.table::<BigUint>(1).unwrap();
    assert_eq!(count, again);

    let near_ends = (0..1000u32).map(BigUint::from).filter(|m| *m < count);
    let spread = (0..1000u32).map(|i| &count * i / 1000u32).filter(|_| count.bits() > 10);
    let (mut item, mut same) = (Vec::new(), Vec::new());
    for m in near_ends.flat_map(|m| [&count - 1u8 - &m, m]).chain(spread) {
        rule.unrank(&with, &count, &m, &mut item);
        rule.unrank(&without, &count, &m, &mut same);
        assert_eq!((&same, rule.rank(&without, &count, &item)), (&item, Some(m)), "{rule:?}");
    }
    let whole = is_leaf(&rule, &item, |node, left, _| {
        let leaves = |table| rule.leaves(table, &count, node, left);
        assert_eq!(leaves(&without), leaves(&with));
    });
    assert!(whole);
    item.push(0);
    assert_eq!(rule.rank(&without, &count, &item), None);
    assert!(has_table(&with) && !has_table(&without));
}
