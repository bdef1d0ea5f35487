//! Plain combinations, which need no table, against the table of a rule that allows everything.

use combirank::constraint::allowed;
use combirank::constraint::{BestFirst, Constrained};
use combirank::*;
use proptest::prelude::*;

use crate::allocator::{MIB, measure};
use crate::score_laws::assert_close;

type Plain = Combinations<BigUint>;

fn both(n: usize, k: usize) -> (Plain, Constrained<Plain>) {
    let plain = Plain::new(n, k).unwrap();
    let tabled = plain.such_that(allowed(|_, _| true)).unwrap();
    (plain, tabled)
}

/// Any n up to the `most`, with k near 0, near n or anywhere.
fn sizes(most: usize) -> impl Strategy<Value = (usize, usize)> {
    (1..=most)
        .prop_flat_map(|n| (Just(n), prop_oneof![0..=n.min(3), n.saturating_sub(3)..=n + 1, 0..=n]))
}

/// A size, and a value for each element from one of the `palettes`.
fn with_values<T: Clone + std::fmt::Debug + 'static>(
    most: usize,
    palettes: Vec<Vec<T>>,
) -> impl Strategy<Value = (usize, Vec<T>)> {
    (sizes(most), prop::sample::select(palettes)).prop_flat_map(|((n, k), palette)| {
        (Just(k), prop::collection::vec(prop::sample::select(palette), n))
    })
}

fn same_listings(n: usize, k: usize, score: impl Fn(usize, usize) -> i64) {
    let (plain, tabled) = both(n, k);
    let first =
        |items: Result<BestFirst, Error>| items.map(|items| Vec::from_iter(items.take(300)));
    assert_eq!(first(plain.highest_first(&score)), first(tabled.highest_first(&score)));
    assert_eq!(first(plain.lowest_first(&score)), first(tabled.lowest_first(&score)));
}

fn same_chances(n: usize, k: usize, weight: impl Fn(usize, usize) -> f64) {
    let (plain, tabled) = both(n, k);
    let (ours, theirs) = match (plain.weighted(&weight), tabled.weighted(&weight)) {
        (Ok(ours), Ok(theirs)) => (ours, theirs),
        (ours, theirs) => return assert_eq!(ours.unwrap_err(), theirs.unwrap_err()),
    };
    let (ln_ours, ln_theirs) = (ours.ln_total(), theirs.ln_total());
    assert!(ln_ours == ln_theirs || (ln_ours - ln_theirs).abs() < 1e-9, "{ln_ours}, {ln_theirs}");

    // Floats that are not normal have too few bits to compare.
    let same = |ours: Result<Vec<f64>, Error>, theirs: Result<Vec<f64>, Error>| {
        assert_eq!(ours.as_ref().map(Vec::len), theirs.as_ref().map(Vec::len));
        for (ours, theirs) in ours.into_iter().flatten().zip(theirs.into_iter().flatten()) {
            assert_close(ours.max(1e-290), theirs.max(1e-290));
        }
    };
    same(ours.expected_counts(), theirs.expected_counts());
    same(ours.marginals().map(|rows| rows.concat()), theirs.marginals().map(|rows| rows.concat()));
    let items = Vec::from_iter(plain.shuffled(1).iter().take(5));
    same(
        items.iter().map(|item| ours.probability(item)).collect(),
        items.iter().map(|item| theirs.probability(item)).collect(),
    );
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn best_first((k, scores) in with_values(24, vec![
        vec![0],
        vec![0, 1],
        vec![-3, -2, -1, 0, 1, 2, 3],
        Vec::from_iter(-500..500),
        vec![i64::MAX, i64::MIN, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1],
        vec![i64::MAX / 3, i64::MAX / 3 + 1, i64::MIN / 3, i64::MIN / 3 - 1, 0],
    ])) {
        same_listings(scores.len(), k, |_, element| scores[element]);
    }

    #[test]
    fn weights((k, weights) in with_values(70, vec![
        vec![1.0],
        vec![0.0, -0.0, 1.0, 3.0],
        vec![0.3, 0.7, 1.1, 17.0],
        vec![1e-30, 1e-9, 1.0, 1e12],
        vec![0.0, 5e-324, 1e-300, 1.0, 1e300, f64::MAX],
        [vec![1.0; 60], vec![f64::NAN, -1.0, f64::INFINITY]].concat(),
    ])) {
        same_chances(weights.len(), k, |_, element| weights[element]);
    }
}

#[test]
fn totals_at_the_edge_of_i64() {
    for scores in [[i64::MAX, 0, -5], [i64::MAX, 1, 0], [i64::MIN, 0, 5], [i64::MIN, -1, 0]] {
        (1..=3).for_each(|k| same_listings(3, k, |_, element| scores[element]));
    }
}

#[test]
fn a_closure_that_depends_on_the_position_at_just_one_place() {
    for (n, k) in [(6, 2), (7, 4), (6, 5)] {
        for place in itertools::iproduct!(0..k, 0..n) {
            let is_there = |position, element| (position, element) == place;
            same_listings(n, k, |i, e| if is_there(i, e) { -9 } else { e as i64 % 3 });
            for there in [0.0, 5.0, f64::NAN] {
                same_chances(n, k, |i, e| if is_there(i, e) { there } else { 2.0 });
            }
        }
    }
}

#[test]
fn a_closure_is_asked_only_about_what_some_item_has() {
    let space = Combinations::<u64>::new(9, 4).unwrap();
    let check = |position: usize, element: usize| {
        assert!((position..=position + 5).contains(&element) && position < 4)
    };
    assert!(space.lowest_first(|i, e| (check(i, e), 0).1).is_ok());
    assert!(space.weighted(|i, e| (check(i, e), 1.0).1).is_ok());
}

#[test]
fn memory_follows_n_and_not_the_table() {
    let things = Vec::from_iter((0..4000).map(|i| i * i % 1009));
    let over = Plain::of(&things, 200).unwrap();
    let best = measure(|| over.highest_first(|_, &thing| thing).unwrap().nth(100).unwrap());
    let urn =
        measure(|| over.weighted(|_, &thing| thing as f64).unwrap().expected_counts().unwrap());
    assert!(best.peak < MIB / 8 && urn.peak < MIB, "{best:?}, {urn:?}");
}

#[cfg(feature = "std")]
#[test]
fn asking_about_each_position_is_work_and_not_steps() {
    let space = Combinations::<u64>::new(109, 10).unwrap();
    let best = |limits: limits::Limits| limits.apply(|| space.lowest_first(|_, e| e as i64));
    let urn = |limits: limits::Limits| limits.apply(|| space.weighted(|_, _| 1.0));
    let no_steps = limits::Limits::default().constraint_steps(0);
    assert!(best(no_steps.work(1000)).is_ok() && urn(no_steps.work(2000)).is_ok());
    assert_error!(best(no_steps.work(999)), TooLarge);
    assert_error!(urn(no_steps.work(1001)), TooLarge);
    assert_error!(best(no_steps.table_bytes(2000)), TooLarge);
    assert_error!(urn(no_steps.table_bytes(2000)), TooLarge);
}

#[test]
fn what_is_too_large_is_refused_before_the_closure_is_asked() {
    for (n, k) in [(usize::MAX, 1), (usize::MAX, 2), (1 << 28, 1), (1 << 20, 1 << 15)] {
        let space = Plain::new(n, k).unwrap();
        assert_error!(space.lowest_first(|_, _| unreachable!()), TooLarge);
        assert_error!(space.weighted(|_, _| unreachable!()), TooLarge);
    }
}

/// Six elements have a weight, and they lie in different leaves or share one. Both sides of the size
/// at which draws have a table are here, and so is the case in which few are left out.
#[cfg(feature = "rand")]
#[test]
fn draws_follow_the_chances() {
    use itertools::Itertools;
    use rand::SeedableRng;

    const DRAWS: usize = 20_000;
    let mut rng = rand::rngs::StdRng::seed_from_u64(1);
    for (n, k, scale) in
        [(40, 3, 1.0), (43_690, 3, 1e300), (43_691, 3, 1e-300), (140_000, 1, 1.0), (30_000, 5, 1.0)]
    {
        let heavy = [0, 1, 7, 8, n / 2, n - 1];
        let weight =
            |element| heavy.iter().position(|&e| e == element).map_or(0.0, |i| i as f64 + 1.0);
        let urn = Plain::new(n, k).unwrap().weighted(|_, element| weight(element) * scale).unwrap();
        let mut drawn = (0..DRAWS).map(|_| urn.sample(&mut rng).unwrap()).counts();

        let items = Vec::from_iter(heavy.into_iter().combinations(k));
        let of_item = |item: &Vec<usize>| item.iter().map(|&e| weight(e)).product::<f64>();
        let total: f64 = items.iter().map(of_item).sum();
        let mut chi_square = 0.0;
        for item in &items {
            let expected = DRAWS as f64 * of_item(item) / total;
            chi_square += (drawn.remove(item).unwrap_or(0) as f64 - expected).powi(2) / expected;
        }
        let freedom = items.len() as f64 - 1.0;
        assert!(drawn.is_empty(), "{drawn:?}");
        assert!(chi_square < freedom + 5.0 * (2.0 * freedom).sqrt(), "{chi_square} for {k} of {n}");
    }
}
