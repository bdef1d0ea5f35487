//! The terms of the ranks in one space, each in O(1), for callers that add them up themselves.
//!
//! They come from the shared [`columns`] where there are some. Anywhere else a word is worked out
//! afresh, and a big number from the one before, by a ratio or two.

use super::order::reflect;
use super::word::columns::{self, Columns};
use super::word::{formula, narrow};
use crate::binomial::{self, Binomial, Pascal, word_and_slope};
use crate::error::Error;
use crate::num::{Count, Slot, cast};

/// What each element adds to the rank of a `k`-combination of `n`, at each position.
#[derive(Clone)]
pub(crate) struct Terms<C> {
    pub n: usize,
    k: usize,
    is_lex: bool,
    last_rank: C,
    /// The cells of a narrow table, or none.
    cells: &'static [u64],
    /// A term is the cell at `origin + position * across + (element ^ flip)`, with wrapping. That
    /// serves both orders with no branch, since `element ^ usize::MAX` is −1 − `element`.
    origin: usize,
    across: usize,
    flip: usize,
    source: Source,
    /// The latest term, if the count is big.
    latest: Option<Binomial>,
}

/// Where the terms come from if there is no narrow table.
#[derive(Clone, Copy)]
enum Source {
    Formulas,
    WideTable,
    Products,
}

impl<C: Count> Terms<C> {
    /// Needs k ≤ n.
    #[inline(always)]
    pub fn new(n: usize, k: usize, is_lex: bool) -> Result<Self, Error> {
        let in_table = columns::narrow(n, k).and_then(|table| Some((table, table.count(n, k)?)));
        let (table, (count, source)) = match in_table {
            Some((table, count)) => (table, (count.into(), Source::Products)),
            None => (Columns::NONE, Self::count_and_source(n, k)?),
        };
        let is_big = C::MOST_BITS > 128 && count.bit_len() > 128;
        let latest = is_big.then(|| Binomial { n, k, value: count.clone().into() });
        let (origin, across, flip) = match is_lex {
            true => (table.index(n, k), table.len.wrapping_neg(), usize::MAX),
            false => (table.index(0, 1), table.len, 0),
        };
        let last_rank = count - C::one();
        Ok(Self {
            n,
            k,
            is_lex,
            last_rank,
            cells: table.cells,
            origin,
            across,
            flip,
            source,
            latest,
        })
    }

    #[inline(never)]
    fn count_and_source(n: usize, k: usize) -> Result<(C, Source), Error> {
        if let Some(count) = narrow::count(n, k) {
            let source = if k <= formula::MAX_K { Source::Formulas } else { Source::Products };
            return Ok((count.into(), source));
        }
        let count: C = binomial::choose(n, k)?;
        let is_wide = C::MOST_BITS > 64 && count.bit_len() <= 128;
        let has_table = is_wide && columns::wide(n, k).is_some();
        Ok((count, if has_table { Source::WideTable } else { Source::Products }))
    }

    /// The rank of the item whose terms have this `sum`.
    #[inline(always)]
    pub fn rank(&self, sum: C) -> C {
        if self.is_lex { self.last_rank.clone() - sum } else { sum }
    }

    /// Whether every term is a look-up in a narrow table.
    ///
    /// A caller asks once for each item, and passes the answer on as the constant `IN_TABLE`. The
    /// compiler can then give that case a loop of its own, with no call in it.
    #[inline(always)]
    pub fn has_table(&self) -> bool {
        !self.cells.is_empty()
    }

    /// The term for `element` at `position`, as some combination has it.
    #[inline(always)]
    pub fn get<const IN_TABLE: bool>(&mut self, position: usize, element: usize) -> C {
        if !IN_TABLE {
            return self.work_out(position, element);
        }
        self.in_column(self.column(position), element)
    }

    /// Where the terms at `position` are in the table.
    #[inline(always)]
    pub fn column(&self, position: usize) -> usize {
        self.origin.wrapping_add(position.wrapping_mul(self.across))
    }

    /// The term for `element` in a [`column`](Self::column) of the table.
    #[inline(always)]
    pub fn in_column(&self, column: usize, element: usize) -> C {
        self.cells[column.wrapping_add(element ^ self.flip)].into()
    }

    /// The sum of the terms of some `elements`, which fill every position but the `open` one.
    #[inline(always)]
    pub fn sum<const IN_TABLE: bool>(&mut self, elements: &[impl Slot], open: usize) -> C {
        let mut sum = C::zero();
        for (i, element) in elements.iter().enumerate() {
            sum += self.get::<IN_TABLE>(i + usize::from(i >= open), element.index());
        }
        sum
    }

    /// The sum for all of `item` but its first element, if there is a table and `item` is a
    /// combination of n. It checks and adds in one pass.
    #[inline(always)]
    pub fn checked_sum_after_first(&self, item: &[impl Slot]) -> Option<C> {
        let (first, rest) = item.split_first()?;
        if !self.has_table() || !first.fits_usize() || item.last()?.index() >= self.n {
            return None;
        }
        let mut sum = 0u64;
        let mut before = first.index();
        let mut column = self.origin;
        for element in rest {
            if !element.fits_usize() || element.index() <= before {
                return None;
            }
            before = element.index();
            // If an element is too high, the sum may wrap. A later one is then out of order.
            sum = sum.wrapping_add(*self.cells.get(column.wrapping_add(before ^ self.flip))?);
            column = column.wrapping_add(self.across);
        }
        Some(sum.into())
    }

    #[inline(always)]
    fn work_out(&mut self, position: usize, element: usize) -> C {
        let (c, j) = self.place(position, element);
        match &mut self.latest {
            Some(latest) if C::MOST_BITS > 128 && c >= j => {
                latest.move_anywhere(c, j);
                cast(latest.value.clone())
            }
            _ => self.source.choose(self.n, c, j),
        }
    }

    /// The c and j of the term C(c, j).
    #[inline(always)]
    fn place(&self, position: usize, element: usize) -> (usize, usize) {
        match self.is_lex {
            true => (reflect(self.n, element), self.k - position),
            false => (element, position + 1),
        }
    }

    /// Whether there is no table, but the terms at each position are a [`Polynomial`].
    #[inline(always)]
    pub fn has_polynomials(&self) -> bool {
        matches!(self.source, Source::Formulas)
    }

    /// The terms at `position`, from that of `element`, as the element rises or falls.
    #[inline(always)]
    pub fn polynomial(&self, position: usize, element: usize, is_rising: bool) -> Polynomial {
        let (c, j) = self.place(position, element);
        Polynomial::new(c as u64, j, is_rising != self.is_lex)
    }
}

impl Source {
    /// C(c, j), which fits and has c below `n`, with no division.
    #[inline(never)]
    fn choose<C: Count>(self, n: usize, c: usize, j: usize) -> C {
        let Some(fewer) = c.checked_sub(j).map(|rest| rest.min(j)) else { return C::zero() };
        match self {
            Self::Formulas => formula::choose(c as u64, j).into(),
            Self::WideTable if C::MOST_BITS > 64 => {
                cast(columns::wide(n, j).expect("it has every column up to k").column(j)[c])
            }
            _ if c <= u64::LAST_ROW => u64::row(c)[fewer].into(),
            _ if fewer == 0 => C::one(),
            _ => cast(word_and_slope::<u128>(c, fewer).0),
        }
    }
}

/// The cells of column j ≤ 4, one after another. They are a polynomial in c, so each follows from
/// the differences of every order by additions alone. Those are kept modulo 2^64.
#[derive(Clone, Copy, Default)]
pub(crate) struct Polynomial {
    differences: [u64; formula::MAX_K + 1],
}

impl Polynomial {
    /// By Pascal's rule, the i-th difference is C(c, j − i) as c rises, and ±C(c − i, j − i) as it
    /// falls. Needs c ≥ j − 1.
    #[cold]
    #[inline(never)]
    fn new(c: u64, j: usize, is_rising: bool) -> Self {
        let difference = |i: usize| match j.checked_sub(i) {
            None => 0,
            Some(column) if is_rising => formula::choose(c, column),
            Some(column) => {
                let size = formula::choose(c.wrapping_sub(i as u64), column);
                if i.is_multiple_of(2) { size } else { size.wrapping_neg() }
            }
        };
        Self { differences: core::array::from_fn(difference) }
    }

    #[inline(always)]
    pub fn next(&mut self) -> u64 {
        let [term, first, second, third, fourth] = self.differences;
        self.differences = [
            term.wrapping_add(first),
            first.wrapping_add(second),
            second.wrapping_add(third),
            third.wrapping_add(fourth),
            fourth,
        ];
        term
    }
}
