//! One row of a table at a time, as a power series.
//!
//! The ways to share an amount among places, or to fit it in a box, are the coefficients of a
//! product of factors (1 − x^a) / (1 − x^b). A factor goes in or out in two passes, which is a move
//! from one row to the next. For places that each hold 0 to 2, the factor is (1 − x³) / (1 − x):
//!
//! ```text
//! one place                    1 1 1 0 0
//! dividing by 1 − x            1 2 3 3 3     each gains the new one before it
//! multiplying by 1 − x³        1 2 3 2 1     each loses the old one 3 before it: two places
//! ```

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use crate::num::{Count, Estimate};

/// The coefficients up to some degree.
#[derive(Clone)]
pub(crate) struct Series(pub Vec<BigUint>);

impl Series {
    /// The product of the factors for these (a, b). That of the first few must have no negative
    /// coefficient.
    pub fn product(degree: usize, factors: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut series = Self(vec![BigUint::ZERO; degree + 1]);
        series.0[0] = BigUint::ONE;
        factors.into_iter().for_each(|(a, b)| series.scale(a, b));
        series
    }

    /// Multiplies by (1 − x^a) / (1 − x^b). Dividing first keeps every coefficient from going
    /// negative.
    pub fn scale(&mut self, a: usize, b: usize) {
        allow_part(&mut self.0, b);
        bar_part(&mut self.0, a);
    }
}

/// Divides by 1 − x^`part`: the `ways` to make each sum may now use that part.
pub(crate) fn allow_part<W: Count>(ways: &mut [W], part: usize) {
    for sum in part..ways.len() {
        let (lower, rest) = ways.split_at_mut(sum);
        rest[0] += &lower[sum - part];
    }
}

/// Multiplies by 1 − x^`part`, which undoes [`allow_part`].
pub(crate) fn bar_part<W: Count>(ways: &mut [W], part: usize) {
    for sum in (part..ways.len()).rev() {
        let (lower, rest) = ways.split_at_mut(sum);
        rest[0] -= &lower[sum - part];
    }
}

/// What a rank by series takes: this many `factors`, on coefficients up to `degree`. Those, and the
/// count, are at most 2^`most_log2`, and the count is at least 2^`log2`.
pub(crate) fn cost(factors: usize, degree: usize, log2: f64, most_log2: f64) -> Estimate {
    // It makes two passes for each factor, and keeps the first row and a copy.
    let limbs = degree as f64 * (most_log2 / 64.0 + 4.0);
    Estimate { log2, work: 2.0 * limbs * factors as f64, bytes: 2.0 * 8.0 * limbs }
}
