use crate::checks::permutations::*;
use crate::oracle;
use combirank::{Permutations, Space};

#[test]
fn whole_and_partial_obey_the_laws() {
    for n in 0..=6 {
        tree_laws!(Permutations::new(n), oracle::permutations(n, n));
    }
    for (n, k) in oracle::small_pairs(5).chain([(7, 3), (26, 2)]) {
        tree_laws!(Permutations::partial(n, k), oracle::permutations(n, k));
    }
}

#[test]
fn both_sides_of_every_threshold() {
    let small = [15, 16, 17, 20, 21, 25, 26, 34, 35, 48, 49, 64, 65, 128, 129];
    for n in small.into_iter().chain([2047, 2048, 3071, 3072, 3199, 3200, usize::MAX]) {
        for k in [1, 2, 10, 48, 49, n].into_iter().filter(|&k| k <= n.min(200)) {
            each_count!(C => check_large::<C>(n, k));
        }
    }
}

/// Whole permutations are checked by their nibbles alone, so every word of a short length is tried.
#[test]
fn only_permutations_have_a_rank() {
    for n in 1..=5 {
        let space = Permutations::<u64>::new(n).unwrap();
        let words = oracle::sequences(7, n, |_| true).into_iter();
        assert!(words.filter(|word| space.rank(word).is_ok()).eq(oracle::permutations(n, n)));
    }
    for n in [8, 15, 16] {
        let space = Permutations::<u64>::new(n).unwrap();
        let item = Vec::from_iter((0..n).rev());
        for (i, wrong) in (0..n).flat_map(|i| (0..530).map(move |wrong| (i, wrong))) {
            let word = [&item[..i], &[wrong], &item[i + 1..]].concat();
            assert_eq!(space.rank(&word).is_ok(), word == item);
        }
    }
}
