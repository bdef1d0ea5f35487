//! Moderate n: a table of binomials, and a guide that says where to look in it.
//!
//! The j-th digit is the largest c with C(c, j) ≤ x. The guide sorts numbers into buckets by their
//! leading bits, as floating point does, and stores the digit of the smallest number in each.
//! Neighbouring binomials differ by a factor above 1 + j / n, and no bucket is that wide, so the
//! true digit is the stored one or the next. One exact comparison decides.

use alloc::{boxed::Box, sync::Arc, vec::Vec};
use core::hint::select_unpredictable as select;
use core::iter::once;
use core::num::NonZeroU32;

use crate::num::Word;

/// The tables for the leading digits of a number, from the k-th down. It stops above the last
/// digits, which have a quicker way.
pub(super) struct Guide<W> {
    levels: Box<[Level<W>]>,
}

/// The tables for the j-th digit. Clones share them.
#[derive(Clone)]
pub(super) struct Level<W> {
    /// C(c, j) for every c that this digit can be, and for the next.
    binomials: Arc<[W]>,
    digit_of_bucket: Arc<[u16]>,
    buckets: Buckets,
}

/// Small numbers have a bucket each; after them, each power of two has 2^`precision` buckets.
#[derive(Clone, Copy)]
struct Buckets {
    precision: u32,
    /// 2^`precision`, kept apart because a multiplication is cheaper than a variable shift.
    per_octave: NonZeroU32,
}

impl Buckets {
    /// The coarsest buckets whose relative width, 2^−precision, is within j / n.
    fn new(n: usize, j: usize) -> Self {
        let precision = n.div_ceil(j).next_power_of_two().ilog2();
        Self { precision, per_octave: NonZeroU32::new(1 << precision).expect("n is below 2^16") }
    }

    #[inline]
    fn of<W: Word>(self, x: W) -> usize {
        let shift = (x | W::from(self.per_octave.get().into())).top_bit() - self.precision;
        (shift * self.per_octave.get() + (x >> shift).low_bits() as u32) as usize
    }
}

impl<W: Word> Level<W> {
    /// The level for the `j`-th digit. Its binomials go up to C(`end`, j), or as far as they fit.
    fn new(j: usize, end: usize) -> Self {
        let mut binomials = alloc::vec![W::zero(); j];
        let mut next = Some(W::one());
        while let Some(binomial) = next.filter(|_| binomials.len() <= end) {
            binomials.push(binomial);
            let c = binomials.len();
            next = binomial.mul_div(c as u64, (c - j) as u64);
        }

        let buckets = Buckets::new(binomials.len() - 1, j);
        let mut digit_of_bucket = Vec::new();
        for (c, &next) in (0..).zip(&binomials[1..]) {
            // Every bucket that starts below C(c + 1, j), and has no digit yet, starts in c.
            if let Some(last) = next.checked_sub(&W::one()) {
                digit_of_bucket.resize(buckets.of(last) + 1, c);
            }
        }
        Self { binomials: binomials.into(), digit_of_bucket: digit_of_bucket.into(), buckets }
    }

    /// Takes this level's digit out of `x`.
    #[inline(always)]
    pub fn take(&self, x: &mut W) -> usize {
        let c = usize::from(self.digit_of_bucket[self.buckets.of(*x)]);
        let next = self.binomials[c + 1];
        let this = self.binomials[c];
        let reaches_next = next <= *x;
        *x -= select(reaches_next, next, this);
        c + usize::from(reaches_next)
    }
}

impl<W: Word> Guide<W> {
    /// The guide that starts at the `k`-th digit, which is below `end`. It shares the levels of the
    /// guide for the `later` digits, if there is one.
    pub fn new(k: usize, end: usize, later: Option<&Self>) -> Self {
        let later = later.map_or(&[][..], |later| &later.levels);
        Self { levels: once(Level::new(k, end)).chain(later.iter().cloned()).collect() }
    }

    #[inline]
    pub fn levels(&self) -> &[Level<W>] {
        &self.levels
    }

    /// C(n, k), if the guide reaches that far.
    #[inline]
    pub fn count(&self, n: usize) -> Option<W> {
        self.levels.first()?.binomials.get(n).copied()
    }

    /// Takes the first `len` digits out of `x`.
    #[inline(always)]
    pub fn take(&self, len: usize, x: &mut W, put: &mut impl FnMut(usize, usize)) {
        for (i, level) in self.levels[..len].iter().enumerate() {
            put(i, level.take(x));
        }
    }
}
