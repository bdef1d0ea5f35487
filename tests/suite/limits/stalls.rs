//! Calls that could take minutes, or abort. Each test is of the cause, at a small size or a low limit.

use combirank::constraint::{self, Constraint, allowed};
use combirank::limits::Limits;
use combirank::space::PrefixTree;
use combirank::*;
use rand::{SeedableRng, rngs::StdRng};

use crate::allocator::{capped, measure};

#[track_caller]
fn too_large<T>(result: Result<T, Error>) -> String {
    let Err(error @ Error::TooLarge { .. }) = result else { panic!("it is not too large") };
    error.to_string()
}

#[test]
fn the_unranks_behind_hopeless_draws_count_as_work() {
    fn check(space: impl PrefixTree) {
        let rng = &mut StdRng::seed_from_u64(1);
        let draw = || space.sample_such_that(allowed(|_, _| false), rng);
        assert!(too_large(Limits::default().work(1 << 22).apply(draw)).contains("operations"));
    }
    check(Partitions::<BigUint>::new(400).unwrap());
    check(Necklaces::<u64>::new(32, 2).unwrap());
    check(SetPartitions::<BigUint>::bounded(24, 2..=5).unwrap());
    check(Product::<u64>::new(&[2]).unwrap().times(&Necklaces::new(32, 2).unwrap()).unwrap());
}

#[test]
fn a_score_on_too_many_nodes_is_refused_before_any_is_built() {
    fn check(space: impl PrefixTree) {
        let usage = measure(|| {
            too_large(space.highest_first(|position, element| (position * element) as i64));
            assert!(!too_large(space.totals(|_, _| 1)).contains("coarser"));
            too_large(space.weighted(|position, _| position as f64));
        });
        assert!(usage.peak < 1 << 20, "{space:?}: {usage:?}");
    }
    check(Permutations::<u128>::new(30).unwrap());
    check(Permutations::<u128>::partial(1000, 5).unwrap());
    check(Derangements::<u128>::new(30).unwrap());
    check(MultisetPermutations::<BigUint>::new(&[3; 20]).unwrap());
    check(Deals::<u128>::new(52, &[13, 13]).unwrap());
    check(Groups::<u128>::new(&[10; 4]).unwrap());
    check(Necklaces::<u64>::new(50, 2).unwrap());
    check(Combinations::<BigUint>::new(20_000, 10_000).unwrap());
    check(Product::<u64>::new(&[1 << 30]).unwrap().times(&Product::new(&[2]).unwrap()).unwrap());
}

/// A rule that refuses nothing builds the same table as a score does, but with no forecast.
#[test]
fn that_forecast_refuses_no_table_that_could_be_built() {
    fn check(space: impl PrefixTree) {
        let within = |steps| Limits::default().constraint_steps(steps);
        let fits =
            |&steps: &u64| within(steps).apply(|| space.such_that(allowed(|_, _| true)).is_ok());
        let all_steps = Vec::from_iter(0..20_000);
        let least = all_steps[all_steps.partition_point(|steps| !fits(steps))];
        assert!(within(least).apply(|| space.totals(|_, _| 0)).is_ok(), "{space:?}");
    }
    check(Permutations::<u64>::new(6).unwrap());
    check(Permutations::<u64>::partial(8, 3).unwrap());
    check(Derangements::<u64>::new(7).unwrap());
    check(MultisetPermutations::<u64>::new(&[2, 0, 3, 1]).unwrap());
    check(MultisetPermutations::<u64>::partial(&[1, 1, 5, 1, 1], 3).unwrap());
    check(Deals::<u64>::new(8, &[2, 0, 2, 1]).unwrap());
    check(Groups::<u64>::new(&[1, 2, 2, 3]).unwrap());
    check(Necklaces::<u64>::new(7, 2).unwrap());
    check(Combinations::<u64>::new(9, 4).unwrap());
    check(CombinationsWithReplacement::<u64>::new(5, 4).unwrap());
    check(Product::<u64>::new(&[3, 4]).unwrap().times(&Permutations::new(3).unwrap()).unwrap());
}

#[test]
fn a_few_distinct_items_of_a_big_space_are_drawn_as_samples_are() {
    let space = Combinations::<BigUint>::new(3000, 300).unwrap();
    let seeded = || StdRng::seed_from_u64(1);
    let rng = &mut seeded();
    let samples = [(); 2].map(|()| space.sample(rng).unwrap());
    assert_eq!(space.sample_distinct(&mut seeded(), 2).unwrap(), samples);
}

#[test]
fn items_that_are_drawn_whole_are_still_distinct_and_uniform() {
    let space = Necklaces::<u64>::new(7, 2).unwrap();
    let rng = &mut StdRng::seed_from_u64(1);
    let pairs = (0..8000).map(|_| space.sample_distinct(rng, 2).unwrap());
    crate::oracle::assert_uniform(pairs, 20 * 19);
}

#[test]
fn plain_weights_pay_for_their_products() {
    let space = Combinations::<BigUint>::new(3000, 1000).unwrap();
    let weighted = || space.weighted(|_, element| 1.5f64.powi(element as i32 % 40));
    // That is enough to ask for every weight, and to count one operation for each entry besides.
    let limits = Limits::default().work(2 * 1000 * 2001);
    assert!(too_large(limits.apply(weighted)).contains("operations"));
    let weighted = weighted().unwrap();
    assert!(too_large(limits.apply(|| weighted.expected_counts())).contains("operations"));
    assert!((weighted.expected_counts().unwrap().iter().sum::<f64>() - 1000.0).abs() < 1e-6);
}

#[test]
fn representatives_pay_for_their_passes_over_many_sites() {
    let grid = Symmetry::grid(60, 60).unwrap();
    let one_piece = Combinations::<u64>::new(3600, 1).unwrap().up_to(&grid).unwrap();
    too_large(Limits::default().work(1 << 18).apply(|| one_piece.representatives()));
    assert_eq!(one_piece.representatives().unwrap().count(), 465);
}

#[test]
fn an_allocator_that_runs_out_is_an_error() {
    let pairs = Combinations::<u64>::new(4, 2).unwrap();
    let space = Combinations::<BigUint>::new(40_000, 20).unwrap();
    let mut refusals = 0;
    for bytes in (2..=24).step_by(2).map(|mib| mib << 20) {
        let chain =
            capped(bytes, || Chain::new(std::iter::repeat_n(pairs.clone(), 60_000)).map(drop));
        let weights = capped(bytes, || space.weighted(|_, _| 1.0).map(drop));
        refusals += [chain, weights].into_iter().filter(Result::is_err).map(too_large).count();
    }
    assert!((2..24).contains(&refusals), "{refusals}");
}

#[test]
fn a_refusal_gives_only_advice_that_fits() {
    fn advice(space: &impl PrefixTree, rule: impl Constraint) -> String {
        too_large(Limits::default().constraint_steps(1000).apply(|| space.such_that(rule)))
    }
    let deals = Deals::<u64>::new(64, &[2, 1, 1, 1, 1]).unwrap();
    let weights = Vec::from_iter((0..64).map(|i| i * i * i));
    let weighted = || constraint::weighted_sum(&weights, 200_000..=400_000);
    for message in [advice(&deals, allowed(|_, _| true)), advice(&deals, weighted())] {
        assert!(message.contains("a smaller space"), "{message}");
        assert!(!message.contains("weights") && !message.contains("highest_first"), "{message}");
    }
    let hands = Combinations::<u64>::new(64, 6).unwrap();
    let plain = || constraint::sum(190..=190);
    let with_weights = [
        advice(&hands, plain().and(weighted())),
        advice(&hands, plain().or(weighted())),
        advice(&hands, constraint::not(weighted())),
        advice(&hands, constraint::all([weighted()])),
    ];
    assert!(
        with_weights.iter().all(|advice| advice.contains("coarser weights")),
        "{with_weights:?}"
    );
    let without = [
        advice(&hands, plain().and(plain())),
        advice(&hands, plain().or(plain())),
        advice(&hands, constraint::not(plain())),
        advice(&hands, constraint::all([plain()])),
    ];
    assert!(without.iter().all(|advice| advice.contains("fewer states")), "{without:?}");
}
