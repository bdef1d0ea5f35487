//! A `u128` and any n: guess each digit from a root, then correct it exactly.
//!
//! C(c, j) · j! is a product of j factors centred on c − (j − 1) / 2, so the j-th digit of x is
//! near (x · j!)^(1/j) + (j − 1) / 2. A guess c stands only once exact arithmetic shows that
//! 0 ≤ x − C(c, j) < C(c, j − 1). Otherwise the same numbers give a step of Newton's method, which
//! matters where the digit has more bits than a float.

use crate::binomial::{Pascal, word_and_slope};
use crate::num::fixed::{self, POWER_POINT};
use crate::num::float::sqrt;
use crate::num::{Count, Word, from_usize};

/// Up to here the rough root usually gives the digit. Above, it is refined once in floating point.
const MAX_ROUGH_ROOT: usize = 1 << 15;

/// Takes the `j`-th digit, which is below `above`, out of `x`. Needs j ≥ 2.
pub(super) fn take(x: &mut u128, j: usize, above: usize) -> usize {
    let mut c = guess(*x, j, above).clamp(j - 1, above - 1);
    loop {
        let (binomial, slope) = word_and_slope::<u128>(c, j);
        if binomial <= *x && *x - binomial < slope {
            *x -= binomial;
            return c;
        }
        c = correct(x, j, c, binomial, slope).min(above - 1);
    }
}

/// As [`take`], where there is a `column` of C(c, j) to check the guess by.
#[inline]
pub(super) fn take_from(column: &[u128], x: &mut u128, j: usize, above: usize) -> usize {
    let column = &column[..above];
    let mut c = guess(*x, j, above).clamp(j - 1, above - 1);
    while column[c] > *x {
        c -= 1;
    }
    while column.get(c + 1).is_some_and(|next| next <= x) {
        c += 1;
    }
    *x -= column[c];
    c
}

#[inline]
fn guess(x: u128, j: usize, above: usize) -> usize {
    if j == 2 {
        return (sqrt(2.0 * x.approximate() + 0.25) + 0.5) as usize;
    }
    let Factorial { factorial, log2_factorial, reciprocal } = FACTORIALS[j];
    let root =
        fixed::exp2(((fixed::scaled_log2(x) + log2_factorial) * reciprocal) >> RECIPROCAL_POINT);
    if above <= MAX_ROUGH_ROOT {
        // This is `digit_from_root` in fixed point. Its small term divides by the root, but hardly
        // changes with it. Dividing by the digit above instead lets the processor start that slow
        // division before the root is known.
        let small_term = (((j * j - 1) as u32) << POWER_POINT) / (24 * above as u32);
        let offset = ((j as u64 - 1) << (POWER_POINT - 1)) + u64::from(small_term);
        return ((root + offset) >> POWER_POINT) as usize;
    }
    let rough = root as i64 as f64 / f64::from(1 << POWER_POINT);
    let lower_power = (2..j).fold(rough, |product, _| product * rough);
    let root = rough + (x.approximate() * factorial / lower_power - rough) * (1.0 / j as f64);
    digit_from_root(root, j)
}

/// The digit, given (x · j!)^(1/j). The small term is the gap between the factors' two means.
#[inline]
pub(crate) fn digit_from_root(root: f64, j: usize) -> usize {
    let j = f64::from(j as u32);
    (root + 0.5 * (j - 1.0) + (j * j - 1.0) / (24.0 * root)) as usize
}

/// A better guess than `c` at the `j`-th digit of `x`, given C(c, j) and C(c, j − 1).
///
/// C(c, j) is convex in c, so a step down never passes the digit. A step up may, and is held to
/// about a doubling of the binomial; the steps after it go down.
#[cold]
pub(crate) fn correct<C: Count>(x: &C, j: usize, c: usize, binomial: C, slope: C) -> usize {
    if *x < binomial {
        return c - ((binomial - x) / slope).max(C::one()).low_bits() as usize;
    }
    let doubling = from_usize((c / j).max(1));
    c.saturating_add(((x.clone() - binomial) / slope).min(doubling).low_bits() as usize)
}

/// What the guess at the j-th digit needs: j!, and in fixed point log₂ j! and 1 / j.
#[derive(Clone, Copy)]
struct Factorial {
    factorial: f64,
    log2_factorial: u64,
    reciprocal: u64,
}

const RECIPROCAL_POINT: u32 = 30;

static FACTORIALS: [Factorial; u128::COLUMNS] = {
    let mut places =
        [Factorial { factorial: 1.0, log2_factorial: 0, reciprocal: 0 }; u128::COLUMNS];
    let mut j = 2;
    let mut log = 0.0;
    let mut log_factorial = 0.0;
    while j < places.len() {
        log += fixed::log2_rise(j);
        log_factorial += log;
        places[j] = Factorial {
            factorial: places[j - 1].factorial * j as f64,
            log2_factorial: log_factorial as u64,
            reciprocal: (1 << RECIPROCAL_POINT) / j as u64,
        };
        j += 1;
    }
    places
};
