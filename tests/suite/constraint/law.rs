//! The one law: a constrained space has exactly the items that meet the constraint, in order.

use combirank::*;
use itertools::Itertools;

use super::check_law;
use crate::laws;

#[test]
fn every_family_of_choices_with_every_constraint() {
    let telling = [
        check_law(Combinations::<u64>::new(9, 4)),
        check_law(CombinationsWithReplacement::<u64>::new(5, 5)),
        check_law(MultisetCombinations::<u64>::new(&[2, 0, 3, 1, 6, 2], 5)),
        check_law(Permutations::<u64>::new(5)),
        check_law(Permutations::<u64>::partial(6, 3)),
        check_law(MultisetPermutations::<u64>::new(&[2, 1, 0, 3])),
        check_law(MultisetPermutations::<u64>::partial(&[4, 1, 2, 2], 4)),
        check_law(Derangements::<u64>::new(6)),
    ];
    assert!(telling.iter().all(|&cases| cases >= 60), "{telling:?}");
}

#[test]
fn every_family_of_parts_with_every_constraint() {
    let telling = [
        check_law(Compositions::<u64>::weak(6, 4)),
        check_law(Compositions::<u64>::bounded(11, 5, 1..=3)),
        check_law(Compositions::<u64>::any_length(8)),
        check_law(Partitions::<u64>::new(14)),
        check_law(Partitions::<u64>::distinct(21, 3)),
        check_law(Partitions::<u64>::bounded(16, 5, 0..=6)),
        check_law(SetPartitions::<u64>::new(6)),
        check_law(SetPartitions::<u64>::with_blocks(6, 3)),
        check_law(SetPartitions::<u64>::bounded(8, 2..=6)),
    ];
    assert!(telling.iter().all(|&cases| cases >= 60), "{telling:?}");
}

#[test]
fn every_other_family_with_every_constraint() {
    let telling = [
        check_law(Groups::<u64>::new(&[2, 2, 3])),
        check_law(Deals::<u64>::new(6, &[2, 2])),
        check_law(Necklaces::<u64>::new(6, 3)),
        check_law(MultisetNecklaces::<u64>::new(&[2, 3, 0, 2])),
        check_law(MultisetPartitions::<u64>::new(&[3, 2, 2])),
        check_law(Product::<u128>::new(&[3, 1, 4, 2, 5])),
        check_law(DyckWords::<BigUint>::new(5)),
        check_law(
            Combinations::<u64>::new(10, 4).and_then(|all| all.such_that(constraint::sum(9..25))),
        ),
    ];
    assert!(telling.iter().all(|&cases| cases >= 60), "{telling:?}");
}

#[test]
fn no_items_the_empty_item_and_one_item() {
    for (n, k) in [(3, 5), (3, 0), (0, 0), (4, 4), (4, 1)] {
        check_law(Combinations::<u64>::new(n, k));
        check_law(Partitions::<u64>::with_parts(n, k));
    }
    check_law(Partitions::<u64>::new(0));
    check_law(Partitions::<u64>::new(1));
    check_law(Groups::<u64>::new(&[7]));
    check_law(Derangements::<u64>::new(1));
    let none = Permutations::<u64>::partial(usize::MAX - 1, usize::MAX).unwrap();
    assert!(none.such_that(constraint::sum(..)).unwrap().is_empty());
    assert_eq!(none.iter_such_that(constraint::max_run(1)).unwrap().next(), None);
}

#[test]
fn a_constrained_space_obeys_the_laws() {
    let counts = [2, 3, 1, 4, 2];
    let base = MultisetCombinations::<u64>::new(&counts, 6).unwrap();
    for range in [9..=15, 0..=0, 4..=5] {
        let expected =
            Vec::from_iter(base.iter().filter(|item| range.contains(&item.iter().sum())));
        word_and_big!(C => {
            let base = MultisetCombinations::<C>::new(&counts, 6).unwrap();
            let space = base.such_that(constraint::sum(range.clone())).unwrap();
            laws::check_ranks(&space, &expected);
            laws::check_tree(&space, &expected);
        });
        laws::check_iteration(&base.such_that(constraint::sum(range)).unwrap(), &expected);
    }
    crate::checks::over::check_over(&base.such_that(constraint::max_run(2)).unwrap(), 5);

    let base = Partitions::<u64>::new(15).unwrap();
    let expected = Vec::from_iter(base.iter().filter(|item| item.iter().all_unique()));
    let distinct = base.such_that(constraint::max_run(1)).unwrap();
    laws::check(&distinct, &expected);
    laws::check_tree(&distinct, &expected);
}
