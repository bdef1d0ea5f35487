//! Both sides of each size at which a family overflows, or changes its method.

use crate::laws::{assert_count, spot_check};
use crate::oracle::choose;
use combirank::*;

#[test]
fn overflow_starts_where_the_count_stops_fitting() {
    for n in (19..=22).chain(33..=36) {
        counts_exactly!(Derangements::new(n), counting::subfactorial(n).unwrap());
    }
    for n in (35..=38).chain(68..=71) {
        counts_exactly!(DyckWords::new(n), counting::catalan(n).unwrap());
    }
    for n in (24..=27).chain(41..=44) {
        counts_exactly!(SetPartitions::new(n), counting::bell(n).unwrap());
    }
    for (n, k) in
        [(65, 2), (66, 2), (129, 2), (130, 2), (300, 296), (300, 295), (300, 290), (2000, 1999)]
    {
        counts_exactly!(SetPartitions::with_blocks(n, k), counting::stirling2(n, k).unwrap());
    }
    for n in [416, 417, 1458, 1459] {
        counts_exactly!(Partitions::new(n), counting::partitions(n).unwrap());
    }
    for n in [63, 64, 127, 128, 150] {
        counts_exactly!(Subsets::new(n), BigUint::ONE << n);
        counts_exactly!(Product::new(&vec![2; n]), BigUint::ONE << n);
        counts_exactly!(MultisetPermutations::partial(&[n, n], n), BigUint::ONE << n);
    }
    counts_exactly!(Product::new(&[1, usize::MAX, 1]), usize::MAX.into());
    counts_exactly!(Product::new(&[usize::MAX; 60]), BigUint::from(usize::MAX).pow(60));
    for (a, b) in [(33, 34), (34, 34), (65, 66), (66, 66), (5000, 3)] {
        counts_exactly!(MultisetPermutations::new(&[a, b]), choose(a + b, a));
        counts_exactly!(CombinationsWithReplacement::colex(a + 1, b), choose(a + b, a));
        counts_exactly!(MultisetCombinations::new(&vec![usize::MAX; b + 1], a), choose(a + b, a));
    }
}

/// In each of these, a table of every state would overflow though the count does not.
#[test]
fn states_that_no_item_reaches_do_not_overflow() {
    counts_exactly!(MultisetCombinations::new(&[1; 200], 197), choose(200, 3));
    counts_exactly!(MultisetPermutations::partial(&[2000, 1], 2000), 2001u32.into());
    counts_exactly!(Partitions::bounded(80 * 80 - 12, 80, 0..=80), 77u8.into());
    counts_exactly!(Partitions::with_parts(10_000, 9988), 77u8.into());
    counts_exactly!(Partitions::distinct(500 * 501 / 2 + 12, 500), 77u8.into());
    counts_exactly!(Partitions::with_parts(usize::MAX, 2), (usize::MAX / 2).into());
    counts_exactly!(
        Partitions::bounded(usize::MAX, 2, 0..=usize::MAX - 1),
        (usize::MAX / 2).into()
    );
    assert!(Product::<u64>::new(&[usize::MAX, usize::MAX, 0]).unwrap().is_empty());
}
