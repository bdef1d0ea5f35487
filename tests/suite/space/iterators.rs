//! What iterators and cursors do at their extremes.

use std::panic::{UnwindSafe, catch_unwind};

use combirank::{BigUint, Combinations, Combinatorics, Permutations, Pooled, Space, bitmask};

#[test]
fn a_count_past_usize_panics_and_names_the_exact_one() {
    fn check(items: impl Iterator + UnwindSafe) {
        let panic = catch_unwind(|| items.count()).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains("Space::count"));
    }
    let cards = Vec::from_iter(0..52);
    let many = Vec::from_iter(0..100_000);
    let hands = Permutations::<BigUint>::partial(52, 13).unwrap();
    assert_eq!(hands.count().to_string(), "3954242643911239680000");
    check(cards.permutations(13));
    check((0..52).pooled().permutations(13));
    check(cards.distinct_permutations());
    check(many.combinations(9));
    check(many.array_combinations::<9>());
    check(many.powerset());
    check(hands.iter());
    check(hands.arrays::<13>().unwrap());
    check(hands.over(&cards).unwrap().iter());
    check(bitmask::masks::<u128>(128, 64).unwrap());
    assert_eq!(Combinations::<u64>::new(usize::MAX, 1).unwrap().iter().count(), usize::MAX);
}

#[test]
fn a_cursor_can_seek_any_position_that_it_has_had() {
    for k in [2, 5] {
        let space = Combinations::<u64>::new(4, k).unwrap();
        let mut cursor = space.cursor();
        while cursor.next().is_some() {}
        cursor.seek(cursor.position()).unwrap();
        assert_eq!(cursor.position(), space.count());
        assert!(cursor.next().is_none() && cursor.next_back().is_none());
        assert_error!(cursor.seek(space.count() + 1), RankOutOfRange);
        cursor.seek(0).unwrap();
        assert_eq!(cursor.next().map(Vec::from), space.iter().next());
    }
}
