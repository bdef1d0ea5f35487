//! Multiplication in O(n log n), by number-theoretic transform.
//!
//! The numbers are cut into coefficients of about 54 bits and multiplied as polynomials modulo two
//! primes. No coefficient of the product reaches the product of the primes, so the Chinese
//! remainder theorem recovers each exactly. There is no floating point.
//!
//! A product modulo x^2h − s² comes from those modulo x^h − s and x^h + s. The halving stops at a
//! few coefficients, which are multiplied directly; that is faster than going on, and it lets the
//! length be close to what is needed, not a power of two.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::field::{Field, below};
use super::from_limbs;

/// The most coefficients multiplied directly. Their 16 products of 124 bits just fit in a `u128`.
const MAX_LEAF: usize = 16;

/// The most halvings.
const MAX_DEPTH: usize = 30;

type Roots = [u64; MAX_DEPTH + 1];

/// Both primes are just below 2^62, and 1 more than a multiple of 2^`MAX_DEPTH`.
const FIELDS: [Field; 2] = [Field::new(0x3fff_ffee_c000_0001), Field::new(0x3fff_ffee_0000_0001)];

static ROOTS: [Roots; 2] = [FIELDS[0].roots_of_unity(3), FIELDS[1].roots_of_unity(3)];

/// The product of the two primes has more bits than this.
const PRODUCT_BITS: u32 = 123;

pub(super) fn multiply(a: &BigUint, b: &BigUint) -> BigUint {
    // A coefficient of the product sums at most `terms` products, as each holds at least 48 bits.
    let terms = a.bits().min(b.bits()).div_ceil(48);
    let width = (PRODUCT_BITS - terms.next_power_of_two().ilog2()) / 2;
    let pieces = |x: &BigUint| x.bits().div_ceil(width.into()) as usize;
    let needed = pieces(a) + pieces(b);
    let leaves = needed.div_ceil(MAX_LEAF).next_power_of_two();
    let len = needed.next_multiple_of(leaves);

    let mut a = cut(a, width, len);
    let mut b = cut(b, width, len);
    let mut first = a.clone();
    FIELDS[0].convolve(&mut first, &mut b.clone(), leaves, &ROOTS[0]);
    FIELDS[1].convolve(&mut a, &mut b, leaves, &ROOTS[1]);
    carry(combine(&first, &a, leaves), width)
}

/// `len` coefficients of `width` bits.
fn cut(x: &BigUint, width: u32, len: usize) -> Vec<u64> {
    let mut coefficients = Vec::with_capacity(len + 2);
    let mut pending = 0u128;
    let mut bits = 0;
    for limb in x.iter_u64_digits() {
        pending |= u128::from(limb) << (bits % 64);
        bits += 64;
        while bits >= width {
            coefficients.push(pending as u64 % (1 << width));
            pending >>= width % 64;
            bits -= width;
        }
    }
    coefficients.push(pending as u64);
    coefficients.resize(len, 0);
    coefficients
}

/// The true coefficients, from what [`Field::convolve`] left in each field.
fn combine(first: &[u64], second: &[u64], leaves: usize) -> impl Iterator<Item = u128> {
    let [f, g] = FIELDS;
    // Multiplying by this divides by `leaves`, and makes up for the 2^64 that the convolution lost.
    let unscale = |field: Field| {
        let inverse_of_leaves = field.p - (field.p - 1) / leaves as u64;
        field.encode(field.encode(inverse_of_leaves))
    };
    let unscale_f = unscale(f);
    let unscale_g = unscale(g);
    // 1 / f.p in the second field, by Fermat's little theorem.
    let inverse = const { FIELDS[1].power(FIELDS[1].encode(FIELDS[0].p), FIELDS[1].p - 2) };
    first.iter().zip(second).map(move |(&x, &y)| {
        // The coefficient is x + lift · f.p, with the lift that makes it y in the second field.
        let x = below(f.mul(x, unscale_f), f.p);
        let difference = g.mul(y, unscale_g) + 2 * g.p - x;
        let lift = below(g.mul(difference, inverse), g.p);
        u128::from(x) + u128::from(lift) * u128::from(f.p)
    })
}

/// The number whose digits in base 2^`width` are these, once their carries are passed on.
fn carry(coefficients: impl Iterator<Item = u128>, width: u32) -> BigUint {
    let mut limbs = Vec::with_capacity(coefficients.size_hint().0 + 1);
    let mut carried = 0u128;
    let mut pending = 0u128;
    let mut bits = 0;
    for coefficient in coefficients {
        carried += coefficient;
        pending |= (carried % (1 << (width % 64))) << (bits % 64);
        carried >>= width % 64;
        bits += width;
        if bits >= 64 {
            limbs.push(pending as u64);
            pending >>= 64;
            bits -= 64;
        }
    }
    limbs.push(pending as u64);
    from_limbs(&limbs)
}

/// Stops a loop from being vectorised. Vectors have no 64-bit multiplication, and moving each value
/// in and out of them halves the speed.
#[inline]
fn keep_scalar() {
    core::hint::black_box(());
}

impl Field {
    /// Roots of unity of orders 1, 2, 4, …, each the square of the next.
    const fn roots_of_unity(self, generator: u64) -> Roots {
        let highest = self.power(self.encode(generator), (self.p - 1) >> MAX_DEPTH);
        let mut roots = [highest; MAX_DEPTH + 1];
        let mut i = MAX_DEPTH;
        while i > 0 {
            roots[i - 1] = self.times(roots[i], roots[i]);
            i -= 1;
        }
        roots
    }

    /// Replaces `a` with a · b · `leaves` / 2^64, modulo x^len − 1.
    fn convolve(self, a: &mut [u64], b: &mut [u64], leaves: usize, unity: &Roots) {
        // Node i splits by s = roots[i] into nodes 2i and 2i + 1. The roots are the powers of a
        // root of unity, in bit-reversed order.
        let mut roots = Vec::with_capacity(leaves);
        roots.push(self.encode(1));
        while 2 * roots.len() < leaves {
            let root = unity[roots.len().ilog2() as usize + 2];
            for i in 0..roots.len() {
                roots.push(self.times(roots[i], root));
            }
        }
        self.node(a, b, &roots, 0);
    }

    /// Takes values below 4p, and leaves values below 2p in `a`.
    fn node(self, a: &mut [u64], b: &mut [u64], roots: &[u64], i: usize) {
        if a.len() <= MAX_LEAF {
            let s = roots[i / 2];
            return self.leaf(a, b, if i.is_multiple_of(2) { s } else { self.p - s });
        }
        let half = a.len() / 2;
        let (a_low, a_high) = a.split_at_mut(half);
        let (b_low, b_high) = b.split_at_mut(half);
        self.split(a_low, a_high, roots[i]);
        self.split(b_low, b_high, roots[i]);
        self.node(a_low, b_low, roots, 2 * i);
        self.node(a_high, b_high, roots, 2 * i + 1);
        // Joining the halves undoes the split, so it needs the inverse of its root. Between two
        // powers of two, the roots in reverse order are minus the inverses.
        let inverse = match i.checked_ilog2() {
            None => roots[0],
            Some(log) => self.p - roots[(3 << log) - 1 - i],
        };
        for (low, high) in a_low.iter_mut().zip(a_high) {
            keep_scalar();
            let sum = *low + *high;
            let difference = *low + 2 * self.p - *high;
            *low = below(sum, 2 * self.p);
            *high = self.mul(difference, inverse);
        }
    }

    fn split(self, low: &mut [u64], high: &mut [u64], s: u64) {
        for (low, high) in low.iter_mut().zip(high) {
            keep_scalar();
            let x = below(*low, 2 * self.p);
            let y = self.mul(*high, s);
            *low = x + y;
            *high = x + 2 * self.p - y;
        }
    }

    /// The product modulo x^len − `wrap`, by code unrolled for its length.
    fn leaf(self, a: &mut [u64], b: &[u64], wrap: u64) {
        match a.len() {
            9 => self.leaf_of::<9>(a, b, wrap),
            10 => self.leaf_of::<10>(a, b, wrap),
            11 => self.leaf_of::<11>(a, b, wrap),
            12 => self.leaf_of::<12>(a, b, wrap),
            13 => self.leaf_of::<13>(a, b, wrap),
            14 => self.leaf_of::<14>(a, b, wrap),
            15 => self.leaf_of::<15>(a, b, wrap),
            _ => self.leaf_of::<MAX_LEAF>(a, b, wrap),
        }
    }

    #[inline(never)]
    fn leaf_of<const LEN: usize>(self, a: &mut [u64], b: &[u64], wrap: u64) {
        let reduced = |x| below(below(x, 2 * self.p), self.p);
        // `left` is a, reversed. `right` is b · wrap and then b, so that each coefficient of the
        // product is the dot product of `left` with a window of `right`.
        let mut left = [0; LEN];
        let mut right = [0; 2 * MAX_LEAF];
        for (i, (&a, &b)) in a[..LEN].iter().zip(&b[..LEN]).enumerate() {
            keep_scalar();
            left[LEN - 1 - i] = reduced(a);
            right[i] = below(self.mul(b, wrap), self.p);
            right[LEN + i] = reduced(b);
        }
        for (out, window) in a[..LEN].iter_mut().zip(right[1..].windows(LEN)) {
            keep_scalar();
            let sum: u128 =
                left.iter().zip(window).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            // The high half is brought below 2p, as the reduction needs.
            let high = below((sum >> 64) as u64, 2 * self.p);
            let sum = u128::from(high) << 64 | u128::from(sum as u64);
            *out = below(self.reduce(sum), 2 * self.p);
        }
    }
}
