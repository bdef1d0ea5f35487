//! Exactly uniform draws that need no rank.

use alloc::{vec, vec::Vec};

use rand::Rng;

use crate::bitmask;
use crate::num::big::mul_add;

/// Digits share a random word while their radices multiply to at most this, so that few words are
/// rejected.
const MAX_SHARED_PRODUCT: u64 = 1 << 59;

/// A bit for each of n is worth its memory while n is at most this many times k.
const MAX_BITS_PER_ELEMENT: usize = 256;

/// Makes each digit uniform below its radix.
///
/// A random word is read as a fraction, and each multiplication pushes out a digit. Rejecting the
/// words that leave less than 2^64 mod the product gives every outcome equally many (Lemire).
#[inline]
pub(crate) fn digits(
    rng: &mut (impl Rng + ?Sized),
    radix: impl Fn(usize) -> usize,
    out: &mut [usize],
) {
    let mut start = 0;
    while start < out.len() {
        let mut fraction = rng.next_u64();
        let mut product = radix(start) as u64;
        let mut end = start;
        loop {
            let (rest, digit) = mul_add(fraction, radix(end) as u64, 0);
            fraction = rest;
            out[end] = digit as usize;
            end += 1;
            match (end < out.len()).then(|| product.checked_mul(radix(end) as u64)) {
                Some(Some(wider @ ..=MAX_SHARED_PRODUCT)) => product = wider,
                _ => break,
            }
        }
        // The first test nearly always passes, and spares the division.
        if fraction >= product || fraction >= product.wrapping_neg() % product {
            start = end;
        }
    }
}

/// A permutation of `0..n`, by Fisher and Yates's shuffle from the inside out.
pub(crate) fn permutation(rng: &mut (impl Rng + ?Sized), n: usize) -> Vec<usize> {
    let mut item = Vec::from_iter(0..n);
    digits(rng, |i| i + 1, &mut item);
    for i in 0..n {
        let place = item[i];
        item[i] = item[place];
        item[place] = i;
    }
    item
}

/// The `elements` in a random order.
pub(crate) fn shuffled(rng: &mut (impl Rng + ?Sized), elements: &[usize]) -> Vec<usize> {
    let mut item = permutation(rng, elements.len());
    for i in item.iter_mut() {
        *i = elements[*i];
    }
    item
}

/// `k` increasing elements below `n`.
pub(crate) fn combination(rng: &mut (impl Rng + ?Sized), n: usize, k: usize) -> Vec<usize> {
    let mut item = Vec::with_capacity(k);
    if n / MAX_BITS_PER_ELEMENT > k {
        // Repeats are rare, and are drawn again. No element is favoured, so no set is.
        while item.len() < k {
            let kept = item.len();
            item.resize(k, 0);
            digits(rng, |_| n, &mut item[kept..]);
            item.sort_unstable();
            item.dedup();
        }
        return item;
    }
    // Floyd's method: draw below a bound that grows by one, and on a repeat take the new top.
    item.resize(k, 0);
    digits(rng, |i| n - k + i + 1, &mut item);
    let mut on_stack = [0u64; 4];
    let mut on_heap = Vec::new();
    let chosen = on_stack.get_mut(..n.div_ceil(64)).unwrap_or_else(|| {
        on_heap = vec![0; n.div_ceil(64)];
        &mut on_heap
    });
    for (drawn, top) in item.drain(..).zip(n - k..) {
        let is_repeat = chosen[drawn / 64] & (1 << (drawn % 64)) != 0;
        let element = if is_repeat { top } else { drawn };
        chosen[element / 64] |= 1 << (element % 64);
    }
    push_ones(chosen.iter().copied(), &mut item);
    item
}

/// Increasing elements below `n`, each there on the toss of a coin.
pub(crate) fn subset(rng: &mut (impl Rng + ?Sized), n: usize) -> Vec<usize> {
    let mut item = Vec::with_capacity(n / 2 + n.isqrt());
    let tosses = |start| rng.next_u64() >> 64usize.saturating_sub(n - start);
    push_ones((0..n).step_by(64).map(tosses), &mut item);
    item
}

fn push_ones(words: impl Iterator<Item = u64>, item: &mut Vec<usize>) {
    for (i, word) in words.enumerate() {
        bitmask::elements(word).for_each(|bit| item.push(64 * i + bit));
    }
}
