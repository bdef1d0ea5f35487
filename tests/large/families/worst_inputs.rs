//! The worst inputs for steps and checks. Each test checks its whole answer, and counts memory or
//! allocations where its name speaks of them. The sizes are such that quadratic work would not end
//! within the time that the checks are given.

use combirank::*;

use crate::allocator::{MIB, measure};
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
fn a_multiset_of_many_kinds_is_checked() {
    let words = MultisetPermutations::<BigUint>::new(&vec![1; LONG]).unwrap();
    let item = Vec::from_iter(0..LONG);
    assert!(words.iter().next_back().unwrap().iter().eq(item.iter().rev()));
    // So many checks would take an hour if each were quadratic.
    for repeated in (0..LONG).step_by(LONG / 200) {
        let mut spoiled = item.clone();
        spoiled[LONG - 1] = repeated;
        assert!(words.contains(&item) && !words.contains(&spoiled));
    }

    let singles = MultisetCombinations::<u64>::new(&vec![1; LONG], LONG - 1).unwrap();
    let mut choice = Vec::from_iter(1..LONG);
    assert!(singles.contains(&choice));
    choice[LONG - 2] = LONG - 2;
    assert!(!singles.contains(&choice));
}

#[test]
fn crowded_combinations_are_listed() {
    let n = 20 * LONG;
    // Both orders leave out the last element first, and the first last.
    for order in [Combinations::<u64>::new, Combinations::colex] {
        let mut left_out = (0..n / 2).rev();
        order(n, n - 1).unwrap().shard(1, 2).unwrap().for_each(|item| {
            let gap = left_out.next().unwrap();
            assert!(item[gap] == gap + 1 && item[n - 2] == n - 1);
            assert!(gap == 0 || item[gap - 1] == gap - 1);
        });
        assert_eq!(left_out.next(), None);
    }
}

#[test]
fn empty_kinds_need_no_table() {
    let usage = measure(|| {
        let mut counts = vec![0; 100_000];
        counts[0] = 10_000;
        counts[1] = 2;
        let words = MultisetPermutations::<u64>::partial(&counts, 10_000).unwrap();
        assert_eq!(words.count(), 50_005_001);

        counts[99_999] = 10_000;
        let choices = MultisetCombinations::<u64>::new(&counts, 10_000).unwrap();
        assert_eq!(choices.count(), 30_000);
        assert_eq!(choices.unrank(3).unwrap(), [vec![0; 9998], vec![1, 1]].concat());
    });
    assert!(usage.peak < 8 * MIB, "{usage:?}");
}

#[test]
fn a_single_item_needs_no_table() {
    const MOST: usize = 50_000_000;
    let usage = measure(|| {
        assert_eq!(SetPartitions::<u64>::with_blocks(MOST, MOST).unwrap().count(), 1);
        assert_eq!(Compositions::<u128>::bounded(2 * MOST, MOST, 0..=2).unwrap().count(), 1);
        Partitions::<BigUint>::bounded(LONG * LONG, LONG, 0..=LONG).unwrap()
    });
    assert!(usage.peak < MIB, "{usage:?}");
    let full = Partitions::<BigUint>::bounded(LONG * LONG, LONG, 0..=LONG).unwrap();
    let item = vec![LONG; LONG];
    assert!(listed(&full) == [item.clone()] && full.rank(&item) == Ok(BigUint::ZERO));
    assert_eq!(full.count_with_prefix(&item[..9]), BigUint::ONE);
}

#[test]
fn one_huge_group_is_ranked() {
    let groups = Groups::<u64>::new(&[1, 10 * LONG]).unwrap();
    let others = (0..=10 * LONG).filter(|&element| element != 123_456);
    let item = Vec::from_iter([123_456].into_iter().chain(others));
    assert!(groups.unrank(123_456).unwrap() == item);
    assert_eq!(groups.rank(&item), Ok(123_456));
}

#[test]
fn the_last_lyndon_words_step_back() {
    let words = Necklaces::<BigUint>::lyndon(LONG / 2, 2).unwrap();
    let zeros = |word: Vec<usize>| Vec::from_iter((0..word.len()).filter(|&i| word[i] == 0));
    // After the word with one zero come those with two, the second as late as it may stand.
    let with_two = (49_701..=49_999).rev().map(|second| vec![0, second]);
    assert!(words.iter().rev().take(300).map(zeros).eq([vec![0]].into_iter().chain(with_two)));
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
