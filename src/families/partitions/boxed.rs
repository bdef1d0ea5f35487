//! The numbers of partitions that fit in a box.

use core::ops::RangeInclusive;

use crate::count::float::{log2_factorial, log2_multichoose, sqrt};
use crate::count::{Count, cast, from_usize};
use crate::families::shared::series::{Effort, Series};
use crate::space::tree::{Grid, Misfit, Reader, Sheet, Tabulate};

/// The partitions of `sum` into `len` parts of 0 to `width`: those that fit in a box.
#[derive(Clone, Copy)]
pub(crate) struct Boxed {
    len: usize,
    width: usize,
    sum: usize,
}

/// The counts for the boxes that are left once some smallest parts are chosen.
pub(crate) struct Boxes<W> {
    grid: Grid<W>,
    /// The same by number of parts and sum, where that is small and the width does not matter.
    pub sheet: Option<Sheet<W>>,
}

/// Up to this mean part, raising a part one by one beats a search.
const MAX_WALKED_PART: usize = 64;

impl Boxed {
    /// No more than `sum` parts are above 0, and none is above `sum`.
    pub fn new(len: usize, width: usize, sum: usize) -> Self {
        Self { len: len.min(sum), width: width.min(sum), sum }
    }

    pub fn width_matters(self) -> bool {
        self.width < self.sum
    }

    /// Up to this many parts there is a formula, and no table.
    fn most_by_formula(self) -> usize {
        if self.width_matters() { 2 } else { 3 }
    }

    /// A lower bound on log₂ of the count.
    pub fn log2_least(self) -> f64 {
        // The count is symmetric in the sum, and rises towards the middle.
        let sum = (self.sum as u128).min(self.len as u128 * self.width as u128 - self.sum as u128)
            as usize;
        // A partition into `few` parts has at most few! orders.
        let (free, few) = (sum.min(self.width), self.len.min(sum.min(self.width).isqrt()));
        log2_multichoose(few, free) - log2_factorial(few)
    }

    pub fn effort(self) -> Effort {
        let factors = self.len.saturating_add(if self.width_matters() { self.width } else { 0 });
        // There are fewer than 2^(3.71 √sum) partitions of a sum.
        Effort { factors, degree: self.sum, log2: 3.71 * sqrt(self.sum as f64) }
    }

    pub fn count<W: Count>(self, reader: Reader<'_, Self, W>) -> W {
        self.counter(reader)(self.len, self.width, self.sum)
    }

    /// Gives the count for a length, a width and a sum. From call to call the length must not rise,
    /// nor, with no table, the width if it matters.
    #[inline]
    pub fn counter<W: Count>(
        self,
        mut reader: Reader<'_, Self, W>,
    ) -> impl FnMut(usize, usize, usize) -> W {
        let mut now = self;
        move |len, width, sum| match &mut reader {
            Reader::Table(boxes) => self.read(&boxes.grid, len.min(self.len), width, sum),
            Reader::Row(series) => {
                now.shrink(series, len, if self.width_matters() { width } else { self.width });
                cast(series.0[sum].clone())
            }
        }
    }

    /// Moves this box and its `series` down to at most this length and width.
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
            _ => grid.get((len - 1 - self.most_by_formula()) * self.widths() + row, sum).clone(),
        }
    }
}

impl<W: Count> Tabulate<W> for Boxed {
    type Table = Boxes<W>;
    type Row = Series;

    /// Either the smallest part is 0 and can go, or 1 can come off every part.
    fn tabulate(&self, room: usize) -> Result<Boxes<W>, Misfit> {
        if self.len >= 3 && !self.width_matters() && W::from_wide(into_three(self.sum)).is_none() {
            return Err(Misfit::Overflow);
        }
        let widths = self.widths();
        let place = |row: usize| (row / widths + self.most_by_formula() + 1, row % widths);
        let band = |row| {
            let (len, width) = place(row);
            if !self.width_matters() {
                return len..=self.sum;
            }
            // The parts before these were each from 0 to `floor`, which has come off these too.
            let floor = self.width - width;
            let highest = self.sum.checked_sub(len.saturating_mul(floor));
            let lowest = self.sum.saturating_sub(self.len.saturating_mul(floor));
            highest.map_or(RangeInclusive::new(1, 0), |highest| {
                lowest..=highest.min(len.saturating_mul(width))
            })
        };
        let cell = |grid: &Grid<W>, row, sum: usize| {
            let (len, width) = place(row);
            let with_zero = self.read(grid, len - 1, width, sum);
            let lowered = sum
                .checked_sub(len)
                .map(|rest| self.read(grid, len, width.saturating_sub(1), rest));
            with_zero.checked_add(&lowered.unwrap_or_default())
        };
        let rows = self.len.saturating_sub(self.most_by_formula()).saturating_mul(widths);
        let grid = Grid::new(room, rows, band, |_| 0.0, cell)?;
        let copy = |_: &[W], len, sum| self.read(&grid, len, self.width, sum);
        let has_sheet = !self.width_matters() && self.sum / MAX_WALKED_PART <= self.len;
        let sheet = has_sheet.then(|| Sheet::new(self.len + 1, self.sum + 1, copy)).flatten();
        Ok(Boxes { grid, sheet })
    }

    /// The counts for this box and each sum: a Gaussian binomial.
    fn first_row(&self) -> Series {
        Series::product(self.sum, (1..=self.len).map(|i| (self.width + i, i)))
    }

    fn reads_that_pay(&self) -> usize {
        Series::READS_THAT_PAY
    }
}

/// The partitions of `sum` into at most three parts: the whole number nearest (sum + 3)² / 12.
#[inline]
fn into_three(sum: usize) -> u128 {
    let (dozens, rest) = ((sum / 12) as u128, sum % 12);
    dozens * (12 * dozens + 2 * rest as u128 + 6) + ((rest * rest + 6 * rest + 15) / 12) as u128
}
