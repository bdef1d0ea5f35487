//! Pascal's triangle, built at compile time down to the last row that fits each word.

use crate::num::Word;

/// A word and its triangle. By symmetry only columns up to half the last row are kept.
pub(crate) trait Pascal: Word {
    /// The largest n for which every C(n, k) fits.
    const LAST_ROW: usize;
    const COLUMNS: usize = Self::LAST_ROW / 2 + 1;

    /// C(n, k) is at `n * COLUMNS + k`, and is 0 where k > n.
    fn triangle() -> &'static [Self];

    #[inline]
    fn row(n: usize) -> &'static [Self] {
        &Self::triangle()[n * Self::COLUMNS..][..Self::COLUMNS]
    }
}

macro_rules! pascal {
    ($word:ty, $last_row:literal) => {
        impl Pascal for $word {
            const LAST_ROW: usize = $last_row;

            #[inline]
            fn triangle() -> &'static [Self] {
                const COLUMNS: usize = <$word>::COLUMNS;
                static TRIANGLE: [$word; ($last_row + 1) * COLUMNS] = {
                    let mut cells = [0; ($last_row + 1) * COLUMNS];
                    let mut i = 0;
                    while i < cells.len() {
                        if i % COLUMNS == 0 {
                            cells[i] = 1;
                        } else if i > COLUMNS {
                            cells[i] = cells[i - COLUMNS - 1] + cells[i - COLUMNS];
                        }
                        i += 1;
                    }
                    cells
                };
                &TRIANGLE
            }
        }
    };
}

pascal!(u64, 67);
pascal!(u128, 131);
