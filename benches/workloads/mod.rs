//! The races that need only Rust.

mod baselines;
mod families;
mod iteration;
mod ranking;

use std::hint::black_box;

use combirank::{Count, Space};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::Race;

/// Ranks in one run: too many for the branch predictor to learn.
const RANKS: usize = 1 << 14;

pub fn all() -> Vec<Race> {
    [ranking::races(), iteration::races(), families::races()].into_iter().flatten().collect()
}

/// Seeded, uniformly random ranks below a `count` that fits 128 bits.
fn random_ranks<C: Count>(count: C) -> Vec<C> {
    let mut rng = StdRng::seed_from_u64(1);
    let count = count.to_u128().unwrap();
    let mut rank = || combirank::BigUint::from(rng.random_range(0..count));
    (0..RANKS).map(|_| rank().try_into().unwrap()).collect()
}

fn unranking<S: Space>(space: S) -> impl FnMut() {
    let (ranks, mut item) = (random_ranks(space.count()), Vec::new());
    move || {
        for rank in &ranks {
            space.unrank_into(rank, &mut item).unwrap();
            black_box(&item[..]);
        }
    }
}

fn listing<S: Space>(space: S) -> impl FnMut() {
    move || black_box(&space).for_each(|item| _ = black_box(item))
}

/// Drives an iterator by `next`, as a `for` loop does.
fn drain<I: Iterator>(items: I) {
    for item in items {
        black_box(item);
    }
}

fn len(space: &impl Space) -> usize {
    space.iter().count()
}
