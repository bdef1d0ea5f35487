//! Each big-number method against a naive oracle, at sizes where it is the one chosen, and on the
//! borders between subtrees, where a guess from leading bits goes wrong.

use crate::checks::big_ranks::*;
use crate::oracle::{self, choose, sample_ranks};
use combirank::{BigUint, Combinations, Permutation, Permutations, Space, binomial, combinadic};
use proptest::prelude::*;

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
        assert_eq!(rank_modulo_prime(n, &item), &m % PRIME);
        assert!(combinadic::unrank(n, item.len(), m).unwrap() == item);
    }
}

/// The count of the space is 44 bits longer than this rank, and past the limit.
#[test]
fn only_the_rank_has_to_be_within_the_limit() {
    let item = Vec::from_iter(1..=1_493_553);
    let m: BigUint = combinadic::rank(usize::MAX, &item).unwrap();
    assert!(m.bits() == 67_108_833 && m == binomial::choose(usize::MAX - 1, 1_493_552).unwrap());
    assert!(combinadic::unrank(usize::MAX, item.len(), m).unwrap() == item);

    let past_the_limit = BigUint::ONE << (combirank::limits::MAX_COUNT_BITS + 1);
    assert_error!(combinadic::unrank(usize::MAX, 2 * item.len(), past_the_limit), TooLarge);
}

#[test]
fn an_unchecked_value_may_be_too_long_to_unrank() {
    let too_long = vec![0; combirank::limits::MAX_ITEM_LEN + 1];
    let value = combirank::Combination::from_slice_unchecked(usize::MAX, &too_long);
    assert_error!(value.element(0u64), TooLarge);
}

#[test]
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
fn halving_within_halving() {
    let n = 800_000;
    let k = 400_000;
    let space = Combinations::<BigUint>::new(n, k).unwrap();
    let m = &sample_ranks(&space.count(), 1)[0];
    let item = space.unrank(m).unwrap();
    assert_eq!(rank_modulo_prime(n, &item), m % PRIME);
    for item in border(n, &item, 4000) {
        let m = space.rank(&item).unwrap();
        assert_eq!(rank_modulo_prime(n, &item), &m % PRIME);
        assert!(space.unrank(m).unwrap() == item);
    }
}

#[test]
fn long_permutations() {
    for (n, k) in [(420, 420), (1000, 1000), (5000, 5000), (usize::MAX, 49), (usize::MAX, 700)] {
        crate::checks::permutations::check_large::<BigUint>(n, k);
    }
    // A rotation has the digits s, …, s, 0, …, 0, whose value is easy to take modulo a prime.
    let n = 100_000;
    let s = 31_415;
    let rotation = Permutation::try_from(Vec::from_iter((s..n).chain(0..s))).unwrap();
    let m: BigUint = rotation.rank().unwrap();
    let right = (0..n)
        .fold(0, |x, i| (x * (n - i) as u128 + if i < n - s { s as u128 } else { 0 }) % PRIME);
    assert_eq!(&m % PRIME, right.into());
    assert!(rotation.element(&m).unwrap() == rotation);
    let before = Permutations::<BigUint>::new(n).unwrap().unrank(m - 1u8).unwrap();
    assert!(before == rotation.predecessor().unwrap().as_slice());
}

proptest! {
    #![proptest_config(crate::seeded(40))]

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
        prop_assert_eq!(rank_modulo_prime(n, &item), &m % PRIME);
        prop_assert!(combinadic::unrank(n, item.len(), m).unwrap() == item);
    }
}

const PRIME: u128 = (1 << 61) - 1;

/// The textbook sum modulo [`PRIME`], in O(n).
fn rank_modulo_prime(n: usize, item: &[usize]) -> BigUint {
    let mut factorials = vec![1];
    (1..=n).for_each(|i| factorials.push(factorials[i - 1] * i as u128 % PRIME));
    let last = BigUint::from(factorials[n]).modinv(&PRIME.into()).unwrap();
    let mut inverses = vec![u128::try_from(last).unwrap(); n + 1];
    (1..=n).rev().for_each(|i| inverses[i - 1] = inverses[i] * i as u128 % PRIME);
    let choose = |n: usize, k| {
        if k > n { 0 } else { factorials[n] * inverses[k] % PRIME * inverses[n - k] % PRIME }
    };
    let k = item.len();
    let later: u128 = item.iter().enumerate().map(|(i, e)| choose(n - 1 - e, k - i)).sum();
    ((choose(n, k) + 2 * PRIME - 1 - later % PRIME) % PRIME).into()
}
