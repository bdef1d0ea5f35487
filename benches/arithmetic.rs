//! Our own big product, division and logarithm against the usual ones, from where each takes over:
//! `cargo bench --bench arithmetic`.
//!
//! They are private, so this program compiles their source as its own.

#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "it takes only three functions from that source"
)]

extern crate alloc;

mod harness;

#[path = "../src/collections/mod.rs"]
mod collections;
#[path = "../src/error.rs"]
mod error;
#[path = "../src/limits/mod.rs"]
mod limits;
#[path = "../src/num/mod.rs"]
mod num;

use std::hint::black_box;

use harness::{Race, Sides};
use num::big::divide::MIN_NEWTON_BITS;
use num::big::{MIN_TRANSFORM_BITS, divide_exactly, multiply};
use num::fixed::scaled_log2;
use num_bigint::BigUint;
use rand::{RngExt, SeedableRng, rngs::StdRng};

/// A number with exactly so many `bits`.
fn random(bits: u64, seed: u64) -> BigUint {
    let mut rng = StdRng::seed_from_u64(seed);
    let x = BigUint::new((0..bits.div_ceil(32)).map(|_| rng.random()).collect());
    (x % (BigUint::ONE << (bits - 1))) | BigUint::ONE << (bits - 1)
}

type Operation = fn(&BigUint, &BigUint) -> BigUint;

fn sides(a: BigUint, b: BigUint, ours: Operation, theirs: Operation) -> Sides {
    assert_eq!(ours(&a, &b), theirs(&a, &b));
    let side = |operation: Operation| {
        let (a, b) = (a.clone(), b.clone());
        move || _ = black_box(operation(black_box(&a), black_box(&b)))
    };
    Sides::new(1, side(ours), side(theirs))
}

fn product(bits: u64) -> Race {
    Race::new(format!("product of {bits} bits"), "num-bigint's", 1.0, move || {
        sides(random(bits, 1), random(bits, 2), multiply, |a, b| a * b)
    })
}

fn division(bits: u64) -> Race {
    Race::new(format!("division of {bits} bits"), "num-bigint's", 1.0, move || {
        let divisor = random(bits, 1);
        sides(&divisor * random(bits + 1, 2), divisor, divide_exactly, |a, b| a / b)
    })
}

fn logarithm() -> Race {
    Race::new("logarithm of a `u128`", "`f64::log2`", 1.0, || {
        let mut rng = StdRng::seed_from_u64(1);
        let numbers: [u128; 1024] = std::array::from_fn(|i| rng.random::<u128>() >> (i % 64));
        Sides::new(
            numbers.len(),
            move || numbers.iter().for_each(|&x| _ = black_box(scaled_log2(x))),
            move || numbers.iter().for_each(|&x| _ = black_box((x as f64).log2())),
        )
    })
}

fn main() {
    if harness::run_by_cargo_bench() {
        let sizes =
            |threshold: u64| [2, 3, 4, 5, 6, 8, 12, 16].map(|halves| threshold * halves / 2);
        let products = sizes(MIN_TRANSFORM_BITS).map(product);
        let divisions = sizes(MIN_NEWTON_BITS).map(division);
        harness::print_ratios(products.into_iter().chain(divisions).chain([logarithm()]).collect());
    }
}
