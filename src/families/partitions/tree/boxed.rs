//! The numbers of partitions that fit in a box.

use core::ops::RangeInclusive;

use crate::collections::Grid;
use crate::families::shared::series::{self, Series};
use crate::num::float::{log2_factorial, log2_multichoose, sqrt};
use crate::num::{Count, Estimate, cast, from_usize};
use crate::tree::{Reader, Recurrence, Rolling};

/// The partitions of `sum` into `len` parts of 0 to `width`: those that fit in a box.
#[derive(Clone, Copy)]
pub(crate) struct Boxed {
    len: usize,
    width: usize,
    sum: usize,
    /// Whether the table is small, and has a cell for each number of parts and each sum.
    is_rectangle: bool,
}

/// A table of up to this many cells stays within a core's cache.
const MAX_RECTANGLE: usize = 1 << 15;

/// Up to this mean part, raising a part one by one beats a search.
const MAX_WALKED_PART: usize = 64;

impl Boxed {
    /// No more than `sum` parts are above 0, and none is above `sum`.
    #[inline]
    pub fn new(len: usize, width: usize, sum: usize) -> Self {
        let len = len.min(sum);
        let width = width.min(sum);
        let is_small = sum < MAX_RECTANGLE && (len + 1) * (sum + 1) <= MAX_RECTANGLE;
        let has_low_parts = sum / MAX_WALKED_PART <= len;
        Self { len, width, sum, is_rectangle: is_small && has_low_parts && width == sum }
    }

    #[inline]
    pub fn width_matters(self) -> bool {
        self.width < self.sum
    }

    /// Up to this many parts there is a formula, and no table.
    #[inline]
    fn most_by_formula(self) -> usize {
        if self.width_matters() { 2 } else { 3 }
    }

    /// A lower bound on log₂ of the count.
    #[inline]
    fn log2_least(self) -> f64 {
        // The count is symmetric in the sum, and rises towards the middle.
        let sum = (self.sum as u128).min(self.len as u128 * self.width as u128 - self.sum as u128)
            as usize;
        // A partition into `few` parts has at most few! orders.
        let free = sum.min(self.width);
        let few = self.len.min(sum.min(self.width).isqrt());
        log2_multichoose(few, free) - log2_factorial(few)
    }

    #[inline]
    pub fn cost(self) -> Estimate {
        let factors = self.len.saturating_add(if self.width_matters() { self.width } else { 0 });
        // There are fewer than 2^(3.71 √sum) partitions of a sum.
        series::cost(factors, self.sum, self.log2_least(), 3.71 * sqrt(self.sum as f64))
    }

    /// The cells of a table for one width.
    #[inline]
    pub fn cells(self) -> f64 {
        self.len as f64 * self.sum as f64
    }

    /// Whether the count is that of the formula for three parts, and does not fit. The table's own
    /// cells show any other overflow.
    pub fn overflows_by_formula<W: Count>(self) -> bool {
        self.len == 3 && !self.width_matters() && W::from_wide(into_three(self.sum)).is_none()
    }

    /// The rows and columns of a table that is a rectangle.
    #[inline]
    pub fn rectangle(self) -> Option<(usize, usize)> {
        self.is_rectangle.then(|| (self.len + 1, self.sum + 1))
    }

    /// The fewest parts that the table has a row for.
    #[inline]
    fn first_len(self) -> usize {
        if self.is_rectangle { 0 } else { self.most_by_formula() + 1 }
    }

    /// The number of parts and the width that a row is for.
    #[inline]
    fn of_row(self, row: usize) -> (usize, usize) {
        (row / self.widths() + self.first_len(), row % self.widths())
    }

    pub fn count<W: Count>(self, reader: Reader<'_, Self, W>) -> W {
        self.counter(reader)(self.len, self.width, self.sum)
    }

    /// Gives the count for a length, a width and a sum. From call to call the length must not rise,
    /// nor, with no table, the width if it matters.
    pub fn counter<W: Count>(
        self,
        mut reader: Reader<'_, Self, W>,
    ) -> impl FnMut(usize, usize, usize) -> W {
        let mut now = self;
        move |len, width, sum| match &mut reader {
            Reader::Table(grid) => self.read(grid, len.min(self.len), width, sum),
            Reader::Row(series) => {
                now.shrink(series, len, if self.width_matters() { width } else { self.width });
                cast(series.0[sum].clone())
            }
        }
    }

    /// Moves this box and its `series` down to at most this length and width.
    #[cold]
    fn shrink(&mut self, series: &mut Series, len: usize, width: usize) {
        while self.len > len {
            series.scale(self.len, self.width + self.len);
            self.len -= 1;
        }
        while self.width > width {
            series.scale(self.width, self.width + self.len);
            self.width -= 1;
        }
    }

    /// The rows for each number of parts.
    #[inline]
    fn widths(self) -> usize {
        if self.width_matters() { self.width + 1 } else { 1 }
    }

    #[inline]
    fn read<W: Count>(self, grid: &Grid<W>, len: usize, width: usize, sum: usize) -> W {
        // Where the width does not matter, neither do parts beyond the sum.
        let (len, width, row) =
            if self.width_matters() { (len, width, width) } else { (len.min(sum), sum, 0) };
        match len {
            0 | 1 => from_usize((sum <= len * width).into()),
            2 => from_usize((sum / 2 + 1).saturating_sub(sum.saturating_sub(width))),
            3 if !self.width_matters() => cast(into_three(sum)),
            _ => grid.get((len - self.first_len()) * self.widths() + row, sum).clone(),
        }
    }
}

/// The counts for the boxes that are left once some smallest parts are chosen, by sum.
impl Recurrence for Boxed {
    #[inline]
    fn rows(&self) -> usize {
        (self.len + 1).saturating_sub(self.first_len()).saturating_mul(self.widths())
    }

    fn band(&self, row: usize) -> RangeInclusive<usize> {
        let (len, width) = self.of_row(row);
        if !self.width_matters() {
            return if self.is_rectangle { 0 } else { len }..=self.sum;
        }
        // The parts before these were each from 0 to `floor`, which has come off these too.
        let floor = self.width - width;
        let highest = self.sum.checked_sub(len.saturating_mul(floor));
        let lowest = self.sum.saturating_sub(self.len.saturating_mul(floor));
        highest.map_or(RangeInclusive::new(1, 0), |highest| {
            lowest..=highest.min(len.saturating_mul(width))
        })
    }

    /// Either the smallest part is 0 and can go, or 1 can come off every part.
    fn cell<W: Count>(&self, grid: &Grid<W>, row: usize, sum: usize) -> Option<W> {
        let (len, width) = self.of_row(row);
        if len <= self.most_by_formula() {
            return Some(self.read(grid, len, width, sum));
        }
        let lowered = |rest| self.read(grid, len, width.saturating_sub(1), rest);
        let with_zero = self.read(grid, len - 1, width, sum);
        with_zero.checked_add(&sum.checked_sub(len).map(lowered).unwrap_or_default())
    }
}

impl Rolling for Boxed {
    type Row<W: Count> = Series;

    /// The counts for this box and each sum: a Gaussian binomial.
    fn first_row<W: Count>(&self) -> Series {
        Series::product(self.sum, (1..=self.len).map(|i| (self.width + i, i)))
    }
}

/// The partitions of `sum` into at most three parts: the whole number nearest (sum + 3)² / 12.
#[inline]
fn into_three(sum: usize) -> u128 {
    let dozens = (sum / 12) as u128;
    let rest = sum % 12;
    dozens * (12 * dozens + 2 * rest as u128 + 6) + ((rest * rest + 6 * rest + 15) / 12) as u128
}
