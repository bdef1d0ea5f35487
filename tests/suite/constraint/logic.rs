//! Rules made of other rules.

use combirank::constraint::Constraint;
use combirank::*;

use super::count_and_steps;

/// The tables of all three would have over 3^20 states if every club's number were kept.
#[test]
fn a_rule_that_has_decided_is_dropped() {
    let clubs = Vec::from_iter((0..80).map(|player| player / 4));
    let teams = Combinations::<u64>::new(80, 12).unwrap();
    let few_from = |club| constraint::sum_by(&clubs, move |&theirs| theirs == club, ..=2);
    let fair = || constraint::all((0..20).map(few_from));
    // So many clubs give two players in 6 ways, and the others one in 4.
    let choose = |n: u32, k: u32| binomial::choose::<u64>(n as usize, k as usize).unwrap();
    let ways = |twos: u32| {
        let clubs = choose(20, twos);
        let ones = 12 - 2 * twos;
        clubs * 6u64.pow(twos) * choose(20 - twos, ones) * 4u64.pow(ones)
    };
    let right: u64 = (0..=6).map(ways).sum();
    let found = [
        count_and_steps(&teams, fair()),
        count_and_steps(&teams, constraint::not(fair())),
        count_and_steps(&teams, fair().or(constraint::not(fair()))),
    ];
    assert_eq!(found.map(|(count, _)| count), [right, teams.count() - right, teams.count()]);
    assert!(found.iter().all(|&(_, steps)| steps < 12 * 80 * 80), "{found:?}");
}
