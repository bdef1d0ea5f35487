//! Moderate n: a table of binomials, and a guide that says where to look in it.
//!
//! The j-th digit is the largest c with C(c, j) ≤ x. The guide sorts numbers into buckets by their
//! leading bits, as floating point does, and stores the digit of the smallest number in each.
//! Neighbouring binomials differ by a factor above 1 + j / n, and no bucket is that wide, so the
//! true digit is the stored one or the next. One exact comparison decides.

use alloc::{boxed::Box, vec, vec::Vec};
use core::hint::select_unpredictable as select;
use core::num::NonZeroU32;

use crate::combinadic::layout::Layout;
use crate::num::{Slot, Word, from_usize};

/// How many ranks a batch advances together, so that their dependent loads overlap.
pub(super) const LANES: usize = 32;

/// The last three digits are looked up together while they are below this, which takes 128 KiB.
const MAX_TRIPLE_END: usize = 59;

/// The tables for digits k down to 1.
pub(super) struct Guide<W> {
    levels: Box<[Level<W>]>,
    /// The last three digits of every number, largest first, or nothing if there are too many.
    triples: Box<[[u8; 4]]>,
}

/// The tables for the j-th digit.
struct Level<W> {
    /// C(c, j) for every c that this digit can be, and for the next.
    binomials: Box<[W]>,
    digit_of_bucket: Box<[u16]>,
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
    fn new(binomials: Box<[W]>, buckets: Buckets) -> Self {
        let mut digit_of_bucket = Vec::new();
        for (c, &next) in (0..).zip(&binomials[1..]) {
            // Every bucket that starts below C(c + 1, j), and has no digit yet, starts in c.
            if let Some(last) = next.checked_sub(&W::one()) {
                digit_of_bucket.resize(buckets.of(last) + 1, c);
            }
        }
        let digit_of_bucket = digit_of_bucket.into();
        Self { binomials, digit_of_bucket, buckets }
    }

    /// Takes this level's digit out of `x`.
    #[inline]
    fn take(&self, x: &mut W) -> usize {
        let c = usize::from(self.digit_of_bucket[self.buckets.of(*x)]);
        let (next, this) = (self.binomials[c + 1], self.binomials[c]);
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

    pub fn new(n: usize, k: usize) -> Self {
        // The last digit is what remains of the number, so only a rank reads its level.
        let (binomials, buckets) = ((0..=n - k + 1).map(from_usize).collect(), Buckets::new(n, 1));
        let mut levels = vec![Level { binomials, digit_of_bucket: Box::default(), buckets }];
        for j in 2..=k {
            // C(c, j) is the sum of C(i, j − 1) over i < c.
            let mut sum = W::zero();
            let sums = levels[j - 2].binomials.iter().map(|term| {
                sum += term;
                sum
            });
            let binomials = [W::zero()].into_iter().chain(sums).collect();
            levels.push(Level::new(binomials, Buckets::new(n, j)));
        }
        levels.reverse();
        let end = Some(n - k + 3).filter(|&end| k >= 3 && end <= MAX_TRIPLE_END).unwrap_or(0) as u8;
        let mut triples = Vec::new();
        for (high, middle) in (0..end).flat_map(|high| (0..high).map(move |middle| (high, middle)))
        {
            triples.extend((0..middle).map(|low| [high, middle, low, 0]));
        }
        Self { levels: levels.into(), triples: triples.into() }
    }

    /// The levels that [`Self::finish`] does not replace.
    #[inline]
    fn leading(&self) -> &[Level<W>] {
        &self.levels[..self.levels.len() - if self.triples.is_empty() { 1 } else { 3 }]
    }

    /// Writes the last digits, given what the leading levels leave of the number.
    #[inline(always)]
    fn finish<L: Layout>(&self, n: usize, x: W, item: &mut [impl Slot]) {
        let x = x.low_bits() as usize;
        match self.triples.get(x) {
            Some(triple) => {
                let last =
                    if L::DUAL { item.last_chunk_mut::<3>() } else { item.first_chunk_mut() };
                let last = last.expect("there are three digits");
                (0..3).for_each(|i| last[L::position(3, i)] = L::element(n, triple[i].into()));
            }
            None => item[L::position(item.len(), item.len() - 1)] = L::element(n, x),
        }
    }

    #[inline]
    pub fn unrank<L: Layout>(&self, n: usize, mut x: W, item: &mut [impl Slot]) {
        for (level, element) in self.leading().iter().zip(L::by_digit(item.iter_mut())) {
            *element = L::element(n, level.take(&mut x));
        }
        self.finish::<L>(n, x, item);
    }

    /// Fills one row of `rows` for each number, a digit of every row at a time.
    #[inline(never)]
    pub fn unrank_lanes<L: Layout>(&self, n: usize, numbers: &mut [W; LANES], rows: &mut [usize]) {
        let k = self.levels.len();
        for (i, level) in self.leading().iter().enumerate() {
            level.take_column::<L>(n, numbers, &mut rows[L::position(k, i)..], k);
        }
        for (x, row) in numbers.iter().zip(rows.chunks_exact_mut(k)) {
            self.finish::<L>(n, *x, row);
        }
    }

    /// The number with these k digits, unless they do not strictly decrease from below `n`.
    #[inline]
    pub fn value(&self, n: usize, digits: impl Iterator<Item = usize>) -> Option<W> {
        let (mut x, mut above) = (W::zero(), n);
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
