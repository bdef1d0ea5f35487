//! From a mask to its colexicographic rank: the j-th one from the bottom, at bit c, adds C(c, j).
//!
//! A *sparse* mask takes a look-up for each of its ones, and a *dense* one a look-up for each byte.
//! A `MIRRORED` mask is read from its top bit down, which is how lexicographic order counts.

use super::terms::{
    BIT_TERMS, BYTE_TERMS, BitTerms, ByteTerms, MAX_SPARSE, MIRRORED_BIT_TERMS,
    MIRRORED_BYTE_TERMS, ZERO_TERMS, first_row,
};
use super::{Mask, elements, without_lowest};
use crate::binomial::Pascal;
use crate::num::Arithmetic;

/// The rank of any mask, among those with as many ones.
#[inline]
pub(super) fn rank<M: Mask>(mask: M) -> M {
    let Ok(word) = u64::try_from(mask.into()) else { return rank_dense(mask) };
    // Counting the ones is slow on many targets. But a byte of ones cannot be in a word with a few
    // ones, and must be in one with a few zeros.
    if has_full_byte(word) { rank_nearly_full(mask, word) } else { by_bits(mask, word, &BIT_TERMS) }
}

#[inline]
fn has_full_byte(word: u64) -> bool {
    const LOW_BITS: u64 = 0x0101_0101_0101_0101;
    const HIGH_BITS: u64 = 0x8080_8080_8080_8080;
    // Such a byte is 0 in the complement, so taking 1 from it borrows and sets its high bit.
    (!word).wrapping_sub(LOW_BITS) & word & HIGH_BITS != 0
}

/// Out of line, so that [`rank`] stays small enough to be inlined with its caller.
#[inline(never)]
fn rank_nearly_full<M: Mask>(mask: M, word: u64) -> M {
    by_bits(mask, !word, &ZERO_TERMS)
}

/// The rank of `mask`, as the sum of the `terms` for the ones of `bits` if those are few.
#[inline]
fn by_bits<M: Mask>(mask: M, mut bits: u64, terms: &BitTerms) -> M {
    let mut rank = 0u64;
    for row in terms {
        rank = rank.wrapping_add(row[bits.trailing_zeros() as usize]);
        bits = without_lowest(bits);
        if bits == 0 {
            return M::truncate(rank.into());
        }
    }
    rank_dense(mask)
}

#[inline(never)]
fn rank_dense<M: Mask>(mask: M) -> M {
    let (rank, _ones) = by_bytes(mask);
    M::truncate(rank)
}

/// Gives the rank of a mask if it has k ones in its lowest n bits, for an n from 1 to 64. The
/// arguments are the mask, n and k.
type Method = fn(u64, usize, usize) -> Option<u64>;

/// The method for masks with `k` ones. Each is a short function, so that calling one costs less
/// than making room for all of them inline.
#[inline]
pub(crate) fn method(k: usize, mirrored: bool) -> Method {
    const fn methods<const MIRRORED: bool>() -> [Method; MAX_SPARSE + 1] {
        [
            dense::<MIRRORED>,
            sparse::<MIRRORED, 1>,
            sparse::<MIRRORED, 2>,
            sparse::<MIRRORED, 3>,
            sparse::<MIRRORED, 4>,
            sparse::<MIRRORED, 5>,
            sparse::<MIRRORED, 6>,
            sparse::<MIRRORED, 7>,
        ]
    }
    static METHODS: [[Method; MAX_SPARSE + 1]; 2] = [methods::<false>(), methods::<true>()];
    let by_k = &METHODS[usize::from(mirrored)];
    // The first is the dense method, which serves any k.
    *by_k.get(k).unwrap_or(&by_k[0])
}

fn dense<const MIRRORED: bool>(mask: u64, n: usize, k: usize) -> Option<u64> {
    let has_bit_past_n = mask >> (n - 1) > 1;
    if has_bit_past_n {
        return None;
    }
    if n > 32 {
        return wide::<MIRRORED>(mask, n, k);
    }
    // Reading from the top must start at bit n − 1.
    let aligned = if MIRRORED { mask << (32 - n) } else { mask };
    let (rank, ones) = by_four_bytes::<MIRRORED>(aligned as u32);
    (ones == k).then_some(rank.into())
}

#[inline(never)]
fn wide<const MIRRORED: bool>(mask: u64, n: usize, k: usize) -> Option<u64> {
    let mask = if MIRRORED { mask.reverse_bits() >> (64 - n) } else { mask };
    let (rank, ones) = by_bytes(mask);
    (ones == k).then_some(rank as u64)
}

fn sparse<const MIRRORED: bool, const K: usize>(mask: u64, n: usize, _: usize) -> Option<u64> {
    // At i, the mask without its lowest i ones.
    let mut rests = [mask; K];
    for i in 1..K {
        rests[i] = without_lowest(rests[i - 1]);
    }
    // The last must be a single one, below n.
    let highest = rests[K - 1];
    if highest.trailing_zeros() as usize >= n || without_lowest(highest) != 0 {
        return None;
    }
    let unused_bits = n.wrapping_neg() % 64;
    let term = |i: usize| {
        let bit = rests[i].trailing_zeros() as usize;
        if MIRRORED { MIRRORED_BIT_TERMS[K - 1 - i][unused_bits + bit] } else { BIT_TERMS[i][bit] }
    };
    Some((0..K).map(term).sum())
}

/// The rank of a mask of 32 bits, and its number of ones.
#[inline]
fn by_four_bytes<const MIRRORED: bool>(mask: u32) -> (u32, usize) {
    /// No offset reaches this. Saying so with a remainder spares a bounds check.
    const OFFSETS_BELOW: usize = 32 * 256;
    let ByteTerms { terms, row_offsets } =
        if MIRRORED { &MIRRORED_BYTE_TERMS } else { &BYTE_TERMS };
    let values = if MIRRORED { mask.to_be_bytes() } else { mask.to_le_bytes() };
    let mut rank = 0;
    let mut offset = 0;
    for (byte, value) in values.into_iter().map(usize::from).enumerate() {
        rank += terms[256 * first_row(byte) + (offset + value) % OFFSETS_BELOW];
        offset += usize::from(row_offsets[value]);
    }
    (rank, offset / 256)
}

/// The rank of any mask, and its number of ones.
#[inline]
fn by_bytes<M: Mask>(mask: M) -> (u128, usize) {
    if M::WIDTH <= 32 || mask.count_ones() as usize <= M::WIDTH / 2 {
        return by_bytes_and_ones(mask);
    }
    // Where most bits are set, take the zeros instead. Taking complements reverses the order.
    let (rank, zeros) = by_bytes_and_ones(!mask);
    (M::Binomial::row(M::WIDTH)[zeros].low_bits() - 1 - rank, M::WIDTH - zeros)
}

/// Past the lowest 32 bits, it goes a one at a time. If there are any, at most half of all are set.
#[inline(always)]
fn by_bytes_and_ones<M: Mask>(mask: M) -> (u128, usize) {
    let low = mask.into() as u32;
    let high = mask ^ M::truncate(low.into());
    let (low_rank, mut ones) = by_four_bytes::<false>(low);
    let mut rank = M::Binomial::from(low_rank.into());
    for c in elements(high) {
        ones += 1;
        rank += M::Binomial::triangle()[c * M::Binomial::COLUMNS + ones];
    }
    (rank.low_bits(), ones)
}
