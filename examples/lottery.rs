//! Turns a 6-of-49 lottery ticket into its rank, and back.
//!
//! ```text
//! cargo run --example lottery -- 3 6 15 17 18 35
//! ```

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::{Combinations, Space};

const USAGE: &str = "usage: lottery [SIX BALLS FROM 1 TO 49]";

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let mut balls = vec![3, 6, 15, 17, 18, 35];
        if arguments.iter().any(|ball| ball.contains([',', ';', '-', ' '])) {
            return Err(
                "put only spaces between the balls, with no quotes: lottery 3 6 15 17 18 35".into(),
            );
        } else if !arguments.is_empty() {
            balls = arguments
                .iter()
                .map(|ball| common::number("a ball", ball))
                .collect::<Result<_, _>>()?;
        }
        balls.sort_unstable();

        // Balls are counted from 1, and elements from 0.
        let tickets = Combinations::<u64>::new(49, 6)?;
        let ticket: Option<Vec<_>> = balls.iter().map(|ball: &usize| ball.checked_sub(1)).collect();
        let rank = ticket.and_then(|ticket| tickets.rank(&ticket).ok());
        let rank = rank.ok_or("a ticket is six different balls from 1 to 49")?;
        say!("{balls:?} has rank {rank}: ticket {} of {}", rank + 1, tickets.count());

        let back: Vec<_> = tickets.unrank(rank)?.iter().map(|element| element + 1).collect();
        say!("rank {rank} is {back:?}");
        Ok(())
    })
}
