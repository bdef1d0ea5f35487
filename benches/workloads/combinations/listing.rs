//! Listing combinations.

use std::hint::black_box;

use combirank::{Combinations, Space};
use itertools::Itertools;

use crate::harness::{Race, Sides};
use crate::workloads::{drain, len, listing, stepping};

const ITERTOOLS: &str = "`itertools::combinations`";

pub fn races() -> Vec<Race> {
    vec![
        against_itertools("`for_each`", 52, 5, 15.0, listing),
        against_itertools("`for_each`", 28, 14, 15.0, listing),
        Race::new("`for_each` C(52,5)", "five nested loops", 0.9, || {
            Sides::new(len(&hands()), listing(hands()), nested_loops)
        }),
        against_itertools("`cursor`", 52, 5, 8.0, stepping),
        against_itertools("`iter`", 52, 5, 1.0, |space| move || drain(space.iter())),
        Race::new("`arrays::<5>` C(52,5)", "`itertools::array_combinations`", 4.0, || {
            Sides::new(
                len(&hands()),
                || drain(hands().arrays::<5>().unwrap()),
                || drain((0..black_box(52usize)).array_combinations::<5>()),
            )
        }),
        Race::new("`arrays::<5>` C(52,5)", "five nested loops", None, || {
            Sides::new(len(&hands()), || drain(hands().arrays::<5>().unwrap()), nested_loops)
        }),
        Race::new(
            "`for_each` over the middle third of C(52,5)",
            "the whole space, per item",
            0.67,
            || {
                let third = hands().shard(1, 3).unwrap();
                let mut list = listing(third.clone());
                Sides::new(3 * len(&third), move || (0..3).for_each(|_| list()), listing(hands()))
            },
        ),
        #[cfg(feature = "rayon")]
        Race::new("`par_for_each` C(32,16), 2 threads", "`for_each`", 1.7, || {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
            let space = Combinations::<u64>::new(32, 16).unwrap();
            let (items, serial) = (len(&space), listing(space.clone()));
            Sides::new(
                items,
                move || pool.install(|| space.par_for_each(|item| _ = black_box(item))),
                serial,
            )
        }),
        against_itertools("build and `iter`", 6, 3, 1.0, |_| {
            || drain(Combinations::<u64>::new(black_box(6), black_box(3)).unwrap().iter())
        }),
    ]
}

fn hands() -> Combinations {
    Combinations::new(black_box(52), black_box(5)).unwrap()
}

fn against_itertools<F: FnMut() + 'static>(
    work: &str,
    n: usize,
    k: usize,
    target: f64,
    ours: impl FnOnce(Combinations) -> F + 'static,
) -> Race {
    Race::new(format!("{work} C({n},{k})"), ITERTOOLS, target, move || {
        let space = Combinations::new(n, k).unwrap();
        Sides::new(len(&space), ours(space), move || drain((0..black_box(n)).combinations(k)))
    })
}

fn nested_loops() {
    let n = black_box(52usize);
    for a in 0..n {
        for b in a + 1..n {
            for c in b + 1..n {
                for d in c + 1..n {
                    for e in d + 1..n {
                        black_box(&[a, b, c, d, e][..]);
                    }
                }
            }
        }
    }
}
