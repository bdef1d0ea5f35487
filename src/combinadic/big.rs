//! Picks the method for ranks past 128 bits, and hands over to words once the rest fits.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;

use super::blocks::{Fraction, Place};
use super::codec::Codec;
use super::complement::complement;
use super::dense::Stop;
use super::layout::{Colex, Elements, Layout, fill_highest};
use super::{halving, sparse};
use crate::binomial::{self, Binomial, Pascal};
use crate::count::float::{log2_big, log2_choose};
use crate::count::{Word, dual, least};

/// The dense methods pay for each of n, and the sparse one for each of k binomials, each of which
/// has k factors. They break even where n / k is about k / `SPARSE_FACTORS_PER_STEP` + this.
const SPARSE_STEPS_PER_DIGIT: usize = 30;
const SPARSE_FACTORS_PER_STEP: usize = 2;

/// A number is found in a smaller space if that drops at least one in this many of the count's
/// bits, which repays computing the smaller count.
const TRIM_SHARE: u64 = 4;

/// The one choice between methods.
fn is_sparse(n: usize, k: usize) -> bool {
    n / k.max(1) >= SPARSE_STEPS_PER_DIGIT + k / SPARSE_FACTORS_PER_STEP
}

fn trimming_pays(bits: u64, count: &BigUint) -> bool {
    bits + count.bits() / TRIM_SHARE < count.bits()
}

/// True only if C(n, k) > x. For a big x it may wait until C(n, k) is a few times larger.
pub(super) fn exceeds(n: usize, k: usize, x: &BigUint) -> bool {
    match x.bits() {
        ..=128 => binomial::word::<u128>(n, k).is_none_or(|count| count > u128::of(x)),
        _ => log2_choose(n, k) > log2_big(x) + 1.0,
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

/// Writes the digits of `x` < `count` = C(n, k), largest first.
fn digits(n: usize, count: &BigUint, x: BigUint, digits: &mut [usize]) {
    let k = digits.len();
    if is_sparse(n, k) {
        // This method goes straight to each digit, so it has nothing to gain.
        return digits_in_full(n, count.clone(), x, digits);
    }
    let later = dual(count, &x);
    if trimming_pays(x.bits(), count) {
        // Near the bottom, the highest values are not used.
        let n = least(k, n, |n| exceeds(n, k, &x));
        digits_in_full(n, binomial::big(n, k), x, digits);
    } else if trimming_pays(later.bits(), count) {
        // Near the top, the leading digits are the highest values.
        let j = least(0, k, |j| exceeds(n - k + j, j, &later));
        fill_highest(&mut digits[..k - j], n);
        let count = binomial::big(n - k + j, j);
        let x = dual(&count, &later);
        digits_in_full(n - k + j, count, x, &mut digits[k - j..]);
    } else {
        digits_in_full(n, count.clone(), x, digits);
    }
}

fn digits_in_full(n: usize, count: BigUint, mut x: BigUint, digits: &mut [usize]) {
    let k = digits.len();
    let mut ways = Binomial { n, k, value: count };
    if is_sparse(n, k) {
        sparse::descend(&mut x, &mut ways, digits);
    } else if ways.value.bits() > 128 {
        let (mut place, stop) = (Place { c: n, j: k }, Stop { c: 0, bits: 128 });
        let u = halving::descend(Fraction::middle(&x, &ways.value), &mut place, stop, digits);
        let count = binomial::word::<u128>(place.c, place.j).expect("the descent stops at a word");
        ways = Binomial { n: place.c, k: place.j, value: count.into() };
        x = u.index(&ways.value);
    }
    let tail = &mut digits[k - ways.k..];
    let (x, count) = (u128::of(&x), u128::of(&ways.value));
    if x == count - 1 {
        fill_highest(tail, ways.n);
    } else {
        Codec::with_count(ways.n, ways.k, count).unrank::<Colex>(&x, tail);
        tail.reverse();
    }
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
    let x = value(n, count, &digits);
    Some(if L::DUAL == by_complement { x } else { dual(count, &x) })
}

/// The number with these digits, given `count` = C(n, k). Either end is trimmed, as in [`digits`].
fn value(n: usize, count: &BigUint, digits: &[usize]) -> BigUint {
    let (k, used) = (digits.len(), digits[0] + 1);
    if is_sparse(n, k) {
        return value_in_full(n, count, digits);
    }
    let highest = digits.iter().zip((0..n).rev()).take_while(|&(&digit, c)| digit == c).count();
    let smaller =
        |n, k| trimming_pays(log2_choose(n, k) as u64, count).then(|| binomial::big(n, k));
    if let Some(count) = (used < n).then(|| smaller(used, k)).flatten() {
        value_in_full(used, &count, digits)
    } else if let Some(last) = (highest > 0).then(|| smaller(n - highest, k - highest)).flatten() {
        count - &last + value_in_full(n - highest, &last, &digits[highest..])
    } else {
        value_in_full(n, count, digits)
    }
}

fn value_in_full(n: usize, count: &BigUint, digits: &[usize]) -> BigUint {
    if is_sparse(n, digits.len()) {
        return sparse::value(n, count, digits);
    }
    // The digits that the built-in triangle covers are summed there.
    let lowest = digits.last().map_or(n, |&digit| digit);
    let c = n.min(u128::LAST_ROW).max(lowest);
    let tail = &digits[digits.partition_point(|&digit| digit >= c)..];
    let term = |(&c, j)| binomial::word::<u128>(c, j).expect("a row of the triangle, or C(c, 0)");
    let x: u128 = tail.iter().rev().zip(1..).map(term).sum();
    let u = Fraction::middle(&x.into(), &term((&c, tail.len())).into());
    halving::climb(&u, Place { c, j: tail.len() }, n, digits).index(count)
}
