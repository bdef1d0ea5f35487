use crate::oracle::assert_uniform;
use combirank::*;
use rand::{SeedableRng, rngs::StdRng};
use std::collections::HashSet;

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
    for (amount, outcomes) in [(0, 1), (1, 5), (2, 20), (3, 60), (5, 120)] {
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

/// There are only four different items, so a draw that told them apart by value would never end.
#[test]
fn the_repeats_in_a_chain_are_drawn_as_different_items() {
    let necklaces = Necklaces::<u64>::new(3, 2).unwrap();
    let chain = Chain::new(vec![necklaces; 40]).unwrap();
    assert_eq!(chain.sample_distinct(&mut StdRng::seed_from_u64(4), 10).unwrap().len(), 10);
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

#[track_caller]
fn assert_direct_draws_are_uniform(space: Result<impl Space<Count = u64>, Error>) {
    let space = space.unwrap();
    let mut rng = StdRng::seed_from_u64(5);
    let ranks =
        (0..60 * space.count()).map(|_| space.rank(&space.sample(&mut rng).unwrap()).unwrap());
    assert_uniform(ranks, space.count() as usize);
}

#[test]
fn every_direct_method_is_uniform() {
    // A word of bits, several on the stack, a vector of them, and none.
    for (n, k) in [(7, 3), (7, 6), (66, 2), (256, 1), (257, 1), (511, 1), (512, 1)] {
        assert_direct_draws_are_uniform(Combinations::new(n, k));
    }
    assert_direct_draws_are_uniform(
        Combinations::colex(6, 3).map(|all| all.reversed().shuffled(1)),
    );
    assert_direct_draws_are_uniform(Combinations::new(8, 3).and_then(|all| all.shard(1, 3)));
    assert_direct_draws_are_uniform(Combinations::revolving_door(7, 3));
    assert_direct_draws_are_uniform(CombinationsWithReplacement::new(4, 4));
    assert_direct_draws_are_uniform(Permutations::new(5));
    assert_direct_draws_are_uniform(Permutations::partial(6, 3));
    assert_direct_draws_are_uniform(MultisetPermutations::new(&[2, 0, 3, 1]));
    assert_direct_draws_are_uniform(MultisetPermutations::partial(&[3, 1, 2], 3));
    assert_direct_draws_are_uniform(Derangements::new(6));
    assert_direct_draws_are_uniform(Product::new(&[3, 1, 7, 2]));
    assert_direct_draws_are_uniform(Subsets::new(6));
    assert_direct_draws_are_uniform(Compositions::new(9, 4));
    assert_direct_draws_are_uniform(Compositions::bounded(13, 3, 2..=20));
    assert_direct_draws_are_uniform(Compositions::bounded(6, 4, 0..=3));
    assert_direct_draws_are_uniform(Compositions::any_length(7));
}

/// Spaces too large to tally are judged by one part of an item at a time.
#[test]
fn direct_draws_are_uniform_across_words() {
    fn draws(space: Result<impl Space, Error>) -> Vec<Vec<usize>> {
        let space = space.unwrap();
        let mut rng = StdRng::seed_from_u64(6);
        let items = Vec::from_iter((0..4000).map(|_| space.sample(&mut rng).unwrap()));
        assert!(items.iter().all(|item| space.contains(item)));
        items
    }
    // A third of all words are rejected here. Keeping them would favour the odd digits in the lower
    // half, and the even ones in the upper.
    let wide = usize::MAX / 3 * 2;
    let digits = draws(Product::<BigUint>::new(&[wide, 5, wide, 1 << 29, 1 << 30, 3]));
    assert_uniform(digits.iter().map(|item| (item[0] % 2, item[1], item[2] % 2, item[5])), 60);
    assert_uniform(digits.iter().map(|item| (item[0] % 2, item[0] < wide / 2)), 4);
    let decks = draws(Permutations::<BigUint>::new(52));
    [0, 17, 51].into_iter().for_each(|i| assert_uniform(decks.iter().map(|deck| deck[i]), 52));
    let sparse = draws(Combinations::<BigUint>::new(20_000, 70));
    assert_uniform(sparse.iter().flatten().map(|element| element / 100), 200);
    for n in [63, 64, 65, 130] {
        assert_uniform(draws(Subsets::<BigUint>::new(n)).into_iter().flatten(), n);
    }
}
