//! From a mask to its colexicographic rank: the j-th bit from the bottom, at c, adds C(c, j).
//!
//! A `MIRRORED` mask is read from its top bit down, which is how lexicographic order counts. The
//! tables are built at compile time, and only a program that uses one holds it.

use super::{Mask, elements};
use crate::binomial::{self, Pascal, choose_u64};
use crate::num::Arithmetic;

/// Up to this many bits, a look-up for each beats one for each byte.
pub(super) const MAX_SPARSE: usize = 7;

/// C(c, j) at `[j − 1][c]`, or mirrored at `[j − 1][63 − c]`. Zeros follow, for bits that are past
/// the end or missing.
type BitTerms = [[u64; 128]; MAX_SPARSE];

pub(super) static BIT_TERMS: BitTerms = bit_terms(false);
static MIRRORED_BIT_TERMS: BitTerms = bit_terms(true);

const fn bit_terms(mirrored: bool) -> BitTerms {
    let mut rows = [[0; 128]; MAX_SPARSE];
    let mut cell = 0;
    while cell < 64 * MAX_SPARSE {
        let row = cell / 64;
        let c = cell % 64;
        rows[row][if mirrored { 63 - c } else { c }] = choose_u64(c, row + 1).unwrap();
        cell += 1;
    }
    rows
}

/// For each of the four lowest bytes, and each number of ones below it, a row of what the byte's
/// values add: 64 KiB.
struct ByteTerms {
    terms: [u32; 64 * 256],
    /// How far each value moves the next byte's row.
    ones: [u16; 256],
}

/// Byte b has 8b + 1 rows.
#[inline]
const fn first_row(byte: usize) -> usize {
    4 * byte * byte - 3 * byte
}

static BYTE_TERMS: ByteTerms = byte_terms(false);
static MIRRORED_BYTE_TERMS: ByteTerms = byte_terms(true);

const fn byte_terms(mirrored: bool) -> ByteTerms {
    let binomials = &binomial::NARROW_TRIANGLE;
    let mut table = ByteTerms { terms: [0; 64 * 256], ones: [0; 256] };
    let mut byte = 0;
    let mut row = 0;
    // Each value's last bit to be read, and its number of ones.
    let mut last_bits = [(0, 0); 256];
    let mut value = 1usize;
    while value < 256 {
        let bit = if mirrored { value.trailing_zeros() } else { value.ilog2() } as usize;
        last_bits[value] = (bit, value.count_ones() as usize);
        table.ones[value] = 256 * value.count_ones() as u16;
        value += 1;
    }
    while row < first_row(4) {
        let below = row - first_row(byte);
        let mut value = 1;
        while value < 256 {
            let (bit, ones) = last_bits[value];
            let term = binomials
                [(8 * byte + if mirrored { 7 - bit } else { bit }) * u64::COLUMNS + below + ones]
                as u32;
            table.terms[256 * row + value] = table.terms[256 * row + value - (1 << bit)] + term;
            value += 1;
        }
        row += 1;
        byte += (row == first_row(byte + 1)) as usize;
    }
    table
}

/// What each zero of a nearly full mask adds, with wrapping. Taking complements reverses the order,
/// so z zeros give C(64, z) − 1 − Σ C(c, j), and each takes its step of the way to C(64, z).
static ZERO_TERMS: BitTerms = {
    let mut rows = BIT_TERMS;
    let mut cell = 0;
    while cell < 64 * MAX_SPARSE {
        let row = cell / 64;
        let c = cell % 64;
        let binomials = &binomial::NARROW_TRIANGLE;
        let step = binomials[64 * u64::COLUMNS + row + 1] - binomials[64 * u64::COLUMNS + row];
        rows[row][c] = step.wrapping_sub(rows[row][c]);
        cell += 1;
    }
    rows
};

#[inline]
pub(super) fn rank<M: Mask>(mask: M) -> M {
    const LOW_BITS: u64 = u64::MAX / 255;
    let Ok(word) = u64::try_from(mask.into()) else { return rank_dense(mask) };
    // A byte of ones cannot be in a mask with a few ones, and must be in one with a few zeros.
    let has_full_byte = (!word).wrapping_sub(LOW_BITS) & word & LOW_BITS << 7 != 0;
    if has_full_byte { rank_nearly_full(mask, word) } else { by_bits(mask, word, &BIT_TERMS) }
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
        bits &= bits.wrapping_sub(1);
        if bits == 0 {
            return M::truncate(rank.into());
        }
    }
    rank_dense(mask)
}

#[inline(never)]
fn rank_dense<M: Mask>(mask: M) -> M {
    M::truncate(by_bytes(mask).0)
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
    let row = &METHODS[usize::from(mirrored)];
    *row.get(k).unwrap_or(&row[0])
}

fn dense<const MIRRORED: bool>(mask: u64, n: usize, k: usize) -> Option<u64> {
    if mask >> (n - 1) > 1 {
        return None;
    }
    let (rank, ones) = match n {
        ..=32 => by_four_bytes::<MIRRORED>(if MIRRORED { mask << (32 - n) } else { mask } as u32),
        _ => return wide::<MIRRORED>(mask, n, k),
    };
    (ones == k).then_some(rank as u64)
}

#[inline(never)]
fn wide<const MIRRORED: bool>(mask: u64, n: usize, k: usize) -> Option<u64> {
    let (rank, ones) = by_bytes(if MIRRORED { mask.reverse_bits() >> (64 - n) } else { mask });
    (ones == k).then_some(rank as u64)
}

fn sparse<const MIRRORED: bool, const K: usize>(mask: u64, n: usize, _: usize) -> Option<u64> {
    let mut rests = [mask; K];
    for i in 1..K {
        rests[i] = rests[i - 1] & rests[i - 1].wrapping_sub(1);
    }
    let highest = rests[K - 1];
    if highest.trailing_zeros() as usize >= n || highest & highest.wrapping_sub(1) != 0 {
        return None;
    }
    let term = |i: usize| {
        let bit = rests[i].trailing_zeros() as usize;
        if MIRRORED {
            MIRRORED_BIT_TERMS[K - 1 - i][n.wrapping_neg() % 64 + bit]
        } else {
            BIT_TERMS[i][bit]
        }
    };
    Some((0..K).map(term).sum())
}

/// The rank of a mask of 32 bits, and its number of ones.
#[inline]
fn by_four_bytes<const MIRRORED: bool>(mask: u32) -> (u128, usize) {
    let ByteTerms { terms, ones } = if MIRRORED { &MIRRORED_BYTE_TERMS } else { &BYTE_TERMS };
    let mut rank = 0;
    let mut row = 0;
    let values = if MIRRORED { mask.to_be_bytes() } else { mask.to_le_bytes() };
    for (byte, value) in values.into_iter().map(usize::from).enumerate() {
        rank += terms[256 * first_row(byte) + (row + value) % (1 << 13)];
        row += usize::from(ones[value]);
    }
    (rank.into(), row / 256)
}

/// The rank of any mask, and its number of ones.
#[inline]
fn by_bytes<M: Mask>(mask: M) -> (u128, usize) {
    let low = mask.into() as u32;
    let (rank, mut ones) = by_four_bytes::<false>(low);
    let mut rank = M::Binomial::from(rank as u64);
    for c in elements(mask ^ M::truncate(low.into())) {
        ones += 1;
        rank += if ones < M::Binomial::COLUMNS {
            M::Binomial::triangle()[c * M::Binomial::COLUMNS + ones]
        } else {
            binomial::word(c, ones).expect("the triangle has this row")
        };
    }
    (rank.low_bits(), ones)
}
