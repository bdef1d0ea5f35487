//! Necklaces, of any content and of a fixed one.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::checks::{checksum, round_trip, same};
use crate::workloads::{len, listing};

pub fn races() -> Vec<Race> {
    vec![
        race!(
            "necklaces of 17 in 3 colours",
            "the FKM algorithm",
            1.0,
            Necklaces::<u64>::new(17, 3),
            fkm(17, 3)
        ),
        race!(
            "necklaces of 27 in 2 colours",
            "the FKM algorithm",
            1.0,
            Necklaces::<u64>::new(27, 2),
            fkm(27, 2)
        ),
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
        round_trip("necklaces of 32 + 32", || MultisetNecklaces::new(&[32; 2])),
        round_trip("necklaces of 8 + 8 + 8", || MultisetNecklaces::new(&[8; 3])),
    ]
}

fn fkm(n: usize, letters: usize, visit: &mut impl FnMut(&[usize])) {
    let mut word = vec![0; n];
    visit(&word);
    while let Some(i) = word.iter().rposition(|&letter| letter + 1 < letters) {
        word[i] += 1;
        (i + 1..n).for_each(|j| word[j] = word[j - i - 1]);
        if n.is_multiple_of(i + 1) {
            visit(&word);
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
