use crate::allocator::{MIB, capped};
use crate::checks::multiset_partitions::*;
use crate::laws::{assert_count, spot_check};
use crate::oracle::Item;
use combirank::*;
use itertools::Itertools;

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
