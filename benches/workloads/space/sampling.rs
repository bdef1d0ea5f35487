//! Uniform samples, against `rand`'s own.

use std::collections::HashSet;
use std::hint::black_box;

use combirank::{BigUint, Combinations, Permutations, Space};
use rand::seq::{SliceRandom, index};
use rand::{RngExt, SeedableRng, rngs::StdRng};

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
        distinct(),
    ]
}

fn distinct() -> Race {
    const AMOUNT: usize = 1_000_000;
    Race::new(
        "`sample_distinct` 10^6 of C(200,10)",
        "a `HashSet` of ranks, and our `unrank`",
        1.2,
        || {
            let [mut rng, mut other] = [1, 2].map(StdRng::seed_from_u64);
            let [space, same] = [(); 2].map(|()| Combinations::<u64>::new(200, 10).unwrap());
            Sides::new(
                AMOUNT,
                move || _ = black_box(space.sample_distinct(&mut rng, AMOUNT)),
                move || {
                    let (mut seen, mut items) =
                        (HashSet::with_capacity(AMOUNT), Vec::with_capacity(AMOUNT));
                    while items.len() < AMOUNT {
                        let rank = other.random_range(0..same.count());
                        if seen.insert(rank) {
                            items.push(same.unrank(rank).unwrap());
                        }
                    }
                    black_box(items);
                },
            )
        },
    )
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
