//! Picks the method for ranks past 128 bits, and hands over to words once the rest fits.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::codec::Codec;
use super::complement::complement;
use super::layout::{Colex, Elements, Layout};
use super::sparse;
use crate::count::{Word, dual};

/// What is left when the leading digits are written: the last `k` digits, below `n`, are of `x`.
pub(super) struct Remainder {
    pub n: usize,
    pub k: usize,
    pub x: u128,
}

impl Remainder {
    pub fn new(n: usize, k: usize, x: &BigUint) -> Self {
        Self { n, k, x: u128::of(x) }
    }
}

/// Fills `item` for a rank below `count` = C(n, k).
pub(super) fn unrank<L: Layout>(n: usize, count: &BigUint, m: &BigUint, item: &mut [usize]) {
    let k = item.len();
    if k > n - k {
        let mut missing = vec![0; n - k];
        unrank::<L>(n, count, &dual(count, m), &mut missing);
        complement(missing.into_iter(), item);
        return;
    }
    digits(n, count, if L::DUAL { dual(count, m) } else { m.clone() }, item);
    if L::DUAL {
        item.iter_mut().for_each(|c| *c = L::reflect(n, *c));
    } else {
        item.reverse();
    }
}

fn digits(n: usize, count: &BigUint, x: BigUint, digits: &mut [usize]) {
    let rest = sparse::leading_digits(n, count, x, digits);
    let first = digits.len() - rest.k;
    let words = Codec::<u128>::once(rest.n, rest.k).expect("the remainder fits a word");
    words.unrank::<Colex>(&rest.x, &mut digits[first..]);
    digits[first..].reverse();
}

/// The rank of an item of length k, given `count` = C(n, k), unless it is not a combination.
pub(super) fn rank<L: Layout>(n: usize, count: &BigUint, item: impl Elements) -> Option<BigUint> {
    let k = item.len();
    let by_complement = k > n - k;
    let digits: Vec<usize> = if by_complement {
        let mut missing = vec![0; n - k];
        complement(item, &mut missing)?;
        L::digits(n, missing.into_iter()).collect()
    } else {
        L::digits(n, item).collect()
    };
    if digits[0] >= n || !digits.is_sorted_by(|a, b| a > b) {
        return None;
    }
    let x = sparse::value(n, count, &digits);
    Some(if L::DUAL == by_complement { x } else { dual(count, &x) })
}
