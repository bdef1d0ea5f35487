//! Best-first listing and totals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;

use combirank::constraint::{Constrained, Constraint};
use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::checks::same_answer;

pub fn races() -> Vec<Race> {
    vec![
        best_teams(),
        sorted_players(),
        lowest(10_000, 20, 0.5, "scattered scores", scattered),
        lowest(10_000, 20, 0.5, "equal scores", |_| 1),
        lowest(1_000_000, 50, 0.25, "scattered scores", scattered),
        lowest(20_000, 2000, 0.25, "scattered scores", scattered),
        lowest(20_000, 2000, 0.25, "five different scores", |e| scattered(e) % 5),
        rank_sums(),
        dice(),
    ]
}

const ROLES: [usize; 10] = [0, 1, 2, 2, 1, 3, 2, 1, 2, 4];

fn salary(player: usize) -> i64 {
    (25 + (17 * player * player + 3 * player) % 67) as i64
}

/// The teams of 9 of these players, under a cap and five quotas.
fn teams(players: &[usize]) -> Constrained<Combinations<u128>> {
    let roles = Vec::from_iter(players.iter().map(|player| ROLES[player % 10]));
    let roles = constraint::quotas(&roles, &[1..=1, 2..=3, 3..=4, 1..=2, 1..=1]);
    let cap = constraint::sum_by(players, |&player| salary(player), ..=500);
    Combinations::new(players.len(), 9).unwrap().such_that(cap.and(roles)).unwrap()
}

fn best_teams() -> Race {
    Race::new("the best 150 teams of 9 of 360", "building their table", 2.0, || {
        let players = Vec::from_iter(0..360);
        let points =
            Vec::from_iter((0..360).map(|e| 28 * salary(e) + ((29 * e * e + 7 * e) % 601) as i64));
        let table = teams(&players);
        let best = move || table.highest_first(|_, player| points[player]).unwrap().nth(149);
        assert_eq!(best().unwrap().1, 19306);
        Sides::new(1, move || _ = black_box(best()), move || _ = black_box(teams(&players)))
    })
}

fn sorted_players() -> Race {
    Race::new("build those teams, players sorted by role", "the roles mixed", None, || {
        let (mixed, mut sorted) = (Vec::from_iter(0..360), Vec::from_iter(0..360));
        sorted.sort_by_key(|player| ROLES[player % 10]);
        same_answer(1, move || teams(&sorted).count(), move || teams(&mixed).count())
    })
}

/// The lowest totals of k scores. A set is the k lowest but for its last few, which have moved up.
/// Its successors move its `moving` member up again, or start to move the member before that.
fn lowest_by_hand(scores: &[i64], k: usize, wanted: usize) -> Vec<(Vec<usize>, i64)> {
    let mut order = Vec::from_iter(0..scores.len());
    order.sort_by_key(|&e| scores[e]);
    let first =
        (Reverse(order[..k].iter().map(|&e| scores[e]).sum::<i64>()), Vec::from_iter(0..k), k);
    let (mut heap, mut found) = (BinaryHeap::from([first]), Vec::new());
    while let Some((Reverse(total), set, moving)) = heap.pop().filter(|_| found.len() < wanted) {
        for i in moving.saturating_sub(1)..k.min(moving + 1) {
            if set[i] + 1 < set.get(i + 1).map_or(scores.len(), |&next| next) {
                let mut next = set.clone();
                next[i] += 1;
                let change = scores[order[next[i]]] - scores[order[set[i]]];
                heap.push((Reverse(total + change), next, i));
            }
        }
        let mut item = Vec::from_iter(set.iter().map(|&i| order[i]));
        item.sort_unstable();
        found.push((item, total));
    }
    found
}

fn scattered(element: i64) -> i64 {
    (element * element * 7919 + element * 31) % 1_000_003
}

fn lowest(n: i64, k: usize, target: f64, name: &str, score: fn(i64) -> i64) -> Race {
    let name = format!("the lowest 1000 of C({n}, {k}), {name}");
    Race::new(name, "a heap over the sorted scores", target, move || {
        let scores = Vec::from_iter((0..n).map(score));
        // The baseline breaks ties in another order.
        let totals =
            |items| Vec::from_iter(Vec::into_iter(black_box(items)).map(|(_, total)| total));
        let copy = scores.clone();
        let ours = move || {
            let space = Combinations::<BigUint>::new(scores.len(), black_box(k)).unwrap();
            totals(space.lowest_first(|_, e| scores[e]).unwrap().take(1000).collect())
        };
        same_answer(1, ours, move || totals(lowest_by_hand(&copy, black_box(k), 1000)))
    })
}

fn occurring<C: Count>(counts: Vec<C>) -> Vec<(i64, C)> {
    (0..).zip(counts).filter(|(_, count)| !count.is_zero()).collect()
}

fn rank_sums() -> Race {
    Race::new("`totals` of 30 of 80", "a table of sums", 0.5, || {
        let ours = || Combinations::<u128>::new(black_box(80), 30)?.totals(|_, e| e as i64);
        same_answer(
            1,
            move || ours().unwrap(),
            || {
                let (n, k): (usize, usize) = black_box((80, 30));
                let mut ways = vec![vec![0u128; n * k]; k + 1];
                ways[0][0] = 1;
                for e in 0..n {
                    for len in (k.saturating_sub(n - e)..k.min(e + 1)).rev() {
                        // The sums that `len` of the elements below `e` can have.
                        let low = len * len.saturating_sub(1) / 2;
                        let high = low + len * (e - len);
                        let (shorter, longer) = ways.split_at_mut(len + 1);
                        for (sum, count) in
                            longer[0][low + e..].iter_mut().zip(&shorter[len][low..=high])
                        {
                            *sum += count;
                        }
                    }
                }
                occurring(ways.swap_remove(k))
            },
        )
    })
}

fn dice() -> Race {
    Race::new("`totals` of 100 dice", "a table of sums", 0.5, || {
        let ours = || Product::<BigUint>::new(black_box(&[6; 100]))?.totals(|_, e| e as i64);
        same_answer(
            1,
            move || ours().unwrap(),
            || {
                let (dice, faces) = black_box((100, 6));
                let mut ways = vec![BigUint::from(1u8)];
                for _ in 0..dice {
                    let mut next = vec![BigUint::ZERO; ways.len() + faces - 1];
                    for face in 0..faces {
                        next[face..].iter_mut().zip(&ways).for_each(|(sum, count)| *sum += count);
                    }
                    ways = next;
                }
                occurring(ways)
            },
        )
    })
}
