//! Uniform samples, against `rand`'s own.

use std::hint::black_box;

use combirank::{BigUint, Combinations, Permutations, Space};
use rand::seq::{SliceRandom, index};
use rand::{SeedableRng, rngs::StdRng};

use crate::harness::{Race, Sides};

pub fn races() -> Vec<Race> {
    let shuffle = |rng: &mut StdRng| {
        let mut deck = Vec::from_iter(0..black_box(52));
        deck.shuffle(rng);
        deck
    };
    let sorted_sample = |n, k| {
        move |rng: &mut StdRng| {
            let mut chosen = index::sample(rng, black_box(n), black_box(k)).into_vec();
            chosen.sort_unstable();
            chosen
        }
    };
    let sorted = "rand's `index::sample` and a sort";
    vec![
        race("52!", "rand's `shuffle`", || Permutations::<BigUint>::new(52).unwrap(), shuffle),
        race(
            "C(300000,300)",
            sorted,
            || Combinations::<BigUint>::new(300_000, 300).unwrap(),
            sorted_sample(300_000, 300),
        ),
        race("C(52,5)", sorted, || Combinations::<u64>::new(52, 5).unwrap(), sorted_sample(52, 5)),
    ]
}

fn race<S: Space>(
    name: &str,
    against: &'static str,
    make: fn() -> S,
    theirs: impl Fn(&mut StdRng) -> Vec<usize> + 'static,
) -> Race {
    Race::new(format!("`sample` {name}"), against, 0.8, move || {
        let (space, [mut rng, mut same]) = (make(), [1, 1].map(StdRng::seed_from_u64));
        assert!(space.contains(&theirs(&mut same)));
        Sides::new(
            1,
            move || _ = black_box(space.sample(&mut rng)),
            move || _ = black_box(theirs(&mut same)),
        )
    })
}
