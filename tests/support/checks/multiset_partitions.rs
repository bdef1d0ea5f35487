use crate::oracle::{Item, sequences};
use itertools::Itertools;

/// Of the set partitions that make the same blocks, the first.
pub fn first_labellings(counts: &[usize]) -> Vec<Item> {
    let kinds = Vec::from_iter((0..counts.len()).flat_map(|kind| vec![kind; counts[kind]]));
    let grows = |labels: &[usize]| {
        labels
            .split_last()
            .is_none_or(|(&last, earlier)| last == 0 || earlier.contains(&(last - 1)))
    };
    let blocks = |labels: &Item| {
        labels
            .iter()
            .copied()
            .zip(kinds.clone())
            .into_group_map()
            .into_values()
            .sorted()
            .collect_vec()
    };
    sequences(kinds.len(), kinds.len(), grows).into_iter().unique_by(blocks).collect()
}

pub fn with_blocks(items: &[Item], k: usize) -> Vec<Item> {
    items.iter().filter(|labels| labels.iter().unique().count() == k).cloned().collect()
}
