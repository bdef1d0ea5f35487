//! Solves the n queens puzzle by walking the tree of permutations, and pruning it.
//!
//! ```text
//! cargo run --release --example queens -- 10
//! ```
//!
//! Element i is the column of the queen in row i, so only the diagonals are left to check.

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::{Permutations, Space, Step};

const USAGE: &str = "usage: queens [N]";
/// The orders of one more do not fit the count type, and no search of them would end.
const MOST_QUEENS: usize = 34;

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let n = match *arguments {
            [] => 8,
            [n] => common::number("N", n)?,
            _ => return Err(USAGE.into()),
        };
        if n > MOST_QUEENS {
            return Err(format!("N must be at most {MOST_QUEENS}").into());
        }
        // The walk shows only non-empty prefixes, so the empty board is counted here.
        let mut solutions = u64::from(n == 0);
        let mut first = Vec::new();
        Permutations::<u128>::new(n)?.walk(|queens| {
            let (&newest, earlier) = queens.split_last().expect("a prefix is not empty");
            if earlier.iter().rev().zip(1..).any(|(queen, rows)| queen.abs_diff(newest) == rows) {
                return Step::Skip;
            }
            if queens.len() == n {
                solutions += 1;
                if solutions == 1 {
                    first = queens.to_vec();
                }
            }
            Step::Descend
        });
        for column in first {
            say!("{}Q{}", ". ".repeat(column), " .".repeat(n - 1 - column));
        }
        say!("{solutions} solution{}", if solutions == 1 { "" } else { "s" });
        Ok(())
    })
}
