//! What an expert writes who knows k when compiling. Items are arrays, and n is known only at run
//! time.

use std::hint::select_unpredictable;

use combirank::Count;

pub trait ByHand<const K: usize>: 'static {
    type Rank: Count + Copy;

    fn new(n: usize) -> Self;

    fn unrank(&self, rank: Self::Rank) -> [usize; K];

    /// Checks the length, the order and the last element, and then adds up the terms.
    fn rank(&self, item: &[usize]) -> Option<Self::Rank>;
}

#[inline(always)]
fn checked<const K: usize>(n: usize, item: &[usize]) -> Option<&[usize; K]> {
    let item: &[usize; K] = item.try_into().ok()?;
    ((1..K).all(|i| item[i - 1] < item[i]) && item[K - 1] < n).then_some(item)
}

/// For k up to 4: square and cube roots, corrected by exact integers. No product may pass 64 bits.
pub struct Roots {
    n: usize,
    last_rank: u64,
}

#[inline(always)]
fn choose(c: u64, j: usize) -> u64 {
    let less = |i| c.wrapping_sub(i);
    match j {
        1 => c,
        2 => c.wrapping_mul(less(1)) / 2,
        3 => c.wrapping_mul(less(1)).wrapping_mul(less(2)) / 6,
        _ => c.wrapping_mul(less(1)).wrapping_mul(less(2)).wrapping_mul(less(3)) / 24,
    }
}

impl<const K: usize> ByHand<K> for Roots {
    type Rank = u64;

    fn new(n: usize) -> Self {
        Self { n, last_rank: choose(n as u64, K) - 1 }
    }

    #[inline(always)]
    fn unrank(&self, rank: u64) -> [usize; K] {
        let mut x = self.last_rank - rank;
        let mut item = [0; K];
        for (element, j) in item.iter_mut().zip((2..K + 1).rev()) {
            let real = x as f64;
            let mut c = match j {
                2 => 0.5 + (0.25 + 2.0 * real).sqrt(),
                3 => 1.0 + (6.0 * real).cbrt(),
                _ => 1.5 + (1.25 + (1.0 + 24.0 * real).sqrt()).sqrt(),
            } as u64;
            while choose(c, j) > x {
                c -= 1;
            }
            while choose(c + 1, j) <= x {
                c += 1;
            }
            x -= choose(c, j);
            *element = self.n - 1 - c as usize;
        }
        item[K - 1] = self.n - 1 - x as usize;
        item
    }

    #[inline(always)]
    fn rank(&self, item: &[usize]) -> Option<u64> {
        let item = checked::<K>(self.n, item)?;
        let term = |i: usize| choose((self.n - 1 - item[i]) as u64, K - i);
        Some(self.last_rank - (0..K).map(term).sum::<u64>())
    }
}

/// A Pascal table with a row for each digit, searched with no branch.
pub struct Table<W, const K: usize> {
    n: usize,
    /// Row i has C(c, K − i) for every c below n.
    rows: [Vec<W>; K],
    last_rank: W,
}

impl<W: Count + Copy, const K: usize> ByHand<K> for Table<W, K> {
    type Rank = W;

    fn new(n: usize) -> Self {
        let mut rows: [Vec<W>; K] = std::array::from_fn(|_| Vec::new());
        let mut row = vec![W::one(); n];
        let mut count = W::zero();
        for slot in rows.iter_mut().rev() {
            count = W::zero();
            for cell in &mut row {
                let above = std::mem::replace(cell, count);
                count += above;
            }
            slot.clone_from(&row);
        }
        Self { n, rows, last_rank: count - W::one() }
    }

    #[inline(always)]
    fn unrank(&self, rank: W) -> [usize; K] {
        let mut x = self.last_rank - rank;
        let mut item = [0; K];
        for (element, row) in item.iter_mut().zip(&self.rows[..K - 1]) {
            let mut c = 0;
            let mut len = row.len();
            while len > 1 {
                let half = len / 2;
                c = select_unpredictable(row[c + half] <= x, c + half, c);
                len -= half;
            }
            x -= row[c];
            *element = self.n - 1 - c;
        }
        item[K - 1] = self.n - 1 - x.to_usize().unwrap();
        item
    }

    #[inline(always)]
    fn rank(&self, item: &[usize]) -> Option<W> {
        let item = checked::<K>(self.n, item)?;
        let term = |i: usize| self.rows[i][self.n - 1 - item[i]];
        Some(self.last_rank - (0..K).map(term).sum::<W>())
    }
}
