//! The everyday loops, against itertools. Its trait and rand's are in scope throughout.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::hint::black_box;
use std::iter::FusedIterator;

use combirank::*;
use itertools::Itertools;
#[allow(unused_imports, reason = "its methods must not be ambiguous with ours")]
use rand::prelude::*;

use crate::allocator::measure;
use crate::oracle::Item;

/// An iterator behind a pointer, with its items as indices, so that the laws are compiled once.
trait Loop {
    fn copy(&self) -> Box<dyn Loop + '_>;
    fn nth(&mut self, n: Option<usize>) -> Option<Item>;
    fn size_hint(&self) -> (usize, Option<usize>);
    fn ends(&self) -> (usize, Option<Item>);
    fn folded(&self) -> Vec<Item>;
}

struct Shown<I: Iterator>(I, fn(I::Item) -> Item);

impl<I: FusedIterator + Clone + Debug> Loop for Shown<I> {
    fn copy(&self) -> Box<dyn Loop + '_> {
        Box::new(Shown(self.0.clone(), self.1))
    }

    fn nth(&mut self, n: Option<usize>) -> Option<Item> {
        match n {
            Some(n) => self.0.nth(n).map(self.1),
            None => self.0.next().map(self.1),
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn ends(&self) -> (usize, Option<Item>) {
        (self.0.clone().count(), self.0.clone().last().map(self.1))
    }

    fn folded(&self) -> Vec<Item> {
        let mut items = Vec::new();
        self.0.clone().for_each(|item| items.push(self.1(item)));
        items
    }
}

/// Every way to consume it, from every state that `next` reaches and then from where `nth` lands.
#[track_caller]
fn check_loop(ours: &mut dyn Loop, expected: &[Item]) {
    for taken in 0..=expected.len() + 1 {
        let rest = &expected[taken.min(expected.len())..];
        assert_eq!(ours.size_hint(), (rest.len(), Some(rest.len())));
        assert_eq!(ours.ends(), (rest.len(), rest.last().cloned()));
        assert_eq!(ours.folded(), rest);
        for n in (0..=rest.len()).step_by(rest.len() / 40 + 1).chain([rest.len(), usize::MAX]) {
            let mut jumped = ours.copy();
            let mut model = rest.iter().cloned();
            assert_eq!(jumped.nth(Some(n)), model.nth(n), "{n} after {taken}");
            assert_eq!((jumped.size_hint(), jumped.nth(None)), (model.size_hint(), model.next()));
        }
        assert_eq!(ours.nth(None).as_ref(), rest.first());
    }
}

fn of_refs<'a>(item: impl IntoIterator<Item = &'a usize>) -> Item {
    item.into_iter().copied().collect()
}

/// Checks one call on a slice and on a pool, which must give `$expected`.
macro_rules! check {
    ($things:expr, $expected:expr, $($call:tt)*) => {{
        let expected: Vec<Item> = $expected.map(Vec::from_iter).collect();
        check_loop(&mut Shown($things.$($call)*, of_refs), &expected);
        check_loop(&mut Shown($things.clone().into_iter().pooled().$($call)*, Vec::from_iter), &expected);
        expected
    }};
}

/// As [`check!`], and with `visit` from the start and from a third of the way.
macro_rules! check_vecs {
    ($things:expr, $expected:expr, $($call:tt)*) => {{
        let expected = check!($things, $expected, $($call)*);
        for taken in [0, expected.len() / 3, expected.len()] {
    let mut lent = $things.$($call)*;
    let mut owned = $things.clone().into_iter().pooled().$($call)*;
            (0..taken).for_each(|_| _ = (lent.next(), owned.next()));
            let mut seen = [Vec::new(), Vec::new()];
            lent.visit(|item: &[&usize]| seen[0].push(of_refs(item.iter().copied())));
            owned.visit(|item: &[usize]| seen[1].push(item.to_vec()));
            assert_eq!(seen, [&expected[taken..]; 2]);
        }
    }};
}

#[test]
fn arrays_match_itertools() {
    fn check<const K: usize>() {
        for n in 0..=6 {
            let things = Vec::from_iter(0..n);
            check!(things, (0..n).array_combinations::<K>(), array_combinations::<K>());
            check!(things, (0..n).permutations(K), array_permutations::<K>());
            let repeats = (0..n).combinations_with_replacement(K);
            check!(things, repeats, array_combinations_with_replacement::<K>());
        }
    }
    check::<0>();
    check::<1>();
    check::<2>();
    check::<4>();
}

#[test]
fn vectors_match_itertools() {
    for n in 0..=7 {
        let things = Vec::from_iter(0..n);
        check_vecs!(things, (0..n).powerset(), powerset());
        for k in 0..=n + 1 {
            check_vecs!(things, (0..n).combinations(k), combinations(k));
            if n < 6 || k < 4 {
                check_vecs!(things, (0..n).permutations(k), permutations(k));
                let repeats = (0..n).combinations_with_replacement(k);
                check_vecs!(things, repeats, combinations_with_replacement(k));
            }
        }
    }
    for radices in [&[][..], &[0], &[3], &[2, 0, 2], &[1, 1], &[3, 1, 4, 2], &[2, 12]] {
        let lists = Vec::from_iter(radices.iter().map(|&radix| Vec::from_iter(0..radix)));
        let expected = radices.iter().map(|&radix| 0..radix).multi_cartesian_product();
        check_vecs!(lists, expected, multi_cartesian_product());
    }
    for letters in [&[][..], &[7], &[1, 1], &[2, 0, 1], &[3, 1, 3, 0, 1, 3], &[0, 0, 5, 0, 0, 0, 5]]
    {
        let letters: Item = letters.to_vec();
        let all = BTreeSet::from_iter(letters.iter().copied().permutations(letters.len()));
        check_vecs!(letters, all.into_iter(), distinct_permutations());
    }
}

#[test]
fn partial_permutations_on_both_sides_of_a_word_of_indices() {
    for n in [63, 64, 65, 66, 130] {
        let things = Vec::from_iter(0..n);
        assert!(things.permutations(2).eq(things.iter().permutations(2)));
        let mut visited = things.iter().permutations(2);
        things.permutations(2).visit(|item| assert_eq!(item, visited.next().unwrap()));
    }
    let things = Vec::from_iter(0..140);
    let ours = things.array_permutations::<66>().take(20_000).map(Vec::from);
    assert!(ours.eq(things.iter().permutations(66).take(20_000)));
}

#[test]
fn equal_elements_keep_their_order() {
    let letters = ['b', 'a', 'b', 'c', 'a', 'b'];
    let places = |item: Vec<&char>| {
        Vec::from_iter(
            item.iter().map(|&c| letters.iter().position(|d| std::ptr::eq(c, d)).unwrap()),
        )
    };
    let is_stable = |item: &Item| {
        item.iter().array_combinations().all(|[&i, &j]| letters[i] != letters[j] || i < j)
    };
    let spelling = |item: &Item| String::from_iter(item.iter().map(|&i| letters[i]));
    let expected = (0..6).permutations(6).filter(is_stable).sorted_by_key(spelling);
    for (n, item) in expected.clone().enumerate() {
        assert_eq!(letters.distinct_permutations().nth(n).map(places), Some(item));
    }
    assert!(letters.distinct_permutations().map(places).eq(expected.clone()));
    assert_eq!(letters.distinct_permutations().last().map(places), expected.last());
}

/// Jumps, whose sum passes 64 bits, land where a space unranks.
#[test]
fn jumps_work_past_any_count() {
    fn check(mut ours: Box<dyn Loop + '_>, space: Result<impl Space<Count = BigUint>, Error>) {
        let space = space.unwrap();
        let mut rank = BigUint::ZERO;
        for n in [0, 9, 1 << 40, usize::MAX, usize::MAX - 7, 12_345_678_901, usize::MAX] {
            let rest = if rank < space.count() { space.count() - &rank } else { BigUint::ZERO };
            let hint = usize::try_from(rest).map_or((usize::MAX, None), |len| (len, Some(len)));
            assert_eq!(ours.size_hint(), hint);
            assert!(hint.1.is_none_or(|len| ours.ends().0 == len));
            assert_eq!(ours.nth(Some(n)), space.unrank(&rank + n).ok(), "{n} after {rank}");
            assert_eq!(ours.nth(None), space.unrank(&rank + n + 1u8).ok());
            rank += BigUint::from(n) + 2u8;
        }
    }
    fn shown<'a, I>(items: I) -> Box<dyn Loop + 'a>
    where
        I: FusedIterator<Item: IntoIterator<Item = &'a usize>> + Clone + Debug + 'a,
    {
        Box::new(Shown(items, of_refs))
    }
    let all = Vec::from_iter(0..5000);
    for (n, k) in [(67, 33), (68, 34), (200, 100), (5000, 7), (5000, 4993), (5000, 2500)] {
        check(shown(all[..n].combinations(k)), Combinations::new(n, k));
        let space = CombinationsWithReplacement::new(n - k + 1, k);
        check(shown(all[..=n - k].combinations_with_replacement(k)), space);
    }
    for (n, k) in [(20, 20), (21, 21), (30, 16), (5000, 6), (5000, 4999), (5000, 5000)] {
        check(shown(all[..n].permutations(k)), Permutations::partial(n, k));
    }
    check(shown(all.array_combinations::<12>()), Combinations::new(5000, 12));
    check(shown(all.array_permutations::<12>()), Permutations::partial(5000, 12));
    for n in [63, 64, 65, 200] {
        check(shown(all[..n].powerset()), Subsets::new(n));
        check(
            shown(vec![&all[..2]; n].leak().multi_cartesian_product()),
            Product::new(&vec![2; n]),
        );
    }
    for counts in [&[2; 40][..], &[1; 21], &[3000, 2, 1, 4], &[30, 30]] {
        let copies = |(letter, &count)| std::iter::repeat_n(letter, count);
        let letters = Vec::from_iter(counts.iter().enumerate().flat_map(copies).rev());
        check(shown(letters.distinct_permutations()), MultisetPermutations::new(counts));
    }
    assert!(all.permutations(5000).last().unwrap().into_iter().eq(all.iter().rev()));
}

#[test]
fn zero_sized_elements_and_the_greatest_lengths() {
    let units = [(); usize::MAX];
    assert_eq!(units.combinations(1).size_hint(), (usize::MAX, Some(usize::MAX)));
    assert_eq!(units.array_combinations::<2>().nth(usize::MAX), Some([&(); 2]));
    assert_eq!(units.combinations_with_replacement(3).nth(usize::MAX), Some(vec![&(); 3]));
    assert_eq!(
        units.powerset().skip(usize::MAX).map(|set| set.len()).take(2).collect_vec(),
        [1, 2]
    );
    assert_eq!(units.permutations(1).skip(usize::MAX - 2).map(|_| 1).sum::<u32>(), 2);
    let mut pairs = units.array_permutations::<2>();
    assert!(pairs.nth(usize::MAX - 3).is_some() && pairs.take(3).count() == 3);
    assert_eq!([&units[..], &units[..]].multi_cartesian_product().size_hint(), (usize::MAX, None));

    let three = [(); 3];
    assert_eq!((three.combinations(2).count(), three.distinct_permutations().count()), (3, 1));
    let too_many = measure(|| {
        assert_eq!(three.combinations(usize::MAX).next(), None);
        assert_eq!(three.permutations(usize::MAX).last(), None);
        assert_eq!(three[..0].combinations_with_replacement(usize::MAX).count(), 0);
    });
    assert_eq!(too_many.calls, 0);
}

#[test]
fn elements_need_not_be_copy_or_clone() {
    let names = || ["ann", "bo", "cy"].map(String::from).into_iter();
    assert!(names().pooled().permutations(2).eq(names().permutations(2)));
    assert!(names().pooled().array_combinations::<2>().eq(names().array_combinations()));

    struct Unique(u32);
    let pairs = [Unique(1), Unique(2), Unique(4)];
    assert_eq!(pairs.array_combinations().clone().map(|[a, b]| a.0 * b.0).sum::<u32>(), 14);
}

#[test]
fn arrays_never_allocate_and_visit_only_to_start() {
    fn consume(items: impl Iterator + Clone) {
        let mut jumping = items.clone();
        black_box((jumping.nth(1000), jumping.size_hint(), jumping.last()));
        items.clone().for_each(|item| _ = black_box(item));
        assert!(items.map(black_box).all(|_| true));
    }
    let things = Vec::from_iter(0..70);
    let arrays = measure(|| {
        consume(things.array_combinations::<3>());
        consume(things.array_combinations_with_replacement::<3>());
        consume(things.array_permutations::<3>());
    });
    assert_eq!(arrays.calls, 0);
    assert_eq!(measure(|| things.combinations(3).visit(|item| _ = black_box(item))).calls, 2);
    assert_eq!(measure(|| things.permutations(3).visit(|item| _ = black_box(item))).calls, 2);
    assert_eq!(measure(|| things.combinations(2).map(black_box).all(|_| true)).calls, 1 + 2415);
}

#[test]
fn jumps_in_long_arrangements() {
    use combirank::{BigUint, Combinatorics, Permutations, Space};
    for (n, k) in [(64, 64), (66, 65), (90, 66), (200, 86), (200, 150), (100_000, 50_000)] {
        let things = Vec::from_iter(0..n);
        let space = Permutations::<BigUint>::partial(n, k).unwrap();
        let mut items = Combinatorics::permutations(&things[..], k);
        let mut rank = BigUint::ZERO;
        for jump in [9, 41, 1000, usize::MAX, 0, 1 << 40] {
            rank += jump;
            assert!(items.nth(jump).map(of_refs) == space.unrank(&rank).ok(), "{k} of {n}");
            rank += 1u8;
        }
    }
}
