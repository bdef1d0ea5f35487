//! Choices in which order does not matter.

use super::{ByHand, Table, pascal};
use crate::workloads::combinations::baselines::PascalTable;

/// Calls `visit` on each way to fill `item` from position `i` with elements from `lowest` to below
/// `n` that rise by `gap` or more.
fn rise(
    gap: usize,
    n: usize,
    i: usize,
    lowest: usize,
    item: &mut [usize],
    visit: &mut impl FnMut(&[usize]),
) {
    if i + 1 == item.len() {
        for element in lowest..n {
            item[i] = element;
            visit(item);
        }
        return;
    }
    for element in lowest..n - gap * (item.len() - 1 - i) {
        item[i] = element;
        rise(gap, n, i + 1, element + gap, item, visit);
    }
}

/// `k` of `n` with replacement.
pub struct Repeats(usize, usize, PascalTable<u64>);

impl Repeats {
    pub fn new(n: usize, k: usize) -> Self {
        Self(n, k, PascalTable::new(n + k - 1, k))
    }
}

impl ByHand for Repeats {
    const METHODS: [&str; 3] = ["recursion", "table search", "bare sum of table entries"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        rise(0, self.0, 0, 0, &mut vec![0; self.1], visit);
    }

    #[inline]
    fn unrank(&self, rank: u64, item: &mut [usize]) -> usize {
        self.2.unrank(rank, &mut item[..self.1]);
        item[..self.1].iter_mut().enumerate().for_each(|(i, element)| *element -= i);
        self.1
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        self.2.rank(item.iter().enumerate().map(|(i, element)| element + i))
    }
}

/// The subsets of `n`, by size.
pub struct PowerSet(usize, Table);

impl PowerSet {
    pub fn new(n: usize) -> Self {
        Self(n, pascal(n, n))
    }
}

impl ByHand for PowerSet {
    const METHODS: [&str; 3] = ["recursion", "table scan", "bare sum of table entries"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        visit(&[]);
        (1..=self.0).for_each(|k| rise(1, self.0, 0, 0, &mut vec![0; k], visit));
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let (mut k, mut element) = (0, 0);
        while let Some(rest) = rank.checked_sub(self.1[(k, self.0)]) {
            (rank, k) = (rest, k + 1);
        }
        for (slot, later) in item.iter_mut().zip((0..k).rev()) {
            while let Some(rest) = rank.checked_sub(self.1[(later, self.0 - 1 - element)]) {
                (rank, element) = (rest, element + 1);
            }
            (*slot, element) = (element, element + 1);
        }
        k
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let after = item.iter().enumerate().map(|(i, e)| self.1[(item.len() - i, self.0 - 1 - e)]);
        (0..=item.len()).map(|k| self.1[(k, self.0)]).sum::<u64>() - 1 - after.sum::<u64>()
    }
}

/// `k` ≥ 2 of `n` in the revolving door's order.
pub struct Door(usize, usize, Table);

impl Door {
    pub fn new(n: usize, k: usize) -> Self {
        Self(n, k, pascal(n, k))
    }
}

impl ByHand for Door {
    const METHODS: [&str; 3] = ["Knuth's algorithm R", "table scan", "bare sum of table entries"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        let k = self.1;
        let mut c = Vec::from_iter((0..k).chain([self.0]));
        loop {
            visit(&c[..k]);
            let mut falls = k % 2 == 1;
            if falls && c[0] + 1 < c[1] {
                c[0] += 1;
            } else if !falls && c[0] > 0 {
                c[0] -= 1;
            } else {
                for j in 1.. {
                    if j == k {
                        return;
                    } else if falls && c[j] > j {
                        (c[j], c[j - 1]) = (c[j - 1], j - 1);
                        break;
                    } else if !falls && c[j] + 1 < c[j + 1] {
                        (c[j - 1], c[j]) = (c[j], c[j] + 1);
                        break;
                    }
                    falls = !falls;
                }
            }
        }
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut c = self.0;
        for j in (1..=self.1).rev() {
            while self.2[(j, c)] > rank {
                c -= 1;
            }
            (item[j - 1], rank) = (c, self.2[(j, c + 1)] - 1 - rank);
        }
        self.1
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        item.iter().zip(1..).fold(0, |rank, (c, j)| self.2[(j, c + 1)] - 1 - rank)
    }
}

/// `k` within these counts. At (r, j) the table has the ways to choose j of the last r kinds.
pub struct Handfuls {
    counts: &'static [usize],
    /// The copies of each kind and all the later ones.
    onwards: Vec<usize>,
    k: usize,
    ways: Table,
}

impl Handfuls {
    pub fn new(counts: &'static [usize], k: usize) -> Self {
        let cell = |t: &Table, r: usize, j: usize| match r {
            0 => u64::from(j == 0),
            _ => (0..=j.min(counts[counts.len() - r])).map(|taken| t[(r - 1, j - taken)]).sum(),
        };
        let onwards = (0..=counts.len()).map(|i| counts[i..].iter().sum()).collect();
        Self { counts, onwards, k, ways: Table::new(counts.len() + 1, k + 1, cell) }
    }

    /// `copies` of `kind` are left.
    fn place(
        &self,
        i: usize,
        kind: usize,
        copies: usize,
        item: &mut [usize],
        visit: &mut impl FnMut(&[usize]),
    ) {
        let lowest = kind + usize::from(copies == 0);
        if i + 1 == item.len() {
            for element in lowest..self.counts.len() {
                item[i] = element;
                visit(item);
            }
            return;
        }
        for element in (lowest..).take_while(|&element| self.onwards[element] >= self.k - i) {
            item[i] = element;
            let copies = if element == kind { copies } else { self.counts[element] };
            self.place(i + 1, element, copies - 1, item, visit);
        }
    }
}

impl ByHand for Handfuls {
    const METHODS: [&str; 3] = ["recursion", "table scan", "table scan"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        self.place(0, 0, self.counts[0], &mut vec![0; self.k], visit);
    }

    /// More copies of a kind come earlier.
    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut left = self.k;
        for (kind, later) in (0..self.counts.len()).rev().enumerate() {
            let mut taken = self.counts[kind].min(left);
            while let Some(rest) = rank.checked_sub(self.ways[(later, left - taken)]) {
                (rank, taken) = (rest, taken - 1);
            }
            item[self.k - left..][..taken].fill(kind);
            left -= taken;
        }
        self.k
    }

    #[inline]
    fn rank(&self, mut item: &[usize]) -> u64 {
        let mut rank = 0;
        for (kind, later) in (0..self.counts.len()).rev().enumerate() {
            let taken = item.iter().take_while(|&&element| element == kind).count();
            for more in taken + 1..=self.counts[kind].min(item.len()) {
                rank += self.ways[(later, item.len() - more)];
            }
            item = &item[taken..];
        }
        rank
    }
}
