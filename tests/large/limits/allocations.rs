//! How often the library allocates, and how much.

use crate::allocator::{MIB, measure};
use crate::checks::allocations::*;
use combirank::constraint::Constraint;
use combirank::*;

#[test]
fn long_items_need_no_large_table() {
    let listing = measure(|| {
        assert!(Derangements::<BigUint>::new(500).unwrap().iter().next().is_some());
        assert!(Partitions::<BigUint>::new(2000).unwrap().iter().next_back().is_some());
        assert!(SetPartitions::<BigUint>::new(500).unwrap().cursor().next().is_some());
    });
    assert!(listing.peak < MIB / 8, "{listing:?}");
    let peaks = [
        measure(|| round_trip(Derangements::<BigUint>::new(10_000))),
        measure(|| round_trip(Partitions::<BigUint>::new(50_000))),
        measure(|| round_trip(SetPartitions::<BigUint>::new(3000))),
        measure(|| round_trip(Partitions::<BigUint>::with_parts(10_000, 500))),
        measure(|| round_trip(MultisetPermutations::<BigUint>::new(&[25_000; 4]))),
        measure(|| round_trip(DyckWords::<BigUint>::new(50_000))),
        measure(|| round_trip(Combinations::<BigUint>::revolving_door(100_000, 50_000))),
    ]
    .map(|usage| usage.peak);
    println!("{peaks:?} bytes");
    assert!(peaks.iter().all(|&peak| peak < 64 * MIB), "{peaks:?}");
}

#[test]
fn memory_for_dense_big_ranks_grows_with_n() {
    let peak = |n| measure(|| round_trip(Combinations::<BigUint>::new(n, n / 2))).peak;
    let small = peak(100_000);
    let large = peak(1_000_000);
    println!("{small} and {large} bytes");
    assert!(large <= 11 * small, "{small} and {large} bytes");
}

#[test]
fn constraints_take_memory_by_their_states() {
    let teams = Combinations::<u64>::new(200, 9).unwrap();
    let costs = Vec::from_iter((0..200).map(|e| 30 + (7 * e * e + 13 * e) % 71));
    let cap = constraint::weighted_sum(&costs, ..=500);
    let classes = Vec::from_iter((0..200).map(|e| e % 5));
    let rules = cap.clone().and(constraint::quotas(&classes, &[1..=1, 2..=2, 3..=3, 2..=2, 1..=1]));
    let peaks = [
        measure(|| round_trip(teams.such_that(cap))).peak,
        measure(|| assert_eq!(teams.such_that(rules.clone()).unwrap().count(), 1_581_223_334_228))
            .peak,
        measure(|| teams.iter_such_that(rules.clone()).unwrap().nth(1000)).peak,
    ];
    println!("{peaks:?} bytes");
    assert!(peaks[0] < 16 * MIB && peaks[1] < 128 * MIB && peaks[2] < MIB / 8, "{peaks:?}");
}
