//! Counts the fantasy football teams that fit a salary cap and quotas, draws one uniformly, and
//! lists the best.
//!
//! ```text
//! cargo run --release --features rand --example lineup -- 450
//! ```

#[macro_use]
mod common;

use std::process::ExitCode;

use combirank::constraint::{self, Constraint};
use combirank::{Combinations, Space};

const USAGE: &str = "usage: lineup [CAP]";
const ROLES: [&str; 5] = ["keeper", "back", "midfielder", "winger", "striker"];
const PLAYERS: usize = 200;
const BEST: usize = 5;

fn main() -> ExitCode {
    common::run(USAGE, |arguments| {
        let cap: i64 = match *arguments {
            [] => 500,
            [cap] => common::number("CAP", cap)?,
            _ => return Err(USAGE.into()),
        };
        let salaries = Vec::from_iter((0..PLAYERS as i64).map(|i| 30 + (7 * i * i + 13 * i) % 71));
        let points = Vec::from_iter(
            (0..).zip(&salaries).map(|(i, salary)| 2 * salary + (11 * i * i + 5 * i) % 97),
        );
        let roles = Vec::from_iter((0..PLAYERS).map(|i| i % ROLES.len()));

        let rules = constraint::weighted_sum(&salaries, ..=cap)
            .and(constraint::quotas(&roles, &[1..=1, 2..=2, 3..=3, 2..=2, 1..=1]));
        let teams = Combinations::<u64>::new(PLAYERS, 9)?.such_that(rules)?;

        let team = teams.sample(&mut rand::rng()).ok_or(format!("no team costs {cap} or less"))?;
        say!("{} teams cost {cap} or less. This is number {}:", teams.count(), teams.rank(&team)?);
        for player in team {
            say!("player {player:3}  {:10}  {:3}", ROLES[roles[player]], salaries[player]);
        }
        say!("The best teams, by their points:");
        for (team, total) in teams.highest_first(|_, player| points[player])?.take(BEST) {
            say!("{total}  {team:?}");
        }

        Ok(())
    })
}
