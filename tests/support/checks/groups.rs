use crate::oracle::{Item, sequences};
use itertools::Itertools;

pub fn naive_groups(sizes: &[usize]) -> Vec<Item> {
    // For each position, the start of its group, and that of the group before if it is as large.
    let mut starts = Vec::new();
    let mut before = None;
    for size in sizes.iter().copied().sorted() {
        let start = starts.len();
        starts.extend(vec![(start, before.filter(|&earlier| start - earlier == size)); size]);
        before = Some(start);
    }
    sequences(starts.len(), starts.len(), |item| {
        let i = item.len() - 1;
        let last = item[item.len() - 1];
        let above = if starts[i].0 == i { starts[i].1 } else { Some(i - 1) };
        !item[..i].contains(&last) && above.is_none_or(|earlier| item[earlier] < last)
    })
}
