//! Other orders and families, against other crates and against each other.

use std::hint::black_box;

use combirank::*;
use itertools::Itertools;
use lehmer::Lehmer;

use crate::harness::{Race, Sides};
use crate::workloads::{RANKS, drain, len, listing, random_ranks, unranking};

pub fn races() -> Vec<Race> {
    let mut races = Vec::new();
    for (n, k) in [(52, 5), (28, 14)] {
        let both = move || {
            [Combinations::<u64>::colex, Combinations::new].map(|order| order(n, k).unwrap())
        };
        races.push(Race::new(format!("`for_each` colex C({n},{k})"), "lex", 1.0, move || {
            let [colex, lex] = both();
            Sides::new(len(&lex), listing(colex), listing(lex))
        }));
        races.push(Race::new(format!("`unrank_into` colex C({n},{k})"), "lex", 1.0, move || {
            let [colex, lex] = both();
            Sides::new(RANKS, unranking(colex), unranking(lex))
        }));
    }
    races.push(against_itertools(
        "permutations of 10",
        "`itertools::permutations`",
        12.0,
        Permutations::<u64>::new(10),
        || (0..black_box(10usize)).permutations(10),
    ));
    races.push(Race::new("`unrank_into` permutations of 20", "the `lehmer` crate", 6.0, || {
        let space = Permutations::<u64>::new(20).unwrap();
        let ranks = random_ranks(space.count());
        let theirs = |&m: &u64| {
            drop(black_box(Lehmer::from_decimal(m as usize, black_box(20)).to_permutation()))
        };
        Sides::new(RANKS, unranking(space), move || ranks.iter().for_each(theirs))
    }));
    races.extend([
        against_itertools(
            "5 of 40 with replacement",
            "`itertools::combinations_with_replacement`",
            8.0,
            CombinationsWithReplacement::<u64>::new(40, 5),
            || (0..black_box(40usize)).combinations_with_replacement(5),
        ),
        against_itertools(
            "product of 6 × 10",
            "`itertools::multi_cartesian_product`",
            8.0,
            Product::<u64>::new(&[10; 6]),
            || black_box([10usize; 6]).map(|radix| 0..radix).into_iter().multi_cartesian_product(),
        ),
        against_itertools(
            "subsets of 20",
            "`itertools::powerset`",
            8.0,
            Subsets::<u64>::new(20),
            || (0..black_box(20usize)).powerset(),
        ),
        Race::new("`unrank_into` 2500 in 10 parts", "C(2500,10) as `u128`", 0.01, || {
            let partitions = Partitions::<u128>::with_parts(2500, 10).unwrap();
            Sides::new(
                RANKS,
                unranking(partitions),
                unranking(Combinations::<u128>::new(2500, 10).unwrap()),
            )
        }),
    ]);
    races.extend([
        in_biguint("permutations of 20", Permutations::new(20), Permutations::new(20)),
        in_biguint("partitions of 100", Partitions::new(100), Partitions::new(100)),
        in_biguint("subsets of 40", Subsets::new(40), Subsets::new(40)),
    ]);
    races
}

fn against_itertools<I: Iterator>(
    name: &str,
    against: &'static str,
    target: f64,
    space: Result<impl Space, Error>,
    theirs: impl Fn() -> I + 'static,
) -> Race {
    Race::new(format!("`for_each` {name}"), against, target, move || {
        let space = space.unwrap();
        Sides::new(len(&space), listing(space), move || drain(theirs()))
    })
}

fn in_biguint(
    name: &str,
    big: Result<impl Space<Count = BigUint>, Error>,
    word: Result<impl Space<Count = u64>, Error>,
) -> Race {
    Race::new(format!("`unrank_into` {name} as `BigUint`"), "the same in a word", 0.5, || {
        Sides::new(RANKS, unranking(big.unwrap()), unranking(word.unwrap()))
    })
}
