//! One row of a table at a time, as a power series.
//!
//! The ways to share an amount among places, or to fit it in a box, are the coefficients of a
//! product of factors (1 − x^a) / (1 − x^b). A factor goes in or out in two passes, which is a move
//! from one row to the next.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use crate::count::Count;
use crate::limits::{MAX_TABLE_BYTES, MAX_WORK};
use crate::space::tree::{Misfit, OnDemand, Tabulate};

/// The coefficients up to some degree.
#[derive(Clone)]
pub(crate) struct Series(pub Vec<BigUint>);

impl Series {
    /// A rank passes through every row, so it saves only the storing of them.
    pub const READS_THAT_PAY: usize = 4;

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

/// What a rank by series takes: this many `factors`, on coefficients up to `degree` of at most
/// 2^`log2`.
pub(crate) struct Effort {
    pub factors: usize,
    pub degree: usize,
    pub log2: f64,
}

impl Effort {
    /// Lets the table wait where a series can stand in for it, and otherwise fills it. A series of
    /// big numbers would be no smaller than a table of words.
    pub fn table<F: Tabulate<W>, W: Count>(
        self,
        family: &F,
        room: usize,
    ) -> Result<OnDemand<F, W>, Misfit> {
        let limbs = self.degree as f64 * (self.log2 / 64.0 + 4.0);
        let is_affordable = 2.0 * limbs * self.factors as f64 <= MAX_WORK as f64
            && 2.0 * 8.0 * limbs <= MAX_TABLE_BYTES as f64;
        if W::MOST_BITS <= 128 || !is_affordable {
            OnDemand::filled(family, room)
        } else if room == 0 {
            Err(Misfit::Needs(8 * limbs as usize))
        } else {
            Ok(OnDemand::new(room))
        }
    }
}
