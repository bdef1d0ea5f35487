use std::collections::HashSet;

use combirank::{BigUint, Combinations, Count, Space};
use rand::{SeedableRng, rngs::StdRng};

use crate::oracle::assert_uniform;

#[test]
fn samples_are_uniform_at_every_width() {
    let mut rng = StdRng::seed_from_u64(1);
    let small = Combinations::<u64>::new(6, 3).unwrap();
    assert_uniform((0..4000).map(|_| small.sample(&mut rng).unwrap()), 20);
    // Each count is far from a power of two, where reducing a draw by a remainder would show.
    for (n, k) in [(67, 33), (131, 65), (200, 100)] {
        let space = Combinations::<BigUint>::new(n, k).unwrap();
        let ranks: Vec<_> =
            (0..2000).map(|_| space.rank(&space.sample(&mut rng).unwrap()).unwrap()).collect();
        assert_uniform(ranks.iter().map(|rank| rank * 16u8 / space.count()), 16);
        assert_uniform(ranks.iter().map(|rank| rank % 16u8), 16);
    }
    assert_eq!(Combinations::<u64>::new(2, 3).unwrap().sample(&mut rng), None);
}

#[test]
fn distinct_samples_are_uniform_in_set_and_order() {
    let mut rng = StdRng::seed_from_u64(2);
    let five = Combinations::<u64>::new(5, 1).unwrap();
    for (amount, outcomes) in [(0, 1), (1, 5), (3, 60), (5, 120)] {
        assert_uniform(
            (0..6000).map(|_| five.sample_distinct(&mut rng, amount).unwrap()),
            outcomes,
        );
    }
    assert_error!(five.sample_distinct(&mut rng, 6), InvalidParameters);

    let huge = Combinations::<BigUint>::new(300, 150).unwrap();
    assert_eq!(HashSet::<_>::from_iter(huge.sample_distinct(&mut rng, 100).unwrap()).len(), 100);
    assert_error!(huge.sample_distinct(&mut rng, 1_000_000), TooLarge);
    assert_error!(huge.sample_distinct(&mut rng, usize::MAX), TooLarge);
}

#[test]
fn every_count_type_draws_the_same() {
    fn draw<C: Count>() -> Vec<Vec<usize>> {
        Combinations::<C>::new(52, 5)
            .unwrap()
            .sample_distinct(&mut StdRng::seed_from_u64(3), 9)
            .unwrap()
    }
    assert!(draw::<u64>() == draw::<u128>() && draw::<u64>() == draw::<BigUint>());
}

#[test]
fn a_sample_well_within_the_limit_is_given() {
    let space = Combinations::<u64>::new(3_000_000, 1).unwrap();
    let all = space.sample_distinct(&mut StdRng::seed_from_u64(4), 3_000_000).unwrap();
    assert_eq!(all.iter().map(|item| item[0]).sum::<usize>(), 3_000_000 * 2_999_999 / 2);
}
