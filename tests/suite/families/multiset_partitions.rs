use combirank::*;
use itertools::Itertools;

use crate::allocator::{MIB, capped};
use crate::laws::{assert_count, check_against_prefix_counts, spot_check};
use crate::oracle::{Item, sequences};

/// Of the set partitions that make the same blocks, the first.
fn first_labellings(counts: &[usize]) -> Vec<Item> {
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

fn with_blocks(items: &[Item], k: usize) -> Vec<Item> {
    items.iter().filter(|labels| labels.iter().unique().count() == k).cloned().collect()
}

#[test]
fn they_obey_the_laws() {
    for counts in
        [&[][..], &[0], &[1], &[5], &[2, 2], &[0, 2, 0, 1, 0], &[1; 5], &[3, 3], &[2, 3, 2]]
    {
        let items = first_labellings(counts);
        tree_laws!(MultisetPartitions::new(counts), items);
        for k in 0..=counts.iter().sum::<usize>() + 1 {
            tree_laws!(MultisetPartitions::with_blocks(counts, k), with_blocks(&items, k));
        }
    }
}

#[test]
fn every_multiset_of_eight() {
    let check = |space: Result<MultisetPartitions, Error>, items: &[Item]| {
        let space = space.unwrap();
        assert_eq!(
            (space.count(), &crate::laws::listed(&space)[..]),
            (items.len() as u64, items),
            "{space:?}"
        );
        for (rank, item) in (0..).zip(items).step_by(7) {
            assert_eq!(
                (space.rank(item), &space.unrank(rank).unwrap()),
                (Ok(rank), item),
                "{space:?}"
            );
        }
    };
    for counts in crate::oracle::compositions_of_any_length(8) {
        let items = first_labellings(&counts);
        check(MultisetPartitions::new(&counts), &items);
        (1..=8).for_each(|k| {
            check(MultisetPartitions::with_blocks(&counts, k), &with_blocks(&items, k))
        });
    }
}

/// The values are from brute force or a separate dynamic program.
#[test]
fn known_answers() {
    let word = MultisetPartitions::<u64>::new(&[4, 1, 2, 4]).unwrap();
    assert_eq!((word.count(), word.rank(&[0, 0, 1, 2, 1, 3, 4, 1, 3, 4, 5])), (6033, Ok(3728)));
    let three = MultisetPartitions::<u64>::with_blocks(&[4, 1, 2, 4], 3).unwrap();
    assert_eq!(
        (three.count(), three.unrank(376)),
        (609, Ok(vec![0, 0, 1, 1, 0, 0, 2, 0, 1, 2, 2]))
    );
    for (counts, right) in
        [(&[2; 6][..], 198_091u32), (&[5; 4], 26_908_756), (&[2; 8], 132_315_780)]
    {
        assert_count(MultisetPartitions::<u64>::new(counts), &right.into());
        check_against_prefix_counts(MultisetPartitions::<u64>::new(counts));
    }
}

#[test]
fn the_two_ends_are_other_families() {
    for n in [25, 26, 42, 43, 63, 64, 65] {
        each_count!(C => assert_count(MultisetPartitions::<C>::new(&vec![1; n]), &counting::bell(n).unwrap()));
        let different = MultisetPartitions::<BigUint>::with_blocks(&vec![1; n], n - 9).unwrap();
        let sets = SetPartitions::<BigUint>::with_blocks(n, n - 9).unwrap();
        let rank = different.count() / 3u8;
        assert_eq!(
            (different.count(), different.unrank(&rank)),
            (sets.count(), sets.unrank(&rank))
        );
        spot_check(&different);
    }
    for n in [416, 417] {
        each_count!(C => assert_count(MultisetPartitions::<C>::new(&[n]), &counting::partitions(n).unwrap()));
    }
    let few = MultisetPartitions::<u64>::with_blocks(&[3000], 2990).unwrap();
    assert_eq!((few.count(), few.iter().count()), (42, 42));
    spot_check(&MultisetPartitions::<u64>::with_blocks(&[3000], 2).unwrap());
}

/// On the way there are more ways to share out a kind than any of these counts.
#[test]
fn only_the_count_has_to_fit() {
    for (counts, merged) in [[vec![1; 30], vec![60]].concat(), [vec![2; 15], vec![70, 1]].concat()]
        .iter()
        .cartesian_product([1, 5, 9, 12])
    {
        let k = counts.iter().sum::<usize>() - merged;
        let right = MultisetPartitions::<BigUint>::with_blocks(counts, k).unwrap().count();
        let reversed = counts.iter().rev().copied().collect_vec();
        assert_count(MultisetPartitions::<u128>::with_blocks(&reversed, k), &right);
        let space = MultisetPartitions::<u64>::with_blocks(counts, k);
        space.iter().for_each(spot_check);
        assert_count(space, &right);
    }
}

#[test]
fn sizes_past_the_limits_are_refused() {
    assert_error!(MultisetPartitions::<u64>::new(&[1; 5000]), Overflow);
    for counts in [&[1; 50_000][..], &[50_000], &[usize::MAX], &[usize::MAX, 1]] {
        assert_error!(MultisetPartitions::<BigUint>::new(counts), TooLarge);
    }
    assert_error!(capped(32 * MIB, || MultisetPartitions::<BigUint>::new(&[100; 3])), TooLarge);
    assert!(MultisetPartitions::<u64>::with_blocks(&[3], usize::MAX).unwrap().is_empty());
}

#[test]
fn blocks_of_the_users_own_values() {
    let letters = Multiset::from_iter("banana".chars());
    let splits = letters.partitions::<u64>().unwrap();
    let words = |blocks: Vec<Vec<&char>>| blocks.into_iter().map(String::from_iter).join(" ");
    assert_eq!(splits.iter().map(words).take(3).collect_vec(), ["aaabnn", "aaabn n", "aaab nn"]);
    assert_eq!(splits.reversed().clone().into_iter().next().map(words).unwrap(), "a a a b n n");
    assert_eq!(splits.shuffled(1).iter().map(words).unique().count() as u64, splits.count());
    assert!(splits.shard(1, 4).unwrap().iter().eq(&splits.range(13..26).unwrap()));
    for (rank, (mut blocks, labels)) in (0..).zip(splits.iter().zip(splits.space())) {
        assert_eq!(
            (splits.unrank(rank), splits.blocks(&labels)),
            (Ok(blocks.clone()), Ok(blocks.clone()))
        );
        blocks.reverse();
        blocks.iter_mut().for_each(|block| block.reverse());
        assert_eq!(splits.rank(&blocks), Ok(rank));
    }
    for stranger in ["banan", "bananan", "banana ", "ban ano"] {
        let blocks = stranger.split(' ').map(|block| block.chars().collect_vec()).collect_vec();
        assert_error!(splits.rank(&blocks), InvalidItem);
    }
    assert_error!(splits.blocks(&[1; 6]), InvalidItem);
    assert!(
        Multiset::<u8>::default().partitions::<u64>().unwrap().iter().eq([Vec::<Vec<&u8>>::new()])
    );
}
