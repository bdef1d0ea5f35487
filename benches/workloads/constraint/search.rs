//! The rules that need no table.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::checks::same_answer;

pub fn races() -> Vec<Race> {
    vec![
        formulas(),
        #[cfg(feature = "rand")]
        gift_exchange(),
    ]
}

fn formulas() -> Race {
    const ATOMS: [i64; 6] = [12_000_000, 14_003_074, 15_994_915, 30_973_762, 31_972_071, 1_007_825];
    const MASS: [i64; 2] = [1_370_562_660 - 13_705, 1_370_562_660 + 13_705];
    Race::new("`iter_such_that`: formulas of a mass", "nested loops", 0.3, || {
        let ours = || {
            let (atoms, [low, high]) = black_box((ATOMS, MASS));
            let counts =
                Product::<u64>::new(&atoms.map(|atom| (high / atom + 1) as usize)).unwrap();
            let formulas = counts.iter_such_that(constraint::dot(&atoms, low..=high)).unwrap();
            formulas.map(|formula| formula.iter().sum::<usize>() as i64).sum::<i64>()
        };
        same_answer(502_116, ours, || {
            let (atoms, [low, high]) = black_box((ATOMS, MASS));
            let counts = |i: usize, left: i64| {
                (0..left / atoms[i] + 1).map(move |n| (n, left - n * atoms[i]))
            };
            let mut sum = 0;
            for (c, left) in counts(0, high) {
                for (n, left) in counts(1, left) {
                    for (o, left) in counts(2, left) {
                        for (p, left) in counts(3, left) {
                            for (s, left) in counts(4, left) {
                                if left % atoms[5] <= high - low {
                                    sum += c + n + o + p + s + left / atoms[5];
                                }
                            }
                        }
                    }
                }
            }
            sum
        })
    })
}

#[cfg(feature = "rand")]
fn gift_exchange() -> Race {
    use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};
    const DRAWS: usize = 200;

    Race::new(
        "`sample_such_that`: 60 people in families of 5",
        "rand's `shuffle`, repeated",
        0.8,
        || {
            let (n, family): (usize, usize) = black_box((60, 5));
            let family_of = Vec::from_iter((0..n).map(|person| person / family));
            let (same, all) = (family_of.clone(), Permutations::<BigUint>::new(n).unwrap());
            let [mut rng, mut other] = [1, 2].map(StdRng::seed_from_u64);
            let ours = move || {
                let strangers =
                    constraint::allowed(|giver, taker| family_of[giver] != family_of[taker]);
                (0..DRAWS).for_each(|_| _ = black_box(all.sample_such_that(strangers, &mut rng)));
            };
            Sides::new(DRAWS, ours, move || {
                for _ in 0..DRAWS {
                    let mut takers = Vec::from_iter(0..n);
                    while takers
                        .iter()
                        .enumerate()
                        .any(|(giver, &taker)| same[giver] == same[taker])
                    {
                        takers.shuffle(&mut other);
                    }
                    black_box(takers);
                }
            })
        },
    )
}
