//! The families whose definition is a line or two, each held to it.

use crate::checks::definitions::*;
use crate::checks::over::check_over;
use crate::oracle::{self, Item, sequences};
use combirank::*;
use itertools::Itertools;

#[test]
fn with_replacement() {
    for (n, k) in (0..=5).cartesian_product(0..=7) {
        let all = sequences(n, k, |item| item.is_sorted());
        tree_laws!(CombinationsWithReplacement::new(n, k), all);
        laws!(CombinationsWithReplacement::colex(n, k), oracle::colex(all));
    }
    assert_eq!(CombinationsWithReplacement::<u64>::new(5, 7).unwrap().count(), 330);
}

#[test]
fn multisets() {
    check_multisets(small_lists().filter(|counts| counts.iter().sum::<usize>() <= 4));
    let endless = [usize::MAX, 1, usize::MAX];
    tree_laws!(MultisetCombinations::new(&endless, 4), sorted(words(&endless, 4)));
    tree_laws!(MultisetPermutations::partial(&endless, 4), words(&endless, 4));
}

#[test]
fn derangements() {
    for n in 0..=6 {
        let moves_all = |item: &Item| item.iter().enumerate().all(|(i, &element)| i != element);
        tree_laws!(
            Derangements::new(n),
            Vec::from_iter(oracle::permutations(n, n).into_iter().filter(moves_all))
        );
    }
}

#[test]
fn dyck_words() {
    for n in 0..=6 {
        let balanced = |word: &[usize]| {
            let closed: usize = word.iter().sum();
            2 * closed <= word.len() && word.len() - closed <= n
        };
        tree_laws!(DyckWords::new(n), sequences(2, 2 * n, balanced));
    }
}

#[test]
fn products() {
    for radices in small_lists().chain([vec![3, 1, 7, 2]]) {
        let all =
            sequences(7, radices.len(), |item| item[item.len() - 1] < radices[item.len() - 1]);
        tree_laws!(Product::new(&radices), all);
    }
}

#[test]
fn subsets() {
    for n in 0..=9 {
        laws!(Subsets::new(n), Vec::from_iter((0..=n).flat_map(|k| oracle::combinations(n, k))));
    }
}

#[test]
fn users_own_values() {
    check_over(&CombinationsWithReplacement::new(3, 4).unwrap(), 3);
    check_over(&MultisetCombinations::new(&[2, 0, 2], 3).unwrap(), 3);
    check_over(&MultisetPermutations::new(&[2, 1]).unwrap(), 2);
    check_over(&Derangements::new(4).unwrap(), 4);
    check_over(&Product::new(&[2, 3]).unwrap(), 3);
    check_over(&Subsets::new(3).unwrap(), 3);
    check_over(&DyckWords::new(3).unwrap(), 2);

    let letters: Multiset<char> = "BAB".chars().collect();
    assert_eq!((letters.values(), letters.counts()), (&['A', 'B'][..], &[1, 2][..]));
    let spell = |words: Vec<Vec<&char>>| words.into_iter().map(String::from_iter).join(" ");
    assert_eq!(spell(letters.permutations::<u64>().unwrap().iter().collect()), "ABB BAB BBA");
    assert_eq!(spell(letters.partial_permutations::<u64>(2).unwrap().iter().collect()), "AB BA BB");
    assert_eq!(spell(letters.combinations::<u64>(2).unwrap().iter().collect()), "AB BB");
    assert_eq!(Multiset::<char>::default(), "".chars().collect());
}
