//! The product of many small factors.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{from_limbs, mul_add, multiply};

/// Up to this many words are multiplied in one at a time: halves so short gain nothing.
pub(super) const LEAF_WORDS: usize = 48;

/// A product in the making. Its factors are packed into words as they come, and the words are
/// multiplied in a balanced tree at the end.
pub(crate) struct Factors {
    full: Vec<u64>,
    word: u64,
}

impl Factors {
    /// None yet, with room for a product of about this many `words`.
    #[inline]
    pub fn new(words: usize) -> Self {
        Self { full: Vec::with_capacity(words + 2), word: 1 }
    }

    #[inline]
    pub fn include(&mut self, factor: u64) {
        self.word = self.word.checked_mul(factor).unwrap_or_else(|| {
            self.full.push(self.word);
            factor
        });
    }

    #[inline]
    pub fn product(mut self) -> BigUint {
        self.full.push(self.word);
        tree(&self.full)
    }
}

pub(crate) fn product(factors: impl IntoIterator<Item = u64>) -> BigUint {
    let factors = factors.into_iter();
    let mut all = Factors::new(factors.size_hint().0 / 4);
    factors.for_each(|factor| all.include(factor));
    all.product()
}

/// The product of a few words.
pub(super) fn leaf_product(words: &[u64]) -> BigUint {
    let mut limbs = Vec::with_capacity(words.len() + 1);
    limbs.push(1);
    for &word in words {
        let carry = multiply_add(&mut limbs, word, 0);
        limbs.extend((carry > 0).then_some(carry));
    }
    from_limbs(&limbs)
}

/// Replaces `limbs` with `limbs · factor + addend`, and returns the limb that does not fit.
#[inline]
pub(super) fn multiply_add(limbs: &mut [u64], factor: u64, addend: u64) -> u64 {
    let mut carry = addend;
    for limb in limbs.iter_mut() {
        (*limb, carry) = mul_add(*limb, factor, carry);
    }
    carry
}

fn tree(words: &[u64]) -> BigUint {
    if words.len() <= LEAF_WORDS {
        return leaf_product(words);
    }
    let (left, right) = words.split_at(words.len() / 2);
    multiply(&tree(left), &tree(right))
}

/// `base` to an `exponent` of at least 1.
#[inline]
pub(crate) fn power(base: usize, exponent: usize) -> BigUint {
    let mut power = BigUint::ONE;
    for bit in (0..=exponent.ilog2()).rev() {
        power = multiply(&power, &power);
        if exponent >> bit & 1 == 1 {
            power *= base;
        }
    }
    power
}

/// The product of big `factors`, in a balanced tree.
#[inline]
pub(crate) fn product_of(factors: &[BigUint]) -> BigUint {
    match factors.split_at(factors.len() / 2) {
        ([], only) => only.first().map_or(BigUint::ONE, Clone::clone),
        (left, right) => multiply(&product_of(left), &product_of(right)),
    }
}
