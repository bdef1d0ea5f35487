//! Binomials and ratios as floats, against exact big counts. The known answers are from mpmath and
//! from Python's integers.

use combirank::BigUint;
use combirank::binomial::{self, choose_f64, ln_choose};
use combirank::counting::ratio;
use proptest::prelude::*;

use crate::oracle::choose;

/// Rust reads decimal text to the nearest float.
fn nearest(x: &BigUint) -> f64 {
    x.to_string().parse().unwrap()
}

fn ln(x: &BigUint) -> f64 {
    let dropped = x.bits().saturating_sub(64);
    nearest(&(x >> dropped)).ln() + dropped as f64 * std::f64::consts::LN_2
}

#[track_caller]
fn assert_close(n: usize, k: usize, right: f64) {
    let found = ln_choose(n, k);
    assert!((found - right).abs() <= 1e-14 * right, "C({n}, {k}): {found} is not {right}");
}

#[test]
fn known_answers() {
    assert_close(70, 26, 43.860070655418056);
    assert_close(10usize.pow(18), 100, 3780.9137918337187);
    assert_close(10usize.pow(15), 1, 34.538776394910684);
    assert_close((1 << 31) - 1, 1 << 30, 1488522224.2470663);
    assert_close(usize::MAX, 1 << 63, 1.2786308645202655e19);
    assert_close(10usize.pow(12), 10usize.pow(12) - 3, 81.10130387855459);
    assert_eq!(choose_f64(200, 100), 9.054851465610328e58);
    assert_eq!(choose_f64(1029, 514), 1.429820686498904e308);
    assert_eq!(choose_f64(1030, 515), f64::INFINITY);
    let big = |n, k| binomial::choose::<BigUint>(n, k).unwrap();
    assert_eq!(ratio(&(big(8000, 200) * big(12_000, 300)), &big(20_000, 500)), 0.03686275393072003);
}

#[test]
fn every_small_binomial_and_those_round_the_largest_float() {
    let mut row = vec![BigUint::ONE];
    for n in 0..=1040 {
        for (k, count) in row.iter().enumerate().filter(|_| !(200..1026).contains(&n)) {
            assert_close(n, k, ln(count));
            assert_eq!(choose_f64(n, k), nearest(count), "C({n}, {k})");
        }
        assert_eq!((ln_choose(n, n + 1), choose_f64(n, n + 1)), (f64::NEG_INFINITY, 0.0));
        let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
        row = [BigUint::ONE].into_iter().chain(inner).chain([BigUint::ONE]).collect();
    }
}

#[test]
fn k_near_each_end_and_near_half_of_any_n() {
    for n in (10..64).flat_map(|bits| [(1 << bits) - 1, 3 << (bits - 1)]).chain([usize::MAX]) {
        for k in (0..=20).chain([33, 100]) {
            let count = choose(n, k);
            for k in [k, n - k] {
                assert_close(n, k, ln(&count));
                assert_eq!(choose_f64(n, k), nearest(&count), "C({n}, {k})");
            }
        }
        for k in [n / 2 - 3, n / 2, n / 2 + 1] {
            // Past a million, what de Moivre's formula leaves out is under 10⁻¹² here.
            let (size, offset) = (n as f64, (n - k).abs_diff(k) as f64);
            let by_formula = size * 2f64.ln()
                - (size * std::f64::consts::FRAC_PI_2).ln() / 2.0
                - (2.0 * offset * offset + 1.0) / (4.0 * size);
            let exact = || ln(&binomial::choose(n, k).unwrap());
            assert_close(n, k, if n < 1 << 17 { exact() } else { by_formula });
            assert_eq!(choose_f64(n, k).is_infinite(), n > 1029);
        }
    }
}

#[test]
fn ratios_at_the_extremes() {
    each_count!(C => {
        let of = |a: u64, b: u64| ratio(&C::from(a), &C::from(b));
        assert_eq!([of(0, 3), of(6, 3), of(1, 3), of(3, 0)], [0.0, 2.0, 1.0 / 3.0, f64::INFINITY]);
        assert!(of(0, 0).is_nan());
    });
    assert_eq!(ratio(&u128::MAX, &u128::MAX), 1.0);
    let power = |exponent: u32| BigUint::ONE << exponent;
    assert_eq!(ratio(&power(6024), &power(5000)), f64::INFINITY);
    assert_eq!(ratio(&power(6023), &power(5000)), 2f64.powi(1023));
    assert_eq!(ratio(&power(5000), &power(6074)), f64::from_bits(1));
    assert_eq!(ratio(&power(5000), &power(60_000)), 0.0);
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn a_ratio_is_within_an_ulp(
        a in proptest::collection::vec(1..=u32::MAX, 1..12),
        b in proptest::collection::vec(1..=u32::MAX, 1..12),
        shift in prop_oneof![Just(0u32), 0..3000u32],
    ) {
        let [a, b] = [a, b].map(|digits| BigUint::new(digits) << shift);
        let right: f64 = format!("{}e-200", &a * BigUint::from(10u8).pow(200) / &b).parse().unwrap();
        prop_assert!(ratio(&a, &b).to_bits().abs_diff(right.to_bits()) <= 1);
    }

    #[test]
    fn logarithms_in_the_middle_of_a_row(n in 68..5000usize, share in 0.0..1.0) {
        let k = (n as f64 * share) as usize;
        assert_close(n, k, ln(&binomial::choose(n, k).unwrap()));
    }
}
