//! Prints the ratios for big ranks:
//! `cargo run --release --manifest-path benches/peers/Cargo.toml [-- FILTER…]`.

#[path = "../../harness/mod.rs"]
mod harness;

use std::hint::black_box;

use combirank::{BigUint, Combinations, Permutation, Space, binomial};
use harness::{Race, Sides};
use malachite_base::num::arithmetic::traits::BinomialCoefficient;
use malachite_nz::natural::Natural;
use num_bigint::BigRng010;
use rand::{SeedableRng, rngs::StdRng, seq::SliceRandom};
use rug::{Integer, integer::Order};

fn main() {
    let sizes = [
        (200, 100, 1.5),
        (2500, 100, 1.5),
        (10_000, 500, 1.5),
        (10_000, 5000, 2.0),
        (100_000, 50_000, 3.0),
        (1_000_000, 100, 100.0),
    ];
    let mut races = Vec::from(sizes.map(|(n, k, target)| unrank(n, k, target)));
    races.extend(sizes.map(|(n, k, _)| rank(n, k)));
    races.push(Race::new(
        "unrank C(1000000,500000)",
        "our unrank of C(100000,50000)",
        0.02,
        || Sides::new(1, unranking(1_000_000, 500_000), unranking(100_000, 50_000)),
    ));
    let binomials = [
        (100, 50),
        (200, 100),
        (1000, 500),
        (2500, 100),
        (10_000, 5000),
        (100_000, 50_000),
        (1_000_000, 100),
        (1_000_000, 500_000),
    ];
    races.extend(binomials.into_iter().flat_map(|(n, k)| choose(n, k)));
    races.extend([1000, 100_000].into_iter().flat_map(|n| permutations(n, Some(1.5))));
    races.extend(permutations(1_000_000, None));
    harness::print_ratios(races);
}

fn choose(n: usize, k: usize) -> [Race; 2] {
    let name = format!("`choose` C({n},{k})");
    let ours = move || binomial::choose::<BigUint>(black_box(n), black_box(k)).unwrap();
    [
        Race::new(&name, "malachite", 1.0, move || {
            let theirs = move || {
                Natural::binomial_coefficient(
                    Natural::from(black_box(n)),
                    Natural::from(black_box(k)),
                )
            };
            assert!(ours().to_u64_digits() == theirs().to_limbs_asc());
            Sides::new(1, move || _ = black_box(ours()), move || _ = black_box(theirs()))
        }),
        Race::new(&name, "GMP", None, move || {
            let theirs = move || {
                Integer::from(Integer::binomial_u(black_box(n as u32), black_box(k as u32)))
            };
            assert!(ours().to_u64_digits() == theirs().to_digits::<u64>(Order::Lsf));
            Sides::new(1, move || _ = black_box(ours()), move || _ = black_box(theirs()))
        }),
    ]
}

/// A space and seeded uniform ranks in it: many where they are cheap, so that none is learnt.
fn inputs(n: usize, k: usize) -> (Combinations<BigUint>, Vec<BigUint>) {
    let (space, mut rng) = (Combinations::new(n, k).unwrap(), StdRng::seed_from_u64(1));
    let ranks =
        (0..(100_000 / n).max(1)).map(|_| rng.random_biguint_below(&space.count())).collect();
    (space, ranks)
}

fn unranking(n: usize, k: usize) -> impl FnMut() {
    let ((space, ranks), mut item) = (inputs(n, k), Vec::new());
    move || {
        for rank in &ranks {
            space.unrank_into(rank, &mut item).unwrap();
            black_box(&item);
        }
    }
}

fn unrank(n: usize, k: usize, target: f64) -> Race {
    Race::new(format!("unrank C({n},{k})"), "GMP walk", target, move || {
        let (space, ranks) = inputs(n, k);
        let to_gmp = |x: &BigUint| Integer::from_digits(&x.to_u64_digits(), Order::Lsf);
        let (theirs, count): (Vec<_>, _) =
            (ranks.iter().map(to_gmp).collect(), to_gmp(&space.count()));
        let walk = move |rank: &Integer| gmp_walk(n as u32, k as u32, &count, rank.clone());
        assert!(walk(&theirs[0]) == space.unrank(&ranks[0]).unwrap());
        Sides::new(ranks.len(), unranking(n, k), move || {
            theirs.iter().for_each(|rank| _ = black_box(walk(rank)))
        })
    })
}

/// One multiplication and one exact division for each step down n. Like ours, it is given the
/// count.
fn gmp_walk(n: u32, k: u32, count: &Integer, mut rank: Integer) -> Vec<usize> {
    let mut item = Vec::with_capacity(k as usize);
    let (mut c, mut j) = (n - 1, k - 1);
    let mut with_this = Integer::from(count * k).div_exact_u(n);
    while j > 0 {
        if rank < with_this {
            item.push((n - 1 - c) as usize);
            with_this *= j;
            j -= 1;
        } else {
            rank -= &with_this;
            with_this *= c - j;
        }
        with_this.div_exact_u_mut(c);
        c -= 1;
    }
    item.push((n - 1 - c) as usize + rank.to_usize().unwrap());
    item
}

fn rank(n: usize, k: usize) -> Race {
    Race::new(format!("rank C({n},{k})"), "our unrank", 1.0, move || {
        let (space, ranks) = inputs(n, k);
        let items: Vec<_> = ranks.iter().map(|rank| space.unrank(rank).unwrap()).collect();
        let ours = move || items.iter().for_each(|item| _ = black_box(space.rank(item).unwrap()));
        Sides::new(ranks.len(), ours, unranking(n, k))
    })
}

/// `big_lehmer` uses every core, and we use one. Neither side keeps anything between calls.
fn permutations(n: usize, target: Option<f64>) -> [Race; 2] {
    let inputs = move || {
        let mut elements: Vec<_> = (0..n as u32).collect();
        elements.shuffle(&mut StdRng::seed_from_u64(1));
        let ours = Permutation::try_from(Vec::from_iter(elements.iter().map(|&e| e as usize)));
        (ours.unwrap(), elements)
    };
    [
        Race::new(format!("rank a permutation of {n}"), "`big_lehmer`", target, move || {
            let (ours, theirs) = inputs();
            Sides::new(
                1,
                move || _ = black_box(ours.rank::<BigUint>().unwrap()),
                move || _ = black_box(big_lehmer::encode(&theirs).unwrap()),
            )
        }),
        Race::new(format!("unrank a permutation of {n}"), "`big_lehmer`", target, move || {
            let (ours, mut theirs) = inputs();
            let (rank, code) =
                (ours.rank::<BigUint>().unwrap(), big_lehmer::encode(&theirs).unwrap());
            assert!(rank == BigUint::from_bytes_le(&code) && ours.element(&rank).unwrap() == ours);
            Sides::new(
                1,
                move || _ = black_box(ours.element(&rank).unwrap()),
                move || big_lehmer::decode(&code, black_box(&mut theirs)).unwrap(),
            )
        }),
    ]
}
