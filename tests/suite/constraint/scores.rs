//! Scores in spaces too large to sort. The known values are from a separate dynamic program.

use crate::allocator::{MIB, capped, measure};
use crate::checks::scores::*;
use combirank::*;
use itertools::Itertools;

#[test]
fn a_closure_over_things_gets_the_thing() {
    let values = [1, 2, 3, 4, 5];
    let triples = Combinations::<u64>::of(&values, 3).unwrap();
    let lowest = triples.lowest_first(|_, &value| value).unwrap();
    assert!(lowest.map(|(_, total)| total).eq([6, 7, 8, 8, 9, 9, 10, 10, 11, 12]));
    let mut highest = triples.highest_first(|_, &value| value).unwrap();
    assert_eq!(highest.nth(2), Some((vec![&1, &4, &5], 10)));
    assert_eq!(highest.clone().next(), Some((vec![&2, &3, &5], 10)));
    assert_eq!(triples.totals(|_, &value| value % 2).unwrap(), [(1, 3), (2, 6), (3, 1)]);
}

#[test]
fn distributions_of_rank_tests_and_dice() {
    let signs = Product::<u64>::new(&[2; 50]).unwrap();
    let totals = signs.totals(|position, sign| ((position + 1) * sign) as i64).unwrap();
    assert_eq!((totals.len(), totals[637]), (1276, (637, 4_297_093_868_891)));

    // A constraint on the sum counts by other code.
    let samples = Combinations::<u128>::new(80, 30).unwrap();
    for (total, count) in samples.totals(BY_ELEMENT).unwrap().into_iter().step_by(250) {
        let with_total = samples.such_that(constraint::sum(total as usize..=total as usize));
        assert_eq!(with_total.unwrap().count(), count);
    }
    let totals = Product::<BigUint>::new(&[6; 100]).unwrap().totals(BY_ELEMENT).unwrap();
    assert!(totals.iter().map(|&(total, _)| total).eq(0..=500));
    assert_eq!(totals[217].1, Compositions::<BigUint>::bounded(217, 100, 0..=5).unwrap().count());
}

#[test]
fn memory_follows_the_items_taken_and_not_those_that_tie() {
    let space = Combinations::<BigUint>::new(10_000, 20).unwrap();
    let tied = || space.lowest_first(|_, _| 1).unwrap().take(1000).map(|(item, _)| item);
    let usage = measure(|| assert!(tied().eq(space.iter().take(1000))));
    assert!(usage.peak < 16 * MIB, "{usage:?}");
    let lowest = space.lowest_first(BY_ELEMENT).unwrap().take(97).map(|(_, total)| total - 190);
    // So many are above the lowest by d as there are partitions of d.
    assert!(lowest.dedup_with_count().map(|(len, _)| len).eq([1, 1, 2, 3, 5, 7, 11, 15, 22, 30]));
}

/// Each set is split from the one before, so ties are settled far up a deep tree.
#[test]
fn ties_between_distant_sets_keep_the_order() {
    let space = Product::<u64>::new(&[3, 700, 4]).unwrap();
    let score = |position, element: usize| (element / [1, 3, 2][position]) as i64;
    let total = |item: &Vec<usize>| (0..3).map(|i| score(i, item[i])).sum::<i64>();
    let lowest = space.lowest_first(score).unwrap().map(|(item, _)| item);
    assert!(lowest.eq(space.iter().sorted_by_key(total)));
}

#[test]
fn what_cannot_be_done_is_refused() {
    let colex = Combinations::<u64>::colex(5, 2).unwrap();
    assert_error!(colex.highest_first(BY_ELEMENT), InvalidParameters);
    assert_eq!(
        colex.totals(BY_ELEMENT),
        Combinations::<u64>::new(5, 2).unwrap().totals(BY_ELEMENT)
    );

    let all_different = |position: usize, bit: usize| (bit as i64) << position;
    let words = Product::<u64>::new(&[2; 60]).unwrap();
    assert_error!(capped(32 * MIB, || words.totals(all_different)), TooLarge);
    assert!(
        words
            .highest_first(all_different)
            .unwrap()
            .map(|(_, total)| total)
            .take(9)
            .eq((0..1 << 60).rev().take(9))
    );
    let orders = Permutations::<u128>::new(30).unwrap();
    assert_error!(capped(32 * MIB, || orders.highest_first(BY_ELEMENT)), TooLarge);
}
