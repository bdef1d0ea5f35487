//! Rank and unrank of combinations in words.

use std::hint::black_box;

use combirank::{BigUint, Combinations, Count, Space, binomial};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use super::baselines::PascalTable;
use crate::harness::{Race, Sides};
use crate::workloads::{RANKS, random_ranks, unranking};

pub fn races() -> Vec<Race> {
    let usual = [(52, 5), (200, 10), (64, 32), (8192, 4)];
    let mut races = Vec::from(usual.map(|(n, k)| unrank_into::<u64>(n, k, "", 2.0)));
    races.extend(usual.map(|(n, k)| unrank_many(n, k)));
    let by_formula = [(100_000, 2, 2.5), (1000, 3, 1.4), (100_000, 3, 1.4), (5000, 4, 1.0)];
    let by_table = [(52, 5, 1.0), (10_000, 5, 1.0), (300, 8, 1.0), (64, 32, 1.0)];
    let in_u64 = by_formula.into_iter().chain(by_table);
    races.extend(in_u64.map(|(n, k, target)| many_or_single::<u64>(n, k, target)));
    races.extend([(128, 64), (200, 16)].map(|(n, k)| many_or_single::<u128>(n, k, 0.9)));
    races.extend([rank_many(100_000, 2), rank_many(1000, 3)]);
    races.push(unrank_into::<u64>(7, 4, "", 1.5));
    races.push(unrank_into::<u64>(1_000_000, 3, "", 8.0));
    races.push(unrank_into::<u128>(128, 64, " as `u128`", 1.5));
    races.extend([rank(52, 5), rank(200, 10), choose()]);
    races.extend(
        [in_biguint::<u64>(52, 5), in_biguint::<u64>(200, 10), in_biguint::<u128>(128, 64)]
            .into_iter()
            .flatten(),
    );
    races
        .extend([(256, 128), (512, 64), (1024, 32)].into_iter().flat_map(|(n, k)| few_words(n, k)));
    races
}

fn table_search<W: Count + Copy>(n: usize, k: usize) -> impl FnMut() {
    let space = Combinations::<W>::new(n, k).unwrap();
    let (table, ranks, mut item) =
        (PascalTable::new(n, k), random_ranks(space.count()), vec![0; k]);
    table.unrank(ranks[0], &mut item);
    assert_eq!(item, space.unrank(ranks[0]).unwrap());
    move || {
        for &rank in &ranks {
            table.unrank(rank, &mut item);
            black_box(&item[..]);
        }
    }
}

fn unrank_into<W: Count + Copy>(n: usize, k: usize, note: &str, target: f64) -> Race {
    Race::new(format!("`unrank_into` C({n},{k}){note}"), "table search", target, move || {
        let space = Combinations::<W>::new(n, k).unwrap();
        Sides::new(RANKS, unranking(space), table_search::<W>(n, k))
    })
}

/// The ranks in one call of `unrank_many`.
const BATCH: usize = 1024;

fn in_batches<W: Count>(space: Combinations<W>) -> impl FnMut() {
    let (ranks, mut flat) = (random_ranks(space.count()), Vec::new());
    move || {
        for batch in ranks.chunks(BATCH) {
            space.unrank_many(batch, &mut flat).unwrap();
            black_box(&flat[..]);
        }
    }
}

fn unrank_many(n: usize, k: usize) -> Race {
    let target = if k == 5 { 5.0 } else { 4.0 };
    Race::new(format!("`unrank_many` C({n},{k})"), "table search", target, move || {
        let space = Combinations::<u64>::new(n, k).unwrap();
        Sides::new(RANKS, in_batches(space), table_search::<u64>(n, k))
    })
}

fn many_or_single<W: Count>(n: usize, k: usize, target: f64) -> Race {
    Race::new(
        format!("`unrank_many` C({n},{k})"),
        "our `unrank_into` for each row",
        target,
        move || {
            let space = Combinations::<W>::new(n, k).unwrap();
            let (ranks, mut flat) = (random_ranks(space.count()), vec![0usize; BATCH * k]);
            Sides::new(RANKS, in_batches(space.clone()), move || {
                for batch in ranks.chunks(BATCH) {
                    for (rank, row) in batch.iter().zip(flat.chunks_exact_mut(k)) {
                        space.unrank_into(rank, row).unwrap();
                    }
                    black_box(&flat[..]);
                }
            })
        },
    )
}

fn rank_many(n: usize, k: usize) -> Race {
    Race::new(format!("`rank_many` C({n},{k})"), "our `rank` for each row", 1.0, move || {
        let space = Combinations::<u64>::new(n, k).unwrap();
        let flat = random_items(&space);
        let mut ranks = vec![0; BATCH];
        let in_batches = {
            let (space, flat, mut ranks) = (space.clone(), flat.clone(), ranks.clone());
            move || {
                for batch in flat.chunks(BATCH * k) {
                    space.rank_many(batch, &mut ranks).unwrap();
                    black_box(&ranks[..]);
                }
            }
        };
        Sides::new(RANKS, in_batches, move || {
            for batch in flat.chunks(BATCH * k) {
                for (item, rank) in batch.chunks_exact(k).zip(&mut ranks) {
                    *rank = space.rank(item).unwrap();
                }
                black_box(&ranks[..]);
            }
        })
    })
}

/// Counts of a few words, against a table of `BigUint`s.
fn few_words(n: usize, k: usize) -> [Race; 3] {
    let inputs = move || {
        let (space, table) = (Combinations::<BigUint>::new(n, k).unwrap(), PascalTable::new(n, k));
        let ranks = random_ranks(space.count());
        assert_eq!(table.rank_big(&space.unrank(&ranks[0]).unwrap()), ranks[0]);
        (space, table, ranks)
    };
    let unrank = |against, search: fn(&PascalTable<BigUint>, &BigUint, &mut [usize])| {
        Race::new(format!("`unrank_into` C({n},{k})"), against, 2.0, move || {
            let ((space, table, ranks), mut item) = (inputs(), vec![0; k]);
            search(&table, &ranks[0], &mut item);
            assert_eq!(item, space.unrank(&ranks[0]).unwrap());
            Sides::new(RANKS, unranking(space), move || {
                ranks.iter().for_each(|rank| search(&table, rank, black_box(&mut item)))
            })
        })
    };
    [
        unrank("a scan of a table of `BigUint`s", PascalTable::unrank_big::<true>),
        unrank("bisecting a table of `BigUint`s", PascalTable::unrank_big::<false>),
        Race::new(format!("`rank` C({n},{k})"), "a table of `BigUint`s", 1.2, move || {
            let (space, table, _) = inputs();
            let flat = random_items(&space);
            Sides::new(RANKS, ranking(space), move || {
                flat.chunks_exact(k).for_each(|item| _ = black_box(table.rank_big(item)))
            })
        }),
    ]
}

fn rank(n: usize, k: usize) -> Race {
    Race::new(
        format!("`rank` C({n},{k}), validated"),
        "bare sum of table entries",
        0.6,
        move || {
            let space = Combinations::<u64>::new(n, k).unwrap();
            let (table, flat) = (PascalTable::<u64>::new(n, k), random_items(&space));
            assert_eq!(table.rank(flat[..k].iter().copied()), space.rank(&flat[..k]).unwrap());
            let sum = move || {
                flat.chunks_exact(k)
                    .for_each(|item| _ = black_box(table.rank(item.iter().copied())))
            };
            Sides::new(RANKS, ranking(space), sum)
        },
    )
}

/// A `BigUint` space whose count fits the word `W`.
fn in_biguint<W: Count>(n: usize, k: usize) -> [Race; 2] {
    let spaces = move || {
        (Combinations::<BigUint>::new(n, k).unwrap(), Combinations::<W>::new(n, k).unwrap())
    };
    let race = |call| format!("`{call}` C({n},{k}) as `BigUint`");
    [
        Race::new(race("unrank_into"), "the same in a word", 0.5, move || {
            let (big, word) = spaces();
            Sides::new(RANKS, unranking(big), unranking(word))
        }),
        Race::new(race("rank"), "the same in a word", 0.5, move || {
            let (big, word) = spaces();
            Sides::new(RANKS, ranking(big), ranking(word))
        }),
    ]
}

fn random_items(space: &impl Space) -> Vec<usize> {
    let mut flat = Vec::new();
    space.unrank_many(&random_ranks(space.count()), &mut flat).unwrap();
    flat
}

fn ranking<C: Count>(space: Combinations<C>) -> impl FnMut() {
    let flat = random_items(&space);
    move || flat.chunks_exact(space.k()).for_each(|item| _ = black_box(space.rank(item).unwrap()))
}

fn choose() -> Race {
    Race::new("`choose::<u64>`, n ≤ 67", "`num_integer::binomial`", 20.0, || {
        let mut rng = StdRng::seed_from_u64(1);
        let pair = |_| {
            let n = rng.random_range(0..=67usize);
            (n, rng.random_range(0..=n))
        };
        let pairs: Vec<_> = (0..RANKS).map(pair).collect();
        let same_pairs = pairs.clone();
        let theirs = |n, k| _ = black_box(num_integer::binomial(n as u64, k as u64));
        Sides::new(
            RANKS,
            move || {
                pairs
                    .iter()
                    .for_each(|&(n, k)| _ = black_box(binomial::choose::<u64>(n, k).unwrap()))
            },
            move || same_pairs.iter().for_each(|&(n, k)| theirs(n, k)),
        )
    })
}
