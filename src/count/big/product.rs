//! The product of many small factors.

use alloc::vec::Vec;

use num_bigint::BigUint;

/// Up to this many words are multiplied in one at a time: halves so short gain nothing.
const LEAF_WORDS: usize = 24;

/// Packs the factors into words, then multiplies those in a balanced tree.
pub(crate) fn product(factors: impl IntoIterator<Item = u64>) -> BigUint {
    let mut words = Vec::new();
    let mut word = 1u64;
    for factor in factors {
        word = word.checked_mul(factor).unwrap_or_else(|| {
            words.push(word);
            factor
        });
    }
    words.push(word);
    tree(&words)
}

fn tree(words: &[u64]) -> BigUint {
    if words.len() <= LEAF_WORDS {
        return words.iter().product();
    }
    let (left, right) = words.split_at(words.len() / 2);
    tree(left) * tree(right)
}
