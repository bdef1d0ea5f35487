use crate::oracle::{Item, sequences};

pub fn least_rotations(counts: &[usize]) -> Vec<Item> {
    let len = counts.iter().sum();
    let is_in_stock = |word: &[usize]| {
        word.last().is_none_or(|last| {
            word.iter().filter(|&letter| letter == last).count() <= counts[*last]
        })
    };
    let is_viable = |word: &[usize]| is_in_stock(word) && word.last() >= word.first();
    let is_least =
        |word: &Item| (1..len).all(|i| word.iter().le(word[i..].iter().chain(&word[..i])));
    sequences(counts.len(), len, is_viable).into_iter().filter(is_least).collect()
}
