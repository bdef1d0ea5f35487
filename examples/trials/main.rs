//! Draws the order of an experiment's trials, so that no kind of trial comes twice in a row.
//!
//! Each argument is the number of trials of one kind, and the kinds are the letters 0, 1, 2 and so
//! on. Every such order is exactly as likely. To shuffle until one turns up would never end, and to
//! repair a shuffle would favour some orders.
//!
//! ```text
//! cargo run --release --example trials -- 50 50 50 50 50 50 50 50 50 50
//! cargo run --release --example trials -- --draws 3 --seed 7 4 4 2
//! ```

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
mod orders;

use std::process::ExitCode;

use combirank::BigUint;
use rand::{RngExt, SeedableRng, rngs::StdRng};

use common::Flags;
use orders::Orders;

const USAGE: &str = "usage: trials [--draws N] [--seed S] COUNT…, such as: trials 4 4 2";

fn main() -> ExitCode {
    let read_flags = |flags: &mut Flags| Ok((flags.number("--draws")?, flags.number("--seed")?));
    common::run_with_flags(USAGE, read_flags, |(draws, seed), arguments| {
        if arguments.is_empty() || arguments.iter().any(|word| word.starts_with("--")) {
            return Err(USAGE.into());
        }
        let counts = arguments.iter().map(|count| common::number("COUNT", count));
        let counts = counts.collect::<common::Result<Vec<usize>>>()?;
        let orders = Orders::new(&counts)?;
        let mut rng = StdRng::seed_from_u64(seed.unwrap_or_else(rand::random));
        for _ in 0..draws.unwrap_or(1u64) {
            let order = orders.unrank(random_below(orders.count(), &mut rng))?;
            say!("{}", Vec::from_iter(order.iter().map(usize::to_string)).join(" "));
        }
        Ok(())
    })
}

/// Draws as many bits as `bound` has, until they are below it.
fn random_below(bound: &BigUint, rng: &mut StdRng) -> BigUint {
    let words = bound.bits().div_ceil(32);
    let spare_bits = 32 * words - bound.bits();
    loop {
        let number = BigUint::new((0..words).map(|_| rng.random()).collect()) >> spare_bits;
        if number < *bound {
            return number;
        }
    }
}
