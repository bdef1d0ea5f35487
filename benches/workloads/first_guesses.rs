//! A table by item and the loops in place, against what one would write for that one task.

use std::hint::black_box;

use combirank::{Combinations, Combinatorics, RankMap, Space, slices};

use super::checks::same_answer;
use super::{RANKS, random_ranks};
use crate::harness::{Race, Sides};

pub fn races() -> Vec<Race> {
    vec![
        Race::new("`RankMap`: random pairs of 1000", "a triangle's formula", 0.5, look_ups),
        Race::new("`visit_combinations_mut`: pairs of 2000", "nested loops", 0.9, forces),
        Race::new("`next_permutation`: 11 letters", "the textbook successor", 0.9, orders),
    ]
}

fn look_ups() -> Sides {
    let n = black_box(1000);
    let space = Combinations::<u64>::new(n, 2).unwrap();
    let as_pair = |rank| <[usize; 2]>::try_from(space.unrank(rank).unwrap()).unwrap();
    let pairs = Vec::from_iter(random_ranks(space.count()).into_iter().map(as_pair));
    let table = RankMap::from_fn(&space, |pair| (pair[0] ^ pair[1]) as u32).unwrap();

    let values = table.values().to_vec();
    let same_pairs = pairs.clone();
    let by_formula = move |[i, j]: [usize; 2]| {
        assert!(i < j && j < n);
        values[i * (2 * n - i - 1) / 2 + (j - i - 1)]
    };
    same_answer(
        RANKS,
        move || black_box(&pairs).iter().map(|&pair| table[pair]).sum::<u32>(),
        move || black_box(&same_pairs).iter().map(|&pair| by_formula(pair)).sum(),
    )
}

#[derive(Clone, PartialEq)]
struct Body {
    position: f64,
    force: f64,
}

#[inline(always)]
fn pull(a: &mut Body, b: &mut Body) {
    let apart = b.position - a.position;
    let force = 1.0 / (1.0 + apart * apart);
    a.force += force;
    b.force -= force;
}

fn forces() -> Sides {
    const BODIES: usize = 2000;
    let body = |i| Body { position: (7 * i % 101) as f64, force: 0.0 };
    let start = move || black_box(Vec::from_iter((0..BODIES).map(body)));
    let ours = move || {
        let mut bodies = start();
        bodies.visit_combinations_mut(|[a, b]| pull(a, b));
        bodies
    };
    let nested = move || {
        let mut bodies = start();
        let mut rest = &mut bodies[..];
        while let [a, later @ ..] = rest {
            later.iter_mut().for_each(|b| pull(a, b));
            rest = later;
        }
        bodies
    };
    same_answer(BODIES * (BODIES - 1) / 2, ours, nested)
}

fn textbook_successor(word: &mut [u8]) -> bool {
    let Some(pivot) = word.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let higher = word.iter().rposition(|&letter| letter > word[pivot]).unwrap();
    word.swap(pivot, higher);
    word[pivot + 1..].reverse();
    true
}

fn orders() -> Sides {
    /// A checksum of all the orders.
    fn list(next: impl Fn(&mut [u8]) -> bool) -> u64 {
        let mut word = black_box(b"abcdefghijk".to_vec());
        let last = word.len() - 1;
        let mut sum = 0u64;
        while next(&mut word) {
            sum = sum.wrapping_mul(3) ^ u64::from(word[0] + word[last]);
        }
        sum
    }

    same_answer(
        39_916_800,
        move || list(slices::next_permutation),
        move || list(textbook_successor),
    )
}
