//! A float that is never negative, and whose exponent has a whole word.
//!
//! A product of 2²⁶ weights fits it, however large or small they are. Unlike a logarithm, it is as
//! precise at any scale, and a sum takes no call of `exp`.

use core::ops::{Add, Mul};

const FRACTION_BITS: u32 = 52;
const BIAS: i64 = 1023;

/// `mantissa` · 2^`exponent`. The mantissa is from 1 up to 2, except in zero. So the order of the
/// fields is that of the numbers.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Scaled {
    exponent: i64,
    mantissa: f64,
}

/// 2^`exponent`, or 0 where that is not a normal float. It is never too large.
#[inline]
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + BIAS).max(0) as u64) << FRACTION_BITS)
}

impl Scaled {
    pub const ZERO: Self = Self { exponent: i64::MIN / 4, mantissa: 0.0 };
    pub const ONE: Self = Self { exponent: 0, mantissa: 1.0 };

    /// For a finite `x` that is not negative.
    #[inline]
    pub fn new(x: f64) -> Self {
        if x < f64::MIN_POSITIVE {
            Self::normal(x * power_of_two(64), -64)
        } else {
            Self::normal(x, 0)
        }
    }

    /// `x` · 2^`exponent`, where `x` is 0 or a normal float.
    #[inline]
    pub fn normal(x: f64, exponent: i64) -> Self {
        let own = x.to_bits() >> FRACTION_BITS;
        let fraction = x.to_bits() % (1 << FRACTION_BITS);
        let mantissa = f64::from_bits(1f64.to_bits() | fraction);
        if x == 0.0 {
            Self::ZERO
        } else {
            Self { exponent: exponent + own as i64 - BIAS, mantissa }
        }
    }

    /// The floor of its log₂, unless it is 0.
    #[inline]
    pub fn exponent(self) -> Option<i64> {
        (self.mantissa != 0.0).then_some(self.exponent)
    }

    /// As a plain float, in units of 2^`unit`. The unit is no lower than its exponent.
    #[inline]
    pub fn in_units(self, unit: i64) -> f64 {
        self.mantissa * power_of_two(self.exponent - unit)
    }

    /// It finds the scale of the largest product first, and so can add them all as plain floats.
    #[inline]
    pub fn sum_of_products<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        let exponents = pairs.clone().map(|(a, b)| a.exponent + b.exponent);
        let unit = exponents.fold(Self::ZERO.exponent, i64::max);
        let term = |(a, b): (&Self, &Self)| {
            a.mantissa * b.mantissa * power_of_two(a.exponent + b.exponent - unit)
        };
        Self::normal(pairs.map(term).fold(0.0, f64::add), unit)
    }

    /// A uniform number above 0, up to and including 1.
    #[cfg(feature = "rand")]
    #[inline]
    pub fn random_share(rng: &mut (impl rand::Rng + ?Sized)) -> Self {
        const STEPS: u64 = 1 << f64::MANTISSA_DIGITS;
        Self::new((rng.next_u64() % STEPS + 1) as f64 / STEPS as f64)
    }

    /// An integer in the same order, which compares with no branch.
    #[cfg(feature = "rand")]
    #[inline]
    pub fn key(self) -> i128 {
        i128::from(self.exponent) << 64 | i128::from(self.mantissa.to_bits())
    }

    /// Its share of a `whole` that is not 0 and not much less than it.
    #[inline]
    pub fn share_of(self, whole: Self) -> f64 {
        // One power of two could not reach the floats that are not normal, so it takes two.
        let scale = self.exponent - whole.exponent;
        self.mantissa / whole.mantissa * power_of_two(scale / 2) * power_of_two(scale - scale / 2)
    }

    pub fn ln(self) -> f64 {
        // Just under 1, the logarithms of the two parts would cancel.
        let (mantissa, exponent) = if self.exponent < 0 {
            (self.mantissa / 2.0, self.exponent + 1)
        } else {
            (self.mantissa, self.exponent)
        };
        // The standard library's logarithm differs in its last bit from one system to the next.
        libm::log(mantissa) + exponent as f64 * core::f64::consts::LN_2
    }
}

impl Mul for Scaled {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::normal(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

/// The divisor is not 0.
impl core::ops::Div for Scaled {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        Self::normal(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}

impl Add for Scaled {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.exponent < other.exponent { (other, self) } else { (self, other) };
        match large.mantissa + small.mantissa * power_of_two(small.exponent - large.exponent) {
            mantissa @ ..2.0 => Self { mantissa, ..large },
            mantissa => Self { exponent: large.exponent + 1, mantissa: mantissa / 2.0 },
        }
    }
}

/// A sum of many terms that does not drift. It keeps what each addition has rounded away, and adds
/// that back (Neumaier).
#[derive(Clone, Copy)]
pub(crate) struct ScaledSum {
    sum: Scaled,
    /// In units of 2 to the sum's exponent.
    lost: f64,
}

impl ScaledSum {
    #[inline]
    pub fn new(first: Scaled) -> Self {
        Self { sum: first, lost: 0.0 }
    }

    #[inline]
    pub fn add(&mut self, term: Scaled) {
        let exponent = self.sum.exponent.max(term.exponent);
        let rescale = power_of_two(self.sum.exponent - exponent);
        let mut sum = self.sum.mantissa * rescale;
        let mut lost = self.lost * rescale;
        add_with_loss(&mut sum, &mut lost, term.mantissa * power_of_two(term.exponent - exponent));
        *self = if sum < 2.0 {
            Self { sum: Scaled { exponent, mantissa: sum }, lost }
        } else {
            Self { sum: Scaled { exponent: exponent + 1, mantissa: sum / 2.0 }, lost: lost / 2.0 }
        };
    }

    #[inline]
    pub fn get(self) -> Scaled {
        Scaled::normal(self.sum.mantissa + self.lost, self.sum.exponent)
    }
}

/// Adds `term` to `sum`, and exactly what that rounds away to `lost` (Knuth's two-sum).
#[inline]
pub(crate) fn add_with_loss(sum: &mut f64, lost: &mut f64, term: f64) {
    let rounded = *sum + term;
    let from_term = rounded - *sum;
    *lost += (*sum - (rounded - from_term)) + (term - from_term);
    *sum = rounded;
}

#[test]
fn terms_too_small_to_move_a_sum_still_count() {
    let tiny = f64::EPSILON / 8.0;
    let mut sum = ScaledSum::new(Scaled::new(tiny));
    sum.add(Scaled::ONE);
    (1..800).for_each(|_| sum.add(Scaled::new(tiny)));
    assert_eq!(sum.get().in_units(0), 1.0 + 100.0 * f64::EPSILON);

    // The smaller of the two may be either.
    for (mut sum, term) in [(1.0, tiny), (tiny, 1.0)] {
        let mut lost = tiny;
        add_with_loss(&mut sum, &mut lost, term);
        assert_eq!((sum, lost), (1.0, 2.0 * tiny));
    }
}
