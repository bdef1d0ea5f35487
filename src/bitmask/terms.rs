//! The tables of what each bit or byte of a mask adds to its colexicographic rank.
//!
//! The j-th one from the bottom, at bit c, adds C(c, j). A *mirrored* table is for reading a mask
//! from its top bit down, which is how lexicographic order counts. All are built at compile time,
//! and only a program that uses one holds it.

use crate::binomial::{NARROW_TRIANGLE, Pascal};

/// Up to this many ones, a look-up for each beats one for each byte.
pub(super) const MAX_SPARSE: usize = 7;

/// C(n, k), for n ≤ 67 and k ≤ 33.
const fn choose(n: usize, k: usize) -> u64 {
    NARROW_TRIANGLE[n * u64::COLUMNS + k]
}

/// C(c, j) at `[j − 1][c]`, or mirrored at `[j − 1][63 − c]`. Zeros follow, so that the index 64 of
/// a one that is missing adds nothing.
pub(super) type BitTerms = [[u64; 128]; MAX_SPARSE];

pub(super) static BIT_TERMS: BitTerms = bit_terms(false);
pub(super) static MIRRORED_BIT_TERMS: BitTerms = bit_terms(true);

const fn bit_terms(mirrored: bool) -> BitTerms {
    let mut rows = [[0; 128]; MAX_SPARSE];
    let mut j = 1;
    while j <= MAX_SPARSE {
        let mut c = 0;
        while c < 64 {
            let column = if mirrored { 63 - c } else { c };
            rows[j - 1][column] = choose(c, j);
            c += 1;
        }
        j += 1;
    }
    rows
}

/// What each zero of a nearly full word adds, with wrapping.
///
/// Taking complements reverses the order, so a word with z zeros has the rank
/// C(64, z) − 1 − Σ C(c, j), over its zeros. The first part is the sum of C(64, j) − C(64, j − 1)
/// for j up to z, so each zero can bring its own share of that too.
pub(super) static ZERO_TERMS: BitTerms = {
    let mut rows = [[0; 128]; MAX_SPARSE];
    let mut j = 1;
    while j <= MAX_SPARSE {
        let share = choose(64, j) - choose(64, j - 1);
        let mut c = 0;
        while c < 64 {
            rows[j - 1][c] = share.wrapping_sub(choose(c, j));
            c += 1;
        }
        j += 1;
    }
    rows
};

/// What each byte of a mask of 32 bits adds: 64 KiB.
///
/// That depends on which byte it is, on how many ones come before it, and on its value. So there is
/// a row of 256 terms for each of the four bytes and each number of ones.
pub(super) struct ByteTerms {
    pub terms: [u32; 64 * 256],
    /// For each value, 256 times its number of ones: how far it moves the next byte's row.
    pub row_offsets: [u16; 256],
}

/// Byte b can have from 0 to 8b ones before it, and so has 8b + 1 rows. This is the sum of those
/// for the earlier bytes.
#[inline]
pub(super) const fn first_row(byte: usize) -> usize {
    4 * byte * byte - 3 * byte
}

pub(super) static BYTE_TERMS: ByteTerms = byte_terms(false);
pub(super) static MIRRORED_BYTE_TERMS: ByteTerms = byte_terms(true);

const fn byte_terms(mirrored: bool) -> ByteTerms {
    let mut table = ByteTerms { terms: [0; 64 * 256], row_offsets: [0; 256] };
    // For each value: the one that is read last, its place in the order of reading, and the number
    // of ones. The compiler evaluates calls slowly, so these are worked out only once.
    let mut last_ones = [(0, 0, 0); 256];
    let mut value = 1usize;
    while value < 256 {
        let bit = if mirrored { value.trailing_zeros() } else { value.ilog2() } as usize;
        let place = if mirrored { 7 - bit } else { bit };
        last_ones[value] = (1 << bit, place, value.count_ones() as usize);
        table.row_offsets[value] = 256 * value.count_ones() as u16;
        value += 1;
    }

    let triangle = &NARROW_TRIANGLE;
    let mut byte = 0;
    while byte < 4 {
        let mut ones_before = 0;
        while ones_before <= 8 * byte {
            let row = 256 * (first_row(byte) + ones_before);
            let mut value = 1;
            while value < 256 {
                // A value adds what it does without its last one, and the term of that one.
                let (last_one, place, ones) = last_ones[value];
                let term = triangle[(8 * byte + place) * u64::COLUMNS + ones_before + ones];
                table.terms[row + value] = table.terms[row + value - last_one] + term as u32;
                value += 1;
            }
            ones_before += 1;
        }
        byte += 1;
    }
    table
}
