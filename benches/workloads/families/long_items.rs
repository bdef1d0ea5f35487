//! Building a large space and making one round trip in it, and big counts, against a round trip in
//! C(100000,50000).

use std::hint::black_box;

use combirank::*;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::{Race, Sides};

type Big = BigUint;

const UNIT: &str = "a round trip in C(100000,50000)";

fn round_trip<S: Space<Count = Big>>(build: impl Fn() -> Result<S, Error>) -> impl FnMut() {
    let (count, mut rng) = (build().unwrap().count(), StdRng::seed_from_u64(1));
    let rank = Big::new((0..count.bits() / 32 + 3).map(|_| rng.random()).collect()) % count;
    move || {
        let space = build().unwrap();
        assert!(space.rank(&space.unrank(&rank).unwrap()).unwrap() == rank);
    }
}

/// The target is at most this many `units`.
fn in_units<W: FnMut() + 'static>(
    name: &str,
    units: f64,
    ours: impl FnOnce() -> W + 'static,
) -> Race {
    Race::new(name, UNIT, 1.0 / units, || {
        Sides::new(1, ours(), round_trip(|| Combinations::new(100_000, 50_000)))
    })
}

fn trip<S: Space<Count = Big> + 'static>(
    name: &str,
    units: f64,
    build: fn() -> Result<S, Error>,
) -> Race {
    in_units(name, units, move || round_trip(build))
}

fn count(name: &str, units: f64, count: fn() -> Result<Big, Error>) -> Race {
    in_units(name, units, move || move || drop(black_box(count().unwrap())))
}

fn tenfold<S: Space<Count = Big> + 'static>(
    name: &str,
    build: fn(usize) -> Result<S, Error>,
) -> Race {
    Race::new(name, "a tenth of the length", 1.0 / 50.0, move || {
        Sides::new(1, round_trip(move || build(1_000_000)), round_trip(move || build(100_000)))
    })
}

pub fn races() -> Vec<Race> {
    vec![
        trip("100000 letters of 4 kinds", 4.0, || MultisetPermutations::new(&[25_000; 4])),
        trip("100096 letters of 256 kinds", 10.0, || MultisetPermutations::new(&[391; 256])),
        trip("Dyck words of 50000 pairs", 4.0, || DyckWords::new(50_000)),
        trip("revolving door C(100000,50000)", 3.0, || {
            Combinations::revolving_door(100_000, 50_000)
        }),
        tenfold("a million letters of 4 kinds", |n| MultisetPermutations::new(&[n / 4; 4])),
        tenfold("a million letters of 256 kinds", |n| MultisetPermutations::new(&[n / 256; 256])),
        tenfold("a million brackets", |n| DyckWords::new(n / 2)),
        tenfold("revolving door, half of a million", |n| Combinations::revolving_door(n, n / 2)),
        trip("300 letters from 100 kinds of 10", 20.0, || {
            MultisetPermutations::partial(&[10; 100], 300)
        }),
        trip("100 letters from counts 1 to 100", 100.0, || {
            MultisetPermutations::partial(&Vec::from_iter(1..=100), 100)
        }),
        trip("derangements of 10000", 100.0, || Derangements::new(10_000)),
        trip("partitions of 50000", 100.0, || Partitions::new(50_000)),
        trip("set partitions of 3000", 100.0, || SetPartitions::new(3000)),
        trip("10⁹ in 5 parts of at most half", 1.0, || {
            Compositions::bounded(1_000_000_000, 5, 0..=500_000_000)
        }),
        trip("partitions of 10⁹ into 3", 1.0, || Partitions::with_parts(1_000_000_000, 3)),
        count("`partitions(10⁶)`", 1.0, || counting::partitions(1_000_000)),
        count("`partitions(10⁸)`", 20.0, || counting::partitions(100_000_000)),
        count("`bell(10000)`", 20.0, || counting::bell(10_000)),
        count("`stirling2(10000, 5000)`", 10.0, || counting::stirling2(10_000, 5000)),
    ]
}
