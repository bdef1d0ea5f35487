//! Digits that lie close together: a scan down Pascal's triangle, and one look-up for the lowest.
//!
//! With j digits left, c is the next one exactly when C(c, j) is at most what is left of x. Testing
//! every c from n − 1 down takes n steps, but each is a comparison and three selections with no
//! branch to mispredict, which beats any search when both the digits and their gaps are many.
//!
//! The digits below 16 are the bits of one small mask, so the scan stops there and looks that up.

use alloc::{boxed::Box, vec, vec::Vec};
use core::hint::select_unpredictable as select;
use core::ops::Range;

use super::columns::Columns;
use super::shared::SMALL_N;
use crate::binomial::Pascal;
use crate::collections::Once;
use crate::num::Word;

/// The digits below this are looked up.
pub(super) const LOOKED_UP: usize = 16;

/// Whether a scan is quicker than a guide for the `k` digits or for their gaps.
#[inline]
pub(super) fn is_better<W: Word>(n: usize, k: usize) -> bool {
    /// The look-up saves a scan about this many steps more than it saves a guide.
    const HEAD_START: usize = 7;
    let steps_per_guided_digit = if W::BITS == 64 { 3 } else { 5 };
    n <= SMALL_N && n <= LOOKED_UP.max(HEAD_START + steps_per_guided_digit * k.min(n - k))
}

/// The `k` ≥ 1 digits of `x` < C(n, k). `square` gives the one that reaches n.
///
/// It may `put` a wrong digit first, and the right one at the same index later.
#[inline(always)]
pub(super) fn digits<W: Word>(
    square: impl FnOnce(usize) -> Columns<W>,
    n: usize,
    k: usize,
    mut x: W,
    mut put: impl FnMut(usize, usize),
) {
    let mut found = 0;
    if n > LOOKED_UP {
        found = high_digits(square(n), n, k, &mut x, &mut put);
        if found == k - 1 {
            return put(found, x.low_bits() as usize);
        }
    }
    low_digits(n, found..k, x.low_bits() as usize, put);
}

/// The digits at these `indices`, which are the last and are all looked up, given their number.
#[inline(never)]
pub(super) fn low_digits(
    n: usize,
    indices: Range<usize>,
    x: usize,
    mut put: impl FnMut(usize, usize),
) {
    let mut mask = Masks::reaching(n).get(indices.len(), x);
    for i in indices.rev() {
        put(i, mask.trailing_zeros() as usize);
        mask &= mask - 1;
    }
}

/// Takes digits out of `x` until one is left or the rest can be looked up, and returns how many.
#[inline(never)]
fn high_digits<W: Word>(
    square: Columns<W>,
    n: usize,
    k: usize,
    rest: &mut W,
    mut put: impl FnMut(usize, usize),
) -> usize {
    let Columns { cells, len, .. } = square;
    let mut x = *rest;
    let mut found = 0;
    let mut place = square.index(n - 1, k);
    let mut binomial = cells[place];
    for c in (LOOKED_UP..n).rev() {
        if found == k - 1 {
            break;
        }
        // Both candidates for the next step are loaded before this step's comparison is known.
        let (skipped, taken) = (place - 1, place - 1 - len);
        let candidates = (cells[taken], cells[skipped]);
        put(found, c);
        let is_taken = binomial <= x;
        x = select(is_taken, x.wrapping_sub(&binomial), x);
        binomial = select(is_taken, candidates.0, candidates.1);
        place = select(is_taken, taken, skipped);
        found += usize::from(is_taken);
    }
    *rest = x;
    found
}

/// Every mask of some width, by its number of ones and then by its size.
struct Masks {
    /// Where those with each number of ones start.
    starts: [usize; LOOKED_UP + 1],
    masks: Box<[u16]>,
}

impl Masks {
    /// The tables take 2 KiB and 128 KiB, so a program with only tiny spaces is spared the larger.
    #[inline(always)]
    fn reaching(n: usize) -> &'static Self {
        const WIDTHS: [usize; 2] = [10, LOOKED_UP];
        static TABLES: [Once<Masks>; 2] = [const { Once::new() }; 2];
        let size = usize::from(n > WIDTHS[0]);
        TABLES[size].get_or_init(|| Self::new(WIDTHS[size]))
    }

    #[cold]
    fn new(width: usize) -> Self {
        let mut starts = [0; LOOKED_UP + 1];
        for ones in 0..width {
            starts[ones + 1] = starts[ones] + u64::row(width)[ones] as usize;
        }
        let mut next = starts;
        let mut masks: Vec<u16> = vec![0; 1 << width];
        for mask in 0..masks.len() {
            let place = &mut next[mask.count_ones() as usize];
            masks[*place] = mask as u16;
            *place += 1;
        }
        Self { starts, masks: masks.into() }
    }

    /// The mask whose bits are the `k` digits of `x`.
    #[inline(always)]
    fn get(&self, k: usize, x: usize) -> u32 {
        self.masks[self.starts[k] + x].into()
    }
}
