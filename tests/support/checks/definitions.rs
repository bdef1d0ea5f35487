//! The families whose definition is a line or two, each held to it.

use crate::oracle::{Item, sequences};
use combirank::*;
use itertools::Itertools;

/// Every list of up to three counts of 0 to 3, and a few longer ones.
pub fn small_lists() -> impl Iterator<Item = Item> {
    let longer = [vec![2, 0, 3, 1, 0], vec![0, 0, 1, 0, 0, 2], vec![1, 1, 2, 2]];
    (0..=3).flat_map(|len| sequences(4, len, |_| true)).chain(longer)
}

pub fn words(counts: &[usize], k: usize) -> Vec<Item> {
    sequences(counts.len(), k, |word| {
        word.iter().counts().iter().all(|(&&i, &uses)| uses <= counts[i])
    })
}

pub fn sorted(items: Vec<Item>) -> Vec<Item> {
    items.into_iter().filter(|item| item.is_sorted()).collect()
}

pub fn check_multisets(lists: impl Iterator<Item = Vec<usize>>) {
    for counts in lists {
        let total = counts.iter().sum();
        for k in 0..=total + 1 {
            tree_laws!(MultisetCombinations::new(&counts, k), sorted(words(&counts, k)));
        }
        for k in (0..=total + 1).filter(|&k| k <= 3 || total <= 6) {
            tree_laws!(MultisetPermutations::partial(&counts, k), words(&counts, k));
        }
        tree_laws!(MultisetPermutations::new(&counts), words(&counts, total));
    }
}
