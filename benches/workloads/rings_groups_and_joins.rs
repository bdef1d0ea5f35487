//! Listing groups, bounded blocks, necklaces and plain changes, and spaces made of others.

use std::hint::black_box;

use combirank::*;

use super::{len, listing};
use crate::harness::{Race, Sides};

/// `$list` is called with its arguments and a visitor.
macro_rules! race {
    ($name:literal, $against:literal, $target:literal, $space:expr, $list:ident($($argument:expr),*)) => {
        Race::new(concat!("`for_each` ", $name), $against, $target, || {
            let space = $space.unwrap();
            let mut cursor = space.cursor();
            $list($($argument,)* &mut |item| assert_eq!(cursor.next(), Some(item)));
            assert_eq!(cursor.next(), None);
            let by_hand = || $list($(black_box($argument),)* &mut |item| _ = black_box(item));
            Sides::new(len(&space), listing(space), by_hand)
        })
    };
}

pub fn races() -> Vec<Race> {
    vec![
        race!(
            "15 in groups of 3",
            "recursion",
            1.0,
            Groups::<u64>::new(&[3; 5]),
            equal_groups(15, 3)
        ),
        race!("16 in pairs", "recursion", 1.0, Groups::<u64>::new(&[2; 8]), equal_groups(16, 2)),
        race!(
            "18 in groups of 6",
            "recursion",
            1.0,
            Groups::<u64>::new(&[6; 3]),
            equal_groups(18, 6)
        ),
        race!(
            "14 in blocks of 2 to 4",
            "recursion",
            1.0,
            SetPartitions::<u64>::bounded(14, 2..=4),
            blocks(14, 2, 4)
        ),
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
        race!(
            "plain changes of 10",
            "Knuth's algorithm P",
            1.0,
            Permutations::<u64>::plain_changes(10),
            changes(10)
        ),
        race!(
            "a chain of 2 to 6 of 40",
            "a `for_each` for each",
            0.8,
            Chain::new((2..=6).map(|k| choices(40, k))),
            each_size(40)
        ),
        race!(
            "C(12,3) times C(30,4)",
            "nested `for_each` calls",
            0.8,
            choices(12, 3).times(&choices(30, 4)),
            nested(12, 30)
        ),
    ]
}

fn choices(n: usize, k: usize) -> Combinations {
    Combinations::new(n, black_box(k)).unwrap()
}

fn each_size(n: usize, visit: &mut impl FnMut(&[usize])) {
    (2..=6).for_each(|k| choices(n, k).for_each(&mut *visit));
}

fn nested(n: usize, m: usize, visit: &mut impl FnMut(&[usize])) {
    let (second, mut joined) = (choices(m, 4), [0; 7]);
    choices(n, 3).for_each(|a| {
        joined[..3].copy_from_slice(a);
        second.for_each(|b| {
            joined[3..].copy_from_slice(b);
            visit(&joined);
        });
    });
}

fn equal_groups(n: usize, size: usize, visit: &mut impl FnMut(&[usize])) {
    /// `more` elements of this group are to come from `candidates`.
    fn place(
        size: usize,
        i: usize,
        more: usize,
        free: u64,
        mut candidates: u64,
        item: &mut [usize],
        visit: &mut impl FnMut(&[usize]),
    ) {
        if more == 0 && i + size == item.len() {
            let mut free = free;
            for slot in &mut item[i..] {
                (*slot, free) = (free.trailing_zeros() as usize, free & (free - 1));
            }
            visit(item);
        } else if more == 0 {
            item[i] = free.trailing_zeros() as usize;
            place(size, i + 1, size - 1, free & (free - 1), free & (free - 1), item, visit);
        } else {
            for _ in more..=candidates.count_ones() as usize {
                let element = candidates.trailing_zeros() as usize;
                (item[i], candidates) = (element, candidates & (candidates - 1));
                place(size, i + 1, more - 1, free ^ 1 << element, candidates, item, visit);
            }
        }
    }
    place(size, 0, 0, (1 << n) - 1, 0, &mut vec![0; n], visit);
}

fn blocks(n: usize, min: usize, max: usize, visit: &mut impl FnMut(&[usize])) {
    /// The open blocks are `missing` this many elements.
    fn place(
        bounds: (usize, usize),
        i: usize,
        open: usize,
        missing: usize,
        sizes: &mut [usize; 32],
        item: &mut [usize],
        visit: &mut impl FnMut(&[usize]),
    ) {
        for block in 0..open + 1 {
            let size = sizes[block];
            let missing = if size == 0 {
                missing + bounds.0 - 1
            } else {
                missing - usize::from(size < bounds.0)
            };
            if size < bounds.1 && missing < item.len() - i {
                item[i] = block;
                if i + 1 == item.len() {
                    visit(item);
                } else {
                    sizes[block] += 1;
                    place(bounds, i + 1, open.max(block + 1), missing, sizes, item, visit);
                    sizes[block] -= 1;
                }
            }
        }
    }
    place((min, max), 0, 0, 0, &mut [0; 32], &mut vec![0; n], visit);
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

fn changes(n: usize, visit: &mut impl FnMut(&[usize])) {
    let (mut row, mut inversions, mut ways) =
        (Vec::from_iter(0..n), vec![0isize; n], vec![1isize; n]);
    loop {
        visit(&row);
        let (mut j, mut shift) = (n - 1, 0);
        loop {
            let next = inversions[j] + ways[j];
            if (0..=j as isize).contains(&next) {
                row.swap(j + shift - inversions[j] as usize, j + shift - next as usize);
                inversions[j] = next;
                break;
            } else if j == 0 {
                return;
            }
            (ways[j], shift, j) = (-ways[j], shift + usize::from(next > 0), j - 1);
        }
    }
}
