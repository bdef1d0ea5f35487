//! Spaces made of others.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, listing};

pub fn races() -> Vec<Race> {
    vec![
        race!(
            "a chain of 2 to 6 of 40",
            "a `for_each` for each",
            0.8,
            Chain::new((2..=6).map(|k| choices(40, k))),
            each_size(40)
        ),
        race!(
            "C(12,3) times C(30,4)",
            "nested `for_each` calls",
            0.8,
            choices(12, 3).times(&choices(30, 4)),
            nested(12, 30)
        ),
    ]
}

fn choices(n: usize, k: usize) -> Combinations {
    Combinations::new(n, black_box(k)).unwrap()
}

fn each_size(n: usize, visit: &mut impl FnMut(&[usize])) {
    (2..=6).for_each(|k| choices(n, k).for_each(&mut *visit));
}

fn nested(n: usize, m: usize, visit: &mut impl FnMut(&[usize])) {
    let (second, mut joined) = (choices(m, 4), [0; 7]);
    choices(n, 3).for_each(|a| {
        joined[..3].copy_from_slice(a);
        second.for_each(|b| {
            joined[3..].copy_from_slice(b);
            visit(&joined);
        });
    });
}
