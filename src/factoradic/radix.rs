//! Mixed-radix numbers: digit i is below `radix(i)`, and the first digit is the most significant.
//!
//! Digits are grouped so that each group's radices multiply to one word. A big number is split into
//! a word for each group by a tree, and a word into its digits with no division per digit: as a
//! 64-bit fraction of the group's product, multiplying it by a radix pushes out the next digit.

use alloc::vec::Vec;
use core::ops::Range;

use crate::num::big::{join_words, mul_add, split_words};
use crate::num::{Count, Slot, Word, cast};

/// Consecutive digits, and the product of their radices.
struct DigitGroup {
    digits: Range<usize>,
    product: u64,
}

/// The groups of `len` digits, from the least significant.
fn groups(len: usize, radix: impl Fn(usize) -> usize) -> impl Iterator<Item = DigitGroup> {
    let mut start = len;
    core::iter::from_fn(move || {
        let end = start;
        let mut product = 1u64;
        while start > 0
            && let Some(wider) = product.checked_mul(radix(start - 1) as u64)
        {
            start -= 1;
            product = wider;
        }
        (start < end).then_some(DigitGroup { digits: start..end, product })
    })
}

/// A product of radices that fits a word, ready to divide by.
#[derive(Clone, Copy)]
pub(crate) struct Divisor {
    /// 2^128 over the product, rounded up.
    reciprocal: u128,
}

impl Divisor {
    /// Needs a product of at least 2. One above 2^63 leaves no room for the rounding.
    pub fn new(product: &impl Count) -> Option<Self> {
        product.to_u64().filter(|product| (2..=1 << 63).contains(product)).map(Self::of_word)
    }

    /// As [`Self::new`], for a product that is known to be in range.
    pub const fn of_word(product: u64) -> Self {
        Self { reciprocal: u128::MAX / product as u128 + 1 }
    }

    /// A fraction that is above x / product by under two of its units, and so below (x + 1) /
    /// product.
    #[inline]
    pub fn fraction(self, x: u64) -> u64 {
        (u128::from(x).wrapping_mul(self.reciprocal) >> 64) as u64 + 1
    }
}

impl DigitGroup {
    /// Rounding x / product up to 64 bits leaves it below (x + 1) / product, so the digits are
    /// exact.
    #[inline]
    fn split(&self, x: u64, radix: impl Fn(usize) -> usize, digits: &mut [impl Slot]) {
        let fraction = (u128::from(x) << 64).div_ceil(self.product.into()) as u64;
        let start = self.digits.start;
        push_out(fraction, |i| radix(start + i), &mut digits[self.digits.clone()]);
    }

    #[inline]
    fn join(&self, digits: &[impl Slot], radix: impl Fn(usize) -> usize) -> u64 {
        self.digits.clone().fold(0, |x, i| x * radix(i) as u64 + digits[i].index() as u64)
    }
}

#[inline]
fn push_out(mut fraction: u64, radix: impl Fn(usize) -> usize, digits: &mut [impl Slot]) {
    for (i, digit) in digits.iter_mut().enumerate() {
        let (rest, whole) = mul_add(fraction, radix(i) as u64, 0);
        *digit = Slot::holding(whole as usize);
        fraction = rest;
    }
}

/// As [`split`], given the `divisor` of the product of all the radices, if it has one.
#[inline]
pub(crate) fn split_by<C: Count>(
    x: &C,
    divisor: Option<Divisor>,
    radix: impl Fn(usize) -> usize + Copy,
    digits: &mut [impl Slot],
) {
    match divisor {
        Some(divisor) => push_out(divisor.fraction(u64::of(x)), radix, digits),
        None => split(x, radix, digits),
    }
}

/// Writes the digits of `x`, which is below the product of the radices.
pub(crate) fn split<C: Count>(
    x: &C,
    radix: impl Fn(usize) -> usize + Copy,
    digits: &mut [impl Slot],
) {
    let groups = groups(digits.len(), radix);
    if let Some(mut x) = x.to_u128() {
        for group in groups {
            let product = u128::from(group.product);
            group.split((x % product) as u64, radix, digits);
            x /= product;
        }
        return;
    }
    let groups: Vec<_> = groups.collect();
    let products: Vec<_> = groups.iter().map(|group| group.product).collect();
    for (group, word) in groups.iter().zip(split_words(&x.as_big(), &products)) {
        group.split(word, radix, digits);
    }
}

/// The number with these digits, which must fit in `C`.
pub(crate) fn join<C: Count>(digits: &[impl Slot], radix: impl Fn(usize) -> usize + Copy) -> C {
    let in_a_word = digits.iter().enumerate().try_fold(0u128, |x, (i, &digit)| {
        x.checked_mul(radix(i) as u128)?.checked_add(digit.index() as u128)
    });
    if let Some(x) = in_a_word {
        return cast(x);
    }
    let (words, products): (Vec<_>, Vec<_>) =
        groups(digits.len(), radix).map(|group| (group.join(digits, radix), group.product)).unzip();
    cast(join_words(&words, &products))
}
