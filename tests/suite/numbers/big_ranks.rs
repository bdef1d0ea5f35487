//! Each big-number method against a naive oracle, at sizes where it is the one chosen, and on the
//! borders between subtrees, where a guess from leading bits goes wrong.

use crate::checks::big_ranks::*;
use crate::oracle::{self, choose, rank_by_sum, sample_ranks};
use combirank::{BigUint, Combinations, Space, binomial, combinadic, counting};
use proptest::prelude::*;

fn check_at_every_depth(n: usize, k: usize, oracle: fn(usize, &[usize]) -> BigUint) {
    check(n, k, &[0, 1, k / 7, k / 2, k - k / 5 - 1, k - 1], oracle);
}

#[test]
fn sparse() {
    for (n, k) in
        [(1_000_000, 100), (usize::MAX, 3), (usize::MAX, 60), (1 << 40, 200), (100_000, 99_950)]
    {
        check_at_every_depth(n, k, if k < n / 2 { rank_by_sum } else { oracle::rank_by_walk });
    }
}

#[test]
fn dense() {
    for (n, k) in [
        (132, 66),
        (200, 100),
        (2500, 100),
        (10_000, 500),
        (10_000, 5000),
        (3000, 2900),
        (70_000, 900),
    ] {
        check_at_every_depth(n, k, oracle::rank_by_walk);
    }
}

/// A space builds its rows after k calls. These sizes have each window, the most limbs, rows that
/// only just fit or do not, and complements.
#[test]
fn counts_of_a_few_words_before_and_after_their_rows_are_built() {
    let sizes = [(132, 66), (256, 128), (512, 64), (1024, 32), (4000, 16), (300, 270), (199, 50)];
    for (n, k) in sizes.into_iter().chain([(200, 50), (440, 220), (470, 235), (8000, 16)]) {
        let lex = Combinations::<BigUint>::new(n, k).unwrap();
        let colex = Combinations::colex(n, k);
        let (colex, count): (Combinations<BigUint>, _) = (colex.unwrap(), choose(n, k));
        let mut ranks = sample_ranks(&count, k.min(n - k));
        let random = lex.unrank(&ranks[0]).unwrap();
        let borders = (0..k).step_by(k / 16).flat_map(|depth| border(n, &random, depth));
        ranks.extend(borders.map(|item| oracle::rank_by_walk(n, &item)));
        ranks.extend(sample_ranks(&count, 8));
        for m in ranks {
            let item = lex.unrank(&m).unwrap();
            assert!(oracle::rank_by_walk(n, &item) == m, "C({n}, {k})");
            let mirrored = Vec::from_iter(item.iter().rev().map(|e| n - 1 - e));
            let x = &count - 1u8 - &m;
            assert!(lex.rank(&item) == Ok(m) && colex.rank(&mirrored).as_ref() == Ok(&x));
            assert!(colex.unrank(x) == Ok(mirrored));
        }
        assert_error!(lex.rank(&vec![n - 1; k]), InvalidItem);
    }
}

#[test]
fn dense_at_each_border_of_one_item() {
    check(300, 120, &Vec::from_iter(0..120), oracle::rank_by_walk);
}

#[test]
fn both_sides_of_the_choice_between_sparse_and_dense() {
    for k in [16, 40, 100] {
        for per_digit in (20..120).step_by(5) {
            check(k * per_digit, k, &[k / 2], rank_by_sum);
        }
    }
}

#[test]
fn items_that_change_between_clusters_and_wide_gaps() {
    for n in [1_000_000, 1 << 40, usize::MAX] {
        for (len, stride) in [(1, 1), (5, 2), (40, 1), (40, 3), (25, 60), (12, 700)] {
            let item = clusters(&[0, n / 3, n / 2, n - 1 - (len - 1) * stride], len, stride);
            let k = item.len();
            let right = rank_by_sum(n, &item);
            assert!(combinadic::rank(n, &item) == Ok(right.clone()), "{len} by {stride} of {n}");
            assert!(combinadic::unrank(n, k, right).unwrap() == item, "{len} by {stride} of {n}");
        }
    }
}

#[test]
fn only_the_rank_has_to_fit_its_type() {
    let n = 1 << 60;
    assert_eq!(combinadic::rank::<u64>(n, &[1, 2]), Ok(n as u64 - 1));
    assert_eq!(combinadic::rank::<u128>(n, &[1, 2, 3]).map(BigUint::from), Ok(choose(n - 1, 2)));
}

#[test]
fn binomials_and_factorials_by_every_method() {
    let few =
        [(1175, 47), (1175, 48), (1176, 48), (1 << 40, 47), (usize::MAX, 900), (usize::MAX, 1200)];
    for (n, k) in few.into_iter().chain([(30_000, 15_000), (200_000, 3000), (4001, 2000)]) {
        assert!(binomial::choose::<BigUint>(n, k).unwrap() == choose(n, k), "C({n}, {k})");
    }
    for (n, k) in [(1999, 1999), (2000, 2000), (4001, 2000), (4002, 2000), (20_000, 20_000)] {
        let right: BigUint = (n - k + 1..=n).map(BigUint::from).product();
        assert!(counting::falling_factorial::<BigUint>(n, k).unwrap() == right, "{n} falling {k}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn any_shape(n in 140..3000usize, share in 0.0..1.0f64, depth in 0.0..1.0) {
        let k = 1 + (share.powi(2) * n as f64) as usize;
        check(n, k, &[(depth * k as f64) as usize], oracle::rank_by_walk);
    }
}
