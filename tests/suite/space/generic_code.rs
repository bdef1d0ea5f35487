//! What users' generic code can do with only `C: Count` or `S: Space`.

use std::collections::{BTreeSet, HashSet};
use std::error::Error as StdError;
use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use combirank::constraint::{Constrained, Constraint};
use combirank::space::{
    Arrays, Change, Cursor, Element, Indices, Iter, Over, OverArrays, OverIter, PrefixTree, Ranged,
    Reversed, Shuffled, Swap, Times,
};
use combirank::*;
use itertools::Itertools;

fn split_ranks<C: Count>(
    text: &str,
    parts: u64,
) -> Result<Vec<String>, Box<dyn StdError + Send + Sync>> {
    let count: C = text.parse()?;
    let (size, extra) = count.div_rem(&C::from(parts));
    let mut borders = BTreeSet::new();
    for i in 0..=parts {
        let mut border = size.clone() * C::from(i);
        border += extra.clone().min(C::from(i));
        borders.insert(border);
    }
    assert_eq!(HashSet::<&C>::from_iter(&borders).len(), borders.len());
    assert!(count > C::zero() && count.to_f64().is_some());
    assert_eq!(Combination::new(200, 10)?.element(&count)?.rank::<C>()?, count);
    Ok(borders.iter().map(|border| format!("{border:>2}")).collect())
}

fn second_half<S: Space>(
    space: S,
) -> Result<impl Iterator<Item = Vec<usize>> + Send + 'static, Error> {
    let middle = space.count() / S::Count::from(2);
    assert_eq!(space.rank(&space.unrank(&middle)?)?.to_string(), middle.to_string());
    Ok(space.range(middle..)?.iter())
}

#[test]
fn counts_and_spaces_need_no_further_bounds() {
    each_count!(C => {
        assert_eq!(split_ranks::<C>("10", 3).unwrap(), [" 0", " 4", " 7", "10"]);
        assert!(split_ranks::<C>("ten", 3).is_err());
        assert!(second_half(Subsets::<C>::new(2).unwrap()).unwrap().eq([vec![1], vec![0, 1]]));
    });
}

/// No two neighbours are both odd.
struct OddsApart;

impl Constraint for OddsApart {
    type State = bool;

    fn start(&self) -> bool {
        false
    }

    fn step(&self, &after_odd: &bool, _: usize, element: usize) -> Option<bool> {
        Some(element % 2 == 1).filter(|&odd| !(odd && after_odd))
    }

    fn accepts(&self, _: &bool) -> bool {
        true
    }
}

fn narrowed<S: PrefixTree>(space: &S, rule: impl Constraint) -> Result<Constrained<S>, Error> {
    space.such_that(rule.and(OddsApart))
}

fn last_word<S: Indices>(space: &Constrained<S>, letters: &[char]) -> Option<String> {
    space.over(letters).ok()?.iter().last().map(String::from_iter)
}

#[test]
fn constraints_and_constrained_spaces_need_no_further_bounds() {
    let words = Product::<u64>::new(&[2; 4]).unwrap();
    let mut two = constraint::sum(2..=2);
    let once = narrowed(&words, &mut two).unwrap();
    let twice = narrowed(&words, &mut two).unwrap();
    assert!(once.iter().eq([[0, 1, 0, 1], [1, 0, 0, 1], [1, 0, 1, 0]]) && once.iter().eq(&twice));

    let boxed = |low| -> Box<dyn Constraint<State = constraint::SumState>> {
        Box::new(constraint::weighted_sum(&vec![1; low], ..))
    };
    let last = |space| last_word(&space, &['o', 'x']);
    assert_eq!(narrowed(&once, boxed(2)).map(last), Ok(Some("xoxo".into())));
    assert_error!(narrowed(&words, boxed(1)), InvalidParameters);
    assert!(
        narrowed(&words, Box::new(constraint::from_fn((), |_, _, _| Some(()), |_| false)))
            .unwrap()
            .is_empty()
    );
}

#[test]
fn elements_need_no_further_bounds() {
    fn shifted<T: Element>(rank: u64) -> Vec<usize> {
        let mut item = [T::from(0), T::try_from(200).unwrap()];
        Combinations::<u64>::new(4, 2).unwrap().unrank_into(rank, &mut item).unwrap();
        item.into_iter().map(|element| element.try_into().unwrap() + 1).collect()
    }
    assert_eq!((shifted::<u8>(1), shifted::<u64>(5)), (vec![1, 3], vec![3, 4]));
}

#[test]
fn public_types_have_the_common_traits() {
    use constraint::*;
    type NotClone = std::sync::Mutex<u8>;

    fn common<T: Clone + Debug + Send + Sync + Unpin>() {}
    fn plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn space<S: PrefixTree>() {
        common::<(S, Cursor<S>, Iter<S>, Arrays<S, 2>, Ranged<S>, Reversed<S>, Shuffled<S>)>();
        common::<(Chain<S>, Times<S, S>, Constrained<S>, IterSuchThat<S, Sum>)>();
        common::<(Over<'_, S, NotClone>, OverIter<'_, S, NotClone>)>();
        common::<(OverArrays<'_, S, NotClone, 2>, OverIterSuchThat<'_, S, NotClone, Quotas>)>();
    }
    space::<Partitions<BigUint>>();
    plain::<(Combination, Permutation, Multiset<u8>, Error, Step, Swap, bitmask::Masks<u32>)>();
    plain::<(Outline, SumState, QuotasState, DifferencesState, MaxRunState)>();
    plain::<(MultisetNecklaces, MultisetPartitions, GrayCode, Change)>();
    plain::<(Groups, Necklaces, PlainChanges, BoundedSetPartitions, Constrained<Partitions>)>();
    plain::<(And<Sum, Quotas>, Differences, MaxRun, Allowed<fn()>, FromFn<u8, fn(), fn()>)>();
}

#[test]
fn debug_shows_the_parameters_and_no_table() {
    let shows = |value: &dyn Debug, part| {
        let text = format!("{value:?}");
        assert!(text.contains(part) && text.len() < 300, "{text}");
    };
    let sums = Partitions::<u64>::new(400).unwrap();
    shows(&sums, "sum: 400");
    shows(&sums.iter_such_that(OddsApart).unwrap(), "sum: 400");
    shows(&Partitions::<u64>::new(9).unwrap().such_that(OddsApart).unwrap(), "sum to 9");
    let pairs = Groups::<u64>::new(&[2; 6]).unwrap();
    assert_eq!(crate::erased::listed(&pairs).len(), 10_395);
    shows(&pairs, "size: 2");
    shows(&constraint::allowed(|_, _| true), "Allowed");
    shows(&constraint::from_fn((), |_, _, _| None, |_| true), "FromFn");
}

#[test]
fn families_tell_their_parameters() -> Result<(), Error> {
    let repeats = CombinationsWithReplacement::<u64>::new(5, 3)?;
    let door = Combinations::<u64>::revolving_door(6, 2)?;
    assert_eq!([repeats.n(), repeats.k(), door.n(), door.k()], [5, 3, 6, 2]);
    let changes = Permutations::<u64>::plain_changes(4)?;
    assert_eq!(
        [Derangements::<u64>::new(7)?.n(), Subsets::<u64>::new(8)?.n(), changes.n()],
        [7, 8, 4]
    );
    Ok(())
}

#[test]
fn orders_match_itertools() {
    assert!(Combinations::<u64>::new(7, 3).unwrap().iter().eq((0..7).combinations(3)));
    assert!(Permutations::<u64>::partial(6, 3).unwrap().iter().eq((0..6).permutations(3)));
    assert!(
        CombinationsWithReplacement::<u64>::new(4, 5)
            .unwrap()
            .iter()
            .eq((0..4).combinations_with_replacement(5))
    );
    assert!(
        Product::<u64>::new(&[3, 2, 4])
            .unwrap()
            .iter()
            .eq([0..3, 0..2, 0..4].into_iter().multi_cartesian_product())
    );
    assert!(Subsets::<u64>::new(6).unwrap().iter().eq((0..6).powerset()));
}

#[test]
fn debug_prints_the_getters() -> Result<(), Error> {
    let triples = Combinations::<u64>::new(5, 3)?;
    let most = usize::MAX;
    let shown: [(&dyn Debug, &str); 19] = [
        (&triples, "Combinations { n: 5, k: 3 }"),
        (
            &CombinationsWithReplacement::<u64>::colex(5, 3)?,
            "CombinationsWithReplacement { n: 5, k: 3, order: colex }",
        ),
        (
            &<MultisetCombinations>::new(&[2, 0, 9], 3)?,
            "MultisetCombinations { counts: [2, 0, 9], k: 3 }",
        ),
        (
            &<MultisetPermutations>::partial(&[2, 9], 3)?,
            "MultisetPermutations { counts: [2, 9], k: 3 }",
        ),
        (&<MultisetNecklaces>::new(&[2, 3])?, "MultisetNecklaces { counts: [2, 3] }"),
        (
            &<MultisetPartitions>::with_blocks(&[2, 3], 2)?,
            "MultisetPartitions { counts: [2, 3], k: Some(2) }",
        ),
        (&<Necklaces>::lyndon(5, 2)?, "Necklaces { length: 5, letters: 2, is_lyndon: true }"),
        (
            &<Compositions>::bounded(7, 3, 1..=4)?,
            "Compositions { sum: 7, k: Some(3), parts: 1..=4 }",
        ),
        (
            &<Partitions>::new(7)?,
            &format!("Partitions {{ sum: 7, k: None, parts: 1..={most}, is_distinct: false }}"),
        ),
        (&<SetPartitions>::new(4)?, "SetPartitions { n: 4, k: None }"),
        (&<SetPartitions>::with_blocks(4, 2)?, "SetPartitions { n: 4, k: Some(2) }"),
        (&<SetPartitions>::bounded(4, 1..=2)?, "BoundedSetPartitions { n: 4, sizes: 1..=2 }"),
        (&<Groups>::new(&[3, 2, 2])?, "Groups { sizes: [2, 2, 3] }"),
        (&Product::<u64>::gray(&[3, 2])?, "GrayCode { radices: [3, 2] }"),
        (&<DyckWords>::new(3)?.reversed(), "Reversed { space: DyckWords { pairs: 3 } }"),
        (&Subsets::<u64>::new(3)?.shard(1, 2)?, "Ranged { space: Subsets { n: 3 }, bounds: 4..8 }"),
        (
            &Derangements::<u64>::new(3)?.shuffled(7),
            "Shuffled { space: Derangements { n: 3 }, seed: 7 }",
        ),
        (
            &Chain::new([Product::<u64>::new(&[2])?])?,
            "Chain { spaces: [Product { radices: [2] }] }",
        ),
        (&triples.cursor(), "Cursor { space: Combinations { n: 5, k: 3 }, ranks: 0..10 }"),
    ];
    shown.iter().for_each(|(value, text)| assert_eq!(format!("{value:?}"), *text));
    Ok(())
}

#[test]
fn a_multiset_extends() {
    let mut letters = Multiset::from_iter("banana".chars());
    letters.extend("cab".chars());
    assert_eq!(
        (letters.values(), letters.counts()),
        (&['a', 'b', 'c', 'n'][..], &[4, 2, 1, 2][..])
    );
}
