//! Scores in spaces too large to sort. The known values are from a separate dynamic program.

use crate::allocator::{MIB, measure};
use crate::checks::scores::*;
use crate::score_laws::check;
use combirank::constraint::Constraint;
use combirank::space::PrefixTree;
use combirank::*;
use itertools::Itertools;

/// The best of a run of siblings is found by blocks of 16, and by blocks of those.
#[test]
fn long_rows_of_siblings() {
    for n in [15, 16, 17, 255, 256, 257, 4100] {
        let space = Product::<u64>::new(&[n, 2]).unwrap();
        check(&space, &Vec::from_iter(space.iter()));
    }
    let space =
        Combinations::<u64>::new(300, 2).unwrap().such_that(constraint::differences(3..200));
    check(space.as_ref().unwrap(), &Vec::from_iter(space.as_ref().unwrap().iter()));
}

#[track_caller]
fn check_best(
    teams: &impl PrefixTree,
    points: &[i64],
    top: [i64; 5],
    ends: [([usize; 9], i64); 2],
) {
    let best = Vec::from_iter(teams.highest_first(|_, player| points[player]).unwrap().take(150));
    assert!(best[..5].iter().map(|&(_, total)| total).eq(top));
    assert_eq!(
        [best[0].clone(), best[149].clone()],
        ends.map(|(team, total)| (team.to_vec(), total))
    );
}

#[test]
fn the_best_teams_of_200_players() {
    let salaries = Vec::from_iter((0..200).map(|e| 30 + (7 * e * e + 13 * e) % 71));
    let points =
        Vec::from_iter((0..200).map(|e| 2 * salaries[e as usize] + (11 * e * e + 5 * e) % 97));
    let roles = constraint::quotas(
        &Vec::from_iter((0..200).map(|e| e % 5)),
        &[1..=1, 2..=2, 3..=3, 2..=2, 1..=1],
    );
    let rules = constraint::weighted_sum(&salaries, ..=500).and(roles);
    let teams = Combinations::<u64>::new(200, 9).unwrap().such_that(rules).unwrap();
    let ends = [
        ([12, 19, 45, 47, 78, 111, 116, 142, 173], 1821),
        ([12, 45, 47, 76, 78, 87, 104, 111, 173], 1809),
    ];
    check_best(&teams, &points, [1821, 1821, 1819, 1819, 1818], ends);
}

#[test]
fn the_best_teams_of_360_players() {
    let salaries = Vec::from_iter((0..360).map(|e| 25 + (17 * e * e + 3 * e) % 67));
    let points =
        Vec::from_iter((0..360).map(|e| 28 * salaries[e as usize] + (29 * e * e + 7 * e) % 601));
    let roles = Vec::from_iter((0..360).map(|e| [0, 1, 2, 2, 1, 3, 2, 1, 2, 4][e % 10]));
    let roles = constraint::quotas(&roles, &[1..=1, 2..=3, 3..=4, 1..=2, 1..=1]);
    let rules = constraint::sum_by(&salaries, |&salary| salary, ..=500).and(roles);
    let teams = Combinations::<u128>::new(360, 9).unwrap().such_that(rules).unwrap();
    assert_eq!(teams.count(), 6_349_849_181_268_952);
    let ends = [
        ([58, 72, 73, 77, 135, 149, 151, 340, 354], 19345),
        ([58, 66, 72, 73, 130, 135, 141, 149, 151], 19306),
    ];
    check_best(&teams, &points, [19345, 19344, 19332, 19331, 19330], ends);
}

fn scattered(position: usize, element: usize) -> i64 {
    let mixed = (7919 * position as u64 + element as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 24) as i64
}

#[test]
fn long_items_leave_a_few_words_each() {
    let bits = Product::<BigUint>::new(&[2; 1000]).unwrap();
    let totals = || bits.lowest_first(scattered).unwrap().take(5000).map(|(_, total)| total);
    let usage = measure(|| assert!(totals().is_sorted()));
    assert!(usage.peak < 2 * MIB, "{usage:?}");

    // After all zeros come the items with a single 1, in the space's order.
    let bits = Product::<BigUint>::new(&[2; 50_000]).unwrap();
    let ones = bits
        .lowest_first(BY_ELEMENT)
        .unwrap()
        .map(|(item, _)| item.iter().position(|&bit| bit == 1));
    assert!(ones.take(4).eq([None, Some(49_999), Some(49_998), Some(49_997)]));
}

/// The bytes that are allocated stand for the passes over a distribution.
#[test]
fn totals_that_fall_or_are_scattered_take_few_passes() {
    let scores: [fn(usize, usize) -> i64; 5] = [
        |_, element| -(element as i64),
        |_, element| 10 * element as i64,
        |_, element| if element % 2 == 0 { element as i64 } else { -(element as i64) },
        |_, element| scattered(0, element) % 50_000,
        |_, element| scattered(0, element),
    ];
    for ((n, k), score) in [(100_000, 1), (400, 2), (70, 3)].into_iter().cartesian_product(scores) {
        let space = Combinations::<u64>::new(n, k).unwrap();
        let mut totals = Vec::new();
        let usage = measure(|| totals = space.totals(score).unwrap());
        let each = space.iter().map(|item| item.iter().map(|&e| score(0, e)).sum::<i64>());
        let right = each.sorted().dedup_with_count().map(|(count, total)| (total, count as u64));
        assert!(right.eq(totals) && usage.bytes < 1000 * space.count() as usize, "{usage:?}");
    }
}
