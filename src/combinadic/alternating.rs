//! The combinadic with every other digit counting backwards: the ranks of the revolving door.
//!
//! The leading digit c is found as usual. What is left of x is then replaced by its dual among the
//! C(c, j − 1) ways to go on, because each sublist is reversed. Unrolled, that makes
//! x = (C(c_k + 1, k) − 1) − (C(c_(k−1) + 1, k − 1) − 1) + ….

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::big::dense::{Choice, Digits};
use super::big::sparse;
use crate::arithmetic_coding;
use crate::binomial::{self, Binomial, Pascal};
use crate::num::{Count, Slot, Word, cast, dual, least, least_nearby};

/// Whether the digits of a big number lie so close that walking past every value beats leaping.
#[inline]
fn is_dense(n: usize, k: usize) -> bool {
    const MAX_WALKED_GAP: usize = 64;
    n / k <= MAX_WALKED_GAP.min(k / 4)
}

/// Fills `item` with the digits of `x` < `count` = C(n, k), smallest first.
pub(crate) fn digits<C: Count>(n: usize, count: &C, x: &C, item: &mut [impl Slot]) {
    match count.bit_len() {
        ..=64 => word_digits(n, u64::of(x), item),
        65..=128 => word_digits(n, u128::of(x), item),
        _ if const { C::MOST_BITS > 128 } && is_dense(n, item.len()) => {
            let root = Choice { c: n, j: item.len() };
            let mut digits = vec![0; item.len()];
            let path = &mut Digits::<_, true>(&mut digits[..]);
            arithmetic_coding::unrank(path, root, &count.as_big(), &x.as_big());
            for (slot, c) in item.iter_mut().rev().zip(digits) {
                *slot = Slot::holding(c);
            }
        }
        _ => {
            let mut ways = Binomial { n, k: item.len(), value: count.clone().into() };
            let mut x = x.clone().into();
            for digit in item.iter_mut().rev() {
                *digit = Slot::holding(sparse::take(&mut x, &mut ways));
                x = dual(&ways.value, &x);
            }
        }
    }
}

fn word_digits<W: Pascal>(mut above: usize, mut x: W, item: &mut [impl Slot]) {
    for (i, digit) in item.iter_mut().enumerate().rev() {
        let within = |gap| choose::<W>(above - gap, i + 1) <= x;
        let gap = match i {
            0 => above - x.low_bits() as usize,
            _ if above <= W::LAST_ROW => least_nearby(1, above - i, within),
            _ => least(1, above - i, within),
        };
        above -= gap;
        *digit = Slot::holding(above);
        x = dual(&choose(above + 1, i + 1), &x);
    }
}

/// The number whose digits, smallest first, are `item`, given `count` = C(n, k).
pub(crate) fn value<C: Count>(n: usize, count: &C, item: &[impl Slot]) -> C {
    match count.bit_len() {
        ..=64 => cast(word_value::<u64>(item)),
        65..=128 => cast(word_value::<u128>(item)),
        _ if const { C::MOST_BITS > 128 } && is_dense(n, item.len()) => {
            let path = Digits::<_, true>(Vec::from_iter(item.iter().rev().map(|c| c.index())));
            cast(arithmetic_coding::rank(&path, Choice { c: 0, j: 0 }, n, &count.as_big()))
        }
        _ => {
            let mut term = Binomial { n, k: item.len(), value: count.clone().into() };
            let mut sums = [BigUint::ZERO; 2];
            for (i, c) in item.iter().rev().enumerate() {
                term.move_to(c.index() + 1);
                sums[i % 2] += &term.value - 1u8;
                term.move_diagonally(1);
            }
            let [added, subtracted] = sums;
            cast(added - subtracted)
        }
    }
}

fn word_value<W: Pascal>(item: &[impl Slot]) -> W {
    item.iter().zip(1..).fold(W::zero(), |x, (c, j)| dual(&choose(c.index() + 1, j), &x))
}

#[inline]
fn choose<W: Pascal>(n: usize, k: usize) -> W {
    if n <= W::LAST_ROW {
        return W::look_up(n, k);
    }
    binomial::word(n, k).expect("no more than the count")
}
