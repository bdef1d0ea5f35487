//! Masks, arrays of bytes and users' own elements.

use std::hint::black_box;

use combirank::{Combinations, Permutations, Space, binomial, bitmask};

use crate::harness::{Race, Sides};
use crate::workloads::{RANKS, len, random_ranks};

pub fn races() -> Vec<Race> {
    let mut races = Vec::new();
    for (n, k, rank_target, unrank_target) in [(32, 16, 1.5, 1.5), (64, 5, 0.8, 3.0)] {
        let (lex, colex) = (Combinations::new(n, k).unwrap(), Combinations::colex(n, k).unwrap());
        let name = |call: &str| format!("{call} C({n},{k})");
        races.push(ranking(name("`bitmask::rank`"), 1.0, colex.clone(), true, |_, mask| {
            bitmask::rank(mask)
        }));
        races.push(unranking(name("`bitmask::unrank`"), 1.0, colex.clone(), true, |space, m| {
            bitmask::unrank(space.k(), m).unwrap()
        }));
        for (order, space) in [("colex", colex), ("lex", lex)] {
            let (colex, name) = (order == "colex", |call| name(&format!("{call} {order}")));
            races.push(ranking(
                name("`rank_mask`"),
                rank_target,
                space.clone(),
                colex,
                |space, mask| space.rank_mask(mask).unwrap(),
            ));
            races.push(unranking(
                name("`unrank_mask`"),
                unrank_target,
                space,
                colex,
                |space, m| space.unrank_mask(m).unwrap(),
            ));
        }
    }
    races.extend(nearly_full_masks());
    races.push(small_binomials());
    #[cfg(feature = "rayon")]
    races.push(values_on_threads());
    races.extend(lehmer_codes::<8>().into_iter().chain(lehmer_codes::<12>()));
    races.push(Race::new(
        "`over` C(52,5), summing the values",
        "our `for_each` that indexes them",
        0.9,
        || {
            let values = || black_box(Vec::from_iter((0..52u64).map(|i| i * i % 71)));
            let (space, (ours, theirs)) =
                (Combinations::<u64>::new(52, 5).unwrap(), (values(), values()));
            let by_reference = move |space: &Combinations| {
                let mut light = 0u32;
                space
                    .over(&ours)
                    .unwrap()
                    .for_each(|hand| light += u32::from(hand.iter().copied().sum::<u64>() < 150));
                light
            };
            let by_index = move |space: &Combinations| {
                let mut light = 0u32;
                space.for_each(|hand| {
                    light += u32::from(hand.iter().map(|&i| theirs[i]).sum::<u64>() < 150)
                });
                light
            };
            assert_eq!(by_reference(&space), by_index(&space));
            let same = space.clone();
            Sides::new(
                len(&space),
                move || _ = black_box(by_reference(&space)),
                move || _ = black_box(by_index(&same)),
            )
        },
    ));
    races
}

/// C(c, j) at `[j][c]`.
fn triangle() -> Box<[[u64; 64]; 65]> {
    let mut rows = Box::new([[0; 64]; 65]);
    rows[0] = [1; 64];
    for (j, c) in (1..65).flat_map(|j| (1..64).map(move |c| (j, c))) {
        rows[j][c] = rows[j][c - 1] + rows[j - 1][c - 1];
    }
    rows
}

/// The colexicographic rank. A lexicographic space races the same work on the same masks.
#[inline]
fn look_up_each_bit(rows: &[[u64; 64]; 65], mut mask: u64) -> u64 {
    let (mut rank, mut j) = (0, 1);
    while mask != 0 {
        rank += rows[j][mask.trailing_zeros() as usize];
        (mask, j) = (mask & (mask - 1), j + 1);
    }
    rank
}

#[inline]
fn scan_from(rows: &[[u64; 64]; 65], n: usize, mut k: usize, mut rank: u64) -> u64 {
    let mut mask = 0;
    for c in (0..n).rev() {
        let set = u64::from(rows[k][c] <= rank);
        (mask, rank, k) =
            (mask | set << c, rank - (rows[k][c] & set.wrapping_neg()), k - set as usize);
    }
    mask
}

/// A colexicographic mask and rank, or the same mirrored.
fn in_order(space: &Combinations, colex: bool, mask: u64, rank: u64) -> (u64, u64) {
    if colex {
        (mask, rank)
    } else {
        (mask.reverse_bits() >> (64 - space.n()), space.count() - 1 - rank)
    }
}

fn ranking(
    name: String,
    target: f64,
    space: Combinations,
    colex: bool,
    ours: impl Fn(&Combinations, u64) -> u64 + 'static,
) -> Race {
    Race::new(name, "a table look-up for each set bit", target, move || {
        let (rows, ranks) = (triangle(), random_ranks(space.count()));
        let masks =
            Vec::from_iter(ranks.iter().map(|&m| scan_from(&rows, space.n(), space.k(), m)));
        for &mask in &masks {
            let (mask, rank) = in_order(&space, colex, mask, look_up_each_bit(&rows, mask));
            assert_eq!(ours(&space, mask), rank);
        }
        let same = masks.clone();
        Sides::new(
            RANKS,
            move || masks.iter().for_each(|&mask| _ = black_box(ours(&space, mask))),
            move || same.iter().for_each(|&mask| _ = black_box(look_up_each_bit(&rows, mask))),
        )
    })
}

fn unranking(
    name: String,
    target: f64,
    space: Combinations,
    colex: bool,
    ours: impl Fn(&Combinations, u64) -> u64 + 'static,
) -> Race {
    Race::new(name, "a branch-free scan from n", target, move || {
        let (rows, ranks, n, k) = (triangle(), random_ranks(space.count()), space.n(), space.k());
        for &m in &ranks {
            let (mask, rank) = in_order(&space, colex, scan_from(&rows, n, k, m), m);
            assert_eq!(ours(&space, rank), mask);
        }
        let same = ranks.clone();
        Sides::new(
            RANKS,
            move || ranks.iter().for_each(|&m| _ = black_box(ours(&space, m))),
            move || same.iter().for_each(|&m| _ = black_box(scan_from(&rows, n, k, m))),
        )
    })
}

/// By hand, the complement has few ones, and its rank counts from the other end.
fn nearly_full_masks() -> [Race; 2] {
    const LAST: u64 = 635_375;
    let inputs = || {
        let (rows, ranks) = (triangle(), random_ranks(LAST + 1));
        let masks = Vec::from_iter(ranks.iter().map(|m| !scan_from(&rows, 64, 4, LAST - m)));
        for (&m, &mask) in ranks.iter().zip(&masks) {
            assert_eq!((bitmask::rank(mask), bitmask::unrank(60, m)), (m, Ok(mask)));
        }
        (rows, ranks, masks)
    };
    [
        Race::new("`bitmask::rank` C(64,60)", "a look-up for each clear bit", 1.0, move || {
            let (rows, _, masks) = inputs();
            let same = masks.clone();
            Sides::new(
                RANKS,
                move || masks.iter().for_each(|&mask| _ = black_box(bitmask::rank(mask))),
                move || {
                    same.iter()
                        .for_each(|&mask| _ = black_box(LAST - look_up_each_bit(&rows, !mask)))
                },
            )
        }),
        Race::new("`bitmask::unrank` C(64,60)", "a scan for the clear bits", 1.0, move || {
            let ((rows, ranks, _), (n, k)) = (inputs(), black_box((64, 60)));
            let same = ranks.clone();
            Sides::new(
                RANKS,
                move || {
                    ranks.iter().for_each(|&m| _ = black_box(bitmask::unrank::<u64>(k, m).unwrap()))
                },
                move || {
                    same.iter().for_each(|&m| _ = black_box(!scan_from(&rows, n, n - k, LAST - m)))
                },
            )
        }),
    ]
}

fn small_binomials() -> Race {
    Race::new("`choose_u64`, n below 64 and k below 6", "a `u64` product loop", 1.0, || {
        let pairs = Vec::from_iter(
            random_ranks(58u64 * 6).iter().map(|&m| (6 + m as usize / 6, m as usize % 6)),
        );
        let by_hand =
            |n: usize, k: usize| (0..k as u64).fold(1, |c, i| c * (n as u64 - i) / (i + 1));
        assert!(pairs.iter().all(|&(n, k)| binomial::choose_u64(n, k) == Some(by_hand(n, k))));
        let same = pairs.clone();
        Sides::new(
            RANKS,
            move || pairs.iter().for_each(|&(n, k)| _ = black_box(binomial::choose_u64(n, k))),
            move || same.iter().for_each(|&(n, k)| _ = black_box(by_hand(n, k))),
        )
    })
}

#[cfg(feature = "rayon")]
fn values_on_threads() -> Race {
    use rayon::iter::ParallelIterator;
    Race::new("`Over::par_iter` C(40,5)", "our `par_iter`, indexed by hand", 0.9, || {
        let values = Vec::from_iter((0..40u64).map(|i| i * i % 71));
        let (space, same) = (Combinations::<u64>::new(40, 5).unwrap(), values.clone());
        let (items, copy) = (len(&space), space.clone());
        let ours = move || {
            let hands = copy.over(&values).unwrap().par_iter();
            hands.filter(|hand| black_box(hand).iter().copied().sum::<u64>() < 150).count()
        };
        let theirs = move || {
            let hands = space.par_iter();
            hands.filter(|hand| black_box(hand).iter().map(|&i| same[i]).sum::<u64>() < 150).count()
        };
        assert_eq!(ours(), theirs());
        Sides::new(items, move || _ = black_box(ours()), move || _ = black_box(theirs()))
    })
}

fn lehmer_codes<const N: usize>() -> [Race; 2] {
    #[inline]
    fn encode<const N: usize>(item: &[u8; N]) -> u64 {
        (0..N).fold(0, |rank, i| {
            rank * (N - i) as u64 + (i + 1..N).filter(|&later| item[later] < item[i]).count() as u64
        })
    }
    #[inline]
    fn decode<const N: usize>(mut rank: u64, item: &mut [u8; N]) {
        for i in (0..N).rev() {
            let digit = (rank % (N - i) as u64) as u8;
            (item[i], rank) = (digit, rank / (N - i) as u64);
            (i + 1..N).for_each(|later| item[later] += u8::from(item[later] >= digit));
        }
    }
    let inputs = || {
        let space = Permutations::<u64>::new(black_box(N)).unwrap();
        let ranks = random_ranks(space.count());
        let item = |m: &u64| {
            let (mut ours, mut theirs) = ([0u8; N], [0; N]);
            space.unrank_into(m, &mut ours).unwrap();
            decode(*m, &mut theirs);
            assert_eq!((ours, space.rank(&ours), encode(&ours)), (theirs, Ok(*m), *m));
            ours
        };
        let items = Vec::from_iter(ranks.iter().map(item));
        (space, ranks, items)
    };
    let against = "the two-loop Lehmer code";
    [
        Race::new(format!("`rank` `[u8; {N}]`"), against, 1.0, move || {
            let (space, _, items) = inputs();
            let same = items.clone();
            Sides::new(
                RANKS,
                move || items.iter().for_each(|item| _ = black_box(space.rank(item).unwrap())),
                move || same.iter().for_each(|item| _ = black_box(encode(item))),
            )
        }),
        Race::new(format!("`unrank_into` `[u8; {N}]`"), against, 0.8, move || {
            let (space, ranks, _) = inputs();
            let (same, mut ours, mut theirs) = (ranks.clone(), [0u8; N], [0; N]);
            let unrank = move || {
                for m in &ranks {
                    space.unrank_into(m, &mut ours).unwrap();
                    black_box(&ours);
                }
            };
            Sides::new(RANKS, unrank, move || {
                for &m in &same {
                    decode(m, &mut theirs);
                    black_box(&theirs);
                }
            })
        }),
    ]
}
