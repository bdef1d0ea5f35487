//! How often the library allocates, and how much.

use crate::allocator::{MIB, measure};
use crate::checks::allocations::*;
use crate::erased;
use combirank::*;
use std::hint::black_box;

/// Thousands of items, by each borrowing loop, take only the allocations that set it up.
#[track_caller]
fn assert_steps_in_place<S: Space>(space: Result<S, Error>) {
    fn check<C: Count>(space: &dyn erased::Stepped<C>, cut: &dyn erased::Cut<C>) -> usize {
        assert!(space.count() >= C::from(2 * ITEMS));
        let usage = measure(|| {
            cut.range(C::zero()..C::from(ITEMS)).for_each(&mut |item| _ = black_box(item));
            let mut cursor = space.cursor();
            (0..ITEMS).all(|_| cursor.next().is_some() && cursor.next_back().is_some())
        });
        usage.calls
    }
    const ITEMS: u64 = 5000;
    let space = space.unwrap();
    let mut left = ITEMS;
    let visit: &mut dyn FnMut(&[usize]) -> Option<()> =
        &mut |_| left.checked_sub(1).map(|fewer| left = fewer);
    let stopped = measure(|| space.try_for_each(visit));
    let calls = stopped.calls + check(&space, &space);
    assert!(calls < ITEMS as usize / 5, "{calls} calls");
}

#[test]
fn the_allocator_counts() {
    let usage = measure(|| (vec![0u8; 100], Box::new(0u32)));
    assert_eq!((usage.calls, usage.peak, usage.held), (2, 104, 0));
}

#[test]
fn word_ranks_allocate_nothing_per_call() {
    fn check<C: Count>(n: usize, k: usize) {
        let space = Combinations::<C>::new(n, k).unwrap();
        let ranks: Vec<_> = (0..100).map(|i| space.count() / C::from(100) * C::from(i)).collect();
        let mut item = Vec::new();
        let mut flat = Vec::new();
        let mut back = Vec::new();
        let mut work = || {
            for rank in &ranks {
                space.unrank_into(rank, &mut item).unwrap();
                assert_eq!(space.rank(&item).as_ref(), Ok(rank));
            }
            space.unrank_many(&ranks, &mut flat).unwrap();
            space.rank_many(&flat, &mut back).unwrap();
        };
        work();
        work();
        assert_eq!(measure(work).calls, 0, "C({n}, {k})");
    }
    for (n, k) in [(52, 5), (200, 10), (64, 32), (8192, 4), (1_000_000, 3), (200, 195)] {
        check::<u64>(n, k);
    }
    check::<u128>(128, 64);
}

#[test]
fn own_types_and_masks_allocate_nothing() {
    #[track_caller]
    fn check(space: Result<impl Space<Count = u128>, Error>, len: usize) {
        let space = space.unwrap();
        let mut item = vec![0u8; len];
        let mut work = || {
            for rank in [0, space.count().min(99) - 1] {
                space.unrank_into(rank, &mut item[..]).unwrap();
                assert_eq!(space.rank(&item), Ok(rank));
            }
        };
        work();
        assert_eq!(measure(work).calls, 0, "{space:?}");
    }
    for (n, k) in [(52, 5), (128, 64), (200, 195), (1_000_000, 3), (9, 9)] {
        check(Combinations::new(n, k), k);
        check(Combinations::revolving_door(n, k), k);
    }
    for (n, k) in [(1, 1), (8, 8), (20, 20), (34, 34), (200, 16), (1 << 40, 3)] {
        check(Permutations::partial(n, k), k);
    }
    check(Product::new(&[3; 7]), 7);
    check(Product::new(&[200; 16]).map(|all| all.shuffled(1)), 16);

    for (n, k) in [(32, 16), (64, 5), (128, 64)] {
        let space = Combinations::<u128>::new(n, k).unwrap();
        let work = || assert_eq!(space.rank_mask(space.unrank_mask::<u128>(99).unwrap()), Ok(99));
        work();
        assert_eq!(measure(work).calls, 0);
    }
}

#[test]
fn combinations_step_in_place() {
    let hands = Combinations::<u64>::new(30, 5).unwrap();
    assert_eq!(measure(|| hands.for_each(|hand| _ = black_box(hand))).calls, 1);
    assert!(measure(|| hands.arrays::<5>().unwrap().any(|hand| hand[0] > 30)).calls <= 2);
    assert_steps_in_place(Ok(hands));
    assert_steps_in_place(Combinations::<BigUint>::new(1000, 500));
}

#[test]
fn combination_tables_stay_small() {
    for n in (6..64).flat_map(|bits| [1 << bits, (1 << bits) + 1, 3 << (bits - 1)]) {
        for k in (1..40).filter(|&k| binomial::choose::<u128>(n, k).is_ok()) {
            let usage = measure(|| round_trip(Combinations::<u128>::new(n, k)));
            assert!(usage.peak <= 4 * MIB, "C({n}, {k}): {usage:?}");
        }
    }
    assert!(measure(|| round_trip(Combinations::<u64>::new(1_000_000, 3))).peak < 1000);
    assert!(measure(|| round_trip(Combinations::<BigUint>::new(usize::MAX, 9))).peak < 10_000);
}

#[test]
fn rows_of_limbs_wait_for_many_calls_and_stay_small() {
    for (n, k, has_rows) in
        [(256, 128, true), (440, 220, true), (4000, 16, true), (2500, 100, false)]
    {
        let space = Combinations::<BigUint>::new(n, k);
        // A rank may be the first to need the tables that the process shares.
        assert!(measure(|| round_trip(space.clone())).peak < MIB / 3);
        let kept = measure(|| (0..k).for_each(|_| round_trip(space.clone()))).held;
        assert!(kept < 3 * MIB && (kept > MIB / 3) == has_rows, "C({n}, {k}): {kept}");
    }
}

#[test]
fn other_families_step_in_place() {
    assert_steps_in_place(Combinations::<BigUint>::colex(1000, 500));
    assert_steps_in_place(Combinations::<BigUint>::revolving_door(200, 100));
    assert_steps_in_place(Permutations::<BigUint>::new(100));
    assert_steps_in_place(Permutations::<BigUint>::partial(100, 30));
    assert_steps_in_place(Compositions::<BigUint>::weak(200, 100));
    assert_steps_in_place(Compositions::<u64>::bounded(7, 13, 0..=4));
    assert_steps_in_place(Compositions::<BigUint>::any_length(200));
    assert_steps_in_place(CombinationsWithReplacement::<BigUint>::new(100, 100));
    assert_steps_in_place(MultisetCombinations::<BigUint>::new(&[3; 100], 150));
    assert_steps_in_place(MultisetPermutations::<BigUint>::new(&[20; 5]));
    assert_steps_in_place(MultisetPermutations::<u64>::partial(&[3; 9], 9));
    assert_steps_in_place(Derangements::<BigUint>::new(36));
    assert_steps_in_place(Partitions::<u64>::new(100));
    assert_steps_in_place(Partitions::<u64>::bounded(100, 8, 1..=50));
    assert_steps_in_place(SetPartitions::<u128>::new(30));
    assert_steps_in_place(Product::<BigUint>::new(&[10; 50]));
    assert_steps_in_place(Subsets::<BigUint>::new(200));
    assert_steps_in_place(Groups::<BigUint>::new(&[3; 30]));
    assert_steps_in_place(SetPartitions::<u128>::bounded(30, 2..=4));
    assert_steps_in_place(Necklaces::<BigUint>::new(100, 4));
    assert_steps_in_place(Permutations::<BigUint>::plain_changes(100));
    assert_steps_in_place(Product::<BigUint>::gray(&[10; 50]));
    assert_steps_in_place(MultisetPartitions::<u64>::new(&[2; 9]));
    assert_steps_in_place(DyckWords::<u128>::new(60));
}

#[test]
fn partial_permutations_take_memory_in_k() {
    for k in [3, 100] {
        let space = Permutations::<BigUint>::partial(usize::MAX, k).unwrap();
        let usage = measure(|| {
            round_trip(Ok(space.clone()));
            space.walk(|prefix| if prefix.len() < k { Step::Descend } else { Step::Stop });
            space.iter().nth(1000)
        });
        assert!(usage.peak < 1000 * k as isize, "{usage:?}");
    }
}

#[test]
fn views_and_users_elements_step_in_place() {
    assert_steps_in_place(
        Combinations::<BigUint>::new(1000, 500).and_then(|all| all.reversed().shard(0, 3)),
    );
    assert_steps_in_place(Combinations::<u64>::new(52, 5).map(|hands| hands.shuffled(1)));
    let deck: Vec<_> = (0..30).map(|card| card.to_string()).collect();
    let hands = Combinations::<u64>::new(30, 5).unwrap().over(&deck).unwrap();
    assert_eq!(measure(|| hands.for_each(|hand| _ = black_box(hand))).calls, 2);
}

#[test]
fn large_families_round_trip_in_modest_memory() {
    let peaks = [
        measure(|| round_trip(MultisetPermutations::<u128>::new(&[13; 4]))),
        measure(|| round_trip(Derangements::<BigUint>::new(200))),
        measure(|| round_trip(Partitions::<BigUint>::new(1000))),
        measure(|| round_trip(SetPartitions::<BigUint>::new(300))),
        measure(|| round_trip(DyckWords::<BigUint>::new(1000))),
        measure(|| round_trip(Subsets::<BigUint>::new(10_000))),
    ]
    .map(|usage| usage.peak);
    println!("{peaks:?} bytes");
    assert!(peaks.iter().all(|&peak| peak < 16 * MIB), "{peaks:?}");
}

#[test]
fn the_size_of_a_class_of_deals_needs_no_allocation() {
    let classes = Deals::<u64>::new(52, &[2, 3]).unwrap().up_to_suits(4).unwrap();
    assert_eq!(measure(|| assert_eq!(classes.orbit_size(&[0, 5, 10, 15, 20]), Ok(24))).calls, 0);
}

#[test]
fn a_walk_through_two_factors_goes_back_up_as_each_does_alone() {
    let calls = std::cell::Cell::new(0);
    let visit = |_: &[usize]| {
        if calls.replace(calls.get() + 1) < 20_000 { Step::Descend } else { Step::Stop }
    };
    let starts = std::sync::Arc::new(std::sync::atomic::AtomicUsize::new(0));
    let words = Custom::new(CountedStarts(starts.clone())).unwrap();
    Permutations::<u64>::new(3).unwrap().times(&words).unwrap().walk(visit);
    assert!(calls.get() > 20_000 && starts.load(std::sync::atomic::Ordering::Relaxed) < 10);
}

/// Binary words of 40, which count how often their root is asked for.
#[derive(Debug)]
struct CountedStarts(std::sync::Arc<std::sync::atomic::AtomicUsize>);

impl Family for CountedStarts {
    type State = u8;
    type Count = u64;

    fn length(&self) -> usize {
        40
    }

    fn universe(&self) -> usize {
        2
    }

    fn start(&self) -> u8 {
        self.0.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        0
    }

    fn step(&self, _: &u8, _: usize, _: usize) -> Option<u8> {
        Some(0)
    }

    fn completions(&self, _: &u8, position: usize) -> u64 {
        1 << (40 - position)
    }
}
