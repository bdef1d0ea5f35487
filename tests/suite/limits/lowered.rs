//! `Limits`: each one lowered, in every call that it bounds.

use std::panic::catch_unwind;

use combirank::constraint::{allowed, sum};
use combirank::limits::Limits;
use combirank::space::PrefixTree;
use combirank::symmetry::Orbits;
use combirank::*;

use crate::allocator::{MIB, measure};

type Big = BigUint;

/// The call is refused under the `strict` limits, by name and value, and answered under others.
#[track_caller]
fn bounds<T>(strict: Limits, named: &str, call: impl Fn() -> Result<T, Error>) {
    let error = strict.apply(&call).err().expect("it is refused");
    assert!(
        matches!(error, Error::TooLarge { .. }) && error.to_string().contains(named),
        "{error}"
    );
    assert!(error.to_string().contains("can raise the limit"), "{error}");
    assert!(call().is_ok() && Limits::none().apply(&call).is_ok());
}

fn words() -> Product {
    Product::new(&[20; 10]).unwrap()
}

fn boards() -> Orbits {
    Product::new(&[3; 9]).unwrap().up_to(&Symmetry::grid(3, 3).unwrap()).unwrap()
}

#[test]
fn memory() {
    #[track_caller]
    fn check<T>(call: impl Fn() -> Result<T, Error>) {
        let named = "more than 2000 bytes (the Limits::table_bytes in force)";
        bounds(Limits::default().table_bytes(2000), named, call);
    }
    check(|| words().such_that(sum(90..=90)));
    check(|| words().highest_first(|_, element| element as i64));
    check(|| words().totals(|_, element| element as i64));
    check(|| words().weighted(|_, _| 1.0));
    let weighted = words().weighted(|_, _| 1.0).unwrap();
    check(|| weighted.marginals());
    // Here the totals take next to nothing, but the rule's table counts too.
    let ruled = Product::<u64>::new(&[1000; 2]).unwrap().such_that(sum(..)).unwrap();
    check(|| ruled.totals(|_, _| 0));
    check(|| Symmetry::torus(4, 4));
    let ring = Symmetry::cyclic(20).unwrap();
    check(|| Combinations::<u64>::new(20, 10)?.up_to(&ring));
    let boards = boards();
    check(|| boards.representatives());
    check(|| Deals::<u64>::new(52, &[2, 3, 1, 1])?.up_to_suits(4));
    check(|| Chain::new(vec![words(); 3]));
    check(|| Necklaces::<Big>::new(300, 2));
    check(|| SetPartitions::<Big>::new(100));
    check(|| SetPartitions::<Big>::bounded(100, 2..=3));
    check(|| MultisetCombinations::<u64>::new(&[1; 40], 3));
    check(|| MultisetPartitions::<u64>::new(&[8, 8, 8]));
    check(|| Partitions::<Big>::with_parts(3000, 900));
    check(|| counting::stirling1::<Big>(200, 100));
    #[cfg(feature = "rand")]
    check(|| words().sample_distinct(&mut rand::rng(), 100));
}

#[test]
fn a_lowered_limit_on_memory_is_kept() {
    let strict = Limits::default().table_bytes(4 << 20);
    let arrangements = Permutations::<u64>::partial(5000, 3).unwrap();
    let usage = measure(|| {
        assert_error!(strict.apply(|| arrangements.such_that(sum(..=10_000))), TooLarge)
    });
    assert!(usage.peak <= 4 * MIB + 4096, "{usage:?}");
}

#[test]
fn work() {
    #[track_caller]
    fn check<T>(call: impl Fn() -> Result<T, Error>) {
        let named = "more than 1000 operations (the Limits::work in force)";
        bounds(Limits::default().work(1000), named, call);
    }
    check(|| counting::bell::<Big>(100));
    check(|| counting::stirling1::<Big>(100, 50));
    check(|| counting::stirling2::<Big>(100, 50));
    check(|| counting::partitions::<Big>(600));
    check(|| Partitions::<u64>::new(100));
    check(|| Derangements::<Big>::new(100));
    check(|| SetPartitions::<Big>::new(100));
    check(|| SetPartitions::<Big>::bounded(200, 2..=9));
    check(|| MultisetPermutations::<Big>::partial(&[9; 9], 40));
    check(|| MultisetNecklaces::<u64>::new(&[9, 9]));
    check(|| Deals::<u64>::new(52, &[2, 3])?.up_to_suits(4));
    check(|| words().totals(|_, element| element as i64));
    check(|| Combinations::<u64>::new(20, 10)?.up_to(&Symmetry::cyclic(20)?));
    let boards = boards();
    check(|| boards.representatives());

    // A rule is bounded by its steps and its memory alone.
    assert!(Limits::default().work(0).apply(|| words().such_that(sum(90..=90))).is_ok());
}

#[test]
fn steps() {
    let strict = Limits::default().constraint_steps(199);
    let named = "more than 199 steps (the Limits::constraint_steps in force)";
    bounds(strict, named, || words().such_that(allowed(|_, _| true)));
    assert!(strict.constraint_steps(200).apply(|| words().such_that(allowed(|_, _| true))).is_ok());
    bounds(strict, named, || Necklaces::<u64>::new(12, 2)?.such_that(sum(..)));
    bounds(strict, named, || Groups::<u64>::new(&[200])?.such_that(sum(..)));
    bounds(strict, named, || words().lowest_first(|_, element| element as i64));
    #[cfg(feature = "rand")]
    bounds(strict, named, || {
        let rng = &mut <rand::rngs::StdRng as rand::SeedableRng>::seed_from_u64(1);
        words().sample_such_that(allowed(|position, element| position > 2 || element == 0), rng)
    });
}

#[test]
fn they_nest_hold_on_one_thread_and_come_back_after_a_panic() {
    let is_allowed = || counting::bell::<Big>(100).is_ok();
    let strict = Limits::default().work(0);
    strict.apply(|| {
        assert!(Limits::default().apply(is_allowed) && !is_allowed());
        assert!(std::thread::spawn(is_allowed).join().unwrap());
        assert!(catch_unwind(|| Limits::none().apply(|| panic!("on purpose"))).is_err());
        assert!(!is_allowed());
    });
    assert!(is_allowed());
}

#[test]
fn a_space_that_exists_works_under_any_limits() {
    const NOTHING: Limits = Limits::none().table_bytes(0).work(0).constraint_steps(0);

    fn check<S: PrefixTree>(build: impl Fn() -> Result<S, Error>) {
        let answers = |space: S| {
            let item = space.unrank(space.count() / S::Count::from(3)).unwrap();
            (space.rank(&item), space.count_with_prefix(&item[..2]), space.iter().nth(99), item)
        };
        // No table is built until the first rank.
        let fresh = build().unwrap();
        assert_eq!(NOTHING.apply(|| answers(fresh)), answers(build().unwrap()));
    }
    check(|| Combinations::<Big>::new(300, 100));
    check(|| Derangements::<Big>::new(40));
    check(|| Partitions::<Big>::new(500));
    check(|| SetPartitions::<Big>::new(50));
    check(|| Compositions::<Big>::bounded(150, 100, 0..=3));
    check(|| MultisetNecklaces::<u64>::new(&[24, 24]));
    check(|| MultisetPartitions::<u64>::new(&[3, 3, 3]));
    check(|| Groups::<Big>::new(&[3; 20]));
    check(|| Deals::<Big>::new(100, &[20, 20]));
    check(|| words().such_that(sum(90..=90)));

    let orbits =
        Combinations::<u64>::new(20, 10).unwrap().up_to(&Symmetry::cyclic(20).unwrap()).unwrap();
    NOTHING.apply(|| {
        assert_eq!(orbits.iter().count(), 9252);
        #[cfg(feature = "rand")]
        assert!(orbits.sample(&mut rand::rng()).is_some());
    });
}
