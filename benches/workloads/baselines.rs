//! What a program that cares about speed would write by hand for combinations.

use combirank::Count;

/// A Pascal table with one contiguous row for each k, and a binary search for each digit.
pub struct PascalTable<W> {
    n: usize,
    rows: Vec<Vec<W>>,
    last_rank: W,
}

impl<W: Count + Copy> PascalTable<W> {
    pub fn new(n: usize, k: usize) -> Self {
        let mut rows = vec![vec![W::one(); n + 1]];
        for j in 1..=k {
            let mut row = vec![W::zero(); n + 1];
            for c in 1..=n {
                row[c] = row[c - 1] + rows[j - 1][c - 1];
            }
            rows.push(row);
        }
        Self { n, last_rank: rows[k][n] - W::one(), rows }
    }

    #[inline]
    pub fn unrank(&self, rank: W, item: &mut [usize]) {
        let mut x = self.last_rank - rank;
        let (last, leading) = item.split_last_mut().unwrap();
        for (element, row) in leading.iter_mut().zip(self.rows.iter().rev()) {
            // The whole row: stopping at the last digit is slower, as the loop's length then
            // varies.
            let c = row.partition_point(|&binomial| binomial <= x) - 1;
            x -= row[c];
            *element = self.n - 1 - c;
        }
        *last = self.n - 1 - x.to_usize().unwrap();
    }

    /// The bare sum, with no validation.
    #[inline]
    pub fn rank(&self, item: impl Iterator<Item = usize>) -> W {
        let terms = item.zip(self.rows.iter().rev());
        self.last_rank - terms.map(|(element, row)| row[self.n - 1 - element]).sum::<W>()
    }
}

/// One binomial, then a multiplication and an exact division for each step down n.
///
/// It stays in `u64`, so n · C(n, k) must fit.
pub fn ratio_walk(n: u64, k: u64, mut rank: u64) -> Vec<usize> {
    let mut item = Vec::with_capacity(k as usize);
    let (mut c, mut j) = (n - 1, k - 1);
    let mut with_this = (1..=j).fold(1, |binomial, i| binomial * (c - j + i) / i);
    while j > 0 {
        if rank < with_this {
            item.push((n - 1 - c) as usize);
            with_this = with_this * j / c;
            j -= 1;
        } else {
            rank -= with_this;
            with_this = with_this * (c - j) / c;
        }
        c -= 1;
    }
    item.push((n - 1 - c + rank) as usize);
    item
}
