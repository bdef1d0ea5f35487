//! What a program that cares about speed would write by hand for combinations.

use combirank::{BigUint, Count};

/// A Pascal table with one contiguous row for each k, and a binary search for each digit.
pub struct PascalTable<W> {
    n: usize,
    rows: Vec<Vec<W>>,
    last_rank: W,
}

impl<W: Count> PascalTable<W> {
    pub fn new(n: usize, k: usize) -> Self {
        let mut rows = vec![vec![W::one(); n + 1]];
        for j in 1..=k {
            let mut row = vec![W::zero(); n + 1];
            for c in 1..=n {
                row[c] = row[c - 1].clone() + &rows[j - 1][c - 1];
            }
            rows.push(row);
        }
        Self { n, last_rank: rows[k][n].clone() - W::one(), rows }
    }
}

impl<W: Count + Copy> PascalTable<W> {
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

    /// The same search, into a new `Vec`. It is not zeroed first, which would cost more.
    #[inline]
    pub fn unrank_new(&self, rank: W) -> Vec<usize> {
        let (mut x, mut item) = (self.last_rank - rank, Vec::with_capacity(self.rows.len() - 1));
        item.extend(self.rows[2..].iter().rev().map(|row| {
            let c = row.partition_point(|&binomial| binomial <= x) - 1;
            x -= row[c];
            self.n - 1 - c
        }));
        item.push(self.n - 1 - x.to_usize().unwrap());
        item
    }

    /// The bare sum, with no validation.
    #[inline]
    pub fn rank(&self, item: impl Iterator<Item = usize>) -> W {
        let terms = item.zip(self.rows.iter().rev());
        self.last_rank - terms.map(|(element, row)| row[self.n - 1 - element]).sum::<W>()
    }
}

impl PascalTable<BigUint> {
    /// Finds each digit by a scan down from the one before, or by bisection, and subtracts in place.
    pub fn unrank_big<const SCANS: bool>(&self, rank: &BigUint, item: &mut [usize]) {
        let (mut x, mut c) = (&self.last_rank - rank, self.n);
        for (element, row) in item.iter_mut().zip(self.rows.iter().rev()) {
            c = match SCANS {
                true => row[..c].iter().rposition(|binomial| *binomial <= x).unwrap(),
                false => row[..c].partition_point(|binomial| *binomial <= x) - 1,
            };
            x -= &row[c];
            *element = self.n - 1 - c;
        }
    }

    pub fn rank_big(&self, item: &[usize]) -> BigUint {
        let mut rank = self.last_rank.clone();
        item.iter().zip(self.rows.iter().rev()).for_each(|(e, row)| rank -= &row[self.n - 1 - e]);
        rank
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
