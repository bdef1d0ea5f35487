//! Pascal's triangle, built at compile time down to the last row that fits each word.

use crate::num::Word;

/// A word and its triangle. By symmetry only columns up to half the last row are kept.
pub(crate) trait Pascal: Word {
    /// The largest n for which every C(n, k) fits.
    const LAST_ROW: usize;
    const COLUMNS: usize = Self::LAST_ROW / 2 + 1;

    /// C(n, k) is at `n * COLUMNS + k`, and is 0 where k > n.
    fn triangle() -> &'static [Self];

    #[inline(always)]
    fn row(n: usize) -> &'static [Self] {
        &Self::triangle()[n * Self::COLUMNS..][..Self::COLUMNS]
    }

    /// C(n, k) for any k, with n within the triangle. It has no branch on which half k is in.
    #[inline(always)]
    fn look_up(n: usize, k: usize) -> Self {
        // Where k > n, it reads the 0 at the end of the first row.
        let index =
            n.checked_sub(k).map_or(Self::COLUMNS - 1, |rest| n * Self::COLUMNS + k.min(rest));
        Self::triangle()[index]
    }
}

macro_rules! pascal {
    ($word:ty, $triangle:ident, $last_row:literal) => {
        impl Pascal for $word {
            const LAST_ROW: usize = $last_row;

            #[inline]
            fn triangle() -> &'static [Self] {
                &$triangle
            }
        }

        pub(crate) static $triangle: [$word; ($last_row + 1) * <$word>::COLUMNS] = {
            const COLUMNS: usize = <$word>::COLUMNS;
            let mut cells = [0; ($last_row + 1) * COLUMNS];
            let mut row = 0;
            while row <= $last_row {
                // Every build evaluates this, slowly, so it skips the zeros.
                let start = row * COLUMNS;
                let mut i = start + if row < COLUMNS { row } else { COLUMNS - 1 };
                while i > start {
                    cells[i] = cells[i - COLUMNS - 1] + cells[i - COLUMNS];
                    i -= 1;
                }
                cells[start] = 1;
                row += 1;
            }
            cells
        };
    };
}

pascal!(u64, NARROW_TRIANGLE, 67);
pascal!(u128, WIDE_TRIANGLE, 131);
