//! The worst inputs for steps and checks, at sizes where quadratic work would take hours.

use combirank::*;

use crate::laws::listed;

const LONG: usize = 200_000;

/// The item before `after`, and a step, a listing and a step back across the border between them.
#[track_caller]
fn crosses<S: Space>(space: &S, rank: S::Count, before: &[usize], after: &[usize]) {
    let one = S::Count::from(1);
    let view = space.range(rank.clone() - &one..=rank).unwrap();
    assert!(listed(&view) == [before, after] && view.iter().eq([before, after]));
    assert!(view.iter().rev().eq([after, before]) && space.contains(before));
}

#[test]
fn a_partial_permutation_carries_through_all_its_elements() {
    for (n, k) in [(LONG / 2, LONG / 2 - 1), (1 << 30, LONG / 10)] {
        let rank = counting::falling_factorial(n - 1, k - 1).unwrap();
        let before = Vec::from_iter([0].into_iter().chain((n - k + 1..n).rev()));
        let after = Vec::from_iter([1, 0].into_iter().chain(2..k));
        crosses(&Permutations::<BigUint>::partial(n, k).unwrap(), rank, &before, &after);
    }
}

#[test]
fn a_multiset_of_many_kinds_is_checked_in_one_pass() {
    let words = MultisetPermutations::<BigUint>::new(&vec![1; LONG]).unwrap();
    let mut item = Vec::from_iter(0..LONG);
    assert!(
        words.contains(&item) && words.iter().next_back().unwrap().iter().eq(item.iter().rev())
    );
    item[LONG - 1] = 0;
    assert!(!words.contains(&item));

    let singles = MultisetCombinations::<u64>::new(&vec![1; LONG], LONG - 1).unwrap();
    assert!(singles.contains(&Vec::from_iter(1..LONG)));
}

#[test]
fn crowded_combinations_are_listed_in_one_write_each() {
    for order in [Combinations::<u64>::new, Combinations::colex] {
        let space = order(5 * LONG, 5 * LONG - 1).unwrap();
        let mut firsts = 0;
        space.shard(1, 2).unwrap().for_each(|item| firsts += item[0]);
        assert_eq!(firsts, 1);
    }
}

#[test]
fn empty_kinds_cost_no_work_and_no_table() {
    let mut counts = vec![0; 100_000];
    counts[0] = 10_000;
    counts[1] = 2;
    assert_eq!(MultisetPermutations::<u64>::partial(&counts, 10_000).unwrap().count(), 50_005_001);
    counts[99_999] = 10_000;
    let choices = MultisetCombinations::<u64>::new(&counts, 10_000).unwrap();
    assert_eq!(
        (choices.count(), choices.unrank(3).unwrap()[9998..].to_vec()),
        (30_000, vec![1, 1])
    );
}

#[test]
fn a_single_item_needs_no_table() {
    const MOST: usize = 50_000_000;
    assert_eq!(SetPartitions::<u64>::with_blocks(MOST, MOST).unwrap().count(), 1);
    assert_eq!(Compositions::<u128>::bounded(2 * MOST, MOST, 0..=2).unwrap().count(), 1);
    let full = Partitions::<BigUint>::bounded(LONG * LONG, LONG, 0..=LONG).unwrap();
    let item = vec![LONG; LONG];
    assert!(listed(&full) == [item.clone()] && full.rank(&item) == Ok(BigUint::ZERO));
    assert_eq!(full.count_with_prefix(&item[..9]), BigUint::ONE);
}

#[test]
fn one_huge_group_ranks_in_one_pass() {
    let groups = Groups::<u64>::new(&[1, 10 * LONG]).unwrap();
    let item = groups.unrank(123_456).unwrap();
    assert_eq!((item[0], groups.rank(&item)), (123_456, Ok(123_456)));
}

#[test]
fn the_last_lyndon_words_step_back_in_one_pass() {
    let words = Necklaces::<BigUint>::lyndon(LONG / 2, 2).unwrap();
    let zeros = |word: Vec<usize>| Vec::from_iter((0..word.len()).filter(|&i| word[i] == 0));
    let last: Vec<_> = words.iter().rev().take(300).map(zeros).collect();
    assert_eq!(
        (&last[0][..], &last[1][..], &last[299][..]),
        (&[0][..], &[0, 49_999][..], &[0, 49_701][..])
    );
}

#[test]
fn bounded_blocks_keep_their_series_from_one_element_to_the_next() {
    let space = SetPartitions::<BigUint>::bounded(120, 1..=10).unwrap();
    let rank = space.count() / 3u8;
    // Each product allocates: at most one for each element, size of block, length and term.
    let usage = crate::allocator::measure(|| space.unrank(&rank));
    assert!(usage.calls < 120 * 10 * 120 * 10 / 2, "{usage:?}");
    assert_eq!(space.rank(&space.unrank(&rank).unwrap()), Ok(rank));
}

#[test]
fn bounded_blocks_count_nothing_for_elements_in_the_first_block_with_room() {
    let space = SetPartitions::<BigUint>::bounded(300, 2..=12).unwrap();
    for (m, item) in space.iter().enumerate().take(40) {
        let usage = crate::allocator::measure(|| assert_eq!(space.rank(&item), Ok(m.into())));
        assert!(usage.calls < 300 * 12, "{usage:?}");
    }
}
