//! The laws of a `Space`, checked against a list of its items made some other way.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::ops::{ControlFlow, Range};

use combirank::space::{Element, PrefixTree};
use combirank::{BigUint, Count, Error, Space, Step};
use rand::{RngExt, SeedableRng, rngs::StdRng};

pub use super::erased::listed;
use super::erased::{self, Cut, Indexed, Items, Showing};
use super::oracle::Item;

type Ranked<C> = dyn erased::Ranked<C>;

/// Checks a space in all three count types: `laws!(Combinations::new(n, k), expected)`.
///
/// At such sizes a tree works in `u64` whatever its count type, and the code that converts does not
/// know the family. So the wider types need only give the same ranks here. The tests of views
/// and constraints cross `BigUint` with every law, and [`check_at`] meets both at their own sizes.
macro_rules! laws {
    ($family:ident::$constructor:ident($($argument:expr),*), $expected:expr $(, $more:path)?) => {{
        let expected: &[Vec<usize>] = &$expected;
        each_count!(C => {
            $crate::laws::check_order(&$family::<C>::$constructor($($argument),*).unwrap(), expected)
        });
        let space = $family::<u64>::$constructor($($argument),*).unwrap();
        $crate::laws::check_ranks(&space, expected);
        $crate::laws::check_iteration(&space, expected);
        $($more(&space, expected);)?
    }};
}

/// [`laws!`] for a lexicographic family, with the laws of its prefix tree.
macro_rules! tree_laws {
    ($family:ident::$constructor:ident($($argument:expr),*), $expected:expr) => {
        laws!($family::$constructor($($argument),*), $expected, $crate::laws::check_tree)
    };
}

/// Runs a block with `$C` as each count type in turn, or as each of those that are listed.
macro_rules! each_count {
    ($C:ident => $body:expr) => {
        each_count!($C in [u64, u128, combirank::BigUint] => $body)
    };
    ($C:ident in [$($count:ty),+] => $body:expr) => {{
        $({
            type $C = $count;
            $body;
        })+
    }};
}

/// The same for code that does not know one word from another, and is slow to compile.
macro_rules! word_and_big {
    ($C:ident => $body:expr) => {
        each_count!($C in [u64, combirank::BigUint] => $body)
    };
}

/// Asserts that a result is the given kind of error.
macro_rules! assert_error {
    ($result:expr, $kind:ident) => {{
        let error = $result.err();
        assert!(matches!(error, Some(combirank::Error::$kind { .. })), "got {error:?}");
    }};
}

/// Asserts that a space has the `right` count if that fits its type, and is `Overflow` if not.
#[track_caller]
pub fn assert_count(space: Result<impl Space, Error>, right: &BigUint) {
    assert_exact(space.map(|space| space.count()), right);
}

pub fn rank<C: Count>(i: usize) -> C {
    C::from(i as u64)
}

pub fn check<S: Space>(space: &S, expected: &[Item]) {
    check_ranks(space, expected);
    check_iteration(space, expected);
    arrays::<S, 0>(space, expected);
}

pub fn check_order<C: Count>(space: &dyn Indexed<C>, expected: &[Item]) {
    assert_eq!(space.count(), rank(expected.len()), "{space:?}");
    for (i, item) in expected.iter().enumerate() {
        assert_eq!(space.unrank(&rank(i)).as_ref(), Ok(item), "rank {i} of {space:?}");
        assert_eq!(space.rank(item), Ok(rank(i)), "{space:?}");
    }
}

pub fn check_ranks<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    check_order(space, expected);
    assert_eq!(space.is_empty(), expected.is_empty());
    assert_eq!(listed(space), expected, "{space:?}");
    round_trips(space, expected);
    own_types(space, expected);
    strangers_are_refused(space, expected);
    cursors(space, expected);
    batches(space, expected);
    #[cfg(feature = "rand")]
    samples(space, expected);
}

pub fn check_iteration<S: Space>(space: &S, expected: &[Item]) {
    ranges(space, expected);
    backwards(&space.reversed(), expected);
    stops(&|visit| space.try_for_each(visit), expected);
    scans(folds(space, expected), expected);
    iterator(&Showing(space.iter(), |item| item), expected);
    arrays::<S, 3>(space, expected);
}

fn round_trips<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    let mut buffer = vec![7; 3];
    for (i, item) in expected.iter().enumerate() {
        space.unrank_into(&rank(i), &mut buffer).unwrap();
        assert_eq!(&buffer, item, "rank {i} of {space:?}");
        assert!(space.contains(item));
    }
    let before = buffer.clone();
    for past in [space.count(), C::from(u64::MAX)] {
        assert_error!(space.unrank_into(&past, &mut buffer), RankOutOfRange);
    }
    assert_eq!(buffer, before);
}

fn own_types<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    for (i, item) in expected.iter().enumerate() {
        check_own_type::<C, u8>(space, rank(i), item);
    }
    assert_error!(space.unrank_own(&space.count(), &mut []), RankOutOfRange);
}

/// The item comes whole or not at all.
pub fn check_own_type<C: Count, T: Element>(space: &dyn erased::Own<C, T>, m: C, item: &[usize]) {
    let narrowed: Option<Vec<T>> = item.iter().map(|&element| element.try_into().ok()).collect();
    let blank = vec![T::from(77); item.len() + 1];
    let mut buffer = blank.clone();
    assert_error!(space.unrank_own(&m, &mut buffer), InvalidParameters);
    if let Some(shorter) = item.len().checked_sub(1) {
        assert_error!(space.unrank_own(&m, &mut buffer[..shorter]), InvalidParameters);
    }
    let Some(narrowed) = narrowed else {
        assert_error!(space.unrank_own(&m, &mut buffer[1..]), Overflow);
        return assert_eq!(buffer, blank);
    };
    assert_eq!(buffer, blank);
    space.unrank_own(&m, &mut buffer[1..]).unwrap();
    assert_eq!((&buffer[1..], space.rank_own(&narrowed)), (&narrowed[..], Ok(m)), "{space:?}");
}

/// Tries near misses of the items: one element changed, moved, added or dropped.
fn strangers_are_refused<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    let mut candidates = vec![vec![], vec![0], vec![0, 1], vec![usize::MAX]];
    for item in expected.iter().step_by(expected.len() / 12 + 1).chain(expected.last()) {
        for i in 0..item.len() {
            let edit = |change: &dyn Fn(&mut Item)| {
                let mut edited = item.clone();
                change(&mut edited);
                edited
            };
            let near = [usize::MAX, 1, 16, 64].map(|distance| item[i].wrapping_add(distance));
            let values = near.into_iter().chain([0, usize::MAX]);
            candidates.extend(values.map(|value| edit(&|edited| edited[i] = value)));
            candidates.push(edit(&|edited| edited.swap(0, i)));
            candidates.push(edit(&|edited| _ = edited.remove(i)));
            candidates.push(edit(&|edited| edited.push(item[i])));
        }
    }
    let members: std::collections::HashSet<_> = expected.iter().collect();
    for stranger in candidates.iter().filter(|item| !members.contains(item)) {
        assert!(!space.contains(stranger), "{stranger:?} in {space:?}");
        assert_error!(space.rank(stranger), InvalidItem);
        if let Ok(bytes) = stranger.iter().map(|&e| u8::try_from(e)).collect::<Result<Vec<_>, _>>()
        {
            assert_eq!(space.rank_own(&bytes), space.rank(stranger));
        }
    }
}

fn ranges<C: Count>(space: &dyn Cut<C>, expected: &[Item]) {
    for start in (1..expected.len()).step_by(expected.len() / 40 + 1) {
        let end = expected.len().min(start + 150);
        let view = space.range(rank(start)..rank(end));
        assert_eq!(listed(&*view), expected[start..end], "{view:?}");
    }
}

/// A reversed space lists by loops of its own, from any rank.
fn backwards<C: Count>(reversed: &dyn Cut<C>, expected: &[Item]) {
    let expected = Vec::from_iter(expected.iter().rev().cloned());
    assert_eq!(listed(reversed), expected, "{reversed:?}");
    ranges(reversed, &expected);
}

type Visit<'a> = &'a mut dyn FnMut(&[usize]) -> ControlFlow<Item>;

fn stops(try_for_each: &dyn Fn(Visit) -> ControlFlow<Item>, expected: &[Item]) {
    for stop in [0, expected.len() / 2, expected.len()] {
        let mut visits = 0;
        let flow = try_for_each(&mut |item| {
            visits += 1;
            if visits > stop {
                ControlFlow::Break(item.to_vec())
            } else {
                ControlFlow::Continue(())
            }
        });
        assert_eq!(flow.break_value().as_ref(), expected.get(stop));
        assert_eq!(visits, expected.len().min(stop + 1));
    }
}

/// The value is the prefix itself, so a stale or missing step shows.
/// Returns the number of steps.
pub fn folds(space: &impl Space, expected: &[Item]) -> usize {
    type Step<'a> = &'a mut dyn FnMut(&Item, usize, usize) -> Item;
    type Visit<'a> = &'a mut dyn FnMut(&[usize], &Item);

    fn check(scan: &dyn Fn(Step, Visit), expected: &[Item]) -> usize {
        let mut rest = expected.iter();
        let mut steps = 0;
        let step: Step = &mut |prefix, position, element| {
            steps += 1;
            assert_eq!(position, prefix.len());
            [prefix, &[element][..]].concat()
        };
        scan(step, &mut |item, folded| {
            assert_eq!((Some(folded), item), (rest.next(), &folded[..]))
        });
        assert_eq!(rest.next(), None);
        steps
    }
    check(&|step, visit| space.scan(Vec::new(), step, visit), expected)
}

/// No step is taken before the first position that changed.
fn scans(steps: usize, expected: &[Item]) {
    // Where one item starts with the whole of the other, its last step is taken again.
    let fresh = |pair: &[Item]| {
        let shared = pair[0].iter().zip(&pair[1]).take_while(|(a, b)| a == b).count();
        pair[1].len() - shared.min(pair[0].len().min(pair[1].len()).saturating_sub(1))
    };
    let needed =
        expected.first().map_or(0, Vec::len) + expected.windows(2).map(fresh).sum::<usize>();
    assert_eq!(steps, needed, "from {:?}", expected.first());
}

#[cfg(feature = "rand")]
fn samples<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    let mut rng = StdRng::seed_from_u64(1);
    for _ in 0..4 {
        assert!(
            space.sample(&mut rng).map_or(expected.is_empty(), |item| expected.contains(&item))
        );
    }
}

fn cursors<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    let mut cursor = space.cursor();
    for (i, item) in expected.iter().enumerate() {
        assert_eq!(cursor.position(), rank(i));
        assert_eq!(cursor.next(), Some(&item[..]), "{space:?}");
    }
    assert_eq!((cursor.next().is_none(), cursor.position()), (true, space.count()));
    for start in (0..expected.len()).rev().step_by(expected.len() / 20 + 1) {
        cursor.seek(&rank(start)).unwrap();
        assert_error!(cursor.seek(&(space.count() + C::one())), RankOutOfRange);
        assert_eq!(cursor.next_back(), expected.last().map(Vec::as_slice));
        cursor.seek(&rank(start)).unwrap();

        for i in start..start + 4 {
            assert_eq!(cursor.next(), expected.get(i).map(Vec::as_slice));
        }
    }
}

/// Checks every way of iterating against a slice's iterator, from many half-consumed states.
pub fn iterator(fresh: &dyn Items, expected: &[Item]) {
    let mut forwards = fresh.copy();
    let mut backwards = fresh.copy();
    assert_eq!(Vec::from_iter(std::iter::from_fn(|| forwards.next())), expected);
    assert!(std::iter::from_fn(|| backwards.next_back()).eq(expected.iter().rev().cloned()));

    let mut rng = StdRng::seed_from_u64(expected.len() as u64);
    for _ in 0..3 {
        let mut ours = fresh.copy();
        let mut model = expected.iter().cloned();
        for _ in 0..12 {
            let n = [rng.random_range(0..12), rng.random_range(0..=expected.len() / 3)]
                [rng.random_range(0..2)];
            match rng.random_range(0..6) {
                0 => assert_eq!(ours.nth(n), model.nth(n)),
                1 => assert_eq!(ours.nth_back(n), model.nth_back(n)),
                2 => assert_eq!(ours.next_back(), model.next_back()),
                _ => assert_eq!(ours.next(), model.next()),
            }
            assert_eq!(ours.size_hint(), model.size_hint());
            assert_eq!(ours.count(), model.len());
            assert_eq!(ours.last(), model.clone().next_back());
            let mut rest = model.clone();
            ours.for_each(&mut |item| assert_eq!(Some(item), rest.next()));
            assert_eq!(rest.next(), None);
        }
        assert!(
            ours.nth(usize::MAX).is_none() && ours.next().is_none() && ours.next_back().is_none()
        );
    }
}

/// Whether a space may have items of several lengths. A view or a tiny space of such a family may
/// have items of only one, so that goes by the name.
fn varies_in_length(space: &dyn Debug, items: &[Item]) -> bool {
    let name = format!("{space:?}");
    let families = ["Subsets", "k: None, parts", "parts of at least 1"];
    families.iter().any(|family| name.contains(family))
        || items.iter().any(|item| item.len() != items[0].len())
}

fn batches<C: Count>(space: &Ranked<C>, expected: &[Item]) {
    let ranks: Vec<C> = (0..expected.len()).rev().map(rank).collect();
    let mut flat = vec![9; 5];
    let mut back = vec![rank(9)];
    let batch = space.unrank_many(&ranks, &mut flat);
    if batch.is_err() && varies_in_length(space, expected) {
        assert_error!(batch, InvalidParameters);
        assert_error!(space.rank_many(&flat, &mut back), InvalidParameters);
        assert_eq!((flat, back), (vec![9; 5], vec![rank(9)]));
        return;
    }
    assert_eq!(batch, Ok(()), "{space:?}");
    assert!(expected.iter().all(|item| item.len() == expected[0].len()), "{space:?}");
    assert!(flat.iter().eq(expected.iter().rev().flatten()), "{space:?}");
    space.rank_many(&flat, &mut back).unwrap();
    assert_eq!(back, if flat.is_empty() { vec![] } else { ranks.clone() });

    let before = (flat.clone(), back.clone());
    for past in [1, 2] {
        let spoiled = [ranks.clone(), vec![space.count(); past]].concat();
        assert_error!(space.unrank_many(&spoiled, &mut flat), RankOutOfRange);
    }
    let k = expected.first().map_or(0, Vec::len);
    for extra in [1, k.max(1)] {
        let spoiled = [flat.clone(), vec![usize::MAX; extra]].concat();
        assert_error!(space.rank_many(&spoiled, &mut back), InvalidItem);
    }
    assert_eq!((flat, back), before);
}

fn arrays<S: Space, const K: usize>(space: &S, expected: &[Item]) {
    let has_rows = space.unrank_many(&[], &mut Vec::new()).is_ok();
    match space.arrays::<K>() {
        Ok(arrays) => iterator(&Showing(arrays, Vec::from), expected),
        Err(Error::InvalidParameters { .. }) => {
            assert!(!has_rows || expected.iter().all(|item| item.len() != K));
        }
        Err(other) => panic!("{other}"),
    }
}

pub fn check_tree<S: PrefixTree>(space: &S, expected: &[Item]) {
    check_prefixes(space, expected);
    super::score_laws::check(space, expected);
}

pub fn check_prefixes<S: PrefixTree>(space: &S, expected: &[Item]) {
    assert_eq!(space.count_with_prefix(&[]), space.count());
    let count_with_prefix = |prefix: &[usize]| space.count_with_prefix(prefix).into();
    tree(space, &count_with_prefix, &|visit| space.walk(visit), expected);
}

type Walker<'a> = &'a mut dyn FnMut(&[usize]) -> Step;

fn tree(
    space: &dyn Debug,
    count_with_prefix: &dyn Fn(&[usize]) -> BigUint,
    walk: &dyn Fn(Walker),
    expected: &[Item],
) {
    // Sorting prefixes puts them in depth-first order.
    let mut leaves = BTreeMap::<&[usize], usize>::new();
    for item in expected {
        (1..=item.len()).for_each(|len| *leaves.entry(&item[..len]).or_default() += 1);
    }
    for (prefix, &count) in &leaves {
        assert_eq!(count_with_prefix(prefix), rank(count), "{prefix:?} in {space:?}");
        for next in [0, 1, prefix[0], prefix[prefix.len() - 1] + 1, usize::MAX] {
            let longer = [prefix, &[next][..]].concat();
            let count = leaves.get(&longer[..]).map_or(0, |&count| count);
            assert_eq!(count_with_prefix(&longer), rank(count), "{longer:?} in {space:?}");
        }
    }
    assert_eq!(count_with_prefix(&[usize::MAX]), rank(0));

    let walk = |step: &dyn Fn(&[usize], usize) -> Step| {
        let mut seen = Vec::new();
        walk(&mut |prefix| {
            seen.push(prefix.to_vec());
            step(prefix, seen.len())
        });
        seen
    };
    assert!(walk(&|_, _| Step::Descend).iter().eq(leaves.keys()), "{space:?}");
    let stopped = walk(&|_, visits| if visits == 4 { Step::Stop } else { Step::Descend });
    assert!(stopped.iter().eq(leaves.keys().take(4)));
    let skips = |prefix: &[usize]| prefix.iter().sum::<usize>() % 3 == 2;
    let pruned = walk(&|prefix, _| if skips(prefix) { Step::Skip } else { Step::Descend });
    let reached =
        leaves.keys().filter(|prefix| !(1..prefix.len()).any(|len| skips(&prefix[..len])));
    assert!(pruned.iter().eq(reached));
}

/// For spaces too large to list: round trips, and stepping against unranking, at `ranks`.
pub fn check_at<S: Space>(space: &S, ranks: &[S::Count]) {
    check_near(space, ranks, &|ranks| {
        let view = space.range(ranks).unwrap();
        let mut cursor = view.cursor();
        let backwards = std::iter::from_fn(|| cursor.next_back().map(Vec::from)).collect();
        (listed(&view), backwards)
    });
}

/// The items of a range by `for_each`, and by steps from its last.
type BothWays<'a, C> = &'a dyn Fn(Range<C>) -> (Vec<Item>, Vec<Item>);

fn check_near<C: Count>(space: &Ranked<C>, ranks: &[C], both_ways: BothWays<C>) {
    let one = C::from(1);
    for m in ranks.iter().cloned() {
        let item = space.unrank(&m).unwrap();
        assert!(space.contains(&item));
        assert_eq!(space.rank(&item).as_ref(), Ok(&m));
        check_own_type::<C, u8>(space, m.clone(), &item);
        for i in [0, item.len() / 2, item.len().saturating_sub(1)].into_iter().take(item.len()) {
            let mut near = item.clone();
            near[i] = near[i].wrapping_add(1);
            assert!(space.contains(&near) || space.rank(&near).is_err(), "{space:?}");
        }
        let mut cursor = space.cursor();
        cursor.seek(&m).unwrap();
        assert_eq!(cursor.next(), Some(&item[..]));
        assert_eq!(cursor.next(), space.unrank(&(m.clone() + &one)).ok().as_deref());

        // The listing's own loops, against single steps in both directions.
        let end = (space.count() - &m).min(C::from(300)) + &m;
        cursor.seek(&m).unwrap();
        let (listed, backwards) = both_ways(m..end);
        assert!(listed.iter().all(|item| cursor.next() == Some(item)));
        assert!(!listed.is_empty() && listed.iter().rev().eq(&backwards));
    }
    let mut cursor = space.cursor();
    let last = space.count() - &one;
    assert_eq!(cursor.next_back(), space.unrank(&last).ok().as_deref());
    if last >= one {
        assert_eq!(cursor.next_back(), space.unrank(&(last - one)).ok().as_deref());
    }
}

/// [`check_at`] the two ends and a few seeded random ranks.
pub fn spot_check<S: Space>(space: &S) {
    check_at(space, &super::oracle::ranks_in(&space.count(), 3));
}

/// Asserts that `answer` is `right` if that fits in `C`, and `Overflow` if not.
#[track_caller]
pub fn assert_exact<C: Count>(answer: Result<C, Error>, right: &BigUint) {
    match C::try_from(right.clone()) {
        Ok(right) => assert_eq!(answer, Ok(right)),
        Err(_) => assert_error!(answer, Overflow),
    }
}

/// A rank is the number of items under the earlier siblings of each prefix, which is counted by
/// other code than the ranks' own.
#[track_caller]
pub fn check_against_prefix_counts<S: PrefixTree>(space: Result<S, Error>) {
    let space = space.unwrap();
    spot_check(&space);
    for m in super::oracle::sample_ranks(&space.count().into(), 4) {
        let item = space.unrank(S::Count::try_from(m.clone()).unwrap()).unwrap();
        let earlier = |i: usize| (0..item[i]).map(move |lower| (i, lower));
        let under = |(i, lower)| space.count_with_prefix(&[&item[..i], &[lower]].concat()).into();
        assert_eq!((0..item.len()).flat_map(earlier).map(under).sum::<BigUint>(), m, "{space:?}");
    }
}
