//! The pins for every order: ranks and items from other projects and separate programs, converted
//! to start at 0. Users store ranks, so no row may ever change.
//!
//! Each row of `known-answers.tsv` credits its source. A list argument is comma-separated, and a
//! range is its two ends.

use combirank::*;

use crate::erased;

fn list(text: &str) -> Vec<usize> {
    text.split(',').map(|number| number.parse().unwrap()).collect()
}

/// Checks one row in `C`, and says whether the space fits it.
fn check_row<C: Count>(row: &str) -> bool {
    let [constructor, arguments, rank, item, _source] = row.split('\t').collect::<Vec<_>>()[..]
    else {
        panic!("a row has five columns: {row}");
    };
    let lists: Vec<_> = arguments.split(' ').map(list).collect();
    let arg = |i: usize| lists[i][0];
    let holds = |space: Result<&dyn erased::Indexed<C>, &Error>| match space {
        Err(Error::Overflow { .. }) => false,
        space => {
            let space = space.unwrap();
            let rank = rank.parse::<C>().unwrap();
            assert_eq!(space.unrank(&rank), Ok(list(item)), "{row}");
            assert_eq!(space.rank(&list(item)), Ok(rank), "{row}");
            true
        }
    };
    macro_rules! check {
        ($space:expr) => {
            holds($space.as_ref().map(|space| space as _))
        };
    }
    match constructor {
        "Combinations::new" => check!(Combinations::<C>::new(arg(0), arg(1))),
        "Combinations::colex" => check!(Combinations::<C>::colex(arg(0), arg(1))),
        "Combinations::revolving_door" => check!(Combinations::<C>::revolving_door(arg(0), arg(1))),
        "Compositions::new" => check!(Compositions::<C>::new(arg(0), arg(1))),
        "Compositions::weak" => check!(Compositions::<C>::weak(arg(0), arg(1))),
        "Compositions::bounded" => {
            check!(Compositions::<C>::bounded(arg(0), arg(1), arg(2)..=arg(3)))
        }
        "Compositions::any_length" => check!(Compositions::<C>::any_length(arg(0))),
        "Permutations::new" => check!(Permutations::<C>::new(arg(0))),
        "Permutations::partial" => check!(Permutations::<C>::partial(arg(0), arg(1))),
        "CombinationsWithReplacement::new" => {
            check!(CombinationsWithReplacement::<C>::new(arg(0), arg(1)))
        }
        "CombinationsWithReplacement::colex" => {
            check!(CombinationsWithReplacement::<C>::colex(arg(0), arg(1)))
        }
        "Derangements::new" => check!(Derangements::<C>::new(arg(0))),
        "DyckWords::new" => check!(DyckWords::<C>::new(arg(0))),
        "Groups::new" => check!(Groups::<C>::new(&lists[0])),
        "Necklaces::new" => check!(Necklaces::<C>::new(arg(0), arg(1))),
        "Necklaces::lyndon" => check!(Necklaces::<C>::lyndon(arg(0), arg(1))),
        "Permutations::plain_changes" => check!(Permutations::<C>::plain_changes(arg(0))),
        "SetPartitions::bounded" => check!(SetPartitions::<C>::bounded(arg(0), arg(1)..=arg(2))),
        "MultisetCombinations::new" => check!(MultisetCombinations::<C>::new(&lists[0], arg(1))),
        "MultisetPermutations::new" => check!(MultisetPermutations::<C>::new(&lists[0])),
        "MultisetPermutations::partial" => {
            check!(MultisetPermutations::<C>::partial(&lists[0], arg(1)))
        }
        "Partitions::new" => check!(Partitions::<C>::new(arg(0))),
        "Partitions::with_parts" => check!(Partitions::<C>::with_parts(arg(0), arg(1))),
        "Partitions::bounded" => check!(Partitions::<C>::bounded(arg(0), arg(1), arg(2)..=arg(3))),
        "Product::new" => check!(Product::<C>::new(&lists[0])),
        "SetPartitions::new" => check!(SetPartitions::<C>::new(arg(0))),
        "SetPartitions::with_blocks" => check!(SetPartitions::<C>::with_blocks(arg(0), arg(1))),
        "Subsets::new" => check!(Subsets::<C>::new(arg(0))),
        unknown => panic!("no constructor {unknown}"),
    }
}

#[test]
fn every_row_holds_in_every_type_that_fits() {
    for row in include_str!("known-answers.tsv").lines().skip(1) {
        let fits = [check_row::<u64>(row), check_row::<u128>(row), check_row::<BigUint>(row)];
        assert!(fits.is_sorted() && fits[2], "{row}");
    }
}

/// The first two ranks follow from rows of the file, and the last is from brute force.
#[test]
fn spaces_made_from_others_are_pinned_in_every_type() {
    fn check<C: Count>() {
        let holds = |space: &dyn erased::Indexed<C>, rank: u64, item: &[usize]| {
            assert_eq!(space.unrank(&rank.into()).as_deref(), Ok(item));
            assert_eq!(space.rank(item), Ok(rank.into()));
        };
        let colex = |n| Combinations::<C>::colex(n, 3).unwrap();
        holds(&colex(5).times(&colex(6)).unwrap(), 5 * 20 + 8, &[0, 2, 4, 1, 3, 4]);
        let later = [colex(6).range(C::from(10)..).unwrap(), colex(5).range(..).unwrap()];
        holds(&Chain::new(later).unwrap(), 10 + 5, &[0, 2, 4]);
        let tickets = Combinations::<C>::new(49, 6).unwrap();
        let even = tickets.such_that(constraint::sum(144..=144)).unwrap();
        holds(&even, 102_452, &[6, 11, 24, 26, 34, 43]);
    }
    each_count!(C => check::<C>());
}

/// These are from a recurrence, a formula and SymPy. `known-answers.tsv` has the ranks.
#[test]
fn known_counts() {
    assert_eq!(Groups::<u64>::new(&[2, 2, 3]).unwrap().count(), 105);
    assert_eq!(Permutations::<u64>::plain_changes(10).unwrap().count(), 3_628_800);
    assert_eq!(Groups::<u64>::new(&[3; 6]).unwrap().count(), 190_590_400);
    assert_eq!(SetPartitions::<u64>::bounded(13, 2..=13).unwrap().count(), 3_633_280);
    assert_eq!(SetPartitions::<u64>::bounded(20, 2..=4).unwrap().count(), 2_122_421_501_200);
    assert_eq!(Necklaces::<u64>::new(12, 3).unwrap().count(), 44_368);
    assert_eq!(Necklaces::<u64>::lyndon(12, 3).unwrap().count(), 44_220);
    assert_eq!(Necklaces::<u64>::new(64, 2).unwrap().count(), 288_230_376_218_822_676);
    assert_eq!(counting::stirling1::<u128>(26, 10), Ok(196_928_100_451_110_820_242_880));
}
