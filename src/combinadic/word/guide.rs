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

use super::triples::Triples;
use crate::combinadic::layout::Layout;
use crate::num::{Slot, Word, from_usize};

/// How many ranks a batch advances together, so that their dependent loads overlap.
pub(super) const LANES: usize = 32;

/// The tables for digits k down to 1.
pub(crate) struct Guide<W> {
    levels: Box<[Level<W>]>,
}

/// The tables for the j-th digit. Clones share them.
#[derive(Clone)]
struct Level<W> {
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
    /// The level for the last digit, up to `end`. That digit is what remains of the number, so
    /// only a rank reads this level, and it needs no buckets.
    fn last(end: usize) -> Self {
        let binomials = (0..=end).map(from_usize).collect();
        Self { binomials, digit_of_bucket: Arc::default(), buckets: Buckets::new(1, 1) }
    }

    /// The level for the `j`-th digit, from this one for the digit after it. Its binomials go up to
    /// C(`end`, j), or as far as they fit.
    fn before(&self, j: usize, end: usize) -> Self {
        // C(c, j) is the sum of C(i, j − 1) over i < c.
        let sums = self.binomials.iter().take(end).scan(W::zero(), |sum, term| {
            *sum = sum.checked_add(term)?;
            Some(*sum)
        });
        let binomials: Arc<[W]> = once(W::zero()).chain(sums).collect();
        let buckets = Buckets::new(binomials.len() - 1, j);
        let mut digit_of_bucket = Vec::new();
        for (c, &next) in (0..).zip(&binomials[1..]) {
            // Every bucket that starts below C(c + 1, j), and has no digit yet, starts in c.
            if let Some(last) = next.checked_sub(&W::one()) {
                digit_of_bucket.resize(buckets.of(last) + 1, c);
            }
        }
        Self { binomials, digit_of_bucket: digit_of_bucket.into(), buckets }
    }

    /// Takes this level's digit out of `x`.
    fn take(&self, x: &mut W) -> usize {
        let c = usize::from(self.digit_of_bucket[self.buckets.of(*x)]);
        let next = self.binomials[c + 1];
        let this = self.binomials[c];
        let reaches_next = next <= *x;
        *x -= select(reaches_next, next, this);
        c + usize::from(reaches_next)
    }

    /// Takes this level's digit out of each number, into every `stride`-th place of `column`.
    #[inline(never)]
    fn take_column<L: Layout>(
        &self,
        n: usize,
        numbers: &mut [W; LANES],
        column: &mut [usize],
        stride: usize,
    ) {
        for (lane, x) in numbers.iter_mut().enumerate() {
            column[lane * stride] = L::element(n, self.take(x));
        }
    }
}

impl<W: Word> Guide<W> {
    /// Whether the guide for 2 ≤ k ≤ n / 2 would stay within `bytes`.
    pub fn fits(n: usize, k: usize, bytes: usize) -> bool {
        let level = |j: usize| {
            let octaves = (j * (n.ilog2() as usize + 1)).min(W::BITS as usize);
            (n + 1) * size_of::<W>() + (octaves << Buckets::new(n, j).precision) * size_of::<u16>()
        };
        n < usize::from(u16::MAX) && n * size_of::<W>() + (2..=k).map(level).sum::<usize>() <= bytes
    }

    /// The guide for the `k` digits of the numbers below C(n, k).
    pub fn new(n: usize, k: usize) -> Self {
        (2..=k).fold(Self::of_one_digit(n - k + 1), |guide, j| guide.extended(n - k + j))
    }

    /// The guide for one digit below `end`.
    pub fn of_one_digit(end: usize) -> Self {
        Self { levels: [Level::last(end)].into() }
    }

    /// A guide with one more digit in front, which is below `end`. It shares the other levels.
    pub fn extended(&self, end: usize) -> Self {
        let first = self.levels[0].before(self.levels.len() + 1, end);
        Self { levels: once(first).chain(self.levels.iter().cloned()).collect() }
    }

    /// C(n, k), if the guide reaches that far.
    #[inline]
    pub fn count(&self, n: usize) -> Option<W> {
        self.levels.first()?.binomials.get(n).copied()
    }

    /// Writes the digits of `x` < C(n, k), where k is the length of `item`.
    #[inline]
    pub fn unrank<L: Layout>(&self, n: usize, mut x: W, item: &mut [impl Slot]) {
        let triples = Triples::covering(n, item.len());
        let leading = &self.levels[..item.len() - triples.digits()];
        for (level, element) in leading.iter().zip(L::by_digit(item.iter_mut())) {
            *element = L::element(n, level.take(&mut x));
        }
        triples.finish::<L>(n, x.low_bits() as usize, item);
    }

    /// Fills one row of `rows` for each number, a digit of every row at a time.
    #[inline(never)]
    pub fn unrank_lanes<L: Layout>(&self, n: usize, numbers: &mut [W; LANES], rows: &mut [usize]) {
        let k = self.levels.len();
        let triples = Triples::covering(n, k);
        for (i, level) in self.levels[..k - triples.digits()].iter().enumerate() {
            level.take_column::<L>(n, numbers, &mut rows[L::position(k, i)..], k);
        }
        for (x, row) in numbers.iter().zip(rows.chunks_exact_mut(k)) {
            triples.finish::<L>(n, x.low_bits() as usize, row);
        }
    }

    /// The number with these k digits, unless they do not strictly decrease from below `n`.
    pub fn value(&self, n: usize, digits: impl Iterator<Item = usize>) -> Option<W> {
        let mut x = W::zero();
        let mut above = n;
        for (level, c) in self.levels.iter().zip(digits) {
            if c >= above {
                return None;
            }
            x += level.binomials.get(c)?;
            above = c;
        }
        Some(x)
    }
}
