//! Things in a row.

use super::{ByHand, Table, bits, pascal};

/// `k` different elements of `n` ≤ 63.
pub struct Arrangements(pub usize, pub usize);

impl ByHand for Arrangements {
    const METHODS: [&str; 3] =
        ["recursion over a mask", "division and removal", "a popcount for each digit"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(i: usize, free: u64, item: &mut [usize], visit: &mut impl FnMut(&[usize])) {
            if i + 1 == item.len() {
                return bits(free).for_each(|element| {
                    item[i] = element;
                    visit(item);
                });
            }
            for element in bits(free) {
                item[i] = element;
                place(i + 1, free ^ 1 << element, item, visit);
            }
        }
        place(0, (1 << self.0) - 1, &mut vec![0; self.1], visit);
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let item = &mut item[..self.1];
        for i in (0..item.len()).rev() {
            let radix = (self.0 - i) as u64;
            let digit = (rank % radix) as usize;
            (item[i], rank) = (digit, rank / radix);
            item[i + 1..].iter_mut().for_each(|later| *later += usize::from(*later >= digit));
        }
        item.len()
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut seen) = (0, 0u64);
        for (i, &element) in item.iter().enumerate() {
            let digit = element as u64 - u64::from((seen & ((1 << element) - 1)).count_ones());
            (rank, seen) = (rank * (self.0 - i) as u64 + digit, seen | 1 << element);
        }
        rank
    }
}

/// At (r, m), the orders of r elements in which m given ones each avoid a position.
pub struct Displacements(usize, Table);

impl Displacements {
    pub fn new(n: usize) -> Self {
        let cell = |t: &Table, r, m| match (r, m) {
            (0, _) => 1,
            (_, 0) => t[(r - 1, 0)] * r as u64,
            _ => t[(r, m - 1)].wrapping_sub(t[(r - 1, m - 1)]),
        };
        Self(n, Table::new(n, n + 1, cell))
    }
}

impl ByHand for Displacements {
    const METHODS: [&str; 3] = ["recursion over a mask", "table scan", "table scan"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(i: usize, free: u64, item: &mut [usize], visit: &mut impl FnMut(&[usize])) {
            for element in bits(free & !(1 << i)) {
                item[i] = element;
                if i + 1 == item.len() {
                    visit(item)
                } else {
                    place(i + 1, free ^ 1 << element, item, visit)
                }
            }
        }
        place(0, (1 << self.0) - 1, &mut vec![0; self.0], visit);
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut free = (1u64 << self.0) - 1;
        for (i, slot) in item[..self.0].iter_mut().enumerate() {
            let above = (free >> (i + 1)).count_ones() as usize;
            for element in bits(free & !(1 << i)) {
                let ways = self.1[(self.0 - 1 - i, above - usize::from(element > i))];
                if rank < ways {
                    (*slot, free) = (element, free ^ 1 << element);
                    break;
                }
                rank -= ways;
            }
        }
        self.0
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut free) = (0, (1u64 << self.0) - 1);
        for (i, &chosen) in item.iter().enumerate() {
            let above = (free >> (i + 1)).count_ones() as usize;
            for element in bits(free & !(1 << i) & ((1 << chosen) - 1)) {
                rank += self.1[(self.0 - 1 - i, above - usize::from(element > i))];
            }
            free ^= 1 << chosen;
        }
        rank
    }
}

/// Every arrangement of up to 16 letters with these counts, and their number.
pub struct Anagrams(pub &'static [usize], pub u64);

impl Anagrams {
    fn copies(&self) -> ([u64; 16], usize) {
        let mut copies = [0; 16];
        copies.iter_mut().zip(self.0).for_each(|(copies, &count)| *copies = count as u64);
        (copies, self.0.iter().sum())
    }
}

impl ByHand for Anagrams {
    const METHODS: [&str; 3] = ["`next_permutation`", "ratio walk", "ratio walk"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        let mut item: Vec<_> = (0..self.0.len()).flat_map(|i| vec![i; self.0[i]]).collect();
        loop {
            visit(&item);
            let Some(i) = item.windows(2).rposition(|pair| pair[0] < pair[1]) else { return };
            let j = item.iter().rposition(|&later| later > item[i]).unwrap();
            item.swap(i, j);
            item[i + 1..].reverse();
        }
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let ((mut copies, len), mut ways) = (self.copies(), self.1);
        for (i, slot) in item[..len].iter_mut().enumerate() {
            for (letter, copies) in copies.iter_mut().enumerate() {
                let with_it = ways * *copies / (len - i) as u64;
                if rank < with_it {
                    (*slot, ways, *copies) = (letter, with_it, *copies - 1);
                    break;
                }
                rank -= with_it;
            }
        }
        len
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let ((mut copies, len), mut ways, mut rank) = (self.copies(), self.1, 0);
        for (i, &letter) in item.iter().enumerate() {
            rank += ways * copies[..letter].iter().sum::<u64>() / (len - i) as u64;
            ways = ways * copies[letter] / (len - i) as u64;
            copies[letter] -= 1;
        }
        rank
    }
}

/// Words of up to 15 letters, within these counts.
pub struct Words(&'static [usize], usize, Table);

impl Words {
    pub fn new(counts: &'static [usize], k: usize) -> Self {
        Self(counts, k, pascal(k, k))
    }

    fn count(&self, copies: &[usize], len: usize) -> u64 {
        let mut words = [0; 16];
        words[0] = 1;
        for &copies in copies {
            for t in (1..=len).rev() {
                words[t] += (1..=copies.min(t)).map(|i| self.2[(i, t)] * words[t - i]).sum::<u64>();
            }
        }
        words[len]
    }

    /// Takes `letter` out of `copies`, counts the words of `len`, and puts it back.
    fn after(&self, copies: &mut [usize], letter: usize, len: usize) -> u64 {
        if copies[letter] == 0 {
            return 0;
        }
        copies[letter] -= 1;
        let words = self.count(copies, len);
        copies[letter] += 1;
        words
    }
}

impl ByHand for Words {
    const METHODS: [&str; 3] =
        ["recursion", "a convolution for each letter", "a convolution for each letter"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        fn place(
            i: usize,
            copies: &mut [usize],
            item: &mut [usize],
            visit: &mut impl FnMut(&[usize]),
        ) {
            if i + 1 == item.len() {
                for (letter, _) in copies.iter().enumerate().filter(|(_, copies)| **copies > 0) {
                    item[i] = letter;
                    visit(item);
                }
                return;
            }
            for letter in 0..copies.len() {
                if copies[letter] > 0 {
                    (item[i], copies[letter]) = (letter, copies[letter] - 1);
                    place(i + 1, copies, item, visit);
                    copies[letter] += 1;
                }
            }
        }
        place(0, &mut self.0.to_vec(), &mut vec![0; self.1], visit);
    }

    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut copies = self.0.to_vec();
        for (i, slot) in item[..self.1].iter_mut().enumerate() {
            *slot = 0;
            while let Some(rest) = rank.checked_sub(self.after(&mut copies, *slot, self.1 - 1 - i))
            {
                (rank, *slot) = (rest, *slot + 1);
            }
            copies[*slot] -= 1;
        }
        self.1
    }

    fn rank(&self, item: &[usize]) -> u64 {
        let (mut copies, mut rank) = (self.0.to_vec(), 0);
        for (i, &chosen) in item.iter().enumerate() {
            rank += (0..chosen)
                .map(|letter| self.after(&mut copies, letter, self.1 - 1 - i))
                .sum::<u64>();
            copies[chosen] -= 1;
        }
        rank
    }
}

/// A counter with these radices.
pub struct Counter(pub Vec<usize>);

impl ByHand for Counter {
    const METHODS: [&str; 3] = ["an odometer", "repeated division", "Horner's rule"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        let (mut item, last) = (vec![0; self.0.len()], self.0.len() - 1);
        loop {
            for element in 0..self.0[last] {
                item[last] = element;
                visit(&item);
            }
            let Some(i) = (0..last).rfind(|&i| item[i] + 1 < self.0[i]) else { return };
            item[i] += 1;
            if i + 1 < last {
                item[i + 1..last].fill(0);
            }
        }
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        for (digit, &radix) in item[..self.0.len()].iter_mut().zip(&self.0).rev() {
            (*digit, rank) = ((rank % radix as u64) as usize, rank / radix as u64);
        }
        self.0.len()
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        item.iter()
            .zip(&self.0)
            .fold(0, |rank, (&digit, &radix)| rank * radix as u64 + digit as u64)
    }
}

/// At (left, open), the ways to end a balanced word.
pub struct Ballots(usize, Table);

impl Ballots {
    pub fn new(pairs: usize) -> Self {
        let cell = |t: &Table, left: usize, open: usize| match (left, open) {
            (0, _) => u64::from(open == 0),
            (_, 0) => t[(left - 1, 1)],
            _ if open > pairs => 0,
            _ => t[(left - 1, open + 1)].wrapping_add(t[(left - 1, open - 1)]),
        };
        Self(pairs, Table::new(2 * pairs, pairs + 2, cell))
    }
}

impl ByHand for Ballots {
    const METHODS: [&str; 3] = ["moving the last opener", "ballot table", "ballot table"];

    fn list(&self, visit: &mut impl FnMut(&[usize])) {
        let n = self.0;
        let mut item = [vec![0; n], vec![1; n]].concat();
        let mut places = Vec::from_iter(0..n);
        loop {
            visit(&item);
            // Opener i can stand no later than at 2i.
            let mut i = n - 1;
            while places[i] == 2 * i {
                if i == 0 {
                    return;
                }
                item[places[i]] = 1;
                i -= 1;
            }
            let start = places[i];
            item[start] = 1;
            for (place, at) in places[i..].iter_mut().zip(start + 1..) {
                (*place, item[at]) = (at, 0);
            }
        }
    }

    #[inline]
    fn unrank(&self, mut rank: u64, item: &mut [usize]) -> usize {
        let mut open = 0;
        for (slot, left) in item.iter_mut().zip((0..2 * self.0).rev()) {
            let opening = self.1[(left, open + 1)];
            *slot = usize::from(rank >= opening);
            rank -= opening * *slot as u64;
            open = open + 1 - 2 * *slot;
        }
        2 * self.0
    }

    #[inline]
    fn rank(&self, item: &[usize]) -> u64 {
        let (mut rank, mut open) = (0, 0);
        for (&bracket, left) in item.iter().zip((0..2 * self.0).rev()) {
            rank += self.1[(left, open + 1)] * bracket as u64;
            open = open + 1 - 2 * bracket;
        }
        rank
    }
}
