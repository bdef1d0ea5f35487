//! The way back from digits to their number: check each digit, and add its term.

use crate::num::Word;

/// Reads digits from the largest, and refuses one that is not below the one before.
pub(super) struct Digits<I> {
    digits: I,
    above: usize,
}

impl<I: Iterator<Item = usize>> Digits<I> {
    /// For `digits` that should be below `n`.
    #[inline]
    pub fn new(n: usize, digits: I) -> Self {
        Self { digits, above: n }
    }

    /// Reads a digit for each of some `columns` of Pascal's triangle, and adds up the `term` that
    /// each has there.
    ///
    /// The sum may wrap where a digit leaves no room for the later ones. One of those is then refused.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn add_terms<W: Word, T>(
        &mut self,
        columns: impl Iterator<Item = T>,
        term: impl Fn(T, usize) -> Option<W>,
    ) -> Option<W> {
        let mut sum = W::zero();
        for column in columns {
            let c = self.digits.next()?;
            if c >= self.above {
                return None;
            }
            sum = sum.wrapping_add(&term(column, c)?);
            self.above = c;
        }
        Some(sum)
    }
}
