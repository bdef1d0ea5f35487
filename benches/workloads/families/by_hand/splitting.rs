//! Parts of a sum, and blocks of a set.

use combirank::Count;

use super::{ByHand, Table};

/// `k` parts of 0 to `max` that make `sum`. The table has the ways for r parts to make each amount.
pub struct Shares<W = u64> {
    sum: usize,
    k: usize,
    max: usize,
    ways: Table<W>,
}

impl<W: Count> Shares<W> {
    pub fn new(sum: usize, k: usize, max: usize) -> Self {
        let cell = |t: &Table<W>, r: usize, amount: usize| match r {
            0 => W::from((amount == 0).into()),
            _ => (0..=amount.min(max)).map(|part| t[(r - 1, amount - part)].clone()).sum(),
        };
        Self { sum, k, max, ways: Table::new(k, sum + 1, cell) }
    }

    #[inline]
    pub fn item_at(&self, mut rank: W, item: &mut [usize]) -> usize {
        let mut rest = self.sum;
        for (slot, later) in item.iter_mut().zip((0..self.k).rev()) {
            let before = rest;
            while rank >= self.ways[(later, rest)] {
                rank -= &self.ways[(later, rest)];
                rest -= 1;
            }
            *slot = before - rest;
        }
        self.k
    }

    #[inline]
    pub fn rank(&self, item: &[usize]) -> W {
        let (mut rank, mut rest) = (W::zero(), self.sum);
        for (&part, later) in item.iter().zip((0..self.k).rev()) {
            (0..part).for_each(|lower| rank += &self.ways[(later, rest - lower)]);
            rest -= part;
        }
        rank
    }
}

impl ByHand for Shares {
    const METHODS: [&str; 3] = ["recursion", "table scan", "table scan"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(
            max: usize,
            i: usize,
            rest: usize,
            item: &mut [usize],
            visit: &mut impl FnMut(&[usize]),
        ) {
            let later = item.len() - 1 - i;
            let parts = rest.saturating_sub(later * max)..rest.min(max) + 1;
            if later == 1 {
                for part in parts {
                    (item[i], item[i + 1]) = (part, rest - part);
                    visit(item);
                }
                return;
            }
            for part in parts {
                item[i] = part;
                place(max, i + 1, rest - part, item, visit);
            }
        }
        place(self.max, 0, self.sum, &mut vec![0; self.k], visit);
    }

    #[inline]
    fn unrank(&self, rank: u64, item: &mut [usize]) -> usize {
        self.item_at(rank, item)
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        self.rank(item)
    }
}

/// The compositions of a sum into any number of parts.
pub struct Cuts(pub usize);

impl ByHand for Cuts {
    const METHODS: [&str; 3] = ["recursion", "the bits of the rank", "the bits of the rank"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(i: usize, rest: usize, item: &mut [usize], visit: &mut impl FnMut(&[usize])) {
            for part in 1..rest {
                item[i] = part;
                place(i + 1, rest - part, item, visit);
            }
            item[i] = rest;
            visit(&item[..=i]);
        }
        place(0, self.0, &mut vec![0; self.0], visit);
    }

    #[inline]
    fn unrank(&self, rank: u64, item: &mut [usize]) -> usize {
        let (mut len, mut start) = (0, 0);
        for place in super::bits((!rank << 1 | 1).reverse_bits() >> (64 - self.0)) {
            (item[len], start, len) = (place + 1 - start, place + 1, len + 1);
        }
        len
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        item.iter().fold(0, |bits, part| bits << part | ((1 << part) - 2)) >> 1
    }
}

/// The partitions of a sum. At (s, t − least) the table has those of s into parts of at least that.
pub struct Splits(usize, Table);

impl Splits {
    pub fn new(total: usize) -> Self {
        let cell = |t: &Table, sum: usize, down: usize| match total - down {
            _ if sum == 0 => 1,
            least if least > sum => 0,
            least => t[(sum - least, down)] + if down > 0 { t[(sum, down - 1)] } else { 0 },
        };
        Self(total, Table::new(total + 1, total, cell))
    }
}

impl ByHand for Splits {
    const METHODS: [&str; 3] = ["Kelleher's generator", "table scan", "table scan"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        let (mut parts, mut len, mut high) = (vec![0; self.0 + 1], 1, self.0 - 1);
        while len > 0 {
            len -= 1;
            let mut low = parts[len] + 1;
            while 2 * low <= high {
                (parts[len], high, len) = (low, high - low, len + 1);
            }
            while low <= high {
                (parts[len], parts[len + 1]) = (low, high);
                visit(&parts[..len + 2]);
                (low, high) = (low + 1, high - 1);
            }
            (parts[len], high) = (low + high, low + high - 1);
            visit(&parts[..len + 1]);
        }
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let (mut rest, mut part, mut len) = (self.0, 1, 0);
        while rest > 0 {
            while let Some(later) = rank.checked_sub(self.1[(rest - part, self.0 - part)]) {
                (rank, part) = (later, part + 1);
            }
            (item[len], rest, len) = (part, rest - part, len + 1);
        }
        len
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut rest, mut least) = (0, self.0, 1);
        for &part in item {
            rank += (least..part).map(|lower| self.1[(rest - lower, self.0 - lower)]).sum::<u64>();
            (rest, least) = (rest - part, part);
        }
        rank
    }
}

/// `k` ≥ 2 parts from 1 that rise by `GAP` or more. The table has the partitions of each amount
/// into at most r parts.
pub struct Stairs<const GAP: usize>(usize, usize, Table);

impl<const GAP: usize> Stairs<GAP> {
    pub fn new(sum: usize, k: usize) -> Self {
        let cell = |t: &Table, r: usize, amount: usize| match r {
            0 => u64::from(amount == 0),
            _ => t[(r - 1, amount)] + amount.checked_sub(r).map_or(0, |rest| t[(r, rest)]),
        };
        Self(sum, k, Table::new(k, sum + 1, cell))
    }

    /// The ways for `part` and `later` more to make `rest`.
    #[inline]
    fn with(&self, rest: usize, part: usize, later: usize) -> u64 {
        self.2[(later, rest - (later + 1) * part - GAP * later * (later + 1) / 2)]
    }
}

impl<const GAP: usize> ByHand for Stairs<GAP> {
    const METHODS: [&'static str; 3] = ["recursion", "table scan", "table scan"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place<const GAP: usize>(
            i: usize,
            rest: usize,
            mut part: usize,
            item: &mut [usize],
            visit: &mut impl FnMut(&[usize]),
        ) {
            let left = item.len() - i;
            if left == 2 {
                for part in part..(rest - GAP) / 2 + 1 {
                    (item[i], item[i + 1]) = (part, rest - part);
                    visit(item);
                }
                return;
            }
            while left * part + GAP * left * (left - 1) / 2 <= rest {
                item[i] = part;
                place::<GAP>(i + 1, rest - part, part + GAP, item, visit);
                part += 1;
            }
        }
        place::<GAP>(0, self.0, 1, &mut vec![0; self.1], visit);
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let (mut rest, mut part) = (self.0, 1);
        for (slot, later) in item.iter_mut().zip((1..self.1).rev()) {
            while let Some(after) = rank.checked_sub(self.with(rest, part, later)) {
                (rank, part) = (after, part + 1);
            }
            (*slot, rest, part) = (part, rest - part, part + GAP);
        }
        item[self.1 - 1] = rest;
        self.1
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut rest, mut least) = (0, self.0, 1);
        for (&part, later) in item.iter().zip((1..self.1).rev()) {
            rank += (least..part).map(|lower| self.with(rest, lower, later)).sum::<u64>();
            (rest, least) = (rest - part, part + GAP);
        }
        rank
    }
}

/// The partitions of a set. At (r, b) the table has the ways to place r more once b blocks are
/// open.
pub struct Blocks(usize, Table);

impl Blocks {
    pub fn new(n: usize) -> Self {
        let cell = |t: &Table, r: usize, b: usize| match r {
            0 => 1,
            _ if r + b > n => 0,
            _ => b as u64 * t[(r - 1, b)] + t[(r - 1, b + 1)],
        };
        Self(n, Table::new(n, n + 1, cell))
    }
}

impl ByHand for Blocks {
    const METHODS: [&str; 3] = ["recursion", "table scan", "a product for each element"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(i: usize, blocks: usize, item: &mut [usize], visit: &mut impl FnMut(&[usize])) {
            if i + 1 == item.len() {
                for block in 0..blocks + 1 {
                    item[i] = block;
                    visit(item);
                }
                return;
            }
            for block in 0..blocks + 1 {
                item[i] = block;
                place(i + 1, blocks.max(block + 1), item, visit);
            }
        }
        place(0, 0, &mut vec![0; self.0], visit);
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut blocks = 0;
        for (slot, later) in item.iter_mut().zip((0..self.0).rev()) {
            let (each, mut block) = (self.1[(later, blocks)], 0);
            while block < blocks && rank >= each {
                (rank, block) = (rank - each, block + 1);
            }
            (*slot, blocks) = (block, blocks.max(block + 1));
        }
        self.0
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut blocks) = (0, 0);
        for (&block, later) in item.iter().zip((0..self.0).rev()) {
            rank += block as u64 * self.1[(later, blocks)];
            blocks = blocks.max(block + 1);
        }
        rank
    }
}
