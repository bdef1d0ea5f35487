//! Nested loops, and visitors that add up weights.

use std::hint::black_box;

use combirank::{Combinations, Permutations, Space};

use crate::harness::{Race, Sides};
use crate::workloads::{len, listing};

/// One loop for each position listed, from `$lowest` up, around a visit to `$item`.
macro_rules! loops {
    ($item:ident, $n:ident, $lowest:expr;) => {
        black_box(&$item[..]);
    };
    ($item:ident, $n:ident, $lowest:expr; $i:literal $($later:literal)*) => {
        for element in $lowest..$n - ($item.len() - 1 - $i) {
            $item[$i] = element;
            loops!($item, $n, element + 1; $($later)*);
        }
    };
}

pub fn races() -> Vec<Race> {
    vec![
        Race::new("`for_each` C(34,8)", "eight nested loops", 0.9, || {
            Sides::new(len(&choices(34, 8)), listing(choices(34, 8)), || {
                let (mut item, n) = ([0; 8], black_box(34usize));
                loops!(item, n, 0; 0 1 2 3 4 5 6 7);
            })
        }),
        Race::new("`for_each` C(26,13)", "thirteen nested loops", 0.9, || {
            Sides::new(len(&choices(26, 13)), listing(choices(26, 13)), || {
                let (mut item, n) = ([0; 13], black_box(26usize));
                loops!(item, n, 0; 0 1 2 3 4 5 6 7 8 9 10 11 12);
            })
        }),
        against_loops("keeping the best sum", 48, keep_best),
        against_loops("counting one total", 44, count_one),
        against_loops("counting one total", 52, count_one),
        against_loops("hashing the sums", 48, |hash, sum| *hash = hash.rotate_left(5) ^ sum),
        against_for_each("C(30,9)", 3.0, || choices(30, 9), |_, element| element),
        against_for_each(
            "a shard of C(30,9)",
            None,
            || choices(30, 9).shard(1, 3).unwrap(),
            |_, element| element,
        ),
        against_for_each(
            "permutations of 11",
            3.0,
            || Permutations::<u64>::new(11).unwrap(),
            |position, element| 11 * position + element,
        ),
    ]
}

fn choices(n: usize, k: usize) -> Combinations {
    Combinations::new(black_box(n), black_box(k)).unwrap()
}

fn weights() -> Vec<u64> {
    black_box((0..121).map(|i| 30 + (7 * i * i + 13 * i) % 71).collect())
}

/// The heaviest sum that is within a cap.
#[inline]
fn keep_best(best: &mut u64, sum: u64) {
    if sum <= 400 && sum > *best {
        *best = sum;
    }
}

#[inline]
fn count_one(hits: &mut u64, sum: u64) {
    if sum == 333 {
        *hits += 1;
    }
}

/// `visit` sees the sum of each item's weights.
fn against_loops(work: &str, n: usize, visit: impl Fn(&mut u64, u64) + Copy + 'static) -> Race {
    Race::new(format!("`scan` C({n},5), {work}"), "five nested loops", 0.8, move || {
        let (space, weights, same) = (choices(n, 5), weights(), weights());
        let items = len(&space);
        let by_scan = move || {
            let (mut result, weights) = (0, &weights[..]);
            space.scan(
                0,
                |sum, _, element| sum + weights[element],
                |_, &sum| visit(&mut result, sum),
            );
            result
        };
        let by_loops = move || {
            let (mut result, n, weights) = (0, black_box(n), &same[..]);
            for a in 0..n {
                for b in a + 1..n {
                    let two = weights[a] + weights[b];
                    for c in b + 1..n {
                        let three = two + weights[c];
                        for d in c + 1..n {
                            let four = three + weights[d];
                            weights[d + 1..n]
                                .iter()
                                .for_each(|last| visit(&mut result, four + last));
                        }
                    }
                }
            }
            result
        };
        assert_eq!(by_scan(), by_loops());
        Sides::new(items, move || _ = black_box(by_scan()), move || _ = black_box(by_loops()))
    })
}

/// `cell` picks the weight of an element at a position.
fn against_for_each<S: Space>(
    name: &str,
    target: impl Into<Option<f64>>,
    make: fn() -> S,
    cell: impl Fn(usize, usize) -> usize + Copy + 'static,
) -> Race {
    Race::new(format!("`scan` {name}, summing weights"), "our `for_each`", target, move || {
        let scan = move |space: &S, weights: &[u64]| {
            let mut total = 0u64;
            let step = |sum: &u64, position, element| sum + weights[cell(position, element)];
            space.scan(0, step, |_, &sum| total += u64::from(sum <= 600));
            total
        };
        let for_each = move |space: &S, weights: &[u64]| {
            let mut total = 0u64;
            space.for_each(|item| {
                let sum: u64 = item.iter().enumerate().map(|(i, &e)| weights[cell(i, e)]).sum();
                total += u64::from(sum <= 600);
            });
            total
        };
        let (space, same, weights, equal) = (make(), make(), weights(), weights());
        assert_eq!(scan(&space, &weights), for_each(&space, &weights));
        Sides::new(
            len(&space),
            move || _ = black_box(scan(&space, &weights)),
            move || _ = black_box(for_each(&same, &equal)),
        )
    })
}
