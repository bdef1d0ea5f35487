//! Up to four digits of a `u64`, for any n: solve for each digit, and then check it exactly.
//!
//! The digit c of x is the floor of the root of C(c, j) = x, which for j ≤ 4 has a closed form:
//!
//! | j | C(c, j) = x is | So c is about |
//! | --- | --- | --- |
//! | 2 | (c − ½)² = 2x + ¼ | √(2x) + ½ |
//! | 3 | t³ − t = 6x, where t = c − 1 | ∛(6x) + 1 |
//! | 4 | ((c − 1½)² − 1¼)² = 24x + 1 | √(√(24x + 1) + 1¼) + 1½ |
//!
//! Floating point only guesses. A guess stands once 0 ≤ x − C(c, j) < C(c, j − 1) holds in integers,
//! and is otherwise moved a step at a time. That is rare: x must be so near a binomial that the last
//! bits of a float decide.

use super::LARGEST_NARROW_N;
use super::digits::Digits;
use crate::num::float::sqrt;
use crate::num::odd_inverse;

/// The most digits that have a formula.
pub(crate) const MAX_K: usize = 4;

/// Multiplying a multiple of 3 by this divides it by 3, modulo 2^64.
const INVERSE_OF_THREE: u64 = odd_inverse(3) as u64;

/// C(c, j) modulo 2^64, for j ≤ 4 and c ≥ j − 1. Nothing is divided after it may have wrapped.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn choose(c: u64, j: usize) -> u64 {
    // Of c and c − 1, this halves the even one.
    let pairs = |c: u64| (c / 2).wrapping_mul(c.wrapping_sub(1) | 1);
    match j {
        0 => 1,
        1 => c,
        2 => pairs(c),
        3 => pairs(c).wrapping_mul(c.wrapping_sub(2)).wrapping_mul(INVERSE_OF_THREE),
        // The pairs of pairs of c − 1 things number 3 · C(c, 4).
        _ => pairs(pairs(c.wrapping_sub(1))).wrapping_mul(INVERSE_OF_THREE),
    }
}

/// C(n, k) for k ≤ 4, if it fits and is not 0.
#[inline(always)]
pub(crate) fn count(n: usize, k: usize) -> Option<u64> {
    (k as u64..=LARGEST_NARROW_N[k]).contains(&(n as u64)).then(|| choose(n as u64, k))
}

/// The `K` digits of `x`, which is below some C(n, `K`) that fits.
#[inline(always)]
pub(super) fn digits<const K: usize>(mut x: u64, mut put: impl FnMut(usize, usize)) {
    if K >= 4 {
        put(K - 4, take(&mut x, 4));
    }
    if K >= 3 {
        put(K - 3, take(&mut x, 3));
    }
    put(K - 2, take(&mut x, 2));
    put(K - 1, x as usize);
}

/// Reads the last `K` digits, and adds up their terms.
#[inline(always)]
pub(super) fn value<const K: usize>(
    digits: &mut Digits<impl Iterator<Item = usize>>,
) -> Option<u64> {
    digits.add_terms((1..K + 1).rev(), |j, c| Some(choose(c as u64, j)))
}

/// Takes the `j`-th digit out of `x`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn take(x: &mut u64, j: usize) -> usize {
    let mut c = nearest(half_below_root(real(*x), j, rough_cube_root));
    // Where the guess is too high, this wraps round to a number that is far too large.
    let mut rest = x.wrapping_sub(choose(c, j));
    if rest >= choose(c, j - 1) {
        c = correct(*x, j, c);
        rest = *x - choose(c, j);
    }
    *x = rest;
    c as usize
}

/// A number that rounds to the `j`-th digit of `x`, or now and then to its neighbour.
///
/// It solves for x + ½. That is never a binomial, so the root is never a whole number, from which a
/// rounding error could fall to the wrong side.
#[inline(always)]
pub(super) fn half_below_root(x: f64, j: usize, rough_cube_root: impl Fn(f64) -> f64) -> f64 {
    match j {
        2 => sqrt(2.0 * x + 1.25),
        3 => cubic_root(6.0 * x + 3.0, rough_cube_root) + 0.5,
        _ => sqrt(sqrt(24.0 * x + 13.0) + 1.25) + 1.0,
    }
}

/// The t with t³ − t = `y`, for y ≥ 3. It is within about 10⁻⁹ t + t⁻³.
#[inline(always)]
fn cubic_root(y: f64, rough_cube_root: impl Fn(f64) -> f64) -> f64 {
    // A step of Halley's method on t³ = y, and one of Newton's on the whole.
    let rough = rough_cube_root(y);
    let cube = rough * rough * rough;
    let close = rough * (cube + 2.0 * y) / (2.0 * cube + y);
    let square = close * close;
    (2.0 * close * square + y) / (3.0 * square - 1.0)
}

/// A float's bits are roughly its logarithm plus a bias. This restores the bias after a division by
/// 3, and centres the error (Kahan).
pub(super) const CUBE_ROOT_BIAS: u64 = 0x2a9f_7893 << 32;

/// ∛y, within 4%.
#[inline(always)]
pub(super) fn rough_cube_root(y: f64) -> f64 {
    f64::from_bits(y.to_bits() / 3 + CUBE_ROOT_BIAS)
}

/// `x` as a float. Processors convert a signed word far sooner, and nearly every x fits one.
#[inline(always)]
fn real(x: u64) -> f64 {
    #[cold]
    #[inline(never)]
    fn unsigned(x: u64) -> f64 {
        x as f64
    }
    i64::try_from(x).map_or_else(|_| unsigned(x), |x| x as f64)
}

/// From here up floats are whole numbers, and their low bits count in ones.
pub(super) const WHOLE: f64 = (1u64 << 52) as f64;

/// The whole number nearest to `y`, which is from 0 to 2^51. It is far quicker than a cast.
#[inline(always)]
pub(super) fn nearest(y: f64) -> u64 {
    (y + WHOLE).to_bits().wrapping_sub(WHOLE.to_bits())
}

/// The `j`-th digit of `x`, from a guess `c` that is wrong.
#[cold]
fn correct(x: u64, j: usize, c: u64) -> u64 {
    // Within these bounds, no binomial wraps.
    let mut c = c.clamp(j as u64 - 1, LARGEST_NARROW_N[j] - 1);
    while choose(c, j) > x {
        c -= 1;
    }
    while choose(c + 1, j) <= x {
        c += 1;
    }
    c
}
