//! The law of scores: the best first is a stable sort of the space by total.

use std::cmp::Reverse;

use combirank::Error;
use combirank::constraint::BestFirst;
use combirank::space::PrefixTree;

use super::oracle::Item;

type Score = fn(usize, usize) -> i64;

const SCORES: [Score; 8] = [
    |_, _| 7,
    |_, element| (element % 4) as i64 - 2,
    |position, element| ((position * 5 + element % 99) * (element % 99 + 3) % 11) as i64 - 6,
    // Totals with wide gaps, and with gaps that close.
    |position, element| ((position + 1) * (element % 5000)) as i64 * 1_000_003 % 77_777,
    |position, element| (element % 5) as i64 * [40, 9, 1][position % 3],
    // Totals at the ends of `i64`, prefixes past them, and items past them.
    |position, element| [[i64::MAX, i64::MIN, 0][element % 3], 0][position.min(1)],
    |position, element| {
        [i64::MAX, i64::MAX, i64::MIN, i64::MIN + (element % 3) as i64, 0][position.min(4)]
    },
    |_, element| [1, i64::MAX / 3, -1, i64::MIN / 3][element % 4],
];

type Answers =
    (Result<BestFirst, Error>, Result<BestFirst, Error>, Result<Vec<(i64, usize)>, Error>);

/// Every lexicographic family meets this, in its laws.
pub fn check<S: PrefixTree>(space: &S, expected: &[Item]) {
    let small = |(total, count): (i64, S::Count)| (total, usize::try_from(count.into()).unwrap());
    check_answers(expected, &|score| {
        let totals = space.totals(score).map(|totals| totals.into_iter().map(small).collect());
        (space.highest_first(score), space.lowest_first(score), totals)
    });
    check_weights(expected, &|weight| chances(space, weight));
}

type Weight = fn(usize, usize) -> f64;

/// What a weighted space says: its `ln_total`, each item's chance, its marginals and its counts.
type Chances = (f64, Result<(Vec<f64>, Vec<Vec<f64>>, Vec<f64>), Error>);

pub fn chances(space: &impl PrefixTree, weight: Weight) -> Chances {
    let urn = space.weighted(weight).unwrap();
    let each: Result<_, _> = space.iter().map(|item| urn.probability(&item)).collect();
    (urn.ln_total(), each.and_then(|each| Ok((each, urn.marginals()?, urn.expected_counts()?))))
}

#[track_caller]
pub fn assert_close(answer: f64, right: f64) {
    assert!(answer == right || (answer / right - 1.0).abs() < 1e-9, "{answer} is not {right}");
}

pub fn check_weights(items: &[Item], chances: &dyn Fn(Weight) -> Chances) {
    if items.iter().any(|item| item.len() > 100 || item.iter().any(|&element| element > 1000)) {
        return;
    }
    let weights: [Weight; 2] =
        [|i, e| 0.7 + ((3 * i + e * e) % 7) as f64, |i, e| ((i + 2 * e) % 5) as f64 * 1.1];
    for weight in weights {
        let of_item = |item: &Item| item.iter().enumerate().map(|(i, &e)| weight(i, e)).product();
        let each: Vec<f64> = items.iter().map(of_item).collect();
        let total = each.iter().sum::<f64>();
        let (ln_total, answers) = chances(weight);
        assert_close(ln_total.exp(), total);
        if total == 0.0 {
            assert_error!(answers, InvalidParameters);
            continue;
        }
        let (of_items, marginals, counts) = answers.unwrap();
        let mut sums = vec![vec![0.0; counts.len()]; marginals.len()];
        for ((item, weight), chance) in items.iter().zip(each).zip(of_items) {
            assert_close(chance, weight / total);
            item.iter().enumerate().for_each(|(i, &e)| sums[i][e] += weight / total);
        }
        marginals.concat().into_iter().zip(sums.concat()).for_each(|(a, b)| assert_close(a, b));
        (0..counts.len())
            .for_each(|e| assert_close(counts[e], sums.iter().map(|row| row[e]).sum()));
    }
}

fn check_answers(items: &[Item], answers: &dyn Fn(Score) -> Answers) {
    for score in SCORES {
        let (highest, lowest, totals) = answers(score);
        let with_total = |item: &Item| {
            let total: i128 = item.iter().enumerate().map(|(i, &e)| i128::from(score(i, e))).sum();
            i64::try_from(total).map(|total| (item.clone(), total))
        };
        let Ok(mut sorted) = items.iter().map(with_total).collect::<Result<Vec<_>, _>>() else {
            assert_error!(highest, Overflow);
            assert_error!(lowest, Overflow);
            assert_error!(totals, Overflow);
            continue;
        };
        sorted.sort_by_key(|&(_, total)| Reverse(total));
        assert_eq!(Vec::from_iter(highest.unwrap()), sorted);
        sorted.sort_by_key(|&(_, total)| total);
        assert_eq!(Vec::from_iter(lowest.unwrap()), sorted);
        let runs = sorted.chunk_by(|a, b| a.1 == b.1).map(|run| (run[0].1, run.len()));
        assert_eq!(totals.unwrap(), Vec::from_iter(runs));
    }
}
