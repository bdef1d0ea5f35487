use combirank::*;
use itertools::Itertools;

use crate::laws::{self, assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::{Item, choose, sequences};
use crate::space::over::check_over;

fn naive_groups(sizes: &[usize]) -> Vec<Item> {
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

#[test]
fn groups() {
    let small = (0..=7).flat_map(|n| Partitions::<u64>::new(n).unwrap());
    for sizes in small.chain([vec![3, 3, 3], vec![4, 2, 2], vec![2; 5], vec![2, 2, 1, 2, 3]]) {
        tree_laws!(Groups::new(&sizes), naive_groups(&sizes));
    }
    for sizes in
        [vec![2; 17], vec![9, 9, 20], vec![1, 1, 1, 30, 30, 7], vec![4; 5], vec![3, 3, 3, 4, 4]]
    {
        check_against_prefix_counts(Groups::<BigUint>::new(&sizes));
    }
    for pairs in (17..=19).chain(28..=30).chain([500]) {
        let right = (0..pairs).map(|i| BigUint::from(2 * i + 1)).product();
        each_count!(C => assert_count(Groups::<C>::new(&vec![2; pairs]), &right));
    }
    assert_eq!(Groups::<u64>::new(&[34, 34]).map(|space| space.count().into()), Ok(choose(67, 33)));
    spot_check(&Groups::<u64>::new(&[34, 34]).unwrap());
    let pairs = Groups::<BigUint>::new(&[2; 500]).unwrap();
    laws::check_at(&pairs, &[pairs.count() / 7u8]);
    assert_error!(Groups::<u64>::new(&[2, 0]), InvalidParameters);
    check_over(&Groups::new(&[1, 2, 2]).unwrap(), 5);
}
