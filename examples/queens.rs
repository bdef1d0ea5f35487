//! Solves the n queens puzzle by walking the tree of permutations, and pruning it.
//!
//! ```text
//! cargo run --release --example queens -- 10
//! ```
//!
//! Element i is the column of the queen in row i, so only the diagonals are left to check.

mod common;

use std::process::ExitCode;

use combirank::{Permutations, Space, Step};

const USAGE: &str = "usage: queens [N]";

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let n = match *arguments {
            [] => 8,
            [n] => common::number("N", n)?,
            _ => return Err(USAGE.into()),
        };
        // The walk shows only non-empty prefixes, so the empty board is counted here.
        let mut solutions = u64::from(n == 0);
        Permutations::<u128>::new(n)?.walk(|queens| {
            let (&newest, earlier) = queens.split_last().expect("a prefix is not empty");
            if earlier.iter().rev().zip(1..).any(|(queen, rows)| queen.abs_diff(newest) == rows) {
                return Step::Skip;
            }
            if queens.len() == n {
                solutions += 1;
                if solutions == 1 {
                    draw(queens);
                }
            }
            Step::Descend
        });
        println!("{solutions} solution{}", if solutions == 1 { "" } else { "s" });
        Ok(())
    })
}

fn draw(queens: &[usize]) {
    for &column in queens {
        println!("{}Q{}", ". ".repeat(column), " .".repeat(queens.len() - 1 - column));
    }
}
