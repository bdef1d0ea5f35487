use combirank::*;
use itertools::Itertools;

use crate::laws::{self, assert_count, check_against_prefix_counts};
use crate::oracle::{Item, choose, sequences, small_pairs};

#[test]
fn set_partitions() {
    let all = |n| {
        sequences(n, n, |item| item.iter().unique().copied().eq(0..item.iter().unique().count()))
    };
    for n in 0..=6 {
        tree_laws!(SetPartitions::new(n), all(n));
    }
    for (n, k) in small_pairs(6) {
        let with_k = all(n).into_iter().filter(|item| item.iter().unique().count() == k);
        tree_laws!(SetPartitions::with_blocks(n, k), Vec::from_iter(with_k));
    }
}

#[test]
fn blocks_of_bounded_size() {
    for n in 0..=7 {
        let all = sequences(n, n, |item| {
            item.iter().unique().copied().eq(0..item.iter().unique().count())
        });
        for (min, max) in [
            (0, 0),
            (0, 2),
            (1, 1),
            (1, 3),
            (2, 2),
            (2, 3),
            (3, 3),
            (3, 5),
            (4, 9),
            (2, usize::MAX),
        ] {
            let fits =
                |item: &&Item| item.iter().counts().values().all(|size| (min..=max).contains(size));
            tree_laws!(
                SetPartitions::bounded(n, min..=max),
                Vec::from_iter(all.iter().filter(fits).cloned())
            );
        }
    }
    for n in (24..=27).chain(41..=44) {
        let bell = counting::bell(n).unwrap();
        each_count!(C => assert_count(SetPartitions::<C>::bounded(n, 1..=n), &bell));
    }
    // The count fits, though C(68, 34) does not.
    assert_eq!(
        SetPartitions::<u64>::bounded(68, 34..=34).map(|space| space.count().into()),
        Ok(choose(67, 33))
    );
    check_against_prefix_counts(SetPartitions::<u128>::bounded(22, 2..=6));
    for (n, sizes) in [(60, 3..=5), (64, 1..=2)] {
        let space = SetPartitions::<BigUint>::bounded(n, sizes).unwrap();
        laws::check_at(&space, &[space.count() / 7u8, space.count() - 300u32]);
    }
    let low = 3;
    let high = 2;
    assert_error!(SetPartitions::<u64>::bounded(5, low..=high), InvalidParameters);
}

/// The last five elements have loops of their own while they cannot make more than 32 blocks.
#[test]
fn both_sides_of_the_most_blocks_in_nested_loops() {
    for blocks in [27, 28, 33] {
        let space = SetPartitions::<u128>::bounded(blocks + 5, 1..=2).unwrap();
        let start = Vec::from_iter((0..blocks).chain(blocks - 1..blocks + 4));
        let rest = space.range(space.rank(&start).unwrap()..).unwrap();
        let mut cursor = rest.cursor();
        let mut left = rest.count();
        crate::erased::Listed::for_each(&rest, &mut |item| {
            assert_eq!(cursor.next(), Some(item));
            left -= 1;
        });
        assert_eq!(left, 0);
    }
}
