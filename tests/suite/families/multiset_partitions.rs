use crate::checks::multiset_partitions::*;
use crate::laws::{assert_count, check_against_prefix_counts};
use combirank::*;
use itertools::Itertools;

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
