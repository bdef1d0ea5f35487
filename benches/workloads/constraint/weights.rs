//! Weights, against tables of the elementary symmetric polynomials.

use std::hint::black_box;

use combirank::constraint::Weighted;
use combirank::{BigUint, Combinations, Space};
use rand::{RngExt, SeedableRng, rngs::StdRng};

use crate::harness::{Race, Sides};
use crate::workloads::checks::yardstick;

const N: usize = 1000;
const K: usize = 50;

pub fn races() -> Vec<Race> {
    let odds = || Vec::from_iter((0..N).map(|e| (1 + e * e % 17) as f64));
    vec![
        Race::new(
            "`weighted` and `expected_counts`: 50 of 1000",
            "two tables of symmetric polynomials",
            0.25,
            move || {
                let (ours, theirs) = (odds(), odds());
                assert!(
                    (urn(&ours).expected_counts().unwrap()[7] / inclusion(&theirs)[7] - 1.0).abs()
                        < 1e-9
                );
                Sides::new(
                    1,
                    move || _ = black_box(urn(&ours).expected_counts()),
                    move || _ = black_box(inclusion(&theirs)),
                )
            },
        ),
        Race::new("`sample` by weight: 50 of 1000", "one scan down such a table", 1.0, move || {
            let (odds, [mut first, mut second]) = (odds(), [1, 2].map(StdRng::seed_from_u64));
            let (urn, table) = (urn(&odds), polynomials(odds.iter().rev()));
            Sides::new(
                1,
                move || _ = black_box(urn.sample(&mut first)),
                move || _ = black_box(draw(&table, &mut second)),
            )
        }),
        survey(1_000_000, 100),
        survey(50_000, 1000),
    ]
}

fn survey(n: usize, k: usize) -> Race {
    let name = format!("`weighted`, `expected_counts` and 40 draws: {k} of {n}");
    Race::new(name, "a round trip in C(10^5, 50000)", 0.03, move || {
        let odds = Vec::from_iter((0..n).map(|e| (1 + e * e % 17) as f64));
        let mut rng = StdRng::seed_from_u64(1);
        let ours = move || {
            let samples = Combinations::<BigUint>::new(n, k).unwrap();
            let survey = samples.weighted(|_, e| odds[e]).unwrap();
            black_box(survey.expected_counts().unwrap());
            (0..40).for_each(|_| _ = black_box(survey.sample(&mut rng)));
        };
        Sides::new(1, ours, yardstick)
    })
}

fn urn(odds: &[f64]) -> Weighted<Combinations<BigUint>> {
    Combinations::new(N, K).unwrap().weighted(|_, e| odds[e]).unwrap()
}

/// Row i has, for each k, the sum of the products of k of the first i odds.
fn polynomials<'a>(odds: impl Iterator<Item = &'a f64>) -> Vec<[f64; K + 1]> {
    let mut rows = Vec::with_capacity(N + 1);
    rows.push(std::array::from_fn(|k| f64::from(k == 0)));
    for (i, odds) in odds.enumerate() {
        let mut row: [f64; K + 1] = rows[i];
        (1..=K).for_each(|k| row[k] += odds * rows[i][k - 1]);
        rows.push(row);
    }
    rows
}

fn inclusion(odds: &[f64]) -> Vec<f64> {
    let (before, after) = (polynomials(odds.iter()), polynomials(odds.iter().rev()));
    let others = |e: usize| (0..K).map(|k| before[e][k] * after[N - 1 - e][K - 1 - k]).sum::<f64>();
    (0..N).map(|e| odds[e] * others(e) / before[N][K]).collect()
}

/// One random number for each element that is chosen.
fn draw(after: &[[f64; K + 1]], rng: &mut StdRng) -> Vec<usize> {
    let (mut item, mut left) = (Vec::with_capacity(K), N);
    for k in (1..=K).rev() {
        let target = (1.0 - rng.random::<f64>()) * after[left][k];
        while after[left - 1][k] >= target {
            left -= 1;
        }
        item.push(N - left);
        left -= 1;
    }
    item
}
