//! Words modulo a prime, and big numbers from their residues.

use num_bigint::BigUint;

use crate::num::{Word, odd_inverse};

/// `x`, less `bound` if it is not below it.
#[inline]
pub(super) const fn below(x: u64, bound: u64) -> u64 {
    let less = x.wrapping_sub(bound);
    if less < x { less } else { x }
}

/// Arithmetic modulo an odd p < 2^62. Values are kept only below 2p or 4p, which saves most
/// reductions. Constants are in Montgomery's form, c · 2^64, so that multiplying by them needs no
/// division.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub p: u64,
    /// 1 / p modulo 2^64.
    inverse: u64,
}

impl Field {
    #[inline]
    pub const fn new(p: u64) -> Self {
        Self { p, inverse: odd_inverse(p as u128) as u64 }
    }

    /// Puts `x` in Montgomery's form.
    #[inline]
    pub const fn encode(self, x: u64) -> u64 {
        (((x as u128) << 64) % self.p as u128) as u64
    }

    /// Takes `x` out of Montgomery's form.
    fn decode(self, x: u64) -> u64 {
        self.times(x, 1)
    }

    /// x / 2^64, as a value below x / 2^64 + p + 1.
    #[inline]
    pub const fn reduce(self, x: u128) -> u64 {
        let multiple = (x as u64).wrapping_mul(self.inverse) as u128 * self.p as u128;
        (x >> 64) as u64 + (self.p - (multiple >> 64) as u64)
    }

    /// Any `x` times a `constant` below p, as a value below 2p.
    #[inline]
    pub const fn mul(self, x: u64, constant: u64) -> u64 {
        self.reduce(x as u128 * constant as u128)
    }

    pub const fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut result = self.encode(1);
        while exponent > 0 {
            if exponent % 2 == 1 {
                result = self.times(result, base);
            }
            base = self.times(base, base);
            exponent /= 2;
        }
        result
    }

    /// The sum of two values below p, as another.
    #[inline]
    pub fn plus(self, a: u64, b: u64) -> u64 {
        below(a + b, self.p)
    }

    /// The difference of two values below p, as another.
    #[inline]
    pub fn minus(self, a: u64, b: u64) -> u64 {
        below(a + self.p - b, self.p)
    }

    /// The product of two values below p, as another.
    #[inline]
    pub const fn times(self, a: u64, b: u64) -> u64 {
        below(self.mul(a, b), self.p)
    }

    #[inline]
    pub fn reciprocal(self, x: u64) -> u64 {
        self.power(x, self.p - 2)
    }

    /// Miller and Rabin's test, for a large p. No composite word passes it for these bases, as
    /// Sorenson and Webster showed.
    fn is_prime(self) -> bool {
        const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        let twos = (self.p - 1).trailing_zeros();
        let one = self.encode(1);
        let passes = |&base: &u64| {
            let odd_power = self.power(self.encode(base), self.p >> twos);
            let squares = core::iter::successors(Some(odd_power), |&x| Some(self.times(x, x)));
            odd_power == one || squares.take(twos as usize).any(|x| x == self.p - one)
        };
        !BASES.iter().any(|&base| self.p.is_multiple_of(base)) && BASES.iter().all(passes)
    }
}

/// The number of at most `bits` bits that has this `residue`, in Montgomery's form, modulo each
/// prime of 62 bits. This is the Chinese remainder theorem, a prime at a time.
pub(crate) fn from_residues(bits: u64, mut residue: impl FnMut(Field) -> u64) -> BigUint {
    let mut x = BigUint::ZERO;
    let mut modulus = BigUint::ONE;
    let odd_numbers = (1..).map(|i| (1 << 62) + 1 - 2 * i);
    let mut fields = odd_numbers.map(Field::new).filter(|field| field.is_prime());
    while modulus.bits() <= bits {
        let field = fields.next().expect("there are primes enough for any count");
        // Adding a multiple of the modulus keeps the earlier residues. Find the one that also makes
        // up what is missing of this one.
        let reduced = |x: &BigUint| field.encode(u64::of(&(x % field.p)));
        let missing = field.minus(residue(field), reduced(&x));
        let multiple = field.times(missing, field.reciprocal(reduced(&modulus)));
        x += &modulus * field.decode(multiple);
        modulus *= field.p;
    }
    x
}
