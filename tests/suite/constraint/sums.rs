//! Bounds on a total.

use std::ops::Bound::{Included, Unbounded};
use std::ops::RangeBounds;

use combirank::constraint::Constraint;
use combirank::*;
use itertools::Itertools;
use num_bigint::BigInt;

use super::count_and_steps;
use super::prepare::outline;

#[test]
fn sums_prune_a_search_that_would_never_end() {
    let huge = Combinations::<BigUint>::new(300, 40).unwrap();
    let heaviest = (260..300).sum::<usize>();
    assert_eq!(
        huge.iter_such_that(constraint::sum(heaviest - 3..)).unwrap().count(),
        1 + 1 + 2 + 3
    );
    let weights = Vec::from_iter((0..300).map(|i| if i < 40 { -1_000_003 } else { i }));
    let lightest = weights[..40].iter().sum::<i64>();
    assert_eq!(
        huge.iter_such_that(constraint::weighted_sum(&weights, ..=lightest)).unwrap().count(),
        1
    );
    let bits = Product::<BigUint>::new(&[2; 200]).unwrap();
    assert_eq!(bits.iter_such_that(constraint::dot(&[1; 200], 199..)).unwrap().count(), 201);
    assert_eq!(
        bits.iter_such_that(constraint::quotas(&[0, 1], &[0..=200, 199..=200])).unwrap().count(),
        201
    );
}

#[test]
fn a_sum_skips_the_elements_that_cannot_reach_it() {
    const N: usize = 100_000_000;
    let pairs = Combinations::<u64>::new(N, 2).unwrap();
    let lightest = Vec::from_iter((0..6).combinations(2).filter(|pair| pair[0] + pair[1] <= 5));
    assert_eq!(lightest.len(), 9);
    assert!(pairs.such_that(constraint::sum(..=5)).unwrap().iter().eq(lightest.clone()));
    assert!(pairs.iter_such_that(constraint::sum(..=5)).unwrap().eq(lightest));

    let ends = || constraint::sum(..=2).or(constraint::sum(..=1));
    let (count, steps) = count_and_steps(&pairs, constraint::all([ends()]));
    assert!(count == 2 && steps < 10, "{count} {steps}");
    let (count, steps) = count_and_steps(&pairs, constraint::sum(2 * N - 5..));
    assert!(count == 4 && steps < 20, "{count} {steps}");
    let words = Product::<u64>::new(&[2, N, N]).unwrap();
    let close = constraint::allowed(|_, _| true).and(constraint::differences(-1..=1));
    let (count, steps) = count_and_steps(&words, close);
    assert!(count == 13 && steps < 20, "{count} {steps}");
}

/// No space with such elements can be listed, so this takes the steps itself.
#[test]
fn products_whose_totals_pass_a_word_or_two() {
    let top = i64::MAX;
    let bottom = i64::MIN;
    for radix in [3, 1 << 20, usize::MAX] {
        let outline = outline(Product::<BigUint>::new(&[radix; 5]));
        let items =
            Vec::from_iter(vec![[0, 1, radix - 1]; 5].into_iter().multi_cartesian_product());
        let signs = [[1, 1, -1, 1, -1], [1; 5], [-1; 5]].into_iter().cartesian_product(56..=61);
        let scaled = signs.map(|(signs, bits)| signs.map(|sign: i64| sign << bits));
        let ends = [
            [top, top, bottom, bottom, 1],
            [bottom, bottom, bottom, top, top],
            [top; 5],
            [bottom; 5],
        ];
        let ranges = [
            (Unbounded, Included(0)),
            (Included(1), Unbounded),
            (Included(bottom), Included(top)),
            (Included(9 << 58), Unbounded),
            (Unbounded, Included(-9 << 58)),
        ];
        for (weights, range) in scaled.chain(ends).cartesian_product(ranges) {
            let mut rule = constraint::dot(&weights, range);
            rule.prepare(&outline).unwrap();
            for item in &items {
                let total: BigInt =
                    item.iter().zip(weights).map(|(&e, w)| BigInt::from(e) * w).sum();
                let last = item.iter().enumerate().try_fold(rule.start(), |state, (i, element)| {
                    rule.step(&state, i, *element)
                        .filter(|_| rule.next_bounds(&state, i).contains(element))
                });
                let meets = (range.0.map(BigInt::from), range.1.map(BigInt::from)).contains(&total);
                assert_eq!(
                    last.is_some_and(|state| rule.accepts(&state)),
                    meets,
                    "{weights:?} {item:?}"
                );
            }
        }
    }
}
