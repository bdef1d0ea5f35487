//! No call aborts in an allocation, passes its limit on memory, or stalls.

use std::cell::Cell;
use std::sync::Barrier;

use combirank::constraint::Constraint;
use combirank::constraint::{allowed, differences, from_fn, sum};
use combirank::limits::MAX_TABLE_BYTES;
use combirank::space::PrefixTree;
use combirank::*;

use crate::allocator::{MIB, capped, measure};
use crate::erased;

#[test]
fn a_diagram_is_never_held_twice() {
    const EDGES: isize = 2_000_000;
    let singles = Combinations::<u64>::new(EDGES as usize, 1).unwrap();
    let pairs = Combinations::<u64>::new(2002, 2).unwrap();
    let peaks = [
        measure(|| assert_eq!(singles.such_that(sum(..)).unwrap().count(), 2_000_000)).peak,
        measure(|| assert_eq!(pairs.such_that(differences(2..)).unwrap().count(), 2_001_000)).peak,
    ];
    assert!(peaks.iter().all(|&peak| peak < 16 * EDGES + 4 * MIB), "{peaks:?}");
}

/// Each is given more and more memory, until it has enough.
#[test]
fn a_table_that_the_allocator_refuses_is_too_large() {
    fn check<S: Space>(build: impl Fn() -> Result<S, Error>) {
        let right = build().unwrap().count();
        let outcomes = (0..12).map(|i| capped((2 * MIB) << i, || build().map(|all| all.count())));
        let refusals =
            outcomes.take_while(|outcome| outcome.as_ref() != Ok(&right)).map(|outcome| {
                assert!(outcome.unwrap_err().to_string().starts_with("there is not enough memory"));
            });
        assert!((1..12).contains(&refusals.count()));
    }
    type Big = BigUint;
    check(|| Combinations::<u64>::new(1500, 2)?.such_that(differences(2..)));
    check(|| MultisetPermutations::<u64>::new(&[2; 9])?.such_that(sum(..)));
    check(|| {
        Product::<Big>::new(&[50; 600])?
            .such_that(sum(..))
            .and_then(|all| all.such_that(sum(..=99)))
    });
    check(|| Necklaces::<u64>::new(24, 2)?.such_that(sum(..)));
    check(|| Partitions::<u64>::with_parts(1_000_000, 4));
    check(|| SetPartitions::<Big>::bounded(6000, 2..=3));

    let hands = Combinations::<u64>::new(52, 5).unwrap();
    let rng = &mut rand::rng();
    #[cfg(feature = "rand")]
    for cap in [MIB, 8 * MIB, 16 * MIB] {
        assert_error!(capped(cap, || hands.sample_distinct(rng, 300_000)), TooLarge);
    }
    _ = (hands, rng);
}

#[test]
fn a_refusal_peaks_within_the_limit() {
    let within = |refusal: &dyn Fn() -> Option<Error>| {
        let usage = measure(|| assert_error!(refusal().map_or(Ok(()), Err), TooLarge));
        assert!(usage.peak <= MAX_TABLE_BYTES as isize + MIB, "{usage:?}");
    };
    within(&|| Permutations::<u64>::partial(5000, 3).ok()?.such_that(sum(..=10_000)).err());
    within(&|| Necklaces::<BigUint>::new(200, 2).ok()?.such_that(sum(100..=100)).err());
}

/// The bytes that are allocated stand for the work of copying.
#[test]
fn a_step_copies_no_long_node() {
    fn check(space: Result<impl PrefixTree, Error>, rule: impl Constraint) {
        let space = space.unwrap();
        let steps = Cell::new(0);
        let counted = allowed(|_, _| steps.replace(steps.get() + 1) < usize::MAX).and(rule);
        let usage = measure(|| space.such_that(counted).unwrap());
        assert!(usage.bytes < 400 * steps.get(), "{usage:?} in {steps:?} steps");
    }
    check(MultisetPermutations::<u64>::partial(&[10; 3000], 4), sum(..=60));
    check(MultisetPermutations::<u64>::partial(&[2; 3000], 3), sum(..=60));
    check(Permutations::<u64>::partial(20_000, 3), sum(..=9));
    check(Necklaces::<BigUint>::new(200, 2), sum(..=2));
    check(SetPartitions::<u64>::bounded(20_000, 1..=1), sum(..));
    check(Groups::<u64>::new(&[100_000]), sum(..));
}

#[test]
fn few_items_need_no_table() {
    // Each is 5 short of filling its box, whose table would have 10⁸ rows.
    let space = Partitions::<u64>::bounded(10_000 * 10_000 - 5, 10_000, 0..=10_000).unwrap();
    let shortfalls = |item: Vec<usize>| Vec::from_iter(item[..5].iter().map(|part| 10_000 - part));
    let right = [[5, 0, 0, 0, 0], [4, 1, 0, 0, 0], [3, 2, 0, 0, 0], [3, 1, 1, 0, 0]];
    let right = right.into_iter().chain([[2, 2, 1, 0, 0], [2, 1, 1, 1, 0], [1; 5]]);
    assert!(space.iter().map(shortfalls).eq(right));
    assert!((0..7).all(|m| space.rank(&space.unrank(m).unwrap()) == Ok(m)));
    assert_eq!([9995, 9997, 9].map(|first| space.count_with_prefix(&[first])), [1, 2, 0]);
}

/// The bytes that are allocated stand for the work of an unrank.
#[test]
fn a_short_jump_steps() {
    fn check<S: Space>(space: Result<S, Error>) {
        let (space, third) = (space.unwrap(), |space: &S| space.count() / S::Count::from(3));
        let unrank = measure(|| space.unrank(third(&space)).unwrap());
        let mut inside = space.range(third(&space)..).unwrap().iter();
        inside.next();
        let mut stepped = inside.clone();
        let mut all = space.iter();
        let by_steps = [&mut stepped as &mut dyn Iterator<Item = _>, &mut all]
            .map(|items| (0..=40).filter_map(|_| items.next()).last());
        let jumps = measure(|| {
            assert!([inside.nth(40), space.unrank(S::Count::from(40)).ok()] == by_steps);
            space.iter().nth_back(40)
        });
        assert!(jumps.bytes < unrank.bytes / 5, "{space:?}: {jumps:?} against {unrank:?}");
    }
    check(MultisetNecklaces::<u128>::new(&[30, 30]));
    check(Necklaces::<BigUint>::new(100, 2));
    check(SetPartitions::<BigUint>::bounded(60, 2..=6));
    check(Partitions::<BigUint>::new(8000));
    check(Groups::<BigUint>::new(&[3; 300]));
}

/// Its states come to 2 GB in all, but only the last is needed.
#[test]
fn a_long_item_keeps_no_old_state() {
    for first in [1, 2] {
        let words = Product::<u64>::new(&[vec![first], vec![1; 50_000]].concat()).unwrap();
        let copying = from_fn(vec![0u64; 5000], |state, _, _| Some(state.clone()), |_| true);
        let usage = measure(|| assert_eq!(words.such_that(copying).unwrap().count(), first as u64));
        assert!(usage.peak < 16 * MIB, "{usage:?}");
    }
}

#[test]
fn no_rank_builds_a_large_table() {
    fn check(space: &dyn erased::Indexed<BigUint>, ranks: usize) {
        let m = space.count() / 3u8;
        let first = space.unrank(&m).unwrap();
        let usage =
            measure(|| (0..ranks).for_each(|_| assert!(space.unrank(&m).unwrap() == first)));
        assert!(usage.peak < MIB, "{usage:?}");
    }
    check(&Partitions::<BigUint>::new(4000).unwrap(), 140);
    check(&Derangements::<BigUint>::new(700).unwrap(), 140);
    check(&Partitions::<BigUint>::with_parts(3800, 650).unwrap(), 6);
    check(&MultisetCombinations::<BigUint>::new(&[3; 1100], 1100).unwrap(), 6);
    check(&Compositions::<BigUint>::bounded(1100, 1100, 0..=3).unwrap(), 6);
    check(&Compositions::<BigUint>::bounded(4_600_000, 4, 0..=2_300_000).unwrap(), 6000);
}

#[test]
fn a_rank_does_without_a_table_that_the_allocator_refuses() {
    fn check<S: Space<Count = BigUint>>(build: impl Fn() -> Result<S, Error>) {
        let third = || build().and_then(|space| space.unrank(space.count() / 3u8)).unwrap();
        assert!(measure(third).peak > 12 * MIB);
        for cap in [6 * MIB, 12 * MIB] {
            assert_eq!(capped(cap, third), third());
        }
    }
    check(|| Derangements::new(450));
    check(|| SetPartitions::new(500));
    check(|| Partitions::new(2000));
    check(|| MultisetCombinations::new(&[3; 600], 800));
}

#[cfg(feature = "std")]
#[test]
fn threads_build_a_table_once() {
    fn check<S: Space>(space: Result<S, Error>) {
        let space = space.unwrap();
        let start = Barrier::new(4);
        let unrank = || {
            start.wait();
            measure(|| space.unrank(space.count() / S::Count::from(3)).unwrap()).peak
        };
        let peaks = std::thread::scope(|scope| {
            [(); 4].map(|()| scope.spawn(unrank)).map(|t| t.join().unwrap())
        });
        assert_eq!(peaks.iter().filter(|&&peak| peak > MIB / 4).count(), 1, "{peaks:?}");
    }
    check(Partitions::<BigUint>::new(2000));
}

#[test]
fn counts_on_both_sides_of_their_limits() {
    let bounded = |n, sizes| SetPartitions::<BigUint>::bounded(n, sizes).map(|all| all.count());
    assert_eq!(bounded(700, 1..=700), counting::bell(700));
    assert_eq!(bounded(8000, 2..=2), Ok((1..8000u32).step_by(2).map(BigUint::from).product()));
    assert_error!(bounded(4000, 1..=4000), TooLarge);
    assert_error!(bounded(1_000_000, 2..=3), TooLarge);

    assert_eq!(Necklaces::<BigUint>::new(130_000, 2).unwrap().count().bits(), 130_000 - 16);
    assert_error!(Necklaces::<BigUint>::new(132_000, 2), TooLarge);

    // Modulo a prime p, only the permutations of p with 1 cycle or p are left.
    assert_eq!(counting::stirling1::<BigUint>(2003, 700).unwrap() % 2003u32, BigUint::ZERO);
    assert_error!(counting::stirling1::<BigUint>(12_000, 6000), TooLarge);
    assert_error!(counting::partitions::<BigUint>((1 << 33) + 1), TooLarge);
}

#[test]
fn big_counts_of_a_diagram_count_against_the_limit() {
    // Its edges take 32 MB, and their counts of up to 20,000 bits would take 2.5 GB.
    let words = Product::<BigUint>::new(&[1000; 2000]).unwrap();
    let usage = measure(|| assert_error!(words.such_that(sum(..)), TooLarge));
    assert!(usage.peak <= MAX_TABLE_BYTES as isize + MIB, "{usage:?}");
}
