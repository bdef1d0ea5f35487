//! Tables of the numbers of partitions.

use alloc::sync::Arc;
use core::ops::RangeInclusive;

use crate::count::float::{log2_factorial, log2_multichoose, sqrt};
use crate::count::{Count, cast, from_usize};
use crate::families::shared::series::{Effort, Series};
use crate::space::tree::{Grid, Misfit, Sheet};

/// The partitions of each sum into parts of at least some value.
///
/// Either the smallest part is that value, or all are above it. Columns count that value down from
/// just above half of the sum, from where only the sum itself is a part.
#[derive(Clone)]
pub(crate) struct AnyLength<W>(Arc<Grid<W>>);

impl<W: Count> AnyLength<W> {
    pub fn new(sum: usize, room: usize) -> Result<Self, Misfit> {
        let cell = |grid: &Grid<W>, sum, column| {
            if column == 0 {
                return Some(W::one());
            }
            let least = sum / 2 + 1 - column;
            Self::read(grid, sum - least, least).checked_add(grid.get(sum, column - 1))
        };
        Grid::new(room, sum + 1, |sum| 0..=sum / 2, |_| 0.0, cell).map(Self)
    }

    /// Needs `least` ≤ `sum`, or a `sum` of 0.
    pub fn get(&self, sum: usize, least: usize) -> &W {
        Self::read(&self.0, sum, least)
    }

    /// Where [`Self::cells`] has the partitions into parts above a `part` of at most half the `sum`.
    #[inline]
    pub fn beyond(sum: usize, part: usize) -> usize {
        // The rows up to that of the sum have this many cells.
        ((sum + 2) * (sum + 2) / 4).wrapping_sub(part + 1)
    }

    #[inline]
    pub fn cells(&self) -> &[W] {
        self.0.cells()
    }

    fn read(grid: &Grid<W>, sum: usize, least: usize) -> &W {
        grid.get(sum, (sum / 2 + 1).saturating_sub(least))
    }
}

/// The partitions of `sum` into `len` parts of 0 to `width`: those that fit in a box.
#[derive(Clone, Copy)]
pub(crate) struct Boxed {
    len: usize,
    width: usize,
    sum: usize,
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

    /// Either the smallest part is 0 and can go, or 1 can come off every part.
    pub fn table<W: Count>(self, room: usize) -> Result<BoxedTable<W>, Misfit> {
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
        Ok(BoxedTable { boxed: self, grid, sheet })
    }

    pub fn effort(self) -> Effort {
        let factors = self.len.saturating_add(if self.width_matters() { self.width } else { 0 });
        // There are fewer than 2^(3.71 √sum) partitions of a sum.
        Effort { factors, degree: self.sum, log2: 3.71 * sqrt(self.sum as f64) }
    }

    /// The counts for this box and each sum: a Gaussian binomial.
    pub fn series(self) -> Series {
        Series::product(self.sum, (1..=self.len).map(|i| (self.width + i, i)))
    }

    /// [`BoxedTable::reader`] from this box's `series`. From call to call the length must not rise, nor the
    /// width if it matters.
    pub fn by_series<W: Count>(
        self,
        series: &Series,
    ) -> impl FnMut(usize, usize, usize) -> W + use<W> {
        let (mut series, mut now) = (series.clone(), self);
        move |len, width, sum| {
            while now.len > len {
                series.scale(now.len, now.width + now.len);
                now.len -= 1;
            }
            while self.width_matters() && now.width > width {
                series.scale(now.width, now.width + now.len);
                now.width -= 1;
            }
            cast(series.0[sum].clone())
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

/// The partitions of `sum` into at most three parts: the whole number nearest (sum + 3)² / 12.
#[inline]
fn into_three(sum: usize) -> u128 {
    let (dozens, rest) = ((sum / 12) as u128, sum % 12);
    dozens * (12 * dozens + 2 * rest as u128 + 6) + ((rest * rest + 6 * rest + 15) / 12) as u128
}

/// The counts for the boxes that are left once some smallest parts are chosen.
#[derive(Clone)]
pub(crate) struct BoxedTable<W> {
    boxed: Boxed,
    grid: Arc<Grid<W>>,
    /// The same by number of parts and sum, where that is small and the width does not matter.
    pub sheet: Option<Sheet<W>>,
}

impl<W: Count> BoxedTable<W> {
    pub fn count(&self) -> W {
        self.reader()(self.boxed.len, self.boxed.width, self.boxed.sum)
    }

    /// Gives the count for a length, a width and a sum.
    #[inline]
    pub fn reader(&self) -> impl Fn(usize, usize, usize) -> W {
        |len, width, sum| self.boxed.read(&self.grid, len.min(self.boxed.len), width, sum)
    }
}
