//! `sample_such_that`, where a draw is costly or seldom meets the rule.

use combirank::constraint::{allowed, sum};
use combirank::*;
use rand::{SeedableRng, rngs::StdRng};

use crate::oracle::assert_uniform;

#[test]
fn a_ring_is_drawn_with_no_unrank() {
    let rings = MultisetNecklaces::<BigUint>::new(&[1; 60]).unwrap();
    for seed in 0..10 {
        let five_second = allowed(|position, element| position != 1 || element == 5);
        let ring =
            rings.sample_such_that(five_second, &mut StdRng::seed_from_u64(seed)).unwrap().unwrap();
        assert!(rings.contains(&ring) && ring[1] == 5);
    }
}

#[test]
fn rings_of_every_period_are_equally_likely() {
    let mut rng = StdRng::seed_from_u64(1);
    for counts in [&[4, 4][..], &[6, 0, 3], &[2, 2, 2], &[5], &[]] {
        let rings = MultisetNecklaces::<u64>::new(counts).unwrap();
        let draws =
            (0..200 * rings.count()).map(|_| rings.rank(&rings.sample(&mut rng).unwrap()).unwrap());
        assert_uniform(draws, rings.count() as usize);
    }
}

#[test]
fn a_small_space_is_listed_when_draws_keep_failing() {
    let mut rng = StdRng::seed_from_u64(1);
    let rings = MultisetNecklaces::<u64>::new(&[9, 9]).unwrap();
    assert_eq!(rings.sample_such_that(allowed(|_, _| false), &mut rng), Ok(None));

    // Three of 120 meet it, so a good share of these are found by listing.
    let triples = Combinations::<u64>::colex(10, 3).unwrap();
    assert_uniform(
        (0..1500).map(|_| triples.sample_such_that(sum(6..=6), &mut rng).unwrap().unwrap()),
        3,
    );
}

#[cfg(feature = "std")]
#[test]
fn a_space_is_listed_only_if_that_is_within_the_limit() {
    let rings = MultisetNecklaces::<u64>::new(&[6, 6]).unwrap();
    let draw = || rings.sample_such_that(allowed(|_, _| false), &mut StdRng::seed_from_u64(1));
    let within = |steps| limits::Limits::default().constraint_steps(steps).apply(draw);
    let elements = 12 * rings.count();
    assert_eq!(within(elements), Ok(None));
    assert_error!(within(elements - 1), TooLarge);
}
