//! The one law: a constrained space has exactly the items that meet the constraint, in order.

use combirank::*;
use itertools::Itertools;

use crate::cases::{Case, Rule, cases};
use crate::oracle::{Item, big};
use crate::{erased, laws};

/// Returns how many cases kept some items and not all.
fn check_law<S: PrefixTree>(space: Result<S, Error>) -> usize {
    let space = space.unwrap();
    let both = |rule: &dyn Fn() -> Rule| -> Kept<S::Count> {
        let searched = space.iter_such_that(rule()).unwrap().collect();
        let kept = space.such_that(rule()).unwrap();
        (laws::listed(&kept), Box::new(kept), searched)
    };
    check_cases(&laws::listed(&space), &both)
}

/// The items of a constrained space, that space, and the items that the search finds.
type Kept<C> = (Vec<Item>, Box<dyn erased::Indexed<C>>, Vec<Item>);

type Constrain<'a, C> = &'a dyn Fn(&dyn Fn() -> Rule) -> Kept<C>;

fn check_cases<C: Count>(all: &[Item], constrain: Constrain<C>) -> usize {
    let check = |Case { rule, meets }: &Case| {
        let expected = Vec::from_iter(all.iter().filter(|item| meets(item)).cloned());
        let (listed, kept, searched) = constrain(&**rule);
        assert_eq!((&listed, &searched), (&expected, &expected), "{kept:?}");
        let ranks = Vec::from_iter(all.iter().filter_map(|item| kept.rank(item).ok()));
        assert_eq!(ranks, Vec::from_iter((0..expected.len()).map(laws::rank::<C>)));
        assert!(ranks.iter().map(|m| kept.unrank(m).unwrap()).eq(searched));
        (1..all.len()).contains(&expected.len())
    };
    let elements = all.iter().flatten().max().map_or(0, |highest| highest + 1);
    cases(elements).iter().filter(|case| check(case)).count()
}

#[test]
fn every_family_with_every_constraint() {
    let telling = [
        check_law(Combinations::<u64>::new(9, 4)),
        check_law(CombinationsWithReplacement::<u64>::new(5, 5)),
        check_law(MultisetCombinations::<u64>::new(&[2, 0, 3, 1, 6, 2], 5)),
        check_law(Permutations::<u64>::new(5)),
        check_law(Permutations::<u64>::partial(6, 3)),
        check_law(MultisetPermutations::<u64>::new(&[2, 1, 0, 3])),
        check_law(MultisetPermutations::<u64>::partial(&[4, 1, 2, 2], 4)),
        check_law(Derangements::<u64>::new(6)),
        check_law(Compositions::<u64>::weak(6, 4)),
        check_law(Compositions::<u64>::bounded(11, 5, 1..=3)),
        check_law(Compositions::<u64>::any_length(8)),
        check_law(Partitions::<u64>::new(14)),
        check_law(Partitions::<u64>::distinct(21, 3)),
        check_law(Partitions::<u64>::bounded(16, 5, 0..=6)),
        check_law(SetPartitions::<u64>::new(6)),
        check_law(SetPartitions::<u64>::with_blocks(6, 3)),
        check_law(SetPartitions::<u64>::bounded(8, 2..=6)),
        check_law(Groups::<u64>::new(&[2, 2, 3])),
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
        each_count!(C => {
            let base = MultisetCombinations::<C>::new(&counts, 6).unwrap();
            let space = base.such_that(constraint::sum(range.clone())).unwrap();
            laws::check_ranks(&space, &expected);
            laws::check_tree(&space, &expected);
        });
        laws::check_iteration(&base.such_that(constraint::sum(range)).unwrap(), &expected);
    }
    crate::over::check_over(&base.such_that(constraint::max_run(2)).unwrap(), 5);

    let base = Partitions::<u64>::new(15).unwrap();
    let expected = Vec::from_iter(base.iter().filter(|item| item.iter().all_unique()));
    let distinct = base.such_that(constraint::max_run(1)).unwrap();
    laws::check(&distinct, &expected);
    laws::check_tree(&distinct, &expected);
}

#[track_caller]
fn has<S: Space<Count = u64>>(space: Result<S, Error>, count: u64, rank: u64, item: &[usize]) {
    let space = space.unwrap();
    assert_eq!((space.count(), space.rank(item)), (count, Ok(rank)));
    assert_eq!(space.unrank(rank).unwrap(), item);
}

/// The values are from brute force or a separate dynamic program.
#[test]
fn known_answers() {
    let choose = |n, k| Combinations::<u64>::new(n, k).unwrap();
    has(
        choose(49, 6).such_that(constraint::sum(144..=144)),
        165_772,
        102_452,
        &[6, 11, 24, 26, 34, 43],
    );
    has(
        choose(49, 6).such_that(constraint::differences(2..)),
        7_059_052,
        4_362_734,
        &[6, 9, 11, 31, 35, 44],
    );

    let points = Vec::from_iter((0..52).map(|e| (e % 13 - 8).max(0)));
    let hand = [4, 5, 9, 11, 15, 17, 22, 29, 31, 34, 37, 50, 51];
    has(
        choose(52, 13).such_that(constraint::weighted_sum(&points, 15..=17)),
        64_112_827_328,
        39_623_907_124,
        &hand,
    );

    let costs = Vec::from_iter((0..200).map(|e| 30 + (7 * e * e + 13 * e) % 71));
    let (cap, team) =
        (constraint::weighted_sum(&costs, ..=500), [20, 23, 75, 101, 105, 106, 118, 121, 191]);
    has(choose(200, 9).such_that(cap), 204_762_540_442_720, 126_550_211_919_976, &team);

    let coins = Product::new(&[101, 51, 21, 11, 6, 3, 2]).unwrap();
    has(
        coins.such_that(constraint::dot(&[1, 2, 5, 10, 20, 50, 100], 100..=100)),
        4563,
        2820,
        &[23, 16, 3, 3, 0, 0, 0],
    );

    let apart = constraint::allowed(|p, e| e != p && e != (p + 1) % 12);
    let seating = [8, 3, 9, 5, 7, 11, 10, 6, 4, 0, 2, 1];
    has(Permutations::new(12).unwrap().such_that(apart), 59_216_642, 36_597_898, &seating);

    let rules = constraint::weighted_sum(&[0, 1, 1, 0], 40..=60).and(constraint::max_run(3));
    let strands = Product::<BigUint>::new(&[4; 100]).unwrap().such_that(rules).unwrap();
    assert_eq!(
        strands.count(),
        big("476865167081281932332809097226279106130823209913495874104672")
    );
    laws::spot_check(&strands);

    assert_eq!(
        Partitions::<u64>::new(24).unwrap().such_that(constraint::max_run(4)).unwrap().count(),
        950
    );

    let word: Vec<char> = "books".chars().collect();
    let letters = Multiset::from_iter(word.clone());
    let moved = constraint::allowed(|position, letter| letters.values()[letter] != word[position]);
    assert_eq!(letters.permutations::<u64>().unwrap().such_that(moved).unwrap().count(), 12);
}

#[test]
fn what_does_not_fit_the_family_is_refused() {
    fn says(space: &impl PrefixTree, constraint: impl Constraint + Clone, message: &str) {
        let error = space.such_that(constraint.clone()).unwrap_err();
        assert_eq!(space.iter_such_that(constraint).err().as_ref(), Some(&error));
        assert!(
            matches!(error, Error::InvalidParameters { .. }) && error.to_string().contains(message),
            "{error}"
        );
    }
    let triples = Combinations::<u64>::new(5, 3).unwrap();
    says(&triples, constraint::weighted_sum(&[1; 4], ..), "there are 4 weights; give at least 5");
    says(&triples, constraint::dot(&[1; 2], ..), "give at least 3, one for each position");
    says(&triples, constraint::quotas(&[0; 4], &[0..=3]), "there are 4 categories");
    says(&triples, constraint::quotas(&[0, 0, 0, 0, 2], &[0..=3, 0..=3]), "none for category 2");
    says(&triples, constraint::sum_by(&[1u8; 4], |&x| x, ..), "give at least 5");
    says(&triples, constraint::sum_by(&[1, 1, u64::MAX, 1, 1], |&x| x, ..), "thing 2 does not fit");
    says(&triples, constraint::conflicts(&[(0, 1), (2, 2)]), "(2, 2) names one element twice");
    says(&triples, constraint::conflicts(&[(5, 1)]), "give only elements below 5");
    let unfit = || constraint::dot(&[], ..);
    says(
        &triples,
        constraint::not(constraint::sum(..).or(constraint::all([unfit()]))),
        "0 weights",
    );
    says(&Combinations::<u64>::colex(5, 3).unwrap(), constraint::sum(..), "not colex");

    // The largest of three different parts of 10 is 7.
    let parts = Partitions::<u64>::distinct(10, 3).unwrap();
    says(&parts, constraint::weighted_sum(&[1; 7], ..), "give at least 8");
    assert_eq!(parts.such_that(constraint::weighted_sum(&[1; 8], 3..=3)).unwrap().count(), 4);
}

#[test]
fn an_error_says_whether_the_family_or_the_constraint_refused() {
    let words = Product::<u64>::new(&[2; 5]).unwrap().such_that(constraint::max_run(2)).unwrap();
    let cause = |item: &[usize]| words.rank(item).unwrap_err().to_string();
    assert!(cause(&[1, 0, 0, 0, 1]).contains("the constraint refuses 0 at position 3"));
    assert!(cause(&[0, 0, 0, 1, 2]).contains("2 cannot stand at position 4"));
    assert!(cause(&[0, 1]).contains("its length is 2"));
}

#[test]
fn sums_prune_a_search_that_would_never_end() {
    let huge = Combinations::<BigUint>::new(300, 40).unwrap();
    let heaviest = (260..300).sum::<usize>();
    assert_eq!(
        huge.iter_such_that(constraint::sum(heaviest - 3..)).unwrap().count(),
        1 + 1 + 2 + 3
    );
    let weights = Vec::from_iter((0..300).map(|i| if i < 40 { -1_000_003 } else { i }));
    let lightest = weights[..40].iter().sum::<i64>();
    assert_eq!(
        huge.iter_such_that(constraint::weighted_sum(&weights, ..=lightest)).unwrap().count(),
        1
    );
    let bits = Product::<BigUint>::new(&[2; 200]).unwrap();
    assert_eq!(bits.iter_such_that(constraint::dot(&[1; 200], 199..)).unwrap().count(), 201);
    assert_eq!(
        bits.iter_such_that(constraint::quotas(&[0, 1], &[0..=200, 199..=200])).unwrap().count(),
        201
    );
}

/// With no state of its own, a constraint takes a step for each child of each different node.
#[test]
fn a_family_forgets_what_no_longer_matters() {
    fn steps(space: Result<impl PrefixTree<Count = u64>, Error>) -> usize {
        let (space, steps) = (space.unwrap(), std::cell::Cell::new(0));
        let count = |_, _| steps.replace(steps.get() + 1) < usize::MAX;
        let all = space.such_that(constraint::allowed(&count as &dyn Fn(usize, usize) -> bool));
        assert_eq!(all.unwrap().count(), space.count());
        steps.get()
    }
    // Positions times elements, times the sums for partitions and the subsets for permutations.
    assert!(steps(Combinations::new(100, 8)) <= 8 * 100);
    assert!(steps(MultisetCombinations::new(&[8; 100], 8)) <= 8 * 100);
    assert!(steps(MultisetCombinations::new(&[3; 100], 8)) <= 8 * 100 * 3);
    assert!(steps(Partitions::with_parts(400, 4)) <= 400 * 400 / 2);
    assert!(steps(MultisetPermutations::partial(&[9; 10], 8)) <= 8 * 10);
    assert!(steps(Permutations::new(10)) <= 10 << 9);
}

#[test]
fn quotas_whose_numbers_fill_several_words() {
    let triples = Combinations::<u64>::new(70, 3).unwrap();
    let category_of = Vec::from_iter((0..70).map(|element| element % 67));
    for most in [1, 2, 1 << 20] {
        let mut quotas = vec![0..=most; 67];
        (quotas[0], quotas[66]) = (0..=1, 1..=most);
        let meets = |item: &Item| {
            let counts = item.iter().map(|&element| category_of[element]).counts();
            counts.contains_key(&66) && counts.iter().all(|(&c, count)| quotas[c].contains(count))
        };
        let kept = triples.such_that(constraint::quotas(&category_of, &quotas)).unwrap();
        assert!(kept.iter().eq(triples.iter().filter(meets)), "{most}");
    }
}

#[test]
fn states_with_one_hash_stay_apart() {
    #[derive(Clone, PartialEq, Eq)]
    struct Total(usize);
    impl std::hash::Hash for Total {
        fn hash<H: std::hash::Hasher>(&self, _: &mut H) {}
    }
    let add = |total: &Total, _, element| Some(Total(total.0 + element));
    let triples = Combinations::<u64>::new(12, 3).unwrap();
    let kept = triples.such_that(constraint::from_fn(Total(0), add, |total| total.0 == 17));
    assert!(
        kept.unwrap().iter().eq(triples.iter().filter(|item| item.iter().sum::<usize>() == 17))
    );
}
