//! Between `k` different elements of `n` and their Lehmer code. This is the one place that picks
//! the method.

use alloc::{vec, vec::Vec};

use super::radix::{self, Divisor};
use super::{merge, packed};
use crate::error::Flaw;
use crate::num::{Count, Slot, Word};

/// Up to this many elements, comparing every pair beats merging.
const MAX_PAIRWISE: usize = 48;

/// A bit for each of n is worth its memory while n is at most this many times k.
const MAX_BITS_PER_ELEMENT: usize = 64;

/// Fills `item` for a rank below n! / (n − k)!, given the `divisor` of that count, if it has one.
#[inline(always)]
pub(crate) fn unrank<C: Count>(
    n: usize,
    divisor: Option<Divisor>,
    rank: &C,
    item: &mut [impl Slot],
) {
    if let Some(divisor) = divisor.filter(|_| n == item.len()) {
        return packed::unrank_whole(divisor.fraction(Word::of(rank)), item);
    }
    unrank_by_code(n, divisor, rank, item);
}

#[inline]
fn unrank_by_code<C: Count>(n: usize, divisor: Option<Divisor>, rank: &C, item: &mut [impl Slot]) {
    radix::split_by(rank, divisor, |i| n - i, item);
    decode(n, item);
}

/// The rank of `item`, unless its elements are not different and below `n`. `C` must hold the
/// ranks of all the items of its length, or else be `BigUint`.
#[inline(always)]
pub(crate) fn rank<C: Count>(n: usize, item: &[impl Slot]) -> Option<C> {
    if C::MOST_BITS == 64 && n == item.len() && n <= packed::MAX_NIBBLES {
        packed::rank_whole(item).map(C::from)
    } else if C::MOST_BITS == 64 && n <= packed::MAX_ENCODED {
        packed::rank(n, item).map(C::from)
    } else {
        rank_by_code(n, item)
    }
}

fn rank_by_code<C: Count>(n: usize, item: &[impl Slot]) -> Option<C> {
    let mut on_stack = [0; MAX_PAIRWISE];
    let mut on_heap = Vec::new();
    let code = on_stack.get_mut(..item.len()).unwrap_or_else(|| {
        on_heap.resize(item.len(), 0);
        &mut on_heap
    });
    for (slot, element) in code.iter_mut().zip(item) {
        *slot = element.index();
    }
    check(n, code).ok()?;
    encode(n, code);
    Some(radix::join(code, |i| n - i))
}

/// Replaces each digit with its element.
pub(crate) fn decode(n: usize, code: &mut [impl Slot]) {
    if n <= packed::MAX_DECODED {
        packed::decode(n, code);
    } else if code.len() <= MAX_PAIRWISE {
        packed::decode_pairwise(code, |_| {});
    } else {
        merge::decode(code);
    }
}

/// Replaces each element with its digit.
pub(crate) fn encode(n: usize, item: &mut [usize]) {
    if n <= packed::MAX_ENCODED {
        packed::encode(item);
    } else if item.len() <= MAX_PAIRWISE {
        for i in (0..item.len()).rev() {
            item[i] -= item[..i].iter().filter(|&&earlier| earlier < item[i]).count();
        }
    } else {
        merge::encode(item);
    }
}

/// Whether the elements are different and below `n`.
pub(crate) fn check(n: usize, item: &[usize]) -> Result<(), Flaw> {
    let flawed = item.iter().position(|&element| element >= n).or_else(|| first_repeat(n, item));
    flawed.map_or(Ok(()), |i| Err(Flaw::At(i)))
}

/// The first position whose element has come before. All are below `n`.
fn first_repeat(n: usize, item: &[usize]) -> Option<usize> {
    if n <= 128 {
        first_marked(item, &mut [0; 2])
    } else if item.len() <= MAX_PAIRWISE {
        (1..item.len()).find(|&i| item[..i].contains(&item[i]))
    } else if n / MAX_BITS_PER_ELEMENT <= item.len() {
        first_marked(item, &mut vec![0; n.div_ceil(64)])
    } else {
        let mut with_positions: Vec<_> = item.iter().copied().zip(0..).collect();
        with_positions.sort_unstable();
        let repeats = with_positions.windows(2).filter(|pair| pair[0].0 == pair[1].0);
        repeats.map(|pair| pair[1].1).min()
    }
}

/// [`first_repeat`], with a bit in `seen` for each element.
fn first_marked(item: &[usize], seen: &mut [u64]) -> Option<usize> {
    item.iter().position(|element| {
        let word = &mut seen[element / 64];
        let bit = 1 << (element % 64);
        *word ^= bit;
        *word & bit == 0
    })
}
