//! Small n: the unused elements are kept in one word.
//!
//! To decode, they are a list of five-bit fields, and taking one out is a mask and a shift. To
//! encode, they are one bit each, and a digit is a count of bits.

use crate::num::big::mul_add;
use crate::num::{Slot, Word};

const FIELD: usize = 5;

/// The largest n whose list fits in 128 bits.
pub(super) const MAX_DECODED: usize = 128 / FIELD;

/// The largest n with a bit for each element in 64.
pub(super) const MAX_ENCODED: usize = 64;

/// The largest n with a nibble for each element in 64 bits.
pub(super) const MAX_NIBBLES: usize = 16;
const NIBBLES: u64 = 0xfedc_ba98_7654_3210;

/// 0, 1, 2, … from the lowest field up.
const ALL: u128 = {
    let mut list = 0;
    let mut element = 0;
    while element < MAX_DECODED {
        list |= (element as u128) << (FIELD * element);
        element += 1;
    }
    list
};

/// For each digit, the mask of the fields below it.
static BELOW: [u128; 32] = {
    let mut masks = [0; 32];
    let mut digit = 0;
    while digit < MAX_DECODED {
        masks[digit] = (1 << (FIELD * digit)) - 1;
        digit += 1;
    }
    masks
};

#[inline]
pub(super) fn decode(n: usize, code: &mut [impl Slot]) {
    // Once the list fits in 64 bits, each step takes half the instructions.
    let (wide, narrow) = code.split_at_mut(n.saturating_sub(64 / FIELD).min(code.len()));
    let unused = take_from(ALL, wide);
    take_from(unused as u64, narrow);
}

/// Replaces each digit with that entry of `unused`, and returns the entries left.
#[inline]
fn take_from<W: Word>(mut unused: W, code: &mut [impl Slot]) -> W {
    for slot in code.iter_mut() {
        *slot = Slot::holding(take(&mut unused, slot.index()));
    }
    unused
}

#[inline]
fn take<W: Word>(unused: &mut W, index: usize) -> usize {
    let below = W::truncate(BELOW[index % 32]);
    let element = (*unused >> (FIELD * index) as u32).low_bits() as usize % (1 << FIELD);
    *unused = (*unused & below) | ((*unused >> FIELD as u32) & !below);
    element
}

/// Decodes from the last digit to the first, and shows each to `put_back`. Putting an element back
/// moves up every later one that was counted without it.
#[inline(always)]
pub(super) fn decode_pairwise(code: &mut [impl Slot], mut put_back: impl FnMut(usize)) {
    for i in (0..code.len()).rev() {
        let element = code[i].index();
        for later in &mut code[i + 1..] {
            *later = Slot::holding(later.index() + usize::from(later.index() >= element));
        }
        put_back(element);
    }
}

/// The unused elements of a small n, to be taken by their index.
pub(crate) struct Shortlist(u128);

impl Shortlist {
    pub const MAX_LEN: usize = MAX_DECODED;
    pub const ALL: Self = Self(ALL);

    #[inline]
    pub fn take(&mut self, index: usize) -> usize {
        take(&mut self.0, index)
    }
}

/// Writes the whole permutation whose rank is this `fraction` of a count that fits a word.
///
/// The last 16 digits each take a nibble out of a list. The few before them are then put back.
#[inline(always)]
pub(super) fn unrank_whole(mut fraction: u64, item: &mut [impl Slot]) {
    let n = item.len();
    let mut digit = |radix: usize| {
        let digit;
        (fraction, digit) = mul_add(fraction, radix as u64, 0);
        digit as usize
    };
    let mut list = NIBBLES;
    let mut take = |index: usize| {
        let shift = 4 * index as u32;
        let nibble = list.wrapping_shr(shift) & 15;
        // The nibbles from there up each take the value of the next.
        list ^= (list ^ (list >> 4)) & u64::MAX.wrapping_shl(shift);
        nibble as usize
    };
    let Some((leading, last)) = item.split_last_chunk_mut::<MAX_NIBBLES>() else {
        for (i, slot) in item.iter_mut().enumerate() {
            *slot = Slot::holding(take(digit(n - i)));
        }
        return;
    };
    for (i, slot) in leading.iter_mut().enumerate() {
        *slot = Slot::holding(digit(n - i));
    }
    // The elements that the leading ones leave, in order.
    let mut rest: [u8; MAX_NIBBLES] = core::array::from_fn(|i| i as u8);
    decode_pairwise(leading, |element| {
        rest = rest.map(|later| later + u8::from(later >= element as u8))
    });
    for (i, slot) in last.iter_mut().enumerate() {
        *slot = Slot::holding(rest[take(digit(MAX_NIBBLES - i))].into());
    }
}

pub(super) fn encode(item: &mut [usize]) {
    let mut unused = u64::MAX;
    for slot in item {
        let bit = 1 << *slot;
        *slot = (unused & (bit - 1)).count_ones() as usize;
        unused ^= bit;
    }
}

/// The rank of `item`, if its elements are different and below `n`. The count must fit.
#[inline]
pub(super) fn rank(n: usize, item: &[impl Slot]) -> Option<u64> {
    let mut unused = u64::MAX;
    let mut rank = 0;
    for (element, radix) in item.iter().zip((0..n as u64 + 1).rev()) {
        let bit = 1 << (element.index() % 64);
        if element.index() >= n || unused & bit == 0 {
            return None;
        }
        rank = rank * radix + u64::from((unused & (bit - 1)).count_ones());
        unused ^= bit;
    }
    Some(rank)
}

/// For each element e, the factor that lifts nibble e to the top, and a 1 in each nibble above it.
/// Reading these costs less than two shifts by e, and a byte needs no check to be an index.
static LIFTS: [u64; 256] = by_element(true);
static ONES_ABOVE: [u64; 256] = by_element(false);

#[inline]
const fn by_element(lifts: bool) -> [u64; 256] {
    let mut table = [0; 256];
    let mut e = 0;
    while e < MAX_NIBBLES {
        table[e] = if lifts { 1 << (60 - 4 * e) } else { 0x1111_1111_1111_1110 << (4 * e) };
        e += 1;
    }
    table
}

/// The rank of `item`, if it is a whole permutation, with no count of bits.
///
/// Nibble e holds e less the number of elements so far that are below e, which is the digit that e
/// would have next. At the end, nibbles 0 to n are all 0 exactly if each element came once: none of
/// those differences reaches ±16, so no borrow can hide one. There is no nibble 16, so that length
/// has its highest element checked apart.
#[inline(always)]
pub(super) fn rank_whole(item: &[impl Slot]) -> Option<u64> {
    let Some((last, leading)) = item.split_last() else { return Some(0) };
    let mut digits = NIBBLES;
    let mut rank = 0;
    let mut all_bits = last.index();
    for (i, element) in leading.iter().enumerate() {
        let e = element.index() % 256;
        rank = rank * (item.len() - i) as u64 + (digits.wrapping_mul(LIFTS[e]) >> 60);
        digits = digits.wrapping_sub(ONES_ABOVE[e]);
        all_bits |= element.index();
    }
    // The last digit is always 0.
    digits = digits.wrapping_sub(ONES_ABOVE[last.index() % 256]);
    let end = if item.len() < MAX_NIBBLES { 256 } else { MAX_NIBBLES };
    let unchecked_bits = 60usize.saturating_sub(4 * item.len());
    (all_bits < end && digits << unchecked_bits == 0).then_some(rank)
}
