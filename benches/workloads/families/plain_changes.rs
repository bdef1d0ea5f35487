//! Plain changes against the textbook method.

use std::hint::black_box;

use combirank::*;

use crate::harness::{Race, Sides};
use crate::workloads::{len, listing};

pub fn races() -> Vec<Race> {
    vec![race!(
        "plain changes of 10",
        "Knuth's algorithm P",
        1.0,
        Permutations::<u64>::plain_changes(10),
        changes(10)
    )]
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
