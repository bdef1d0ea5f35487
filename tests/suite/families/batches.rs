//! `unrank_many` and `rank_many` on combinations. Pairs, triples and quadruples go through floats.

use combirank::{Combinations, Space};

use crate::oracle::choose;

/// Both sides of the border at each of some values `c` of each digit, with the earlier digits as
/// high as they can be. The items follow from the definition of the order.
fn check_borders(n: usize, k: usize, values: impl Iterator<Item = usize> + Clone) {
    let count = u64::try_from(choose(n, k)).unwrap();
    let mut ranks = Vec::new();
    let mut items = Vec::new();
    for j in 2..=k {
        let highest = n - (k - j)..n;
        let leading = count - u64::try_from(choose(highest.start, j)).unwrap();
        for c in values.clone().filter(|c| (j..highest.start).contains(c)) {
            let border = leading + u64::try_from(choose(c, j)).unwrap();
            ranks.extend([border - 1, border]);
            items.extend((c - j..c).chain(highest.clone()));
            items.extend((0..j - 1).chain([c]).chain(highest.clone()));
        }
    }
    let check = |space: Combinations, ranks: &[u64], items: &[usize]| {
        let mut flat = Vec::new();
        space.unrank_many(ranks, &mut flat).unwrap();
        assert!(flat == items, "C({n}, {k})");
        let mut found = vec![7; 3];
        space.rank_many(items, &mut found).unwrap();
        assert!(found == ranks, "C({n}, {k})");
    };
    check(Combinations::colex(n, k).unwrap(), &ranks, &items);
    // Reversing the list reverses each item too.
    let duals = Vec::from_iter(ranks.iter().rev().map(|rank| count - 1 - rank));
    let mirrored = Vec::from_iter(items.iter().rev().map(|element| n - 1 - element));
    check(Combinations::new(n, k).unwrap(), &duals, &mirrored);
}

#[test]
fn both_sides_of_every_border() {
    for k in 2..=4 {
        for n in [k + 1, 16, 17, 256, 257, 3000] {
            check_borders(n, k, 0..n);
        }
    }
}

#[test]
fn longer_items_with_each_way_to_find_their_last_digits() {
    for (n, k) in [52, 256, 257, 1024, 1025, 3000].into_iter().flat_map(|n| [(n, 5), (n, 6)]) {
        check_borders(n, k, (0..n).step_by(n / 50));
    }
}

#[test]
fn counts_on_both_sides_of_what_floats_hold() {
    for (k, factorial, last_exact) in [(2, 2u8, 67_108_864), (3, 6, 165_141), (4, 24, 8193)] {
        assert_eq!(
            [last_exact, last_exact + 1].map(|n| (choose(n, k) * factorial).bits()),
            [52, 53]
        );
        for n in [last_exact - 1, last_exact, last_exact + 1, last_exact / 4 * 5, 2 * last_exact] {
            check_borders(n, k, (0..n).step_by(n / 1000).chain(n - 1000..n));
        }
    }
}

#[test]
fn one_bad_rank_or_row_spoils_nothing() {
    for (n, k) in [(1000, 2), (1000, 3), (6_000_000_000, 2)] {
        let space = Combinations::<u64>::new(n, k).unwrap();
        for wrong in [space.count(), u64::MAX, (1 << 63) | space.count()] {
            let mut ranks = [5; 70];
            ranks[41] = wrong;
            let mut flat = vec![9];
            assert_error!(space.unrank_many(&ranks, &mut flat), RankOutOfRange);
            assert_eq!(flat, [9]);
        }
        let mut flat = Vec::from_iter(0..k).repeat(70);
        flat[41 * k + 1] = 0;
        let mut ranks = vec![9];
        assert_error!(space.rank_many(&flat, &mut ranks), InvalidItem);
        assert_eq!(ranks, [9]);
    }
}
