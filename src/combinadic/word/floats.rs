//! The [`formula`]s for a batch, in floats alone, so that the compiler makes vector instructions.
//!
//! Where k! · C(n, k) is below 2^52, so is every product on the way to a term, and a double holds
//! each exactly. The loop over a batch then needs no conversion between types, and no branch.
//!
//! The digit of a pair is proved right. That of a triple or a quadruple is only a guess until
//! 0 ≤ x − C(c, j) < C(c, j − 1) holds, and that test is exact. If it fails anywhere in the batch, the
//! whole batch is done again in words.

use super::batch::LANES;
use super::formula::{self, WHOLE};
use super::shared::SMALL_N;
use crate::combinadic::order::{dual_if, writer};
use crate::num::float::sqrt;
use crate::num::{Count, Word};

/// Whether floats hold all the numbers for `k` digits, whose `count` this is.
pub(super) fn are_exact(k: usize, count: u64) -> bool {
    FACTORIALS.get(k).is_some_and(|factorial| count as f64 * factorial < WHOLE)
}

/// Fills a pair for each of the `ranks`, where floats [are exact](are_exact).
///
/// The digit c of x has (c − ½)² + ¾ ≤ 2x + 1 ≤ (c + ½)² − 1¼. As c ≤ 2^26, that keeps √(2x + 1)
/// more than 2^−28 from both c − ½ and c + ½. A correctly rounded root is no further off than that,
/// so it rounds to c.
pub(super) fn pairs<const IS_LEX: bool>(
    n: usize,
    count: u64,
    ranks: &[impl Count],
    flat: &mut [usize],
) {
    for (m, pair) in ranks.iter().zip(flat.as_chunks_mut::<2>().0) {
        let x = dual_if::<IS_LEX, _>(&count, u64::of(m));
        let c = formula::nearest(sqrt(real(2 * x + 1)));
        // Vectors can multiply the low halves of words, though not whole ones.
        let low_half = c & u64::from(u32::MAX);
        let mut put = writer::<IS_LEX>(n, pair);
        put(0, c as usize);
        put(1, (x - (low_half * low_half - c) / 2) as usize);
    }
}

/// Given n and the numbers, fills a row for each, or returns false.
type Method = fn(usize, &[u64; LANES], &mut [usize]) -> bool;

/// The method for a batch of `k` ≥ 3 of `n`, if floats are exact and quicker than tables.
pub(super) fn method<const IS_LEX: bool>(n: usize, k: usize, count: u64) -> Option<Method> {
    let method: Method = if k == 3 { unrank::<IS_LEX, 3> } else { unrank::<IS_LEX, 4> };
    (n > SMALL_N && are_exact(k, count)).then_some(method)
}

const FACTORIALS: [f64; formula::MAX_K + 1] = [1.0, 1.0, 2.0, 6.0, 24.0];

fn unrank<const IS_LEX: bool, const K: usize>(
    n: usize,
    numbers: &[u64; LANES],
    rows: &mut [usize],
) -> bool {
    let mut rests = numbers.map(real);
    let mut digits = [[0.0; LANES]; K];
    // Its sign bit is set once a digit is wrong.
    let mut signs = 0;
    // A loop for each long root keeps many of them under way at once.
    if K >= 4 {
        rests.iter_mut().zip(&mut digits[K - 4]).for_each(|(x, c)| *c = take::<4>(x, &mut signs));
    }
    rests.iter_mut().zip(&mut digits[K - 3]).for_each(|(x, c)| *c = take::<3>(x, &mut signs));
    for (lane, row) in rows.as_chunks_mut::<K>().0[..LANES].iter_mut().enumerate() {
        let mut put = writer::<IS_LEX>(n, row);
        let mut put = |i, digit| put(i, formula::nearest(digit) as usize);
        (0..K - 2).for_each(|i| put(i, digits[i][lane]));
        let mut rest = rests[lane];
        put(K - 2, take::<2>(&mut rest, &mut signs));
        put(K - 1, rest);
    }
    f64::from_bits(signs).is_sign_positive()
}

/// Takes the `J`-th digit out of `x`. If it is wrong, it sets the sign bit of `signs`.
#[inline(always)]
fn take<const J: usize>(x: &mut f64, signs: &mut u64) -> f64 {
    let c = round(formula::half_below_root(*x, J, rough_cube_root));
    subtract::<J>(x, c, signs);
    c
}

/// As [`take`], given the guess `c`.
#[inline(always)]
fn subtract<const J: usize>(x: &mut f64, c: f64, signs: &mut u64) {
    // (J − 1)! · C(c, J − 1), and J! times what C(c, J) leaves of x.
    let slope = (1..J - 1).fold(c, |product, i| product * (c - i as f64));
    let rest = FACTORIALS[J] * *x - slope * (c - (J - 1) as f64);
    *signs |= rest.to_bits() | (J as f64 * slope - 1.0 - rest).to_bits();
    *x = if J == 2 { rest / 2.0 } else { round(rest * (1.0 / FACTORIALS[J])) };
}

/// `x` < 2^52 as a float. Vectors have no such conversion of their own.
#[inline(always)]
fn real(x: u64) -> f64 {
    f64::from_bits(WHOLE.to_bits() | x) - WHOLE
}

#[inline(always)]
fn round(y: f64) -> f64 {
    (y + WHOLE) - WHOLE
}

/// As [`formula::rough_cube_root`]. Vectors cannot divide integers, so it takes a third of the
/// leading bits as a float.
#[inline(always)]
fn rough_cube_root(y: f64) -> f64 {
    let leading_bits = real(y.to_bits() >> 32);
    let third = (leading_bits * (1.0 / 3.0) + WHOLE).to_bits();
    f64::from_bits((third << 32) + formula::CUBE_ROOT_BIAS)
}

#[test]
fn the_test_of_a_digit_passes_only_the_right_one() {
    fn check<const J: usize>() {
        let choose = |c: u64| formula::choose(c, J);
        for (x, c) in (0..300).flat_map(|x| (J as u64 - 1..30).map(move |c| (x, c))) {
            let mut rest = x as f64;
            let mut signs = 0;
            subtract::<J>(&mut rest, c as f64, &mut signs);
            let is_right = (choose(c)..choose(c + 1)).contains(&x);
            assert_eq!(f64::from_bits(signs).is_sign_positive(), is_right, "{c} for {x}");
            assert!(!is_right || rest == (x - choose(c)) as f64);
        }
    }
    check::<2>();
    check::<3>();
    check::<4>();
}

/// Words would give the same items, so only this shows that the guesses are good.
#[test]
fn a_usual_batch_needs_no_words() {
    for (n, k) in [(300, 3), (100_000, 3), (300, 4), (8000, 4)] {
        let count = formula::choose(n as u64, k);
        let numbers = core::array::from_fn(|lane| count / 33 * (lane as u64 + 1));
        let in_floats = method::<true>(n, k, count).unwrap();
        assert!(in_floats(n, &numbers, &mut [0; 4 * LANES]), "C({n}, {k})");
    }
}
