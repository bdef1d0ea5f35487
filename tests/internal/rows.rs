//! Ranks that keep only one row of a table, at sizes where the table itself is small.

use crate::BigUint;
use crate::tree::{Ranking, is_leaf};

/// Checks a tree `without` its table against the same with one, at up to 3000 ranks: all of a small
/// space, and both ends and a spread of a large one.
pub(crate) fn check_rows<T: Ranking>(tree: &T, without: &T::Table<BigUint>) {
    let (count, with) = tree.table::<BigUint>().unwrap();
    let near_ends = (0..1000u32).map(BigUint::from).filter(|m| *m < count);
    let spread = (0..1000u32).map(|i| &count * i / 1000u32).filter(|_| count.bits() > 10);
    let mut item = Vec::new();
    let mut same = Vec::new();
    for m in near_ends.flat_map(|m| [&count - 1u8 - &m, m]).chain(spread) {
        tree.unrank(&with, &count, &m, &mut item);
        tree.unrank(without, &count, &m, &mut same);
        assert_eq!((&same, tree.rank(without, &count, &item)), (&item, Some(m)), "{tree}");
    }
    let whole = is_leaf(tree, &item, |node, remaining, _| {
        let leaves = |table| tree.leaves::<BigUint>(table, node, remaining);
        assert_eq!(leaves(without), leaves(&with));
    });
    assert!(whole);
    item.push(0);
    assert_eq!(tree.rank(without, &count, &item), None);
}
