//! Counts and items that are known from brute force or a separate dynamic program.

use super::has;
use crate::laws;
use crate::oracle::big;
use combirank::constraint::Constraint;
use combirank::*;

/// The values are from brute force or a separate dynamic program.
#[test]
fn known_answers() {
    let choose = |n, k| Combinations::<u64>::new(n, k).unwrap();
    has(
        choose(49, 6).such_that(constraint::sum(144..=144)),
        165_772,
        102_452,
        &[6, 11, 24, 26, 34, 43],
    );
    has(
        choose(49, 6).such_that(constraint::differences(2..)),
        7_059_052,
        4_362_734,
        &[6, 9, 11, 31, 35, 44],
    );

    let points = Vec::from_iter((0..52).map(|e| (e % 13 - 8).max(0)));
    let hand = [4, 5, 9, 11, 15, 17, 22, 29, 31, 34, 37, 50, 51];
    has(
        choose(52, 13).such_that(constraint::weighted_sum(&points, 15..=17)),
        64_112_827_328,
        39_623_907_124,
        &hand,
    );

    let costs = Vec::from_iter((0..200).map(|e| 30 + (7 * e * e + 13 * e) % 71));
    let cap = constraint::weighted_sum(&costs, ..=500);
    let team = [20, 23, 75, 101, 105, 106, 118, 121, 191];
    has(choose(200, 9).such_that(cap), 204_762_540_442_720, 126_550_211_919_976, &team);

    let coins = Product::new(&[101, 51, 21, 11, 6, 3, 2]).unwrap();
    has(
        coins.such_that(constraint::dot(&[1, 2, 5, 10, 20, 50, 100], 100..=100)),
        4563,
        2820,
        &[23, 16, 3, 3, 0, 0, 0],
    );

    let apart = constraint::allowed(|p, e| e != p && e != (p + 1) % 12);
    let seating = [8, 3, 9, 5, 7, 11, 10, 6, 4, 0, 2, 1];
    has(Permutations::new(12).unwrap().such_that(apart), 59_216_642, 36_597_898, &seating);

    let rules = constraint::weighted_sum(&[0, 1, 1, 0], 40..=60).and(constraint::max_run(3));
    let strands = Product::<BigUint>::new(&[4; 100]).unwrap().such_that(rules).unwrap();
    assert_eq!(
        strands.count(),
        big("476865167081281932332809097226279106130823209913495874104672")
    );
    laws::spot_check(&strands);

    assert_eq!(
        Partitions::<u64>::new(24).unwrap().such_that(constraint::max_run(4)).unwrap().count(),
        950
    );

    let word: Vec<char> = "books".chars().collect();
    let letters = Multiset::from_iter(word.clone());
    let moved = constraint::allowed(|position, letter| letters.values()[letter] != word[position]);
    assert_eq!(letters.permutations::<u64>().unwrap().such_that(moved).unwrap().count(), 12);
}
