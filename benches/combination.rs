//! The main calls on combinations, under criterion: `cargo bench --bench combination`.
//!
//! Each is timed in the three count types, at a size that needs that type.

use std::hint::black_box;
use std::time::Duration;

use combirank::{BigUint, Combination, Combinations, Count, Space, binomial};
use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use rand::{RngExt, SeedableRng, rngs::StdRng};

/// The inputs that a call goes round: too many for the branch predictor to learn.
const INPUTS: usize = 1 << 12;

/// Seeded, uniformly random ranks below `count`.
fn random_ranks<C: Count>(count: C) -> Vec<C> {
    let count: BigUint = count.into();
    let mut rng = StdRng::seed_from_u64(1);
    let mut draw = || BigUint::new((0..count.bits() / 32 + 3).map(|_| rng.random()).collect());
    (0..INPUTS).map(|_| (draw() % &count).try_into().unwrap()).collect()
}

/// Times one `call` at a time, on each of the `inputs` in turn.
fn time<T, R>(
    criterion: &mut Criterion,
    name: &str,
    size: &str,
    inputs: &[T],
    call: impl Fn(&T) -> R,
) {
    let mut inputs = inputs.iter().cycle();
    criterion.benchmark_group(name).bench_function(BenchmarkId::from_parameter(size), |bencher| {
        bencher.iter(|| call(black_box(inputs.next().unwrap())));
    });
}

fn calls<C: Count>(criterion: &mut Criterion, count_type: &str, n: usize, k: usize) {
    let size = &format!("{k} of {n} in {count_type}");
    let first = Combination::new(n, k).unwrap();
    let space = Combinations::<C>::new(n, k).unwrap();
    let ranks = random_ranks(space.count());
    let values = Vec::from_iter(ranks.iter().map(|m| first.element(m).unwrap()));

    time(criterion, "element", size, &ranks, |m| first.element(m).unwrap());
    time(criterion, "rank", size, &values, |c| c.rank::<C>().unwrap());
    time(criterion, "successor", size, &values, Combination::successor);
    time(criterion, "choose", size, &[(n, k)], |&(n, k)| binomial::choose::<C>(n, k).unwrap());
    time(criterion, "facets", size, &values, |c| {
        space.facets(c).unwrap().for_each(|facet| _ = black_box(facet))
    });
    time(criterion, "cofacets", size, &values, |c| {
        space.cofacets(c).unwrap().for_each(|cofacet| _ = black_box(cofacet))
    });
}

fn all(criterion: &mut Criterion) {
    calls::<u64>(criterion, "u64", 52, 5);
    calls::<u64>(criterion, "u64", 200, 10);
    calls::<u128>(criterion, "u128", 200, 20);
    calls::<BigUint>(criterion, "BigUint", 200, 100);
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2));
    targets = all
}
criterion_main!(benches);
