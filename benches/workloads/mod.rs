//! The races that need only Rust, by subject as in `src/`.

#[macro_use]
mod checks;

mod combinations;
mod constraint;
mod endgame;
mod families;
mod first_guesses;
mod masks;
mod slices;
mod space;
mod symmetry;
mod values;

use std::hint::black_box;

use combirank::{BigUint, Count, Space};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::Race;

/// Ranks in one run: too many for the branch predictor to learn.
const RANKS: usize = 1 << 14;

pub fn all() -> Vec<Race> {
    let groups = [
        values::races(),
        slices::races(),
        first_guesses::races(),
        combinations::races(),
        families::races(),
        space::races(),
        constraint::races(),
        symmetry::races(),
        masks::races(),
        endgame::races(),
    ];
    groups.into_iter().flatten().collect()
}

/// Seeded, uniformly random ranks below `count`.
fn random_ranks<C: Count>(count: C) -> Vec<C> {
    let (count, mut rng): (BigUint, _) = (count.into(), StdRng::seed_from_u64(1));
    let mut rank =
        || BigUint::new((0..count.bits() / 32 + 3).map(|_| rng.random()).collect()) % &count;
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

fn stepping<S: Space>(space: S) -> impl FnMut() {
    move || {
        let mut cursor = space.cursor();
        while let Some(item) = cursor.next() {
            black_box(item);
        }
    }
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
