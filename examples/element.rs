//! Prints the M-th combination of K out of N, counted from 0 in lexicographic order.
//!
//! ```text
//! cargo run --release --example element -- 200 10 999,999,999,999
//! ```
//!
//! Without M it lists a small space and asks for a rank. With no arguments N is 5 and K is 3.

#[macro_use]
mod common;

use std::io::{Write, stdin, stdout};
use std::iter::successors;
use std::process::ExitCode;

use combirank::{BigUint, Combination, binomial};
use common::{Result, number};

const USAGE: &str = "usage: element [N K [M]]";
const MOST_LISTED: u64 = 100;

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let (n, k, m) = match *arguments {
            [] => ("5", "3", None),
            [n, k] => (n, k, None),
            [n, k, m] => (n, k, Some(m.to_owned())),
            _ => return Err(USAGE.into()),
        };
        let first = Combination::new(number("N", n)?, number("K", k)?)?;
        let m = if m.is_some() { m } else { list_and_ask(&first)? };
        if let Some(m) = m {
            say!("{}", first.element(number::<BigUint>("M", &m)?)?);
        }
        Ok(())
    })
}

/// Returns the rank that the user types, if any.
fn list_and_ask(first: &Combination) -> Result<Option<String>> {
    match binomial::choose::<u64>(first.n(), first.k()) {
        Ok(count @ ..=MOST_LISTED) => {
            let width = (count - 1).to_string().len();
            for (m, c) in successors(Some(first.clone()), Combination::successor).enumerate() {
                say!("{m:width$}  {c}");
            }
        }
        Ok(count) => say!("There are {count} combinations: too many to list."),
        Err(_) => say!("There are too many combinations to list."),
    }
    write!(stdout(), "Which rank, counted from 0? (Enter to quit): ")?;
    stdout().flush()?;
    let answer = stdin().lines().next().transpose()?;
    if answer.is_none() {
        say!("");
    }
    Ok(answer.filter(|line| !line.trim().is_empty()))
}
