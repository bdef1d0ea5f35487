//! `element` and `rank` from pairs of a large n to hands in a `u128`, against code whose k is a
//! constant.

use std::hint::black_box;

use combirank::{Combination, Combinations, Space};

use super::constant_k::{ByHand, Roots, Table};
use crate::harness::{Race, Sides, Work};
use crate::workloads::{RANKS, random_ranks};

const AGAINST: &str = "by hand, with a constant k";

/// The least ratios for `element`, for a space's `unrank_into` and for `rank`.
type Targets = [f64; 3];

pub fn races() -> Vec<Race> {
    let sizes = [
        of_size::<2, Roots>(200, [0.6, 1.0, 0.5]),
        of_size::<2, Roots>(100_000, [0.6, 1.0, 0.5]),
        of_size::<3, Roots>(1000, [1.2, 1.2, 0.5]),
        of_size::<3, Roots>(1_000_000, [1.2, 1.2, 0.5]),
        of_size::<4, Roots>(10_000, [1.0, 1.0, 0.5]),
        of_size::<5, Table<u64, 5>>(52, [2.0, 2.0, 0.5]),
        of_size::<5, Table<u64, 5>>(10_000, [2.0, 2.0, 0.5]),
        of_size::<6, Table<u64, 6>>(2000, [2.0, 2.0, 0.5]),
        of_size::<8, Table<u64, 8>>(300, [2.0, 2.0, 0.5]),
        of_size::<10, Table<u64, 10>>(350, [2.0, 2.0, 0.5]),
        of_size::<16, Table<u128, 16>>(200, [1.5, 1.5, 0.3]),
    ];
    sizes.into_iter().flatten().collect()
}

fn of_size<const K: usize, H: ByHand<K>>(n: usize, [element, unrank, rank]: Targets) -> [Race; 4] {
    let race =
        |call: &str, target, ours: fn(&Inputs<H::Rank>) -> Work, theirs: fn(H, &_) -> Work| {
            Race::new(format!("{call} {K} of {n}"), AGAINST, target, move || {
                let by_hand = H::new(black_box(n));
                let inputs = Inputs::new(black_box(n), &by_hand);
                Sides::new(RANKS, ours(&inputs), theirs(by_hand, &inputs))
            })
        };
    [
        race("`Combination::element`", element, Inputs::elements, unrank_by_hand::<K, H>),
        race("`unrank_into`", unrank, Inputs::unranking, unrank_by_hand::<K, H>),
        race("`Combination::rank`", rank, Inputs::value_ranks, rank_by_hand::<K, H>),
        race("a space's `rank`", rank, Inputs::space_ranks, rank_by_hand::<K, H>),
    ]
}

/// Random ranks and their items, on which both sides agree.
struct Inputs<C: combirank::Count> {
    space: Combinations<C>,
    ranks: Vec<C>,
    values: Vec<Combination>,
}

impl<C: combirank::Count + Copy> Inputs<C> {
    fn new<const K: usize>(n: usize, by_hand: &impl ByHand<K, Rank = C>) -> Self {
        let space = Combinations::<C>::new(n, black_box(K)).unwrap();
        let first = Combination::new(n, K).unwrap();
        let ranks = random_ranks(space.count());
        let values = Vec::from_iter(ranks.iter().map(|m| first.element(m).unwrap()));
        for (&m, value) in ranks.iter().zip(&values) {
            assert_eq!(by_hand.unrank(m), **value);
            assert_eq!(space.unrank(m).unwrap(), **value);
            assert_eq!(
                [by_hand.rank(value), value.rank().ok(), space.rank(value).ok()],
                [Some(m); 3]
            );
        }
        Self { space, ranks, values }
    }

    fn flat(&self) -> Vec<usize> {
        self.values.iter().flatten().copied().collect()
    }

    fn elements(&self) -> Work {
        let first = self.values[0].clone();
        let ranks = self.ranks.clone();
        Box::new(move || {
            for &m in &ranks {
                black_box(&first.element(m).unwrap());
            }
        })
    }

    fn unranking(&self) -> Work {
        let space = self.space.clone();
        let ranks = self.ranks.clone();
        let mut item = vec![0usize; space.k()];
        Box::new(move || {
            for &m in &ranks {
                space.unrank_into(m, &mut item).unwrap();
                black_box(item.as_ptr());
            }
        })
    }

    fn value_ranks(&self) -> Work {
        let values = self.values.clone();
        Box::new(move || {
            for value in &values {
                black_box(value.rank::<C>().unwrap());
            }
        })
    }

    fn space_ranks(&self) -> Work {
        let space = self.space.clone();
        let flat = self.flat();
        Box::new(move || {
            for item in flat.chunks_exact(space.k()) {
                black_box(space.rank(item).unwrap());
            }
        })
    }
}

fn unrank_by_hand<const K: usize, H: ByHand<K>>(by_hand: H, inputs: &Inputs<H::Rank>) -> Work {
    let ranks = inputs.ranks.clone();
    Box::new(move || {
        for &m in &ranks {
            black_box(&by_hand.unrank(m));
        }
    })
}

fn rank_by_hand<const K: usize, H: ByHand<K>>(by_hand: H, inputs: &Inputs<H::Rank>) -> Work {
    let flat = inputs.flat();
    let k = inputs.space.k();
    Box::new(move || {
        for item in flat.chunks_exact(k) {
            black_box(by_hand.rank(item).unwrap());
        }
    })
}
