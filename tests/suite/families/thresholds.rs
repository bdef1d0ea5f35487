//! Both sides of each size at which a family overflows, or changes its method.

use crate::checks::definitions::{sorted, words};
use crate::checks::partitions::naive_partitions;
use crate::laws::{assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::{self, Item, choose, sequences};
use combirank::*;

#[test]
fn subsets_of_every_size_are_found_from_the_nearest_known_level() {
    let n = 150;
    let mut start = BigUint::ZERO;
    let space = Subsets::<BigUint>::new(n).unwrap();
    for k in 0..=n {
        assert_eq!(space.rank(&Vec::from_iter(0..k)).as_ref(), Ok(&start));
        assert_eq!(space.unrank(&start), Ok((0..k).collect()));
        start += choose(n, k);
        assert_eq!(space.unrank(&start - 1u8), Ok((n - k..n).collect()));
    }
}

#[test]
fn size_estimates_refuse_nothing_that_fits() {
    for n in 2..=40 {
        counts_exactly!(MultisetCombinations::new(&vec![1; n], n / 2), choose(n, n / 2));
    }
    assert_error!(Compositions::<BigUint>::bounded(20_000, 20_000, 0..=2), TooLarge);
}

/// The laws reach the loops for the lowest levels only in trees that are taller than those.
#[test]
fn trees_taller_than_their_nested_loops() {
    tree_laws!(Combinations::new(12, 9), oracle::combinations(12, 9));
    laws!(Combinations::colex(12, 9), oracle::colex(oracle::combinations(12, 9)));
    tree_laws!(Permutations::partial(6, 5), oracle::permutations(6, 5));
    tree_laws!(Compositions::bounded(12, 8, 1..=3), oracle::compositions(12, 8, 1..=3));
    tree_laws!(Compositions::any_length(9), oracle::compositions_of_any_length(9));
    tree_laws!(Partitions::bounded(19, 8, 0..=4), naive_partitions(19, 8, 0..=4));
    tree_laws!(
        MultisetCombinations::new(&[3, 0, 1, 4, 2, 2], 7),
        sorted(words(&[3, 0, 1, 4, 2, 2], 7))
    );
    let radices = [2, 3, 1, 2, 1, 3];
    let all = sequences(3, 6, |item| item[item.len() - 1] < radices[item.len() - 1]);
    tree_laws!(Product::new(&radices), all);
}

/// The elements on offer are one word up to 64, and many words past that.
#[test]
fn both_sides_of_a_word_of_elements() {
    for n in [63, 64, 65, 128, 129] {
        let mut counts = vec![0; n];
        counts[0] = 1;
        counts[62] = 3;
        counts[n - 2] = 1;
        counts[n - 1] = 2;
        tree_laws!(MultisetPermutations::partial(&counts, 4), words(&counts, 4));
        spot_check(&Permutations::<BigUint>::partial(n, n - 2).unwrap());
        spot_check(&Derangements::<BigUint>::new(n).unwrap());
    }
    for n in [4097, 300_000] {
        let mut counts = vec![0; n];
        counts[1] = 2;
        counts[4000] = 1;
        counts[n - 1] = 2;
        let spread = |word: Item| word.into_iter().map(|i| [1, 4000, n - 1][i]).collect();
        let expected = Vec::from_iter(words(&[2, 1, 2], 3).into_iter().map(spread));
        let space = MultisetPermutations::<u64>::partial(&counts, 3).unwrap();
        crate::laws::check_order(&space, &expected);
        assert_eq!(crate::laws::listed(&space), expected);
        assert!(space.iter().rev().eq(expected.iter().rev().cloned()));
        if n < 5000 {
            crate::laws::check_ranks(&space, &expected);
        }
    }
}

#[test]
fn both_sides_of_every_small_table() {
    for (sum, k, max) in [
        (30, 9, 4),
        (30, 9, 5),
        (50, 9, 12),
        (50, 9, 13),
        (85, 64, 7),
        (114, 256, 1),
        (115, 256, 1),
    ] {
        check_against_prefix_counts(Compositions::<BigUint>::bounded(sum, k, 0..=max));
        let counts = Vec::from_iter((0..k).map(|i| max - i % 2 * (max / 3)));
        check_against_prefix_counts(MultisetCombinations::<BigUint>::new(&counts, sum - sum / 8));
    }
    for k in 55..=66 {
        check_against_prefix_counts(Compositions::<BigUint>::bounded(k / 2, k, 0..=1));
    }
    for (sum, k) in [(258, 3), (259, 3), (400, 200), (361, 180), (360, 180), (30, 27)] {
        check_against_prefix_counts(Partitions::<BigUint>::with_parts(sum, k));
    }
    check_against_prefix_counts(Partitions::<u64>::distinct(200, 10));
    for n in [20, 25, 26, 35] {
        check_against_prefix_counts(Derangements::<BigUint>::new(n));
        check_against_prefix_counts(DyckWords::<BigUint>::new(2 * n));
        check_against_prefix_counts(Partitions::<BigUint>::new(20 * n));
        check_against_prefix_counts(SetPartitions::<BigUint>::new(n));
    }
    for n in [65, 66] {
        check_against_prefix_counts(SetPartitions::<u64>::with_blocks(n, n - 2));
    }
    for counts in [vec![1; 16], vec![1; 17], vec![31, 31], vec![31, 32], vec![5, 0, 9, 40, 3]] {
        check_against_prefix_counts(MultisetPermutations::<BigUint>::new(&counts));
    }
}
