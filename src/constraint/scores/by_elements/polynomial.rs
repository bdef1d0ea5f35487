//! A run of a polynomial's coefficients, which are never negative and may be of any scale.

use alloc::{boxed::Box, vec, vec::Vec};
use core::ops::Range;

use crate::limits::{Account, Refusal};
use crate::num::Scaled;

/// Plain floats can multiply two polynomials if their ranges of exponents add up to no more than this.
/// Once each is scaled to have its largest coefficient near 1, no product of two can underflow.
const MAX_PLAIN_SPAN: i64 = 1000;

/// The word operations in a product of two coefficients that are not plain floats, and its addition.
const WORK_PER_SCALED_TERM: u64 = 8;

pub(super) struct Polynomial {
    /// The degree of the first coefficient.
    lowest: usize,
    coefficients: Box<[Scaled]>,
}

impl Polynomial {
    pub fn new(lowest: usize, coefficients: impl IntoIterator<Item = Scaled>) -> Self {
        Self { lowest, coefficients: coefficients.into_iter().collect() }
    }

    /// Those of the coefficients that it keeps.
    pub fn degrees(&self) -> Range<usize> {
        self.lowest..self.lowest + self.coefficients.len()
    }

    /// It is 0 for a degree that is not kept.
    #[inline]
    pub fn coefficient(&self, degree: usize) -> Scaled {
        let kept = self.coefficients.get(degree.wrapping_sub(self.lowest));
        kept.copied().unwrap_or(Scaled::ZERO)
    }

    /// Its degrees that add up to `sum` with one of the `other`'s.
    #[inline]
    pub fn degrees_towards(&self, other: &Self, sum: usize) -> Range<usize> {
        let start = (sum + 1).saturating_sub(other.degrees().end);
        let end = (sum + 1).saturating_sub(other.lowest);
        self.lowest.max(start)..self.degrees().end.min(end)
    }

    /// These `degrees` of the product. The `account` pays for the work and for the memory.
    pub fn times(
        &self,
        other: &Self,
        degrees: Range<usize>,
        account: &mut Account,
    ) -> Result<Self, Refusal> {
        let lowest = degrees.start;
        let terms: u64 =
            degrees.clone().map(|sum| self.degrees_towards(other, sum).len() as u64).sum();
        account.take(degrees.len() * size_of::<Scaled>())?;
        let coefficients = match (self.exponents(), other.exponents()) {
            (Some([low, high]), Some([other_low, other_high]))
                if (high - low) + (other_high - other_low) <= MAX_PLAIN_SPAN =>
            {
                account.spend(terms)?;
                self.times_plainly(other, [high, other_high], degrees)
            }
            _ => {
                account.spend(terms * WORK_PER_SCALED_TERM)?;
                degrees.map(|degree| self.coefficient_of_product(other, degree)).collect()
            }
        };
        Ok(Self { lowest, coefficients })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.coefficients)
    }

    /// The lowest and the highest among the coefficients that are not 0, if there is one.
    fn exponents(&self) -> Option<[i64; 2]> {
        let mut exponents = self.coefficients.iter().filter_map(|x| x.exponent());
        let first = exponents.next()?;
        Some(exponents.fold([first; 2], |[low, high], next| [low.min(next), high.max(next)]))
    }

    /// In plain floats, which go several at a time. Each side is in units of 2 to one of the `units`.
    fn times_plainly(&self, other: &Self, units: [i64; 2], degrees: Range<usize>) -> Box<[Scaled]> {
        let factors = Vec::from_iter(other.coefficients.iter().map(|x| x.in_units(units[1])));
        let mut sums = vec![0.0; degrees.len()];
        for (degree, coefficient) in self.degrees().zip(&self.coefficients) {
            // The other's first coefficient goes to the degree `first`.
            let first = degree + other.lowest;
            let sums = sums.iter_mut().skip(first.saturating_sub(degrees.start));
            let factors = factors.iter().skip(degrees.start.saturating_sub(first));
            let coefficient = coefficient.in_units(units[0]);
            sums.zip(factors).for_each(|(sum, factor)| *sum += coefficient * factor);
        }
        sums.into_iter().map(|sum| Scaled::normal(sum, units[0] + units[1])).collect()
    }

    fn coefficient_of_product(&self, other: &Self, degree: usize) -> Scaled {
        let own = self.degrees_towards(other, degree);
        if own.is_empty() {
            return Scaled::ZERO;
        }
        let rising = &self.coefficients[own.start - self.lowest..own.end - self.lowest];
        let falling = other.coefficients[..=degree - own.start - other.lowest].iter().rev();
        Scaled::sum_of_products(rising.iter().zip(falling))
    }
}
