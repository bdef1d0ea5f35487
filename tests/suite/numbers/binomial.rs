use combirank::BigUint;
use combirank::binomial::choose;
use proptest::prelude::*;

use crate::laws::assert_exact;
use crate::oracle::{self, big};

#[test]
fn pascals_triangle_pins_where_overflow_starts() {
    let mut row = vec![BigUint::ONE];
    for n in 0..=300 {
        row.push(BigUint::ZERO);
        for (k, right) in row.iter().enumerate() {
            each_count!(C => assert_exact(choose::<C>(n, k), right));
        }
        for k in (1..row.len()).rev() {
            row[k] = &row[k] + &row[k - 1];
        }
    }
}

#[test]
fn values_that_trip_other_libraries() {
    assert_eq!(choose::<u64>(62, 31), Ok(465428353255261088));
    assert_eq!(choose::<u64>(67, 33), Ok(14226520737620288370));
    assert_error!(choose::<u64>(70, 30), Overflow);
    assert_error!(choose::<u64>(68, 34), Overflow);
    assert_eq!(choose::<u128>(70, 30), Ok(55347740058143507128));
    assert_eq!(choose::<u64>(50, 25), Ok(126410606437752));
    assert_eq!(choose::<u64>(500, 2), Ok(124750));
    assert_eq!((choose::<u64>(21, 0), choose::<u64>(5, 0)), (Ok(1), Ok(1)));
    assert_eq!(choose(100, 50), Ok(big("100891344545564193334812497256")));
}

#[test]
fn huge_answers_are_refused_at_once() {
    assert_eq!(choose::<u64>(usize::MAX, usize::MAX - 1), Ok(usize::MAX as u64));
    assert_error!(choose::<u128>(usize::MAX, usize::MAX / 2), Overflow);
    assert_error!(choose::<BigUint>(usize::MAX, usize::MAX / 2), TooLarge);
    assert_error!(choose::<BigUint>((1 << 26) + 20, (1 << 25) + 10), TooLarge);
}

/// Primes serve up to n = 16 k, and cancelling past that. The sieve has words of 128 numbers.
#[test]
fn both_methods_for_big_answers() {
    for k in [3, 8, 9, 25, 27, 49, 64, 81, 121, 127, 128, 129, 243, 289, 625] {
        let odd_places = [3usize.pow(9), 67 * 67, 67 * 67 + 1, (1 << 14) - 1, 1 << 14, usize::MAX];
        for n in (16 * k + 14..16 * k + 18).chain(odd_places) {
            assert!(choose(n, k) == Ok(oracle::choose(n, k)), "C({n}, {k})");
        }
    }
    assert!(choose(10_000, 5000) == Ok(oracle::choose(10_000, 5000)));
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn any_n_matches_the_oracle(n in any::<usize>(), shift in 0..64u32, k in 0..40usize) {
        let n = n >> shift;
        let right = oracle::choose(n, k);
        each_count!(C => assert_exact(choose::<C>(n, k), &right));
        if let Some(rest) = n.checked_sub(k) {
            each_count!(C => assert_exact(choose::<C>(n, rest), &right));
        }
    }
}

#[test]
fn constants_are_exact_and_none_only_where_they_do_not_fit() {
    use combirank::binomial::{choose_u64, choose_u128};
    const HANDS: u64 = choose_u64(52, 5).unwrap();
    assert_eq!(HANDS, 2_598_960);
    let top = usize::MAX;
    let edges =
        [6_074_001_000, 6_074_001_001, 12_686_161_381_664, 12_686_161_381_665, top - 1, top];
    let few_or_most =
        edges.into_iter().flat_map(|n| (0..5).flat_map(move |k| [(n, k), (n, n - k)]));
    for (n, k) in crate::oracle::small_pairs(160).chain(few_or_most) {
        let right = crate::oracle::choose(n, k);
        assert_eq!(
            (choose_u64(n, k), choose_u128(n, k)),
            ((&right).try_into().ok(), right.try_into().ok())
        );
    }
    assert_eq!((choose_u128(top, top / 2), choose_u64(top - 1, top)), (None, Some(0)));
}
