//! Partitions and necklaces of a multiset, and the Gray code.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};

pub fn races() -> Vec<Race> {
    let gray = || Product::<u64>::gray(black_box(&[5; 10])).unwrap();
    vec![
        Race::new("`for_each` partitions of 3, 3, 3, 3, 2", "Knuth's Algorithm M", 1.0, || {
            let counts = [3, 3, 3, 3, 2];
            let space = MultisetPartitions::<u64>::new(&counts).unwrap();
            // The two write a partition differently. Both see the block of the last element.
            let ours = move || checksum(|sum| space.for_each(|item| sum.add(black_box(item)[13])));
            same(
                ours,
                move || {
                    checksum(|sum| {
                        algorithm_m(black_box(&counts), |parts, _| sum.add(black_box(parts).len()))
                    })
                },
                false,
            )
        }),
        Race::new("`for_each` necklaces of 14 + 14", "Sawada's recursion", 1.0, || {
            let space = MultisetNecklaces::<u64>::new(&[14, 14]).unwrap();
            let ours = move || checksum(|sum| space.for_each(|item| sum.add(black_box(item)[20])));
            let theirs = || {
                checksum(|sum| {
                    let (mut word, mut left) = (vec![0; black_box(28)], black_box(vec![13, 14]));
                    sawada(&mut word, &mut left, 1, 1, &mut |item| sum.add(black_box(item)[20]));
                })
            };
            same(ours, theirs, true)
        }),
        Race::new("`for_each` Gray code of ten fives", "focus pointers", 1.0, move || {
            same(
                move || checksum(|sum| gray().for_each(|item| sum.add(black_box(item)[9]))),
                loopless,
                true,
            )
        }),
        Race::new("cursor: Gray code of ten fives", "focus pointers", 1.0, move || {
            let ours = move || {
                checksum(|sum| {
                    let mut cursor = gray().cursor();
                    while let Some(item) = cursor.next() {
                        sum.add(black_box(item)[9]);
                    }
                })
            };
            same(ours, loopless, true)
        }),
        round_trip("partitions of 5, 5, 5, 5", || MultisetPartitions::new(&[5; 4])),
        round_trip("partitions of eight pairs", || MultisetPartitions::new(&[2; 8])),
        round_trip("necklaces of 32 + 32", || MultisetNecklaces::new(&[32; 2])),
        round_trip("necklaces of 8 + 8 + 8", || MultisetNecklaces::new(&[8; 3])),
    ]
}

/// The number of values that a listing adds, and their sum.
#[derive(Default)]
struct Checksum(usize, usize);

impl Checksum {
    #[inline(always)]
    fn add(&mut self, value: usize) {
        *self = Self(self.0 + 1, self.1 + value);
    }
}

fn checksum(list: impl FnOnce(&mut Checksum)) -> Checksum {
    let mut checksum = Checksum::default();
    list(&mut checksum);
    checksum
}

fn same(
    ours: impl Fn() -> Checksum + 'static,
    theirs: impl Fn() -> Checksum + 'static,
    same_form: bool,
) -> Sides {
    let (a, b) = (ours(), theirs());
    assert!(a.0 == b.0 && (a.1 == b.1 || !same_form));
    Sides::new(a.0, move || _ = black_box(ours()), move || _ = black_box(theirs()))
}

fn round_trip<S: Space<Count = u64> + 'static>(
    name: &str,
    build: fn() -> Result<S, Error>,
) -> Race {
    fn there_and_back<S: Space>(space: S) {
        let rank = space.count() / S::Count::from(3);
        assert!(space.rank(&space.unrank(&rank).unwrap()) == Ok(rank));
    }
    Race::new(format!("build and round trip: {name}"), "one in C(10^5, 50000)", 0.1, move || {
        let theirs = || there_and_back(Combinations::<BigUint>::new(100_000, 50_000).unwrap());
        Sides::new(1, move || there_and_back(build().unwrap()), theirs)
    })
}

/// Knuth 7.2.1.5. `visit` gets where each part starts, and the (kind, unplaced, taken) of all
/// parts.
fn algorithm_m(counts: &[usize], mut visit: impl FnMut(&[usize], &[[usize; 3]])) {
    let (m, n) = (counts.len(), counts.iter().sum::<usize>());
    let (mut stack, mut f) = (vec![[0; 3]; m * n + 1], vec![0; n + 1]);
    (0..m).for_each(|j| stack[j] = [j, counts[j], counts[j]]);
    let (mut a, mut b, mut l) = (0, m, 0);
    f[1] = m;
    loop {
        loop {
            let (mut k, mut changed) = (b, false);
            for j in a..b {
                let [kind, unplaced, taken] = stack[j];
                let rest = unplaced - taken;
                if rest == 0 {
                    changed = true;
                } else {
                    stack[k] = [kind, rest, if changed { rest } else { rest.min(taken) }];
                    (k, changed) = (k + 1, changed || rest < taken);
                }
            }
            if k == b {
                break;
            }
            (a, b, l) = (b, k, l + 1);
            f[l + 1] = b;
        }
        visit(&f[..=l], &stack[..b]);
        loop {
            let mut j = b - 1;
            while stack[j][2] == 0 {
                j -= 1;
            }
            if j > a || stack[j][2] > 1 {
                stack[j][2] -= 1;
                stack[j + 1..b].iter_mut().for_each(|later| later[2] = later[1]);
                break;
            } else if l == 0 {
                return;
            }
            (l, b, a) = (l - 1, a, f[l - 1]);
        }
    }
}

/// The simple recursion of "A fast algorithm to generate necklaces with fixed content" (2003).
fn sawada(
    word: &mut [usize],
    left: &mut [usize],
    len: usize,
    period: usize,
    visit: &mut impl FnMut(&[usize]),
) {
    if len == word.len() {
        if len.is_multiple_of(period) {
            visit(word);
        }
        return;
    }
    let repeat = word[len - period];
    for letter in repeat..left.len() {
        if left[letter] > 0 {
            (word[len], left[letter]) = (letter, left[letter] - 1);
            sawada(word, left, len + 1, if letter == repeat { period } else { len + 1 }, visit);
            left[letter] += 1;
        }
    }
}

/// Knuth 7.2.1.1, Algorithm H, with the last position the fastest.
fn loopless() -> Checksum {
    let radices: Vec<usize> = black_box(vec![5; 10]);
    let n = radices.len();
    let (mut item, mut by, mut focus) = (vec![0usize; n], vec![1usize; n], Vec::from_iter(0..=n));
    checksum(|sum| {
        loop {
            sum.add(black_box(&item[..])[9]);
            let j = std::mem::replace(&mut focus[n], n);
            let Some(i) = j.checked_sub(1) else { return };
            item[i] = item[i].wrapping_add(by[i]);
            if item[i] == 0 || item[i] == radices[i] - 1 {
                by[i] = by[i].wrapping_neg();
                focus[j] = std::mem::replace(&mut focus[i], i);
            }
        }
    })
}
