//! Partitions, by their definition.

use crate::oracle::*;

pub fn naive_partitions(sum: usize, k: usize, parts: std::ops::RangeInclusive<usize>) -> Vec<Item> {
    let viable = |item: &[usize]| {
        item.is_sorted()
            && parts.contains(&item[item.len() - 1])
            && item.iter().sum::<usize>() <= sum
    };
    sequences(sum + 1, k, viable)
        .into_iter()
        .filter(|item| item.iter().sum::<usize>() == sum)
        .collect()
}
