//! Each big-number method against a naive oracle, at sizes where it is the one chosen, and on the
//! borders between subtrees, where a guess from leading bits goes wrong.

use combirank::{
    BigUint, Combinations, Permutation, Permutations, Space, binomial, combinadic, counting,
};
use proptest::prelude::*;

use crate::oracle::{self, Item, choose, rank_by_sum, sample_ranks};

/// The first and the last combination that start with `item[..=depth]`.
fn border(n: usize, item: &[usize], depth: usize) -> Vec<Item> {
    let k = item.len();
    let first = item[..depth].iter().copied().chain(item[depth]..).take(k).collect();
    let last = item[..=depth].iter().copied().chain(n - (k - 1 - depth)..n).collect();
    vec![first, last]
}

/// Ranks items by the oracle, and checks both directions against it.
fn check(n: usize, k: usize, depths: &[usize], oracle: fn(usize, &[usize]) -> BigUint) {
    let space = Combinations::<BigUint>::new(n, k).unwrap();
    assert_eq!(space.count(), choose(n, k));
    let mut ranks = sample_ranks(&space.count(), 1);
    // Near each end, both inside and outside the distance at which the space is trimmed.
    for shift in [70, space.count().bits() / 2] {
        let near = &ranks[0] >> shift;
        ranks.extend([space.count() - 1u8 - &near, near]);
    }
    let mut items: Vec<_> = ranks.iter().map(|m| space.unrank(m).unwrap()).collect();
    let random = items[0].clone();
    items.extend(depths.iter().flat_map(|&depth| border(n, &random, depth)));
    for (i, item) in items.iter().enumerate() {
        let right = oracle(n, item);
        assert!(ranks.get(i).is_none_or(|m| *m == right), "rank {i} of C({n}, {k})");
        assert!(space.rank(item).unwrap() == right, "item {i} of C({n}, {k})");
        assert!(space.unrank(&right).unwrap() == *item, "item {i} of C({n}, {k})");
    }
}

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

/// Clusters of `len` elements that are `stride` apart, one from each start.
fn clusters(starts: &[usize], len: usize, stride: usize) -> Item {
    starts.iter().flat_map(|start| (0..len).map(move |i| start + i * stride)).collect()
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

/// A walk past every value would take minutes on each of these.
#[test]
fn sparse_items_in_a_space_that_is_dense_on_average() {
    let n = 20_000_000;
    let k = 6400;
    let space = Combinations::<BigUint>::colex(n, k).unwrap();
    let item = Vec::from_iter((0..k - 1).chain([n - 1]));
    let right = choose(n - 1, k);
    assert!(space.rank(&item).unwrap() == right && space.unrank(&right).unwrap() == item);
    assert!(combinadic::digits(right, k).unwrap().iter().eq(item.iter().rev()));

    let n = 3_000_000;
    for item in [clusters(&[9, n / 2, n - 9000], 3000, 3), clusters(&[0, n - 20_000], 9000, 2)] {
        let m: BigUint = combinadic::rank(n, &item).unwrap();
        assert_eq!(oracle::rank_modulo_prime(n, &item), &m % oracle::PRIME);
        assert!(combinadic::unrank(n, item.len(), m).unwrap() == item);
    }
}

/// The count of the space is 44 bits longer than this rank, and past the limit.
#[test]
#[ignore = "works at the largest count"]
fn only_the_rank_has_to_be_within_the_limit() {
    let item = Vec::from_iter(1..=1_493_553);
    let m: BigUint = combinadic::rank(usize::MAX, &item).unwrap();
    assert!(m.bits() == 67_108_833 && m == binomial::choose(usize::MAX - 1, 1_493_552).unwrap());
    assert!(combinadic::unrank(usize::MAX, item.len(), m).unwrap() == item);
}

#[test]
fn only_the_rank_has_to_fit_its_type() {
    let n = 1 << 60;
    assert_eq!(combinadic::rank::<u64>(n, &[1, 2]), Ok(n as u64 - 1));
    assert_eq!(combinadic::rank::<u128>(n, &[1, 2, 3]).map(BigUint::from), Ok(choose(n - 1, 2)));
}

#[test]
#[ignore = "works at the largest count"]
fn a_product_of_exactly_the_most_bits() {
    let radices = [vec![3; 42_340_961], vec![398_637_738]].concat();
    assert_eq!(combirank::Product::<BigUint>::new(&radices).unwrap().count().bits(), 1 << 26);
}

#[test]
fn halving() {
    check(40_000, 20_000, &[0, 300, 2500, 9000], oracle::rank_by_walk);
    check(100_000, 6000, &[1, 700], oracle::rank_by_walk);
}

/// Here the guesses are themselves made by halving. The walk would take minutes, so the oracle
/// works modulo a prime.
#[test]
#[ignore = "takes seconds at these sizes"]
fn halving_within_halving() {
    let n = 800_000;
    let k = 400_000;
    let space = Combinations::<BigUint>::new(n, k).unwrap();
    let m = &sample_ranks(&space.count(), 1)[0];
    let item = space.unrank(m).unwrap();
    assert_eq!(oracle::rank_modulo_prime(n, &item), m % oracle::PRIME);
    for item in border(n, &item, 4000) {
        let m = space.rank(&item).unwrap();
        assert_eq!(oracle::rank_modulo_prime(n, &item), &m % oracle::PRIME);
        assert!(space.unrank(m).unwrap() == item);
    }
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

#[test]
fn long_permutations() {
    for (n, k) in [(420, 420), (1000, 1000), (5000, 5000), (usize::MAX, 49), (usize::MAX, 700)] {
        crate::families::permutations::check_large::<BigUint>(n, k);
    }
    // A rotation has the digits s, …, s, 0, …, 0, whose value is easy to take modulo a prime.
    let n = 100_000;
    let s = 31_415;
    let rotation = Permutation::try_from(Vec::from_iter((s..n).chain(0..s))).unwrap();
    let m: BigUint = rotation.rank().unwrap();
    let right = (0..n).fold(0, |x, i| {
        (x * (n - i) as u128 + if i < n - s { s as u128 } else { 0 }) % oracle::PRIME
    });
    assert_eq!(&m % oracle::PRIME, right.into());
    assert!(rotation.element(&m).unwrap() == rotation);
    let before = Permutations::<BigUint>::new(n).unwrap().unrank(m - 1u8).unwrap();
    assert!(before == rotation.predecessor().unwrap().as_slice());
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn any_shape(n in 140..3000usize, share in 0.0..1.0f64, depth in 0.0..1.0) {
        let k = 1 + (share.powi(2) * n as f64) as usize;
        check(n, k, &[(depth * k as f64) as usize], oracle::rank_by_walk);
    }

    /// Runs of digits and of gaps make steps that use far more bits, or far fewer, than usual.
    #[test]
    fn items_made_of_runs(runs in prop::collection::vec((0..3000usize, 0..3000usize), 1..16)) {
    let mut item = Vec::new();
    let mut n = 0;
        for (gap, run) in runs {
            item.extend(n + gap..n + gap + run);
            n += gap + run;
        }
        let m: BigUint = combinadic::rank(n, &item).unwrap();
        prop_assert_eq!(oracle::rank_modulo_prime(n, &item), &m % oracle::PRIME);
        prop_assert!(combinadic::unrank(n, item.len(), m).unwrap() == item);
    }
}
